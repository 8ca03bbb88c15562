package org.midrank.exact.ranks;

import org.apache.commons.numbers.core.Sum;

/**
 * The coins with low odds, whose logarithms are summed as one power series: log(1 + z) = z − z²/2 +
 * … needs only a few power sums, however many coins there are.
 */
final class Series {
  private static final int HIGHEST_ORDER = 24;
  private static final double TRUNCATION = 1e-14;

  /** The series' rounding error grows with the coins that it expects to come up. */
  private static final double MOST_MASS = 4096;

  private static final double MOST_ENTRY_MASS = 256;

  /** The number of power sums; 0 when no coin is held. */
  final int order;

  /** Whether it holds every coin of a small drawn sample, as {@link SmallSample} needs. */
  final boolean isWhole;

  private final Coins coins;
  private final double highestOdds;
  private final int terms;

  private Series(Coins coins, int terms, int order, double highestOdds, boolean isWhole) {
    this.coins = coins;
    this.terms = terms;
    this.order = order;
    this.highestOdds = highestOdds;
    this.isWhole = isWhole;
  }

  static Series none(Coins coins) {
    return new Series(coins, 0, 0, -1, false);
  }

  /**
   * The series that makes a frequency cheapest.
   *
   * @param angles how many terms each frequency has
   * @param swept whether a {@link Sweep} will supply the power sums
   */
  static Series cheapest(Coins coins, Urn urn, double angles, boolean swept) {
    double mass = 1e-3;
    double squares = 0;
    for (int i = coins.from; i < coins.to; i++) {
      double entryMass = Math.abs(coins.weight[i]) * coins.odds[i];
      mass += coins.odds[i] <= Coins.LOW_ODDS && entryMass <= MOST_ENTRY_MASS ? entryMass : 0;
      squares += entryMass * coins.odds[i];
    }
    Series best = none(coins);
    if (mass > MOST_MASS || mass == 1e-3) {
      return best;
    }
    double[] highest = new double[HIGHEST_ORDER + 1];
    for (int k = 1; k <= HIGHEST_ORDER; k++) {
      highest[k] = Math.min(Coins.LOW_ODDS, StrictMath.pow(TRUNCATION / mass, 1.0 / k));
    }
    // By the order that they need: how many entries, and what they would cost as plain factors.
    int[] entries = new int[HIGHEST_ORDER + 2];
    double[] plain = new double[HIGHEST_ORDER + 2];
    double left = 0;
    for (int i = coins.from; i < coins.to; i++) {
      int k = Math.abs(coins.weight[i]) * coins.odds[i] > MOST_ENTRY_MASS ? HIGHEST_ORDER + 1 : 1;
      while (k <= HIGHEST_ORDER && coins.odds[i] > highest[k]) {
        k++;
      }
      double steps = Characteristic.PHASE_STEPS + angles * Product.steps(coins, i);
      entries[k]++;
      plain[k] += steps;
      left += steps;
    }
    double lowest = left;
    int held = 0;
    int sides = coins.upright > coins.from ? 2 : 1;
    for (int k = 1; k <= HIGHEST_ORDER; k++) {
      held += entries[k];
      left -= plain[k];
      // A small sample's corrections alternate in sign, and lose about a factor exp(squares) to it.
      boolean whole =
          held == coins.entries()
              && !urn.isTossed()
              && coins.upright == 0
              && squares <= 3
              && urn.drawn() <= MOST_ENTRY_MASS;
      int order = whole ? Math.min(k, urn.drawn()) : k;
      double sums =
          swept ? 10.0 * sides * order : held * (Characteristic.PHASE_STEPS + 2.0 * order);
      double cost =
          sums
              + (whole
                  ? 2.0 * Math.min(urn.drawn(), 20) * order
                  : left + angles * (30 + 2 * sides * k));
      if (cost < lowest) {
        lowest = cost;
        best = new Series(coins, k, order, highest[k], whole);
      }
    }
    return best;
  }

  boolean holds(int entry) {
    return coins.odds[entry] <= highestOdds
        && Math.abs(coins.weight[entry]) * coins.odds[entry] <= MOST_ENTRY_MASS;
  }

  /** The number of power sums: those of the upright coins, then those of any flipped ones. */
  int channels() {
    return coins.upright > coins.from ? 2 * order : order;
  }

  int firstChannel(int entry) {
    return entry < coins.upright ? order : 0;
  }

  /** The log of the chance that none of its coins varies. */
  double logRest() {
    Sum log = Sum.create();
    for (int i = coins.from; i < coins.to && terms > 0; i++) {
      if (holds(i)) {
        double sum = 0;
        for (int k = terms; k > 0; k--) {
          sum = coins.odds[i] * (1.0 / k - sum);
        }
        log.add(-coins.weight[i] * sum);
      }
    }
    return log.getAsDouble();
  }
}
