package org.midrank.stats;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.midrank.exact.Tails;
import org.midrank.exact.ranks.NullDistribution;
import org.midrank.exact.ranks.RankSumNull;

/** The Wilcoxon rank-sum (Mann–Whitney) test, with midranks. Time n log n, memory n. */
public final class RankSumTest {
  /**
   * The effective size from which the normal approximation is good whatever the ties. It is large
   * because data with two values move W in steps, and skew it.
   */
  static final double APPROXIMABLE = 3000;

  private final Values x;
  private final Values y;
  private final Ranking ranking;
  private final long doubledSum;

  private RankSumTest(Values x, Values y) {
    this.x = x;
    this.y = y;
    this.ranking = Ranking.of(x.sorted(), y.sorted());
    this.doubledSum = ranking.doubledSum(x.sorted());
  }

  /**
   * Ranks two independent samples together.
   *
   * @param x the first sample
   * @param y the second
   * @return the test
   */
  public static RankSumTest of(Values x, Values y) {
    return new RankSumTest(x, y);
  }

  /** {@return W, the sum of the ranks of x} */
  public double rankSum() {
    return doubledSum / 2.0;
  }

  /** {@return U = W − n(n + 1)/2, the pairs in which x is larger, a tie counting half} */
  public double u() {
    return rankSum() - x.size() * (x.size() + 1.0) / 2;
  }

  /** {@return the rank-biserial correlation (Cliff's delta), 2U/(nm) − 1} */
  public double effect() {
    double pairs = (double) x.size() * y.size();
    return (2 * u() - pairs) / pairs;
  }

  /**
   * A confidence interval for {@link #effect}. For an effect of ±1 the outer limit is ±1, and the
   * inner one is that of the same data with the two nearest values tied.
   *
   * @param confidence from 0.5 to below 1
   * @param alternative which ends it has; an open end is ±1
   * @param method {@code CLIFF} or {@code FISHER}
   * @return the interval; for {@code CLIFF}, empty if a sample has one value or all are equal
   * @throws StatisticsException if the confidence is out of range, or for any other method
   */
  public Optional<Interval> effectInterval(
      double confidence, Alternative alternative, IntervalMethod method) {
    Require.confidence(confidence);
    double pairs = (double) x.size() * y.size();
    return switch (method) {
      case CLIFF ->
          EffectIntervals.cliff(
              effect(), ranking.tieSizes(), ranking.countsOf(x.sorted()), confidence, alternative);
      case FISHER ->
          Optional.of(
              EffectIntervals.fisher(
                  effect(), moments(), pairs, 1 / pairs, confidence, alternative));
      default -> throw Require.unsuited(method);
    };
  }

  /** {@return how many values share their rank with another} */
  public int tied() {
    return ranking.tied();
  }

  /** {@return the midranks of the values of x, then of y, in their order} */
  public double[] ranks() {
    double[] pooled = new double[ranking.size()];
    Arrays.setAll(pooled, i -> i < x.size() ? x.get(i) : y.get(i - x.size()));
    return ranking.ranksOf(pooled);
  }

  /** {@return the null mean and variance of W} */
  public NullMoments moments() {
    double total = ranking.size();
    double pairs = (double) x.size() * y.size();
    return new NullMoments(
        doubledMean() / 2.0,
        pairs * ranking.sumOfSquares() / (total * (total - 1)),
        pairs * (total + 1) / 12);
  }

  /**
   * The standardised W.
   *
   * @param method one of the three normal methods; a continuity correction is the two-sided one
   * @return z
   * @throws StatisticsException for any other method
   */
  public double z(PMethod method) {
    return moments().z(rankSum(), Alternative.TWO_SIDED, method);
  }

  /**
   * The p-value that both samples come from one distribution; 1 when all values are equal.
   *
   * @param alternative {@code GREATER}: x tends to be larger
   * @param method any but {@code EXACT_MINLIKE}, {@code CHI_SQUARE} and {@code T}
   * @return p, and the method that ran
   * @throws StatisticsException for a method that does not apply, or an exact one past the work
   *     limit
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    boolean allEqual = ranking.tieSizes().length == 1;
    boolean byDistance = method == PMethod.EXACT_DISTANCE;
    if (byDistance
        || method == PMethod.AUTO
        || method == PMethod.EXACT
        || method == PMethod.MONTE_CARLO) {
      return WorkLimit.pValue(
          method,
          () ->
              allEqual
                  ? 1
                  : byDistance && alternative == Alternative.TWO_SIDED
                      ? distanceP()
                      : exactP(alternative),
          () -> Math.min(x.size(), y.size()) >= APPROXIMABLE * ranking.kurtosis(),
          () -> pValue(alternative, PMethod.NORMAL_CC),
          () -> sampledP(alternative));
    }
    PValue p = moments().normalP(rankSum(), alternative, method);
    return allEqual ? PValue.of(1, method) : p;
  }

  /**
   * The exact p-value that another value of W would have, with these sizes and ties.
   *
   * @param statistic any number
   * @param alternative as for {@link #pValue}
   * @return p; NaN if W cannot be so small or so large
   * @throws StatisticsException past the work limit
   */
  public double exactPAt(double statistic, Alternative alternative) {
    return WorkLimit.exactly(
        () ->
            Probabilities.tailsAt(
                RankSumNull.of(ranking.tieSizes(), x.size()), statistic, alternative));
  }

  /**
   * The smallest {@code EXACT} p-value that any split of these values into such samples gives.
   *
   * @param alternative as for {@link #pValue}
   * @return p; a test at a lower level cannot reject
   */
  public double smallestP(Alternative alternative) {
    Tails extremes = new Tails(chanceOfLowest(x.size()), chanceOfLowest(y.size()));
    return Probabilities.clamp(Association.p(extremes, alternative));
  }

  /** The chance that a sample of this size is the lowest values: it may split one tie. */
  private double chanceOfLowest(int size) {
    int[] ties = ranking.tieSizes();
    int group = 0;
    int left = size;
    while (left > ties[group]) {
      left -= ties[group++];
    }
    return StrictMath.exp(
        LogBinomialCoefficient.value(ties[group], left)
            - LogBinomialCoefficient.value(ranking.size(), size));
  }

  double exactP(Alternative alternative) {
    NullDistribution exact = RankSumNull.of(ranking.tieSizes(), x.size());
    return Probabilities.tails(
        alternative,
        doubledSum < doubledMean(),
        () -> exact.atMost(doubledSum),
        () -> exact.atLeast(doubledSum));
  }

  /** Draws the smaller sample, or of equal ones the lower, so that x and y may change places. */
  private PValue sampledP(Alternative alternative) {
    long excess = doubledSum - doubledMean();
    int sign = x.size() < y.size() || (x.size() == y.size() && excess <= 0) ? 1 : -1;
    Dealing dealing =
        new Dealing(
            ranking, new int[] {Math.min(x.size(), y.size()), Math.max(x.size(), y.size())});
    return MonteCarlo.pValue(
        dealing.steps(),
        (double) excess,
        alternative,
        shuffler -> (double) (sign * dealing.next(shuffler)[0]));
  }

  double distanceP() {
    long distance = Math.abs(doubledSum - doubledMean());
    NullDistribution exact = RankSumNull.of(ranking.tieSizes(), x.size());
    return distance == 0
        ? 1
        : exact.atMost(doubledMean() - distance) + exact.atLeast(doubledMean() + distance);
  }

  private long doubledMean() {
    return x.size() * (ranking.size() + 1L);
  }
}
