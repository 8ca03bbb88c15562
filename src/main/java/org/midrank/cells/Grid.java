package org.midrank.cells;

import java.util.List;
import java.util.Optional;

/** A range or an array, indexed from 0. Hosts implement it as a view, so nothing is copied. */
public non-sealed interface Grid extends Value {
  /** The rows of a sheet, in Calc and Excel alike. */
  int SHEET_ROWS = 1 << 20;

  /** Gives the cell at a position. */
  @FunctionalInterface
  interface Cells {
    Cell at(int row, int column);
  }

  int rows();

  int columns();

  Cell cell(int row, int column);

  /**
   * The cell's address, such as {@code C5}, for error messages. The arguments of a formula have
   * none: Calc does not pass it, and a formula's text must be the same in every host.
   */
  default Optional<String> address(int row, int column) {
    return Optional.empty();
  }

  @Override
  default Grid asGrid() {
    return this;
  }

  /** A view that asks {@code cells} each time. */
  static Grid of(int rows, int columns, Cells cells) {
    return new Grid() {
      @Override
      public int rows() {
        return rows;
      }

      @Override
      public int columns() {
        return columns;
      }

      @Override
      public Cell cell(int row, int column) {
        return cells.at(row, column);
      }
    };
  }

  /** A table of at least one row, all of one length. */
  static Grid ofRows(List<List<Cell>> rows) {
    return of(rows.size(), rows.get(0).size(), (row, column) -> rows.get(row).get(column));
  }

  static Grid column(double... numbers) {
    return of(numbers.length, 1, (row, column) -> Cell.of(numbers[row]));
  }
}
