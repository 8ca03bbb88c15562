package org.midrank.functions.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Sample;
import org.midrank.functions.input.SampleNames;
import org.midrank.stats.Alternative;

/** Figures and claims as they stand in a finding or an APA sentence. */
public final class Phrases {
  private static final double ROUNDING_ERROR = 1e-12;

  private Phrases() {}

  /** With a fixed number of decimals. */
  static String fixed(double number, int decimals) {
    return Double.isFinite(number)
        ? new BigDecimal(number)
            .round(new MathContext(15))
            .setScale(decimals, RoundingMode.HALF_UP)
            .toPlainString()
        : Words.exact(number);
  }

  /** A number that cannot exceed 1, which APA style writes without a leading zero. */
  static String bounded(double number, int decimals) {
    String text = fixed(number, decimals);
    return text.startsWith("0.") || text.startsWith("-0.") ? text.replace("0.", ".") : text;
  }

  /** A p-value in APA style, with more decimals where three would put it on the wrong side of α. */
  public static String p(double p, boolean rejects, double alpha) {
    if (p < Math.min(0.001, alpha)) {
      return "p < " + alpha(Math.min(0.001, alpha));
    }
    if (p >= 0.9995) {
      return "p > .999";
    }
    int decimals = p < 0.001 ? 1 - (int) Math.floor(Math.log10(p)) : 3;
    while (decimals < 20 && (Double.parseDouble(fixed(p, decimals)) <= alpha) != rejects) {
      decimals++;
    }
    return "p = " + bounded(p, decimals);
  }

  /** A significance level or a bound of p, with all its digits. */
  static String alpha(double alpha) {
    return BigDecimal.valueOf(alpha).stripTrailingZeros().toPlainString().substring(1);
  }

  /** A proportion as a percentage, such as {@code 96.1%}; never rounded to 0 or 100. */
  public static String percent(double proportion) {
    return percentBelow(proportion, 1);
  }

  /** The same, never rounded up to a limit that it falls short of. */
  static String percentBelow(double proportion, double limit) {
    return percent(proportion, limit, 1);
  }

  /** The same, on its own side of another proportion. */
  static String percentBeside(double proportion, double other) {
    return percent(proportion, 1, Notation.PLAIN.telling(100 * proportion, 100 * other).decimals());
  }

  private static String percent(double proportion, double limit, int leastDecimals) {
    int decimals =
        Math.max(
            Math.max(1, leastDecimals), Notation.PLAIN.telling(0, 100 * proportion).decimals());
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
    return proportion(value, 0);
  }

  static String proportion(double value, int leastDecimals) {
    double nearestEnd = Math.min(value, 1 - value);
    int decimals = nearestEnd > 0 ? Math.max(3, 2 - (int) Math.floor(Math.log10(nearestEnd))) : 3;
    return bounded(value, Math.max(decimals, leastDecimals)).replaceFirst("(\\.\\d\\d+?)0+$", "$1");
  }

  /** Such as {@code , t(9) = 2.16}; nothing where the figure is undefined. */
  static String figure(String symbol, double value) {
    return Double.isFinite(value) ? ", " + symbol + " = " + fixed(value, 2) : "";
  }

  /** The same for an effect size that cannot exceed 1. */
  static String effect(String symbol, double value) {
    return Double.isFinite(value) ? ", " + symbol + " = " + correlation(value) : "";
  }

  /** A number from −1 to 1: two decimals, and more where those would round it to 0 or an end. */
  static String correlation(double value) {
    double size = Math.abs(value);
    double nearestEnd = Math.min(size, 1 - size);
    boolean hidden = nearestEnd > ROUNDING_ERROR && nearestEnd <= 0.005;
    return bounded(value, hidden ? -(int) Math.floor(Math.log10(nearestEnd)) : 2);
  }

  static String dropped(int zeros) {
    return zeros == 0 ? "" : " (" + Words.count(zeros, "zero") + " dropped)";
  }

  /** A sample's name in a sentence. */
  static String name(String given, String otherwise) {
    return given.isEmpty() ? otherwise : Words.shorten(given);
  }

  /** The names of two samples, which differ; without any, such as {@code the first sample}. */
  static List<String> names(Arguments arguments, Sample first, Sample second, String noun) {
    String one = arguments.name(0, first.beside(second).heading());
    String other = arguments.name(1, second.beside(first).heading());
    return SampleNames.inSentences(
        List.of(
            one.isEmpty() ? "the first " + noun : one,
            other.isEmpty() ? "the second " + noun : other));
  }

  static String is(Alternative direction) {
    return switch (direction) {
      case TWO_SIDED -> " differs from ";
      case GREATER -> " is above ";
      case LESS -> " is below ";
    };
  }

  static String tendency(String first, Alternative direction, String second) {
    return first + " tends to be " + comparison(direction) + " than " + second;
  }

  static String comparison(Alternative direction) {
    return switch (direction) {
      case TWO_SIDED -> "higher or lower";
      case GREATER -> "higher";
      case LESS -> "lower";
    };
  }
}
