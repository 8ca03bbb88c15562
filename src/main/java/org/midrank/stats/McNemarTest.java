package org.midrank.stats;

/**
 * McNemar's test of paired yes-or-no answers. Only the two discordant counts of their 2 × 2 table
 * matter, and under the null hypothesis they split as tosses of a fair coin.
 */
public final class McNemarTest {
  private final int upperRight;
  private final int lowerLeft;

  private McNemarTest(int upperRight, int lowerLeft) {
    this.upperRight = upperRight;
    this.lowerLeft = lowerLeft;
  }

  /**
   * Sets up the test.
   *
   * @param upperRight the pairs whose answers differ in one way
   * @param lowerLeft those whose answers differ in the other
   * @return the test
   * @throws StatisticsException for a negative count, or more than 1,000,000,000 in all
   */
  public static McNemarTest of(int upperRight, int lowerLeft) {
    Require.that(Math.min(upperRight, lowerLeft) >= 0, "a count cannot be negative");
    Require.between(
        (long) upperRight + lowerLeft, 0, Binomial.MOST_TRIALS, "the number of discordant pairs");
    return new McNemarTest(upperRight, lowerLeft);
  }

  /**
   * The standardised upper right count. Its square is McNemar's chi-square.
   *
   * @param method {@code NORMAL}, or {@code NORMAL_CC} for the two-sided continuity correction
   * @return z; NaN without discordant pairs
   * @throws StatisticsException for a method that is not a normal one
   */
  public double z(PMethod method) {
    return coins().z(method);
  }

  /** {@return the null mean and variance of the upper right count} */
  public NullMoments moments() {
    return coins().moments();
  }

  /**
   * The p-value; 1 without discordant pairs. The exact one is always within reach.
   *
   * @param alternative {@code GREATER}: the upper right count tends to be the larger
   * @param method {@code AUTO}, {@code EXACT}, {@code NORMAL} or {@code NORMAL_CC}
   * @return p, and the method that ran
   * @throws StatisticsException for a method that the binomial test does not have
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    return coins().pValue(alternative, method);
  }

  /** {@return the conditional odds ratio: the upper right count over the lower left} */
  public double oddsRatio() {
    return (double) upperRight / lowerLeft;
  }

  /**
   * The exact interval for the odds ratio, from Clopper and Pearson's. It matches the exact test.
   *
   * @param confidence from 0.5 to below 1
   * @param alternative which ends it has; an open end is 0 or +∞
   * @return the interval
   * @throws StatisticsException for a confidence out of range
   */
  public Interval interval(double confidence, Alternative alternative) {
    Require.confidence(confidence);
    if (upperRight + lowerLeft == 0) {
      return Interval.unranked(0, Double.POSITIVE_INFINITY, confidence);
    }
    Interval share = coins().interval(confidence, alternative, IntervalMethod.EXACT);
    return Interval.unranked(
        share.lower() / (1 - share.lower()), share.upper() / (1 - share.upper()), confidence);
  }

  private BinomialTest coins() {
    return new BinomialTest(upperRight, new Binomial(upperRight + lowerLeft, 0.5));
  }
}
