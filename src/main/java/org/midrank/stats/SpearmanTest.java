package org.midrank.stats;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.statistics.distribution.TDistribution;
import org.midrank.exact.several.AssociationNull;

/** Spearman's rank correlation, with midranks, and its test. Time n log n, memory n. */
public final class SpearmanTest {
  private final Association pairs;
  private final double r;

  private SpearmanTest(Margin x, Margin y) {
    this.pairs = new Association(x, y);
    Sum products = Sum.create();
    for (int i = 0; i < x.size(); i++) {
      products.addProduct(x.scores[x.levels[i]], y.scores[y.levels[i]]);
    }
    double ratio = products.getAsDouble() / Math.sqrt(x.sumOfPowers(2) * y.sumOfPowers(2));
    this.r = Math.max(-1, Math.min(1, ratio));
  }

  /**
   * Ranks each of two paired variables.
   *
   * @param x the first value of each pair
   * @param y the second
   * @return the test
   * @throws StatisticsException when the sizes differ
   */
  public static SpearmanTest of(Values x, Values y) {
    return new SpearmanTest(Margin.of(x), Margin.of(y));
  }

  /** {@return the correlation of the midranks; NaN when a variable is constant} */
  public double r() {
    return r;
  }

  /** {@return r √((n − 2)/(1 − r²)), on n − 2 degrees of freedom; not finite when r is ±1} */
  public double t() {
    return r * Math.sqrt((pairs.size() - 2) / ((1 - r) * (1 + r)));
  }

  /**
   * The p-value that x and y are independent; 1 when either is constant. It is exact for up to 14
   * pairs, and for more when they have few distinct values.
   *
   * @param alternative {@code GREATER}: x and y rise together
   * @param method {@code AUTO}, {@code EXACT}, {@code MONTE_CARLO} or {@code T}
   * @return p, and the method that ran
   * @throws StatisticsException for another method, for {@code EXACT} past the work limit, and for
   *     {@code T} when r is ±1
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    return pairs.pValue(
        alternative,
        method,
        PMethod.T,
        () -> exactP(alternative),
        () -> pairs.isSmooth(1, pairs.moving()),
        () -> approximateP(alternative),
        () -> sampledP(alternative));
  }

  /**
   * The smallest exact p-value that any pairing of these values gives.
   *
   * @param alternative as for {@link #pValue}
   * @return p; a test at a lower level cannot reject
   */
  public double smallestP(Alternative alternative) {
    return pairs.smallestP(alternative);
  }

  private double exactP(Alternative alternative) {
    return pairs.isTwoSamples()
        ? pairs.rankSumP(alternative)
        : Association.p(
            AssociationNull.ofProducts(
                pairs.rows.ties, pairs.columns.ties, pairs.rows.levels, pairs.columns.levels),
            alternative);
  }

  private double approximateP(Alternative alternative) {
    Require.that(
        Double.isFinite(t()),
        "the ranks go together perfectly, so t is infinite; use the method auto");
    return Probabilities.symmetricP(TDistribution.of(pairs.size() - 2.0), t(), alternative);
  }

  private PValue sampledP(Alternative alternative) {
    // Scores sum to zero, so those of the rows may be measured from the commonest.
    int origin = pairs.rows.scores[pairs.rows.commonest()];
    int[] weights =
        Arrays.stream(pairs.rotatedRows(), 0, pairs.moving())
            .map(row -> pairs.rows.scores[row] - origin)
            .toArray();
    int[] scores =
        Arrays.stream(pairs.rotatedColumns()).map(column -> pairs.columns.scores[column]).toArray();
    return MonteCarlo.pValue(
        weights.length,
        products(weights, scores),
        alternative,
        shuffler -> {
          shuffler.deal(scores, weights.length);
          return products(weights, scores);
        });
  }

  private static double products(int[] weights, int[] scores) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += (double) weights[i] * scores[i];
    }
    return sum;
  }
}
