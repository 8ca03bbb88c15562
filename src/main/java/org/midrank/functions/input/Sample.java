package org.midrank.functions.input;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Scale;
import org.midrank.cells.Value;
import org.midrank.cells.Words;
import org.midrank.stats.Values;

/** The numbers in a range, each in its place, under the rules for blanks, headings and text. */
public final class Sample {
  /**
   * A column's heading, and how many rows it and the titles above it take.
   *
   * @param doubtful it may as well be a missing first value, as {@code absent} may
   */
  record Heading(String text, int rows, boolean doubtful) {
    static final Heading NONE = new Heading("", 0, false);
  }

  private static final int CELLS_SEARCHED_FOR_ANSWERS = 1000;

  private final int rows;
  private final int columns;
  private final double[] cells;
  private final List<Heading> headings;
  private final IntFunction<String> texts;
  private final SkippedWords words;
  private final int size;

  /** A doubtful heading counts only beside a sure one: Absent beside Present. */
  private final boolean headed;

  /**
   * @param cells row by row, up to the last row that holds anything; NaN where there is no number
   * @param texts the text of such a cell, by its index
   */
  Sample(
      int rows,
      double[] cells,
      List<Heading> headings,
      IntFunction<String> texts,
      SkippedWords words) {
    this.rows = rows;
    this.columns = headings.size();
    this.cells = cells;
    this.headings = headings;
    this.texts = texts;
    this.words = words;
    this.headed = headings.stream().anyMatch(heading -> heading.rows > 0 && !heading.doubtful);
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

  /**
   * The rows that have a number in each of those columns.
   *
   * @throws InputException if there is none
   */
  public int[] completeRows(int[] columns) {
    int[] rows = IntStream.range(0, usedRows()).filter(row -> isComplete(row, columns)).toArray();
    if (rows.length == 0) {
      throw InputException.num("no row of data is complete");
    }
    return rows;
  }

  private boolean isComplete(int row, int[] columns) {
    for (int column : columns) {
      if (Double.isNaN(at(row, column))) {
        return false;
      }
    }
    return true;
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
    return cells.length - size - IntStream.range(0, columns).map(this::headingRows).sum();
  }

  public SkippedWords skippedWords() {
    return words;
  }

  /** One sentence where columns under different headings are taken as one sample, else none. */
  public List<String> poolingCautions() {
    List<String> named =
        IntStream.range(0, columns)
            .filter(column -> !heading(column).isEmpty() && column(column).findAny().isPresent())
            .mapToObj(column -> Words.quote(heading(column)))
            .distinct()
            .toList();
    return named.size() < 2
        ? List.of()
        : List.of(
            (named.size() > 2
                    ? named.size()
                        + " columns, from "
                        + named.get(0)
                        + " to "
                        + named.get(named.size() - 1)
                        + ", were"
                    : "The columns " + Words.list(named, "and") + " were")
                + " pooled into one sample; to compare columns, give each as a sample of its own.");
  }

  /** This sample where it is compared with another, whose heading may settle a doubt. */
  public Sample beside(Sample other) {
    return headed || !other.headed || headings.stream().noneMatch(Heading::doubtful)
        ? this
        : new Sample(
            rows,
            cells,
            headings.stream().map(h -> new Heading(h.text, h.rows, false)).toList(),
            texts,
            words);
  }

  /** The heading above a column's first value, or empty text. */
  public String heading(int column) {
    return headed ? headings.get(column).text() : "";
  }

  /** The heading of a sample that is one column or one row, or empty text. */
  public String heading() {
    return columns == 1 || rows == 1 ? heading(0) : "";
  }

  int headingRows(int column) {
    return headed ? headings.get(column).rows() : 0;
  }

  /** The rows up to the last that holds anything. */
  public int usedRows() {
    return columns == 0 ? 0 : cells.length / columns;
  }

  public void requireNumbers(String name) {
    if (size == 0) {
      boolean rated =
          IntStream.range(0, Math.min(cells.length, CELLS_SEARCHED_FOR_ANSWERS))
              .skip(rows == 1 ? 1 : columns)
              .mapToObj(texts)
              .anyMatch(Scale::isRatingWord);
      throw InputException.num(
          name + " has no numbers" + (rated ? "; " + SampleText.CODE_THEM : ""));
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

  /**
   * A cell for another function to read: its number, or the mark or word that was skipped, so that
   * a report can still count and name it. A heading is blank.
   */
  public Cell passedOn(int row, int column) {
    int index = row * columns + column;
    return Double.isNaN(at(row, column))
        ? Cell.of(row < usedRows() ? SampleText.passedOn(skippedText(index)) : "")
        : Cell.of(cells[index]);
  }

  /**
   * Some cells, {@linkplain #passedOn passed on} in a new shape. A mark for missing stays only
   * after the last number, where a blank would pass for the end of the range.
   *
   * @param places the index of the cell for each place, row by row; further places are blank
   */
  public Grid passedOn(int[] places, int newRows, int newColumns) {
    int end = places.length;
    while (end > 0 && Double.isNaN(at(places[end - 1]))) {
      end--;
    }
    int afterNumbers = end;
    return Grid.of(
        newRows,
        newColumns,
        (row, column) -> {
          long place = (long) row * newColumns + column;
          if (place >= places.length) {
            return Cell.empty();
          }
          int index = places[(int) place];
          Cell cell = passedOn(index / columns, index % columns);
          return place < afterNumbers
                  && cell instanceof Cell.Text text
                  && SampleText.isMark(text.value())
              ? Cell.empty()
              : cell;
        });
  }

  /** The text that stands in place of a number; empty for a blank, a heading or a number. */
  String skippedText(int index) {
    return index < cells.length
            && Double.isNaN(cells[index])
            && index / columns >= headingRows(index % columns)
        ? texts.apply(index)
        : "";
  }

  /** Other numbers in the places of these, given by their index among the numbers. */
  public Sample with(IntToDoubleFunction replacement) {
    double[] replaced = cells.clone();
    for (int i = 0, next = 0; i < cells.length; i++) {
      if (!Double.isNaN(cells[i])) {
        replaced[i] = replacement.applyAsDouble(next++);
      }
    }
    return new Sample(rows, replaced, headings, texts, words);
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
