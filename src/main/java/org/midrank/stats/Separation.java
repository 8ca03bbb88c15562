package org.midrank.stats;

import java.util.Arrays;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;

/**
 * The chance that groups lie as far apart as their pooled values allow. H is then greatest, and the
 * groups follow one another in the sorted values; with ties, some orders give a greater H than
 * others.
 */
final class Separation {
  /** The work doubles with each group. */
  static final int MOST_GROUPS = 12;

  /** The greatest sum of squares that some groups can have, and its chance. */
  private record Best(double squares, double chance) {
    Best or(Best other) {
      return Math.abs(squares - other.squares) <= Probabilities.TOLERANCE * squares
          ? new Best(squares, chance + other.chance)
          : squares > other.squares ? this : other;
    }
  }

  private final int[] sizes;
  private final int[] ties;
  private final int[] levelAt;
  private final int[] levelStarts;
  private final long[] scoresBefore;
  private final Best[][] known;

  private Separation(Ranking ranking, int[] sizes) {
    this.sizes = sizes;
    ties = ranking.tieSizes();
    levelAt = Margin.levelsInOrder(ties);
    levelStarts = new int[ties.length];
    Arrays.setAll(levelStarts, i -> i == 0 ? 0 : levelStarts[i - 1] + ties[i - 1]);
    int[] scores = ranking.scores();
    scoresBefore = new long[scores.length + 1];
    Arrays.setAll(scoresBefore, i -> i == 0 ? 0 : scoresBefore[i - 1] + scores[i - 1]);
    known = new Best[1 << sizes.length][sizes.length + 1];
  }

  static double chance(Ranking ranking, int[] sizes) {
    return new Separation(ranking, sizes).best(0, 0, 0).chance;
  }

  /**
   * The best order of the groups that are left. Those within one tie give the same table in any
   * order, so they are taken in ascending order only.
   *
   * @param placed the groups before {@code start}, as bits
   * @param firstFree the first group that may lie wholly within the tie at {@code start}
   */
  private Best best(int placed, int start, int firstFree) {
    if (start == levelAt.length) {
      return new Best(0, 1);
    }
    if (known[placed][firstFree] == null) {
      Best best = new Best(Double.NEGATIVE_INFINITY, 0);
      for (int group = 0; group < sizes.length; group++) {
        if ((placed >> group & 1) == 0 && (group >= firstFree || !isOneTie(start, sizes[group]))) {
          best = best.or(startingWith(group, placed, start));
        }
      }
      known[placed][firstFree] = best;
    }
    return known[placed][firstFree];
  }

  private Best startingWith(int group, int placed, int start) {
    int size = sizes[group];
    int end = start + size;
    Best rest = best(placed | 1 << group, end, isOneTie(start, size + 1) ? group : 0);
    // The group has a choice only in the last tie that it reaches.
    int level = levelAt[end - 1];
    int from = Math.max(start, levelStarts[level]);
    double logChance =
        LogBinomialCoefficient.value(levelStarts[level] + ties[level] - from, end - from)
            - LogBinomialCoefficient.value(levelAt.length - start, size);
    double sum = (double) (scoresBefore[end] - scoresBefore[start]);
    return new Best(sum * sum / size + rest.squares, StrictMath.exp(logChance) * rest.chance);
  }

  private boolean isOneTie(int start, int length) {
    return start + length <= levelAt.length && levelAt[start] == levelAt[start + length - 1];
  }
}
