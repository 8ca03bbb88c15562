package org.midrank.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Format;
import org.midrank.sheet.model.Style;

/** The format codes that show a report's figures. Cells always keep their full precision. */
public final class NumberFormats {
  /** A tiny p-value never shows as zero. */
  public static final String P_VALUE = "[<0.001]0.00E+00;0.0000#";

  /** For a p-value at the floor of the computation, which stands for anything smaller. */
  private static final String P_BOUND = "\"< 1E-300\"";

  /** A confidence is never rounded up to certainty. */
  public static final String LEVEL = "[>0.9999]\"> 99.99%\";0.0#%";

  /** An effect size in an APA table. */
  static final String EFFECT = "#.00";

  private static final String SCIENTIFIC = "0.0###E+00";

  /** A number with no more digits than this was typed, or nearly so, and shows in full. */
  private static final int TYPED_DIGITS = 9;

  private static final int COMPUTED_DIGITS = 4;
  private static final double USUAL_CONFIDENCE = 0.95;

  private NumberFormats() {}

  /**
   * The code for a value.
   *
   * @param live whether it must also suit the values that may take this one's place
   */
  public static String of(Format format, Cell value, boolean live) {
    double size = value instanceof Cell.Numeric number ? Math.abs(number.value()) : 0;
    return switch (format) {
      case TEXT -> Style.GENERAL;
      case COUNT -> size < 1e10 ? Style.GENERAL : live || size != Math.rint(size) ? "0.0" : "0";
      case MEASURE -> measure(size, live);
      case STATISTIC -> statistic(size);
      case PROBABILITY ->
          size >= 1e-300 || !(value instanceof Cell.Numeric)
              ? P_VALUE
              : live ? "[<1E-300]" + P_BOUND + ";" + P_VALUE : P_BOUND;
      case LEVEL -> LEVEL;
    };
  }

  /** A p-value in an APA table, such as {@code .032} or {@code < .001}. */
  static String briefP(double p, double alpha) {
    return "[<0.001]\"< .001\";[>0.999]\"> .999\";" + digitsOf(p, alpha);
  }

  /** The same with an asterisk where it is significant; a code has room for two conditions. */
  static String markedP(double p, double alpha) {
    String digits = digitsOf(p, alpha);
    String tiny = alpha < 0.001 ? "" : "[<0.001]\"< .001*\";";
    return tiny + "[<=" + plain(alpha) + "]" + digits + "\"*\";" + digits + "_*";
  }

  /** Three decimals, and more where those would round it onto the significance level. */
  private static String digitsOf(double p, double alpha) {
    int decimals = 3;
    while (decimals < 6 && p != alpha && Math.abs(p - alpha) < 0.5 / Math.pow(10, decimals)) {
      decimals++;
    }
    return "#." + "0".repeat(decimals);
  }

  /** The general format shortens a sum of ranks that its column cannot hold. */
  static String briefStatistic(Report.Row row) {
    return row.format() == Format.COUNT ? Style.GENERAL : "[>=1000]0;[<=-1000]-0;0.00";
  }

  /** The confidence that a report was asked for. */
  static double confidence(Report report) {
    double alpha = report.number(Report.Role.ALPHA);
    if (!Double.isNaN(alpha)) {
      return BigDecimal.ONE.subtract(new BigDecimal(plain(alpha))).doubleValue();
    }
    return report.rows().stream()
        .filter(row -> row.format() == Format.LEVEL)
        .flatMap(
            row ->
                row.value() instanceof Cell.Numeric level
                    ? Stream.of(level.value())
                    : Stream.empty())
        .findFirst()
        .orElse(USUAL_CONFIDENCE);
  }

  /** Such as {@code 95}. */
  static String percent(double share) {
    return plain(100 * share);
  }

  /** Such as {@code .05}. */
  static String withoutZero(double share) {
    return plain(share).substring(1);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String measure(double size, boolean live) {
    if (size >= 1e15 || (size > 0 && size < 1e-6)) {
      return SCIENTIFIC;
    }
    BigDecimal digits = BigDecimal.valueOf(size).round(new MathContext(15)).stripTrailingZeros();
    int significant = COMPUTED_DIGITS - (digits.precision() - digits.scale());
    int decimals =
        digits.precision() <= TYPED_DIGITS
            ? digits.scale()
            : Math.min(digits.scale(), Math.max(2, significant));
    if (live) {
      // Excel shows 5 as "5." unless one decimal is certain.
      return "0.0" + "#".repeat(Math.max(Math.max(decimals, significant), 3) - 1);
    }
    return decimals > 0 ? "0." + "0".repeat(decimals) : "0";
  }

  private static String statistic(double size) {
    if (size >= 1e12 || (size > 1e-12 && size < 0.001)) {
      return "0.00E+00";
    }
    return size >= 1000 ? "0.0" : "0.000";
  }
}
