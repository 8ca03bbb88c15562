package org.midrank.functions.input;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Value;
import org.midrank.cells.Words;
import org.midrank.stats.Values;

/** The numbers in a range, each in its place, under the rules for blanks, headings and text. */
public final class Sample {
  /** A column's heading, and how many rows it and the titles above it take. */
  record Heading(String text, int rows) {
    static final Heading NONE = new Heading("", 0);
  }

  private final int rows;
  private final int columns;
  private final double[] cells;
  private final List<Heading> headings;
  private final int size;
  private final int skipped;

  Sample(int rows, int columns, double[] cells, List<Heading> headings, int skipped) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.headings = headings;
    this.skipped = skipped;
    int count = 0;
    for (double cell : cells) {
      count += Double.isNaN(cell) ? 0 : 1;
    }
    this.size = count;
  }

  /**
   * Reads a range, which may hold no number at all.
   *
   * @param name what error messages call it
   * @throws InputException for a single cell, and for text that holds a digit but is no number
   */
  public static Sample read(String name, Value value) {
    Grid grid = value.asGrid();
    if (grid.rows() == 1 && grid.columns() == 1) {
      throw grid.cell(0, 0) instanceof Cell.Failure failure
          ? new InputException(failure.code(), name + " is an error: " + failure.reason())
          : InputException.value(
              name + " is a single value, not a range; for differences, use SAMPLE.DIFF");
    }
    return SampleReader.read(name, grid);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The number in a cell; NaN where the cell is skipped. */
  public double at(int row, int column) {
    return row < usedRows() ? cells[row * columns + column] : Double.NaN;
  }

  /** The same, with cells counted row by row. */
  public double at(int index) {
    return index < cells.length ? cells[index] : Double.NaN;
  }

  DoubleStream column(int column) {
    return IntStream.range(0, usedRows())
        .mapToDouble(row -> at(row, column))
        .filter(value -> !Double.isNaN(value));
  }

  /** How many numbers there are. */
  public int size() {
    return size;
  }

  /** The numbers, row by row, in a new array. */
  public double[] values() {
    double[] values = new double[size];
    int next = 0;
    for (double cell : cells) {
      if (!Double.isNaN(cell)) {
        values[next++] = cell;
      }
    }
    return values;
  }

  /** How many cells were skipped, without headings and the blank rows that end the range. */
  public int skipped() {
    return skipped;
  }

  /** The heading above a column's first value, or empty text. */
  public String heading(int column) {
    return headings.get(column).text();
  }

  /** The heading of a sample that is one column or one row, or empty text. */
  public String heading() {
    return columns == 1 || rows == 1 ? heading(0) : "";
  }

  int headingRows(int column) {
    return headings.get(column).rows();
  }

  /** The rows up to the last that holds anything. */
  public int usedRows() {
    return columns == 0 ? 0 : cells.length / columns;
  }

  public void requireNumbers(String name) {
    if (size == 0) {
      throw InputException.num(name + " has no numbers");
    }
  }

  public Values toValues(String name) {
    requireNumbers(name);
    return Values.of(size == cells.length ? cells : values());
  }

  /** The numbers in their places, with empty text for a skipped cell. */
  public Grid toGrid() {
    return Grid.of(rows, columns, (row, column) -> ResultTables.orBlank(at(row, column)));
  }

  /** Other numbers in the places of these, given by their index among the numbers. */
  public Sample with(IntToDoubleFunction replacement) {
    double[] replaced = cells.clone();
    for (int i = 0, next = 0; i < cells.length; i++) {
      if (!Double.isNaN(cells[i])) {
        replaced[i] = replacement.applyAsDouble(next++);
      }
    }
    return new Sample(rows, columns, replaced, headings, skipped);
  }

  public static void requireSameShape(
      String name, int rows, int columns, String otherName, int otherRows, int otherColumns) {
    if (rows != otherRows || columns != otherColumns) {
      throw InputException.value(
          name
              + " has "
              + shape(rows, columns)
              + ", but "
              + otherName
              + " has "
              + shape(otherRows, otherColumns)
              + "; they must match cell for cell");
    }
  }

  private static String shape(int rows, int columns) {
    return Words.count(rows, "row") + " and " + Words.count(columns, "column");
  }
}
