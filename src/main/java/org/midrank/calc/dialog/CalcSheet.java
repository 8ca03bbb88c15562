package org.midrank.calc.dialog;

import com.sun.star.container.XNamed;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.SheetCells;

/**
 * A sheet of an open document, as table detection reads it. Its cells cross the bridge in strips of
 * a column, and only the strips that hold something.
 */
final class CalcSheet implements SheetCells {
  private static final int STRIP = 2048;
  private static final Cell ERROR = new Cell.Failure(ErrorCode.VALUE, "it shows an error");

  /** What one column holds; the strips are found by their first row. */
  private static final class Column {
    final BitSet filled = new BitSet();
    final BitSet computed = new BitSet();
    final Map<Integer, Cell[]> values = new HashMap<>();
    final Map<Integer, String[][]> formulas = new HashMap<>();
  }

  private final XSpreadsheet sheet;
  private final String name;
  private final NavigableMap<Integer, Column> columns = new TreeMap<>();
  private final BitSet visible = new BitSet();
  private final Area used;
  private final CalcFormats formats;

  CalcSheet(XComponentContext context, Object document, XSpreadsheet sheet) {
    this.sheet = sheet;
    name = Uno.as(XNamed.class, sheet).getName();
    mark(CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING, column -> column.filled);
    mark(CellFlags.FORMULA, column -> column.computed);
    columns.values().forEach(column -> column.filled.or(column.computed));
    int rows = columns.values().stream().mapToInt(column -> column.filled.length()).max().orElse(1);
    used = new Area(0, 0, rows - 1, columns.isEmpty() ? 0 : columns.lastKey());
    XCellRange cells = Uno.cells(sheet, used);
    for (CellRangeAddress shown :
        Uno.as(XCellRangesQuery.class, cells).queryVisibleCells().getRangeAddresses()) {
      visible.set(shown.StartRow, shown.EndRow + 1);
    }
    formats = new CalcFormats(context, document, sheet, cells);
  }

  private void mark(int flags, Function<Column, BitSet> rows) {
    XSheetCellRanges found = Uno.as(XCellRangesQuery.class, sheet).queryContentCells((short) flags);
    for (CellRangeAddress range : found.getRangeAddresses()) {
      for (int column = range.StartColumn; column <= range.EndColumn; column++) {
        rows.apply(columns.computeIfAbsent(column, c -> new Column()))
            .set(range.StartRow, range.EndRow + 1);
      }
    }
  }

  Area used() {
    return used;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int[] usedColumns() {
    return columns.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  public int nextRow(int row, int column) {
    Column cells = columns.get(column);
    return cells == null ? -1 : cells.filled.nextSetBit(row);
  }

  @Override
  public Cell cell(int row, int column) {
    Column cells = columns.get(column);
    if (cells == null || row < 0 || !cells.filled.get(row)) {
      return Cell.empty();
    }
    return cells.values.computeIfAbsent(row - row % STRIP, top -> values(top, column))[row % STRIP];
  }

  private Cell[] values(int top, int column) {
    return Arrays.stream(Uno.as(XCellRangeData.class, strip(top, column)).getDataArray())
        .map(
            row ->
                row[0] instanceof Double number
                    ? Cell.of(number)
                    : row[0] instanceof String text ? Cell.of(text) : ERROR)
        .toArray(Cell[]::new);
  }

  private XCellRange strip(int top, int column) {
    return Uno.cells(
        sheet, new Area(top, column, Math.min(top + STRIP - 1, used.lastRow()), column));
  }

  @Override
  public Format format(int row, int column) {
    return formats.at(row, column);
  }

  @Override
  public String numberFormat(int row, int column) {
    return formats.code(row, column);
  }

  @Override
  public String formula(int row, int column) {
    Column cells = columns.get(column);
    if (cells == null || row < 0 || !cells.computed.get(row)) {
      return "";
    }
    String[][] strip =
        cells.formulas.computeIfAbsent(
            row - row % STRIP,
            top -> Uno.as(XCellRangeFormula.class, strip(top, column)).getFormulaArray());
    return strip[row % STRIP][0].replaceFirst("^\\{?=", "");
  }

  @Override
  public List<Area> merged() {
    return formats.merged();
  }

  @Override
  public boolean isHidden(int row) {
    return row <= used.lastRow() && !visible.get(row);
  }
}
