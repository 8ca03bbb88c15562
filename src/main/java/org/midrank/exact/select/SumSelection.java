package org.midrank.exact.select;

import java.util.Arrays;

/**
 * Order statistics of a {@link SumMatrix}. A round samples the sums still in question, takes the
 * sample values on either side of where each rank should fall (Floyd and Rivest 1975), and counts
 * the sums up to them (Monahan 1984). Where the count rises evenly, later rounds interpolate
 * instead. These guesses affect only the speed: the counts are exact.
 *
 * <p>A handful of rounds is the rule. Should guessing keep failing, bisection of the 64 bits of a
 * double takes over, which bounds the number of linear walks whatever the data.
 */
final class SumSelection {
  private static final int GUESSING_ROUNDS = 48;
  private static final int FEWEST_DRAWS = 12;

  /** Keeps a sort about as dear as a walk. */
  private static final int WALK_STEPS_PER_SORTED_SUM = 24;

  /** In standard deviations. A miss is cheap: it leaves the rank at the very edge of its range. */
  private static final double MARGIN = 1.5;

  /** A bound, and how many sums are at most that. */
  private record Cut(double bound, long count) {}

  private final SumMatrix matrix;

  /** So many sums are simply listed and sorted. */
  private final int fewEnough;

  /** Ascending, and settled in that order. */
  private final long[] ranks;

  private final double[] sums;
  private int settled;

  private SumSelection(SumMatrix matrix, long[] ranks) {
    this.matrix = matrix;
    this.fewEnough =
        2 * FEWEST_DRAWS + (int) Math.min(1 << 17, matrix.walkLength() / WALK_STEPS_PER_SORTED_SUM);
    this.ranks = ranks;
    this.sums = new double[ranks.length];
  }

  /** For each 1-based rank, the row value and the column value whose sum has that rank. */
  static Pair[] select(SumMatrix matrix, long[] ranks) {
    return select(matrix, ranks, GUESSING_ROUNDS);
  }

  static Pair[] select(SumMatrix matrix, long[] ranks, int guessingRounds) {
    for (long rank : ranks) {
      if (rank < 1 || rank > matrix.size()) {
        throw new IllegalArgumentException("rank " + rank + " is not in 1 to " + matrix.size());
      }
    }
    Pair[] pairs = new Pair[ranks.length];
    if (ranks.length == 0) {
      return pairs;
    }
    long[] ascending = ranks.clone();
    Arrays.sort(ascending);
    Pair[] found = new SumSelection(matrix, ascending).pairs(guessingRounds);
    Arrays.setAll(pairs, i -> found[Arrays.binarySearch(ascending, ranks[i])]);
    return pairs;
  }

  private Pair[] pairs(int rounds) {
    double smallest = matrix.smallest();
    double largest = matrix.largest();
    Cut low =
        Double.isFinite(smallest)
            ? new Cut(Math.nextDown(smallest), 0)
            : cutAt(Double.NEGATIVE_INFINITY);
    Cut high = Double.isFinite(largest) ? new Cut(largest, matrix.size()) : cutAt(Double.MAX_VALUE);
    Pair[] pairs = new Pair[ranks.length];
    settleUpTo(low.count, Double.NEGATIVE_INFINITY);
    int firstFinite = settled;
    narrow(low, high, rounds, false);
    for (int i = firstFinite; i < settled; i++) {
      pairs[i] = i > firstFinite && sums[i] == sums[i - 1] ? pairs[i - 1] : matrix.termsOf(sums[i]);
    }
    selectOverflowing(0, firstFinite, pairs);
    selectOverflowing(settled, ranks.length, pairs);
    return pairs;
  }

  /** Both terms of a sum that overflows are huge, so halving and doubling them is exact. */
  private void selectOverflowing(int from, int to, Pair[] pairs) {
    if (from < to) {
      Pair[] halves = select(matrix.halved(), Arrays.copyOfRange(ranks, from, to));
      for (int i = 0; i < halves.length; i++) {
        pairs[from + i] = new Pair(2 * halves[i].first(), 2 * halves[i].second());
      }
    }
  }

