package org.midrank.stats;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sample of finite numbers, under decimal arithmetic: 0.3 − 0.1 ties with 0.5 − 0.3, whether this
 * class subtracts or the caller did (for operands of up to 6 significant digits), and typed values
 * that differ never tie (whole numbers up to 15 digits, others up to 11). Durations, as differences
 * of a spreadsheet's dates with times, tie to the millisecond.
 */
public final class Values {
  private final double[] values;
  private volatile double @Nullable [] sorted;

  private Values(double[] values) {
    this.values = values;
  }

  /**
   * Copies numbers.
   *
   * @param numbers at least one, all finite
   * @return the sample, in the same order
   * @throws StatisticsException if there is no number, or one is not finite
   */
  public static Values of(double... numbers) {
    Require.that(numbers.length > 0, "the sample has no numbers");
    double[] values = new double[numbers.length];
    for (int i = 0; i < values.length; i++) {
      Require.that(Double.isFinite(numbers[i]), "every value must be a finite number");
      values[i] = Decimals.clean(numbers[i]);
    }
    Durations.clean(numbers, values);
    return new Values(values);
  }

  /**
   * Subtracts a number.
   *
   * @param centre such as the median under the null hypothesis
   * @return each value minus the centre
   * @throws StatisticsException if the centre or a difference is not finite
   */
  public Values minus(double centre) {
    double alone = of(centre).get(0);
    double decimal = Decimals.clean(centre);
    // One of the values stays equal to itself, though alone it might pass for a duration.
    double other =
        alone != decimal && Arrays.stream(values).anyMatch(v -> v == decimal) ? decimal : alone;
    return other == 0 ? this : new Values(differences(i -> other));
  }

  /**
   * Subtracts pair by pair.
   *
   * @param other a sample of the same size
   * @return the paired differences
   * @throws StatisticsException if the sizes differ, or a difference is not finite
   */
  public Values minus(Values other) {
    Require.that(other.size() == size(), "paired samples must have the same size");
    double[] differences = differences(other::get);
    Durations.cleanDifferences(values, other.values, differences);
    return new Values(differences);
  }

  private double[] differences(IntToDoubleFunction other) {
    double[] differences = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      differences[i] = Decimals.difference(values[i], other.applyAsDouble(i));
      Require.that(Double.isFinite(differences[i]), "a difference is too large to compute");
    }
    return differences;
  }

  /** {@return how many values there are} */
  public int size() {
    return values.length;
  }

  /**
   * One value.
   *
   * @param index from 0, in the order given
   * @return the value, free of the rounding errors that hid a short decimal
   */
  public double get(int index) {
    return values[index];
  }

  /**
   * A sample quantile, interpolated as by a spreadsheet's {@code PERCENTILE.INC} (R's type 7).
   *
   * @param q from 0, the least value, to 1, the greatest
   * @return the quantile
   * @throws StatisticsException if q is out of range
   */
  public double quantile(double q) {
    Require.that(q >= 0 && q <= 1, "q must be from 0 to 1");
    double[] ascending = sorted();
    double position = Decimals.clean(q * (ascending.length - 1));
    int below = (int) position;
    return Decimals.between(
        ascending[below],
        ascending[(int) Math.ceil(position)],
        Decimals.difference(position, below));
  }

  /** {@return how many values are equal to another} */
  public int tied() {
    return new Ranking(sorted()).tied();
  }

  /** Shared, so never to be changed. */
  double[] sorted() {
    double[] ascending = sorted;
    if (ascending == null) {
      ascending = values.clone();
      Arrays.sort(ascending);
      sorted = ascending;
    }
    return ascending;
  }
}
