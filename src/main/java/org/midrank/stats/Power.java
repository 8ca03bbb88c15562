package org.midrank.stats;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;

/** Power and sample size at one significance level. Two-sided power counts both tails. */
public final class Power {
  private static final int LARGEST_SIZE = 1_000_000_000;

  private final double alpha;
  private final Alternative alternative;
  private final Calculation calculation;

  private Power(double alpha, Alternative alternative, Calculation calculation) {
    this.alpha = alpha;
    this.alternative = alternative;
    this.calculation = calculation;
  }

  /**
   * Fixes how the test is run.
   *
   * @param alpha the significance level, above 0 and below 1
   * @param alternative the sides that reject
   * @param calculation the exact binomial test and the t-test, or their normal counterparts
   * @return the calculator
   * @throws StatisticsException if alpha is out of range
   */
  public static Power at(double alpha, Alternative alternative, Calculation calculation) {
    Require.probability(alpha, "alpha");
    return new Power(alpha, alternative, calculation);
  }

  /**
   * The power of the binomial test; with {@code p0} 0.5, of the sign test.
   *
   * @param trials from 1 to 1,000,000,000
   * @param p0 the probability of success under the null hypothesis
   * @param p the true probability, from 0 to 1
   * @return the chance of rejecting
   * @throws StatisticsException if an argument is out of its range
   */
  public double ofBinomial(int trials, double p0, double p) {
    requireChance(p);
    NullMoments underNull = BinomialTest.underNull(trials, p0).moments();
    Binomial truth = new Binomial(trials, p);
    if (calculation == Calculation.NORMAL) {
      double reach = criticalZ() * Math.sqrt(underNull.variance());
      double spread = Math.sqrt(truth.moments().variance());
      return tails(
          truth.moments().mean() - underNull.mean(),
          shift -> Probabilities.NORMAL.survivalProbability((reach - shift) / spread));
    }
    CriticalValues region =
        BinomialTest.criticalValues(trials, p0, alpha, alternative, calculation);
    return Math.min(
        1,
        truth.atMost((long) Math.max(-1, region.lower()))
            + truth.atLeast((long) Math.min(trials + 1.0, region.upper())));
  }

  /**
   * The fewest trials that reach a power. Exact power is a sawtooth, so more trials can have less.
   * The exact search stops at 10,000,000 trials, and the normal formula at 1,000,000,000.
   *
   * @param p0 the probability of success under the null hypothesis
   * @param p the true probability, on the side of the alternative
   * @param power above 0 and below 1
   * @return the number of trials
   * @throws StatisticsException if an argument is out of its range, or no size within the limit is
   *     enough
   */
  public int binomialSize(double p0, double p, double power) {
    Require.probability(p0, "p0");
    requireChance(p);
    requireReachable(Decimals.same(p, p0) ? 0 : p - p0, power, alternative);
    if (calculation == Calculation.EXACT) {
      return new BinomialSize(p0, p, alpha, alternative).smallest(power);
    }
    double reach =
        criticalZ() * Math.sqrt(p0 * (1 - p0)) - Probabilities.z(power) * Math.sqrt(p * (1 - p));
    return roundUp(Math.pow(Math.max(0, reach) / (p - p0), 2));
  }

  /**
   * The power of the one-sample or paired t-test or z-test.
   *
   * @param n up to 1,000,000,000 values; at least 2 for the t-test
   * @param effect the true shift, signed, in standard deviations
   * @return the chance of rejecting
   * @throws StatisticsException if n is out of range
   */
  public double ofMean(int n, double effect) {
    Require.between(n, fewestForMean(), LARGEST_SIZE, "n");
    double delta = effect * Math.sqrt(n);
    if (calculation == Calculation.NORMAL) {
      return tails(delta, shift -> Probabilities.NORMAL.survivalProbability(criticalZ() - shift));
    }
    double critical =
        TDistribution.of(n - 1.0).inverseSurvivalProbability(alternative.share(alpha));
    return tails(delta, shift -> NoncentralT.above(critical, n - 1.0, shift));
  }

  /**
   * The smallest sample, up to 1,000,000,000, with which the t-test or z-test reaches a power.
   *
   * @param effect the true shift in standard deviations, on the side of the alternative
   * @param power above 0 and below 1
   * @return the number of values or pairs
   * @throws StatisticsException if the power is out of range, or no size within the limit is enough
   */
  public int meanSize(double effect, double power) {
    requireReachable(effect, power, alternative);
    long guess = (long) Math.pow((criticalZ() - Probabilities.z(power)) / effect, 2);
    return roundUp(
        (double)
            Search.first(
                fewestForMean(),
                LARGEST_SIZE,
                guess,
                n -> Probabilities.widen(ofMean((int) n, effect)) >= power));
  }

  /**
   * The sample size that estimates a proportion within a margin of error, by the Wald interval.
   *
   * @param margin half the interval's width, above 0 and below 1
   * @param confidence from 0.5 to below 1
   * @param p the expected proportion; 0.5 is the cautious choice
   * @return the number of trials, up to 1,000,000,000
   * @throws StatisticsException if an argument is out of its range, or more trials are needed
   */
  public static int proportionSize(double margin, double confidence, double p) {
    Require.probability(margin, "margin");
    Require.confidence(confidence);
    Require.probability(p, "p");
    return roundUp(Math.pow(Probabilities.z((1 - confidence) / 2) / margin, 2) * p * (1 - p));
  }

  private int fewestForMean() {
    return calculation == Calculation.EXACT ? 2 : 1;
  }

  private double criticalZ() {
    return Probabilities.z(alternative.share(alpha));
  }

  /** The lower tail's power is the upper tail's under the opposite shift. */
  private double tails(double shift, DoubleUnaryOperator upperTail) {
    double upper = alternative == Alternative.LESS ? 0 : upperTail.applyAsDouble(shift);
    double lower = alternative == Alternative.GREATER ? 0 : upperTail.applyAsDouble(-shift);
    return Math.max(0, Math.min(1, upper + lower));
  }

  static void requireReachable(double effect, double power, Alternative alternative) {
    Require.probability(power, "power");
    Require.that(effect != 0, "the effect is zero, so no sample is large enough");
    Require.that(
        alternative != (effect > 0 ? Alternative.LESS : Alternative.GREATER),
        "the effect opposes the alternative, so no sample is large enough");
  }

  private static void requireChance(double p) {
    Require.that(p >= 0 && p <= 1, "p must be from 0 to 1");
  }

  private static int roundUp(double size) {
    Require.that(size <= LARGEST_SIZE, "the sample would need more than 1,000,000,000 values");
    return (int) Math.max(1, Math.ceil(size * (1 - Probabilities.TOLERANCE)));
  }
}
