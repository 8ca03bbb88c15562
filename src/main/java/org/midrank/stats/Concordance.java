package org.midrank.stats;

import java.util.Arrays;
import org.midrank.exact.ranks.MahonianNull;
import org.midrank.exact.several.AssociationNull;

/**
 * Kendall's S, the concordant pairs less the discordant ones, and its null distribution.
 * Jonckheere's test is the same, with the group as one variable.
 */
final class Concordance {
  /** Up to this size, the number of random permutations is not cut to save time. */
  private static final int FULLY_SAMPLED = 2_000;

  final Association pairs;
  final long s;

  Concordance(Margin x, Margin y) {
    pairs = new Association(x, y);
    s = new Counter().s(pairs.rotatedColumns());
  }

  /** The variance of S given the ties, in Daniels' form (1944), whose terms do not cancel. */
  double variance() {
    double n = pairs.size();
    double rowPairs = 2.0 * pairs.rows.untiedPairs();
    double columnPairs = 2.0 * pairs.columns.untiedPairs();
    double triples =
        (pairs.rows.sumOfPowers(2) - rowPairs) * (pairs.columns.sumOfPowers(2) - columnPairs);
    return n < 2 ? 0 : (rowPairs * columnPairs / 2 + triples / Math.max(1, n - 2)) / (n * (n - 1));
  }

  double z() {
    return s / Math.sqrt(variance());
  }

  PValue pValue(Alternative alternative, PMethod method) {
    return pairs.pValue(
        alternative,
        method,
        PMethod.NORMAL,
        () -> exactP(alternative),
        () -> pairs.isSmooth(1, new Counter().steps()),
        () -> Probabilities.symmetricP(Probabilities.NORMAL, z(), alternative),
        () -> sampledP(alternative));
  }

  private double exactP(Alternative alternative) {
    if (pairs.isTwoSamples()) {
      return pairs.rankSumP(alternative);
    }
    if (!pairs.columns.isUntied()) {
      return Association.p(
          AssociationNull.ofConcordance(pairs.rows.ties, pairs.columns.ties, s), alternative);
    }
    MahonianNull inversions = new MahonianNull(pairs.rows.ties);
    long concordant = (pairs.rows.untiedPairs() + s) / 2;
    long discordant = concordant - s;
    return switch (alternative) {
      case GREATER -> inversions.atMost(discordant);
      case LESS -> inversions.atMost(concordant);
      case TWO_SIDED -> 2 * inversions.atMost(Math.min(concordant, discordant));
    };
  }

  private PValue sampledP(Alternative alternative) {
    Counter counter = new Counter();
    int[] columns = pairs.rotatedColumns();
    int moving = pairs.moving();
    return MonteCarlo.pValue(
        counter.steps(),
        (double) s,
        alternative,
        shuffler -> {
          shuffler.deal(columns, moving);
          return (double) counter.s(columns);
        });
  }

  /**
   * Counts S in time n log n, without visiting the commonest row. A pair of a row above that one is
   * concordant, on balance, with as many of all pairs as its column's score, and one of a row below
   * discordant. Counting the other rows in rotated order mends the rest.
   */
  private final class Counter {
    private final int[] rows = Arrays.copyOf(pairs.rotatedRows(), pairs.moving());
    private final int[] scores = pairs.columns.scores;
    private final int commonest = pairs.rows.commonest();
    private final LevelTally earlier = new LevelTally(pairs.columns.ties, pairs.moving());

    /** What one random permutation is charged. */
    long steps() {
      return pairs.size() <= FULLY_SAMPLED ? pairs.moving() : earlier.steps(pairs.moving());
    }

    long s(int[] rotatedColumns) {
      earlier.clear();
      long s = 0;
      for (int pair = 0, added = 0; pair < rows.length; pair++) {
        // A row is added once it is complete, since its pairs are tied among themselves.
        while (rows[added] != rows[pair]) {
          earlier.add(rotatedColumns[added++]);
        }
        int column = rotatedColumns[pair];
        s += (rows[pair] > commonest ? scores[column] : -scores[column]) + earlier.balance(column);
      }
      return s;
    }
  }
}
