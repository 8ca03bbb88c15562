package org.midrank.files;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.numbers.core.DD;
import org.midrank.cells.IsoDate;

/** Reads numbers and dates as files store them. */
public final class StoredValues {
  private static final int MOST_DIGITS = 18;
  private static final double SECONDS_A_DAY = 86_400;

  private static final Pattern AROUND_TIME = Pattern.compile("^[T ]|Z$|[+-]\\d\\d:?\\d\\d$");

  private StoredValues() {}

  /** NaN where the text is no number. The JDK's parser would take a sixth of the reading time. */
  public static double number(String text) {
    long digits = 0;
    double scale = 1;
    int count = 0;
    boolean point = false;
    boolean negative = text.startsWith("-");
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && !point) {
        point = true;
      } else if (c >= '0' && c <= '9' && ++count <= MOST_DIGITS) {
        digits = digits * 10 + (c - '0');
        scale *= point ? 10 : 1;
      } else {
        return anyNumber(text);
      }
    }
    long signed = negative ? -digits : digits;
    if (digits < 1L << 53) {
      // Both are exact as doubles, so the quotient is correctly rounded (Clinger 1990).
      return count == 0 ? Double.NaN : (double) signed / scale;
    }
    // The quotient to 106 bits decides the rounding, unless it is all but halfway.
    DD quotient = DD.of(signed).divide(scale);
    return quotient.hi() + quotient.lo() * (1 + 1e-9) == quotient.hi()
        ? quotient.hi()
        : anyNumber(text);
  }

  private static double anyNumber(String text) {
    char last = text.charAt(text.length() - 1);
    if ((last != '.' && !Character.isDigit(last)) || text.indexOf('x') >= 0) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** An ISO 8601 time of saving. Without a zone, as OpenDocument has it, it is this machine's. */
  public static Optional<Instant> instant(String text) {
    try {
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.strip(), Instant::from, LocalDateTime::from);
      return Optional.of(
          time instanceof LocalDateTime local
              ? local.atZone(ZoneId.systemDefault()).toInstant()
              : Instant.from(time));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The serial number of an ISO 8601 date, time or duration; NaN where it is none of them. */
  public static double date(String text, boolean from1904) {
    try {
      if (text.startsWith("P") || text.startsWith("-P")) {
        return Duration.parse(text).toNanos() / 1e9 / SECONDS_A_DAY;
      }
      boolean dated = text.length() >= 10 && text.charAt(4) == '-';
      String time = AROUND_TIME.matcher(text.substring(dated ? 10 : 0)).replaceAll("");
      double days = time.isEmpty() ? 0 : LocalTime.parse(time).toNanoOfDay() / 1e9 / SECONDS_A_DAY;
      if (!dated) {
        return days;
      }
      return days + serial(LocalDate.parse(text.substring(0, 10)), from1904);
    } catch (DateTimeException | ArithmeticException e) {
      return Double.NaN;
    }
  }

  public static double serial(LocalDate date, boolean from1904) {
    long day = date.toEpochDay() + 25_569;
    // Excel counts a 29 February 1900, so earlier dates lie a day lower.
    return (double) (from1904 ? day - IsoDate.DAYS_TO_1904 : day > 0 && day < 61 ? day - 1 : day);
  }
}
