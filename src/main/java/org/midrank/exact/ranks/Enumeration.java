package org.midrank.exact.ranks;

import java.util.Arrays;
import org.midrank.exact.WorkLimitException;

/**
 * The tilted tail from a list of the likely outcomes, merged where they have the same count and
 * sum. It suits few groups, or a giant group beside a few values: the liveliest group (for a drawn
 * sample, the liveliest two) stays out of the list and is summed directly. No term is negative.
 */
final class Enumeration {
  private static final int MOST_OUTCOMES = 1_500_000;
  private static final double STEPS_PER_OUTCOME = 3;

  /** An outcome's key holds its count above this bit, and its sum below. */
  private static final int COUNT_BIT = 44;

  /** The chances of a group's likely numbers of coins up, from the least of them on. */
  private static final class Binomial {
    final long score;
    final double[] chance;

    Binomial(long score, double[] chance) {
      this.score = score;
      this.chance = chance;
    }
  }

  /** Outcomes by ascending key, each to be moved by {@code shift} and scaled by {@code factor}. */
  private static final class Outcomes {
    final long[] key;
    final double[] chance;
    final int size;
    final long shift;
    final double factor;

    Outcomes(long[] key, double[] chance, int size, long shift, double factor) {
      this.key = key;
      this.chance = chance;
      this.size = size;
      this.shift = shift;
      this.factor = factor;
    }
  }

  private final Coins coins;
  private final double slope;
  private final boolean tossed;
  private final double negligible;
  private final Effort effort;
  private Outcomes listed = new Outcomes(new long[1], new double[] {1}, 1, 0, 1);

  /** The count to be met, and the most that the sum may be, over the keys' own origin. */
  private long count;

  private long room;

  private Enumeration(Tilt tilt, Coins coins, double allowed, Effort effort) {
    this.coins = coins;
    this.effort = effort;
    slope = tilt.slope;
    tossed = tilt.urn.isTossed();
    // The budget caps the number of outcomes that can be dropped.
    negligible = allowed * STEPS_PER_OUTCOME / Math.max(effort.left(), 1e6);
    count = tilt.urn.drawn() - coins.countBefore(coins.from);
    room = tilt.target - coins.sumBefore(coins.from);
  }

  /** Whether the list is sure to be short. */
  static boolean isShort(Tilt tilt, Coins coins) {
    if (coins.entries() > 16) {
      return false;
    }
    int liveliest = coins.liveliest(-1);
    int second = tilt.urn.isTossed() ? -1 : coins.liveliest(liveliest);
    double outcomes = 1;
    for (int i = coins.from; i < coins.to; i++) {
      if (i != liveliest && i != second) {
        outcomes *= 1 + Math.min(coins.weight[i], 20 + 20 * Math.sqrt(coins.variance(i)));
      }
    }
    return outcomes <= 2e4;
  }

  static double sum(Tilt tilt, Coins coins, double allowed, Effort effort) {
    return new Enumeration(tilt, coins, allowed, effort).sum();
  }

  private double sum() {
    int liveliest = coins.liveliest(-1);
    int second = tossed ? -1 : coins.liveliest(liveliest);
    double copies = 0;
    for (int i = coins.from; i < coins.to; i++) {
      copies += i == liveliest || i == second ? 0 : fewestCopies(i);
    }
    // Neighbouring small groups give many equal sums, so they go first and keep the list short.
    for (boolean small : new boolean[] {true, false}) {
      for (int i = coins.to - 1; i >= coins.from; i--) {
        if (i != liveliest && i != second && small == (coins.variance(i) < 4)) {
          // The list seldom shrinks, so a hopeless one shows early.
          if (copies * listed.size * STEPS_PER_OUTCOME > effort.left()) {
            throw new WorkLimitException();
          }
          copies -= fewestCopies(i);
          Binomial group = binomial(i);
          listed = convolve(group, 0, group.chance.length);
        }
      }
    }
    return close(binomial(Math.min(liveliest, second)), binomial(Math.max(liveliest, second)));
  }

  private double fewestCopies(int entry) {
    return 1 + Math.min(coins.weight[entry], 12 * Math.sqrt(coins.variance(entry)));
  }

