package org.midrank.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.statistics.inference.AlternativeHypothesis;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Value;
import org.midrank.functions.Catalogue;

/** A task on {@code size} seeded normal values, which tasks split into samples of one size. */
record Workload(Task task, int size, boolean oneDecimal) {
  enum Task {
    SIGNED_RANK,
    RANK_SUM,
    KENDALL,
    ESTIMATE,
    SHIFT,
    SIGN,
    QUANTILE,
    BINOMIAL,
    MEAN,
    SHAPIRO,
    SAMPLED_KRUSKAL,
    SAMPLED_FRIEDMAN,
    SORT,
    COMMONS_SIGNED_RANK
  }

  static final int SEVERAL = 8;

  private static final Cell SAMPLED = Cell.of("monte-carlo");
  private static final Cell ZERO = Cell.of(0);
  private static final Cell GREATER = Cell.of("greater");
  private static final Cell EXACT = Cell.of("exact");

  static Workload named(String name) {
    List<String> parts = List.of(name.split("-", -1));
    return new Workload(
        Task.valueOf(parts.get(0)), Integer.parseInt(parts.get(1)), parts.get(2).equals("tied"));
  }

  String name() {
    return task + "-" + size + (oneDecimal ? "-tied" : "-untied");
  }

  /** The same values for another task. */
  Workload with(Task other) {
    return new Workload(other, size, oneDecimal);
  }

  /** The first half is moved up a little, which keeps p-values near the usual levels. */
  double[] values() {
    Random random = new Random(size);
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      double value = random.nextGaussian() + (i < size / 2 ? 3 / Math.sqrt(size) : 0);
      values[i] = oneDecimal ? Math.rint(10 * value) / 10 : value;
    }
    return values;
  }

  /** The work to be timed. Midrank's starts from cell values, as a formula's does. */
  Supplier<double[]> prepare() {
    double[] values = values();
    Grid all = column(values, 0, size);
    Grid x = column(values, 0, size / 2);
    Grid y = column(values, size / 2, size);
    int rows = size / SEVERAL;
    Grid table = Grid.of(rows, SEVERAL, (row, column) -> Cell.of(values[column * rows + row]));
    return switch (task) {
      case SIGNED_RANK -> () -> numbers(call("SIGNRANK.P", all, ZERO, GREATER, EXACT));
      case RANK_SUM -> () -> numbers(call("RANKSUM.P", x, y, GREATER, EXACT));
      case KENDALL -> () -> numbers(call("KENDALL.P", x, y, GREATER, EXACT));
      case ESTIMATE -> () -> numbers(call("HL.ESTIMATE", all), call("SIGNRANK.CI", all));
      case SHIFT -> () -> numbers(call("HL.SHIFT", x, y), call("RANKSUM.CI", x, y));
      case SIGN -> () -> numbers(call("SIGNTEST.P", all));
      case QUANTILE -> () -> numbers(call("QUANTILETEST.P", all, Cell.of(0.25), ZERO));
      case BINOMIAL ->
          () -> numbers(call("BINOMTEST.P", Cell.of(size / 3.0), Cell.of(size), Cell.of(0.5)));
      case MEAN -> () -> numbers(call("MEANTEST.P", all));
      case SHAPIRO -> () -> numbers(call("SHAPIRO.P", all));
      case SAMPLED_KRUSKAL -> () -> numbers(call("KRUSKAL.P", table, Cell.empty(), SAMPLED));
      case SAMPLED_FRIEDMAN -> () -> numbers(call("FRIEDMAN.P", table, SAMPLED));
      case SORT -> () -> sorted(values);
      case COMMONS_SIGNED_RANK -> () -> new double[] {commonsSignedRank(values)};
    };
  }

  private static Grid column(double[] values, int from, int to) {
    return Grid.column(Arrays.copyOfRange(values, from, to));
  }

  private static Value call(String function, Value... arguments) {
    return Catalogue.find(function).orElseThrow().call(List.of(arguments));
  }

  private static double[] numbers(Value... results) {
    List<Cell> cells = new ArrayList<>();
    for (Value result : results) {
      Grid row = result.asGrid();
      for (int column = 0; column < row.columns(); column++) {
        cells.add(row.cell(0, column));
      }
    }
    double[] numbers = new double[cells.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (!(cells.get(i) instanceof Cell.Numeric number)) {
        throw new IllegalStateException("no number: " + cells.get(i));
      }
      numbers[i] = number.value();
    }
    return numbers;
  }

  private static double[] sorted(double[] values) {
    double[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  private static double commonsSignedRank(double[] values) {
    return WilcoxonSignedRankTest.withDefaults()
        .with(PValueMethod.EXACT)
        .with(AlternativeHypothesis.GREATER_THAN)
        .test(values)
        .getPValue();
  }
}
