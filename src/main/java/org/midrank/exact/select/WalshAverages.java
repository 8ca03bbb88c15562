package org.midrank.exact.select;

/**
 * The Walsh averages (xᵢ + xⱼ)/2, i ≤ j, of a sample, selected by rank without forming them: n log
 * n time at worst, and linear memory. Averages that agree to the precision of a double count as
 * tied.
 */
public final class WalshAverages {
  private final SumMatrix sums;

  private WalshAverages(SumMatrix sums) {
    this.sums = sums;
  }

  /** Takes finite values in ascending order. The array is neither copied nor modified. */
  public static WalshAverages ofSorted(double[] ascending) {
    return new WalshAverages(SumMatrix.triangle(ascending));
  }

  /** How many averages there are: n(n + 1)/2. */
  public long count() {
    return sums.size();
  }

  /**
   * For each rank, the two values whose average has that rank, the smaller first. Ranks run from 1
   * to {@link #count}, in any order; those asked for together share work.
   */
  public Pair[] select(long... ranks) {
    return SumSelection.select(sums, ranks);
  }
}
