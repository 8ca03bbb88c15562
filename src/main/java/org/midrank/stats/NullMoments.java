package org.midrank.stats;

/**
 * The mean and variance of a statistic under the null hypothesis.
 *
 * @param mean the mean
 * @param variance the variance, corrected for ties
 * @param plainVariance the variance that it would have without ties
 */
public record NullMoments(double mean, double variance, double plainVariance) {
  /**
   * Standardises a statistic.
   *
   * @param statistic its observed value
   * @param alternative sets the direction of a continuity correction: ½ down for {@code GREATER},
   *     up for {@code LESS}, and toward the mean, never past it, when two-sided
   * @param method one of the three normal methods
   * @return z
   * @throws StatisticsException for any other method
   */
  public double z(double statistic, Alternative alternative, PMethod method) {
    double distance = statistic - mean;
    double corrected =
        switch (alternative) {
          case GREATER -> distance - 0.5;
          case LESS -> distance + 0.5;
          case TWO_SIDED -> Math.signum(distance) * Math.max(0, Math.abs(distance) - 0.5);
        };
    return switch (method) {
      case NORMAL -> distance / Math.sqrt(variance);
      case NORMAL_CC -> corrected / Math.sqrt(variance);
      case NORMAL_PLAIN -> distance / Math.sqrt(plainVariance);
      default -> throw Require.unsuited(method);
    };
  }

  PValue normalP(double statistic, Alternative alternative, PMethod method) {
    double z = z(statistic, alternative, method);
    return PValue.of(Probabilities.symmetricP(Probabilities.NORMAL, z, alternative), method);
  }

  CriticalValues normalCriticalValues(
      double least, double most, double alpha, Alternative alternative) {
    double reach = Probabilities.z(alternative.share(alpha)) * Math.sqrt(variance);
    boolean low = alternative != Alternative.GREATER && mean - reach >= least;
    boolean high = alternative != Alternative.LESS && mean + reach <= most;
    return new CriticalValues(
        low ? mean - reach : Double.NEGATIVE_INFINITY,
        high ? mean + reach : Double.POSITIVE_INFINITY,
        alpha);
  }
}
