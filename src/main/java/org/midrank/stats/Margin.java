package org.midrank.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/** One of two paired variables, reduced to its order. A level is a group of equal values. */
final class Margin {
  private static final int ENOUGH_TO_BLUR = 300;

  /** The size of each level, ascending by value. */
  final int[] ties;

  /** The level of each value, in the order given. */
  final int[] levels;

  /**
   * For each level, the values below it less those above: twice its distance from the mean rank.
   */
  final int[] scores;

  private Margin(int[] ties, int[] levels) {
    this.ties = ties;
    this.levels = levels;
    this.scores = new int[ties.length];
    for (int level = 0, below = 0; level < ties.length; below += ties[level++]) {
      scores[level] = 2 * below + ties[level] - levels.length;
    }
  }

  /** The values of the samples, one sample after another. */
  static Margin of(Values... samples) {
    double[] values =
        Arrays.stream(samples)
            .flatMapToDouble(sample -> IntStream.range(0, sample.size()).mapToDouble(sample::get))
            .toArray();
    double[] ascending = values.clone();
    Arrays.sort(ascending);
    int[] ties = new Ranking(ascending).tieSizes();
    int[] byPlace = levelsInOrder(ties);
    int[] levels = new int[values.length];
    Arrays.setAll(levels, i -> byPlace[Arrays.binarySearch(ascending, values[i])]);
    return new Margin(ties, levels);
  }

  /** Which of the samples each of those values is from. */
  static Margin ofMembership(Values... samples) {
    int[] sizes = Arrays.stream(samples).mapToInt(Values::size).toArray();
    return new Margin(sizes, levelsInOrder(sizes));
  }

  /** The level of each value, if the values were sorted. */
  static int[] levelsInOrder(int[] ties) {
    int[] levels = new int[Arrays.stream(ties).sum()];
    for (int level = 0, start = 0; level < ties.length; start += ties[level++]) {
      Arrays.fill(levels, start, start + ties[level], level);
    }
    return levels;
  }

  int size() {
    return levels.length;
  }

  boolean isUntied() {
    return ties.length == size();
  }

  /** The first of the levels that hold the most values. */
  int commonest() {
    int commonest = 0;
    for (int level = 1; level < ties.length; level++) {
      commonest = ties[level] > ties[commonest] ? level : commonest;
    }
    return commonest;
  }

  /** The pairs of values that differ. */
  long untiedPairs() {
    return Arrays.stream(ties).mapToLong(tie -> (long) tie * (size() - tie)).sum() / 2;
  }

  /** The sum of a power of the values' scores. */
  double sumOfPowers(int power) {
    Sum sum = Sum.create();
    for (int level = 0; level < ties.length; level++) {
      double term = ties[level];
      for (int i = 0; i < power; i++) {
        term *= scores[level];
      }
      sum.add(term);
    }
    return sum.getAsDouble();
  }

  double skewness() {
    return sumOfPowers(3) / sumOfPowers(2) / deviation();
  }

  double excessKurtosis() {
    return sumOfPowers(4) / sumOfPowers(2) / (sumOfPowers(2) / size()) - 3;
  }

  /**
   * How coarse the ranks are, in standard deviations: the distance from a value to the nearest that
   * differs. Enough values with near neighbours blur the wider gaps.
   */
  double step() {
    int[] gaps = new int[size()];
    Arrays.setAll(gaps, i -> Math.min(gapBelow(levels[i]), gapBelow(levels[i] + 1)));
    Arrays.sort(gaps);
    return gaps[Math.min(size(), ENOUGH_TO_BLUR) - 1] / deviation();
  }

  private int gapBelow(int level) {
    return level == 0 || level == ties.length ? Integer.MAX_VALUE : ties[level - 1] + ties[level];
  }

  private double deviation() {
    return Math.sqrt(sumOfPowers(2) / size());
  }
}
