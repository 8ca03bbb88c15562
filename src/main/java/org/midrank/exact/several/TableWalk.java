package org.midrank.exact.several;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.numbers.combinatorics.LogFactorial;
import org.midrank.exact.WorkLimitException;

/**
 * The distribution of a statistic over all tables with given margins, which is its distribution
 * over all pairings of two tied variables. Rows are filled in order. A state is how much of each
 * column is used, and holds the {@link Masses} of the statistic so far.
 */
final class TableWalk {
  /** What one item of a cell adds to the statistic. */
  @FunctionalInterface
  interface Score {
    /**
     * Scores an item.
     *
     * @param balance the items of earlier rows in earlier columns, less those in later columns
     */
    long of(int row, int column, int balance);
  }

  /** Past this, the logarithms of the factorials are too coarse. */
  private static final int MOST_ITEMS = 20_000;

  /** Designs with more states than this in one row never end within the work limit. */
  private static final double MOST_STATES = 100_000;

  private static final double STEPS_PER_CELL = 2;
  private static final double STEPS_PER_LOOKUP = 15;
  private static final int CHANCES_PER_STATE = 16;

  private final int[] rows;
  private final int[] columns;
  private final Score score;
  private final StateBudget budget;
  private final double[] logFactorials;

  /** A state's key counts the used items of each column in this unit. */
  private final long[] strides;

  // The state being expanded: each column's unused items, those after it, and an item's score.
  private final int[] free;
  private final int[] freeAfter;
  private final long[] scores;
  private Masses source = Masses.zero();

  /** In order of arrival, so that totals round the same way on every machine. */
  private Map<Long, Masses> next = new LinkedHashMap<>();

  private long held;

  private TableWalk(int[] rows, int[] columns, Score score, StateBudget budget) {
    this.rows = rows;
    this.columns = columns;
    this.score = score;
    this.budget = budget;
    int items = Arrays.stream(columns).sum();
    if (items > MOST_ITEMS || states(columns) > MOST_STATES) {
      throw new WorkLimitException();
    }
    logFactorials = new double[items + 1];
    Arrays.setAll(logFactorials, LogFactorial.create()::value);
    strides = new long[columns.length];
    for (int column = 0; column < columns.length; column++) {
      strides[column] = column == 0 ? 1 : strides[column - 1] * (columns[column - 1] + 1);
    }
    free = new int[columns.length];
    freeAfter = new int[columns.length];
    scores = new long[columns.length];
  }

  static Masses masses(int[] rows, int[] columns, Score score, StateBudget budget) {
    return new TableWalk(rows, columns, score, budget).walk();
  }

  /** A bound on the states after any one row: the other columns imply the largest. */
  static double states(int[] columns) {
    double states = 1.0 / (Arrays.stream(columns).max().orElseThrow() + 1);
    for (int size : columns) {
      states *= size + 1;
    }
    return states;
  }

  private Masses walk() {
    next.put(0L, Masses.zero());
    int left = logFactorials.length - 1;
    for (int row = 0; row < rows.length; left -= rows[row++]) {
      Map<Long, Masses> states = next;
      next = new LinkedHashMap<>();
      held = 0;
      for (Map.Entry<Long, Masses> state : states.entrySet()) {
        source = state.getValue();
        unpack(state.getKey(), row, left);
        fill(0, rows[row], state.getKey(), 0, -logChoose(left, rows[row]));
      }
    }
    return next.values().iterator().next();
  }

  private void unpack(long key, int row, int left) {
    budget.spend(STEPS_PER_CELL * columns.length);
    int balance = left - (logFactorials.length - 1);
    int after = left;
    for (int column = 0; column < columns.length; column++) {
      int used = (int) (key / strides[column] % (columns[column] + 1));
      free[column] = columns[column] - used;
      after -= free[column];
      freeAfter[column] = after;
      scores[column] = score.of(row, column, balance + used);
      balance += 2 * used;
    }
  }

  /** Deals the rest of a row to the columns from this one on, in every way. */
  private void fill(int column, int rest, long key, long sum, double logChance) {
    if (rest == 0) {
      budget.spend(STEPS_PER_LOOKUP);
      Masses target = next.computeIfAbsent(key, unseen -> new Masses());
      held += target.length() == 0 ? CHANCES_PER_STATE : -target.length();
      target.add(source, sum, StrictMath.exp(logChance), budget);
      held += target.length();
      Masses.requireRoomFor(held);
      return;
    }
    budget.spend(STEPS_PER_CELL);
    int most = Math.min(rest, free[column]);
    for (int count = Math.max(0, rest - freeAfter[column]); count <= most; count++) {
      fill(
          column + 1,
          rest - count,
          key + count * strides[column],
          sum + count * scores[column],
          logChance + logChoose(free[column], count));
    }
  }

  private double logChoose(int n, int k) {
    return logFactorials[n] - logFactorials[n - k] - logFactorials[k];
  }
}
