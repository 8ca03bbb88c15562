package org.midrank.exact.ranks;

import java.util.Arrays;

/**
 * Near a peak of the characteristic function, a coin's contribution is a smooth function of its
 * score. So a panel of many neighbouring groups is replaced by twelve Chebyshev nodes, weighted to
 * give the same sum for every polynomial of degree 11: a million groups become a few hundred.
 */
final class Panels {
  /** Fewer entries than this are quicker to use as they are. */
  static final int WORTHWHILE = 4096;

  static final double STEPS_PER_ENTRY = 20;
  private static final int NODES = 12;
  private static final int BLOCK = 512;
  private static final int FEWEST_MEMBERS = 64;
  private static final double[][] CHEBYSHEV = new double[NODES][NODES];

  static {
    for (int node = 0; node < NODES; node++) {
      for (int degree = 0; degree < NODES; degree++) {
        CHEBYSHEV[node][degree] = StrictMath.cos(Math.PI * degree * (node + 0.5) / NODES);
      }
    }
  }

  private final Coins coins;
  private final double slope;
  private final int period;
  private final long residue;
  private final double[] x = new double[BLOCK];
  private final double[] even = new double[BLOCK];
  private final double[] odd = new double[BLOCK];
  private long[] score = new long[0];
  private double[] weight = new double[0];
  private double[] odds = new double[0];
  private double[] offset = new double[0];
  private int count;

  private Panels(Coins coins, double slope, int period) {
    this.coins = coins;
    this.slope = slope;
    this.period = period;
    residue = period == 1 ? 0 : commonestResidue();
  }

  /**
   * Coins that serve for frequencies within {@code halfWidth} turns of a multiple of 1 / {@code
   * period}, in terms larger than exp(−rarity). The same coins, when little would be saved.
   */
  static Coins condense(Coins coins, double slope, int period, double halfWidth, double rarity) {

    // The nearest singularity is over 4 half-panels off; for the tilt, which must be closer, 30.
    double span = 2 / (-slope / 0.1 + 2 * Math.PI * halfWidth / 0.3);
    Panels panels = new Panels(coins, slope, period);
    int i = coins.from;
    while (i < coins.to) {
      if (panels.count > coins.entries() / 4) {
        return coins;
      }
      if (i >= coins.upright && panels.isOnLattice(i)) {
        i = panels.addPanel(i, span, rarity);
      } else {
        panels.copy(i++);
      }
    }
    int flipped = coins.upright - coins.from;
    return new Coins(
        panels.score, panels.weight, panels.odds, panels.offset, 0, flipped, panels.count);
  }

  /** Boyer and Moore's majority vote. */
  private long commonestResidue() {
    long leader = 0;
    int lead = 0;
    for (int i = coins.from; i < coins.to; i++) {
      long vote = coins.score[i] % period;
      leader = lead == 0 ? vote : leader;
      lead += vote == leader ? 1 : -1;
    }
    return leader;
  }

  private boolean isOnLattice(int entry) {
    return period == 1 || coins.score[entry] % period == residue;
  }

  private int addPanel(int first, double span, double rarity) {
    int end = first;
    int members = 0;
    double variance = 0;
    for (; end < coins.to && coins.score[end] - coins.score[first] <= span; end++) {
      if (isOnLattice(end)) {
        members++;
        variance += coins.variance(end);
      }
    }
    // A fair coin's logarithm is singular at half a turn, where a lively panel leaves no term.
    boolean smooth =
        members >= FEWEST_MEMBERS && (coins.odds[first] <= Coins.LOW_ODDS || variance >= rarity);
    for (int i = first; i < end; i++) {
      if (!smooth || !isOnLattice(i)) {
        copy(i);
      }
    }
    if (smooth) {
      addNodes(first, end);
    }
    return end;
  }

  private void addNodes(int first, int end) {
    long anchor = coins.score[first];
    double half = (coins.score[end - 1] - anchor) / 2.0;
    double[] moments = new double[NODES];
    for (int start = first; start < end; start += BLOCK) {
      int length = Math.min(BLOCK, end - start);
      for (int k = 0; k < length; k++) {
        x[k] = (coins.score[start + k] - anchor) * (1 / half) - 1;
        even[k] = isOnLattice(start + k) ? coins.weight[start + k] : 0;
        odd[k] = even[k] * x[k];
      }
      addMoments(moments, length);
    }
    for (double[] polynomials : CHEBYSHEV) {
      double sum = moments[0];
      for (int degree = 1; degree < NODES; degree++) {
        sum += 2 * moments[degree] * polynomials[degree];
      }
      double shift = half * (1 + polynomials[1]);
      add(anchor, sum / NODES, coins.odds[first] * StrictMath.exp(slope * shift), shift);
    }
  }

  /** Sums a block's Chebyshev polynomials, two degrees at a time. */
  private void addMoments(double[] moments, int length) {
    for (int degree = 0; degree < NODES; degree += 2) {
      double evenSum = 0;
      double oddSum = 0;
      for (int k = 0; k < length; k++) {
        evenSum += even[k];
        oddSum += odd[k];
      }
      for (int k = 0; k < length; k++) {
        even[k] = 2 * x[k] * odd[k] - even[k];
        odd[k] = 2 * x[k] * even[k] - odd[k];
      }
      moments[degree] += evenSum;
      moments[degree + 1] += oddSum;
    }
  }

  private void copy(int entry) {
    add(coins.score[entry], coins.weight[entry], coins.odds[entry], 0);
  }

  private void add(long newScore, double newWeight, double newOdds, double newOffset) {
    if (count == score.length) {
      int room = 2 * count + 256;
      score = Arrays.copyOf(score, room);
      weight = Arrays.copyOf(weight, room);
      odds = Arrays.copyOf(odds, room);
      offset = Arrays.copyOf(offset, room);
    }
    score[count] = newScore;
    weight[count] = newWeight;
    odds[count] = newOdds;
    offset[count++] = newOffset;
  }
}
