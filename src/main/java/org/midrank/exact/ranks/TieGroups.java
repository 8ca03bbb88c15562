package org.midrank.exact.ranks;

import org.apache.commons.numbers.core.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.midrank.exact.WorkLimitException;

/** Tie groups in ascending order, with their doubled midranks reduced to small whole scores. */
final class TieGroups {
  /** Keeps the arrays of one call under about 150 MB. */
  static final int MOST = 2_500_000;

  final long[] score;
  final double[] size;

  /** A score s stands for {@code origin + unit * s}. */
  final long origin;

  final long unit;
  final int items;
  final long total;

  /** The sum of squared deviations of the items' scores from their mean. */
  final double scatter;

  private @Nullable TieGroups mirror;

  /** Takes over the arrays. A sample of fixed size can have its scores shifted to start at 0. */
  private TieGroups(long[] score, double[] size, boolean shift) {
    origin = shift ? score[0] : 0;
    long divisor = 0;
    for (int g = 0; g < score.length && divisor != 1; g++) {
      if (divisor == 0 || (score[g] - origin) % divisor != 0) {
        divisor = ArithmeticUtils.gcd(divisor, score[g] - origin);
      }
    }
    unit = Math.max(divisor, 1);
    int count = 0;
    long sum = 0;
    for (int g = 0; g < score.length; g++) {
      score[g] = unit == 1 ? score[g] - origin : (score[g] - origin) / unit;
      count += (int) size[g];
      sum += score[g] * (long) size[g];
    }
    double mean = (double) sum / count;
    double squares = 0;
    for (int g = 0; g < score.length; g++) {
      squares += size[g] * (score[g] - mean) * (score[g] - mean);
    }
    this.score = score;
    this.size = size;
    items = count;
    total = sum;
    scatter = squares;
  }

  static TieGroups ranked(int[] tieSizes, long ranksSkipped, boolean shift) {
    if (tieSizes.length > MOST) {
      throw new WorkLimitException();
    }
    long[] score = new long[tieSizes.length];
    double[] size = new double[tieSizes.length];
    long before = ranksSkipped;
    for (int g = 0; g < score.length; g++) {
      score[g] = 2 * before + tieSizes[g] + 1;
      size[g] = tieSizes[g];
      before += tieSizes[g];
    }
    return new TieGroups(score, size, shift);
  }

  int count() {
    return score.length;
  }

  long spread() {
    return score[score.length - 1] - score[0];
  }

  /** The sum of the {@code k} lowest scores. */
  long lowest(int k) {
    if (items == count() && spread() == items - 1) {
      return k * score[0] + k * (k - 1L) / 2;
    }
    long sum = 0;
    int g = 0;
    int left = k;
    for (; left > size[g]; g++) {
      sum += score[g] * (long) size[g];
      left -= (int) size[g];
    }
    return sum + left * score[g];
  }

  /** The same groups, scored from the top down. */
  TieGroups mirrored() {
    if (mirror == null) {
      int last = score.length - 1;
      long[] scores = new long[last + 1];
      double[] sizes = new double[last + 1];
      for (int g = 0; g <= last; g++) {
        scores[g] = score[last] - score[last - g];
        sizes[g] = size[last - g];
      }
      mirror = new TieGroups(scores, sizes, false);
      mirror.mirror = this;
    }
    return mirror;
  }

  /** The same groups, shifted to start at 0. */
  TieGroups shifted() {
    return new TieGroups(score.clone(), size, true);
  }

  /** All groups but one, shifted to start at 0. */
  TieGroups without(int group) {
    long[] scores = new long[score.length - 1];
    double[] sizes = new double[scores.length];
    for (int g = 0; g < scores.length; g++) {
      scores[g] = score[g < group ? g : g + 1];
      sizes[g] = size[g < group ? g : g + 1];
    }
    return new TieGroups(scores, sizes, true);
  }
}
