package org.midrank.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.ErrorCode;

/** Gathers a sheet's cells, in any order, and counts the memory that they take. */
public final class CellsBuilder {
  /** What a cell takes, apart from its text. */
  public static final int BYTES_A_CELL = 20;

  public static final String NO_VALUE = "its formula has no stored value";

  private final MemoryBudget memory;
  private final List<Area> merged = new ArrayList<>();
  private final BitSet hiddenRows = new BitSet();
  private @Nullable StoredColumn[] columns = new StoredColumn[0];

  public CellsBuilder(MemoryBudget memory) {
    this.memory = memory;
  }

  /** What is not finite becomes an error. */
  public void number(int row, int column, double value, ValueFormat format)
      throws WorkbookException {
    if (Double.isFinite(value)) {
      put(row, column, CellKind.NUMBER, value + 0.0, "", format);
    } else {
      error(row, column, ErrorCode.NUM.display());
    }
  }

  /** The caller counts the text, since many cells may share it. */
  public void text(int row, int column, String text) throws WorkbookException {
    put(row, column, CellKind.TEXT, Double.NaN, text, ValueFormat.GENERAL);
  }

  public void truth(int row, int column, boolean value) throws WorkbookException {
    put(row, column, CellKind.BOOLEAN, value ? 1 : 0, "", ValueFormat.GENERAL);
  }

  public void error(int row, int column, String name) throws WorkbookException {
    put(row, column, CellKind.ERROR, Double.NaN, name, ValueFormat.GENERAL);
  }

  public void uncomputed(int row, int column) throws WorkbookException {
    put(row, column, CellKind.UNCOMPUTED, Double.NaN, NO_VALUE, ValueFormat.GENERAL);
  }

  /** Gives the column's newest cell its formula, by which rows of totals are known. */
  public void formula(int column, String text) throws WorkbookException {
    StoredColumn cells = column(column);
    int slot = cells.size() - 1;
    cells.setFormula(slot, new Formula(memory.keep(text), cells.row(slot), column));
    memory.keep(32);
  }

  private void put(
      int row, int column, CellKind kind, double number, String text, ValueFormat format)
      throws WorkbookException {
    if (row < 0 || column < 0 || column >= Area.SHEET_COLUMNS) {
      throw WorkbookException.damaged("it has a cell outside the sheet");
    }
    memory.keep(BYTES_A_CELL);
    StoredColumn cells = column(column);
    cells.show(cells.add(row, format), kind, number, text);
  }

  /** The column, which must be given a cell if it has none. */
  public StoredColumn column(int index) {
    if (index >= columns.length) {
      columns = Arrays.copyOf(columns, Math.min(Area.SHEET_COLUMNS, 2 * index + 8));
    }
    StoredColumn column = columns[index];
    if (column == null) {
      column = new StoredColumn();
      columns[index] = column;
    }
    return column;
  }

  /** The part of the area that lies on a sheet. */
  public void merge(Area area) throws WorkbookException {
    memory.keep(48);
    area.intersection(Area.sized(0, 0, Area.SHEET_ROWS, Area.SHEET_COLUMNS)).ifPresent(merged::add);
  }

  public void hideRows(int first, int count) {
    hiddenRows.set(first, first + count);
  }

  /** Sorts each column by row, after which cells can be looked up. */
  public void order() {
    for (StoredColumn column : columns) {
      if (column != null) {
        column.order();
      }
    }
  }

  public Cells build() throws WorkbookException {
    order();
    memory.keep(hiddenRows.size() / Byte.SIZE + 4L * columns.length);
    return new Cells(columns, List.copyOf(merged), hiddenRows);
  }
}
