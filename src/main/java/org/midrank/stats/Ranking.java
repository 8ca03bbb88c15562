package org.midrank.stats;

import java.util.Arrays;

/** The midranks of pooled values. Ranks are doubled, which makes them whole. */
final class Ranking {
  private final double[] ascending;
  private final int[] tieSizes;

  Ranking(double[] ascending) {
    this.ascending = ascending;
    int[] sizes = new int[ascending.length];
    int groups = 0;
    for (int start = 0, end = 0; start < ascending.length; start = end) {
      do {
        end++;
      } while (end < ascending.length && Decimals.same(ascending[start], ascending[end]));
      sizes[groups++] = end - start;
    }
    this.tieSizes = groups == sizes.length ? sizes : Arrays.copyOf(sizes, groups);
  }

  /** Pools two sorted samples. */
  static Ranking of(double[] first, double[] second) {
    double[] pooled = new double[first.length + second.length];
    for (int i = 0, j = 0, k = 0; k < pooled.length; k++) {
      pooled[k] =
          j == second.length || (i < first.length && first[i] <= second[j])
              ? first[i++]
              : second[j++];
    }
    return new Ranking(pooled);
  }

  int size() {
    return ascending.length;
  }

  /**
   * The sizes of the groups of equal values, ascending by value; shared, so never to be changed.
   */
  int[] tieSizes() {
    return tieSizes;
  }

  /** How many values share their rank with another. */
  int tied() {
    int tied = 0;
    for (int size : tieSizes) {
      tied += size > 1 ? size : 0;
    }
    return tied;
  }

  /** Twice the rank sum of a sorted part of the pooled values. */
  long doubledSum(double[] part) {
    long sum = 0;
    int next = 0;
    for (int group = 0, start = 0; next < part.length; start += tieSizes[group++]) {
      int end = start + tieSizes[group];
      for (; next < part.length && part[next] <= ascending[end - 1]; next++) {
        sum += start + 1L + end;
      }
    }
    return sum;
  }

  /** For each group of equal values, how many of a sorted part of the pooled values are in it. */
  int[] countsOf(double[] part) {
    int[] counts = new int[tieSizes.length];
    for (int group = 0, end = 0, next = 0; next < part.length; group++) {
      end += tieSizes[group];
      for (; next < part.length && part[next] <= ascending[end - 1]; next++) {
        counts[group]++;
      }
    }
    return counts;
  }

  /** The midrank of each of the given values, which are among the pooled ones. */
  double[] ranksOf(double[] values) {
    double[] byPlace = new double[ascending.length];
    for (int group = 0, start = 0; group < tieSizes.length; start += tieSizes[group++]) {
      Arrays.fill(byPlace, start, start + tieSizes[group], start + (tieSizes[group] + 1) / 2.0);
    }
    double[] ranks = new double[values.length];
    Arrays.setAll(ranks, i -> byPlace[Arrays.binarySearch(ascending, values[i])]);
    return ranks;
  }

  /** Twice each midrank's distance from the mean rank, ascending: whole, and adding up to 0. */
  int[] scores() {
    int[] scores = new int[size()];
    for (int group = 0, start = 0; group < tieSizes.length; start += tieSizes[group++]) {
      Arrays.fill(scores, start, start + tieSizes[group], 2 * start + tieSizes[group] - size());
    }
    return scores;
  }

  /** The ranks' kurtosis: 1.8 without ties, and about 1/s when all but a share s are equal. */
  double kurtosis() {
    double fourths =
        Arrays.stream(scores()).mapToDouble(s -> s * (double) s / 4).map(d -> d * d).sum();
    double squares = sumOfSquares();
    return size() * fourths / (squares * squares);
  }

  /** Σ (rank − origin)². Summed directly, since the usual Σ(t³ − t) cancels under heavy ties. */
  double sumOfSquares(double origin) {
    double sum = 0;
    for (int group = 0, start = 0; group < tieSizes.length; start += tieSizes[group++]) {
      double distance = start + (tieSizes[group] + 1) / 2.0 - origin;
      sum += tieSizes[group] * distance * distance;
    }
    return sum;
  }

  /** Σ (rank − mean rank)². */
  double sumOfSquares() {
    return sumOfSquares((size() + 1) / 2.0);
  }
}
