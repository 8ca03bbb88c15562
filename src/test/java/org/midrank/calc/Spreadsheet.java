package org.midrank.calc;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.XPropertySet;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextRange;
import com.sun.star.util.XCloseable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;

/** A document that is open in an {@link Office}. Rows and columns count from 0. */
public final class Spreadsheet implements AutoCloseable {
  private static final Map<String, String> FILTERS =
      Map.of(
          "ods", "calc8",
          "ots", "calc8_template",
          "xlsx", "Calc MS Excel 2007 XML",
          "xls", "MS Excel 97",
          "pdf", "calc_pdf_Export");
  private static final Map<Integer, ErrorCode> ERRORS =
      Map.of(519, ErrorCode.VALUE, 503, ErrorCode.NUM, 0x7FFF, ErrorCode.NOT_AVAILABLE);

  private final Object document;

  Spreadsheet(Object document) {
    this.document = document;
  }

  /** The document through one of its interfaces. */
  public <T> T as(Class<T> type) {
    return queryInterface(type, document);
  }

  public List<String> sheetNames() {
    return List.of(as(XSpreadsheetDocument.class).getSheets().getElementNames());
  }

  /** The sheet of that name, added at the end if there is none. */
  public Sheet sheet(String name) throws com.sun.star.uno.Exception {
    XSpreadsheets sheets = as(XSpreadsheetDocument.class).getSheets();
    if (!sheets.hasByName(name)) {
      sheets.insertNewByName(name, (short) sheets.getElementNames().length);
    }
    return new Sheet(queryInterface(XSpreadsheet.class, sheets.getByName(name)));
  }

  public void recalculate() {
    as(XCalculatable.class).calculateAll();
  }

  /** Saves a copy, as .ods, .ots, .xlsx, .xls or .pdf. */
  public void saveAs(Path file) throws com.sun.star.uno.Exception {
    String filter = FILTERS.get(file.toString().replaceFirst(".*\\.", ""));
    as(XStorable.class)
        .storeToURL(file.toUri().toString(), Office.properties(Map.of("FilterName", filter)));
  }

  @Override
  public void close() throws com.sun.star.uno.Exception {
    as(XCloseable.class).close(true);
  }

  /** One sheet. Formulas have no {@code =}, and are in the notation of .xlsx files. */
  public record Sheet(XSpreadsheet uno) {
    /** Writes numbers and text. Empty text leaves its cell blank. */
    public void write(int row, int column, Grid cells) throws com.sun.star.uno.Exception {
      queryInterface(XCellRangeData.class, range(row, column, cells.rows(), cells.columns()))
          .setDataArray((Object[][]) UnoValues.toUno(cells));
    }

    public void setFormula(int row, int column, String formula) throws com.sun.star.uno.Exception {
      cell(row, column).setFormula(inUnoNotation(formula));
    }

    public void setArrayFormula(int row, int column, int rows, int columns, String formula)
        throws com.sun.star.uno.Exception {
      queryInterface(XArrayFormulaRange.class, range(row, column, rows, columns))
          .setArrayFormula(inUnoNotation(formula));
    }

    /** The cells' values. An error that Midrank never returns reads as text: {@code Err:525}. */
    public Grid read(int row, int column, int rows, int columns) throws com.sun.star.uno.Exception {
      Object[][] data =
          queryInterface(XCellRangeData.class, range(row, column, rows, columns)).getDataArray();
      Cell[][] cells = new Cell[rows][columns];
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          boolean plain = data[i][j] instanceof Double || data[i][j] instanceof String;
          cells[i][j] =
              plain ? (Cell) UnoValues.fromUno(data[i][j]) : error(cell(row + i, column + j));
        }
      }
      return Grid.of(rows, columns, (i, j) -> cells[i][j]);
    }

    public Cell read(int row, int column) throws com.sun.star.uno.Exception {
      return read(row, column, 1, 1).cell(0, 0);
    }

    /** The cell as the user sees it. */
    public String shown(int row, int column) throws com.sun.star.uno.Exception {
      return queryInterface(XTextRange.class, cell(row, column)).getString();
    }

    /** The cell's properties; {@code FormulaLocal} is the formula as the user types it. */
    public XPropertySet properties(int row, int column) throws com.sun.star.uno.Exception {
      return queryInterface(XPropertySet.class, cell(row, column));
    }

    public XCell cell(int row, int column) throws com.sun.star.uno.Exception {
      return uno.getCellByPosition(column, row);
    }

    public XCellRange range(int row, int column, int rows, int columns)
        throws com.sun.star.uno.Exception {
      return uno.getCellRangeByPosition(column, row, column + columns - 1, row + rows - 1);
    }

    private static Cell error(XCell cell) {
      int number = cell.getError();
      return ERRORS.containsKey(number)
          ? new Cell.Failure(ERRORS.get(number), "")
          : Cell.of(number == 0 ? "" : "Err:" + number);
    }

    private static String inUnoNotation(String formula) {
      StringBuilder result = new StringBuilder("=");
      boolean quoted = false;
      for (int i = 0; i < formula.length(); i++) {
        char symbol = formula.charAt(i);
        quoted ^= symbol == '"';
        int separator = quoted ? -1 : ",;!".indexOf(symbol);
        result.append(separator < 0 ? symbol : ";|.".charAt(separator));
      }
      return result.toString();
    }
  }
}