  /** A group's likely counts, the least of which is taken off the target. No group for −1. */
  private Binomial binomial(int entry) {
    if (entry < 0) {
      return new Binomial(-1, new double[] {1});
    }
    long size = (long) coins.weight[entry];
    double odds = entry < coins.upright ? 1 / coins.odds[entry] : coins.odds[entry];
    long mode = Math.min(size, (long) ((size + 1) * odds / (1 + odds)));
    long reach = 1 + (long) Tilt.deviation(coins.variance(entry), 1, -StrictMath.log(negligible));
    long first = Math.max(0, mode - reach);
    double[] chance = new double[(int) (Math.min(size, mode + reach) - first + 1)];
    effort.spend(200 + 10.0 * chance.length);
    int low = (int) (mode - first);
    int high = low;
    chance[low] = 1;
    double total = 1;
    for (; high + 1 < chance.length && chance[high] > negligible; high++) {
      chance[high + 1] = chance[high] * odds * (size - first - high) / (first + high + 1);
      total += chance[high + 1];
    }
    for (; low > 0 && chance[low] > negligible; low--) {
      chance[low - 1] = chance[low] / odds * (first + low) / (size - first - low + 1);
      total += chance[low - 1];
    }
    for (int k = low; k <= high; k++) {
      chance[k] /= total;
    }
    count -= first + low;
    room -= (first + low) * coins.score[entry];
    return new Binomial(coins.score[entry], Arrays.copyOfRange(chance, low, high + 1));
  }

  private Outcomes convolve(Binomial group, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      return merge(convolve(group, from, middle), convolve(group, middle, to));
    }
    long step = group.score + (tossed ? 0 : 1L << COUNT_BIT);
    return new Outcomes(listed.key, listed.chance, listed.size, from * step, group.chance[from]);
  }

  private Outcomes merge(Outcomes a, Outcomes b) {
    effort.spend(50 + STEPS_PER_OUTCOME * (a.size + b.size));
    long[] key = new long[Math.min(a.size + b.size, MOST_OUTCOMES)];
    double[] chance = new double[key.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < a.size || j < b.size) {
      long fromA = i < a.size ? a.key[i] + a.shift : Long.MAX_VALUE;
      long fromB = j < b.size ? b.key[j] + b.shift : Long.MAX_VALUE;
      double sum = fromA <= fromB ? a.factor * a.chance[i++] : 0;
      sum += fromB <= fromA ? b.factor * b.chance[j++] : 0;
      if (sum > negligible) {
        if (size == key.length) {
          throw new WorkLimitException();
        }
        key[size] = Math.min(fromA, fromB);
        chance[size++] = sum;
      }
    }
    return new Outcomes(key, chance, size, 0, 1);
  }

  /** Completes each outcome from the two groups left, of which the lower is none when tossed. */
  private double close(Binomial lower, Binomial upper) {
    long lowerScore = tossed ? 0 : lower.score;
    long gap = Math.max(1, upper.score - lowerScore);
    double decay = StrictMath.exp(slope * gap);
    double[] tail = new double[upper.chance.length];
    effort.spend(25.0 * listed.size);
    double total = 0;
    int at = 0;
    while (at < listed.size) {
      long row = tossed ? 0 : listed.key[at] >> COUNT_BIT;
      long left = tossed ? tail.length - 1 : count - row;
      long first = tossed ? 0 : Math.max(0, left - lower.chance.length + 1);
      long last = Math.min(left, tail.length - 1);
      effort.spend(2.0 * Math.max(0, last - first));
      double running = 0;
      for (long k = first; k <= last; k++) {
        running =
            running * decay + upper.chance[(int) k] * lower.chance[tossed ? 0 : (int) (left - k)];
        tail[(int) k] = running;
      }
      for (; at < listed.size && (tossed || listed.key[at] >> COUNT_BIT == row); at++) {
        long slack = room - (listed.key[at] - (row << COUNT_BIT)) - left * lowerScore;
        long most = Math.min(last, Math.floorDiv(slack, gap));
        if (most >= first) {
          total +=
              listed.chance[at] * tail[(int) most] * StrictMath.exp(slope * (slack - most * gap));
        }
      }
    }
    return total;
  }
}
