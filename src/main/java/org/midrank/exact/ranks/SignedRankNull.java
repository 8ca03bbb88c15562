package org.midrank.exact.ranks;

import org.jspecify.annotations.Nullable;

/** The null distribution of the sum of positive ranks, given the ties. */
public final class SignedRankNull extends RankNull {
  private final int @Nullable [] tieSizes;
  private final int n;
  private final int ranksSkipped;

  private SignedRankNull(int @Nullable [] tieSizes, int n, int ranksSkipped) {
    super(
        0,
        n * (n + 1L + 2L * ranksSkipped),
        ranksSkipped == 0 && (tieSizes == null || tieSizes.length == n));
    this.tieSizes = tieSizes;
    this.n = n;
    this.ranksSkipped = ranksSkipped;
  }

  /**
   * The distribution for the given ties and zeros.
   *
   * @param tieSizes the sizes of the tie groups, by ascending absolute difference; not copied
   * @param ranksSkipped how many of the lowest ranks went to zeros (Pratt's rule)
   */
  public static SignedRankNull of(int[] tieSizes, int ranksSkipped) {
    int n = 0;
    for (int size : tieSizes) {
      n += size;
    }
    return new SignedRankNull(tieSizes, n, ranksSkipped);
  }

  /** The distribution for {@code n} distinct differences, none of them zero. */
  public static SignedRankNull untied(int n) {
    return new SignedRankNull(null, n, 0);
  }

  @Override
  Urn urn() {
    return Urn.tossed(
        TieGroups.ranked(tieSizes == null ? singles(n) : tieSizes, ranksSkipped, false));
  }

  @Override
  double outcomes() {
    return n < 53 ? Math.scalb(1.0, n) : Double.POSITIVE_INFINITY;
  }

  @Override
  double untiedVariance() {
    return n * (n + 1.0) * (2.0 * n + 1) / 24;
  }

  @Override
  double untiedKurtosis() {
    return -(3.0 * n * (n + 1.0) - 1) / (10 * untiedVariance());
  }
}
