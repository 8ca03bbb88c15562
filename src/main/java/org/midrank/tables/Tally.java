package org.midrank.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.midrank.cells.Aggregate;

/** Running figures of some of a column's numbers, to see whether another number sums them up. */
final class Tally {
  private static final int MOST_FOR_MEDIAN = 1000;
  private static final double NOISE = 1e-9;

  /** Steps in a standard deviation at which a case hits the mean about once in 75 times. */
  private static final double FINE = 30;

  private int count;
  private int nonZero;
  private double sum;
  private double mean;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private double[] values = new double[4];

  void add(double value) {
    if (count < MOST_FOR_MEDIAN) {
      values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
      values[count] = value;
    }
    count++;
    nonZero += value == 0 ? 0 : 1;
    sum += value;
    double step = value - mean;
    mean += step / count;
    squares += step * (value - mean);
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  int count() {
    return count;
  }

  /** Whether a number is that figure, perhaps rounded to the digits that it has. */
  boolean gives(Aggregate aggregate, double value) {
    return (count > 1 || aggregate.isSum())
        && Arrays.stream(figures(aggregate)).anyMatch(figure -> rounds(figure, value));
  }

  /** Whether a number is that figure, in a way that chance would hardly bring about. */
  boolean plainlyGives(Aggregate aggregate, double value) {
    if (aggregate.isSum()) {
      boolean equal = Math.abs(value - sum) <= NOISE * Math.abs(sum) || isRounded(sum, value);
      return nonZero >= 2 && equal && (value > max || value < min);
    }
    if (count >= 3) {
      for (double figure : figures(aggregate)) {
        if (figure == value || isRounded(figure, value)) {
          return value < min || value > max || digits(value).precision() >= 3;
        }
      }
    }
    return false;
  }

  /** Whether a number has so many digits, for this spread, that few cases would share them. */
  boolean isFine(double value) {
    return FINE * lastDigit(value) <= Math.sqrt(squares / (count - 1));
  }

  boolean spans(double value) {
    return value >= min && value <= max;
  }

  /** Whether a number could be one more of these. */
  boolean isLike(double value) {
    double margin = Math.max(max - min, Math.abs(max) / 2);
    return value >= min - margin && value <= max + margin;
  }

  private double[] figures(Aggregate aggregate) {
    if (count == 0) {
      return new double[0];
    }
    double variance = squares / (count - 1);
    double deviation = Math.sqrt(variance);
    return switch (aggregate) {
      case SUM, SUBTOTAL -> new double[] {sum};
      case MEAN -> new double[] {mean};
      case MEDIAN -> new double[] {median()};
      case SPREAD ->
          new double[] {
            deviation, variance, Math.sqrt(squares / count), deviation / Math.sqrt(count)
          };
      case COUNT -> new double[] {count};
      case MINIMUM -> new double[] {min};
      case MAXIMUM -> new double[] {max};
      case TARGET -> new double[0];
      case OTHER -> new double[] {max - min};
    };
  }

  private double median() {
    if (count > MOST_FOR_MEDIAN) {
      return Double.NaN;
    }
    Arrays.sort(values, 0, count);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
  }

  private static boolean isRounded(double figure, double value) {
    return Math.abs(figure - value) <= Math.abs(value) / 100
        && digits(value).precision() >= 3
        && rounds(figure, value);
  }

  private static boolean rounds(double figure, double value) {
    return Math.abs(figure - value) <= lastDigit(value) / 2 + NOISE * Math.abs(figure);
  }

  private static double lastDigit(double value) {
    return Math.pow(10, -Math.max(0, digits(value).scale()));
  }

  private static BigDecimal digits(double value) {
    return new BigDecimal(value).round(new MathContext(12)).stripTrailingZeros();
  }
}
