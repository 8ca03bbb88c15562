package org.midrank.functions.layout;

import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;
import org.midrank.functions.input.SampleReader;

/** Values with their counts, as the sample that they stand for. */
public final class Repetition {
  private Repetition() {}

  /** Each row of values as often as its count. A heading stays, once. */
  public static Grid of(Grid values, Grid counts) {
    Grid upright = Views.upright(values);
    Grid column = Views.column("counts", counts, upright.rows());
    boolean headed =
        column.cell(0, 0) instanceof Cell.Text first
            && NumberText.read(first.value()).kind() != NumberText.Kind.NUMBER
            && Labels.text(first).codePoints().limit(1).anyMatch(Character::isLetter)
            && !MissingMarks.amongNumbers(first.value());
    // A cross table may have nothing in its corner, or there a number that is no value.
    boolean named = headed && upright.cell(0, 0) instanceof Cell.Text;
    return new PickedRows(upright, rows(column, headed ? 1 : 0, named));
  }

  private static int[] rows(Grid counts, int first, boolean withHeading) {
    IntStream.Builder rows = IntStream.builder();
    double total = withHeading ? 1 : 0;
    if (withHeading) {
      rows.add(0);
    }
    for (int row = first; row < counts.rows(); row++) {
      double count = count(counts, row, 0);
      total += count;
      if (total > Grid.SHEET_ROWS) {
        throw InputException.num("the counts add up to more than the 1,048,576 rows of a sheet");
      }
      for (int copy = 0; copy < count; copy++) {
        rows.add(row);
      }
    }
    return rows.build().toArray();
  }

  /**
   * The count in a cell; a blank or a dash is none.
   *
   * @throws InputException for anything but a whole number
   */
  public static double count(Grid counts, int row, int column) {
    Cell cell = Views.sound("counts", counts, row, column);
    String text = Labels.text(cell);
    if (text.matches("[-–—]?")) {
      return 0;
    }
    // No count has three decimals, so a mark before three digits parts the thousands.
    double count =
        cell instanceof Cell.Text ? NumberText.read(text).grouped() : Double.parseDouble(text);
    if (!(count >= 0 && count == Math.rint(count))) {
      throw InputException.num(
          SampleReader.place("counts", counts, row, column)
              + ", "
              + Words.quote(text)
              + ", is no count; enter a whole number, or leave it empty for none");
    }
    return count;
  }
}
