package org.midrank.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;

/** An array of values. */
final class Matrix extends Block {
  /** Gives the value at a position. */
  @FunctionalInterface
  interface Source {
    ValueEval at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final int distinctRows;
  private final Source source;
  private final boolean spreading;

  private Matrix(int rows, int columns, int distinctRows, boolean spreading, Source source) {
    this.spreading = spreading;
    this.rows = rows;
    this.columns = columns;
    this.distinctRows = distinctRows;
    this.source = source;
  }

  /** A view that asks {@code source} each time. */
  static Matrix of(int rows, int columns, Source source) {
    return new Matrix(rows, columns, rows, false, source);
  }

  /**
   * The same values, marked so that a function of single values is applied to each even outside an
   * array formula. Calc does that for inline arrays and its own array functions; of an add-in's
   * array it takes the first value.
   */
  Matrix spreading(boolean spreads) {
    return new Matrix(rows, columns, distinctRows, spreads, source);
  }

  static boolean isSpreading(ValueEval value) {
    return value instanceof Matrix matrix && matrix.spreading;
  }

  /** Applies a function of single values to each position of the blocks among its arguments. */
  static Matrix map(
      List<ValueEval> arguments,
      IntPredicate spreads,
      Function<List<ValueEval>, ValueEval> function) {
    Block[] blocks = new Block[arguments.size()];
    int rows = 1;
    int columns = 1;
    int distinct = 1;
    for (int i = 0; i < blocks.length; i++) {
      if (spreads.test(i) && arguments.get(i) instanceof Block block) {
        blocks[i] = block.settled();
        rows = commonLength(rows, block.rows());
        columns = commonLength(columns, block.columns());
        distinct = Math.max(distinct, block.distinctRows());
      }
    }
    int width = columns;
    int kept = Math.min(distinct, rows);
    requireSize((long) kept * width);
    ValueEval[] values = new ValueEval[kept * width];
    List<ValueEval> each = new ArrayList<>(arguments);
    for (int index = 0; index < values.length; index++) {
      for (int i = 0; i < blocks.length; i++) {
        if (blocks[i] != null) {
          each.set(i, blocks[i].spread(index / width, index % width));
        }
      }
      values[index] = Scalars.first(function.apply(each));
    }
    return new Matrix(
        rows,
        width,
        kept,
        false,
        (row, column) -> values[Math.min(row, kept - 1) * width + column]);
  }

  /** Calc cuts the longer array short and Excel pads the shorter, so neither can be trusted. */
  private static int commonLength(int one, int other) {
    if (one != other && one != 1 && other != 1) {
      throw Uncomputable.uses("arrays of different sizes in one step");
    }
    return Math.max(one, other);
  }

  @Override
  int rows() {
    return rows;
  }

  @Override
  int columns() {
    return columns;
  }

  @Override
  int distinctRows() {
    return distinctRows;
  }

  @Override
  ValueEval at(int row, int column) {
    return source.at(row, column);
  }

  @Override
  Block part(Area area) {
    return new Matrix(
        area.rows(),
        area.columns(),
        Math.max(1, Math.min(area.rows(), distinctRows - area.firstRow())),
        false,
        (row, column) -> at(area.firstRow() + row, area.firstColumn() + column));
  }
}
