package org.midrank.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.files.xls.BinaryFile;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.TestPackage;
import org.midrank.files.xlsx.Xml;

/** Files that a real Calc writes or reads. */
class FormatsIT {
  private static final List<String> CODES =
      List.of(
          "0.000",
          "0.0%",
          "[h]:mm:ss",
          "mm:ss.0",
          "h:mm AM/PM",
          "dd/mm/yyyy",
          "d mmm yy hh:mm",
          "[$€-407]#,##0.00;[Red]-[$€-407]#,##0.00",
          "0.0\" mg\"",
          "0.00E+00",
          "00000");

  @TempDir Path folder;

  private Path savedByCalc(Path file, String extension) throws Exception {
    Path saved = folder.resolve("saved." + extension);
    try (Spreadsheet document = Office.shared().open(file)) {
      document.saveAs(saved);
    }
    return saved;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "xls"})
  void theNewWorkbookShowsItsNumbersAsTheInputDid(String extension) throws Exception {
    TestPackage.Rows rows = new TestPackage.Rows().set("B1", "=AVERAGE(A1:A9)");
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (int i = 0; i < CODES.size(); i++) {
      codes.append(
          "<numFmt numFmtId='" + (170 + i) + "' formatCode=\"" + Xml.escape(CODES.get(i)) + "\"/>");
      styles.append("<xf numFmtId='" + (170 + i) + "' applyNumberFormat='1'/>");
      rows.raw("A" + (i + 1), " s='" + (i + 1) + "'><v>1234.5678</v>");
    }
    Path made =
        new TestPackage()
            .sheet("S", rows)
            .styles("<numFmts>" + codes + "</numFmts><cellXfs><xf/>" + styles + "</cellXfs>")
            .write(folder.resolve("made.xlsx"));
    Path input = savedByCalc(made, extension);
    Path output = folder.resolve("output.xlsx");
    try (Workbook workbook = Workbook.open(input)) {
      assertThat(workbook.sheets().get(0).storedCells().formula(0, 1)).contains("AVERAGE(A1:A9)");
      new Draft(workbook).save(output, Origin.OUTPUT);
    }
    try (Spreadsheet before = Office.shared().open(input);
        Spreadsheet after = Office.shared().open(output)) {
      for (int row = 0; row < CODES.size(); row++) {
        assertThat(after.sheet("S").shown(row, 0))
            .as(CODES.get(row))
            .isEqualTo(before.sheet("S").shown(row, 0));
      }
    }
  }

  /**
   * Calc 7.4 takes TRUE for 1 here, drops a tab from text of several lines, and a name's range.
   * 25.2 decodes the escapes of .xlsx text, which this format does not have.
   */
  private static List<String> keptByCalc(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                line.replace("_x0041_", "A")
                    .replace("TRUE", "1")
                    .replace("FALSE", "0")
                    .replaceAll("\t|(?<=^Block=).*", ""))
        .toList();
  }

  @Test
  void calcReadsABinaryWorkbookAsMidrankDoes() throws Exception {
    MadeTable table = MadeTable.random(new Random(5), false);
    Path file = Files.write(folder.resolve("made.xlsb"), TestPackage.zip(MadeFiles.xlsb(table)));
    try (Workbook workbook = Workbook.open(savedByCalc(file, "ods"))) {
      assertThat(keptByCalc(Described.workbook(workbook)))
          .isEqualTo(keptByCalc(table.describedWorkbook()));
    }
    BinaryFile totals = new BinaryFile(List.of(0));
    totals.row(9, false);
    totals.totals(7);
    try (Workbook workbook =
        Workbook.open(savedByCalc(Files.write(file, TestPackage.zip(totals.parts())), "ods"))) {
      Cells cells = workbook.sheets().get(0).storedCells();
      assertThat(List.of(0, 1, 2).stream().map(column -> cells.formula(9, column).orElse("")))
          .containsExactly("SUM(A8:A9)", "AVERAGE(B8:B9)", "AVERAGE(C8:C9)");
    }
  }
}
