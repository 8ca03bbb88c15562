package org.midrank.files.csv;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.cells.NumberText;
import org.midrank.cells.NumberText.Mark;
import org.midrank.files.StoredValues;
import org.midrank.files.ValueFormat;

/**
 * What one field is by itself; its column has the last word.
 *
 * @param value where it can be read in two ways, with its mark taken as the decimal mark
 * @param grouped there, with its mark taken as a thousands mark
 */
record CsvField(Shape shape, double value, double grouped, Mark mark, ValueFormat format) {
  enum Shape {
    /** Text without a digit. */
    WORD,
    /** Text with a digit. */
    CODE,
    /** Digits alone that a number would not keep: with a leading zero, or more than 15. */
    PADDED,
    /** Other digits alone. */
    DIGITS,
    NUMBER,
    /** Such as {@code 1,234}. */
    AMBIGUOUS,
    /** An ISO 8601 date or time. */
    MOMENT
  }

  private static final int MOST_DIGITS = 15;
  private static final int DATE_LENGTH = "yyyy-mm-dd".length();
  private static final CsvField WORD = text(Shape.WORD);
  private static final CsvField CODE = text(Shape.CODE);
  private static final CsvField PADDED = text(Shape.PADDED);
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?Z?");
  private static final ValueFormat HOURS_AND_MINUTES = ValueFormat.of("[h]:mm");
  private static final List<ValueFormat> PERCENTS =
      List.of(ValueFormat.of("0%"), ValueFormat.of("0.0%"), ValueFormat.PERCENT);

  static CsvField of(String field) {
    String text = NumberText.trim(field);
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return hasDigit(text) ? CODE : WORD;
    }
    int start = text.charAt(0) == '-' ? 1 : 0;
    int whole = afterDigits(text, start);
    if (whole == text.length() && start == 0) {
      boolean padded = whole > MOST_DIGITS || (whole > 1 && text.charAt(0) == '0');
      return padded ? PADDED : number(Shape.DIGITS, StoredValues.number(text), Mark.NONE);
    }
    char next = whole < text.length() ? text.charAt(whole) : '.';
    if (whole > start
        && (next == '.' || next == ',')
        && afterDigits(text, whole + 1) >= text.length()) {
      return plain(text, start, whole);
    }
    if (start == 0 && whole == 4 && next == '-') {
      return date(text);
    }
    return start == 0 && next == ':' ? time(text) : typed(text);
  }

  /**
   * Nearly every number is digits around one mark, and needs none of {@link NumberText}'s search.
   */
  private static CsvField plain(String text, int start, int whole) {
    double value = StoredValues.number(text.replace(',', '.'));
    if (!Double.isFinite(value)) {
      return CODE;
    }
    Mark shown =
        whole == text.length() ? Mark.NONE : text.charAt(whole) == '.' ? Mark.POINT : Mark.COMMA;
    return text.length() - whole == 4 && whole - start <= 3 && text.charAt(start) != '0'
        ? new CsvField(Shape.AMBIGUOUS, value, Math.rint(1000 * value), shown, ValueFormat.GENERAL)
        : number(Shape.NUMBER, value, shown);
  }

  private static CsvField typed(String text) {
    NumberText.Reading reading = NumberText.read(text);
    ValueFormat format = ValueFormat.GENERAL;
    if (text.endsWith("%")) {
      int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
      format = PERCENTS.get(mark < 0 ? 0 : Math.min(2, afterDigits(text, mark + 1) - mark - 1));
    }
    return switch (reading.kind()) {
      case NO_DIGIT -> WORD;
      case OTHER -> CODE;
      case NUMBER ->
          new CsvField(Shape.NUMBER, reading.value(), reading.value(), reading.mark(), format);
      case AMBIGUOUS -> {
        // Nobody writes thousands marks before an exponent.
        boolean scientific = text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
        Shape shape = scientific ? Shape.NUMBER : Shape.AMBIGUOUS;
        yield new CsvField(shape, reading.value(), reading.grouped(), reading.mark(), format);
      }
    };
  }

  /** One before 1900 stays text, since Excel cannot show it. */
  private static CsvField date(String text) {
    if (text.length() < DATE_LENGTH
        || afterDigits(text, 5) != 7
        || text.charAt(7) != '-'
        || afterDigits(text, 8) != DATE_LENGTH) {
      return CODE;
    }
    int year = Integer.parseInt(text, 0, 4, 10);
    int month = Integer.parseInt(text, 5, 7, 10);
    int day = Integer.parseInt(text, 8, 10, 10);
    if (year < 1900 || month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
      return CODE;
    }
    double days = StoredValues.serial(LocalDate.of(year, month, day), false);
    if (text.length() == DATE_LENGTH) {
      return moment(days, ValueFormat.DATE);
    }
    double time = time(text.substring(DATE_LENGTH + 1)).value();
    return time < 1 && "T ".indexOf(text.charAt(DATE_LENGTH)) >= 0
        ? moment(days + time, ValueFormat.DATE_TIME)
        : CODE;
  }

  private static CsvField time(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return CODE;
    }
    double minutes = 60.0 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
    return time.group(3) == null
        ? moment(minutes / (24 * 60), HOURS_AND_MINUTES)
        : moment((60 * minutes + StoredValues.number(time.group(3))) / 86_400, ValueFormat.TIME);
  }

  private static CsvField moment(double days, ValueFormat format) {
    return new CsvField(Shape.MOMENT, days, days, Mark.NONE, format);
  }

  boolean isNumber() {
    return shape != Shape.WORD && shape != Shape.CODE && shape != Shape.MOMENT;
  }

  private static CsvField text(Shape shape) {
    return number(shape, Double.NaN, Mark.NONE);
  }

  private static CsvField number(Shape shape, double value, Mark mark) {
    return new CsvField(shape, value, value, mark, ValueFormat.GENERAL);
  }

  private static boolean hasDigit(String text) {
    for (int at = text.length() - 1; at >= 0; at--) {
      if (Character.isDigit(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
