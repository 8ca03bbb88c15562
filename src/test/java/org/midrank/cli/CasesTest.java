package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.cases.CaseFile;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Every reference case, as a formula in a workbook that {@code fill} computes. */
class CasesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.midrank.cases.CaseFile#all")
  void storesTheExpectedValues(CaseFile file) throws IOException {
    Books.save(folder.resolve("cases.xlsx"), book -> write(file, book));

    Call call = Call.fill(folder, "./cases.xlsx");

    assertThat(call.err()).isEmpty();
    List<String> mismatches = new ArrayList<>();
    try (XSSFWorkbook book = Books.open(folder.resolve("cases-results.xlsx"))) {
      XSSFSheet sheet = book.getSheet("Cases");
      int next = 0;
      for (CaseFile.Case each : file.cases()) {
        int top = next;
        Grid size = each.expected();
        each.mismatch(
                Grid.of(size.rows(), size.columns(), (r, c) -> stored(cell(sheet, top + r, c))))
            .ifPresent(mismatches::add);
        next += size.rows();
      }
    }
    assertThat(mismatches).isEmpty();
  }

  private static void write(CaseFile file, XSSFWorkbook book) {
    XSSFSheet data = book.createSheet("Data");
    for (int row = 0; row < file.data().rows(); row++) {
      for (int column = 0; column < file.data().columns(); column++) {
        Cell value = file.data().cell(row, column);
        if (value instanceof Cell.Numeric number) {
          cell(data, row, column).setCellValue(number.value());
        } else if (value instanceof Cell.Failure failure) {
          cell(data, row, column)
              .setCellErrorValue(FormulaError.forString(failure.code().display()));
        } else if (!value.equals(Cell.empty())) {
          cell(data, row, column).setCellValue(((Cell.Text) value).value());
        }
      }
    }
    XSSFSheet cases = book.createSheet("Cases");
    int top = 0;
    for (CaseFile.Case each : file.cases()) {
      // Straight into the XML, as POI would parse the formula and store a value of 0.
      CTCellFormula formula = cell(cases, top, 0).getCTCell().addNewF();
      formula.setStringValue(each.formula());
      if (each.array()) {
        formula.setT(STCellFormulaType.ARRAY);
        formula.setRef(
            new CellRangeAddress(
                    top, top + each.expected().rows() - 1, 0, each.expected().columns() - 1)
                .formatAsString());
      }
      top += each.expected().rows();
    }
  }

  private static XSSFCell cell(XSSFSheet sheet, int row, int column) {
    return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }

  private static Cell stored(XSSFCell cell) {
    String value = String.valueOf(cell.getRawValue());
    return switch (cell.getCTCell().getT().toString()) {
      case "n" ->
          cell.getCTCell().isSetV() ? Cell.of(Double.parseDouble(value)) : Cell.of("no value");
      case "b" -> Cell.of(Double.parseDouble(value));
      case "e" ->
          List.of(ErrorCode.values()).stream()
              .filter(code -> code.display().equals(value))
              .<Cell>map(code -> new Cell.Failure(code, ""))
              .findFirst()
              .orElse(Cell.of(value));
      default -> Cell.of(cell.getStringCellValue());
    };
  }
}
