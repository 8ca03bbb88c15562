package org.midrank.sheet;

import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Grid;

/** A table in the hidden columns of a sheet. */
record HiddenTable(Area range, Grid values) {
  /** A reference to one of its cells. */
  Term at(int row, int column) {
    return new Term(range.part(row, column, 1, 1).absolute(), values.cell(row, column));
  }

  Area row(int row) {
    return range.part(row, 0, 1, range.columns());
  }

  Area column(int column) {
    return range.part(0, column, range.rows(), 1);
  }
}
