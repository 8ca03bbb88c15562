package org.midrank.functions;

import static org.midrank.functions.input.DataFormat.FORMAT;
import static org.midrank.functions.input.Groups.DATA;
import static org.midrank.functions.input.Groups.GROUPS;
import static org.midrank.functions.input.Groups.SUBJECTS;
import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.report.Trend.LEVELS;

import java.util.List;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Trend;
import org.midrank.functions.report.TrendReport;

/** Jonckheere's and Page's tests of a trend. */
final class TrendFunctions {
  private static final Parameter DIRECTION =
      ALTERNATIVE
          .withHelp(
              "\"two-sided\" (default), \"greater\" if later groups or columns tend to be larger, or \"less\" if smaller.")
          .parameter();

  private TrendFunctions() {}

  static List<SheetFunction> all() {
    String table = "(" + Examples.TABLE + ")";
    Parameter method = TrendReport.METHOD.parameter();
    return new Family()
        .number(
            "JONCKHEERE.P" + table,
            "The p-value of the Jonckheere-Terpstra test of a trend over ordered, independent groups. Exact without ties, and with them for small samples.",
            List.of(DATA, GROUPS, DIRECTION, method, LEVELS),
            a -> p(Trend.jonckheere(a), a))
        .number(
            "JONCKHEERE.J" + table,
            "Jonckheere's J: the comparisons in which the value of the later group is larger, a tie counting half.",
            List.of(DATA, GROUPS, LEVELS),
            a -> Trend.jonckheere(a).statistic())
        .add(
            "JONCKHEERE.GROUPS" + table,
            "A table of the groups, in the order of the trend: name, n, median, lower quartile, upper quartile, mean rank.",
            List.of(DATA, GROUPS, LEVELS, NAMES),
            a -> Trend.jonckheere(a).ranks().groupTable())
        .reports(
            "JONCKHEERE",
            table,
            "Jonckheere-Terpstra trend test",
            List.of(DATA, GROUPS, DIRECTION, method, LEVELS, CONFIDENCE, NAMES, FORMAT),
            () -> TrendReport.form(false),
            a -> TrendReport.of(Trend.jonckheere(a), a))
        .number(
            "PAGETEST.P" + table,
            "The p-value of Page's test of a trend over ordered treatments or occasions, on the same subjects. Exact, ties included.",
            List.of(SUBJECTS, DIRECTION, method),
            a -> p(Trend.page(a), a))
        .number(
            "PAGETEST.L" + table,
            "Page's L: the sum of each column's rank sum times its place, from 1.",
            List.of(SUBJECTS),
            a -> Trend.page(a).statistic())
        .add(
            "PAGETEST.GROUPS" + table,
            "A table of the treatments, on the complete rows: name, n, median, lower quartile, upper quartile, mean rank.",
            List.of(SUBJECTS, NAMES),
            a -> Trend.page(a).ranks().groupTable())
        .reports(
            "PAGETEST",
            table,
            "Page trend test",
            List.of(SUBJECTS, DIRECTION, method, CONFIDENCE, NAMES, FORMAT),
            () -> TrendReport.form(true),
            a -> TrendReport.of(Trend.page(a), a))
        .functions();
  }

  private static double p(Trend trend, Arguments arguments) {
    return trend
        .pValue()
        .apply(arguments.alternative(), arguments.choice(TrendReport.METHOD))
        .value();
  }
}
