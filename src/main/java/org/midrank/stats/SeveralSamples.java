package org.midrank.stats;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** What the Kruskal–Wallis and Friedman tests share. */
final class SeveralSamples {
  /** Hundreds of samples are almost always a column of measurements taken for labels. */
  static final int MOST = 199;

  /**
   * The effective size from which the chi-square approximation is good; docs/methods.md has the
   * evidence.
   */
  private static final double APPROXIMABLE = 40;

  private SeveralSamples() {}

  /**
   * Whether the chi-square approximation is good, or at least better than sampling. Its error falls
   * as the effective size grows.
   *
   * @param effectiveSize the values in a sample, over the kurtosis of their ranks
   * @param steps the cost of one random permutation
   */
  static boolean isApproximable(int samples, double effectiveSize, long steps) {
    return effectiveSize * (MonteCarlo.errorToBeat(steps, 1) / MonteCarlo.GOOD_ERROR)
        >= (samples == 2 ? RankSumTest.APPROXIMABLE : APPROXIMABLE);
  }

  /** The statistic is NaN when nothing varies, and p is then 1. */
  static PValue pValue(
      PMethod method,
      double statistic,
      int samples,
      DoubleSupplier exact,
      BooleanSupplier approximable,
      Supplier<PValue> sampled) {
    boolean constant = Double.isNaN(statistic);
    Supplier<PValue> chiSquare =
        () ->
            PValue.of(
                constant
                    ? 1
                    : ChiSquaredDistribution.of(samples - 1.0).survivalProbability(statistic),
                PMethod.CHI_SQUARE);
    return switch (method) {
      case AUTO, EXACT, MONTE_CARLO ->
          WorkLimit.pValue(method, constant ? () -> 1 : exact, approximable, chiSquare, sampled);
      case CHI_SQUARE -> chiSquare.get();
      default -> throw Require.unsuited(method);
    };
  }
}
