package org.midrank.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;
import org.midrank.cells.Words;

/** Single values, and how Calc turns one kind into another. A boolean is the number 1 or 0. */
final class Scalars {
  private static final int MOST_DECIMALS = 20;
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("[+-]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]{1,3})?%?");
  private static final int LONGEST_LOCAL = 100;
  private static final Pattern LOCAL_NUMBER =
      Pattern.compile(
          "(?is)true|false|[^\\p{L}<>=]*\\d(?:[^\\p{L}]|(?<=\\d)[te](?=[-+\\d]))*(?:[ap]m)?"
              + "|(?=.*\\d).*\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*");
  private static final List<ErrorEval> ERRORS =
      List.of(
          ErrorEval.NA,
          ErrorEval.DIV_ZERO,
          ErrorEval.NUM_ERROR,
          ErrorEval.REF_INVALID,
          ErrorEval.NAME_INVALID,
          ErrorEval.NULL_INTERSECTION);

  /** What IF without a third argument leaves in an array: it shows as FALSE, and is not counted. */
  static final ValueEval NOT_CHOSEN = MissingArgEval.instance;

  private Scalars() {}

  /** The number, or #NUM! where it is not finite. */
  static ValueEval of(double number) {
    return Double.isFinite(number) ? new NumberEval(number) : ErrorEval.NUM_ERROR;
  }

  static ErrorEval error(String name) {
    return ERRORS.stream()
        .filter(e -> e.getErrorString().equals(name))
        .findFirst()
        .orElse(ErrorEval.VALUE_INVALID);
  }

  static boolean isBlank(ValueEval value) {
    return value instanceof BlankEval || value instanceof MissingArgEval;
  }

  static boolean isNumber(ValueEval value) {
    return value instanceof NumberEval || value instanceof BoolEval;
  }

  /** The value in the top left corner. */
  static ValueEval first(ValueEval value) {
    return value instanceof Block || value instanceof Union
        ? Block.of(value).part(Area.cell(0, 0)).settled().at(0, 0)
        : value;
  }

  static double numberOrZero(ValueEval value) {
    return value instanceof NumberEval number
        ? number.getNumberValue()
        : value instanceof BoolEval truth ? truth.getNumberValue() : 0;
  }

  /** As a number, or else an error. */
  static ValueEval toNumber(ValueEval value) {
    if (value instanceof NumberEval || value instanceof ErrorEval) {
      return value;
    }
    if (!(value instanceof StringEval string)) {
      return new NumberEval(numberOrZero(value));
    }
    String text = string.getStringValue().strip();
    if (PLAIN_NUMBER.matcher(text).matches()) {
      double number = Double.parseDouble(text.replace("%", ""));
      return of(text.endsWith("%") ? number / 100 : number);
    }
    if (dependsOnLanguage(text)) {
      throw new Uncomputable(
          "it uses the text "
              + Words.quote(text)
              + " as a number, which each language reads in its own way");
    }
    return ErrorEval.VALUE_INVALID;
  }

  /** Dates, decimal commas and currencies are read by the settings of the program's language. */
  static boolean dependsOnLanguage(String text) {
    return text.length() <= LONGEST_LOCAL
        && LOCAL_NUMBER.matcher(text.strip()).matches()
        && !PLAIN_NUMBER.matcher(text.strip()).matches();
  }

  /** As text, or else an error. */
  static ValueEval toText(ValueEval value) {
    return value instanceof StringEval || value instanceof ErrorEval
        ? value
        : new StringEval(text(value));
  }

  static String text(ValueEval value) {
    if (value instanceof StringEval string) {
      return string.getStringValue();
    }
    return isBlank(value) ? "" : text(numberOrZero(value));
  }

  /** As Calc writes a number that is joined to text. */
  static String text(double number) {
    if (isWhole(number)) {
      return Long.toString((long) number);
    }
    BigDecimal value = shown(number).stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    if (exponent > -15 && exponent < 15) {
      return value
          .setScale(MOST_DECIMALS, RoundingMode.HALF_UP)
          .stripTrailingZeros()
          .toPlainString();
    }
    return value.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + String.format(Locale.ROOT, "E%+04d", exponent);
  }

  /** To the 15 digits that a sheet shows, and rounds from. */
  static BigDecimal shown(double number) {
    return BigDecimal.valueOf(number).round(SHOWN_DIGITS);
  }

  /** Calc's equality, within 2⁻⁴⁸; whole numbers are equal only when they are the same. */
  static boolean nearlyEqual(double a, double b) {
    if (a == b) {
      return true;
    }
    double difference = Math.abs(a - b);
    return difference < Math.abs(a) * 0x1p-48
        && difference < Math.abs(b) * 0x1p-48
        && !(isWhole(a) && isWhole(b));
  }

  private static boolean isWhole(double number) {
    return number == Math.rint(number) && Math.abs(number) < 0x1p53;
  }

  /** A sum that cancels to within rounding is zero, so 0.3 − 0.1 − 0.2 is. */
  static double add(double a, double b) {
    return nearlyEqual(a, -b) ? 0 : a + b;
  }

  /** Without its fraction. */
  static int whole(double number) {
    return (int) Math.copySign(floor(Math.abs(number)), number);
  }

  /** Rounds down, after noise in the 16th digit is gone. */
  static double floor(double number) {
    return Math.floor(
        number == Math.rint(number) || !Double.isFinite(number)
            ? number
            : shown(number).doubleValue());
  }
}
