package org.midrank.exact.ranks;

import org.apache.commons.numbers.core.ArithmeticUtils;

/**
 * Counts of the Mann–Whitney U without ties: the coefficients of Π (1 − x^(m+i)) / (1 − x^i). The
 * subtractions lose accuracy when both samples are large, so the smaller one is kept small.
 */
final class UntiedCounts {
  private static final int MOST_FACTORS = 40;
  private static final int MOST_CELLS = 4_300_000;

  private UntiedCounts() {}

  /** Whether counting is sound, and quicker than the methods that visit every pooled value. */
  static boolean suits(int n, int m, long u) {
    long cells = Math.min(u, (long) n * m - u);
    int factors = Math.min(n, m);
    return factors <= MOST_FACTORS
        && cells <= MOST_CELLS
        && cells * factors <= 400_000 + 32L * Math.max(n, m)
        && Double.isFinite(samples(n, m));
  }

  static double atMost(int n, int m, long u) {
    long above = (long) n * m - u - 1;
    double samples = samples(n, m);
    double sum = sum(counts(n, m, (int) Math.min(u, above)));
    return (above < u ? samples - sum : sum) / samples;
  }

  static double exactly(int n, int m, long u) {
    return counts(n, m, (int) u)[(int) u] / samples(n, m);
  }

  /** The binomial coefficient (n + m choose n), exact below 2⁵³. */
  static double samples(int n, int m) {
    long larger = Math.max(n, m);
    double ways = 1;
    for (int i = 1; i <= Math.min(n, m) && ways < Double.POSITIVE_INFINITY; i++) {
      double product = ways * (larger + i);
      if (product < 0x1p53) {
        ways = product / i;
      } else {
        long common = ArithmeticUtils.gcd(larger + i, i);
        long divisor = i / common;
        long factor = (larger + i) / common;
        ways = ways / divisor * factor;
      }
    }
    return ways;
  }

  private static double[] counts(int n, int m, int last) {
    long larger = Math.max(n, m);
    double[] ways = new double[last + 1];
    ways[0] = 1;
    for (int i = 1; i <= Math.min(n, m); i++) {
      // Each partial product is symmetric: its upper half is copied, not found by subtraction.
      long degree = larger * i;
      int half = (int) Math.min(last, degree / 2);
      int lag = (int) Math.min(larger + i, half + 1L);
      for (int u = half; u >= lag; u--) {
        ways[u] -= ways[u - lag];
      }
      for (int u = i; u <= half; u++) {
        ways[u] += ways[u - i];
      }
      int needed = (int) Math.min(Math.min(last, degree), (degree + larger) / 2);
      for (int u = half + 1; u <= needed; u++) {
        ways[u] = ways[(int) (degree - u)];
      }
    }
    return ways;
  }

  /** Sums in blocks, so that rounding errors do not pile up over millions of cells. */
  private static double sum(double[] ways) {
    double total = 0;
    for (int start = 0; start < ways.length; start += 1024) {
      double block = 0;
      for (int u = start; u < Math.min(ways.length, start + 1024); u++) {
        block += ways[u];
      }
      total += block;
    }
    return total;
  }
}
