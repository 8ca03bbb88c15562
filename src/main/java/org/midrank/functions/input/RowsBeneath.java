package org.midrank.functions.input;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.SummaryLabel;

/**
 * The rows beneath a table's known cases, which may be further cases or its totals. It sees only
 * what a cell function can be given. Rows count from the last known case, which is row 0.
 */
public final class RowsBeneath {
  /** What a row is. */
  private enum Kind {
    BLANK,
    CASE,
    /** It has one sign of a summary, which a case can have by chance. */
    DOUBTFUL,
    SUMMARY
  }

  /**
   * What became of the rows.
   *
   * @param taken the rows that continue the table, up to the last that has a value
   * @param numbersLeft the numbers in other rows, but for those of summaries
   * @param textsLeft the texts likewise
   */
  public record Count(int taken, int numbersLeft, int textsLeft) {}

  private static final double ROUNDING = 1e-9;

  private final Grid values;
  private final Grid rows;
  private final Grid formulas;
  private final int known;
  private final Kind[] kinds;
  private final Set<String> answers = new HashSet<>();
  private final double[] sums;
  private final int[] sizes;

  /**
   * @param values the columns that are analysed, from the first case down
   * @param rows all the table's columns, from the last known case down to the same row
   * @param formulas in the shape of {@code rows}: 1 for a cell that holds a formula
   */
  public RowsBeneath(Grid values, Grid rows, Grid formulas) {
    if (values.rows() < rows.rows()
        || formulas.rows() != rows.rows()
        || formulas.columns() != rows.columns()) {
      throw InputException.value(
          "rows must end where values ends, and formulas must have the shape of rows");
    }
    this.values = values;
    this.rows = rows;
    this.formulas = formulas;
    known = values.rows() - rows.rows() + 1;
    kinds = new Kind[rows.rows()];
    sums = new double[values.columns()];
    sizes = new int[values.columns()];
    for (int row = 1 - known; row < kinds.length; row++) {
      if (row > 0) {
        kinds[row] = kindOf(row);
      }
      if (row <= 0 || kinds[row] == Kind.CASE) {
        remember(row);
      }
    }
  }

  /** The first row that has a value and could pass for a case; the last row where none does. */
  public int firstLikeACase() {
    return IntStream.range(1, kinds.length)
        .filter(row -> kinds[row] == Kind.CASE && hasValue(row))
        .findFirst()
        .orElse(kinds.length - 1);
  }

  /** Takes cases up to a blank row, a summary, or the row {@code end}. */
  public Count count(int end) {
    int taken = 0;
    for (int row = 1; row < Math.min(end, kinds.length) && kinds[row] == Kind.CASE; row++) {
      taken = hasValue(row) ? row : taken;
    }
    int numbers = 0;
    int texts = 0;
    for (int row = taken + 1; row < kinds.length; row++) {
      for (int column = 0; column < values.columns() && kinds[row] != Kind.SUMMARY; column++) {
        numbers += value(row, column) instanceof Cell.Numeric ? 1 : 0;
        texts += value(row, column) instanceof Cell.Text text && isFilled(text) ? 1 : 0;
      }
    }
    return new Count(taken, numbers, texts);
  }

  private Kind kindOf(int row) {
    boolean filled = false;
    boolean typed = false;
    boolean computed = false;
    boolean newFormula = false;
    boolean labelled = false;
    for (int column = 0; column < rows.columns(); column++) {
      if (isFilled(rows.cell(row, column))) {
        boolean formula = isFormula(row, column);
        filled = true;
        typed |= !formula;
        computed |= formula;
        newFormula |= formula && !isFormula(0, column);
        labelled |= announcesSummary(rows.cell(row, column));
      }
    }
    if (!filled) {
      return Kind.BLANK;
    }
    boolean aggregated = matches(row, false) || (computed && matches(row, true));
    int signs = (labelled ? 1 : 0) + (newFormula || !typed ? 1 : 0) + (aggregated ? 1 : 0);
    return signs == 0 ? Kind.CASE : signs == 1 ? Kind.DOUBTFUL : Kind.SUMMARY;
  }

  /** Average is no summary in a column where it is an answer. */
  private boolean announcesSummary(Cell cell) {
    return cell instanceof Cell.Text text
        && SummaryLabel.of(text.value()).filter(SummaryLabel::sure).isPresent()
        && !answers.contains(Labels.key(cell));
  }

  /** Whether the row has numbers, and each is the sum, or the mean, of the cases above it. */
  private boolean matches(int row, boolean mean) {
    boolean any = false;
    for (int column = 0; column < sums.length; column++) {
      if (value(row, column) instanceof Cell.Numeric number) {
        double expected = mean ? sums[column] / sizes[column] : sums[column];
        if (sizes[column] < 2
            || Math.abs(number.value() - expected) > ROUNDING * Math.abs(expected)) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private void remember(int row) {
    for (int column = 0; column < sums.length; column++) {
      Cell cell = value(row, column);
      if (cell instanceof Cell.Numeric number) {
        sums[column] += number.value();
        sizes[column]++;
      } else {
        answers.add(Labels.key(cell));
      }
    }
  }

  private Cell value(int row, int column) {
    Cell cell = values.cell(known - 1 + row, column);
    if (cell instanceof Cell.Failure failure) {
      throw InputException.errorIn("values", failure);
    }
    return cell;
  }

  private boolean hasValue(int row) {
    return IntStream.range(0, values.columns()).anyMatch(column -> isFilled(value(row, column)));
  }

  private boolean isFormula(int row, int column) {
    return formulas.cell(row, column) instanceof Cell.Numeric flag && flag.value() != 0;
  }

  private static boolean isFilled(Cell cell) {
    return !(cell instanceof Cell.Text text && text.value().isBlank());
  }
}
