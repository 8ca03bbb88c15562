package org.midrank.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.cases.CaseFile;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.files.Cells;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/** Whatever was written or saved against a release still works, and gives the same values. */
class ReleasesIT {
  static final Path RELEASES = Path.of("src/test/resources/releases");

  private static final Pattern P_VALUE = Pattern.compile("p [=<>] \\.\\d+");

  /**
   * The p of Kruskal and Wallis's test on 3 × 18 values, just past the exact limit. 1.0.0 gave the
   * chi-square approximation; 4,000,000 permutations in R's coin give 5.5e-5.
   */
  private static final double CORRECTED_P = 1.504e-4;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASES)) {
      return folders.map(Path::toAbsolutePath).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void calcRecalculatesEveryWorkbookToItsSavedValues(Path release, @TempDir Path folder)
      throws Exception {
    for (String name :
        List.of(
            "functions.ods", "functions.xlsx", "results.xlsx", "template.ots", "template.xlsx")) {
      Map<String, Grid> saved = stored(release.resolve(name.replaceFirst("\\..*", ".xlsx")));
      try (Spreadsheet document =
          Office.shared().open(Files.copy(release.resolve(name), folder.resolve(name)))) {
        assertThat(document.sheetNames()).containsExactlyElementsOf(saved.keySet());
        document.recalculate();
        for (Map.Entry<String, Grid> sheet : saved.entrySet()) {
          Grid expected = sheet.getValue();
          assertSame(
              name + ", " + sheet.getKey(),
              document.sheet(sheet.getKey()).read(0, 0, expected.rows(), expected.columns()),
              expected);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void soDoesTheBatchTool(Path release, @TempDir Path folder) throws Exception {
    for (String name : List.of("functions.xlsx", "template.xlsx")) {
      Files.copy(release.resolve(name), folder.resolve(name));
      Tool.run(folder, "fill --in-place " + name);
      Map<String, Grid> filled = stored(folder.resolve(name));
      stored(release.resolve(name))
          .forEach(
              (sheet, expected) -> assertSame(name + ", " + sheet, filled.get(sheet), expected));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void fillingAgainReplacesTheResultSheetsAndKeepsEveryName(Path release, @TempDir Path folder)
      throws Exception {
    Path results = Files.copy(release.resolve("results.xlsx"), folder.resolve("results.xlsx"));
    Tool.run(folder, Freeze.FILL);
    assertThat(stored(results).keySet())
        .containsExactlyElementsOf(stored(release.resolve("results.xlsx")).keySet());
    assertThat(table(folder.resolve("summary.csv")).rows())
        .isEqualTo(table(release.resolve("summary.csv")).rows());
    assertSame(
        "summary", table(folder.resolve("summary.csv")), table(release.resolve("summary.csv")));
    assertThat(Surface.lines(folder.resolve("summary.csv")))
        .containsAll(Files.readAllLines(release.resolve("surface.txt")));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyResultSheetKeepsItsNameAndTheAddressOfEachFigure(Path release, @TempDir Path folder)
      throws Exception {
    for (Map.Entry<String, String> book : Freeze.SHEETS.entrySet()) {
      // The brief sheet came after 1.0.0.
      if (release.endsWith("1.0.0") && book.getValue().contains("--brief")) {
        continue;
      }
      Path file = Files.copy(release.resolve(book.getKey()), folder.resolve(book.getKey()));
      Tool.run(folder, book.getValue());
      Map<String, Grid> released = stored(release.resolve(book.getKey()));
      Map<String, Grid> filled = stored(file);
      assertThat(filled.keySet()).containsExactlyElementsOf(released.keySet());
      released.forEach(
          (sheet, expected) ->
              assertSameFigures(book.getKey() + ", " + sheet, filled.get(sheet), expected));
    }
  }

  static List<Path> releasesWithAssignments() throws IOException {
    return releases().stream().filter(release -> !release.endsWith("1.0.0")).toList();
  }

  @ParameterizedTest
  @MethodSource("releasesWithAssignments")
  void anOldKeyGivesOldHandOutsTheSameMarks(Path release, @TempDir Path folder) throws Exception {
    Files.createDirectory(folder.resolve("handed-in"));
    for (String name : List.of("key.xlsx", "handed-in/s01.xlsx", "handed-in/s02.xlsx")) {
      Files.copy(release.resolve(name), folder.resolve(name));
    }
    Tool.run(folder, Freeze.MARK);
    assertSame("grades", table(folder.resolve("grades.csv")), table(release.resolve("grades.csv")));
  }

  /** Each number that shows is where it was, and so is the label at the start of its row. */
  private static void assertSameFigures(String what, Grid actual, Grid expected) {
    int shown = Math.min(expected.columns(), what.endsWith("Overview") ? 7 : 6);
    for (int row = 0; row < expected.rows(); row++) {
      for (int column = 0; column < shown; column++) {
        if (expected.cell(row, column) instanceof Cell.Numeric figure) {
          String place = what + ", " + Area.address(row, column);
          if (Math.abs(figure.value() / CORRECTED_P - 1) < 1e-3) {
            assertThat(((Cell.Numeric) actual.cell(row, column)).value())
                .as(place)
                .isCloseTo(5.5e-5, within(4e-5));
          } else {
            assertSame(place, actual.cell(row, column).asGrid(), figure.asGrid());
          }
          assertThat(actual.cell(row, 0)).as(place).isEqualTo(expected.cell(row, 0));
        }
      }
    }
  }

  /** Numbers and labels stay. A sentence may be worded anew, but keeps its p. */
  private static void assertSame(String what, Grid actual, Grid expected) {
    Grid promised =
        Grid.of(
            expected.rows(),
            expected.columns(),
            (row, column) ->
                row < actual.rows()
                        && column < actual.columns()
                        && saysTheSame(actual.cell(row, column), expected.cell(row, column))
                    ? actual.cell(row, column)
                    : expected.cell(row, column));
    Grid released =
        Grid.of(
            Math.min(actual.rows(), expected.rows()),
            Math.min(actual.columns(), expected.columns()),
            actual::cell);
    assertThat(new CaseFile.Case(what, true, promised, 0).mismatch(released)).isEmpty();
  }

  private static boolean saysTheSame(Cell actual, Cell expected) {
    return expected instanceof Cell.Text old
        && actual instanceof Cell.Text now
        && old.value().endsWith(".")
        && now.value().endsWith(".")
        && P_VALUE.matcher(old.value()).results().allMatch(p -> now.value().contains(p.group()));
  }

  private static Map<String, Grid> stored(Path file) throws WorkbookException {
    Map<String, Grid> sheets = new LinkedHashMap<>();
    try (Workbook workbook = Workbook.open(file)) {
      for (Sheet sheet : workbook.sheets()) {
        Cells cells = sheet.storedCells();
        Area used = cells.usedArea().orElseThrow();
        sheets.put(sheet.name(), Grid.of(used.lastRow() + 1, used.lastColumn() + 1, cells::cell));
      }
    }
    return sheets;
  }

  private static Grid table(Path csv) throws IOException {
    try (CSVParser rows = CSVParser.parse(Files.readString(csv), CSVFormat.RFC4180)) {
      return Grid.ofRows(
          rows.stream()
              .map(
                  row ->
                      row.stream()
                          .map(
                              cell ->
                                  cell.matches("-?[0-9][0-9.E-]*")
                                      ? Cell.of(Double.parseDouble(cell))
                                      : Cell.of(cell))
                          .toList())
              .toList());
    }
  }
}
