package org.midrank.exact.ranks;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The frequencies at which |ψ| may be large (see {@link Spectrum}), found by one FFT.
 *
 * @param cells the stretches of 1 / grid turns that are not ruled out
 */
record Scan(BitSet cells, long grid) {
  private static final int SUBSET = 4096;

  /** The sums over some coins that bound their ψ. */
  record Spread(double variance, double meanScore, double curvature, double typicalPsi) {
    static Spread of(Coins coins) {
      double variance = Double.MIN_NORMAL;
      double moment = 0;
      double squares = 0;
      for (int i = coins.from; i < coins.to; i++) {
        double v = coins.variance(i);
        variance += v;
        moment += v * coins.score[i];
        squares += v * v;
      }
      double mean = moment / variance;
      double curvature = 0;
      for (int i = coins.from; i < coins.to; i++) {
        curvature += coins.variance(i) * (coins.score[i] - mean) * (coins.score[i] - mean);
      }
      return new Spread(variance, mean, curvature, Math.sqrt(squares));
    }
  }

  /** The number of unbroken runs of cells. */
  static int runs(BitSet cells) {
    int runs = 0;
    for (int at = cells.nextSetBit(0); at >= 0; at = cells.nextSetBit(cells.nextClearBit(at))) {
      runs++;
    }
    return runs;
  }

  /** A first look. No factor exceeds 1, so some of the coins rule out what all of them would. */
  static Scan quick(Coins coins, Spectrum spectrum, long points, Effort effort) {
    if (coins.entries() > 2 * SUBSET) {
      Coins some = subset(coins);
      Spread spread = Spread.of(some);
      if (spread.variance() - spread.typicalPsi() > 4 * spectrum.rarity) {
        return of(some, spread, spread.variance() - spectrum.rarity, 0, points, effort);
      }
    }
    return thorough(coins, spectrum, 0, points, effort);
  }

  /** A look at all the coins, on a grid of at least {@code fewest} points. */
  static Scan thorough(Coins coins, Spectrum spectrum, long fewest, long points, Effort effort) {
    return of(coins, spectrum.spread, spectrum.smallestPsi, fewest, points, effort);
  }

  /** Irregularly spaced, since a regular subset would have peaks of its own. */
  private static Coins subset(Coins coins) {
    SplittableRandom random = new SplittableRandom(1);
    long[] score = new long[SUBSET];
    double[] weight = new double[SUBSET];
    double[] odds = new double[SUBSET];
    int stride = coins.entries() / SUBSET;
    for (int k = 0; k < SUBSET; k++) {
      int entry = coins.from + k * stride + Math.floorMod(random.nextLong(), stride);
      score[k] = coins.score[entry];
      weight[k] = coins.weight[entry];
      odds[k] = coins.odds[entry];
    }
    return new Coins(score, weight, odds, null, 0, 0, SUBSET);
  }

  /** Rules nothing out unless a grid far coarser than the one of {@code points} can tell. */
  private static Scan of(
      Coins coins, Spread spread, double smallestPsi, long fewest, long points, Effort effort) {
    BitSet cells = new BitSet();
    double margin =
        Math.max(
            (smallestPsi - spread.typicalPsi()) / 2,
            Math.min(smallestPsi, spread.variance() - smallestPsi) / 4);
    // Between grid points h apart, |ψ| exceeds both ends by at most curvature × h² / 8.
    double grid = 2 * Math.PI * Math.sqrt(spread.curvature() / (8 * margin));
    Sweep sweep =
        new Sweep(coins, Series.none(coins), margin > 0 ? Math.max(fewest, (long) grid) : points);
    if (smallestPsi <= spread.typicalPsi() / 2
        || sweep.points > Math.min(points / 2, 1 << 28)
        || sweep.cost() > effort.left()) {
      cells.set(0);
      return new Scan(cells, 1);
    }
    effort.spend(sweep.cost());
    double spacing = 2 * Math.PI / sweep.points;
    double cut = Math.max(0, smallestPsi - spread.curvature() * spacing * spacing / 8);
    sweep.run(
        (j, times, channels, at) -> {
          double[] psi = channels[0];
          if (psi[at] * psi[at] + psi[at + 1] * psi[at + 1] >= cut * cut) {
            int point = (int) Math.min(j, sweep.points - j);
            cells.set(Math.max(0, point - 1), point + 1);
          }
        });
    return new Scan(cells, sweep.points);
  }
}
