package org.midrank.stats;

/** How a p-value is computed. A test refuses a method that belongs to another. */
public enum PMethod {
  /**
   * {@link #EXACT}. Past the work limit, the test's approximation where the data show it to be
   * good, and otherwise {@link #MONTE_CARLO}.
   */
  AUTO,
  /** Exact, conditional on the ties; two-sided as twice the smaller tail. Never approximates. */
  EXACT,
  /** Rank sum: exact, two-sided as the chance of being at least as far from the null mean. */
  EXACT_DISTANCE,
  /** Binomial and sign: exact, two-sided as the sum of outcomes no likelier than the observed. */
  EXACT_MINLIKE,
  /** The normal approximation, with the variance corrected for ties. */
  NORMAL,
  /** As {@link #NORMAL}, with the continuity correction. */
  NORMAL_CC,
  /** The normal approximation with neither correction. */
  NORMAL_PLAIN,
  /** Kruskal–Wallis and Friedman: the chi-square approximation, corrected for ties. */
  CHI_SQUARE,
  /**
   * Tests with a work limit: the exact p, estimated from up to 200,000 random permutations. It is
   * the same on every machine and in any order of the values, and never 0.
   */
  MONTE_CARLO,
  /** The approximation by Student's t. */
  T
}
