package org.midrank.formula;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.IsoDate;
import org.midrank.cells.Words;

/**
 * TEXT's common formats, in US English on every machine; any other is refused. POI's formatter
 * follows the default locale, and guesses at what it does not know.
 */
final class NumberFormat {
  private static final String LITERAL = "((?:\"[^\"]*+\"|\\\\.|[-+$€£%() :<>=])*+)";
  private static final Pattern NUMBER =
      Pattern.compile(LITERAL + "(?:((?:#,##|#*)0*+(?:\\.0*+#*+)?)(?:E\\+(0++))?)" + LITERAL);
  private static final Pattern DATE_PART = Pattern.compile("yyyy|yy|m{1,4}|d{1,4}|hh?|ss|[-/.:, ]");
  private static final int LONGEST = 255;

  private NumberFormat() {}

  static String format(double number, String code, boolean from1904) {
    if (code.equalsIgnoreCase("General") || code.equals("@")) {
      if (Scalars.shown(number).stripTrailingZeros().toPlainString().length() > 10) {
        throw unknown(code);
      }
      return Scalars.text(number);
    }
    String[] sections = code.split(";", -1);
    if (code.length() > LONGEST || sections.length > 3) {
      throw unknown(code);
    }
    int section =
        number < 0 && sections.length > 1 ? 1 : number == 0 && sections.length > 2 ? 2 : 0;
    Matcher parts = NUMBER.matcher(sections[section]);
    if (!parts.matches() || (section > 0 && !NUMBER.matcher(sections[0]).matches())) {
      return date(from1904 ? number + IsoDate.DAYS_TO_1904 : number, code);
    }
    boolean percent = sections[section].replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
    String digits =
        digits(
            Scalars.shown(Math.abs(number)).movePointRight(percent ? 2 : 0),
            parts.group(2),
            parts.group(3));
    boolean minus = number < 0 && section == 0 && digits.matches(".*[1-9].*");
    return (minus ? "-" : "") + literal(parts.group(1)) + digits + literal(parts.group(4));
  }

  private static String digits(BigDecimal value, String pattern, @Nullable String exponent) {
    if (pattern.isEmpty()) {
      return "";
    }
    if (pattern.endsWith(".") || (exponent != null && !pattern.matches("0(\\.0+)?"))) {
      throw unknown(pattern);
    }
    DecimalFormat format =
        new DecimalFormat(
            exponent == null ? pattern : pattern + "E" + exponent,
            DecimalFormatSymbols.getInstance(Locale.ROOT));
    format.setRoundingMode(RoundingMode.HALF_UP);
    String text = format.format(value).replaceFirst("E(?!-)", "E+");
    // Java writes a zero before the point that the format does not ask for.
    return pattern.matches("[#,]*(\\..*)?") && text.startsWith("0") ? text.substring(1) : text;
  }

  private static String literal(String code) {
    return code.replaceAll("\"([^\"]*)\"|\\\\(.)", "$1$2");
  }

  private static String date(double serial, String code) {
    String lower = code.toLowerCase(Locale.ROOT);
    // Calc and Excel count the days before March 1900 differently.
    boolean timeOnly = lower.matches("[hms: ]*") && lower.contains(":");
    if (!DATE_PART.matcher(lower).replaceAll("").isEmpty()
        || serial < (timeOnly ? 0 : 61)
        || serial >= 2_958_466) {
      throw unknown(code);
    }
    String pattern =
        lower
            .replace('m', 'M')
            .replace('h', 'H')
            .replaceAll("(?<=H:)MM|MM(?=:s)", "mm")
            .replace("dddd", "EEEE")
            .replace("ddd", "EEE");
    if (pattern.matches(".*(?:H[^:H]?M|M[^:M]?s|H:M|M:s|M{5}|E{4}d|HHH|sss|y{5}).*")) {
      throw unknown(code);
    }
    LocalDateTime time =
        LocalDate.of(1899, 12, 30)
            .atStartOfDay()
            .plus(Duration.ofMillis(Math.round(serial * 86_400_000)));
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static Uncomputable unknown(String code) {
    return Uncomputable.uses("TEXT with the format " + Words.quote(code));
  }
}
