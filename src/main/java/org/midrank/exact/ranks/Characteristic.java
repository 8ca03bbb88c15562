package org.midrank.exact.ranks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The characteristic function φ of the tilted sum, at the frequencies θ = j / points turns. For a
 * drawn sample it is averaged over a second angle α, which keeps only outcomes of the right size.
 */
final class Characteristic {
  /** The steps that one phase with its sine and cosine takes. */
  static final double PHASE_STEPS = 6;

  final Coins coins;
  final Series series;
  final long points;

  /** φ, after {@link #evaluate}. */
  double re;

  double im;

  /** ψ, the sum of variance × exp(iθ·score), and the series' power sums; inputs of evaluate. */
  double psiRe;

  double psiIm;
  final double[] sums;

  private final Spectrum spectrum;
  private final Spectrum.Peak peak;
  private final int[] factors;

  /**
   * For each run of factors that are single coins with evenly spaced scores, the spacing; else 0.
   */
  private final long[] gaps;

  private final double logRest;

  private final double[] block;
  private final @Nullable SmallSample small;
  private final Product product = new Product();
  private final Rotor rotor = new Rotor();

  Characteristic(Spectrum spectrum, Spectrum.Peak peak, Coins coins, Series series, long points) {
    this.spectrum = spectrum;
    this.peak = peak;
    this.coins = coins;
    this.series = series;
    this.points = points;

    factors = factorsOf(coins, series);
    gaps = new long[factors.length / Phases.RUN];
    Arrays.setAll(gaps, run -> gapOfRun(run * Phases.RUN));
    logRest = series.isWhole ? 0 : series.logRest();

    sums = new double[2 * series.channels()];
    block = new double[sums.length];
    small =
        series.isWhole
            ? new SmallSample(coins, series, (int) spectrum.count, spectrum.negligible)
            : null;
  }

  /** Small groups first: they are cheap, and often make the rest needless. */
  private static int[] factorsOf(Coins coins, Series series) {
    int[] factors = new int[coins.entries()];
    int count = 0;
    for (boolean small : new boolean[] {true, false}) {
      for (int i = coins.from; i < coins.to; i++) {
        if (!series.holds(i) && (coins.weight[i] <= 16) == small) {
          factors[count++] = i;
        }
      }
    }
    return Arrays.copyOf(factors, count);
  }

  private long gapOfRun(int start) {
    int first = factors[start];
    if (coins.offset != null || first < coins.upright || first + Phases.RUN > coins.to) {
      return 0;
    }
    long gap = coins.score[first + 1] - coins.score[first];
    for (int k = 0; k < Phases.RUN; k++) {
      if (factors[start + k] != first + k
          || coins.weight[first + k] != 1
          || coins.score[first + k] != coins.score[first] + k * gap) {
        return 0;
      }
    }
    return gap;
  }

  double psiSteps() {
    return 20 + coins.entries() * (PHASE_STEPS + 1);
  }

  double gatherSteps() {
    return (coins.entries() - factors.length) * (PHASE_STEPS + 2.0 * series.order);
  }

  /** The most that one frequency can take, from ψ to the kernel. */
  double mostSteps() {
    double angles = spectrum.anglesNeeded();
    double steps = small != null ? small.mostSteps() : angles * closingSteps();
    for (int entry : factors) {
      steps += PHASE_STEPS + angles * Product.steps(coins, entry);
    }
    return psiSteps() + gatherSteps() + steps + Kernel.STEPS;
  }

  private double closingSteps() {
    return series.order > 0 || coins.offset != null ? 30 + 2 * series.channels() : 8;
  }

  private double phase(int entry, long j) {
    double turns = Rotor.turns(j, coins.score[entry], points);
    return coins.offset == null ? turns : turns + coins.offset[entry] * peak.distance(j, points);
  }

