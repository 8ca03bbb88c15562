package org.midrank.formula;

import java.util.function.Consumer;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;

/** A rectangle of values: a range or an array. */
abstract class Block implements ValueEval {
  /** The most values that one array may hold: eight full columns. */
  static final int MOST_VALUES = 8 << 20;

  /** A single value as a block of one. */
  static Block of(ValueEval value) {
    if (value instanceof Union) {
      throw Uncomputable.uses("several ranges as one");
    }
    return value instanceof Block block ? block : Matrix.of(1, 1, (row, column) -> value);
  }

  abstract int rows();

  abstract int columns();

  /**
   * The rows below this many repeat the last of them, so whole columns cost only what they hold.
   */
  abstract int distinctRows();

  /** A value; a range must have been settled. */
  abstract ValueEval at(int row, int column);

  /** A part of it, counted from its own corner. */
  abstract Block part(Area area);

  /** Computes the formulas in it, so that it can be read. */
  Block settled() {
    return this;
  }

  final long size() {
    return (long) rows() * columns();
  }

  /**
   * As an array formula fills its cells: one row or column repeats, and beyond the rest is #N/A.
   */
  final ValueEval spread(int row, int column) {
    int r = rows() == 1 ? 0 : row;
    int c = columns() == 1 ? 0 : column;
    return r < rows() && c < columns() ? at(r, c) : ErrorEval.NA;
  }

  /** Takes the values that are not blank, column by column. */
  void forEachFilled(Consumer<ValueEval> action) {
    requireSize(size());
    for (int column = 0; column < columns(); column++) {
      for (int row = 0; row < rows(); row++) {
        ValueEval value = at(row, column);
        if (!Scalars.isBlank(value)) {
          action.accept(value);
        }
      }
    }
  }

  static void requireSize(long values) {
    if (values > MOST_VALUES) {
      throw new Uncomputable("it needs an array of more than 8,388,608 values");
    }
  }
}
