package org.midrank.stats;

import java.util.function.DoubleSupplier;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.midrank.exact.ranks.NullDistribution;

/** Conventions that all tests share. */
final class Probabilities {
  static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Probabilities this close, relatively, are equal, so that an attainable level is attained. */
  static final double TOLERANCE = 1e-12;

  private Probabilities() {}

  /** The largest probability that counts as equal to this one. */
  static double widen(double probability) {
    return probability * (1 + TOLERANCE);
  }

  /** The most that one tail of an interval may hold. A confidence is only given to 15 digits. */
  static double tailLimit(double confidence, Alternative alternative) {
    return alternative.share(widen(1 - confidence) + 1e-15);
  }

  static double clamp(double p) {
    return Math.max(PValue.SMALLEST, Math.min(1, p));
  }

  /** The standard normal value with that upper tail. */
  static double z(double tail) {
    return NORMAL.inverseSurvivalProbability(tail);
  }

  /** The p-value of a statistic whose null distribution is symmetric about 0. */
  static double symmetricP(
      ContinuousDistribution distribution, double statistic, Alternative alternative) {
    return switch (alternative) {
      case GREATER -> distribution.survivalProbability(statistic);
      case LESS -> distribution.survivalProbability(-statistic);
      case TWO_SIDED -> 2 * distribution.survivalProbability(Math.abs(statistic));
    };
  }

  /** As {@link #tails}, at any value of a rank statistic; NaN outside its range. */
  static double tailsAt(NullDistribution exact, double statistic, Alternative alternative) {
    if (!(Math.abs(statistic) < 0x1p53)) {
      return Double.NaN;
    }
    double lower = exact.atMost((long) Math.floor(2 * statistic));
    double upper = exact.atLeast((long) Math.ceil(2 * statistic));
    return lower == 0 || upper == 0
        ? Double.NaN
        : Math.min(1, tails(alternative, lower < upper, () -> lower, () -> upper));
  }

  /**
   * One tail, or twice the smaller. The second tail is only computed when it can be the smaller.
   */
  static double tails(
      Alternative alternative, boolean belowMean, DoubleSupplier lower, DoubleSupplier upper) {
    if (alternative != Alternative.TWO_SIDED) {
      return (alternative == Alternative.LESS ? lower : upper).getAsDouble();
    }
    double near = (belowMean ? lower : upper).getAsDouble();
    return 2 * (near <= 0.5 ? near : Math.min(near, (belowMean ? upper : lower).getAsDouble()));
  }
}
