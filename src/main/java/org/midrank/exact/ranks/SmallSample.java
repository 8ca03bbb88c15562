package org.midrank.exact.ranks;

/**
 * The characteristic function of a sample that is small beside the pool, with no second angle. It
 * is the coefficient of yⁿ in exp(p₁y − p₂y²/2 + …) for the power sums p of a {@link Series}: that
 * is p₁ⁿ/n!, the sample drawn with replacement, and corrections for repeats that shrink fast.
 */
final class SmallSample {
  private static final int BANDS = 256;

  double re;
  double im;

  private final int n;
  private final int order;

  /** For m corrected items, the chance that no coin varies times n^(n − m) / (n − m)!. */
  private final double[] coefficient;

  /** For each band of |p₁/n|², the largest m that matters; −1 when none does. */
  private final int[] depth = new int[BANDS + 1];

  /** The coefficients of exp(−p₂y²/2 + …), real and imaginary parts alternating. */
  private final double[] correction;

  SmallSample(Coins coins, Series series, int n, double negligible) {
    this.n = n;
    order = series.order;
    coefficient = new double[n + 1];
    coefficient[n] = StrictMath.exp(series.logRest());
    for (int m = n - 1; m >= 0; m--) {
      coefficient[m] = coefficient[m + 1] * n / (n - m);
    }
    correction = new double[2 * n + 2];
    correction[0] = 1;
    double[] largest = largestCorrections(coins);
    for (int band = 0; band <= BANDS; band++) {
      double size = Math.sqrt((band + 1.0) / BANDS);
      double omitted = 0;
      double power = 1;
      int m = n;
      for (; m >= 0; m--, power *= size) {
        omitted += largest[m] * coefficient[m] * power;
        if (omitted > negligible / 16) {
          break;
        }
      }
      depth[band] = m;
    }
  }

  /** Bounds on the corrections: their values with every power sum at its largest, and no signs. */
  private double[] largestCorrections(Coins coins) {
    double[] sums = new double[order + 1];
    for (int i = coins.from; i < coins.to; i++) {
      double power = Math.abs(coins.weight[i]);
      for (int k = 1; k <= order; k++) {
        power *= coins.odds[i];
        sums[k] += power;
      }
    }
    double[] largest = new double[n + 1];
    largest[0] = 1;
    for (int m = 2; m <= n; m++) {
      for (int k = 2; k <= Math.min(m, order); k++) {
        largest[m] += sums[k] * largest[m - k] / m;
      }
    }
    return largest;
  }

  double mostSteps() {
    return steps(depth[BANDS]);
  }

  private double steps(int deepest) {
    return deepest < 0 ? 5 : 20 + deepest * (2 + 1.2 * Math.min(order, deepest));
  }

  /** Sets the value from the power sums, and returns the steps taken. */
  double evaluate(double[] sums) {
    double unitRe = sums[0] / n;
    double unitIm = sums[1] / n;
    int band = (int) ((unitRe * unitRe + unitIm * unitIm) * BANDS);
    int deepest = band > BANDS ? n : depth[band];
    re = deepest < 0 ? 0 : coefficient[0];
    im = 0;
    for (int m = 1; m <= deepest; m++) {
      double x = 0;
      double y = 0;
      for (int k = Math.min(m, order); k >= 2; k--) {
        double lowerRe = correction[2 * (m - k)];
        double lowerIm = correction[2 * (m - k) + 1];
        x = sums[2 * k - 2] * lowerRe - sums[2 * k - 1] * lowerIm - x;
        y = sums[2 * k - 2] * lowerIm + sums[2 * k - 1] * lowerRe - y;
      }
      double inverse = -1.0 / m;
      correction[2 * m] = x * inverse;
      correction[2 * m + 1] = y * inverse;
      multiply(unitRe, unitIm);
      re += coefficient[m] * correction[2 * m];
      im += coefficient[m] * correction[2 * m + 1];
    }
    for (int power = deepest < 0 ? 0 : n - deepest; power > 0; power >>= 1) {
      if ((power & 1) != 0) {
        multiply(unitRe, unitIm);
      }
      double square = unitRe * unitRe - unitIm * unitIm;
      unitIm *= 2 * unitRe;
      unitRe = square;
    }
    return steps(deepest);
  }

  private void multiply(double x, double y) {
    double product = re * x - im * y;
    im = re * y + im * x;
    re = product;
  }
}
