package org.midrank.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Deals pooled ranks to groups at random. The largest group takes what is left, or else the largest
 * tie fills the places that are left, whichever spares more work. So a few values against a million
 * are quick, and so is data that is mostly zero.
 */
final class Dealing {
  private final int[] sizes;
  private final int[] scores;
  private final long[] sums;

  /** The group of each place; empty when the scores are shuffled instead. */
  private final int[] places;

  private final int commonScore;
  private final int steps;

  /** The same ties and sizes, in the same order, give the same deals. */
  Dealing(Ranking ranking, int[] sizes) {
    this.sizes = sizes;
    this.sums = new long[sizes.length];
    int[] all = ranking.scores();
    int[] ties = ranking.tieSizes();
    int common = 0;
    int commonCount = 0;
    for (int tie = 0, start = 0; tie < ties.length; start += ties[tie++]) {
      if (ties[tie] > commonCount) {
        commonCount = ties[tie];
        common = all[start];
      }
    }
    this.commonScore = common;
    int lastSize = sizes[sizes.length - 1];
    boolean byPlaces = commonCount > lastSize;
    this.steps = all.length - Math.max(commonCount, lastSize);
    this.scores = byPlaces ? Arrays.stream(all).filter(s -> s != commonScore).toArray() : all;
    this.places =
        IntStream.range(0, byPlaces ? sizes.length : 0)
            .flatMap(group -> IntStream.range(0, sizes[group]).map(place -> group))
            .toArray();
  }

  /** The values moved in one deal; fewest when the largest group comes last. */
  int steps() {
    return steps;
  }

  /** Each group's sum of {@link Ranking#scores}; overwritten by the next deal. */
  long[] next(Shuffler shuffler) {
    if (places.length > 0) {
      shuffler.deal(places, steps);
      Arrays.setAll(sums, group -> (long) sizes[group] * commonScore);
      for (int i = 0; i < steps; i++) {
        sums[places[i]] += scores[i] - commonScore;
      }
      return sums;
    }
    long left = 0;
    for (int group = 0, start = 0; group < sizes.length - 1; start += sizes[group++]) {
      sums[group] = shuffler.deal(scores, start, start + sizes[group]);
      left -= sums[group];
    }
    sums[sizes.length - 1] = left;
    return sums;
  }
}
