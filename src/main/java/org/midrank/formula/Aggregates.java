package org.midrank.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;
import org.midrank.files.Formula;
import org.midrank.files.StoredColumn;

/**
 * Functions of all the numbers in ranges. They visit only the cells that hold something, and sum
 * with compensation, as Calc does; POI's walk every cell of a whole column, and lack the quantiles.
 */
final class Aggregates {
  /** A function of a sample. */
  @FunctionalInterface
  private interface Statistic {
    double of(double[] values) throws EvaluationException;
  }

  /** The function that each of SUBTOTAL's codes stands for. */
  private static final List<String> SUBTOTALS =
      List.of(
          "AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR",
          "VARP");

  private Aggregates() {}

  static void addTo(Builtins table) {
    add(table, "SUM", Aggregates::sum);
    add(table, "SUMSQ", x -> Sum.ofProducts(x, x).getAsDouble());
    add(table, "PRODUCT", x -> Arrays.stream(x).reduce((a, b) -> a * b).orElse(0));
    add(table, "AVERAGE", Aggregates::mean);
    add(table, "MIN", x -> Arrays.stream(x).min().orElse(0));
    add(table, "MAX", x -> Arrays.stream(x).max().orElse(0));
    add(table, "MEDIAN", x -> quantile(x, 0.5 * (x.length - 1)));
    add(table, "DEVSQ", Aggregates::squares);
    add(table, "VAR VAR.S", x -> Builtins.divide(squares(x), x.length - 1));
    add(table, "VARP VAR.P", x -> squares(x) / x.length);
    add(table, "STDEV STDEV.S", x -> Math.sqrt(Builtins.divide(squares(x), x.length - 1)));
    add(table, "STDEVP STDEV.P", x -> Math.sqrt(squares(x) / x.length));
    table.addNumeric(
        "COUNT",
        "r*",
        a ->
            count(
                a.values().stream()
                    .map(v -> v instanceof StringEval ? Scalars.toNumber(v) : v)
                    .toList(),
                Scalars::isNumber));
    table.addNumeric("COUNTA", "r*", a -> count(a.values(), value -> true));
    table.addNumeric(
        "COUNTBLANK",
        "r",
        a ->
            (double) a.block(0).size()
                - count(
                    a.values(), v -> !(v instanceof StringEval s && s.getStringValue().isEmpty())));
    table.addNumeric("SMALL", "rn", a -> ordered(a, false));
    table.addNumeric("LARGE", "rn", a -> ordered(a, true));
    table.addNumeric("PERCENTILE PERCENTILE.INC", "rn", a -> inclusive(sample(a, 0), a.number(1)));
    table.addNumeric(
        "QUARTILE QUARTILE.INC",
        "rn",
        a -> inclusive(sample(a, 0), Scalars.floor(a.number(1)) / 4));
    table.addNumeric("PERCENTILE.EXC", "rn", a -> exclusive(sample(a, 0), a.number(1)));
    table.addNumeric(
        "QUARTILE.EXC", "rn", a -> exclusive(sample(a, 0), Scalars.floor(a.number(1)) / 4));
    table.add("RANK RANK.EQ", "nr|n", a -> rank(a, 0));
    table.add("RANK.AVG", "nr|n", a -> rank(a, 0.5));
    table.addNumeric("SUMPRODUCT", "a*", Aggregates::sumOfProducts);
    table.add("FREQUENCY", "aa", Aggregates::frequency);
    table.add("SUBTOTAL", "nr*", Aggregates::subtotal);
  }

  private static void add(Builtins table, String names, Statistic statistic) {
    table.addNumeric(names, "r*", a -> statistic.of(numbers(a.values())));
  }

  /** Takes each value that is not blank; {@code direct} ones are arguments themselves. */
  static void forEach(
      List<ValueEval> arguments, Consumer<ValueEval> inBlock, Consumer<ValueEval> direct) {
    for (ValueEval argument : arguments) {
      if (argument instanceof Union union) {
        union.ranges().forEach(range -> range.forEachFilled(inBlock));
      } else if (argument instanceof Block block) {
        block.forEachFilled(inBlock);
      } else {
        direct.accept(argument instanceof MissingArgEval ? NumberEval.ZERO : argument);
      }
    }
  }

