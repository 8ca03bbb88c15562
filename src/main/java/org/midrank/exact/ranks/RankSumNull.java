package org.midrank.exact.ranks;

import org.jspecify.annotations.Nullable;

/** The null distribution of the rank sum of one of two samples, given the ties. */
public final class RankSumNull extends RankNull {
  private final int @Nullable [] tieSizes;
  private final int n;
  private final int m;

  private RankSumNull(int @Nullable [] tieSizes, int n, int m) {
    super(
        lowest(tieSizes, n), highest(tieSizes, n, m), tieSizes == null || tieSizes.length == n + m);
    this.tieSizes = tieSizes;
    this.n = n;
    this.m = m;
  }

  /**
   * The distribution for the given ties.
   *
   * @param tieSizes the sizes of the tie groups of the pooled values, ascending; not copied
   * @param n the size of the sample whose ranks are summed
   */
  public static RankSumNull of(int[] tieSizes, int n) {
    int pooled = 0;
    for (int size : tieSizes) {
      pooled += size;
    }
    return new RankSumNull(tieSizes, n, pooled - n);
  }

  /** The distribution for {@code n} values ranked with {@code m} others, all distinct. */
  public static RankSumNull untied(int n, int m) {
    return new RankSumNull(null, n, m);
  }

  /** The doubled rank sum of the {@code count} lowest values. */
  private static long lowest(int @Nullable [] tieSizes, int count) {
    if (tieSizes == null || count == 0) {
      return count * (count + 1L);
    }
    long before = 0;
    int g = 0;
    while (before + tieSizes[g] < count) {
      before += tieSizes[g++];
    }
    return before * (before + 1) + (count - before) * (2 * before + tieSizes[g] + 1);
  }

  private static long highest(int @Nullable [] tieSizes, int n, int m) {
    long pooled = (long) n + m;
    return pooled * (pooled + 1) - lowest(tieSizes, m);
  }

  @Override
  double nearEnd(boolean upper, long distance) {
    return isUntied() && UntiedCounts.suits(n, m, distance / 2)
        ? UntiedCounts.atMost(n, m, distance / 2)
        : super.nearEnd(upper, distance);
  }

  @Override
  double untiedMass(long excess) {
    return UntiedCounts.suits(n, m, excess)
        ? UntiedCounts.exactly(n, m, excess)
        : super.untiedMass(excess);
  }

  @Override
  Urn urn() {
    return new Urn(
        TieGroups.ranked(tieSizes == null ? singles((long) n + m) : tieSizes, 0, true), n);
  }

  @Override
  double outcomes() {
    double ways = UntiedCounts.samples(n, m);
    return ways < 0x1p53 ? ways : Double.POSITIVE_INFINITY;
  }

  @Override
  double untiedVariance() {
    return (double) n * m * (n + 1.0 + m) / 12;
  }

  @Override
  double untiedKurtosis() {
    double pooled = (double) n + m;
    return -(pooled * (pooled + 1) - (double) n * m) / (10 * untiedVariance());
  }
}
