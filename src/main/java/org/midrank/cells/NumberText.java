package org.midrank.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text as people type numbers, the same way in every locale. */
public final class NumberText {
  /** What a piece of text is. */
  public enum Kind {
    /** Blank, or a mark for a missing value: it has no digit. */
    NO_DIGIT,
    NUMBER,
    /** Such as {@code 1,234}: its value depends on the decimal mark. */
    AMBIGUOUS,
    /** It has a digit, and is not one number. */
    OTHER
  }

  /** The decimal mark that a piece of text shows. */
  public enum Mark {
    NONE,
    POINT,
    COMMA
  }

  /**
   * How a piece of text reads.
   *
   * @param value the number; when ambiguous, with its mark taken as the decimal mark
   * @param grouped when ambiguous, the number with its mark taken as a thousands separator
   * @param mark the decimal mark that it shows; when ambiguous, the mark that it holds
   */
  public record Reading(Kind kind, double value, double grouped, Mark mark) {
    /** Whether it is a number where no other text shows the decimal mark, as 1.234 then is. */
    public boolean isNumberAlone() {
      return kind == Kind.NUMBER || (kind == Kind.AMBIGUOUS && mark == Mark.POINT);
    }
  }

  private static final int LONGEST_NUMBER = 400;
  private static final Reading NO_DIGIT =
      new Reading(Kind.NO_DIGIT, Double.NaN, Double.NaN, Mark.NONE);
  private static final Reading OTHER = new Reading(Kind.OTHER, Double.NaN, Double.NaN, Mark.NONE);
  private static final Pattern SHAPE =
      Pattern.compile("([+-]?) ?([0-9.,][0-9.,' ]*?)([eE][+-]?[0-9]{1,4})?( ?%)?");
  private static final Pattern WITH_POINT = withDecimalMark('.', ',');
  private static final Pattern WITH_COMMA = withDecimalMark(',', '.');

  private NumberText() {}

  /** Thousands are in threes with one separator throughout, or in the Indian way: 12,34,567. */
  private static Pattern withDecimalMark(char decimal, char thousands) {
    String grouped = "[1-9][0-9]{0,2}([" + thousands + "' ])[0-9]{3}(?:\\1[0-9]{3})*";
    String indian = decimal == '.' ? "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" : "";
    return Pattern.compile("(?:[0-9]*|" + grouped + indian + ")(?:[" + decimal + "][0-9]*)?");
  }

  public static Reading read(String text) {
    if (!hasDigit(text)) {
      return NO_DIGIT;
    }
    String trimmed = trim(text);
    if (trimmed.length() > LONGEST_NUMBER) {
      return OTHER;
    }
    Matcher shape = SHAPE.matcher(toAscii(trimmed));
    if (!shape.matches()) {
      return OTHER;
    }
    String digits = shape.group(2);
    double withPoint = WITH_POINT.matcher(digits).matches() ? value(shape, '.') : Double.NaN;
    double withComma = WITH_COMMA.matcher(digits).matches() ? value(shape, ',') : Double.NaN;
    if (Double.isNaN(withComma)) {
      return Double.isNaN(withPoint) ? OTHER : number(withPoint, Mark.POINT);
    }
    if (Double.isNaN(withPoint)) {
      return number(withComma, Mark.COMMA);
    }
    if (digits.indexOf('.') >= 0) {
      return new Reading(Kind.AMBIGUOUS, withPoint, withComma, Mark.POINT);
    }
    return digits.indexOf(',') >= 0
        ? new Reading(Kind.AMBIGUOUS, withComma, withPoint, Mark.COMMA)
        : number(withPoint, Mark.NONE);
  }

  /** Strips spaces of every kind, and the invisible marks that come with pasted text. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (start < end && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isInvisible(char c) {
    if (c > ' ' && c <= '~') {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT;
  }

  private static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // ½ and its kin are numbers too, and must not be skipped in silence.
      if (Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER) {
        return true;
      }
    }
    return false;
  }

  private static String toAscii(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (Character.isDigit(c)) {
        chars[i] = Character.forDigit(Character.digit(c, 10), 10);
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      } else if ("−–‐‑－".indexOf(c) >= 0) {
        chars[i] = '-';
      } else if ("．，％＋".indexOf(c) >= 0) {
        chars[i] = (char) (c - '０' + '0');
      } else if (c == '’') {
        chars[i] = '\'';
      }
    }
    return new String(chars);
  }

  private static Reading number(double value, Mark mark) {
    return new Reading(Kind.NUMBER, value, value, mark);
  }

  /** The nearest double, or NaN where a cell cannot hold the number. */
  private static double value(Matcher shape, char decimalMark) {
    StringBuilder plain = new StringBuilder(shape.group(1));
    String digits = shape.group(2);
    boolean anyDigit = false;
    boolean zero = true;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == decimalMark) {
        plain.append('.');
      } else if (Character.isDigit(c)) {
        plain.append(c);
        anyDigit = true;
        zero &= c == '0';
      }
    }
    if (!anyDigit) {
      return Double.NaN;
    }
    int exponent = shape.group(3) == null ? 0 : Integer.parseInt(shape.group(3).substring(1));
    int percent = shape.group(4) == null ? 0 : 2;
    double value = Double.parseDouble(plain.append('E').append(exponent - percent).toString());
    return Double.isInfinite(value) || (value == 0 && !zero) ? Double.NaN : value;
  }
}
