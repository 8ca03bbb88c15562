package org.midrank.stats;

import java.util.function.ToDoubleFunction;

/**
 * P-values from random permutations. The data count as one of them, so p is never 0 and the test
 * keeps its level (Phipson and Smyth 2010).
 */
final class MonteCarlo {
  /** The standard error of a p of .01 is then 2.2% of it, or 3.2% if it is a doubled tail. */
  private static final int MOST_PERMUTATIONS = 200_000;

  /** With fewer, a doubled tail without a hit would not show that p is below .05. */
  private static final int FEWEST_PERMUTATIONS = 200;

  /** The most permutations of 2,000 values. */
  private static final long STEPS = 2_000L * MOST_PERMUTATIONS;

  /** The relative error that an approximation may have, short of the 15% promised. */
  static final double GOOD_ERROR = 0.1;

  private MonteCarlo() {}

  /** Whether permutations that cost so many steps are cut to less than half their number. */
  static boolean isCostly(long steps) {
    return permutations(steps) < MOST_PERMUTATIONS / 2;
  }

  /**
   * The relative error, at a p of .005, up to which an approximation is better than sampling.
   *
   * @param sides 2 for twice a tail
   */
  static double errorToBeat(long steps, int sides) {
    return Math.max(GOOD_ERROR, 1.5 * Math.sqrt(sides / (0.005 * permutations(steps))));
  }

  private static int permutations(long steps) {
    return (int)
        Math.max(FEWEST_PERMUTATIONS, Math.min(MOST_PERMUTATIONS, STEPS / Math.max(1, steps)));
  }

  /**
   * One tail of a statistic, or twice the smaller.
   *
   * @param steps the cost of one permutation, in values moved
   * @param permuted draws a permutation and gives its statistic. What it permutes must start in an
   *     order, such as ascending, that owes nothing to the order of the user's rows
   */
  static PValue pValue(
      long steps, double observed, Alternative alternative, ToDoubleFunction<Shuffler> permuted) {
    int permutations = permutations(steps);
    double slack = Double.isFinite(observed) ? Probabilities.TOLERANCE * Math.abs(observed) : 0;
    Shuffler shuffler = new Shuffler();
    int atMost = 0;
    int atLeast = 0;
    for (int i = 0; i < permutations; i++) {
      double statistic = permuted.applyAsDouble(shuffler);
      atMost += statistic <= observed + slack ? 1 : 0;
      atLeast += statistic >= observed - slack ? 1 : 0;
    }
    int hits =
        switch (alternative) {
          case LESS -> atMost;
          case GREATER -> atLeast;
          case TWO_SIDED -> Math.min(atMost, atLeast);
        };
    double tail = (hits + 1.0) / (permutations + 1.0);
    int sides = alternative == Alternative.TWO_SIDED ? 2 : 1;
    return new PValue(
        Math.min(1, sides * tail),
        PMethod.MONTE_CARLO,
        permutations,
        sides * Math.sqrt(tail * (1 - tail) / permutations),
        hits == 0);
  }
}
