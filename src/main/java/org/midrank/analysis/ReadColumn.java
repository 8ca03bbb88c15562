package org.midrank.analysis;

import java.util.LinkedHashSet;
import java.util.Set;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Words;
import org.midrank.tables.Source;

/**
 * A column that has been read.
 *
 * @param cells its cells after the steps so far; columns that are read together stay row for row
 */
record ReadColumn(Source source, Term cells) {
  String name() {
    return source.name();
  }

  Grid grid() {
    return cells.grid();
  }

  /** Its different cells, in order of first appearance. */
  Set<Cell> distinct() {
    Set<Cell> seen = new LinkedHashSet<>();
    Grid grid = grid();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        seen.add(grid.cell(row, column));
      }
    }
    return seen;
  }

  /** Such as {@code C5}. */
  String address(int row, int column) {
    return grid().address(row, column).orElseGet(() -> source.range().toString());
  }

  /** Such as {@code "After" (C2:C10)}. */
  @Override
  public String toString() {
    return Words.quote(name()) + " (" + source.range() + ")";
  }
}
