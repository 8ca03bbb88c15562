package org.midrank.exact.ranks;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.midrank.exact.Tails;
import org.midrank.exact.WorkLimitException;

/**
 * The permutation distribution of the Brunner–Munzel statistic (Neubert and Brunner, 2007), given
 * the ties. The statistic is no sum, so every split of the tie groups is visited.
 *
 * <p>A value's placement is how many values of the other sample lie below it, a tie counting half.
 * Placements are doubled here, which makes them whole.
 */
public final class BrunnerNull {
  /** About half a second: 14 + 14 untied values have 40,116,600 splits. */
  private static final double MOST_SPLITS = 4.1e7;

  /** Statistics this close, relatively, differ only by rounding. */
  private static final double SAME = 1e-13;

  private final int[] ties;

  /** How many values lie below each tie group, and last, how many there are. */
  private final int[] below;

  private final int n;
  private final int m;

  /** The distribution for pooled values with these ties, {@code n} of them the smaller sample. */
  public BrunnerNull(int[] tieSizes, int n) {
    this.ties = tieSizes;
    this.below = new int[ties.length + 1];
    for (int group = 0; group < ties.length; group++) {
      below[group + 1] = below[group] + ties[group];
    }
    this.n = n;
    this.m = below[ties.length] - n;
  }

  /**
   * A number that orders splits as the statistic T does: T × |T|.
   *
   * @param groups the tie group of each value of the smaller sample, ascending
   */
  public double order(int[] groups) {
    double sum = 0;
    double squares = 0;
    double otherSquares = 0;
    int passed = 0;
    for (int taken = 0, count; taken < n; taken += count) {
      int group = groups[taken];
      count = 1;
      while (taken + count < n && groups[taken + count] == group) {
        count++;
      }
      double placement = 2.0 * (below[group] - taken) + ties[group] - count;
      double other = 2.0 * taken + count;
      sum += count * placement;
      squares += count * placement * placement;
      // Added in the order of the visit, so that huge sums round alike.
      otherSquares += 4.0 * taken * taken * (below[group] - passed);
      otherSquares += (ties[group] - count) * other * other;
      passed = below[group + 1];
    }
    return order(sum, squares, otherSquares + 4.0 * n * n * (n + m - passed));
  }

  private double order(double sum, double squares, double otherSquares) {
    double pairs = (double) n * m;
    double otherSum = 2 * pairs - sum;
    double spread =
        (n * squares - sum * sum) * (m - 1) + (m * otherSquares - otherSum * otherSum) * (n - 1);
    return (sum - pairs) * Math.abs(sum - pairs) * ((n - 1.0) * (m - 1)) / Math.max(0, spread);
  }

  /**
   * The tails at a split of at least two tie groups, with at least two values in each sample.
   *
   * @param groups as for {@link #order(int[])}
   * @throws WorkLimitException past the work limit
   */
  public Tails tails(int[] groups) {
    requireFewSplits();
    Visit visit = new Visit(order(groups));
    visit.from(0, 0, 0, 0, 0, 1);
    double total = visit.less + visit.same + visit.greater;
    return new Tails((visit.less + visit.same) / total, (visit.same + visit.greater) / total);
  }

  /** Counts the splits of ever more groups. The count for all of them is no smaller than any. */
  private void requireFewSplits() {
    double[] ways = new double[n + 1];
    ways[0] = 1;
    for (int group = 0; group < ties.length; group++) {
      for (int taken = 1; taken <= n; taken++) {
        ways[taken] += ways[taken - 1];
      }
      for (int taken = n; taken > ties[group]; taken--) {
        ways[taken] -= ways[taken - ties[group] - 1];
      }
      for (int taken = Math.max(0, below[group + 1] - m); taken <= n; taken++) {
        if (ways[taken] > MOST_SPLITS) {
          throw new WorkLimitException();
        }
      }
    }
  }

  /** Adds up the chances of the splits on each side of the observed one. */
  private final class Visit {
    private final double lowest;
    private final double highest;

    /**
     * A split's chance is in proportion to that of tossing a coin for each value. These are the
     * coins' chances: of each count in a group, and of none in all groups from one on.
     */
    private final double[][] chances = new double[ties.length][];

    private final double[] noneFrom = new double[ties.length + 1];

    private double less;
    private double same;
    private double greater;

    Visit(double observed) {
      lowest = Math.min(observed * (1 - SAME), observed * (1 + SAME));
      highest = Math.max(observed * (1 - SAME), observed * (1 + SAME));
      noneFrom[ties.length] = 1;
      for (int group = ties.length - 1; group >= 0; group--) {
        BinomialDistribution coins = BinomialDistribution.of(ties[group], (double) n / (n + m));
        chances[group] = new double[Math.min(n, ties[group]) + 1];
        Arrays.setAll(chances[group], coins::probability);
        noneFrom[group] = noneFrom[group + 1] * chances[group][0];
      }
    }

    /** Tries each group from {@code first} on as the next that holds values of the sample. */
    void from(
        int first, int taken, double sum, double squares, double otherSquares, double chance) {
      int left = n - taken;
      double passed = otherSquares;
      double chanceSoFar = chance;
      for (int group = first; n + m - below[group] >= left; group++) {
        int size = ties[group];
        int after = n + m - below[group + 1];
        for (int count = Math.max(1, left - after); count <= Math.min(size, left); count++) {
          double placement = 2.0 * (below[group] - taken) + size - count;
          double other = 2.0 * taken + count;
          double nextSum = sum + count * placement;
          double nextSquares = squares + count * placement * placement;
          double nextOthers = passed + (size - count) * other * other;
          double nextChance = chanceSoFar * chances[group][count];
          if (count < left) {
            from(group + 1, taken + count, nextSum, nextSquares, nextOthers, nextChance);
          } else {
            file(
                order(nextSum, nextSquares, nextOthers + 4.0 * n * n * after),
                nextChance * noneFrom[group + 1]);
          }
        }
        passed += 4.0 * taken * taken * size;
        chanceSoFar *= chances[group][0];
      }
    }

    private void file(double order, double chance) {
      if (order < lowest) {
        less += chance;
      } else if (order > highest) {
        greater += chance;
      } else {
        same += chance;
      }
    }
  }
}
