package org.midrank.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.util.LocaleUtil;
import org.midrank.cells.IsoDate;

/** The functions that POI computes as Calc does, once their single values are converted. */
final class PoiFunctions {

  private PoiFunctions() {}

  static void addTo(Builtins table) {
    add(table, "PI", "");
    add(table, "SIN COS TAN ASIN ACOS ATAN SINH COSH TANH ASINH ACOSH ATANH DEGREES RADIANS", "n");
    add(table, "EVEN ODD FACT", "n");
    add(table, "ATAN2 QUOTIENT RANDBETWEEN", "nn");
    add(table, "STANDARDIZE", "nnn");

    add(table, "LEN PROPER CLEAN", "t");
    add(table, "LEFT RIGHT", "t|n");
    add(table, "MID", "tnn");
    add(table, "EXACT", "tt");

    add(table, "REPLACE", "tnnt");
    add(table, "ADDRESS", "nn|n");
    add(table, "AVEDEV GEOMEAN", "r*");
    guarded(
        table,
        "MMULT",
        "aa",
        a -> a.values().stream().allMatch(v -> Block.of(v).size() > 1),
        "of a single value");
    for (String name :
        List.of(
            "CORREL", "PEARSON", "COVAR", "COVARIANCE.P", "COVARIANCE.S", "SLOPE", "INTERCEPT")) {
      table.add(name, "aa", a -> call(name, completePairs(a.block(0), a.block(1))));
    }
    add(table, "PV FV PMT NPER", "nnn|nn");
    add(table, "NPV", "nr*");
    table.addNumeric("DAYS", "nn", a -> a.number(0) - a.number(1));
    for (String name : List.of("HOUR", "MINUTE", "SECOND")) {
      guarded(table, name, "n", a -> a.number(0) >= 0, "of a negative time");
    }
    guarded(
        table,
        "TIME",
        "nnn",
        a -> IntStream.range(0, 3).allMatch(i -> a.number(i) == Math.abs((short) a.number(i))),
        "of fractions or negative numbers");
    guarded(table, "MROUND", "nn", a -> a.number(0) * a.number(1) >= 0, "with unlike signs");
    guarded(table, "DEC2BIN", "n|n", a -> a.number(0) >= 0, "of a negative number");
    guarded(table, "FIND", "tt|n", a -> !a.text(0).isEmpty(), "of empty text");
    table.add(
        "SUBSTITUTE",
        "ttt|n",
        a -> {
          TextFunctions.requireLength(
              (long) a.text(2).length()
                  * (a.text(0).length() - a.text(0).replace(a.text(1), "").length())
                  / Math.max(1, a.text(1).length()));
          return a.text(1).isEmpty() ? a.get(0) : call("SUBSTITUTE", a.values());
        });
    guarded(table, "CHAR", "n", a -> a.whole(0) >= 1 && a.whole(0) < 128, "beyond ASCII");

    guarded(
        table, "SEARCH", "tt|n", a -> a.text(0).matches("[^*?~]+"), "of wildcards or empty text");
    for (String name : List.of("YEAR", "MONTH", "DAY", "WEEKDAY")) {
      table.add(name, name.equals("WEEKDAY") ? "n|n" : "n", a -> call(name, withDate(a)));
    }
    table.add(
        "DATE",
        "nnn",
        a -> asDate(a.number(0) < 1900 ? NumberEval.ZERO : call("DATE", a.values()), a));
    table.add("EDATE", "nn", a -> asDate(call("EDATE", withDate(a)), a));
    table.add("EOMONTH", "nn", a -> asDate(call("EOMONTH", withDate(a)), a));
  }

  private static void add(Builtins table, String names, String parameters) {
    for (String name : names.split(" ", -1)) {
      table.add(name, parameters, a -> call(name, a.values()));
    }
  }

  private static void guarded(
      Builtins table,
      String name,
      String parameters,
      Predicate<Builtin.Arguments> agrees,
      String otherwise) {
    table.add(
        name,
        parameters,
        a -> {
          if (!agrees.test(a)) {
            throw Uncomputable.uses(name + " " + otherwise);
          }
          return call(name, a.values());
        });
  }

  /** POI takes each column's mean before it drops the pairs with a gap. */
  private static List<ValueEval> completePairs(Block x, Block y) throws EvaluationException {
    if (x.rows() != y.rows() || x.columns() != y.columns()) {
      throw Uncomputable.uses("pairs from ranges of different shapes");
    }
    List<ValueEval> columns = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int own = side;
      Block kept =
          Matrix.map(
              List.of(x, y),
              i -> true,
              pair ->
                  pair.get(own) instanceof ErrorEval || Scalars.isNumber(pair.get(1 - own))
                      ? pair.get(own)
                      : BlankEval.instance);
      double[] numbers = Aggregates.numbers(List.of(kept));
      if (numbers.length == 0) {
        throw new EvaluationException(ErrorEval.DIV_ZERO);
      }
      columns.add(Matrix.of(numbers.length, 1, (row, column) -> new NumberEval(numbers[row])));
    }
    return columns;
  }

  /** The arguments, with the first counted from 1900, as POI counts. */
  private static List<ValueEval> withDate(Builtin.Arguments a) {
    List<ValueEval> values = new ArrayList<>(a.values());
    values.set(0, new NumberEval(modern(a.number(0) + start(a))));
    return values;
  }

  private static ValueEval asDate(ValueEval from1900, Builtin.Arguments a) {
    return from1900 instanceof NumberEval day
        ? new NumberEval(modern(day.getNumberValue()) - start(a))
        : from1900;
  }

  private static int start(Builtin.Arguments a) {
    return a.book().workbook().usesDate1904() ? IsoDate.DAYS_TO_1904 : 0;
  }

  /** Calc and Excel count the days before March 1900 differently. */
  private static double modern(double day) {
    if (day < 61 || day >= 2_958_466) {
      throw Uncomputable.uses("a date before March 1900 or after 9999");
    }
    return day;
  }

  static ValueEval call(String name, List<ValueEval> arguments) {
    ValueEval[] values = arguments.stream().map(PoiViews::toPoi).toArray(ValueEval[]::new);
    LocaleUtil.setUserLocale(Locale.US);
    LocaleUtil.setUserTimeZone(LocaleUtil.TIMEZONE_UTC);
    try {
      int index = FunctionMetadataRegistry.lookupIndexByName(name);
      return PoiViews.fromPoi(
          index >= 0
              ? FunctionEval.getBasicFunction(index).evaluate(values, 0, 0)
              : AnalysisToolPak.instance
                  .findFunction(name)
                  .evaluate(values, new OperationEvaluationContext(null, null, 0, 0, 0, null)));
    } catch (Uncomputable e) {
      throw e;
    } catch (RuntimeException e) {
      // POI throws for the arguments that it has no code for.
      throw Uncomputable.uses(name + " with such arguments");
    } finally {
      LocaleUtil.resetUserLocale();
      LocaleUtil.resetUserTimeZone();
    }
  }
}
