package org.midrank.stats;

/** The sign test of a median, and its generalisation to any quantile. Linear time. */
public final class SignTest {
  private final int positives;
  private final int negatives;
  private final int zeros;

  private SignTest(int positives, int negatives, int zeros) {
    this.positives = positives;
    this.negatives = negatives;
    this.zeros = zeros;
  }

  /**
   * Counts signs.
   *
   * @param differences values minus the null value, or paired differences
   * @return the test
   */
  public static SignTest of(Values differences) {
    int positives = 0;
    int negatives = 0;
    for (int i = 0; i < differences.size(); i++) {
      positives += differences.get(i) > 0 ? 1 : 0;
      negatives += differences.get(i) < 0 ? 1 : 0;
    }
    return new SignTest(positives, negatives, differences.size() - positives - negatives);
  }

  /** {@return S, the number of positive differences} */
  public int positives() {
    return positives;
  }

  /** {@return the number of negative differences} */
  public int negatives() {
    return negatives;
  }

  /** {@return the number of differences that are zero} */
  public int zeros() {
    return zeros;
  }

  /** {@return the null mean and variance of S, with zeros dropped} */
  public NullMoments moments() {
    return binomial().moments();
  }

  /**
   * The standardised S, with zeros dropped.
   *
   * @param method one of the three normal methods; a continuity correction is the two-sided one
   * @return z
   * @throws StatisticsException for any other method
   */
  public double z(PMethod method) {
    return binomial().z(method);
  }

  /**
   * The p-value that the median difference is zero, with zeros dropped.
   *
   * @param alternative {@code GREATER}: positive differences are likelier
   * @param method {@code AUTO}, {@code EXACT}, {@code EXACT_MINLIKE} or one of the three normal
   *     methods
   * @return p, and the method that ran
   * @throws StatisticsException for a method that does not apply
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    return binomial().pValue(alternative, method);
  }

  /**
   * The exact p-value that a quantile of the differences is zero. Zeros stay in, and count against
   * the alternative (Conover's quantile test).
   *
   * @param q above 0 and below 1
   * @param alternative {@code GREATER}: the quantile is above zero
   * @return p
   * @throws StatisticsException if q is out of range
   */
  public PValue quantilePValue(double q, Alternative alternative) {
    Require.probability(q, "q");
    Binomial below = new Binomial(positives + negatives + zeros, q);
    // Few values below the null value mean a high quantile, so the tails change places.
    return PValue.of(
        Probabilities.tails(
            alternative,
            true,
            () -> below.atLeast(negatives),
            () -> below.atMost((long) negatives + zeros)),
        PMethod.EXACT);
  }

  private BinomialTest binomial() {
    return new BinomialTest(positives, new Binomial(positives + negatives, 0.5));
  }
}
