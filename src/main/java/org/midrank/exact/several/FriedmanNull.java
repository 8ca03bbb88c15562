package org.midrank.exact.several;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.midrank.exact.WorkLimitException;

/**
 * The exact null distribution of Friedman's Q, given the ties in each row: every order of a row's
 * ranks is equally likely.
 *
 * <p>The cost depends on the sizes, the ties and the observed Q, and on nothing else. These designs
 * were within the work limit throughout a random search for the dearest ties and statistics:
 *
 * <ul>
 *   <li>with any ties, 3 treatments on 250 subjects, 4 on 35, 5 on 10, 6 on 4 or 7 on 3;
 *   <li>without ties, 3 treatments on 300 subjects, 4 on 50, 5 on 15 or 6 on 6;
 *   <li>with yes-or-no responses, 4 treatments on 100 subjects or 6 on 30.
 * </ul>
 *
 * <p>Many larger ones are too, and a subject whose values are all equal is free. An estimate
 * refuses at once what is well past the limit; near it, the counted work runs out after about half
 * a second, in less than 100 MB.
 */
public final class FriedmanNull {
  private static final int MOST_TREATMENTS = 32;
  private static final int MOST_VARYING_ROWS = 2_000;

  /** The estimate ignores pruning, which saves up to about this factor. */
  private static final double ESTIMATE_SLACK = 4;

  /**
   * A row's ranks less the smallest, ascending; their greatest common divisor; and how many
   * distinct orders they have.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
  record Row(long[] scores, long divisor, double orders) {
    long range() {
      return scores[scores.length - 1];
    }
  }

  private FriedmanNull() {}

  /**
   * P(Q ≥ the observed Q), in (0, 1].
   *
   * @param doubledRanks for each subject, twice the midrank of each treatment within that subject
   * @throws WorkLimitException past the work limit
   */
  public static double upperTail(int[][] doubledRanks) {
    int treatments = doubledRanks.length == 0 ? 0 : doubledRanks[0].length;
    if (treatments > MOST_TREATMENTS) {
      throw new WorkLimitException();
    }
    List<int[]> varying = varyingRows(doubledRanks, treatments);
    if (varying.size() < 2) {
      return 1;
    }
    long unit = 0;
    for (int[] ranks : varying) {
      for (int rank : ranks) {
        unit = ArithmeticUtils.gcd(unit, (long) rank - ranks[0]);
      }
    }
    long[] observed = new long[treatments];
    List<Row> rows = new ArrayList<>();
    for (int[] ranks : varying) {
      rows.add(score(ranks, unit, observed));
    }
    // Half ranks multiply the states, so they come late; so do rows with few orders to try.
    rows.sort(
        Comparator.comparingLong((Row row) -> row.divisor() % 2)
            .thenComparingDouble(row -> -row.orders()));
    if (estimatedSteps(rows, treatments) > ESTIMATE_SLACK * StateBudget.STEPS) {
      throw new WorkLimitException();
    }
    return new FriedmanStates(rows, observed).upperTail();
  }

  /** A row that is one tie adds the same to every treatment, and so changes nothing. */
  private static List<int[]> varyingRows(int[][] doubledRanks, int treatments) {
    List<int[]> varying = new ArrayList<>();
    for (int[] ranks : doubledRanks) {
      if (ranks.length != treatments) {
        throw new IllegalArgumentException("every subject needs a rank for every treatment");
      }
      for (int rank : ranks) {
        if (rank != ranks[0]) {
          varying.add(ranks);
          break;
        }
      }
      if (varying.size() > MOST_VARYING_ROWS) {
        throw new WorkLimitException();
      }
    }
    return varying;
  }

  /** Rescales a row's ranks, and adds them to the observed sums. */
  private static Row score(int[] ranks, long unit, long[] observed) {
    int lowest = Arrays.stream(ranks).min().orElseThrow();
    long[] scores = new long[ranks.length];
    long divisor = 0;
    for (int j = 0; j < ranks.length; j++) {
      scores[j] = (ranks[j] - lowest) / unit;
      observed[j] += scores[j];
      divisor = ArithmeticUtils.gcd(divisor, scores[j]);
    }
    Arrays.sort(scores);
    double orders = 1;
    int run = 1;
    for (int j = 1; j < scores.length; j++) {
      run = scores[j] == scores[j - 1] ? run + 1 : 1;
      orders = orders * (j + 1) / run;
    }
    return new Row(scores, divisor, orders);
  }

  /** The states are at most the orders so far, and about the sorted vectors with a given total. */
  private static double estimatedSteps(List<Row> rows, int treatments) {
    double steps = 0;
    double states = 1;
    long range = rows.get(0).range();
    long divisor = rows.get(0).divisor();
    for (Row row : rows.subList(1, rows.size())) {
      steps += states * row.orders() * treatments;
      range += row.range();
      divisor = ArithmeticUtils.gcd(divisor, row.divisor());
      int levels = (int) (range / divisor);
      double sortedVectors = BinomialCoefficientDouble.value(levels + treatments, treatments);
      states = Math.min(states * row.orders(), sortedVectors / (treatments * levels / 2.0 + 1));
    }
    return steps;
  }
}
