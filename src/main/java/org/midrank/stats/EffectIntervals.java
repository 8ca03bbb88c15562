package org.midrank.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Intervals for a rank-biserial correlation. At ±1 both methods would give a single point, so the
 * inner limit is then that of the data one tie short of it.
 */
final class EffectIntervals {
  private EffectIntervals() {}

  /**
   * Fisher's z, with the standard error that the effect has under the null hypothesis, untied.
   *
   * @param range that of the statistic whose moments are given
   * @param tie how much the least possible tie takes from an effect of ±1
   */
  static Interval fisher(
      double effect,
      NullMoments moments,
      double range,
      double tie,
      double confidence,
      Alternative alternative) {
    double centre = FastMath.atanh(Math.abs(effect) == 1 ? effect * (1 - tie) : effect);
    double error = 2 * Math.sqrt(moments.plainVariance()) / range;
    double margin = error * Probabilities.z(alternative.share(1 - confidence));
    return interval(effect, confidence, alternative, side -> Math.tanh(centre + side * margin));
  }

  /**
   * Cliff's asymmetric interval, with his unbiased variance and Student's t.
   *
   * @param xCounts for each group of tied values, ascending, how many are of the first sample
   */
  static Optional<Interval> cliff(
      double effect, int[] tieSizes, int[] xCounts, double confidence, Alternative alternative) {
    double n = Arrays.stream(xCounts).sum();
    double m = Arrays.stream(tieSizes).sum() - n;
    boolean apart = Math.abs(effect) == 1;
    double d = apart ? effect * (1 - 1 / (n * m)) : effect;
    // With one tie and no other overlap, the variance comes down to this.
    double variance = apart ? Math.pow(n * m, -2) : variance(d, tieSizes, xCounts, n, m);
    if (n < 2 || m < 2 || !(variance > 0)) {
      return Optional.empty();
    }
    double t =
        TDistribution.of(n + m - 2).inverseSurvivalProbability(alternative.share(1 - confidence));
    double margin = t * Math.sqrt(variance);
    double room = (1 - d) * (1 + d);
    return Optional.of(
        interval(
            effect,
            confidence,
            alternative,
            side ->
                (d * room + side * margin * Math.hypot(room, margin)) / (room + margin * margin)));
  }

  /** From the table of the signs of x − y: the squares of its rows and columns, less its cells'. */
  private static double variance(double d, int[] tieSizes, int[] xCounts, double n, double m) {
    double margins = 0;
    double tiedPairs = 0;
    double xBelow = 0;
    double yBelow = 0;
    for (int group = 0; group < tieSizes.length; group++) {
      double xs = xCounts[group];
      double ys = tieSizes[group] - xs;
      double row = 2 * yBelow + ys - m - m * d;
      double column = n - 2 * xBelow - xs - n * d;
      margins += xs * row * row + ys * column * column;
      tiedPairs += xs * ys;
      xBelow += xs;
      yBelow += ys;
    }
    double cells = n * m * (1 - d) * (1 + d) - tiedPairs;
    return (margins - cells) / (n * m * (n - 1) * (m - 1));
  }

  private static Interval interval(
      double effect, double confidence, Alternative alternative, DoubleUnaryOperator limit) {
    return Interval.unranked(
        effect == -1 || alternative == Alternative.LESS ? -1 : limit.applyAsDouble(-1),
        effect == 1 || alternative == Alternative.GREATER ? 1 : limit.applyAsDouble(1),
        confidence);
  }
}
