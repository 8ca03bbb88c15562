package org.midrank.exact.ranks;

import java.util.Optional;
import org.midrank.exact.WorkLimitException;

/**
 * The exact null distribution of a rank statistic T. Values of T are passed doubled, so that sums
 * of midranks are whole numbers. Any method may throw {@link WorkLimitException}.
 */
public interface NullDistribution {
  /** A value of T, doubled, and the probability of that value or less. */
  record Cutoff(long doubled, double tail) {}

  /** P(2T ≤ doubled), for any argument. */
  double atMost(long doubled);

  /** P(2T ≥ doubled), for any argument. */
  double atLeast(long doubled);

  /** P(2T = doubled), for any argument. Only needed without ties. */
  double probability(long doubled);

  /**
   * The largest value whose lower tail is at most {@code limit}; empty when even the smallest value
   * is likelier than that. Only needed without ties.
   */
  Optional<Cutoff> lowerCutoff(double limit);
}
