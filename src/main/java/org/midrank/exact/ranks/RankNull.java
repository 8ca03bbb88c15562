package org.midrank.exact.ranks;

import java.util.Arrays;
import java.util.Optional;
import org.midrank.exact.WorkLimitException;

/** What the signed-rank and rank-sum distributions share: both tails, measured from their ends. */
abstract class RankNull implements NullDistribution {
  private final long lowest;
  private final long highest;
  private final boolean untied;

  RankNull(long lowest, long highest, boolean untied) {
    this.lowest = lowest;
    this.highest = highest;
    this.untied = untied;
  }

  abstract Urn urn();

  /** The number of equally likely outcomes; infinite from 2⁵³ on. */
  abstract double outcomes();

  /** The variance of T without ties. */
  abstract double untiedVariance();

  /** The excess kurtosis of T without ties. */
  abstract double untiedKurtosis();

  /** The chance that 2T is within {@code distance} of its lowest or its highest value. */
  double nearEnd(boolean upper, long distance) {
    Urn urn = upper ? urn().opposite() : urn();
    long t = urn.lowest() + distance / urn.groups().unit;
    return LowerTail.atMost(urn, t, 0, new Effort(Effort.LIMIT));
  }

  /** The chance that T, without ties, is {@code excess} above its lowest value. */
  double untiedMass(long excess) {
    return LowerTail.exactly(urn(), excess, new Effort(Effort.LIMIT));
  }

  final boolean isUntied() {
    return untied;
  }

  /** The tie sizes of {@code count} distinct values. */
  static int[] singles(long count) {
    if (count > TieGroups.MOST) {
      throw new WorkLimitException();
    }
    int[] ones = new int[(int) count];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Override
  public double atMost(long doubled) {
    if (doubled < lowest || doubled >= highest) {
      return doubled < lowest ? 0 : 1;
    }
    return asFraction(nearEnd(false, doubled - lowest));
  }

  @Override
  public double atLeast(long doubled) {
    if (doubled > highest || doubled <= lowest) {
      return doubled > highest ? 0 : 1;
    }
    return asFraction(nearEnd(true, highest - doubled));
  }

  @Override
  public double probability(long doubled) {
    requireUntied();
    if (doubled < lowest || doubled > highest || doubled % 2 != 0) {
      return 0;
    }
    long excess = Math.min(doubled - lowest, highest - doubled) / 2;
    return excess == 0 ? atMost(lowest) : asFraction(untiedMass(excess));
  }

  @Override
  public Optional<Cutoff> lowerCutoff(double limit) {
    requireUntied();
    long range = (highest - lowest) / 2;
    return CutoffSearch.find(
            excess -> atMost(lowest + 2 * excess), range, untiedVariance(), untiedKurtosis(), limit)
        .map(found -> new Cutoff(lowest + 2 * found.excess(), found.tail()));
  }

  private void requireUntied() {
    if (!untied) {
      throw new UnsupportedOperationException("only the tails are offered with ties");
    }
  }

  /** Rounds to a whole number of outcomes, so that a level such as 1/20 is met exactly. */
  private double asFraction(double probability) {
    double outcomes = outcomes();
    double p = Math.min(1, Math.max(0, probability));
    return Double.isInfinite(outcomes) ? p : Math.rint(p * outcomes) / outcomes;
  }
}
