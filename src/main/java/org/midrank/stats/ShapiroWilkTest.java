package org.midrank.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The Shapiro–Wilk test of normality, with the approximations of Royston (1995). */
public final class ShapiroWilkTest {
  private static final double[] LAST_WEIGHT = {
    0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056
  };
  private static final double[] NEXT_WEIGHT = {
    0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633
  };
  private static final int LAST_SMALL_SIZE = 11;

  private final int size;

  /** 1 − W, kept apart because the p-value needs its small digits. */
  private final double misfit;

  private ShapiroWilkTest(int size, double misfit) {
    this.size = size;
    this.misfit = misfit;
  }

  /**
   * Computes W.
   *
   * @param data 3 to 5,000 values, not all equal
   * @return the test
   * @throws StatisticsException for any other data, or values too large to compute with
   */
  public static ShapiroWilkTest of(Values data) {
    int n = data.size();
    Require.that(n >= 3 && n <= 5000, "the Shapiro–Wilk test takes 3 to 5,000 values, not " + n);
    Moments moments = Moments.of(data);
    Require.that(
        moments.standardDeviation() > 0, "all values are equal, so they have no shape to test");
    double[] scores =
        Arrays.stream(data.sorted())
            .map(v -> (v - moments.mean()) / moments.standardDeviation() / Math.sqrt(n - 1.0))
            .toArray();
    double[] weights = weights(n);
    double correlation = IntStream.range(0, n).mapToDouble(i -> weights[i] * scores[i]).sum();
    Require.that(Double.isFinite(correlation), "the values are too large to compute with");
    return new ShapiroWilkTest(n, Math.max(0, (1 - correlation) * (1 + correlation)));
  }

  /** Blom's normal scores, scaled to length 1, with the outer one or two on each side corrected. */
  private static double[] weights(int n) {
    if (n == 3) {
      return new double[] {-Math.sqrt(0.5), 0, Math.sqrt(0.5)};
    }
    double[] weights = new double[n];
    Arrays.setAll(weights, i -> -Probabilities.z((i + 0.625) / (n + 0.25)));
    double length = Math.sqrt(Arrays.stream(weights).map(w -> w * w).sum());
    int corrected = n > 5 ? 2 : 1;
    double innerSquares = length * length;
    double innerShare = 1;
    for (int i = 0; i < corrected; i++) {
      innerSquares -= 2 * weights[i] * weights[i];
      weights[i] =
          weights[i] / length - polynomial(1 / Math.sqrt(n), i == 0 ? LAST_WEIGHT : NEXT_WEIGHT);
      weights[n - 1 - i] = -weights[i];
      innerShare -= 2 * weights[i] * weights[i];
    }
    for (int i = corrected; i < n - corrected; i++) {
      weights[i] *= Math.sqrt(innerShare / innerSquares);
    }
    return weights;
  }

  /** {@return W, which is near 1 for normal data} */
  public double statistic() {
    return 1 - misfit;
  }

  /**
   * {@return the p-value that the data are normal: exact for 3 values, else Royston's normal fit}
   */
  public PValue pValue() {
    if (size == 3) {
      return PValue.of(6 / Math.PI * Math.asin(Math.sqrt(statistic())) - 2, PMethod.EXACT);
    }
    double z;
    if (size <= LAST_SMALL_SIZE) {
      double score = -Math.log(Math.max(0, polynomial(size, -2.273, 0.459) - Math.log(misfit)));
      z =
          (score - polynomial(size, 0.544, -0.39978, 0.025054, -6.714e-4))
              / Math.exp(polynomial(size, 1.3822, -0.77857, 0.062767, -0.0020322));
    } else {
      double log = Math.log(size);
      z =
          (Math.log(misfit) - polynomial(log, -1.5861, -0.31082, -0.083751, 0.0038915))
              / Math.exp(polynomial(log, -0.4803, -0.082676, 0.0030302));
    }
    return PValue.of(Probabilities.NORMAL.survivalProbability(z), PMethod.NORMAL);
  }

  private static double polynomial(double x, double... ascendingCoefficients) {
    return new PolynomialFunction(ascendingCoefficients).value(x);
  }
}
