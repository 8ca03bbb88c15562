package org.midrank.exact.several;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.midrank.exact.WorkLimitException;

/**
 * The exact null distribution of the Kruskal–Wallis H, given the ties: every way of dealing the
 * pooled midranks to groups of the given sizes is equally likely.
 *
 * <p>The cost depends on the sizes, the ties and the observed H, and on nothing else. These designs
 * were within the work limit throughout a random search for the dearest ties and statistics:
 *
 * <ul>
 *   <li>with any ties, 3 groups of 14, 4 of 6, 5 or 6 of 3, or 7 of 2; with unequal groups, 33
 *       values in 3 groups, 18 in 4, or 15 in 5;
 *   <li>without ties, 3 groups of 17, 4 of 7 or 5 of 4;
 *   <li>with at most five distinct values, 3 groups of 25 or 4 of 9; with three, 3 groups of 100;
 *       with two, 3 groups of 3,000.
 * </ul>
 *
 * <p>Many larger ones are too. An estimate refuses at once what is well past the limit; near it,
 * the counted work runs out after about half a second, in less than 100 MB.
 */
public final class KruskalNull {
  private static final int MOST_GROUPS = 16;
  private static final int MOST_DISTINCT_VALUES = 1_000;

  /** Equal values: how many, and twice their midrank. */
  record Tie(int size, long rank) {}

  private KruskalNull() {}

  /**
   * P(H ≥ the observed H), in (0, 1].
   *
   * @param tieSizes how often each distinct pooled value occurs, from the smallest value up
   * @param groupSizes how many values each group has, at least one
   * @param doubledRankSums twice the observed sum of midranks of each group
   * @throws WorkLimitException past the work limit
   */
  public static double upperTail(int[] tieSizes, int[] groupSizes, long[] doubledRankSums) {
    if (tieSizes.length < 2 || groupSizes.length < 2) {
      return 1;
    }
    if (groupSizes.length > MOST_GROUPS || tieSizes.length > MOST_DISTINCT_VALUES) {
      throw new WorkLimitException();
    }
    int[] sizes = groupSizes.clone();
    Arrays.sort(sizes);
    int n = Arrays.stream(sizes).sum();
    if (sizes[0] < 1
        || Arrays.stream(tieSizes).sum() != n
        || doubledRankSums.length != sizes.length
        || Arrays.stream(doubledRankSums).sum() != n * (n + 1L)) {
      throw new IllegalArgumentException("the ties, groups and rank sums do not fit together");
    }
    List<Tie> ties = dealingOrder(tieSizes, n);
    // The estimate ignores pruning and how the groups constrain each other, so it is too high, by
    // up to a factor that doubles with each group.
    if (estimatedSteps(ties, sizes, n) > StateBudget.STEPS * Math.pow(2, sizes.length - 1)) {
      throw new WorkLimitException();
    }
    return new KruskalStates(ties, sizes, new KruskalThreshold(groupSizes, doubledRankSums))
        .upperTail();
  }

  /**
   * Neighbouring ranks give the fewest distinct sums, so the ties go in order, from the less tied
   * end. The last tie costs nothing, as it just fills the groups, so a giant one is kept for last.
   */
  private static List<Tie> dealingOrder(int[] tieSizes, int n) {
    List<Tie> ties = new ArrayList<>();
    long below = 0;
    double lean = 0;
    for (int size : tieSizes) {
      long rank = 2 * below + size + 1;
      ties.add(new Tie(size, rank));
      lean += (size - 1.0) * size * (double) (rank - n - 1);
      below += size;
    }
    if (lean < 0) {
      Collections.reverse(ties);
    }
    Tie largest = Collections.max(ties, Comparator.comparingInt(Tie::size));
    if (largest.size() > n / 2) {
      ties.remove(largest);
      ties.add(largest);
    }
    return ties;
  }

  /**
   * The states are at most the deals so far, and about the counts times half the range of each sum.
   */
  private static double estimatedSteps(List<Tie> ties, int[] sizes, int n) {
    double symmetry = 1;
    int run = 1;
    for (int g = 1; g < sizes.length; g++) {
      run = sizes[g] == sizes[g - 1] ? run + 1 : 1;
      symmetry *= run;
    }
    double steps = 0;
    double states = 1;
    int dealt = 0;
    int sumsPerRank = 1;
    for (Tie tie : ties.subList(0, ties.size() - 1)) {
      double deals = splits(Math.min(tie.size(), n - dealt - tie.size()), sizes);
      steps += Math.max(1, states / symmetry) * deals * sizes.length;
      dealt += tie.size();
      sumsPerRank = tie.size() % 2 == 0 ? 2 : sumsPerRank;
      double lattice = splits(Math.min(dealt, n - dealt), sizes);
      for (int g = 0; g < sizes.length - 1; g++) {
        double count = (double) sizes[g] * dealt / n;
        lattice *= 1 + sumsPerRank * count * (dealt - count) / 2;
      }
      states = Math.min(states * deals, lattice);
    }
    return steps;
  }

  /** At most how many ways there are to split so many equal values among the groups. */
  private static double splits(int values, int[] sizes) {
    double box = 1;
    for (int g = 0; g < sizes.length - 1; g++) {
      box *= Math.min(values, sizes[g]) + 1;
    }
    int bars = sizes.length - 1;
    return Math.min(box, BinomialCoefficientDouble.value(values + bars, bars));
  }
}
