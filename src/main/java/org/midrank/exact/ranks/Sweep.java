package org.midrank.exact.ranks;

import java.util.Arrays;

/**
 * Sums over the coins at every frequency of a grid, by FFT. The grid is taken one residue class at
 * a time, so that memory stays small. Channel 0 is ψ, the sum of variance × exp(iθ·score); the
 * others are the power sums of a {@link Series}. A whole series has no use for ψ, and gets none.
 */
final class Sweep {
  /** Receives frequency j / points, standing for {@code times} conjugate frequencies. */
  interface Visitor {
    void visit(long j, int times, double[][] channels, int at);
  }

  private static final int LARGEST_BLOCK = 1 << 18;
  private static final int MOST_VALUES = 1 << 21;

  final long points;
  private final Coins coins;
  private final Series series;
  private final int block;
  private final long classes;

  Sweep(Coins coins, Series series, long fewestPoints) {
    this.coins = coins;
    this.series = series;
    long largest = Math.min(LARGEST_BLOCK, MOST_VALUES / (1 + series.channels()));
    int size = 16;
    while (4L * size <= Math.min(largest, fewestPoints / 4)
        && stepsPerPoint(4 * size) < stepsPerPoint(size)) {
      size *= 4;
    }
    block = size;
    classes = (fewestPoints + block - 1) / block | 1;
    points = classes * block;
  }

  private double stepsPerPoint(int size) {
    int channels = series.channels() + (series.isWhole ? 0 : 1);
    double loading = 200 + coins.entries() * (10 + 4.0 * series.order);
    return 5 + channels * 0.7 * Integer.numberOfTrailingZeros(size) + loading / size;
  }

  double cost() {
    return (points + block) / 2.0 * stepsPerPoint(block);
  }

  void run(Visitor visitor) {
    Fft fft = new Fft(block);
    double[][] channels = new double[1 + series.channels()][2 * block];
    for (long residue = 0; 2 * residue < classes; residue++) {
      load(channels, residue);
      for (int channel = series.isWhole ? 1 : 0; channel < channels.length; channel++) {
        fft.transform(channels[channel]);
      }
      for (int position = 0; position < block; position++) {
        long j = residue + classes * fft.frequencyAt(position);
        visitor.visit(j, residue == 0 ? 1 : 2, channels, 2 * position);
      }
    }
  }

  private void load(double[][] channels, long residue) {
    for (double[] channel : channels) {
      Arrays.fill(channel, 0);
    }
    Phases phases = new Phases(residue, points);
    for (int i = coins.from; i < coins.to; i++) {
      Rotor rotor = phases.at(coins.score[i]);
      add(channels[0], coins.score[i], coins.variance(i), 1 + rotor.re, rotor.im);
      if (series.holds(i)) {
        double stepRe = coins.odds[i] * (1 + rotor.re);
        double stepIm = coins.odds[i] * rotor.im;
        double re = stepRe;
        double im = stepIm;
        int first = series.firstChannel(i);
        for (int k = 1; k <= series.order; k++) {
          add(channels[first + k], k * coins.score[i], coins.weight[i], re, im);
          double next = re * stepRe - im * stepIm;
          im = re * stepIm + im * stepRe;
          re = next;
        }
      }
    }
  }

  private void add(double[] channel, long position, double weight, double re, double im) {
    int at = 2 * (int) (position & (block - 1));
    channel[at] += weight * re;
    channel[at + 1] += weight * im;
  }
}
