package org.midrank.exact.select;

import java.util.Arrays;

/**
 * The differences xᵢ − yⱼ between two samples, selected by rank without forming them: n log n time
 * at worst, and linear memory. Differences that agree to the precision of a double count as tied;
 * those too large for a double still keep their order.
 */
public final class PairwiseDifferences {
  private final SumMatrix sums;

  private PairwiseDifferences(SumMatrix sums) {
    this.sums = sums;
  }

  /** Takes finite values in ascending order. Neither array is modified. */
  public static PairwiseDifferences ofSorted(double[] x, double[] y) {
    double[] negated = new double[y.length];
    Arrays.setAll(negated, j -> -y[y.length - 1 - j]);
    return new PairwiseDifferences(SumMatrix.rectangle(x, negated));
  }

  /** How many differences there are: the product of the sample sizes. */
  public long count() {
    return sums.size();
  }

  /**
   * For each rank, the xᵢ and the yⱼ whose difference has that rank. Ranks run from 1 to {@link
   * #count}, in any order; those asked for together share work.
   */
  public Pair[] select(long... ranks) {
    Pair[] pairs = SumSelection.select(sums, ranks);
    Arrays.setAll(pairs, i -> new Pair(pairs[i].first(), -pairs[i].second()));
    return pairs;
  }
}
