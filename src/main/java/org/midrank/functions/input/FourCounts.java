package org.midrank.functions.input;

import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.stats.Values;

/**
 * A 2 × 2 table: a and b in the first row, c and d in the second.
 *
 * @param rows the headings of the rows; none when the table has no headings
 * @param columns likewise
 */
public record FourCounts(int a, int b, int c, int d, List<Cell> rows, List<Cell> columns) {
  public static final Parameter TABLE =
      Parameter.required(
          "table",
          "Four counts in two rows and two columns; or with a row and a column of headings too, as SAMPLE.CROSS gives.");

  private static final int MOST = 1_000_000_000;

  public static FourCounts read(Arguments arguments) {
    Grid table =
        arguments.isRange(TABLE) ? arguments.value(TABLE).asGrid() : arguments.cell(TABLE).asGrid();
    int size = table.rows();
    if (size != table.columns() || size < 2 || size > 3) {
      throw InputException.value(
          "table has "
              + Words.count(size, "row")
              + " and "
              + Words.count(table.columns(), "column")
              + ", but must be 2 × 2, or 3 × 3 with headings; to count two columns of labels, each"
              + " with two different ones, use SAMPLE.CROSS");
    }
    if (size == 3 && isNumber(table.cell(0, 0))) {
      throw InputException.value(
          "table has 3 × 3 cells and no headings, since its corner is a number; give the four"
              + " counts without totals");
    }
    int first = size - 2;
    return new FourCounts(
        count(table, first, first),
        count(table, first, first + 1),
        count(table, first + 1, first),
        count(table, first + 1, first + 1),
        size == 2 ? List.of() : headings("rows", table.cell(1, 0), table.cell(2, 0)),
        size == 2 ? List.of() : headings("columns", table.cell(0, 1), table.cell(0, 2)));
  }

  /** For paired answers, whose disagreements must be in b and c. */
  public static FourCounts readPaired(Arguments arguments) {
    FourCounts table = read(arguments);
    for (int i = 0; i < table.rows.size(); i++) {
      if (Labels.key(table.rows.get(i)).equals(Labels.key(table.columns.get(1 - i)))) {
        throw InputException.value(
            Words.quote(Labels.text(table.rows.get(i)))
                + " heads the "
                + Words.ordinal(i + 1)
                + " row of table but the "
                + Words.ordinal(2 - i)
                + " column; put the answers in the same order on both");
      }
    }
    return table;
  }

  public long total() {
    return (long) a + b + c + d;
  }

  private static boolean isNumber(Cell cell) {
    return cell instanceof Cell.Numeric || Labels.text(cell).matches("[0-9]{1,15}");
  }

  private static int count(Grid table, int row, int column) {
    String place = SampleReader.place("table", table, row, column);
    Cell cell = table.cell(row, column);
    if (cell instanceof Cell.Failure failure) {
      throw InputException.errorIn(place, failure);
    }
    String text = Labels.text(cell);
    if (!isNumber(cell)) {
      throw InputException.value(
          place
              + " is "
              + (text.isEmpty() ? "empty" : Words.quote(text))
              + ", but must be a count");
    }
    // A count that a formula made, such as 0.07 × 100, may be off by a rounding error.
    double count = Values.of(Double.parseDouble(text)).get(0);
    if (count < 0 || count > MOST || count != Math.rint(count)) {
      throw InputException.num(
          place + " is " + text + ", but must be a whole number from 0 to 1,000,000,000");
    }
    return (int) count;
  }

  private static List<Cell> headings(String what, Cell first, Cell second) {
    String key = Labels.key(first);
    String otherKey = Labels.key(second);
    if (key.isEmpty() || otherKey.isEmpty() || key.equals(otherKey)) {
      throw InputException.value(
          "the " + what + " of table need two different headings; or give the four counts alone");
    }
    return List.of(first, second);
  }
}
