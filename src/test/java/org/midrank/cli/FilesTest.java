package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.cli.Books.PAIRED;
import static org.midrank.cli.Books.TRIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files are read and written, and what is said of them. */
class FilesTest {
  @TempDir Path folder;

  private Path trial(String name) throws IOException {
    return Books.save(folder.resolve(name), "Data", TRIAL);
  }

  private List<String> filled(String line) throws IOException {
    return Call.summary(folder, line + " " + PAIRED).stream()
        .map(
            row ->
                folder.relativize(Path.of(row.get("file"))).toString().replace('\\', '/')
                    + " "
                    + row.get("status"))
        .toList();
  }

  @Test
  void searchesFoldersAndPassesOverLockFilesAndOutputs() throws IOException {
    trial("in/b.XLSX");
    trial("in/sub/a.xlsx");
    trial("in/exam-results.xlsx");
    Files.writeString(folder.resolve("in/a-cut.xlsx"), "PK");
    Files.writeString(folder.resolve("in/~$c.xlsx"), "lock");
    Files.writeString(folder.resolve("in/old.xls"), "old");
    List<String> expected =
        List.of(
            "in/a-cut.xlsx error", "in/b.XLSX ok", "in/exam-results.xlsx ok", "in/sub/a.xlsx ok");

    assertThat(filled("./in")).isEqualTo(expected);
    assertThat(Call.fill(folder, "./in --summary ./in/all.xlsx").out())
        .contains("old.xls", "3 workbooks written, 1 failed");
    assertThat(filled("./in --out ./in/out")).isEqualTo(expected);
    assertThat(filled("./in ./in/sub/a.xlsx")).isEqualTo(expected);
    assertThat(folder.resolve("in/sub/a-results.xlsx")).exists();
    assertThat(folder.resolve("in/out/sub/a.xlsx")).exists();
  }

  @Test
  void expandsPatterns() throws IOException {
    trial("a1.xlsx");
    trial("b1.xlsx");
    trial("x/y/a2.xlsx");

    assertThat(filled("./A?.xlsx")).containsExactly("a1.xlsx ok");
    assertThat(filled("./*.xlsx")).containsExactly("a1.xlsx ok", "b1.xlsx ok");
    assertThat(filled("./**/a*.xlsx --out ./out")).containsExactly("a1.xlsx ok", "x/y/a2.xlsx ok");
    assertThat(folder.resolve("out/x/y/a2.xlsx")).exists();
    assertThat(filled("./a1.xlsx ./a1-results.xlsx")).containsExactly("a1.xlsx ok");
    assertThat(filled("./a1-results.xlsx")).containsExactly("a1-results.xlsx ok");
  }

  @Test
  void goesOnPastPathsThatNameNothing() throws IOException {
    trial("a.xlsx");
    Files.createDirectory(folder.resolve("empty"));

    assertThat(filled("./none.xlsx ./empty ./a.xlsx"))
        .containsExactly("none.xlsx error", "empty error", "a.xlsx ok");
    assertThat(Call.fill(folder, "./z*.xlsx").err()).contains("no workbook matches");
  }

  @Test
  void keepsTheOrderOfTheInputsWhateverTheJobs() throws IOException {
    Books.save(folder.resolve("in/00.xlsx"), "Data", TRIAL + "P|1|2\n".repeat(3000));
    for (int i = 10; i < 40; i++) {
      Files.copy(
          i == 10 ? trial("one.xlsx") : folder.resolve("one.xlsx"),
          folder.resolve("in/" + i + ".xlsx"));
    }

    List<Map<String, String>> alone = Call.summary(folder, "./in --jobs 1 " + PAIRED);

    assertThat(alone).hasSize(31).extracting(row -> row.get("file")).isSorted();
    assertThat(Call.summary(folder, "./in --jobs 3 " + PAIRED)).isEqualTo(alone);
  }

  @Test
  void replacesOnlyItsOwnSheetsWhenRunAgain() throws IOException {
    Path book = Books.save(folder.resolve("a.xlsx"), "Data", TRIAL, "Overview", "my own");

    Call.fill(folder, "./a.xlsx --in-place");
    assertThat(Books.sheetNames(book)).hasSize(5);
    Call.fill(folder, "./a.xlsx --in-place " + PAIRED);

    assertThat(Books.sheetNames(book)).hasSize(3).startsWith("Data", "Overview");
    assertThat(folder.toFile().list()).containsExactly("a.xlsx");
  }

