package org.midrank.coursework.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.midrank.stats.Values;

/** Small steps on samples that the exercises share. */
public final class Numbers {
  private Numbers() {}

  public static double[] of(Values sample) {
    return IntStream.range(0, sample.size()).mapToDouble(sample::get).toArray();
  }

  static double[] pooled(List<Values> samples) {
    return samples.stream().flatMapToDouble(sample -> Arrays.stream(of(sample))).toArray();
  }

  static double mean(Values sample) {
    return sum(of(sample)) / sample.size();
  }

  static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  static double[] ranks(double[] values, TiesStrategy ties) {
    return new NaturalRanking(ties).rank(values);
  }

  static double[] midranks(double[] values) {
    return ranks(values, TiesStrategy.AVERAGE);
  }

  /** Positive whole numbers, scattered normally about the centre of each. */
  static Values scattered(Random dice, int size, IntToDoubleFunction centre, double spread) {
    double[] values = new double[size];
    Arrays.setAll(
        values,
        i -> Math.max(1, Math.rint(centre.applyAsDouble(i) + spread * dice.nextGaussian())));
    return Values.of(values);
  }

  /** Evenly spaced effects from −1 to 1, in a random order. */
  static List<Double> effects(Random dice, int samples) {
    List<Double> effects = new ArrayList<>();
    IntStream.range(0, samples).forEach(i -> effects.add(2.0 * i / (samples - 1) - 1));
    Collections.shuffle(effects, dice);
    return effects;
  }
}
