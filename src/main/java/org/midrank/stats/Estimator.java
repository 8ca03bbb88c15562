package org.midrank.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/**
 * A distribution-free estimate with its confidence intervals. Both keep zeros and ties, and are
 * order statistics, whose ranks come from the null distribution without ties. Time n log n, memory
 * n: the pairs are never formed.
 */
public final class Estimator {
  private static final int MOST_WALSH_VALUES = 1447;

  private final OrderedValues ordered;
  private final Coverage coverage;
  private final DoubleSupplier estimate;

  private Estimator(OrderedValues ordered, Coverage coverage, DoubleSupplier estimate) {
    this.ordered = ordered;
    this.coverage = coverage;
    this.estimate = estimate;
  }

  /**
   * A quantile, with the interval of the sign test.
   *
   * @param data the sample
   * @param q above 0 and below 1; 0.5 for the median
   * @return the estimator
   * @throws StatisticsException if q is out of range
   */
  public static Estimator quantile(Values data, double q) {
    Require.probability(q, "q");
    return new Estimator(
        OrderedValues.of(data), new Binomial(data.size(), q), () -> data.quantile(q));
  }

  /**
   * The Hodges–Lehmann estimate, the median of the Walsh averages, with Tukey's interval.
   *
   * @param data the sample, or paired differences
   * @return the estimator
   * @throws StatisticsException if there are more than 8,388,608 values
   */
  public static Estimator hodgesLehmann(Values data) {
    OrderedValues averages = OrderedValues.walshAverages(data);
    return new Estimator(
        averages, RankDistribution.signedRank(data.size()).coverage(), averages::median);
  }

  /**
   * The Hodges–Lehmann shift, the median of all differences x − y, with Moses' interval.
   *
   * @param x the first sample
   * @param y the second
   * @return the estimator
   * @throws StatisticsException if a sample has more than 8,388,608 values
   */
  public static Estimator shift(Values x, Values y) {
    OrderedValues differences = OrderedValues.differences(x, y);
    return new Estimator(
        differences, RankDistribution.rankSum(x.size(), y.size()).coverage(), differences::median);
  }

  /**
   * Lists the averages of all pairs, each value with itself included.
   *
   * @param data at most 1,447 values, whose averages just fill a spreadsheet's column
   * @return the n(n + 1)/2 averages, ascending
   * @throws StatisticsException if there are more values
   */
  public static double[] walshAverages(Values data) {
    int n = data.size();
    Require.that(
        n <= MOST_WALSH_VALUES, "a sheet cannot hold the Walsh averages of more than 1,447 values");
    double[] averages = new double[n * (n + 1) / 2];
    for (int i = 0, next = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        averages[next++] = Decimals.between(data.get(i), data.get(j), 0.5);
      }
    }
    Arrays.sort(averages);
    return averages;
  }

  /** {@return the point estimate} */
  public double estimate() {
    return estimate.getAsDouble();
  }

  /**
   * A confidence interval.
   *
   * @param confidence from 0.5 to below 1
   * @param alternative which ends it has
   * @param method {@code EXACT} or {@code NORMAL}; for a quantile also {@code NORMAL_NEAREST},
   *     {@code INTERPOLATED} and, two-sided, {@code SHORTEST}
   * @return the interval; empty when the sample is too small for that confidence
   * @throws StatisticsException if the confidence is out of range, the method does not apply, or an
   *     exact interval is past the work limit
   */
  public Optional<Interval> interval(
      double confidence, Alternative alternative, IntervalMethod method) {
    Require.confidence(confidence);
    double limit = Probabilities.tailLimit(confidence, alternative);
    double z = Probabilities.z(alternative.share(1 - confidence));
    return switch (method) {
      case EXACT -> fromEnds(alternative, side -> side.lowerEnd(limit));
      case NORMAL -> fromEnds(alternative, side -> end(side, Math.floor(normalRank(side, z))));
      case NORMAL_NEAREST -> {
        binomial(method);
        yield fromEnds(alternative, side -> end(side, Math.rint(normalRank(side, z))));
      }
      case SHORTEST -> {
        Require.that(alternative == Alternative.TWO_SIDED, "the shortest interval is two-sided");
        yield QuantileIntervals.shortest(ordered, binomial(method), confidence);
      }
      case INTERPOLATED -> {
        Binomial below = binomial(method);
        yield interval(confidence, alternative, IntervalMethod.EXACT)
            .map(
                exact ->
                    QuantileIntervals.interpolate(ordered, below, exact, confidence, alternative));
      }
      case WILSON, WALD, CLIFF, FISHER -> throw Require.unsuited(method);
    };
  }

  /**
   * The interval between the extremes, which has the highest confidence that the sample allows.
   *
   * @param alternative which ends it has
   * @return the interval
   */
  public Interval widestInterval(Alternative alternative) {
    return fromEnds(alternative, side -> end(side, 1)).orElseThrow();
  }

  private Binomial binomial(IntervalMethod method) {
    if (coverage instanceof Binomial binomial) {
      return binomial;
    }
    throw Require.unsuited(method);
  }

  private static double normalRank(Coverage side, double z) {
    return Decimals.clean(side.moments().mean() - z * Math.sqrt(side.moments().variance()));
  }

  private static Coverage.End end(Coverage side, double rank) {
    return new Coverage.End((long) rank, rank < 1 ? 0 : side.missBelow((long) rank));
  }

  /** The upper end is the lower end of the mirrored distribution. */
  @SuppressWarnings("ReferenceEquality") // A symmetric distribution is its own mirror image.
  private Optional<Interval> fromEnds(
      Alternative alternative, Function<Coverage, Coverage.End> lowerEnd) {
    boolean hasLower = alternative != Alternative.LESS;
    boolean hasUpper = alternative != Alternative.GREATER;
    Coverage.End open = new Coverage.End(1, 0);
    Coverage mirrored = coverage.mirrored();
    Coverage.End lower = hasLower ? lowerEnd.apply(coverage) : open;
    Coverage.End fromTop =
        !hasUpper ? open : hasLower && mirrored == coverage ? lower : lowerEnd.apply(mirrored);
    long upperRank = ordered.count() + 1 - fromTop.rank();
    if (Math.min(lower.rank(), upperRank) < 1
        || Math.max(lower.rank(), upperRank) > ordered.count()) {
      return Optional.empty();
    }
    double[] bounds = ordered.select(lower.rank(), upperRank);
    return Optional.of(
        new Interval(
            hasLower ? bounds[0] : Double.NEGATIVE_INFINITY,
            hasUpper ? bounds[1] : Double.POSITIVE_INFINITY,
            Math.max(0, 1 - (lower.miss() + fromTop.miss())),
            hasLower ? (double) lower.rank() : Double.NaN,
            hasUpper ? (double) upperRank : Double.NaN));
  }
}
