package org.midrank.cells;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as ISO 8601 writes them, and as the numbers of days that cells hold. */
public final class IsoDate {
  /** Days from the usual day 0 of spreadsheets to 1 January 1904, the other one. */
  public static final int DAYS_TO_1904 = 1462;

  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final double SECONDS_A_DAY = 86_400;
  private static final Pattern SHAPE =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d(:\\d\\d)?)?");

  private IsoDate() {}

  /** The number of {@code 2024-03-01} or {@code 2024-03-01 14:30}; empty for other text. */
  public static OptionalDouble serial(String text) {
    Matcher shape = SHAPE.matcher(text);
    if (!shape.matches()) {
      return OptionalDouble.empty();
    }
    try {
      LocalDateTime moment =
          LocalDateTime.parse(shape.group(1) == null ? text + "T00:00" : text.replace(' ', 'T'));
      return OptionalDouble.of(ChronoUnit.SECONDS.between(DAY_ZERO, moment) / SECONDS_A_DAY);
    } catch (DateTimeException noSuchDay) {
      return OptionalDouble.empty();
    }
  }

  /** With the time of day, unless it is midnight. */
  public static String text(double serial) {
    return DAY_ZERO
        .plusSeconds(Math.round(serial * SECONDS_A_DAY))
        .toString()
        .replaceFirst("T00:00$", "")
        .replace('T', ' ');
  }
}
