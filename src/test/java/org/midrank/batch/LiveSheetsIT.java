package org.midrank.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.table.XColumnRowRange;
import com.sun.star.uno.UnoRuntime;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.sheet.DataSheet;
import org.midrank.sheet.Edition;

/** Live result sheets, written by the batch tool, in a real Calc with the extension. */
class LiveSheetsIT {
  private static final String SIGN_TEST = "Sign - Harvest";
  private static final int HARVEST = 6;
  private static final int PLOT = 5;
  private static final int ROWS = 120;

  private static Path file;

  @BeforeAll
  static void write(@TempDir Path folder) throws Exception {
    file = GalleryFile.write(folder, new Edition(false, true));
  }

  @Test
  void recalculateToTheStoredValues() throws Exception {
    try (Workbook stored = Workbook.open(file);
        Spreadsheet book = Office.shared().open(file)) {
      book.recalculate();
      for (Sheet sheet : stored.sheets().stream().filter(Sheet::isResult).toList()) {
        Area used = sheet.storedCells().usedArea().orElseThrow();
        Grid found = book.sheet(sheet.name()).read(0, 0, used.rows(), used.columns());
        for (int row = 0; row < used.rows(); row++) {
          for (int column = 0; column < used.columns(); column++) {
            Cell expected = sheet.storedCells().cell(row, column);
            String place = sheet.name() + "!" + Area.address(row, column);
            if (expected instanceof Cell.Numeric a
                && found.cell(row, column) instanceof Cell.Numeric b) {
              assertThat(b.value())
                  .as(place)
                  .isCloseTo(a.value(), within(1e-12 * Math.abs(a.value())));
            } else {
              assertThat(found.cell(row, column)).as(place).isEqualTo(expected);
            }
          }
        }
      }
    }
  }

  @Test
  void followTheDataAndStillLeaveOutTheSubtotal() throws Exception {
    try (Spreadsheet book = Office.shared().open(file)) {
      Spreadsheet.Sheet data = book.sheet(DataSheet.NAME);
      UnoRuntime.queryInterface(XColumnRowRange.class, data.uno()).getRows().insertByIndex(2, 1);
      // 18 values above the null value, around the subtotal, which is now in row 8.
      data.write(1, HARVEST, Grid.of(19, 1, (row, column) -> Cell.of(row == 6 ? -99 : 10 + row)));

      Spreadsheet.Sheet result = book.sheet(SIGN_TEST);
      assertThat(shown(result, "Values or pairs used")).isEqualTo("18");
      assertThat(shown(result, "p-value")).isEqualTo("3.81E-06");
      assertThat(shown(result, "Estimated median")).isEqualTo("19.5");
      assertThat(cells(result.read(0, 9, 18, 1))).startsWith(Cell.of(10)).endsWith(Cell.of(28));
      assertThat(cells(book.sheet("Overview").read(5, 0, 1, 9))).contains(Cell.of(19.5));
    }
  }

  @Test
  void followAnEditMadeBeforeAnyoneLookedAtThem() throws Exception {
    try (Spreadsheet book = Office.shared().open(file)) {
      book.sheet(DataSheet.NAME).write(1, HARVEST, Grid.column(9.5, 12, 8.25, 7));

      assertThat(cells(book.sheet("Overview").read(5, 2, 1, 3))).endsWith(Cell.of(5.5));
      List<Cell> found = cells(book.sheet(SIGN_TEST).read(0, 0, ROWS, 7));
      assertThat(shown(book.sheet(SIGN_TEST), "Median")).isEqualTo("5.5");
      book.recalculate();
      assertThat(found).isEqualTo(cells(book.sheet(SIGN_TEST).read(0, 0, ROWS, 7)));
    }
  }

  @Test
  void takeInARowTypedBeneathTheData() throws Exception {
    try (Spreadsheet book = Office.shared().open(file)) {
      book.sheet(DataSheet.NAME).write(10, 0, Grid.of(1, 2, (row, column) -> Cell.of(9 - column)));

      assertThat(book.sheet("Overview").read(4, 2)).isEqualTo(Cell.of(10));
      assertThat(shown(book.sheet("Signed rank - After vs Before"), "Values or pairs used"))
          .isEqualTo("10");
    }
  }

  @Test
  void showAPValueAtTheFloorAsABound() throws Exception {
    try (Spreadsheet book = Office.shared().open(file)) {
      assertThat(shown(book.sheet("Binomial - 9000 of 10000"), "p-value")).isEqualTo("< 1E-300");
    }
  }

  @Test
  void explainBadDataAndShowNoErrorValue() throws Exception {
    try (Spreadsheet book = Office.shared().open(file)) {
      Spreadsheet.Sheet data = book.sheet(DataSheet.NAME);
      Spreadsheet.Sheet groups = book.sheet("Kruskal–Wallis - Harvest by Pl…");
      data.write(2, PLOT, Cell.of("shade").asGrid());
      assertThat(cells(groups.read(0, 0, ROWS, 1)))
          .anyMatch(cell -> cell.toString().contains("number of groups has changed"));

      data.write(2, HARVEST, Cell.of("12 kg").asGrid());
      assertThat(book.sheet(SIGN_TEST).shown(3, 0)).startsWith("No result").contains("12 kg");
      assertNoErrorShows(book);

      data.setFormula(2, HARVEST, "1/0");
      assertThat(book.sheet(SIGN_TEST).shown(3, 0)).startsWith("No result");
      assertNoErrorShows(book);
    }
  }

  private static void assertNoErrorShows(Spreadsheet book) throws Exception {
    for (String name : book.sheetNames().subList(1, book.sheetNames().size())) {
      assertThat(cells(book.sheet(name).read(0, 0, ROWS, name.equals("Overview") ? 9 : 6)))
          .as(name)
          .noneMatch(Cell.Failure.class::isInstance);
    }
  }

  private static String shown(Spreadsheet.Sheet sheet, String label) throws Exception {
    return sheet.shown(cells(sheet.read(0, 0, ROWS, 1)).indexOf(Cell.of(label)), 3);
  }

  private static List<Cell> cells(Grid grid) {
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        cells.add(grid.cell(row, column));
      }
    }
    return cells;
  }
}
