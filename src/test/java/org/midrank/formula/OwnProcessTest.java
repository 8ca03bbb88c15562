package org.midrank.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.TestPackage;

/**
 * What only a process of its own shows: its heap, its classes, its locale and its standard error.
 */
class OwnProcessTest {
  @TempDir Path folder;

  /** Fills a workbook in place, and prints its cell A1. */
  static final class Fill {
    private Fill() {}

    public static void main(String[] arguments) {
      Path file = Path.of(arguments[0]);
      try (Workbook workbook = Workbook.open(file)) {
        Cell first = new Calculator(workbook).cells(workbook.sheets().get(0)).cell(0, 0);
        new Draft(workbook).save(file, Origin.USER);
        System.out.println(first);
      } catch (WorkbookException e) {
        System.out.println(e.reason());
      }
    }
  }

  private String fill(TestPackage workbook, String... options) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Fill.class.getName()));
    command.add(workbook.write(folder.resolve("book.xlsx")).toString());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void storedValuesNeedNoPoi() throws Exception {
    String output =
        fill(
            new TestPackage().sheet("S", new TestPackage.Rows().stored("A1", "OFFSET(B1,1,1)", 2)),
            "-verbose:class");
    assertThat(output).contains("value=2.0").doesNotContain("org.apache.poi", "log4j");
  }

  @ParameterizedTest
  @CsvSource({"tr, TR", "ar, EG", "th, TH"})
  void theLocaleChangesNothingAndNothingIsLogged(String language, String country) throws Exception {
    String formula =
        "=fixed(signrank.v({1,2})/2)&UPPER(\"i\")&PROPER(\"i\")&TEXT(DATE(2024,3,1),\"mmm yyyy\")&1E+20&ADDRESS(1,9)";
    TestPackage workbook = new TestPackage().sheet("S", new TestPackage.Rows().set("A1", formula));
    assertThat(fill(workbook, "-Duser.language=" + language, "-Duser.country=" + country))
        .isEqualTo("Text[value=1.50IIMar 20241E+020$I$1]");
  }

  @Test
  void aFormulaInEveryRowFitsASmallHeap() throws Exception {
    StringBuilder rows = new StringBuilder("<sheetData><row><c><f>SAMPLE.N(C:C)</f></c></row>");
    for (int row = 2; row <= 200_001; row++) {
      rows.append("<row><c/><c><v>" + row + "</v></c><c><f>B" + row + "/2</f></c></row>");
    }
    assertThat(fill(new TestPackage().sheet("S", rows + "</sheetData>"), "-Xmx48m"))
        .isEqualTo("Numeric[value=200000.0]");
  }

  @Test
  void whatDoesNotFitIsRefusedInPlainWords() throws Exception {
    TestPackage workbook =
        new TestPackage()
            .sheet("S", new TestPackage.Rows().raw("A1", " t='s'><v>0</v>"))
            .strings("<si><t>a</t></si>".repeat(1_000_000));
    assertThat(fill(workbook, "-Xmx24m"))
        .startsWith("the workbook is too large")
        .doesNotContain("\n");
  }
}
