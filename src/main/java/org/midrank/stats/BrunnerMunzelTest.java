package org.midrank.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.midrank.exact.Tails;
import org.midrank.exact.ranks.BrunnerNull;

/**
 * The Brunner–Munzel test (2000) that neither of two independent samples tends to be larger. Unlike
 * the rank-sum test, it allows them to differ in spread. Time n log n, memory n.
 */
public final class BrunnerMunzelTest {
  /** Student's t gives a two-sided p of .005 too small, by up to 8 over the smaller size. */
  static final int FEWEST_FOR_T = 100;

  /** Studentising turns the z² − 1 of Edgeworth's series into 2z² + 1. */
  static final double SKEWING = 2.5;

  private final Margin pooled;
  private final Association pairs;
  private final Placements x;
  private final Placements y;

  /**
   * For each value of a sample, the share of the other sample below it, a tie counting half.
   *
   * @param lead their mean, less one half
   * @param variance that of their mean
   */
  private record Placements(int size, double lead, double variance) {
    static Placements of(int[] counts, int[] otherCounts) {
      int size = Arrays.stream(counts).sum();
      int others = Arrays.stream(otherCounts).sum();
      long[] balances = new long[counts.length];
      long total = 0;
      for (int level = 0, below = 0; level < counts.length; below += otherCounts[level++]) {
        balances[level] = 2L * below + otherCounts[level] - others;
        total += counts[level] * balances[level];
      }
      double squares = 0;
      for (int level = 0; level < counts.length; level++) {
        double deviation = (balances[level] * size - total) / (2.0 * size * others);
        squares += counts[level] * deviation * deviation;
      }
      return new Placements(size, total / (2.0 * size * others), squares / (size - 1) / size);
    }
  }

  private BrunnerMunzelTest(Values first, Values second) {
    pooled = Margin.of(second, first);
    pairs = new Association(Margin.ofMembership(second, first), pooled);
    int[] xCounts = new int[pooled.ties.length];
    int[] yCounts = new int[pooled.ties.length];
    for (int i = 0; i < pooled.size(); i++) {
      (i < second.size() ? yCounts : xCounts)[pooled.levels[i]]++;
    }
    x = Placements.of(xCounts, yCounts);
    y = Placements.of(yCounts, xCounts);
  }

  /**
   * Places each sample's values among the other's.
   *
   * @param x the first sample
   * @param y the second
   * @return the test
   * @throws StatisticsException when a sample has only one value
   */
  public static BrunnerMunzelTest of(Values x, Values y) {
    Require.that(
        Math.min(x.size(), y.size()) >= 2,
        "the Brunner–Munzel test needs at least 2 values in each sample");
    return new BrunnerMunzelTest(x, y);
  }

  /** {@return the share of comparisons in which x is larger, a tie counting half} */
  public double superiority() {
    return 0.5 + x.lead;
  }

  /** {@return the statistic; infinite when the samples do not overlap, NaN when nothing varies} */
  public double t() {
    return x.lead / standardError();
  }

  /** {@return Satterthwaite's degrees of freedom; NaN when the statistic is not finite} */
  public double degreesOfFreedom() {
    double variance = x.variance + y.variance;
    return variance
        * variance
        / (x.variance * x.variance / (x.size - 1) + y.variance * y.variance / (y.size - 1));
  }

  private double standardError() {
    return Math.sqrt(x.variance + y.variance);
  }

  /**
   * The p-value; 1 when all values are equal. The exact one is from the statistic's permutation
   * distribution, for at least 14 + 14 values, and for any samples that do not overlap.
   *
   * @param alternative {@code GREATER}: x tends to be larger
   * @param method {@code AUTO}, {@code EXACT}, {@code MONTE_CARLO} or {@code T}
   * @return p, and the method that ran
   * @throws StatisticsException for another method, for {@code EXACT} past the work limit, and for
   *     {@code T} when the samples do not overlap
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    return pairs.pValue(
        alternative,
        method,
        PMethod.T,
        () -> exactP(alternative),
        () -> Math.min(x.size, y.size) >= FEWEST_FOR_T && pairs.isSmooth(SKEWING, steps()),
        () -> approximateP(alternative),
        () -> sampledP(alternative));
  }

  /**
   * The smallest exact p-value that any split of these values into such samples gives.
   *
   * @param alternative as for {@link #pValue}
   * @return p; a test at a lower level cannot reject
   */
  public double smallestP(Alternative alternative) {
    return pairs.smallestP(alternative);
  }

  /**
   * The interval for {@link #superiority} from Student's t, cut at 0 and 1.
   *
   * @param confidence from 0.5 to below 1
   * @param alternative which ends it has; an open end is 0 or 1
   * @return the interval; empty when the statistic is not finite
   * @throws StatisticsException for a confidence out of range
   */
  public Optional<Interval> interval(double confidence, Alternative alternative) {
    Require.confidence(confidence);
    if (!Double.isFinite(t())) {
      return Optional.empty();
    }
    double margin =
        standardError()
            * TDistribution.of(degreesOfFreedom())
                .inverseSurvivalProbability(alternative.share(1 - confidence));
    return Optional.of(
        Interval.unranked(
            alternative == Alternative.LESS ? 0 : Math.max(0, superiority() - margin),
            alternative == Alternative.GREATER ? 1 : Math.min(1, superiority() + margin),
            confidence));
  }

  private double approximateP(Alternative alternative) {
    Require.that(
        Double.isFinite(t()),
        "the samples do not overlap, so the statistic is infinite; use the method auto");
    return Probabilities.symmetricP(TDistribution.of(degreesOfFreedom()), t(), alternative);
  }

  private boolean xIsSmaller() {
    return x.size < y.size;
  }

  /** The levels of the smaller sample, ascending. */
  private int[] smaller() {
    return Arrays.stream(
            pooled.levels, xIsSmaller() ? y.size : 0, xIsSmaller() ? pooled.size() : y.size)
        .sorted()
        .toArray();
  }

  private double exactP(Alternative alternative) {
    int[] levels = smaller();
    Tails tails = new BrunnerNull(pooled.ties, levels.length).tails(levels);
    return Association.p(xIsSmaller() ? tails : tails.mirrored(), alternative);
  }

  private long steps() {
    return 2L * Math.min(x.size, y.size) + Math.abs(x.size - y.size) / Long.SIZE;
  }

  private PValue sampledP(Alternative alternative) {
    int[] levels = smaller();
    BrunnerNull splits = new BrunnerNull(pooled.ties, levels.length);
    int sign = xIsSmaller() ? 1 : -1;
    int[] levelAt = Margin.levelsInOrder(pooled.ties);
    int[] places = IntStream.range(0, pooled.size()).toArray();
    BitSet dealt = new BitSet(places.length);
    return MonteCarlo.pValue(
        steps(),
        sign * splits.order(levels),
        alternative,
        shuffler -> {
          shuffler.deal(places, levels.length);
          dealt.clear();
          for (int i = 0; i < levels.length; i++) {
            dealt.set(places[i]);
          }
          for (int i = 0, place = -1; i < levels.length; i++) {
            place = dealt.nextSetBit(place + 1);
            levels[i] = levelAt[place];
          }
          return sign * splits.order(levels);
        });
  }
}
