package org.midrank.stats;

/** Kendall's rank correlation, tau-b, and its test. Time n log n, memory n. */
public final class KendallTest {
  private final Concordance concordance;

  private KendallTest(Concordance concordance) {
    this.concordance = concordance;
  }

  /**
   * Compares each pair of values with each other pair.
   *
   * @param x the first value of each pair
   * @param y the second
   * @return the test
   * @throws StatisticsException when the sizes differ
   */
  public static KendallTest of(Values x, Values y) {
    return new KendallTest(new Concordance(Margin.of(x), Margin.of(y)));
  }

  /** {@return S, the concordant comparisons less the discordant ones} */
  long s() {
    return concordance.s;
  }

  /** {@return tau-b, which allows for ties; NaN when a variable is constant} */
  public double tau() {
    Association pairs = concordance.pairs;
    return s() / Math.sqrt((double) pairs.rows.untiedPairs() * pairs.columns.untiedPairs());
  }

  /** {@return S over its standard deviation given the ties, with no continuity correction} */
  public double z() {
    return concordance.z();
  }

  /**
   * The p-value that x and y are independent; 1 when either is constant. It is exact for 100,000
   * pairs when at most one variable has ties, and otherwise for at least 16.
   *
   * @param alternative {@code GREATER}: x and y rise together
   * @param method {@code AUTO}, {@code EXACT}, {@code MONTE_CARLO} or {@code NORMAL}
   * @return p, and the method that ran
   * @throws StatisticsException for another method, and for {@code EXACT} past the work limit
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    return concordance.pValue(alternative, method);
  }

  /**
   * The smallest exact p-value that any pairing of these values gives.
   *
   * @param alternative as for {@link #pValue}
   * @return p; a test at a lower level cannot reject
   */
  public double smallestP(Alternative alternative) {
    return concordance.pairs.smallestP(alternative);
  }
}
