package org.midrank.stats;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.midrank.exact.ranks.NullDistribution;
import org.midrank.exact.ranks.RankSumNull;
import org.midrank.exact.ranks.SignedRankNull;

/** The null distribution of V or W without ties: what the printed tables hold. */
public final class RankDistribution {
  private static final int MOST_VALUES = 8 << 20;

  private static final int MOST_REMEMBERED = 1000;

  /** Up to some thousands of values, finding a cutoff takes longer than sorting them. */
  private static final long WIDEST_REMEMBERED = 10_000_000;

  /**
   * The columns of a sheet, and the workbooks of a folder, mostly have one size. The two ends of
   * the support name a distribution.
   */
  private static final Map<String, Optional<NullDistribution.Cutoff>> CUTOFFS =
      new ConcurrentHashMap<>();

  private final NullDistribution exact;
  private final long least;
  private final long most;
  private final NullMoments moments;

  private RankDistribution(NullDistribution exact, long least, long most, double variance) {
    this.exact = exact;
    this.least = least;
    this.most = most;
    this.moments = new NullMoments((least + most) / 2.0, variance, variance);
  }

  /**
   * The distribution of V, the sum of positive ranks.
   *
   * @param n the number of differences, from 1 to 8,388,608
   * @return the distribution
   * @throws StatisticsException if n is out of range
   */
  public static RankDistribution signedRank(int n) {
    Require.between(n, 1, MOST_VALUES, "n");
    return new RankDistribution(
        SignedRankNull.untied(n), 0, n * (n + 1L) / 2, n * (n + 1.0) * (2.0 * n + 1) / 24);
  }

  /**
   * The distribution of W, the rank sum of the first sample.
   *
   * @param n the size of the first sample, from 1 to 8,388,608
   * @param m the size of the second, likewise
   * @return the distribution
   * @throws StatisticsException if n or m is out of range
   */
  public static RankDistribution rankSum(int n, int m) {
    Require.between(n, 1, MOST_VALUES, "n");
    Require.between(m, 1, MOST_VALUES, "m");
    long least = n * (n + 1L) / 2;
    return new RankDistribution(
        RankSumNull.untied(n, m), least, least + (long) n * m, (n + m + 1.0) * n * m / 12);
  }

  /**
   * The lower tail.
   *
   * @param statistic any number
   * @return the probability of that value or less
   * @throws StatisticsException past the work limit
   */
  public double atMost(double statistic) {
    if (statistic < (double) least || statistic >= (double) most) {
      return statistic < (double) least ? 0 : 1;
    }
    return WorkLimit.exactly(() -> exact.atMost(2 * (long) statistic));
  }

  /**
   * One point's probability.
   *
   * @param statistic any number
   * @return the probability of just that value
   * @throws StatisticsException past the work limit
   */
  public double probability(double statistic) {
    boolean possible =
        statistic >= (double) least
            && statistic <= (double) most
            && statistic == Math.rint(statistic);
    return possible ? WorkLimit.exactly(() -> exact.probability(2 * (long) statistic)) : 0;
  }

  /**
   * Where the test rejects.
   *
   * @param alpha the significance level, shared equally between the sides when two-sided
   * @param alternative the sides that reject
   * @param calculation exact, or mean ± z standard deviations, unrounded
   * @return the critical values and the real level
   * @throws StatisticsException if alpha is not above 0 and below 1, or past the work limit
   */
  public CriticalValues criticalValues(
      double alpha, Alternative alternative, Calculation calculation) {
    Require.probability(alpha, "alpha");
    if (calculation == Calculation.NORMAL) {
      return moments.normalCriticalValues((double) least, (double) most, alpha, alternative);
    }
    Optional<NullDistribution.Cutoff> cutoff =
        cutoff(Probabilities.widen(alternative.share(alpha)));
    double lower = cutoff.map(c -> c.doubled() / 2.0).orElse(Double.NEGATIVE_INFINITY);
    double tail = cutoff.map(NullDistribution.Cutoff::tail).orElse(0.0);
    return new CriticalValues(
        alternative == Alternative.GREATER ? Double.NEGATIVE_INFINITY : lower,
        alternative == Alternative.LESS ? Double.POSITIVE_INFINITY : 2 * moments.mean() - lower,
        alternative == Alternative.TWO_SIDED ? 2 * tail : tail);
  }

  /**
   * The statistic minus its least value counts the Walsh averages or differences above the truth.
   */
  Coverage coverage() {
    return new Coverage() {
      @Override
      public NullMoments moments() {
        return new NullMoments((most - least) / 2.0, moments.variance(), moments.variance());
      }

      @Override
      public End lowerEnd(double tailLimit) {
        return cutoff(tailLimit)
            .map(c -> new End(c.doubled() / 2 - least + 1, c.tail()))
            .orElse(new End(0, 0));
      }

      @Override
      public double missBelow(long rank) {
        long statistic = least + rank - 1;
        return WorkLimit.orElse(
            () -> exact.atMost(2 * statistic),
            () -> moments.normalP((double) statistic, Alternative.LESS, PMethod.NORMAL_CC).value());
      }

      @Override
      public Coverage mirrored() {
        return this;
      }
    };
  }

  private Optional<NullDistribution.Cutoff> cutoff(double limit) {
    Supplier<Optional<NullDistribution.Cutoff>> search =
        () -> WorkLimit.exactly(() -> exact.lowerCutoff(limit));
    if (most - least > WIDEST_REMEMBERED) {
      return search.get();
    }
    if (CUTOFFS.size() >= MOST_REMEMBERED) {
      CUTOFFS.clear();
    }
    return CUTOFFS.computeIfAbsent(least + " " + most + " " + limit, key -> search.get());
  }
}
