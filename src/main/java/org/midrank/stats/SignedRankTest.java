package org.midrank.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.midrank.exact.ranks.NullDistribution;
import org.midrank.exact.ranks.SignedRankNull;

/** The Wilcoxon signed-rank test, with midranks. Time n log n, memory n. */
public final class SignedRankTest {
  private final Values differences;
  private final Zeros rule;
  private final Ranking ranking;
  private final int zeros;
  private final int ranksSkipped;
  private final long doubledTotal;
  private final long doubledPositive;

  private SignedRankTest(Values differences, Zeros rule) {
    this.differences = differences;
    this.rule = rule;
    double[] ascending = differences.sorted();
    SignTest signs = SignTest.of(differences);
    this.zeros = signs.zeros();
    this.ranksSkipped = rule == Zeros.PRATT ? zeros : 0;
    double[] negative = new double[signs.negatives()];
    Arrays.setAll(negative, i -> -ascending[negative.length - 1 - i]);
    double[] positive =
        Arrays.copyOfRange(
            ascending, negative.length + (rule == Zeros.POSITIVE ? 0 : zeros), ascending.length);
    this.ranking = Ranking.of(positive, negative);
    this.doubledTotal = ranking.size() * (ranking.size() + 1L + 2L * ranksSkipped);
    this.doubledPositive = ranking.doubledSum(positive) + 2L * ranksSkipped * positive.length;
  }

  /**
   * Ranks differences by size, dropping zeros.
   *
   * @param differences values minus the null value, or paired differences
   * @return the test
   */
  public static SignedRankTest of(Values differences) {
    return of(differences, Zeros.DROP);
  }

  /**
   * Ranks differences by size.
   *
   * @param differences values minus the null value, or paired differences
   * @param zeros what to do with differences of zero
   * @return the test
   */
  public static SignedRankTest of(Values differences, Zeros zeros) {
    return new SignedRankTest(differences, zeros);
  }

  /** {@return V, or T⁺: the sum of the ranks of the positive differences} */
  public double positiveSum() {
    return doubledPositive / 2.0;
  }

  /** {@return T⁻, the sum of the ranks of the negative differences} */
  public double negativeSum() {
    return (doubledTotal - doubledPositive) / 2.0;
  }

  /** {@return the rank-biserial correlation, (T⁺ − T⁻) / (T⁺ + T⁻)} */
  public double effect() {
    return (positiveSum() - negativeSum()) / (positiveSum() + negativeSum());
  }

  /**
   * A confidence interval for {@link #effect}, by Fisher's z. For an effect of ±1 the outer limit
   * is ±1, and the inner one is that of the same data with the smallest difference counted half
   * each way.
   *
   * @param confidence from 0.5 to below 1
   * @param alternative which ends it has; an open end is ±1
   * @return the interval; empty if every difference is zero
   * @throws StatisticsException if the confidence is out of range
   */
  public Optional<Interval> effectInterval(double confidence, Alternative alternative) {
    Require.confidence(confidence);
    if (zeros == differences.size()) {
      return Optional.empty();
    }
    double total = doubledTotal / 2.0;
    double lowestRank = ranksSkipped + (ranking.tieSizes()[0] + 1) / 2.0;
    return Optional.of(
        EffectIntervals.fisher(
            effect(), moments(), total, lowestRank / total, confidence, alternative));
  }

  /** {@return how many of the differences in the sums share their rank with another} */
  public int tied() {
    return ranking.tied();
  }

  /** {@return the midrank of each difference, in their order; NaN for a dropped zero} */
  public double[] ranks() {
    IntPredicate summed = i -> differences.get(i) != 0 || rule == Zeros.POSITIVE;
    double[] found =
        ranking.ranksOf(
            IntStream.range(0, differences.size())
                .filter(summed)
                .mapToDouble(i -> Math.abs(differences.get(i)))
                .toArray());
    double rankOfZero = rule == Zeros.PRATT ? (zeros + 1) / 2.0 : Double.NaN;
    double[] ranks = new double[differences.size()];
    for (int i = 0, next = 0; i < ranks.length; i++) {
      ranks[i] = summed.test(i) ? found[next++] + ranksSkipped : rankOfZero;
    }
    return ranks;
  }

