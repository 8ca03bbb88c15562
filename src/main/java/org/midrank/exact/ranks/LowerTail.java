package org.midrank.exact.ranks;

import org.midrank.exact.WorkLimitException;

/**
 * Finds a lower tail by the cheapest of four methods: {@link Counting}, {@link Inversion}, {@link
 * Enumeration} and {@link Conditioning}. docs/exact.md explains them and bounds their error.
 */
final class LowerTail {
  /** What a method may leave out, relative to the answer that is expected of it. */
  private static final double AIM = 1e-11;

  /** The same relative to the answer found; a smaller answer is computed again. */
  private static final double ACCEPTED = 1e-10;

  /** Inversion sums terms of the expected size, so rounding spoils a much smaller answer. */
  private static final double MOST_CANCELLATION = 1e-4;

  private static final double UNDERFLOW = 1e-312;

  /** Work that is too little to be worth a search for a better method. */
  private static final double SLIGHT = 2e5;

  private final Tilt tilt;
  private final Coins coins;
  private final double scale;
  private final Effort effort;

  private LowerTail(Urn urn, long t, Effort effort) {
    this.effort = effort;
    effort.spend(1e5 + 60.0 * urn.groups().count() + 500.0 * Math.min(urn.groups().count(), 4000));
    tilt = new Tilt(urn, t);
    coins = Coins.of(tilt);
    scale = StrictMath.exp(coins.logScale(tilt));
  }

  /** P(T ≤ t), to a relative 1e-10 or an absolute {@code negligible}, whichever is looser. */
  static double atMost(Urn urn, long t, double negligible, Effort effort) {
    double beyondMean = t - urn.mean();
    double floor = Math.max(negligible, beyondMean > 0 ? 0x1p-55 : UNDERFLOW);
    if (urn.tailBound(Math.abs(beyondMean)) < floor) {
      return beyondMean > 0 ? 1 : 0;
    }
    effort.spend(4.0 * urn.groups().count());
    long excess = t - urn.lowest();
    long headroom = urn.highest() - t;
    if (excess < 0 || headroom <= 0) {
      return excess < 0 ? 0 : 1;
    }
    if (beyondMean > 0) {
      double upper = within(urn.opposite().smallerDraw(), headroom - 1, floor, effort);
      if (upper < 0.8) {
        return 1 - upper;
      }
    }
    return within(urn.smallerDraw(), excess, Math.max(negligible, UNDERFLOW), effort);
  }

  /**
   * The chance that T is {@code excess} above its lowest value, in the lower half, without ties.
   */
  static double exactly(Urn given, long excess, Effort effort) {
    Urn urn = given.smallerDraw();
    long t = urn.lowest() + excess;
    if (Counting.cost(urn, t) <= SLIGHT) {
      return Counting.atMost(urn, t) - Counting.atMost(urn, t - 1);
    }
    if (urn.tailBound(urn.mean() - t) < UNDERFLOW) {
      return 0;
    }
    LowerTail point = new LowerTail(urn, t, effort);
    if (point.scale < UNDERFLOW) {
      return 0;
    }
    double allowed = AIM * point.tilt.expectedMass();
    return point.scale * new Inversion(point.tilt, point.coins, allowed, true, effort).sum(effort);
  }

  private static double within(Urn urn, long excess, double negligible, Effort effort) {
    long t = urn.lowest() + excess;
    double counting = Counting.cost(urn, t);
    if (counting <= SLIGHT) {
      effort.spend(counting);
      return Counting.atMost(urn, t);
    }
    return new LowerTail(urn, t, effort).refine(negligible);
  }

  private double refine(double negligible) {
    if (scale < negligible) {
      return 0;
    }
    double floor = negligible / scale;
    double expected = tilt.expectedTail();
    while (true) {
      double allowed = Math.max(AIM * expected, floor);
      double found = tilted(Math.min(allowed, 0.01));
      if (allowed <= Math.max(ACCEPTED * found, floor)) {
        return scale * Math.max(found, 0);
      }
      expected = Math.max(found, 100 * allowed);
    }
  }

  /** The tail divided by {@link #scale}, with at most {@code allowed} left out. */
  private double tilted(double allowed) {
    if (Enumeration.isShort(tilt, coins)) {
      return Enumeration.sum(tilt, coins, allowed, effort);
    }
    Inversion inversion =
        allowed < AIM * MOST_CANCELLATION * tilt.expectedTail()
            ? null
            : new Inversion(tilt, coins, allowed, false, effort);
    double rival = inversion == null ? Double.POSITIVE_INFINITY : inversion.cost();
    double counting = Counting.cost(tilt.urn, tilt.target);
    if (counting < Math.min(rival, effort.left())) {
      effort.spend(counting);
      return Counting.atMost(tilt.urn, tilt.target) / scale;
    }
    // The other two methods learn their cost only as they go, so each gets a share of the rival's.
    boolean affordable = 1.3 * rival < effort.left();
    double share = Math.min(rival, effort.left()) / 4;
    double found = Double.NaN;
    if (share > 15 * SLIGHT) {
      found = effort.attempt(share, part -> Enumeration.sum(tilt, coins, allowed, part));
      if (Double.isNaN(found) && Conditioning.suits(tilt, coins)) {
        found =
            effort.attempt(
                affordable ? Math.min(share, effort.left() - 1.3 * rival) : effort.left(),
                part -> Conditioning.sum(tilt, coins, allowed, scale, part));
      }
    }
    if (!Double.isNaN(found)) {
      return found;
    }
    if (inversion == null || rival > effort.left()) {
      throw new WorkLimitException();
    }
    return inversion.sum(effort);
  }
}
