package org.midrank.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Corrections of p-values for multiple tests, as in R's {@code p.adjust}. */
public enum Adjustment {
  /** Holm (1979): bounds the chance of any false rejection, under any dependence. */
  HOLM,
  /** Bonferroni: the same bound, never with more power than {@link #HOLM}. */
  BONFERRONI,
  /** Hochberg (1988): the same bound, for independent or positively dependent tests. */
  HOCHBERG,
  /** Benjamini and Hochberg (1995): bounds the false discovery rate. */
  BH,
  /** Benjamini and Yekutieli (2001): bounds that rate under any dependence. */
  BY,
  /** Leaves the p-values as they are. */
  NONE;

  /**
   * Adjusts a family of p-values.
   *
   * @param p each from 0 to 1
   * @return the adjusted values, in the same order
   * @throws StatisticsException if a p-value is not from 0 to 1
   */
  public double[] apply(double... p) {
    Require.that(
        Arrays.stream(p).allMatch(value -> value >= 0 && value <= 1),
        "every p-value must be from 0 to 1");
    int n = p.length;
    double[] ascending = Arrays.stream(p).map(Math::abs).sorted().toArray();
    double harmonic = IntStream.rangeClosed(1, n).mapToDouble(i -> 1.0 / i).sum();
    double[] adjusted = new double[n];
    Arrays.setAll(adjusted, i -> Math.min(1, ascending[i] * factor(n, i + 1, harmonic)));
    for (int i = 1; i < n; i++) {
      if (this == HOLM) {
        adjusted[i] = Math.max(adjusted[i], adjusted[i - 1]);
      } else {
        adjusted[n - 1 - i] = Math.min(adjusted[n - 1 - i], adjusted[n - i]);
      }
    }
    return Arrays.stream(p)
        .map(value -> adjusted[Arrays.binarySearch(ascending, Math.abs(value))])
        .toArray();
  }

  private double factor(double n, int rank, double harmonic) {
    return switch (this) {
      case HOLM, HOCHBERG -> n - rank + 1;
      case BONFERRONI -> n;
      case BH -> n / rank;
      case BY -> harmonic * n / rank;
      case NONE -> 1;
    };
  }
}
