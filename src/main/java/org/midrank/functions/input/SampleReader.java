package org.midrank.functions.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/** Turns the cells of a range into a {@link Sample}. */
public final class SampleReader {
  /** Eight full columns: bounds the time and memory of any one call. */
  private static final int MOST_CELLS = 8 << 20;

  /** Even blank cells take time to look at. */
  private static final long MOST_BLANK_CELLS = 256L << 20;

  private final String name;
  private final Grid grid;
  private final int columns;
  private final double[] cells;
  private final boolean[] started;
  private final Sample.Heading[] headings;
  private final Set<NumberText.Mark> marksShown = new HashSet<>();
  private boolean anyAmbiguous;

  private SampleReader(String name, Grid grid) {
    this.name = name;
    this.grid = grid;
    this.columns = grid.columns();
    this.cells = new double[usedRows(name, grid) * columns];
    this.started = new boolean[columns];
    this.headings = new Sample.Heading[columns];
    Arrays.fill(headings, Sample.Heading.NONE);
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
    int skipped = 0;
    for (int row = 0, index = 0; index < cells.length; row++) {
      for (int column = 0; column < columns; column++, index++) {
        Cell cell = grid.cell(row, column);
        cells[index] = cell instanceof Cell.Numeric n ? n.value() : readOther(cell, row, column);
        if (Double.isNaN(cells[index])) {
          skipped++;
        } else {
          started[lane(column)] = true;
        }
      }
    }
    if (anyAmbiguous) {
      settleAmbiguous();
    }
    for (Sample.Heading heading : headings) {
      skipped -= heading.rows();
    }
    return new Sample(grid.rows(), columns, cells, List.of(headings), skipped);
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
    if (!started[lane(column)] && Character.isLetter(text.codePointAt(0))) {
      if (canHead(text, column)) {
        headings[column] = new Sample.Heading(text, row + 1);
      }
      return Double.NaN;
    }
    NumberText.Reading reading = NumberText.read(text);
    switch (reading.kind()) {
      case NO_DIGIT -> {}
      case NUMBER -> marksShown.add(reading.mark());
      case AMBIGUOUS -> anyAmbiguous = true;
      case OTHER -> throw refuse(row, column, text, "is not a number");
    }
    return reading.value();
  }

  /** A word that may stand for a missing value is a heading only where there is no other. */
  private boolean canHead(String text, int column) {
    boolean doubtful = MissingMarks.amongNumbers(text) || text.equalsIgnoreCase("x");
    return !doubtful || (headings[column].rows() == 0 && !MissingMarks.isSure(text));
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
              row, column, text.value(), "could be a decimal or thousands; enter it as a number");
        }
        cells[index] = reading.mark() == decimalMark ? reading.value() : reading.grouped();
      }
    }
  }

  private InputException refuse(int row, int column, String text, String cause) {
    return InputException.value(
        place(name, grid, row, column) + ", " + Words.quote(text) + ", " + cause);
  }

  /** Where a cell is, in words. */
  static String place(String name, Grid grid, int row, int column) {
    Optional<String> address = grid.address(row, column);
    if (address.isPresent()) {
      return "cell " + address.get();
    }
    return grid.rows() == 1 || grid.columns() == 1
        ? "the " + Words.ordinal(row + column + 1) + " cell of " + name
        : "the cell in row " + (row + 1) + ", column " + (column + 1) + " of " + name;
  }
}
