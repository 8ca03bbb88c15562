package org.midrank.exact.ranks;

/**
 * A radix-4 Fourier transform. Commons Math's finds its roots of unity by recurrence, which loses
 * digits that the tails need; this one tabulates them, and leaves its output in bit-reversed order.
 */
final class Fft {
  private final int size;

  /** For each level, w, w² and w³ at each position of a quarter. */
  private final double[][] roots;

  /** A transform of {@code size} points, a power of 4 from 16 on. */
  Fft(int size) {
    this.size = size;
    roots = new double[Integer.numberOfTrailingZeros(size) / 2][];
    Rotor rotor = new Rotor();
    for (int level = 0, length = size; level < roots.length; level++, length /= 4) {
      roots[level] = new double[6 * (length / 4)];
      for (int at = 0; at < roots[level].length / 2; at++) {
        int exponent = at / 3 * (at % 3 + 1);
        rotor.set((double) exponent / length);
        roots[level][2 * at] = 1 + rotor.re;
        roots[level][2 * at + 1] = rotor.im;
      }
    }
  }

  /** The frequency whose value {@link #transform} leaves at a position. */
  int frequencyAt(int position) {
    return Integer.reverse(position) >>> (Integer.numberOfLeadingZeros(size) + 1);
  }

  /** Replaces x by the sums of x(k)·exp(2πi·k·f / size). Real and imaginary parts alternate. */
  void transform(double[] x) {
    transform(x, 0, 0);
  }

  private void transform(double[] x, int start, int level) {
    double[] w = roots[level];
    int quarter = w.length / 3;
    for (int a = start, r = 0; r < w.length; a += 2, r += 6) {
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      butterfly(x, a, b, c, d);
      rotate(x, b, w[r + 2], w[r + 3]);
      rotate(x, c, w[r], w[r + 1]);
      rotate(x, d, w[r + 4], w[r + 5]);
    }
    for (int a = start; a < start + 4 * quarter; a += quarter) {
      if (quarter > 8) {
        transform(x, a, level + 1);
      } else {
        butterfly(x, a, a + 2, a + 4, a + 6);
      }
    }
  }

  private static void butterfly(double[] x, int a, int b, int c, int d) {
    double evenRe = x[a] + x[c];
    double evenIm = x[a + 1] + x[c + 1];
    double oddRe = x[b] + x[d];
    double oddIm = x[b + 1] + x[d + 1];
    double gapRe = x[a] - x[c];
    double gapIm = x[a + 1] - x[c + 1];
    double turnedRe = x[d + 1] - x[b + 1];
    double turnedIm = x[b] - x[d];
    x[a] = evenRe + oddRe;
    x[a + 1] = evenIm + oddIm;
    x[b] = evenRe - oddRe;
    x[b + 1] = evenIm - oddIm;
    x[c] = gapRe + turnedRe;
    x[c + 1] = gapIm + turnedIm;
    x[d] = gapRe - turnedRe;
    x[d + 1] = gapIm - turnedIm;
  }

  private static void rotate(double[] x, int at, double cos, double sin) {
    double re = x[at];
    double im = x[at + 1];
    x[at] = re * cos - im * sin;
    x[at + 1] = re * sin + im * cos;
  }
}
