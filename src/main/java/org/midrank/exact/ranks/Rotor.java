package org.midrank.exact.ranks;

/**
 * The point exp(2πi·turns) less 1, which keeps its relative accuracy at small angles. Mutable, for
 * inner loops: it is ten times quicker than StrictMath, and as repeatable.
 */
final class Rotor {
  private static final int SECTORS = 256;

  /** Adding this rounds to a whole number, and leaves it in the low bits, quicker than a cast. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double[] SECTOR_RE = new double[SECTORS];
  private static final double[] SECTOR_IM = new double[SECTORS];

  static {
    for (int k = -SECTORS / 2; k < SECTORS / 2; k++) {
      double halfSine = StrictMath.sin(Math.PI * k / SECTORS);
      SECTOR_RE[k & (SECTORS - 1)] = -2 * halfSine * halfSine;
      SECTOR_IM[k & (SECTORS - 1)] = StrictMath.sin(2 * Math.PI * k / SECTORS);
    }
  }

  /** The cosine less 1. */
  double re;

  double im;

  /** The fraction a·b / period less a whole number, reduced in integers so that nothing is lost. */
  static double turns(long a, long b, long period) {
    double inverse = 1.0 / period;
    long whole = (long) Math.rint((double) a * b * inverse);
    // Both products may overflow; their difference does not.
    return (a * b - whole * period) * inverse;
  }

  void set(double turns) {
    double shifted = turns * SECTORS + ROUNDER;
    double nearest = shifted - ROUNDER;
    double x = (turns * SECTORS - nearest) * (2 * Math.PI / SECTORS);
    double square = x * x;
    double cosine = square * (-1.0 / 2 + square * (1.0 / 24 - square * (1.0 / 720)));
    double sine = x + x * square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040)));
    int sector = (int) Double.doubleToRawLongBits(shifted) & (SECTORS - 1);
    double a = SECTOR_RE[sector];
    double b = SECTOR_IM[sector];
    re = a + (cosine + a * cosine - b * sine);
    im = b + (sine + a * sine + b * cosine);
  }

  void turnBy(Rotor step) {
    double next = re + (step.re * (1 + re) - step.im * im);
    im += step.im * (1 + re) + step.re * im;
    re = next;
  }
}
