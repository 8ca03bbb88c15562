package org.midrank.functions.report;

import java.util.List;
import java.util.Optional;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.input.SkippedWords;

/**
 * Everything that a {@code .REPORT} function knows, for the result sheets and the summary.
 *
 * @param rows the rows of the function's table: the same labels, in the same order, whatever the
 *     data. The first is {@link #FINDING}
 * @param method the option word of the method that ran, such as {@code exact}; or empty
 * @param failure why there is no result; the finding then says the same
 * @param warnings every sentence of the {@link Role#WARNINGS} row, the cautions first
 * @param cautions those on the data or the design, rather than the method; ordinary data have none
 */
public record Report(
    List<Row> rows,
    String method,
    Optional<Cell.Failure> failure,
    List<String> warnings,
    List<String> cautions) {
  /** The label of the first row: the finding in one plain sentence, or what is wrong. */
  public static final String FINDING = "Finding";

  /** The value of a limit at the open end of an interval. */
  public static final Cell UNBOUNDED = Cell.of("unbounded");

  /** The value of the {@link Role#WARNINGS} row when there are none. */
  public static final String NO_WARNINGS = "None.";

  /** The value of the {@link Role#DECISION} row when the test rejects. */
  public static final String REJECT = "Reject the null hypothesis.";

  /** How a row's number is best shown. */
  public enum Format {
    TEXT,
    /** A count or a rank sum: whole, or a half. */
    COUNT,
    /** In the units of the data. */
    MEASURE,
    /** A z, a t, a variance or an effect size. */
    STATISTIC,
    /** A p-value, which may be tiny. */
    PROBABILITY,
    /** A confidence, shown as a percentage. */
    LEVEL
  }

  /** The part of the report that a row belongs to, so that a sheet can group rows. */
  public enum Topic {
    FINDING("Finding"),
    QUESTION("Question"),
    DATA("Data"),
    /** Lists in one cell what a {@code .GROUPS} function gives as a table. */
    GROUPS("Groups"),
    TEST("Test"),
    ESTIMATE("Estimate"),
    /** Lists in one cell what a {@code .PAIRS} function gives as a table. */
    PAIRS("Pairs"),
    NOTES("Notes"),
    /** Follows the notes, since the rows before it keep their places. */
    FURTHER("Further figures");

    private final String title;

    Topic(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** The rows that other code picks out. A report has each role once at most. */
  public enum Role {
    NONE,
    FINDING,
    TEST,
    NULL_HYPOTHESIS,
    N,
    /** How many groups or treatments there are. */
    GROUPS,
    TIED,
    /** Of one sample, or of the paired differences. */
    MEDIAN,
    LOWER_QUARTILE,
    UPPER_QUARTILE,
    /** Of the first of two samples. */
    X_NAME,
    X_N,
    X_MEDIAN,
    X_LOWER_QUARTILE,
    X_UPPER_QUARTILE,
    Y_NAME,
    Y_N,
    Y_MEDIAN,
    Y_LOWER_QUARTILE,
    Y_UPPER_QUARTILE,
    /** The binomial test's successes are its {@link #STATISTIC}. */
    FAILURES,
    STATISTIC,
    DEGREES_OF_FREEDOM,
    P,
    METHOD,
    PERMUTATIONS,
    /** The standard error of a p from random permutations. */
    P_ERROR,
    ALPHA,
    DECISION,
    ESTIMATE,
    LOWER,
    UPPER,
    LEVEL,
    LOWER_RANK,
    UPPER_RANK,
    EFFECT,
    EFFECT_LOWER,
    EFFECT_UPPER,
    WARNINGS,
    APA
  }

  /** One row. Its value is never an error: one that does not apply is text, or empty. */
  public record Row(Topic topic, String label, Cell value, Format format, Role role) {}

  /** The number in the row with that role; NaN where the test has none, or the input was bad. */
  public double number(Role role) {
    for (Row row : rows) {
      if (row.role() == role && row.value() instanceof Cell.Numeric number) {
        return number.value();
      }
    }
    return Double.NaN;
  }

  /** The cautions for a caller that names skipped words itself. */
  public List<String> designCautions() {
    return cautions.stream().filter(caution -> !SkippedWords.wrote(caution)).toList();
  }

  public String finding() {
    return ((Cell.Text) rows.get(0).value()).value();
  }

  /** The two-column table that the function returns. */
  public Grid table() {
    return Grid.of(
        rows.size(),
        2,
        (row, column) -> column == 0 ? Cell.of(rows.get(row).label()) : rows.get(row).value());
  }
}