  /**
   * Settles every rank whose sum is above {@code low} and at most {@code high}.
   *
   * @param smooth whether the count may be taken to rise evenly between them
   */
  private void narrow(Cut low, Cut high, int rounds, boolean smooth) {
    if (!pendingUpTo(high.count)) {
      return;
    }
    long population = high.count - low.count;
    if (Math.nextUp(low.bound) == high.bound) {
      settleUpTo(high.count, high.bound);
    } else if (population <= fewEnough) {
      double[] all = sortedSample(low, high, (int) population);
      while (pendingUpTo(high.count)) {
        settleUpTo(ranks[settled], all[(int) (ranks[settled] - low.count - 1)]);
      }
    } else if (rounds == 0) {
      Cut middle = cutAt(middleDouble(low.bound, high.bound));
      narrow(low, middle, 0, false);
      narrow(middle, high, 0, false);
    } else if (smooth) {
      narrowByInterpolation(low, high, rounds - 1);
    } else {
      narrowBySample(low, high, rounds - 1);
    }
  }

  /** Aims a little past the rank, as seen from the nearer end, so that both ends close in. */
  private void narrowByInterpolation(Cut low, Cut high, int rounds) {
    double population = (double) (high.count - low.count);
    double fromLow = (double) (ranks[settled] - low.count) - 0.5;
    double nearer = Math.min(fromLow, population - fromLow);
    double root = Math.sqrt(nearer);
    double overshoot = 1 + root * Math.sqrt(root) / 2;
    double aim = fromLow + Math.copySign(overshoot, population / 2 - fromLow);
    double bound = low.bound + aim / population * (high.bound - low.bound);
    if (!(low.bound < bound && bound < high.bound)) {
      narrowBySample(low, high, rounds);
      return;
    }
    Cut cut = cutAt(bound);
    double error = Math.abs((double) (cut.count - low.count) - aim);
    boolean smooth = cut.count != low.count && cut.count != high.count && error < nearer / 2 + 4;
    narrow(low, cut, rounds, smooth);
    narrow(cut, high, rounds, smooth);
  }

  private void narrowBySample(Cut low, Cut high, int rounds) {
    int size = Math.max(FEWEST_DRAWS, fewEnough / 4);
    double[] sample = sortedSample(low, high, size);
    Cut done = low;
    while (pendingUpTo(high.count)) {
      long rank = ranks[settled];
      double share = ((double) (rank - low.count) - 0.5) / (double) (high.count - low.count);
      double margin = MARGIN * Math.sqrt(size * share * (1 - share)) + 0.5;
      int below = (int) Math.floor(share * size - margin);
      int above = Math.min(size - 1, (int) (share * size + margin));
      double top = sample[above];
      // Cutting just under a value as well as at it isolates a run of ties.
      boolean tied = top == high.bound || (above > 0 && sample[above - 1] == top);
      if (below >= 0 && sample[below] < top) {
        done = advance(done, sample[below], high, rounds, !tied);
      }
      if (tied && pendingUpTo(rank)) {
        done = advance(done, Math.nextDown(top), high, rounds, false);
      }
      if (pendingUpTo(rank)) {
        done = advance(done, top, high, rounds, !tied);
      }
      if (pendingUpTo(rank)) {
        narrow(done, high, rounds, !tied);
      }
    }
  }

  /** Settles the ranks between a cut and a later bound, and returns the cut reached. */
  private Cut advance(Cut done, double bound, Cut high, int rounds, boolean smooth) {
    if (bound <= done.bound) {
      return done;
    }
    Cut next = bound == high.bound ? high : cutAt(bound);
    narrow(done, next, rounds, smooth);
    return next;
  }

  private double[] sortedSample(Cut low, Cut high, int size) {
    double[] sample = matrix.sample(low.bound, high.bound, high.count - low.count, size);
    Arrays.sort(sample);
    return sample;
  }

  private Cut cutAt(double bound) {
    return new Cut(bound, matrix.countAtMost(bound));
  }

  private boolean pendingUpTo(long rank) {
    return settled < ranks.length && ranks[settled] <= rank;
  }

  private void settleUpTo(long rank, double sum) {
    while (pendingUpTo(rank)) {
      sums[settled++] = sum;
    }
  }

  /** The double with as many doubles between it and {@code low} as between it and {@code high}. */
  private static double middleDouble(double low, double high) {
    long from = ordinal(low);
    long middle = from + ((ordinal(high) - from) >>> 1);
    return Math.copySign(Double.longBitsToDouble(Math.abs(middle)), (double) middle);
  }

  private static long ordinal(double value) {
    long magnitude = Double.doubleToLongBits(Math.abs(value));
    return value < 0 ? -magnitude : magnitude;
  }
}
