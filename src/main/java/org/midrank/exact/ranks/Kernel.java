package org.midrank.exact.ranks;

import org.apache.commons.numbers.core.Sum;

/**
 * Adds up q(t − k)·exp(slope·k) over 0 ≤ k &lt; length, where q is the tilted distribution, from
 * values of its characteristic function. For each frequency the sum over k is geometric.
 */
final class Kernel {
  /** The steps that one frequency takes. */
  static final double STEPS = 30;

  private final long points;
  private final long target;
  private final long length;
  private final double decay;
  private final double totalDecay;
  private final Sum total = Sum.create();
  private final Rotor rotor = new Rotor();

  Kernel(long points, long target, long length, double slope) {
    this.points = points;
    this.target = Math.floorMod(target, points);
    this.length = length;
    decay = StrictMath.expm1(slope);
    totalDecay = StrictMath.expm1(slope * length);
  }

  /** A bound on the total weight of all frequencies. */
  static double norm(long length) {
    return 2 + StrictMath.log((double) length);
  }

  static double steps(double phiRe, double phiIm) {
    return phiRe == 0 && phiIm == 0 ? 0 : STEPS;
  }

  /** Adds a frequency that stands for {@code times} conjugate ones, and returns the steps taken. */
  double add(long j, int times, double phiRe, double phiIm) {
    double steps = steps(phiRe, phiIm);
    if (j == 0) {
      total.add(phiRe * (decay == 0 ? (double) length : totalDecay / decay));
    } else if (steps > 0) {
      total.add(times * term(j, phiRe, phiIm));
    }
    return steps;
  }

  private double term(long j, double phiRe, double phiIm) {
    rotor.set(Rotor.turns(j, target, points));
    double shiftedRe = phiRe * (1 + rotor.re) + phiIm * rotor.im;
    double shiftedIm = phiIm * (1 + rotor.re) - phiRe * rotor.im;
    rotor.set(Rotor.turns(j, length, points));
    double topRe = totalDecay + (1 + totalDecay) * rotor.re;
    double topIm = (1 + totalDecay) * rotor.im;
    rotor.set(Rotor.turns(j, 1, points));
    double bottomRe = decay + (1 + decay) * rotor.re;
    double bottomIm = (1 + decay) * rotor.im;
    double re = shiftedRe * topRe - shiftedIm * topIm;
    double im = shiftedRe * topIm + shiftedIm * topRe;
    return (re * bottomRe + im * bottomIm) / (bottomRe * bottomRe + bottomIm * bottomIm);
  }

  double sum() {
    return total.getAsDouble() / points;
  }
}