  /** Text in a range is passed over; text given directly is #VALUE!. */
  static double[] numbers(List<ValueEval> arguments) throws EvaluationException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<ErrorEval> errors = new ArrayList<>();
    Consumer<ValueEval> take =
        value -> {
          if (Scalars.isNumber(value)) {
            numbers.add(Scalars.numberOrZero(value));
          } else if (value instanceof ErrorEval error && errors.isEmpty()) {
            errors.add(error);
          }
        };
    forEach(
        arguments,
        take,
        value -> take.accept(value instanceof StringEval ? ErrorEval.VALUE_INVALID : value));
    if (!errors.isEmpty()) {
      throw new EvaluationException(errors.get(0));
    }
    return numbers.build().toArray();
  }

  private static double[] sample(Builtin.Arguments a, int index) throws EvaluationException {
    return numbers(List.of(a.get(index)));
  }

  private static int count(List<ValueEval> arguments, Predicate<ValueEval> counts) {
    int[] count = {0};
    Consumer<ValueEval> take = value -> count[0] += counts.test(value) ? 1 : 0;
    forEach(arguments, take, take);
    return count[0];
  }

  /** The last term that is not zero is added as + does, so that a sum that cancels is zero. */
  private static double sum(double[] values) {
    int last = values.length - 1;
    while (last > 0 && values[last] == 0) {
      last--;
    }
    return last > 0
            && Scalars.add(Sum.of(Arrays.copyOf(values, last)).getAsDouble(), values[last]) == 0
        ? 0
        : Sum.of(values).getAsDouble();
  }

  private static double mean(double[] values) throws EvaluationException {
    return Builtins.divide(sum(values), values.length);
  }

  private static double squares(double[] values) throws EvaluationException {
    double mean = mean(values);
    return Sum.of(Arrays.stream(values).map(x -> Math.pow(Scalars.add(x, -mean), 2)).toArray())
        .getAsDouble();
  }

  private static double ordered(Builtin.Arguments a, boolean fromTop) throws EvaluationException {
    double[] values = sample(a, 0);
    double k = Scalars.floor(a.number(1));
    if (fromTop && k < a.number(1)) {
      // Excel rounds it up, and Calc down.
      throw Uncomputable.uses("LARGE with a fraction");
    }
    return quantile(values, fromTop ? values.length - k : k - 1);
  }

  private static double inclusive(double[] values, double share) {
    return share < 0 || share > 1 ? Double.NaN : quantile(values, share * (values.length - 1));
  }

  private static double exclusive(double[] values, double share) {
    return quantile(values, share * (values.length + 1) - 1);
  }

  /** Interpolates in the sorted values, counting from 0. */
  private static double quantile(double[] values, double position) {
    if (position < 0 || position > values.length - 1) {
      return Double.NaN;
    }
    Arrays.sort(values);
    int below = (int) Scalars.floor(position);
    double fraction = position - below;
    return fraction <= 0
        ? values[below]
        : values[below] + fraction * (values[below + 1] - values[below]);
  }

  private static ValueEval rank(Builtin.Arguments a, double shareOfTies)
      throws EvaluationException {
    double value = a.number(0);
    boolean ascending = a.number(2) != 0;
    int before = 0;
    int ties = 0;
    for (double other : sample(a, 1)) {
      ties += other == value ? 1 : 0;
      before += (ascending ? other < value : other > value) ? 1 : 0;
    }
    if (ties == 0) {
      // Excel gives #N/A, and Calc a rank.
      throw Uncomputable.uses("RANK of a value that is not in the list");
    }
    return new NumberEval(before + 1 + shareOfTies * (ties - 1));
  }

  private static double sumOfProducts(Builtin.Arguments a) throws EvaluationException {
    for (int i = 0; i < a.count(); i++) {
      if (a.block(i).rows() != a.block(0).rows() || a.block(i).columns() != a.block(0).columns()) {
        throw EvaluationException.invalidValue();
      }
    }
    return sum(numbers(List.of(Matrix.map(a.values(), i -> true, Aggregates::product))));
  }

  private static ValueEval product(List<ValueEval> factors) {
    double product = 1;
    for (ValueEval factor : factors) {
      if (factor instanceof ErrorEval) {
        return factor;
      }
      product *= Scalars.numberOrZero(factor);
    }
    return product == 0 ? BlankEval.instance : Scalars.of(product);
  }

  private static ValueEval frequency(Builtin.Arguments a) throws EvaluationException {
    double[] values = sample(a, 0);
    double[] limits = sample(a, 1);
    if (values.length == 0 || limits.length == 0) {
      return ErrorEval.VALUE_INVALID;
    }
    if (Arrays.stream(limits).distinct().count() < limits.length) {
      // Excel fills the first of two equal classes, and Calc either.
      throw Uncomputable.uses("FREQUENCY with two equal limits");
    }
    Arrays.sort(values);
    int[] counts = new int[limits.length + 1];
    int next = 0;
    for (int bin :
        IntStream.range(0, limits.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> limits[i]))
            .toList()) {
      for (; next < values.length && values[next] <= limits[bin]; next++) {
        counts[bin]++;
      }
    }
    counts[limits.length] = values.length - next;
    return Matrix.of(counts.length, 1, (row, column) -> new NumberEval(counts[row]))
        .spreading(true);
  }

  /** Leaves out other subtotals, and with a code above 100 the hidden rows. */
  private static ValueEval subtotal(Builtin.Arguments a) throws EvaluationException {
    int code = a.whole(0) > 100 ? a.whole(0) - 100 : a.whole(0);
    if (code < 1 || code > SUBTOTALS.size()) {
      return ErrorEval.VALUE_INVALID;
    }
    List<ValueEval> kept = new ArrayList<>();
    for (int i = 1; i < a.count(); i++) {
      if (!(a.block(i) instanceof Range range)) {
        throw Uncomputable.uses("SUBTOTAL of an array");
      }
      Area area = range.area();
      for (int index = area.firstColumn(); index <= area.lastColumn(); index++) {
        StoredColumn column = range.cells().column(index);
        for (int slot = column.slotFrom(area.firstRow());
            slot < column.slotFrom(area.lastRow() + 1);
            slot++) {
          boolean hidden = range.cells().isRowHidden(column.row(slot));
          if (hidden && a.whole(0) < 100) {
            // A file does not say whether a filter hid the row, or a person.
            throw Uncomputable.uses("SUBTOTAL over hidden rows");
          }
          Formula formula = column.formula(slot);
          if (!hidden
              && (formula == null
                  || !formula.text().toUpperCase(Locale.ROOT).contains("SUBTOTAL("))) {
            kept.add(range.at(column.row(slot) - area.firstRow(), index - area.firstColumn()));
          }
        }
      }
    }
    List<ValueEval> values = List.of(Matrix.of(kept.size(), 1, (row, column) -> kept.get(row)));
    return requireNonNull(Builtins.find(SUBTOTALS.get(code - 1)))
        .call(new Builtin.Arguments(values, a.position(), false, a.book()));
  }
}