  @Test
  void writesLiveSheetsAndKeepsThemWhenNothingElseIsAskedFor() throws IOException {
    Path book = trial("a.xlsx");

    Call.fill(folder, "./a.xlsx --in-place --live " + PAIRED);

    assertThat(Call.fill(folder, "./a.xlsx --in-place").code()).isZero();
    assertThat(Books.lastSheet(book)).contains("SIGNRANK.REPORT(");
  }

  @Test
  void reportsAFormulaThatCannotBeComputedByItsCell() throws IOException {
    Books.save(
        folder.resolve("a.xlsx"),
        book -> {
          book.setCellFormulaValidation(false);
          Row row = book.createSheet("Work").createRow(0);
          row.createCell(0).setCellFormula("SIGNRANK.P(Data!C2:C10,Data!B2:B10)");
          row.createCell(1).setCellFormula("A1+NOSUCHFUNCTION(2)");
        },
        "Data",
        TRIAL);

    Call call = Call.fill(folder, "./a.xlsx");

    assertThat(call.code()).isEqualTo(1);
    assertThat(call.err()).hasLineCount(1).contains("a.xlsx", "'Work'!B1");
    try (XSSFWorkbook book = Books.open(folder.resolve("a-results.xlsx"))) {
      assertThat(book.getNumberOfSheets()).isEqualTo(2);
      assertThat(book.getSheet("Work").getRow(0).getCell(0).getNumericCellValue())
          .isEqualTo(0.0390625);
    }
  }

  @Test
  void adjustsAcrossTheRowsThatHaveAP() throws IOException {
    trial("in/a.xlsx");
    Books.save(folder.resolve("in/b.xlsx"), "Data", "Before|After\n1|2\n2|4\n3|7");
    Books.save(folder.resolve("in/c.xlsx"), "Data", "Other\n1\n2");

    assertThat(Call.summary(folder, "./in " + PAIRED))
        .extracting(row -> row.get("p_adjusted"))
        .containsExactly("0.078125", "0.25", "");
    assertThat(Call.summary(folder, "./in --adjust Bonferroni " + PAIRED))
        .extracting(row -> row.get("p_adjusted"))
        .containsExactly("0.078125", "0.5", "");
    assertThat(Files.readAllLines(folder.resolve("summary.csv")).get(0))
        .isEqualTo(
            "\uFEFFfile,sheet,analysis,test,n,statistic,p,p_adjusted,method,estimate,lower,upper,level,effect,status,message,subset,warnings,effect_lower,effect_upper");
  }

  @Test
  void keepsTextAsTextAndNumbersAsNumbers() throws IOException {
    Books.save(folder.resolve("a.xlsx"), "-Größe", "'=1+1|@x;=2\n-1.5|1\n-2.5|1\n-3.5|1");

    assertThat(Call.summary(folder, "./a.xlsx"))
        .extracting(row -> row.get("sheet") + " " + row.get("analysis") + " " + row.get("estimate"))
        .containsExactly("'-Größe '=1+1 -2.5", "'-Größe '@x;'=2 1");
    for (int run = 0; run < 2; run++) {
      assertThat(Call.fill(folder, "./a.xlsx --summary ./all.xlsx").code()).isZero();
    }
    try (XSSFWorkbook book = Books.open(folder.resolve("all.xlsx"))) {
      Row row = book.getSheetAt(0).getRow(1);
      assertThat(book.getSheetAt(0).getRow(0).getCell(15).getStringCellValue())
          .isEqualTo("message");
      assertThat(row.getCell(2).getCellType()).isEqualTo(CellType.STRING);
      assertThat(row.getCell(2).getStringCellValue()).isEqualTo("=1+1");
      assertThat(row.getCell(9).getNumericCellValue()).isEqualTo(-2.5);
    }
  }

  @Test
  void showsProgressOnATerminalOnly() throws IOException {
    trial("a.xlsx");
    trial("b.xlsx");
    List<String> call = Call.words(folder, "fill ./a.xlsx ./b.xlsx " + PAIRED);

    assertThat(Call.of(true, call).out()).contains("Filling 2 of 2...\r");
    assertThat(Call.of(false, call).out())
        .doesNotContain("Filling")
        .contains(
            "a-results.xlsx",
            "After vs Before: ",
            "2 workbooks written, 0 failed; 2 analyses done, 0 failed.");
  }
}
