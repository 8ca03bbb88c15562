package org.midrank.stats;

import static org.midrank.stats.Probabilities.NORMAL;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** Which pairs of several samples are compared, and the p-values of their statistics. */
final class Comparisons {
  /** All the pairs of 50 samples. */
  private static final int MOST_EXACT_PAIRS = 1225;

  private static final long MOST_EXACT_VALUES = 12_000_000;

  /** Two samples by their indexes. A statistic is NaN when nothing varies, and p is then 1. */
  record Contrast(int first, int second) {
    Comparison with(double statistic, PValue p) {
      return new Comparison(first, second, statistic, p);
    }

    Comparison byNormal(double z) {
      return with(z, Probabilities.symmetricP(NORMAL, z, Alternative.TWO_SIDED), PMethod.NORMAL);
    }

    Comparison byStudent(double t, double degrees) {
      double p = Probabilities.symmetricP(TDistribution.of(degrees), t, Alternative.TWO_SIDED);
      return with(t, p, PMethod.T);
    }

    Comparison byRange(double z, int samples) {
      double q = Math.sqrt(2) * z;
      return with(q, rangeAbove(Math.abs(q), samples), PMethod.NORMAL);
    }

    private Comparison with(double statistic, double p, PMethod method) {
      return with(statistic, PValue.of(Double.isNaN(statistic) ? 1 : p, method));
    }
  }

  private Comparisons() {}

  /** In the order 1–2, 1–3, …, 2–3. */
  static List<Contrast> all(int samples) {
    return IntStream.range(0, samples)
        .boxed()
        .flatMap(first -> IntStream.range(first + 1, samples).mapToObj(i -> new Contrast(first, i)))
        .toList();
  }

  static List<Contrast> against(int control, int samples) {
    Require.between(control, 0, samples - 1L, "the index of the control");
    return IntStream.range(0, samples)
        .filter(other -> other != control)
        .mapToObj(other -> new Contrast(other, control))
        .toList();
  }

  /** Whether an exact test of every pair is quick enough, given the values that all would rank. */
  static boolean fewEnough(List<Contrast> pairs, long values) {
    return pairs.size() <= MOST_EXACT_PAIRS && values <= MOST_EXACT_VALUES;
  }

  /**
   * The chance that k standard normal values span more than q. Given the largest, z, that is the
   * chance that some other is below z − q; written so, a tiny tail is no difference from 1.
   */
  private static double rangeAbove(double q, int k) {
    return Quadrature.integrate(
        z -> {
          double below = NORMAL.cumulativeProbability(z);
          double far = Math.min(1, NORMAL.cumulativeProbability(z - q) / below);
          return k
              * NORMAL.density(z)
              * Math.pow(below, k - 1)
              * -Math.expm1((k - 1) * Math.log1p(-far));
        },
        q / 2 - Quadrature.REACH,
        q / 2 + Quadrature.REACH);
  }
}