  /** {@return the null mean and variance of V} */
  public NullMoments moments() {
    double n = ranking.size();
    double meanRank = ranksSkipped + (n + 1) / 2;
    return new NullMoments(
        doubledTotal / 4.0,
        ranking.sumOfSquares(-ranksSkipped) / 4,
        n * (meanRank * meanRank + (n * n - 1) / 12) / 4);
  }

  /**
   * The standardised V.
   *
   * @param method one of the three normal methods; a continuity correction is the two-sided one
   * @return z
   * @throws StatisticsException for any other method
   */
  public double z(PMethod method) {
    return moments().z(positiveSum(), Alternative.TWO_SIDED, method);
  }

  /**
   * The p-value that the differences are symmetric about zero; 1 when all are zero.
   *
   * @param alternative {@code GREATER}: the differences tend to be positive
   * @param method {@code AUTO}, {@code EXACT}, {@code MONTE_CARLO} or one of the three normal
   *     methods
   * @return p, and the method that ran
   * @throws StatisticsException for any other method, or {@code EXACT} past the work limit
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    boolean allZero = zeros == differences.size();
    if (method == PMethod.MONTE_CARLO) {
      return sampledP(alternative, allZero);
    }
    if (method == PMethod.AUTO || method == PMethod.EXACT) {
      // Past the work limit V is a sum of over 20,000 symmetric terms, so it is as good as normal.
      return WorkLimit.pValue(
          method,
          () -> allZero ? 1 : exactP(alternative),
          () -> pValue(alternative, PMethod.NORMAL_CC));
    }
    PValue p = moments().normalP(positiveSum(), alternative, method);
    return allZero ? PValue.of(1, method) : p;
  }

  /**
   * The exact p-value that another value of V would have, with these sizes and ties.
   *
   * @param statistic any number
   * @param alternative as for {@link #pValue}
   * @return p; NaN if V cannot be so small or so large
   * @throws StatisticsException past the work limit
   */
  public double exactPAt(double statistic, Alternative alternative) {
    return WorkLimit.exactly(
        () ->
            Probabilities.tailsAt(
                SignedRankNull.of(ranking.tieSizes(), ranksSkipped), statistic, alternative));
  }

  /** By symmetry, twice the smaller tail is the chance of a signed sum at least as far from 0. */
  private PValue sampledP(Alternative alternative, boolean allZero) {
    int offset = ranking.size() + 1 + 2 * ranksSkipped;
    int[] doubledRanks = Arrays.stream(ranking.scores()).map(score -> score + offset).toArray();
    LongToDoubleFunction extremity =
        positive -> {
          double signed = (double) (2 * positive - doubledTotal);
          return switch (alternative) {
            case GREATER -> signed;
            case LESS -> -signed;
            case TWO_SIDED -> Math.abs(signed);
          };
        };
    return MonteCarlo.pValue(
        doubledRanks.length,
        allZero ? Double.NEGATIVE_INFINITY : extremity.applyAsDouble(doubledPositive),
        Alternative.GREATER,
        shuffler -> extremity.applyAsDouble(shuffler.tossedSum(doubledRanks)));
  }

  private double exactP(Alternative alternative) {
    NullDistribution exact = SignedRankNull.of(ranking.tieSizes(), ranksSkipped);
    // The distribution is symmetric, so the lower tail serves for both.
    long doubledNegative = doubledTotal - doubledPositive;
    return switch (alternative) {
      case LESS -> exact.atMost(doubledPositive);
      case GREATER -> exact.atMost(doubledNegative);
      case TWO_SIDED ->
          doubledPositive == doubledNegative
              ? 1
              : 2 * exact.atMost(Math.min(doubledPositive, doubledNegative));
    };
  }
}
