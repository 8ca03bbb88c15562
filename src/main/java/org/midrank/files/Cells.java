package org.midrank.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;

/** The cells of one sheet. Any position may be asked for; outside the data it is blank. */
public final class Cells {
  private static final StoredColumn NONE = new StoredColumn();

  private final @Nullable StoredColumn[] columns;
  private final int[] usedColumns;
  private final List<Area> merged;
  private final BitSet hiddenRows;

  Cells(@Nullable StoredColumn[] columns, List<Area> merged, BitSet hiddenRows) {
    this.columns = columns;
    this.merged = merged;
    this.hiddenRows = hiddenRows;
    int[] used = new int[columns.length];
    int count = 0;
    for (int index = 0; index < columns.length; index++) {
      if (columns[index] != null) {
        used[count++] = index;
      }
    }
    this.usedColumns = Arrays.copyOf(used, count);
  }

  public static Cells empty() {
    return new Cells(new StoredColumn[0], List.of(), new BitSet());
  }

  /** The smallest area that holds every value and formula; it may be vast and nearly empty. */
  public Optional<Area> usedArea() {
    Area used = null;
    for (int index : usedColumns) {
      StoredColumn column = column(index);
      Area area = new Area(column.row(0), index, column.row(column.size() - 1), index);
      used = used == null ? area : used.span(area);
    }
    return Optional.ofNullable(used);
  }

  /** The columns that hold anything, from left to right. */
  public int[] usedColumns() {
    return usedColumns.clone();
  }

  /** The first row from {@code row} down in which the column is not blank, or −1. */
  public int nextRow(int row, int column) {
    StoredColumn cells = column(column);
    int slot = cells.slotFrom(row);
    return slot < cells.size() ? cells.row(slot) : -1;
  }

  /** One column's cells, for walking them without looking each up. */
  public StoredColumn column(int column) {
    StoredColumn found = column >= 0 && column < columns.length ? columns[column] : null;
    return found == null ? NONE : found;
  }

  public CellKind kind(int row, int column) {
    int slot = column(column).slot(row);
    return slot < 0 ? CellKind.BLANK : column(column).kind(slot);
  }

  /** The number; 1 or 0 for a boolean; else NaN. A date is its serial number. */
  public double number(int row, int column) {
    int slot = column(column).slot(row);
    return slot < 0 ? Double.NaN : column(column).number(slot);
  }

  /** The text, the error's name or why there is no value; empty for the other kinds. */
  public String text(int row, int column) {
    int slot = column(column).slot(row);
    return slot < 0 ? "" : column(column).text(slot);
  }

  public ValueFormat format(int row, int column) {
    int slot = column(column).slot(row);
    return slot < 0 ? ValueFormat.GENERAL : column(column).format(slot);
  }

  /** The cell's formula without its {@code =}; every cell of an array formula has it. */
  public Optional<String> formula(int row, int column) {
    int slot = column(column).slot(row);
    Formula formula = slot < 0 ? null : column(column).formula(slot);
    return formula == null ? Optional.empty() : Optional.of(formula.textAt(row, column));
  }

  public boolean hasFormulas() {
    for (int index : usedColumns) {
      if (column(index).hasFormulas()) {
        return true;
      }
    }
    return false;
  }

  public List<Area> mergedAreas() {
    return merged;
  }

  /** Hidden by hand or by a filter. */
  public boolean isRowHidden(int row) {
    return row >= 0 && hiddenRows.get(row);
  }

  /** The first hidden row from {@code row} down, or −1. */
  public int nextHiddenRow(int row) {
    return hiddenRows.nextSetBit(row);
  }

  /** The cell as the functions take it. An error or an uncomputed formula is a failure. */
  public Cell cell(int row, int column) {
    StoredColumn cells = column(column);
    int slot = cells.slot(row);
    if (slot < 0) {
      return Cell.empty();
    }
    return switch (cells.kind(slot)) {
      case NUMBER, BOOLEAN -> Cell.of(cells.number(slot));
      case BLANK, TEXT -> Cell.of(cells.text(slot));
      case ERROR -> failure(cells.text(slot));
      case UNCOMPUTED -> new Cell.Failure(ErrorCode.VALUE, cells.text(slot));
    };
  }

  /** An error value, such as {@code #DIV/0!}, with its own name as the reason. */
  public static Cell.Failure failure(String error) {
    for (ErrorCode code : ErrorCode.values()) {
      if (code.display().equals(error)) {
        return new Cell.Failure(code, error);
      }
    }
    return new Cell.Failure(ErrorCode.VALUE, error);
  }
}
