package org.midrank.stats;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Statistics by their definitions, and their p-values by trying every order. */
final class Pairings {
  private Pairings() {}

  /** Whole numbers below {@code levels}, or with 0 levels, untied values. */
  static double[] draw(Random random, int size, int levels) {
    return DoubleStream.generate(() -> levels == 0 ? random.nextDouble() : random.nextInt(levels))
        .limit(size)
        .toArray();
  }

  /** The values that have this label. */
  static double[] where(double[] labels, double label, double[] values) {
    return IntStream.range(0, labels.length)
        .filter(i -> labels[i] == label)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  /** For each value, how many of the others lie below it, a tie counting half. */
  static double[] placements(double[] values, double[] others) {
    double[] placements = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      for (double other : others) {
        placements[i] += (Math.signum(values[i] - other) + 1) / 2;
      }
    }
    return placements;
  }

  static double rankProducts(double[] x, double[] y) {
    double[] xRanks = placements(x, x);
    double[] yRanks = placements(y, y);
    return IntStream.range(0, x.length).mapToDouble(i -> xRanks[i] * yRanks[i]).sum();
  }

  static double concordance(double[] x, double[] y) {
    double s = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        s += Math.signum(x[i] - x[j]) * Math.signum(y[i] - y[j]);
      }
    }
    return s;
  }

  static double brunnerMunzel(double[] x, double[] y) {
    double[] placements = placements(x, y);
    return (Arrays.stream(placements).sum() - x.length * y.length / 2.0)
        / Math.sqrt(x.length * variance(placements) + y.length * variance(placements(y, x)));
  }

  private static double variance(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (values.length - 1);
  }

  /** The statistic of each distinct order of the values, which are all equally likely. */
  static double[] distribution(double[] values, ToDoubleFunction<double[]> statistic) {
    DoubleStream.Builder all = DoubleStream.builder();
    permute(values.clone(), 0, order -> all.add(statistic.applyAsDouble(order)));
    return all.build().sorted().toArray();
  }

  static double p(double[] distribution, double observed, Alternative alternative) {
    double atMost = Arrays.stream(distribution).filter(v -> v <= observed + 1e-9).count();
    double atLeast = Arrays.stream(distribution).filter(v -> v >= observed - 1e-9).count();
    double hits =
        switch (alternative) {
          case LESS -> atMost;
          case GREATER -> atLeast;
          case TWO_SIDED -> 2 * Math.min(atMost, atLeast);
        };
    return Math.min(1, hits / distribution.length);
  }

  static double smallestP(double[] ascending, Alternative alternative) {
    return Math.min(
        p(ascending, ascending[0], alternative),
        p(ascending, ascending[ascending.length - 1], alternative));
  }

  private static void permute(double[] values, int from, Consumer<double[]> visit) {
    if (from == values.length) {
      visit.accept(values);
    }
    for (int i = from; i < values.length; i++) {
      int first = from;
      while (values[first] != values[i]) {
        first++;
      }
      if (first == i) {
        swap(values, from, i);
        permute(values, from + 1, visit);
        swap(values, from, i);
      }
    }
  }

  static void swap(double[] values, int i, int j) {
    double value = values[i];
    values[i] = values[j];
    values[j] = value;
  }
}
