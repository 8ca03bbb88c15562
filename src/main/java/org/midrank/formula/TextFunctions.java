package org.midrank.formula;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions that make text from numbers, or can make long text. */
final class TextFunctions {
  private static final int LONGEST = 32_767;

  private TextFunctions() {}

  static void addTo(Builtins table) {
    table.add("CONCATENATE", "t*", a -> joined(a.values(), "", true));
    table.add("CONCAT", "r*", a -> joined(a.values(), "", true));
    table.add(
        "TEXTJOIN",
        "tnr*",
        a -> joined(a.values().subList(2, a.count()), a.text(0), a.number(1) != 0));
    table.add("REPT", "tn", TextFunctions::repeated);
    table.add("TEXT", "vt", TextFunctions::formatted);
    table.add("FIXED", "n|nn", TextFunctions::fixed);
    table.add("VALUE", "v", a -> Scalars.toNumber(a.get(0)));
    table.add("TRIM", "t", a -> of(a.text(0).replaceAll(" +", " ").replaceAll("^ | $", "")));
    table.add("UPPER", "t", a -> of(a.text(0).toUpperCase(Locale.ROOT)));
    table.add("LOWER", "t", a -> of(a.text(0).toLowerCase(Locale.ROOT)));
    table.add(
        "UNICHAR",
        "n",
        a ->
            a.whole(0) > 0 && Character.isValidCodePoint(a.whole(0))
                ? of(Character.toString(a.whole(0)))
                : ErrorEval.VALUE_INVALID);
    table.add("HYPERLINK", "t|v", a -> a.get(a.count() - 1));
  }

  static ValueEval of(String text) {
    requireLength(text.length());
    return new StringEval(text);
  }

  static void requireLength(long length) {
    if (length > LONGEST) {
      throw new Uncomputable(
          "it makes a text of more than the 32,767 characters that a cell holds");
    }
  }

  private static ValueEval repeated(Builtin.Arguments a) {
    requireLength((long) a.text(0).length() * a.whole(1));
    return a.number(1) < 0 ? ErrorEval.VALUE_INVALID : of(a.text(0).repeat(a.whole(1)));
  }

  private static ValueEval joined(List<ValueEval> parts, String separator, boolean skipEmpty)
      throws EvaluationException {
    StringBuilder text = new StringBuilder();
    String before = "";
    for (ValueEval part : parts) {
      Block block = Block.of(part);
      Block.requireSize(block.size());
      for (int index = 0; index < block.size(); index++) {
        ValueEval value = block.at(index / block.columns(), index % block.columns());
        if (value instanceof ErrorEval error) {
          throw new EvaluationException(error);
        }
        String piece = Scalars.text(value);
        if (!skipEmpty || !piece.isEmpty()) {
          requireLength(text.append(before).append(piece).length());
          before = separator;
        }
      }
    }
    return of(text.toString());
  }

  private static ValueEval formatted(Builtin.Arguments a) {
    ValueEval number = Scalars.toNumber(a.get(0));
    if (number instanceof ErrorEval) {
      if (a.text(1).matches("(?s).*[@;].*")) {
        throw Uncomputable.uses("TEXT with a format for text");
      }
      return a.get(0);
    }
    return of(
        NumberFormat.format(
            Scalars.numberOrZero(number), a.text(1), a.book().workbook().usesDate1904()));
  }

  private static ValueEval fixed(Builtin.Arguments a) {
    int digits = a.count() > 1 ? a.whole(1) : 2;
    if (Math.abs(digits) > 15) {
      return ErrorEval.VALUE_INVALID;
    }
    String code = (a.number(2) != 0 ? "0" : "#,##0") + (digits > 0 ? "." + "0".repeat(digits) : "");
    return of(
        NumberFormat.format(
            MathFunctions.round(a.number(0), digits, RoundingMode.HALF_UP), code, false));
  }
}
