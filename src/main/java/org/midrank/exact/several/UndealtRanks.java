package org.midrank.exact.several;

import java.util.Comparator;
import java.util.List;
import org.midrank.exact.several.KruskalNull.Tie;

/** The doubled midranks that are still to be dealt, and how far they can move the rank sums. */
final class UndealtRanks {
  private final List<Tie> ascending;
  private final int count;
  private final double mean;

  UndealtRanks(List<Tie> ties) {
    ascending = ties.stream().sorted(Comparator.comparingLong(Tie::rank)).toList();
    count = ties.stream().mapToInt(Tie::size).sum();
    mean = (double) sumOfLowest(count) / count;
  }

  int count() {
    return count;
  }

  double mean() {
    return mean;
  }

  /** Whether they are all equal, so that the room in each group fixes its final sum. */
  boolean areOneTie() {
    return ascending.size() == 1;
  }

  /**
   * The greatest distance, as {@link KruskalThreshold} measures it, between the final sums and
   * their expectation. It is convex, so each group then takes a run of neighbouring ranks; the best
   * order of the runs is found over subsets of the groups.
   */
  double radius(int[] sizes, int[] room) {
    int subsets = 1 << sizes.length;
    int[] taken = new int[subsets];
    double[] deviation = new double[subsets];
    double[] best = new double[subsets];
    for (int set = 1; set < subsets; set++) {
      taken[set] = taken[set & (set - 1)] + room[Integer.numberOfTrailingZeros(set)];
      deviation[set] = (double) sumOfLowest(taken[set]) - taken[set] * mean;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int g = Integer.numberOfTrailingZeros(rest);
        int before = set ^ (1 << g);
        double run = deviation[set] - deviation[before];
        best[set] = Math.max(best[set], best[before] + run * run / sizes[g]);
      }
    }
    return Math.sqrt(best[subsets - 1]);
  }

  /** What {@link #radius} costs, in the steps of {@link StateBudget}. */
  double radiusSteps(int groups) {
    return (1 << groups) * (groups + ascending.size() / 4.0);
  }

  private long sumOfLowest(int howMany) {
    long sum = 0;
    int left = howMany;
    for (int i = 0; left > 0; i++) {
      Tie tie = ascending.get(i);
      sum += Math.min(left, tie.size()) * tie.rank();
      left -= tie.size();
    }
    return sum;
  }
}
