package org.midrank.exact.ranks;

import java.util.Arrays;

/**
 * A product of coins' factors (1 − p + p·exp(i(phase + α)))^weight, for a run of angles α at once.
 * Angles at which the product has become negligible are dropped from the ends of the run.
 */
final class Product {
  /** Up to this power, the rounding of a product of two points on the circle does no harm. */
  private static final int SMALL_POWER = 64;

  /** The angles, in turns, with their cosines and sines. Only first to end are still alive. */
  double[] angle = new double[0];

  double[] cos = angle;
  double[] sin = angle;
  int first;
  int end;

  /** The product is (re + i·im) × exp(logRe + i·logIm). */
  double[] re = angle;

  double[] im = angle;
  double[] logRe = angle;
  double[] logIm = angle;

  private double[] baseRe = angle;
  private double[] baseIm = angle;
  private double[] powerRe = angle;
  private double[] powerIm = angle;
  private final Rotor rotor = new Rotor();
  private final Rotor stepRotor = new Rotor();

  /** The steps that one entry takes at one angle. */
  static double steps(Coins coins, int entry) {
    if (coins.offset != null && coins.offset[entry] != 0) {
      return 100;
    }
    int power = (int) coins.weight[entry];
    int products = 30 - Integer.numberOfLeadingZeros(power) + Integer.bitCount(power);
    return power == 1 ? 1.2 : (power > SMALL_POWER ? 7 : 3) + 1.2 * products;
  }

  /** Starts an empty product at the angles (from, from + 1, …) / period. */
  void start(long from, int count, long period) {
    if (angle.length < count) {
      angle = new double[count];
      cos = new double[count];
      sin = new double[count];
      re = new double[count];
      im = new double[count];
      logRe = new double[count];
      logIm = new double[count];
      baseRe = new double[count];
      baseIm = new double[count];
      powerRe = new double[count];
      powerIm = new double[count];
    }
    first = 0;
    end = count;
    for (int a = 0; a < count; a++) {
      angle[a] = (double) (from + a) / period;
      rotor.set(angle[a]);
      cos[a] = 1 + rotor.re;
      sin[a] = rotor.im;
    }
    Arrays.fill(re, 0, count, 1);
    Arrays.fill(im, 0, count, 0);
    Arrays.fill(logRe, 0, count, 0);
    Arrays.fill(logIm, 0, count, 0);
  }

  void multiply(Coins coins, int entry, double phase) {
    double p = coins.chance(entry);
    double signed = entry < coins.upright ? -p : p;
    if (coins.offset != null && coins.offset[entry] != 0) {
      addLogarithm(p, phase, coins.weight[entry]);
      return;
    }
    int power = (int) coins.weight[entry];
    if (power == 1 && end - first == 1) {
      rotor.set(phase + angle[first]);
      timesOnePlus(first, p * rotor.re, signed * rotor.im);
      return;
    }
    if (power > SMALL_POWER) {
      for (int a = first; a < end; a++) {
        rotor.set(phase + angle[a]);
        baseRe[a] = p * rotor.re;
        baseIm[a] = signed * rotor.im;
      }
      raise(power);
      return;
    }
    rotor.set(phase);
    double c = 1 + rotor.re;
    double s = rotor.im;
    if (power == 1) {
      for (int a = first; a < end; a++) {
        timesOnePlus(a, p * (c * cos[a] - s * sin[a] - 1), signed * (c * sin[a] + s * cos[a]));
      }
      return;
    }
    for (int a = first; a < end; a++) {
      baseRe[a] = p * (c * cos[a] - s * sin[a] - 1);
      baseIm[a] = signed * (c * sin[a] + s * cos[a]);
    }
    raise(power);
  }

  /**
   * Multiplies, at the one angle left, by {@link Phases#RUN} upright single coins whose phases step
   * evenly.
   */
  void multiplyRun(Coins coins, int entry, double phase, double step) {
    stepRotor.set(step);
    rotor.set(phase + angle[first]);
    double x = re[first];
    double y = im[first];
    for (int i = entry; i < entry + Phases.RUN; i++) {
      double p = coins.chance(i);
      double next = x + (x * (p * rotor.re) - y * (p * rotor.im));
      y += x * (p * rotor.im) + y * (p * rotor.re);
      x = next;
      rotor.turnBy(stepRotor);
    }
    re[first] = x;
    im[first] = y;
  }

  /** Multiplies by (1 + base)^power, squaring with the 1 left off so that no digit is lost. */
  private void raise(int power) {
    System.arraycopy(baseRe, first, powerRe, first, end - first);
    System.arraycopy(baseIm, first, powerIm, first, end - first);
    for (int bit = Integer.highestOneBit(power) / 2; bit > 0; bit /= 2) {
      for (int a = first; a < end; a++) {
        double x = powerRe[a];
        double y = powerIm[a];
        powerRe[a] = x * (2 + x) - y * y;
        powerIm[a] = 2 * y * (1 + x);
      }
      for (int a = first; a < end && (power & bit) != 0; a++) {
        double x = powerRe[a];
        double y = powerIm[a];
        powerRe[a] = x + (baseRe[a] * (1 + x) - baseIm[a] * y);
        powerIm[a] = y + (baseIm[a] * (1 + x) + baseRe[a] * y);
      }
    }
    for (int a = first; a < end; a++) {
      timesOnePlus(a, powerRe[a], powerIm[a]);
    }
  }

  private void timesOnePlus(int a, double x, double y) {
    double oldRe = re[a];
    double oldIm = im[a];
    re[a] = oldRe + (oldRe * x - oldIm * y);
    im[a] = oldIm + (oldRe * y + oldIm * x);
  }

  private void addLogarithm(double p, double phase, double weight) {
    for (int a = first; a < end; a++) {
      rotor.set(phase + angle[a]);
      logRe[a] += weight * StrictMath.log1p(2 * p * (1 - p) * rotor.re) / 2;
      logIm[a] += weight * StrictMath.atan2(p * rotor.im, 1 + p * rotor.re);
    }
  }

  /** No factor exceeds 1, so a product that is negligible stays so. */
  void dropBelow(double negligible) {
    while (first < end && Math.abs(re[first]) + Math.abs(im[first]) < negligible) {
      first++;
    }
    while (first < end && Math.abs(re[end - 1]) + Math.abs(im[end - 1]) < negligible) {
      end--;
    }
  }
}
