package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.cases.CaseFile;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;

/**
 * A real Calc computes the live sheet of every layout to the figures that the batch tool stored.
 * The brief sheet has all those of the full one, in its folded rows.
 */
class LiveLayoutsIT {
  private static final int SHOWN_COLUMNS = 6;

  static List<Named<JsonObject>> cases() throws IOException {
    return FillCasesTest.cases().stream().filter(one -> !one.getPayload().has("error")).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void recalculatesToTheStoredFigures(JsonObject given, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("book.xlsx");
    assertThat(
            Call.fill(folder, FillCasesTest.save(given, file) + " --live --brief --in-place")
                .code())
        .isZero();
    try (XSSFWorkbook stored = Books.open(file);
        Spreadsheet document = Office.shared().open(file)) {
      document.recalculate();
      Sheet sheet = stored.getSheetAt(stored.getNumberOfSheets() - 1);
      Grid computed =
          document.sheet(sheet.getSheetName()).read(0, 0, sheet.getLastRowNum() + 1, SHOWN_COLUMNS);
      int figures = 0;
      for (Row row : sheet) {
        for (var cell : row) {
          if (cell.getColumnIndex() < SHOWN_COLUMNS && cell.getCellType() == CellType.FORMULA) {
            Cell expected =
                cell.getCachedFormulaResultType() == CellType.NUMERIC
                    ? Cell.of(cell.getNumericCellValue())
                    : Cell.of(cell.getStringCellValue());
            Grid actual = computed.cell(cell.getRowIndex(), cell.getColumnIndex()).asGrid();
            assertThat(
                    new CaseFile.Case(cell.getAddress().toString(), true, expected.asGrid(), 0)
                        .mismatch(actual))
                .isEmpty();
            figures++;
          }
        }
      }
      assertThat(figures).isGreaterThan(10);
    }
  }
}
