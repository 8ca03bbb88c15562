package org.midrank.exact.ranks;

import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Inverts the lower tail of a symmetric distribution on 0, 1, …, range in a few evaluations. */
final class CutoffSearch {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int SECANT_STEPS = 8;

  record Found(long excess, double tail) {}

  private CutoffSearch() {}

  /** The largest value whose tail is at most {@code limit}. The moments only guide the search. */
  static Optional<Found> find(
      LongToDoubleFunction tail, long range, double variance, double kurtosis, double limit) {
    if (!(limit > 0 && limit < 1)) {
      return limit >= 1 ? Optional.of(new Found(range, 1)) : Optional.empty();
    }
    double goal = NORMAL.inverseCumulativeProbability(limit);
    double slope = Math.sqrt(variance);
    // Cornish and Fisher's expansion, while its correction is small.
    double stretch = 1 + Math.max(-0.25, kurtosis * (goal * goal - 3) / 24);
    double guess = range / 2.0 - 0.5 + slope * goal * stretch;
    Found within = new Found(-1, 0);
    long beyond = range;
    long previous = 0;
    double previousZ = Double.NaN;
    for (int step = 0; beyond - within.excess() > 1; step++) {
      if (!Double.isFinite(guess) || (step >= SECANT_STEPS && step % 2 == 0)) {
        guess = Math.sqrt((within.excess() + 2.0) * (beyond + 2.0)) - 2;
      }
      long at = Math.max(within.excess() + 1, Math.min(beyond - 1, (long) guess));
      double p = tail.applyAsDouble(at);
      if (p <= limit) {
        within = new Found(at, p);
      } else {
        beyond = at;
      }
      // On the normal scale the tail is nearly a straight line.
      double z = NORMAL.inverseCumulativeProbability(p);
      double secant = (at - previous) / (z - previousZ);
      if (secant > 0 && Double.isFinite(secant)) {
        slope = secant;
      }
      guess = at + slope * (goal - z);
      previous = at;
      previousZ = z;
    }
    return within.excess() < 0 ? Optional.empty() : Optional.of(within);
  }
}
