package org.midrank.functions.report;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Groups;
import org.midrank.functions.input.ResultTables;
import org.midrank.stats.FriedmanTest;
import org.midrank.stats.KruskalWallisTest;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;
import org.midrank.stats.Values;

/** The Kruskal–Wallis or Friedman test, as far as tables and reports treat them alike. */
public record SeveralTest(
    Groups groups,
    boolean matched,
    double statistic,
    double plainStatistic,
    double effect,
    int tied,
    IntToDoubleFunction meanRank,
    Function<PMethod, PValue> pValue,
    DoubleSupplier smallestP) {

  public static SeveralTest kruskal(Arguments arguments) {
    return kruskal(Groups.independent(arguments));
  }

  static SeveralTest kruskal(Groups groups) {
    KruskalWallisTest test = KruskalWallisTest.of(groups.samples());
    return new SeveralTest(
        groups,
        false,
        test.statistic(),
        test.plainStatistic(),
        test.effect(),
        test.tied(),
        test::meanRank,
        test::pValue,
        test::smallestP);
  }

  public static SeveralTest friedman(Arguments arguments) {
    return friedman(Groups.matched(arguments));
  }

  static SeveralTest friedman(Groups groups) {
    FriedmanTest test = FriedmanTest.of(groups.samples());
    return new SeveralTest(
        groups,
        true,
        test.statistic(),
        test.plainStatistic(),
        test.effect(),
        test.tied(),
        test::meanRank,
        test::pValue,
        test::smallestP);
  }

  /** What one sample is called. */
  static String unit(boolean matched) {
    return matched ? "treatment" : "group";
  }

  public Grid groupTable() {
    return ResultTables.headed(
        List.of(
            Words.capitalised(unit(matched)),
            "n",
            "Median",
            "Lower quartile",
            "Upper quartile",
            "Mean rank"),
        groups.size(),
        (row, column) -> {
          Values values = groups.samples().get(row);
          return switch (column) {
            case 0 -> groups.names().get(row);
            case 1 -> Cell.of(values.size());
            case 2 -> Cell.of(values.quantile(0.5));
            case 3 -> Cell.of(values.quantile(0.25));
            case 4 -> Cell.of(values.quantile(0.75));
            default -> Cell.of(meanRank.applyAsDouble(row));
          };
        });
  }
}
