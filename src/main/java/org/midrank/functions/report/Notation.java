package org.midrank.functions.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.DoubleStream;
import org.midrank.cells.Words;
import org.midrank.functions.input.DataFormat;
import org.midrank.stats.Values;

/**
 * Writes values in the data's format, with enough digits to tell apart those that a reader will
 * compare.
 *
 * @param nullValue is never rounded, and is told from every other value; NaN where there is none
 * @param decimals the fewest that keep the compared values apart
 */
record Notation(DataFormat format, double nullValue, int decimals) {
  static final Notation PLAIN = of(DataFormat.PLAIN);

  private static final MathContext CELL_DIGITS = new MathContext(15);
  private static final int USUAL_DIGITS = 4;
  private static final int USUAL_DECIMALS = 2;
  private static final int MILLISECONDS = 3;

  static Notation of(DataFormat format) {
    return around(format, Double.NaN);
  }

  static Notation around(DataFormat format, double nullValue) {
    return new Notation(format, nullValue, 0);
  }

  /** The same, with a last digit no coarser than the least gap between these values. */
  Notation telling(double... values) {
    List<BigDecimal> ascending =
        DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(nullValue))
            .filter(Double::isFinite)
            .sorted()
            .mapToObj(this::scaled)
            .toList();
    int needed = decimals;
    for (int i = 1; i < ascending.size(); i++) {
      BigDecimal gap = ascending.get(i).subtract(ascending.get(i - 1));
      if (gap.signum() > 0) {
        needed = Math.max(needed, decimalsFor(1, gap));
      }
    }
    return new Notation(format, nullValue, needed);
  }

  /** The same for the quartiles of each sample, and for the medians of all. */
  Notation tellingQuartiles(List<Values> samples) {
    Notation notation = telling(samples.stream().mapToDouble(s -> s.quantile(0.5)).toArray());
    for (Values sample : samples) {
      notation =
          notation.telling(sample.quantile(0.25), sample.quantile(0.5), sample.quantile(0.75));
    }
    return notation;
  }

  String write(double value) {
    if (!Double.isFinite(value)) {
      return Words.exact(value);
    }
    BigDecimal number = scaled(value);
    int shown = value == nullValue ? number.scale() : Math.max(decimals, usualDecimals(number));
    if (format.kind() == DataFormat.Kind.DURATION) {
      shown = Math.min(shown, MILLISECONDS);
    }
    return format.write(number.setScale(shown, RoundingMode.HALF_UP));
  }

  String nullText() {
    return write(nullValue);
  }

  /** Such as {@code 2 to 4.5}. */
  String quartiles(Values sample) {
    return write(sample.quantile(0.25)) + " to " + write(sample.quantile(0.75));
  }

  /** Such as {@code After (Mdn = 3, quartiles 2 to 4.5)}. */
  String described(String name, Values sample) {
    return name + " (" + summary(sample) + ")";
  }

  /** The same with the size, for one of independent samples. */
  String counted(String name, Values sample) {
    return name + " (n = " + sample.size() + ", " + summary(sample) + ")";
  }

  private String summary(Values sample) {
    return "Mdn = " + write(sample.quantile(0.5)) + ", quartiles " + quartiles(sample);
  }

  private int usualDecimals(BigDecimal number) {
    return switch (format.kind()) {
      case DURATION -> Math.max(0, decimalsFor(2, number));
      case AMOUNT -> Math.max(format.decimals(), decimalsFor(3, number));
      case PLAIN, PERCENT, DATE_WITH_TIME ->
          Math.max(USUAL_DECIMALS, decimalsFor(USUAL_DIGITS, number));
    };
  }

  /** How many decimals show that many significant digits of a number. */
  private static int decimalsFor(int digits, BigDecimal number) {
    return digits - (number.precision() - number.scale());
  }

  private BigDecimal scaled(double value) {
    return format.scaled(new BigDecimal(value).round(CELL_DIGITS));
  }
}
