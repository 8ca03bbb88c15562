package org.midrank.exact.ranks;

/** Tails by counting outcomes in dense tables (Streitberg and Röhmel's shift algorithm). */
final class Counting {
  /** Counts of more items than this could overflow a double. */
  private static final int MOST_ITEMS = 1000;

  private static final int MOST_CELLS = 4_000_000;
  private static final double STEPS_PER_ADDITION = 0.4;

  private Counting() {}

  /** The steps that {@link #atMost} takes; infinite where it cannot be used. */
  static double cost(Urn urn, long t) {
    TieGroups groups = urn.groups();
    if (groups.items > MOST_ITEMS) {
      return Double.POSITIVE_INFINITY;
    }
    double half = groups.items / 2.0;
    double rows = Math.min(urn.drawn(), half / 2) + 1;
    double cells = urn.isTossed() ? t : rows * rows * groups.spread() / 2;
    double additions = cells * (urn.isTossed() ? groups.items / 2.0 : half / 2);
    return cells > MOST_CELLS ? Double.POSITIVE_INFINITY : STEPS_PER_ADDITION * additions;
  }

  static double atMost(Urn urn, long t) {
    TieGroups groups = urn.groups();
    long[] scores = new long[groups.items];
    for (int g = 0, at = 0; g < groups.count(); g++) {
      for (int i = 0; i < groups.size[g]; i++) {
        scores[at++] = groups.score[g];
      }
    }
    return urn.isTossed() ? tossed(scores, (int) t) : drawn(scores, urn.drawn(), t);
  }

  private static double tossed(long[] scores, int t) {
    double[] ways = new double[t + 1];
    ways[0] = 1;
    int reach = 0;
    for (int i = 0; i < scores.length && scores[i] <= t; i++) {
      int score = (int) scores[i];
      reach = Math.min(t, reach + score);
      for (int sum = reach; sum >= score; sum--) {
        ways[sum] += ways[sum - score];
      }
    }
    double count = 0;
    for (double way : ways) {
      count += way;
    }
    return Math.scalb(count, -scores.length);
  }

  /** Two tables of half the items each take an eighth of the work of one table of them all. */
  private static double drawn(long[] scores, int n, long t) {
    Subsets lower = new Subsets(scores, 0, scores.length / 2, n);
    Subsets upper = new Subsets(scores, lower.items, scores.length, n);
    double count = 0;
    for (int k = Math.max(0, n - upper.items); k <= Math.min(n, lower.items); k++) {
      long slack = t - lower.lowest[k] - upper.lowest[n - k];
      if (slack >= 0) {
        count += pairsWithin(lower.row(k), upper.row(n - k), slack);
      }
    }
    return count / UntiedCounts.samples(n, scores.length - n);
  }

  /** The sum of {@code first[i] * second[j]} over {@code i + j <= slack}. */
  private static double pairsWithin(double[] first, double[] second, long slack) {
    int top = (int) Math.min(slack, first.length - 1);
    int j = (int) Math.min(slack - top, second.length);
    double within = 0;
    for (int before = 0; before < j; before++) {
      within += second[before];
    }
    double count = 0;
    for (int i = top; i >= 0; i--, j++) {
      within += j < second.length ? second[j] : 0;
      count += first[i] * within;
    }
    return count;
  }

  /** How many subsets of some ascending scores have each size and each sum. */
  private static final class Subsets {
    final int items;
    final long[] lowest;
    private final double[][] rows;

    Subsets(long[] scores, int from, int to, int largest) {
      items = to - from;
      lowest = new long[items + 1];
      for (int k = 0; k < items; k++) {
        lowest[k + 1] = lowest[k] + scores[from + k];
      }
      rows = new double[Math.min(largest, items / 2) + 1][];
      for (int k = 0; k < rows.length; k++) {
        rows[k] = new double[width(k, items)];
      }
      rows[0][0] = 1;
      for (int i = 0; i < items; i++) {
        for (int k = Math.min(i + 1, rows.length - 1); k > 0; k--) {
          double[] source = rows[k - 1];
          double[] target = rows[k];
          int shift = (int) (scores[from + i] - scores[from + k - 1]);
          int width = width(k - 1, i);
          for (int x = 0; x < width; x++) {
            target[x + shift] += source[x];
          }
        }
      }
    }

    private int width(int k, int among) {
      return (int) (lowest[among] - lowest[among - k] - lowest[k]) + 1;
    }

    /** Counts by the excess over the lowest sum; large subsets mirror their complements. */
    double[] row(int k) {
      if (k < rows.length) {
        return rows[k];
      }
      double[] complement = rows[items - k];
      double[] row = new double[complement.length];
      for (int x = 0; x < row.length; x++) {
        row[x] = complement[row.length - 1 - x];
      }
      return row;
    }
  }
}