  /** Sets ψ. */
  void findPsi(long j) {
    double sumRe = 0;
    double sumIm = 0;
    Phases phases = new Phases(j, points);
    for (int i = coins.from; i < coins.to; i++) {
      Rotor point = rotor;
      if (coins.offset == null) {
        point = phases.at(coins.score[i]);
      } else {
        rotor.set(phase(i, j));
      }
      double variance = coins.variance(i);
      sumRe += variance * (1 + point.re);
      sumIm += variance * point.im;
    }
    psiRe = sumRe;
    psiIm = sumIm;
  }

  /** Sets the power sums, adding in blocks so that rounding errors do not pile up. */
  void gather(long j) {
    Arrays.fill(sums, 0);
    for (int start = coins.from; start < coins.to && series.order > 0; start += 256) {
      Arrays.fill(block, 0);
      for (int i = start; i < Math.min(coins.to, start + 256); i++) {
        if (series.holds(i)) {
          addPowers(i, j);
        }
      }
      for (int at = 0; at < sums.length; at++) {
        sums[at] += block[at];
      }
    }
  }

  private void addPowers(int entry, long j) {
    rotor.set(phase(entry, j));
    double stepRe = coins.odds[entry] * (1 + rotor.re);
    double stepIm = coins.odds[entry] * rotor.im;
    double x = coins.weight[entry];
    double y = 0;
    for (int k = 0, at = 2 * series.firstChannel(entry); k < series.order; k++, at += 2) {
      double next = x * stepRe - y * stepIm;
      y = x * stepIm + y * stepRe;
      x = next;
      block[at] += x;
      block[at + 1] += y;
    }
  }

  /** Sets φ from ψ and the power sums, and returns the steps taken. */
  double evaluate(long j) {
    if (small != null) {
      double steps = small.evaluate(sums);
      re = small.re;
      im = small.im;
      return steps;
    }
    long firstAngle = spectrum.startAngles(product, psiRe, psiIm);
    double steps = 150 + PHASE_STEPS * product.end;
    for (int f = 0; f < factors.length && product.first < product.end; f++) {
      int run = f / Phases.RUN;
      if (f % Phases.RUN == 0
          && run < gaps.length
          && gaps[run] != 0
          && product.end - product.first == 1) {
        product.multiplyRun(
            coins, factors[f], phase(factors[f], j), Rotor.turns(j, gaps[run], points));
        product.dropBelow(spectrum.negligible);
        steps += Phases.RUN * PHASE_STEPS;
        f += Phases.RUN - 1;
        continue;
      }
      product.multiply(coins, factors[f], phase(factors[f], j));
      steps += 2 * PHASE_STEPS + (product.end - product.first) * Product.steps(coins, factors[f]);
      if (f % 8 == 7 || coins.weight[factors[f]] > 1) {
        product.dropBelow(spectrum.negligible);
      }
    }
    re = 0;
    im = 0;
    for (int a = product.first; a < product.end; a++) {
      addTerm(a, firstAngle + a);
    }
    return steps + (product.end - product.first) * closingSteps();
  }

  private void addTerm(int a, long angle) {
    double logRe = product.logRe[a] + logRest;
    double logIm = product.logIm[a];
    for (int first = 0; first < series.channels(); first += series.order) {
      double x = 0;
      double y = 0;
      for (int k = series.order; k > 0; k--) {
        double termRe = sums[2 * (first + k) - 2] / k - x;
        double termIm = sums[2 * (first + k) - 1] / k - y;
        x = termRe * product.cos[a] - termIm * product.sin[a];
        y = termRe * product.sin[a] + termIm * product.cos[a];
      }
      logRe += x;
      logIm += first == 0 ? y : -y;
    }
    rotor.set(logIm / (2 * Math.PI) - Rotor.turns(angle, spectrum.count, spectrum.angles));
    double size = (logRe == 0 ? 1 : StrictMath.exp(logRe)) / spectrum.angles;
    re += size * (product.re[a] * (1 + rotor.re) - product.im[a] * rotor.im);
    im += size * (product.re[a] * rotor.im + product.im[a] * (1 + rotor.re));
  }
}
