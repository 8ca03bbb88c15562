package org.midrank.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The operators, with Calc's arithmetic near zero and its order of text. */
final class Operators {
  static final String NEGATE = "negation";
  static final String INTERSECT = "intersection";

  private static final Set<String> BINARY =
      Set.of("+", "-", "*", "/", "^", "&", "=", "<>", "<", "<=", ">", ">=");

  /** In the order of the Unicode collation algorithm. */
  private static final String SIGNS = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

  private Operators() {}

  static boolean isBinary(String name) {
    return BINARY.contains(name);
  }

  /** Whether it works on each value of any array, also outside an array formula. */
  static boolean takesArrays(String name) {
    return isBinary(name)
        || name.equals(NEGATE)
        || name.equals("%")
        || name.equals("NOT")
        || name.equals("POWER");
  }

  /** Whether the left operand of an operator is an operator too. */
  static boolean isChain(Node.Call call) {
    return isBinary(call.name())
        && call.arguments().get(0) instanceof Node.Call left
        && isBinary(left.name());
  }

  static void addTo(Builtins table) {
    table.addNumeric("+", "nn", a -> Scalars.add(a.number(0), a.number(1)));
    table.addNumeric("-", "nn", a -> Scalars.add(a.number(0), -a.number(1)));
    table.addNumeric("*", "nn", a -> a.number(0) * a.number(1));
    table.addNumeric("/", "nn", a -> Builtins.divide(a.number(0), a.number(1)));
    table.addNumeric("^ POWER", "nn", a -> power(a.number(0), a.number(1)));
    table.addNumeric("%", "n", a -> a.number(0) / 100);
    table.addNumeric(NEGATE, "n", a -> -a.number(0));
    table.add("&", "tt", a -> TextFunctions.of(a.text(0) + a.text(1)));
    for (String name : List.of("=", "<>", "<", "<=", ">", ">=")) {
      IntPredicate holds = comparison(name);
      table.add(name, "vv", a -> BoolEval.valueOf(holds.test(compare(a.get(0), a.get(1)))));
    }
  }

  /** Whether an operator such as {@code <=} holds for a result of {@link #compare}. */
  static IntPredicate comparison(String name) {
    boolean less = name.contains("<");
    boolean equal = name.contains("=");
    boolean greater = name.contains(">");
    return order -> order < 0 ? less : order == 0 ? equal : greater;
  }

  /** An odd root of a negative number is negative. */
  private static double power(double base, double exponent) {
    if (base < 0 && exponent != Math.rint(exponent)) {
      double root = Math.rint(1 / exponent);
      return root % 2 != 0 && Scalars.nearlyEqual(1 / root, exponent)
          ? -Math.pow(-base, exponent)
          : Double.NaN;
    }
    return Math.pow(base, exponent);
  }

  /** Numbers come before text; a blank is 0 beside a number, and empty beside text. */
  static int compare(ValueEval left, ValueEval right) {
    if (!(left instanceof StringEval) && !(right instanceof StringEval)) {
      double a = Scalars.numberOrZero(left);
      double b = Scalars.numberOrZero(right);
      return Scalars.nearlyEqual(a, b) ? 0 : a < b ? -1 : 1;
    }
    if (Scalars.isNumber(left) || Scalars.isNumber(right)) {
      return Scalars.isNumber(left) ? -1 : 1;
    }
    return compare(Scalars.text(left), Scalars.text(right));
  }

  /** Ignoring case; signs before digits before letters, and accents only to break a tie. */
  private static int compare(String left, String right) {
    if (left.equalsIgnoreCase(right)) {
      return 0;
    }
    int order = sortKey(left).compareTo(sortKey(right));
    return order != 0 ? order : left.compareToIgnoreCase(right);
  }

  private static String sortKey(String text) {
    StringBuilder key = new StringBuilder();
    for (char c :
        Normalizer.normalize(text, Normalizer.Form.NFD).toLowerCase(Locale.ROOT).toCharArray()) {
      int sign = SIGNS.indexOf(c);
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        key.append(sign >= 0 ? (char) sign : c);
      }
    }
    return key.toString();
  }
}
