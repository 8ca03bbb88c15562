package org.midrank.stats;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** The binomial test of a probability of success, and the interval for that probability. */
public final class BinomialTest {
  private final int successes;
  private final Binomial underNull;

  BinomialTest(int successes, Binomial underNull) {
    this.successes = successes;
    this.underNull = underNull;
  }

  /**
   * Sets up the test.
   *
   * @param successes from 0 to {@code trials}
   * @param trials from 1 to 1,000,000,000
   * @param p0 the probability of success under the null hypothesis, above 0 and below 1
   * @return the test
   * @throws StatisticsException if an argument is out of its range
   */
  public static BinomialTest of(int successes, int trials, double p0) {
    Binomial underNull = underNull(trials, p0);
    Require.between(successes, 0, trials, "successes");
    return new BinomialTest(successes, underNull);
  }

  static Binomial underNull(int trials, double p0) {
    Require.between(trials, 1, Binomial.MOST_TRIALS, "the number of trials");
    Require.probability(p0, "p0");
    return new Binomial(trials, p0);
  }

  /**
   * The critical counts; with {@code p0} 0.5, those of the sign test.
   *
   * @param trials from 1 to 1,000,000,000
   * @param p0 the probability of success under the null hypothesis
   * @param alpha the significance level, shared equally between the sides when two-sided
   * @param alternative the sides that reject
   * @param calculation exact, or mean ± z standard deviations, unrounded
   * @return the critical values and the real level
   * @throws StatisticsException if an argument is out of its range
   */
  public static CriticalValues criticalValues(
      int trials, double p0, double alpha, Alternative alternative, Calculation calculation) {
    Binomial binomial = underNull(trials, p0);
    Require.probability(alpha, "alpha");
    if (calculation == Calculation.NORMAL) {
      return binomial.moments().normalCriticalValues(0, trials, alpha, alternative);
    }
    double limit = Probabilities.widen(alternative.share(alpha));
    long lower = alternative == Alternative.GREATER ? -1 : binomial.lowerCutoff(limit);
    long upper = alternative == Alternative.LESS ? trials + 1L : binomial.upperCutoff(limit);
    return new CriticalValues(
        lower < 0 ? Double.NEGATIVE_INFINITY : (double) lower,
        upper > trials ? Double.POSITIVE_INFINITY : (double) upper,
        binomial.atMost(lower) + binomial.atLeast(upper));
  }

  /** {@return the null mean and variance of the number of successes} */
  public NullMoments moments() {
    return underNull.moments();
  }

  /**
   * The standardised count.
   *
   * @param method one of the three normal methods; a continuity correction is the two-sided one
   * @return z
   * @throws StatisticsException for any other method
   */
  public double z(PMethod method) {
    return moments().z(successes, Alternative.TWO_SIDED, method);
  }

  /**
   * The p-value. The exact one is always within reach.
   *
   * @param alternative {@code GREATER}: the probability is above {@code p0}
   * @param method {@code AUTO}, {@code EXACT}, {@code EXACT_MINLIKE} or one of the three normal
   *     methods
   * @return p, and the method that ran
   * @throws StatisticsException for a method that does not apply
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    PValue p =
        switch (method) {
          case AUTO, EXACT -> PValue.of(tails(alternative), PMethod.EXACT);
          case EXACT_MINLIKE ->
              PValue.of(
                  alternative == Alternative.TWO_SIDED
                      ? underNull.noLikelierThan(successes)
                      : tails(alternative),
                  method);
          default -> moments().normalP(successes, alternative, method);
        };
    return underNull.trials() == 0 ? PValue.of(1, p.method()) : p;
  }

  private double tails(Alternative alternative) {
    return Probabilities.tails(
        alternative,
        successes < moments().mean(),
        () -> underNull.atMost(successes),
        () -> underNull.atLeast(successes));
  }

  /** {@return the share of successes} */
  public double proportion() {
    return (double) successes / underNull.trials();
  }

  /** {@return the estimated standard error of that share} */
  public double standardError() {
    double trials = underNull.trials();
    return Math.sqrt(successes * (trials - successes) / trials) / trials;
  }

  /**
   * The interval for the probability of success, which does not depend on {@code p0}.
   *
   * @param confidence from 0.5 to below 1
   * @param alternative which ends it has; an open end is 0 or 1
   * @param method {@code EXACT} (Clopper–Pearson), {@code WILSON} or {@code WALD}
   * @return the interval
   * @throws StatisticsException if the confidence is out of range, or for any other method
   */
  public Interval interval(double confidence, Alternative alternative, IntervalMethod method) {
    Require.confidence(confidence);
    double tail = alternative.share(1 - confidence);
    double lower = bound(method, tail, -1);
    double upper = bound(method, tail, 1);
    return Interval.unranked(
        alternative == Alternative.LESS ? 0 : lower,
        alternative == Alternative.GREATER ? 1 : upper,
        confidence);
  }

  private double bound(IntervalMethod method, double tail, int side) {
    double trials = underNull.trials();
    double failures = trials - successes;
    double z = side * Probabilities.z(tail);
    boolean atEdge = side < 0 ? successes == 0 : failures == 0;
    double bound =
        switch (method) {
          case EXACT -> atEdge ? 0 : clopperPearson(failures, tail, side);
          case WILSON ->
              (successes + z * z / 2 + z * Math.sqrt(successes * failures / trials + z * z / 4))
                  / (trials + z * z);
          case WALD -> proportion() + z * standardError();
          default -> throw Require.unsuited(method);
        };
    return atEdge ? proportion() : Math.max(0, Math.min(1, bound));
  }

  private double clopperPearson(double failures, double tail, int side) {
    BetaDistribution beta =
        side < 0
            ? BetaDistribution.of(successes, failures + 1)
            : BetaDistribution.of(successes + 1.0, failures);
    double bound =
        side < 0 ? beta.inverseCumulativeProbability(tail) : beta.inverseSurvivalProbability(tail);
    // One Newton step on the binomial's own tail, which stays accurate for many trials.
    Binomial atBound = new Binomial(underNull.trials(), bound);
    double excess = (side < 0 ? atBound.atLeast(successes) : atBound.atMost(successes)) - tail;
    return bound == 0 || bound == 1 ? bound : bound + side * excess / beta.density(bound);
  }
}
