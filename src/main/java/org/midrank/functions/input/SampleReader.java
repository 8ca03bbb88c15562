package org.midrank.functions.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.NumberText;
import org.midrank.cells.Scale;
import org.midrank.cells.Words;

/** Turns the cells of a range into a {@link Sample}. */
public final class SampleReader {
  /** Eight full columns: bounds the time and memory of any one call. */
  private static final int MOST_CELLS = 8 << 20;

  /** Even blank cells take time to look at. */
  private static final long MOST_BLANK_CELLS = 256L << 20;

  private static final int HIGHEST_CODE = 10;

  private final String name;
  private final Grid grid;
  private final int columns;
  private final double[] cells;
  private final SampleText texts;

  /** The index of the first number in each lane; past the end while it has none. */
  private final int[] firstNumbers;

  private final Set<NumberText.Mark> marksShown = new HashSet<>();
  private boolean anyAmbiguous;

  private SampleReader(String name, Grid grid) {
    this.name = name;
    this.grid = grid;
    this.columns = grid.columns();
    this.cells = new double[usedRows(name, grid) * columns];
    this.texts = new SampleText(name, grid);
    this.firstNumbers = new int[columns];
    Arrays.fill(firstNumbers, cells.length);
  }

  public static Sample read(String name, Grid grid) {
    return new SampleReader(name, grid).read();
  }

  /** The rows up to the last that holds anything, so that a whole column costs no memory. */
  public static int usedRows(String name, Grid grid) {
    long columns = grid.columns();
    int rows = grid.rows() * columns > MOST_BLANK_CELLS ? grid.rows() : lastUsedRow(grid) + 1;
    if (rows * columns > MOST_CELLS) {
      throw InputException.num(name + " has more than 8,388,608 cells");
    }
    return rows;
  }

  private static int lastUsedRow(Grid grid) {
    for (int row = grid.rows() - 1; row >= 0; row--) {
      for (int column = 0; column < grid.columns(); column++) {
        if (!(grid.cell(row, column) instanceof Cell.Text text && text.value().isEmpty())) {
          return row;
        }
      }
    }
    return -1;
  }

  private Sample read() {
    for (int row = 0, index = 0; index < cells.length; row++) {
      for (int column = 0; column < columns; column++, index++) {
        Cell cell = grid.cell(row, column);
        cells[index] = cell instanceof Cell.Numeric n ? n.value() : readOther(cell, row, column);
        if (index < firstNumbers[lane(column)] && !Double.isNaN(cells[index])) {
          firstNumbers[lane(column)] = index;
        }
      }
    }
    if (anyAmbiguous) {
      settleAmbiguous();
    }
    List<Sample.Heading> headings = IntStream.range(0, columns).mapToObj(this::heading).toList();
    return new Sample(
        grid.rows(),
        cells,
        headings,
        index -> SampleText.at(grid, index / columns, index % columns),
        texts.skippedWords());
  }

  private Sample.Heading heading(int column) {
    int first = firstNumbers[lane(column)];
    int rowsAbove = Math.floorDiv(first - column + columns - 1, columns);
    return texts.heading(column, rowsAbove, first < cells.length, () -> holdsCodes(first));
  }

  /** Whether a lane, from its first number on, has only small whole numbers. */
  private boolean holdsCodes(int first) {
    return IntStream.iterate(
            first, i -> i < cells.length, i -> i + (grid.rows() == 1 ? 1 : columns))
        .mapToDouble(i -> cells[i])
        .allMatch(x -> Double.isNaN(x) || (x == Math.rint(x) && Math.abs(x) <= HIGHEST_CODE));
  }

  /** A sample in one row has its heading on the left, so its cells count as one column. */
  private int lane(int column) {
    return grid.rows() == 1 ? 0 : column;
  }

  private double readOther(Cell cell, int row, int column) {
    if (cell instanceof Cell.Failure failure) {
      throw InputException.errorIn(place(name, grid, row, column), failure);
    }
    String text = NumberText.trim(((Cell.Text) cell).value());
    if (text.isEmpty()) {
      return Double.NaN;
    }
    boolean started = firstNumbers[lane(column)] < cells.length;
    if (!started && Character.isLetter(text.codePointAt(0))) {
      return Double.NaN;
    }
    NumberText.Reading reading = NumberText.read(text);
    switch (reading.kind()) {
      case NO_DIGIT -> {
        // Above the first number it may be a unit, such as (mg).
        if (started || SampleText.isQuoted(text)) {
          texts.skip(text, row, column);
        }
      }
      case NUMBER -> marksShown.add(reading.mark());
      case AMBIGUOUS -> anyAmbiguous = true;
      case OTHER ->
          throw refuse(
              name,
              grid,
              row,
              column,
              text,
              Scale.isRatingWord(text) ? SampleText.IS_AN_ANSWER : "is not a number");
    }
    return reading.value();
  }

  private void settleAmbiguous() {
    boolean point = marksShown.contains(NumberText.Mark.POINT);
    boolean comma = marksShown.contains(NumberText.Mark.COMMA);
    NumberText.Mark decimalMark = comma ? NumberText.Mark.COMMA : NumberText.Mark.POINT;
    for (int index = 0; index < cells.length; index++) {
      int row = index / columns;
      int column = index % columns;
      if (!Double.isNaN(cells[index]) && grid.cell(row, column) instanceof Cell.Text text) {
        NumberText.Reading reading = NumberText.read(text.value());
        if (reading.kind() != NumberText.Kind.AMBIGUOUS) {
          continue;
        }
        if (point == comma && (point || reading.mark() == NumberText.Mark.COMMA)) {
          throw refuse(
              name,
              grid,
              row,
              column,
              text.value(),
              "could be a decimal or thousands; enter it as a number");
        }
        cells[index] = reading.mark() == decimalMark ? reading.value() : reading.grouped();
      }
    }
  }

  static InputException refuse(
      String name, Grid grid, int row, int column, String text, String cause) {
    return InputException.value(
        place(name, grid, row, column) + ", " + Words.quote(text) + ", " + cause);
  }

  /** Where a cell is, in words. */
  public static String place(String name, Grid grid, int row, int column) {
    Optional<String> address = grid.address(row, column);
    if (address.isPresent()) {
      return "cell " + address.get();
    }
    return grid.rows() == 1 || grid.columns() == 1
        ? "the " + Words.ordinal(row + column + 1) + " cell of " + name
        : "the cell in row " + (row + 1) + ", column " + (column + 1) + " of " + name;
  }
}
