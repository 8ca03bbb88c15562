package org.midrank.functions;

import static org.midrank.functions.input.Options.ADJUST;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.NAMES;

import java.util.List;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Groups;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Pairwise;
import org.midrank.functions.report.SeveralReport;
import org.midrank.functions.report.SeveralTest;

/** The Kruskal–Wallis and Friedman tests. */
public final class SeveralFunctions {

  private SeveralFunctions() {}

  static List<SheetFunction> all() {
    String table = "(" + Examples.TABLE + ")";
    Parameter method = SeveralReport.METHOD.parameter();
    Parameter adjust = ADJUST.parameter();
    Parameter kruskalTest = Pairwise.KRUSKAL_TEST.parameter();
    Parameter friedmanTest = Pairwise.FRIEDMAN_TEST.parameter();
    return new Family()
        .number(
            "KRUSKAL.P" + table,
            "The p-value of the Kruskal-Wallis test of three or more independent groups. Exact for small samples, ties included.",
            List.of(Groups.DATA, Groups.GROUPS, method),
            a -> SeveralTest.kruskal(a).pValue().apply(a.choice(SeveralReport.METHOD)).value())
        .number(
            "KRUSKAL.H" + table,
            "The Kruskal-Wallis statistic H, corrected for ties.",
            List.of(Groups.DATA, Groups.GROUPS),
            a -> SeveralTest.kruskal(a).statistic())
        .add(
            "KRUSKAL.GROUPS" + table,
            "A table of the groups: name, n, median, lower quartile, upper quartile, mean rank.",
            List.of(Groups.DATA, Groups.GROUPS, NAMES),
            a -> SeveralTest.kruskal(a).groupTable())
        .add(
            "KRUSKAL.PAIRS" + table,
            "Dunn's test, or another, for each pair of groups, as a table: first, second, statistic, two-sided p, adjusted p.",
            List.of(Groups.DATA, Groups.GROUPS, adjust, NAMES, kruskalTest, Pairwise.CONTROL),
            a -> Pairwise.of(SeveralTest.kruskal(a), a).table())
        .reports(
            "KRUSKAL",
            table,
            "Kruskal-Wallis test",
            List.of(
                Groups.DATA,
                Groups.GROUPS,
                method,
                CONFIDENCE,
                adjust,
                NAMES,
                kruskalTest,
                Pairwise.CONTROL,
                DataFormat.FORMAT),
            () -> SeveralReport.form(false),
            a -> SeveralReport.of(SeveralTest.kruskal(a), a))
        .number(
            "FRIEDMAN.P" + table,
            "The p-value of Friedman's test of three or more treatments on the same subjects. Exact for small samples, ties included.",
            List.of(Groups.SUBJECTS, method),
            a -> SeveralTest.friedman(a).pValue().apply(a.choice(SeveralReport.METHOD)).value())
        .number(
            "FRIEDMAN.Q" + table,
            "Friedman's statistic Q, corrected for ties.",
            List.of(Groups.SUBJECTS),
            a -> SeveralTest.friedman(a).statistic())
        .add(
            "FRIEDMAN.GROUPS" + table,
            "A table of the treatments, on the complete rows: name, n, median, lower quartile, upper quartile, mean rank.",
            List.of(Groups.SUBJECTS, NAMES),
            a -> SeveralTest.friedman(a).groupTable())
        .add(
            "FRIEDMAN.PAIRS" + table,
            "The signed-rank test, or another, for each pair of treatments, on the complete rows, as a table: first, second, statistic, two-sided p, adjusted p.",
            List.of(Groups.SUBJECTS, adjust, NAMES, friedmanTest, Pairwise.CONTROL),
            a -> Pairwise.of(SeveralTest.friedman(a), a).table())
        .reports(
            "FRIEDMAN",
            table,
            "Friedman test",
            List.of(
                Groups.SUBJECTS,
                method,
                CONFIDENCE,
                adjust,
                NAMES,
                friedmanTest,
                Pairwise.CONTROL,
                DataFormat.FORMAT),
            () -> SeveralReport.form(true),
            a -> SeveralReport.of(SeveralTest.friedman(a), a))
        .functions();
  }
}
