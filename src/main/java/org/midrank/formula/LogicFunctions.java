package org.midrank.formula;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Truth, and the kinds of value. */
final class LogicFunctions {
  private LogicFunctions() {}

  static void addTo(Builtins table) {
    table.add("TRUE", "", a -> BoolEval.TRUE);
    table.add("FALSE", "", a -> BoolEval.FALSE);
    table.add("NA", "", a -> ErrorEval.NA);
    table.add("NOT", "n", a -> BoolEval.valueOf(a.number(0) == 0));
    table.add("AND", "r*", a -> BoolEval.valueOf(truths(a).allMatch(x -> x != 0)));
    table.add("OR", "r*", a -> BoolEval.valueOf(truths(a).anyMatch(x -> x != 0)));
    table.add("XOR", "r*", a -> BoolEval.valueOf(truths(a).filter(x -> x != 0).count() % 2 == 1));
    test(table, "ISNUMBER", Scalars::isNumber);
    test(table, "ISTEXT", StringEval.class::isInstance);
    test(table, "ISNONTEXT", value -> !(value instanceof StringEval));
    test(table, "ISLOGICAL", BoolEval.class::isInstance);
    test(table, "ISBLANK", BlankEval.class::isInstance);
    test(table, "ISERROR", ErrorEval.class::isInstance);
    test(table, "ISERR", value -> value instanceof ErrorEval && !value.equals(ErrorEval.NA));
    test(table, "ISNA", ErrorEval.NA::equals);
    table.add("ISEVEN", "n", a -> BoolEval.valueOf(Scalars.floor(Math.abs(a.number(0))) % 2 == 0));
    table.add("ISODD", "n", a -> BoolEval.valueOf(Scalars.floor(Math.abs(a.number(0))) % 2 == 1));
    table.addNumeric("N", "v", a -> a.number(0));
    table.add("T", "v", a -> a.get(0) instanceof StringEval ? a.get(0) : StringEval.EMPTY_INSTANCE);
  }

  private static void test(Builtins table, String name, Predicate<ValueEval> holds) {
    table.add(name, "e", a -> BoolEval.valueOf(holds.test(a.get(0))));
  }

  private static DoubleStream truths(Builtin.Arguments arguments) throws EvaluationException {
    double[] truths = Aggregates.numbers(arguments.values());
    if (truths.length == 0) {
      throw EvaluationException.invalidValue();
    }
    return Arrays.stream(truths);
  }
}
