package org.midrank.stats;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The one-sample or paired t-test that a mean is zero; with a known σ, the z-test. */
public final class MeanTest {
  private final Moments moments;
  private final double standardError;
  private final ContinuousDistribution distribution;

  private MeanTest(Moments moments, double standardError, ContinuousDistribution distribution) {
    Require.that(Double.isFinite(standardError), "the values are too large to compute with");
    this.moments = moments;
    this.standardError = standardError;
    this.distribution = distribution;
  }

  /**
   * Sets up the t-test.
   *
   * @param differences at least two values minus the null value, or paired differences
   * @return the test
   * @throws StatisticsException if there is one value, or the values are too large to compute with
   */
  public static MeanTest t(Values differences) {
    int n = differences.size();
    Require.that(n >= 2, "the t-test needs at least 2 values");
    Moments moments = Moments.of(differences);
    return new MeanTest(
        moments, moments.standardDeviation() / Math.sqrt(n), TDistribution.of(n - 1.0));
  }

  /**
   * Sets up the z-test.
   *
   * @param differences values minus the null value, or paired differences
   * @param sigma their known standard deviation, above 0
   * @return the test
   * @throws StatisticsException if sigma is not above 0, or the standard error is not finite
   */
  public static MeanTest z(Values differences, double sigma) {
    Require.that(sigma > 0, "sigma must be above 0");
    return new MeanTest(
        Moments.of(differences), sigma / Math.sqrt(differences.size()), Probabilities.NORMAL);
  }

  /** {@return the mean} */
  public double mean() {
    return moments.mean();
  }

  /** {@return the sample's standard deviation, with divisor n − 1} */
  public double standardDeviation() {
    return moments.standardDeviation();
  }

  /** {@return the standard error of the mean that the test uses} */
  public double standardError() {
    return standardError;
  }

  /** {@return t or z; not finite when the values do not vary} */
  public double statistic() {
    return mean() / standardError;
  }

  /**
   * The p-value; for the t-test, 1 when every difference is zero.
   *
   * @param alternative {@code GREATER}: the mean is above zero
   * @return p, which is exact for normal data
   * @throws StatisticsException if the t-test is given equal values that are not zero
   */
  public PValue pValue(Alternative alternative) {
    if (standardError == 0 && mean() == 0) {
      return PValue.of(1, PMethod.EXACT);
    }
    Require.that(standardError > 0, "the values do not vary, so t is undefined");
    return PValue.of(
        Probabilities.symmetricP(distribution, statistic(), alternative), PMethod.EXACT);
  }

  /**
   * The interval for the mean.
   *
   * @param confidence from 0.5 to below 1
   * @param alternative which ends it has
   * @return the interval
   * @throws StatisticsException if the confidence is out of range, or a bound overflows
   */
  public Interval interval(double confidence, Alternative alternative) {
    Require.confidence(confidence);
    double margin =
        standardError * distribution.inverseSurvivalProbability(alternative.share(1 - confidence));
    Require.that(
        Double.isFinite(Math.abs(mean()) + margin), "the values are too large to compute with");
    return Interval.unranked(
        alternative == Alternative.LESS ? Double.NEGATIVE_INFINITY : mean() - margin,
        alternative == Alternative.GREATER ? Double.POSITIVE_INFINITY : mean() + margin,
        confidence);
  }
}
