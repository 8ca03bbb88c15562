package org.midrank.functions.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.midrank.cells.Words;
import org.midrank.stats.Alternative;

/** Figures and claims as they stand in a finding or an APA sentence. */
public final class Phrases {
  private Phrases() {}

  /** An estimate: four significant digits, but at least two decimals where it has them. */
  public static String rounded(double number) {
    if (!Double.isFinite(number)) {
      return Words.exact(number);
    }
    BigDecimal value = new BigDecimal(number).round(new MathContext(15));
    int digits = Math.max(4, value.precision() - value.scale() + 2);
    return Words.plain(value.round(new MathContext(digits)));
  }

  /** With a fixed number of decimals. */
  static String fixed(double number, int decimals) {
    return Double.isFinite(number)
        ? new BigDecimal(number)
            .round(new MathContext(15))
            .setScale(decimals, RoundingMode.HALF_UP)
            .toPlainString()
        : rounded(number);
  }

  /** A number that cannot exceed 1, which APA style writes without a leading zero. */
  static String bounded(double number, int decimals) {
    String text = fixed(number, decimals);
    return text.startsWith("0.") || text.startsWith("-0.") ? text.replace("0.", ".") : text;
  }

  /** A p-value in APA style, with more decimals where three would put it on the wrong side of α. */
  public static String p(double p, boolean rejects, double alpha) {
    if (p < 0.001) {
      return "p < .001";
    }
    if (p >= 0.9995) {
      return "p > .999";
    }
    int decimals = 3;
    while (decimals < 8 && (Double.parseDouble(fixed(p, decimals)) <= alpha) != rejects) {
      decimals++;
    }
    return "p = " + bounded(p, decimals);
  }

  /**
   * A proportion as a percentage, such as {@code 95%} or {@code 96.1%}; never rounded up to 100.
   */
  public static String percent(double proportion) {
    return percentBelow(proportion, 1);
  }

  /** The same, never rounded up to a limit that it falls short of. */
  static String percentBelow(double proportion, double limit) {
    int decimals = 1;
    while (decimals < 12
        && proportion < limit
        && Double.parseDouble(fixed(100 * proportion, decimals))
            >= Double.parseDouble(fixed(100 * limit, 12))) {
      decimals++;
    }
    return Words.plain(new BigDecimal(fixed(100 * proportion, decimals))) + "%";
  }

  /** A level as it was asked for, such as {@code 97.25%}. */
  static String exactPercent(double proportion) {
    return Words.exact(100 * proportion) + "%";
  }

  /** A proportion in APA style: three significant digits, more when near 1, and no leading zero. */
  static String proportion(double value) {
    double nearestEnd = Math.min(value, 1 - value);
    int decimals = nearestEnd > 0 ? Math.max(3, 2 - (int) Math.floor(Math.log10(nearestEnd))) : 3;
    return bounded(value, decimals).replaceFirst("(\\.\\d\\d+?)0+$", "$1");
  }

  /** Such as {@code , t(9) = 2.16}; nothing where the figure is undefined. */
  static String figure(String symbol, double value) {
    return Double.isFinite(value) ? ", " + symbol + " = " + fixed(value, 2) : "";
  }

  /** The same for an effect size that cannot exceed 1. */
  static String effect(String symbol, double value) {
    return Double.isFinite(value) ? ", " + symbol + " = " + bounded(value, 2) : "";
  }

  static String dropped(int zeros) {
    return zeros == 0 ? "" : " (" + Words.count(zeros, "zero") + " dropped)";
  }

  /** A sample's name in a sentence. */
  static String name(String given, String otherwise) {
    return given.isEmpty() ? otherwise : Words.shorten(given);
  }

  static String is(Alternative direction) {
    return switch (direction) {
      case TWO_SIDED -> " differs from ";
      case GREATER -> " is above ";
      case LESS -> " is below ";
    };
  }

  static String tendency(String first, Alternative direction, String second) {
    String comparison =
        switch (direction) {
          case TWO_SIDED -> "higher or lower";
          case GREATER -> "higher";
          case LESS -> "lower";
        };
    return first + " tends to be " + comparison + " than " + second;
  }
}
