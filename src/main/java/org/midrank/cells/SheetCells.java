package org.midrank.cells;

import java.util.List;

/** What table detection needs to know of a sheet. Rows and columns count from 0, at A1. */
public interface SheetCells {
  /** What a number stands for, going by its type and its number format. */
  enum Format {
    PLAIN,
    PERCENT,
    DATE,
    /** A time of day or a duration. */
    TIME,
    BOOLEAN
  }

  /**
   * A table that the workbook declares, such as an Excel table.
   *
   * @param range with its heading row and its totals row
   */
  record Declared(Area range, boolean hasHeadings, boolean hasTotals) {}

  String name();

  /** The columns that may hold something, from left to right. */
  int[] usedColumns();

  /** The first row from {@code row} down in which the column may hold something, or −1. */
  int nextRow(int row, int column);

  /** The value at any position; {@link Cell#empty} outside the data. */
  Cell cell(int row, int column);

  /** Asked only of cells that hold a number. */
  Format format(int row, int column);

  /**
   * The code of a number's format, in the notation of .xlsx files; empty text for the general one.
   */
  default String numberFormat(int row, int column) {
    return "";
  }

  /** The cell's formula with English names and A1 references, or empty text. */
  String formula(int row, int column);

  /** False spares asking each cell for its formula. */
  default boolean mayHaveFormulas() {
    return true;
  }

  List<Area> merged();

  /** Hidden by hand or by a filter. */
  boolean isHidden(int row);

  default List<Declared> declared() {
    return List.of();
  }
}
