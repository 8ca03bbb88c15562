package org.midrank.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongBinaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Functions of numbers, rounding from 15 digits as Calc does. */
final class MathFunctions {
  private static final int MOST_DIGITS = 400;

  private MathFunctions() {}

  static void addTo(Builtins table) {
    Map.<String, DoubleUnaryOperator>ofEntries(
            Map.entry("ABS", Math::abs),
            Map.entry("SIGN", Math::signum),
            Map.entry("INT", Scalars::floor),
            Map.entry("SQRT", Math::sqrt),
            Map.entry("EXP", Math::exp),
            Map.entry("LN", Math::log),
            Map.entry("LOG10", Math::log10))
        .forEach(
            (name, function) ->
                table.addNumeric(name, "n", a -> function.applyAsDouble(a.number(0))));
    table.addNumeric("GAMMALN GAMMALN.PRECISE", "n", a -> Gamma.logGamma(a.number(0)));
    table.addNumeric(
        "LOG",
        "n|n",
        a -> a.number(1, 10) > 0 ? Math.log(a.number(0)) / Math.log(a.number(1, 10)) : Double.NaN);
    table.addNumeric("ROUND", "n|n", a -> round(a.number(0), a.whole(1), RoundingMode.HALF_UP));
    table.addNumeric("ROUNDUP", "n|n", a -> round(a.number(0), a.whole(1), RoundingMode.UP));
    table.addNumeric(
        "ROUNDDOWN TRUNC", "n|n", a -> round(a.number(0), a.whole(1), RoundingMode.DOWN));
    table.addNumeric("MOD", "nn", a -> modulo(a.number(0), a.number(1)));
    table.addNumeric("FLOOR", "nn", a -> multiple(a.number(0), a.number(1), false));
    table.addNumeric("CEILING", "nn", a -> multiple(a.number(0), a.number(1), true));
    table.addNumeric("FLOOR.MATH", "n|nn", a -> multipleOfSize(a, false));
    table.addNumeric("CEILING.MATH", "n|nn", a -> multipleOfSize(a, true));
    table.addNumeric("COMBIN", "nn", a -> combinations(a.whole(0), a.whole(1)));
    table.addNumeric("RAND", "", a -> ThreadLocalRandom.current().nextDouble());
    table.add("BITAND", "nn", a -> bits(a, (x, y) -> x & y));
    table.add("BITOR", "nn", a -> bits(a, (x, y) -> x | y));
    table.add("BITXOR", "nn", a -> bits(a, (x, y) -> x ^ y));
  }

  static double round(double number, int digits, RoundingMode mode) {
    if (digits >= 0 && number == Math.rint(number)) {
      return number;
    }
    int scale = Math.max(-MOST_DIGITS, Math.min(MOST_DIGITS, digits));
    BigDecimal shown = Scalars.shown(number);
    if (mode != RoundingMode.HALF_UP && scale < 12) {
      // Calc takes a number for exact here once its first 12 digits are.
      shown = shown.round(new MathContext(12));
    }
    return shown.setScale(scale, mode).doubleValue();
  }

  private static double modulo(double number, double divisor) throws EvaluationException {
    double rest = Scalars.add(number, -Scalars.floor(Builtins.divide(number, divisor)) * divisor);
    return rest / divisor >= 0 && rest / divisor < 1 ? rest : Double.NaN;
  }

  private static double multiple(double number, double step, boolean up)
      throws EvaluationException {
    if (number == 0 || (up && step == 0)) {
      return 0;
    }
    double steps = Builtins.divide(number, step);
    return number > 0 && step < 0
        ? Double.NaN
        : step * (up ? -Scalars.floor(-steps) : Scalars.floor(steps));
  }

  /** The step's sign does not count; with a mode, negative numbers round the other way. */
  private static double multipleOfSize(Builtin.Arguments a, boolean up) throws EvaluationException {
    double step = Math.abs(a.get(1) instanceof MissingArgEval ? 1 : a.number(1));
    return step == 0 ? 0 : multiple(a.number(0), step, up != (a.number(0) < 0 && a.number(2) != 0));
  }

  private static double combinations(int n, int k) {
    return k < 0 || k > n ? Double.NaN : BinomialCoefficientDouble.value(n, k);
  }

  private static ValueEval bits(Builtin.Arguments a, LongBinaryOperator operator) {
    double x = Scalars.floor(a.number(0));
    double y = Scalars.floor(a.number(1));
    return Math.min(x, y) < 0 || Math.max(x, y) >= 0x1p48
        ? ErrorEval.NUM_ERROR
        : new NumberEval((double) operator.applyAsLong((long) x, (long) y));
  }
}
