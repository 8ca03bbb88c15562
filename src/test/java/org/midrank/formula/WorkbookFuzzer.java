package org.midrank.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.cells.Grid;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.Results;
import org.midrank.files.xlsx.TestPackage;

/**
 * Jazzer's targets: any input gives a value or a plain refusal. To fuzz one, run {@code
 * JAZZER_FUZZ=1 mvn test -Dtest=WorkbookFuzzer#anyPart}. Jazzer's agent slows every test in its
 * JVM, so the ordinary run reaches these through {@link DamagedInputTest}.
 */
class WorkbookFuzzer {
  private static final Path OUTPUT = Path.of("target/fuzzed.xlsx");

  private static TestPackage seed() {
    return new TestPackage()
        .settings("<bookViews><workbookView activeTab='1'/></bookViews>", "")
        .sheetWithTable(
            "S",
            new TestPackage.Rows()
                .column("A", "N", "2", "=A2*2", "#N/A")
                .raw("B1", " t='s' s='0'><v>0</v>")
                .raw("B2", " t='d'><v>2024-01-01T10:00:00</v>")
                .raw("B3", "><f t='shared' si='0' ref='B3:B4'>SAMPLE.N(T[N])+X</f>")
                .raw("B4", "><f t='shared' si='0'/>")
                .array("C1:D2", "SAMPLE.DIFF(A2:A3,1)"),
            "name='T' ref='A1:A3'><tableColumns><tableColumn name='N'/></tableColumns>")
        .sheet("R", "<sheetPr codeName='Midrank_result_00000000'/><sheetData/>")
        .name("X", 0, "R!$A$1")
        .strings("<si><r><t>a&amp;_x0041_</t></r></si>")
        .styles(
            "<numFmts><numFmt numFmtId='164' formatCode='0%'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs>");
  }

  static Stream<Arguments> files() throws IOException {
    return Stream.of(Arguments.of((Object) seed().bytes()));
  }

  /** The first byte picks the part that the others replace. */
  static Stream<Arguments> parts() {
    List<byte[]> parts = List.copyOf(seed().parts().values());
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                Arguments.of(
                    (Object)
                        ByteBuffer.allocate(parts.get(i).length + 1)
                            .put((byte) i)
                            .put(parts.get(i))
                            .array()));
  }

  static Stream<Arguments> formulas() throws IOException {
    return CalcAgreementIT.formulas().stream()
        .filter(f -> f.hashCode() % 8 == 0)
        .map(f -> Arguments.of((Object) f.getBytes(UTF_8)));
  }

  @MethodSource("files")
  @FuzzTest(maxDuration = "1m")
  void anyFile(byte[] file) throws IOException {
    if (file != null) {
      fill(file);
    }
  }

  @MethodSource("parts")
  @FuzzTest(maxDuration = "1m")
  void anyPart(byte[] input) throws IOException {
    if (input != null && input.length > 0) {
      List<String> names = List.copyOf(seed().parts().keySet());
      fill(
          seed()
              .part(
                  names.get(Math.floorMod(input[0], names.size())),
                  Arrays.copyOfRange(input, 1, input.length))
              .bytes());
    }
  }

  @MethodSource("formulas")
  @FuzzTest(maxDuration = "1m")
  void anyFormula(byte[] formula) throws IOException {
    try (Workbook workbook = seed().open()) {
      Grid value =
          new Calculator(workbook)
              .evaluate(formula == null ? "" : new String(formula, UTF_8), null)
              .asGrid();
      assertThat(value.cell(value.rows() - 1, value.columns() - 1)).isNotNull();
    } catch (FormulaException refusal) {
      assertThat(refusal.reason()).doesNotContain("Exception");
    }
  }

  private static void fill(byte[] file) throws IOException {
    try (Workbook workbook = Workbook.of(file)) {
      Calculator calculator = new Calculator(workbook);
      for (Sheet sheet : workbook.sheets()) {
        assertThat(calculator.cells(sheet).usedColumns()).isSorted();
      }
      Draft draft = Results.replace(workbook, 1, "R");
      calculator.follow(draft);
      Files.deleteIfExists(OUTPUT);
      draft.save(OUTPUT, Origin.OUTPUT);
    } catch (WorkbookException refusal) {
      assertThat(refusal.reason()).doesNotContain("\n", "Exception");
    }
  }
}
