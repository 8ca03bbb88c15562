package org.midrank.functions.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;

/**
 * How the data's cells show a number, as far as a sentence follows them. Calc passes no formats to
 * a function, so this comes from an argument.
 *
 * @param decimals how many the cells show
 * @param grouped whether they part the thousands
 */
public record DataFormat(Kind kind, String prefix, String suffix, int decimals, boolean grouped) {
  public static final Parameter FORMAT =
      Parameter.optional(
          "format",
          "How sentences show the values: a number format code or a sample, such as \"0:00:00\", \"0%\" or \"$0.00\". Default: plain numbers.");

  public static final DataFormat PLAIN = new DataFormat(Kind.PLAIN, "", "", 0, false);

  /** What the numbers are. */
  public enum Kind {
    PLAIN,
    /** Money, or a number with a unit. */
    AMOUNT,
    PERCENT,
    /** In days. */
    DURATION,
    /**
     * Shown as plain numbers, since the day they count from is unknown; they differ by durations.
     */
    DATE_WITH_TIME
  }

  private static final int LONGEST_CODE = 255;
  private static final BigDecimal SECONDS_IN_A_DAY = BigDecimal.valueOf(86_400);

  /**
   * Quoted and escaped text, a currency, a colour or condition, and padding (ECMA-376, 18.8.31).
   */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|\\[\\$([^\\]-]*)[^\\]]*\\]|(?i:\\[(?![hms]+\\])[^\\]]*\\])|[_*].");

  private static final Pattern TIME = Pattern.compile("(?i)[hm0-9]:[ms0-9]|\\[[hms]+\\]");
  private static final Pattern DATE = Pattern.compile("(?i)[dy]");
  private static final Pattern NUMBER =
      Pattern.compile("([^#0-9?]*)((?:[#0-9?]+,)*[#0-9?]+)(?:\\.([0-9]*)[#?]*)?((?!,)[^#0-9?]*)");
  private static final Pattern UNIT = Pattern.compile("[\\p{L}\\p{Sc}%°]");

  public static DataFormat read(Arguments arguments) {
    return arguments.isBlank(FORMAT) ? PLAIN : of(Labels.text(arguments.cell(FORMAT)));
  }

  /** Reads a format code in the notation of .xlsx files. Any that it cannot follow is plain. */
  public static DataFormat of(String code) {
    if (code.length() > LONGEST_CODE) {
      return PLAIN;
    }
    String positive = code.split(";", -1)[0];
    String bare = LITERAL.matcher(positive).replaceAll("");
    if (TIME.matcher(bare).find()) {
      Kind kind = DATE.matcher(bare).find() ? Kind.DATE_WITH_TIME : Kind.DURATION;
      return new DataFormat(kind, "", "", 0, false);
    }
    Matcher parts = NUMBER.matcher(LITERAL.matcher(positive).replaceAll(DataFormat::shown));
    if (!parts.matches() || !UNIT.matcher(parts.group(1) + parts.group(4)).find()) {
      return PLAIN;
    }
    return new DataFormat(
        bare.contains("%") ? Kind.PERCENT : Kind.AMOUNT,
        parts.group(1).stripLeading(),
        parts.group(4).stripTrailing(),
        parts.group(3) == null ? 0 : parts.group(3).length(),
        parts.group(2).contains(","));
  }

  private static String shown(MatchResult literal) {
    for (int group = 1; group <= literal.groupCount(); group++) {
      if (literal.group(group) != null) {
        return Matcher.quoteReplacement(literal.group(group));
      }
    }
    return "";
  }

  public boolean isPlain() {
    return kind == Kind.PLAIN;
  }

  /** The format of a difference between two values. */
  public DataFormat ofDifferences() {
    return kind == Kind.DATE_WITH_TIME ? new DataFormat(Kind.DURATION, "", "", 0, false) : this;
  }

  /** A value in the unit that is shown: per cent, or seconds. */
  public BigDecimal scaled(BigDecimal value) {
    return switch (kind) {
      case PERCENT -> value.movePointRight(2);
      case DURATION -> value.multiply(SECONDS_IN_A_DAY);
      case PLAIN, AMOUNT, DATE_WITH_TIME -> value;
    };
  }

  /** Writes a number that is {@link #scaled} and rounded, with all its digits. */
  public String write(BigDecimal number) {
    String sign = number.signum() < 0 ? "-" : "";
    BigDecimal size = number.abs().stripTrailingZeros();
    return switch (kind) {
      case PLAIN, DATE_WITH_TIME -> Words.plain(number);
      case DURATION -> sign + clock(size);
      case AMOUNT, PERCENT -> {
        String pattern = "%" + (grouped ? "," : "") + "." + Math.max(decimals, size.scale()) + "f";
        yield sign + prefix + String.format(Locale.ROOT, pattern, size) + suffix;
      }
    };
  }

  private static String clock(BigDecimal seconds) {
    BigDecimal whole = seconds.setScale(0, RoundingMode.DOWN);
    BigDecimal[] hours = whole.divideAndRemainder(BigDecimal.valueOf(3600));
    int rest = hours[1].intValue();
    return String.format(Locale.ROOT, "%d:%02d:%02d", hours[0].toBigInteger(), rest / 60, rest % 60)
        + seconds.subtract(whole).toPlainString().substring(1);
  }
}
