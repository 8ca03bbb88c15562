package org.midrank.functions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.midrank.stats.Alternative;

/** Numbers and text as they stand in sentences, the same in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final char DELETE = 0x7F;

  private Words() {}

  /** Users' text in quotation marks, on one line and cut short when long. */
  public static String quote(String text) {
    return "\"" + shorten(text) + "\"";
  }

  /** The text with one space for each run of spaces, line breaks and other control characters. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    boolean inGap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean gap = c <= ' ' || c == DELETE;
      if (!gap || !inGap) {
        line.append(gap ? ' ' : c);
      }
      inGap = gap;
    }
    return line.toString();
  }

  /** With accents joined to their letters (NFC). ASCII is spared loading the Unicode tables. */
  public static String composed(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > DELETE) {
        return false;
      }
    }
    return true;
  }

  static String shorten(String text) {
    String line = oneLine(text);
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
  }

  static String ordinal(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** Such as {@code 1 pair} or {@code 3 pairs}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A number as it was typed: up to 15 significant digits, and no trailing zeros. */
  public static String exact(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    return Double.isFinite(number)
        ? plain(new BigDecimal(number).round(new MathContext(15)))
        : rounded(number);
  }

  /** An estimate: four significant digits, but at least two decimals where it has them. */
  public static String rounded(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "undefined" : number > 0 ? "∞" : "-∞";
    }
    BigDecimal value = new BigDecimal(number).round(new MathContext(15));
    int digits = Math.max(4, value.precision() - value.scale() + 2);
    return plain(value.round(new MathContext(digits)));
  }

  private static String plain(BigDecimal number) {
    BigDecimal value = number.stripTrailingZeros();
    int exponent = value.precision() - value.scale();
    return exponent < -6 || exponent > 18 ? value.toString() : value.toPlainString();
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
  static String p(double p, boolean rejects, double alpha) {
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
    return plain(new BigDecimal(fixed(100 * proportion, decimals))) + "%";
  }

  /** A level as it was asked for, such as {@code 97.25%}. */
  static String exactPercent(double proportion) {
    return exact(100 * proportion) + "%";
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
    return zeros == 0 ? "" : " (" + count(zeros, "zero") + " dropped)";
  }

  /** A sample's name in a sentence. */
  static String name(String given, String otherwise) {
    return given.isEmpty() ? otherwise : shorten(given);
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

  /** Such as {@code a, b or c}. */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  static String sentence(String clause) {
    return capitalised(clause) + ".";
  }
}
