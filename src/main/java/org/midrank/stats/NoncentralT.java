package org.midrank.stats;

import static org.midrank.stats.Quadrature.REACH;
import static org.midrank.stats.Quadrature.integrate;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** The tail of T = (Z + δ)/S, where S² is chi-square over its degrees of freedom. */
final class NoncentralT {
  private NoncentralT() {}

  /** P(T > t). It integrates over whichever of S and Z leaves the smoother integrand. */
  static double above(double t, double degrees, double delta) {
    if (t < 0) {
      return 1 - above(-t, degrees, -delta);
    }
    ChiSquaredDistribution chiSquare = ChiSquaredDistribution.of(degrees);
    double spread = 1 / Math.sqrt(2 * degrees);
    if (t * spread <= 1) {
      return integrate(
          s ->
              2
                  * degrees
                  * s
                  * chiSquare.density(degrees * s * s)
                  * Probabilities.NORMAL.survivalProbability(t * s - delta),
          Math.max(0, 1 - REACH * spread),
          1 + REACH * spread);
    }
    return integrate(
        z ->
            Probabilities.NORMAL.density(z)
                * chiSquare.cumulativeProbability(degrees * Math.pow((z + delta) / t, 2)),
        Math.min(REACH, Math.max(-REACH, -delta)),
        REACH);
  }
}
