package org.midrank.functions.report;

import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.FourCounts;
import org.midrank.functions.input.SampleNames;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.McNemarTest;
import org.midrank.stats.PMethod;

/**
 * McNemar's test in words, as a comparison of the first answer's share in the two measurements.
 *
 * @param names those of the measurement in the rows, and of that in the columns
 */
public record McNemarReport(
    FourCounts table, List<String> names, McNemarTest test, Verdict verdict, Estimation estimation)
    implements TestFindings {
  public static final Choice<PMethod> METHOD =
      Choice.of(
          "method",
          "\"auto\" (default) or \"exact\"; or the chi-square approximation, as \"normal\" or with the continuity correction as \"normal-cc\".",
          List.of(PMethod.AUTO, PMethod.EXACT, PMethod.NORMAL, PMethod.NORMAL_CC));

  private static final int FEWEST_TO_APPROXIMATE = 25;

  public static ReportForm<McNemarReport> form() {
    return new ReportForm<McNemarReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "McNemar test, " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r -> "The share of " + r.side(0) + " is the same as that of " + r.side(1) + ".")
        .text("Alternative hypothesis", r -> Words.sentence(r.claim(r.verdict.alternative())))
        .under(Topic.DATA)
        .count("Pairs", Role.N, r -> (double) r.table.total())
        .text("First row", r -> r.side(0))
        .text("First column", r -> r.side(1))
        .with(FisherReport.countRows(McNemarReport::table))
        .number("Share of the first row", Format.LEVEL, Role.NONE, r -> r.share(0))
        .number("Share of the first column", Format.LEVEL, Role.NONE, r -> r.share(1))
        .under(Topic.TEST)
        .count("Discordant pairs, upper right (b)", Role.STATISTIC, r -> r.table.b())
        .count("Discordant pairs, lower left (c)", r -> r.table.c())
        .with(Verdict.countMomentRows("b", r -> r.test.moments(), (r, method) -> r.test.z(method)))
        .statistic("Chi-square", r -> Math.pow(r.test.z(PMethod.NORMAL), 2))
        .statistic(
            "Chi-square, corrected for continuity", r -> Math.pow(r.test.z(PMethod.NORMAL_CC), 2))
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .with(Estimation.rows("Odds ratio, b / c", Format.STATISTIC, McNemarReport::estimation))
        .number(
            "Effect size, difference of the shares",
            Format.STATISTIC,
            Role.EFFECT,
            McNemarReport::effect)
        .text("Sign of the effect", r -> "Positive when " + r.claim(Alternative.GREATER) + ".")
        .notes();
  }

  public static McNemarTest test(Arguments arguments) {
    FourCounts table = FourCounts.readPaired(arguments);
    return McNemarTest.of(table.b(), table.c());
  }

  public static McNemarReport of(Arguments arguments) {
    McNemarTest test = test(arguments);
    Verdict verdict = Verdict.of(arguments, METHOD, test::pValue);
    return new McNemarReport(
        FourCounts.readPaired(arguments),
        SampleNames.inSentences(
            List.of(arguments.name(0, "the rows"), arguments.name(1, "the columns"))),
        test,
        verdict,
        Estimation.exact(test.oddsRatio(), test::interval, verdict));
  }

  /** The first row, or for 1 the first column: such as {@code "yes" in Before}. */
  private String side(int axis) {
    List<Cell> headings = axis == 0 ? table.rows() : table.columns();
    return (headings.isEmpty() ? "the first answer" : Words.quote(Labels.text(headings.get(0))))
        + " in "
        + names.get(axis);
  }

  private long hits(int axis) {
    return (long) table.a() + (axis == 0 ? table.b() : table.c());
  }

  private double share(int axis) {
    return (double) hits(axis) / table.total();
  }

  private double effect() {
    return (double) (table.b() - table.c()) / table.total();
  }

  private int discordant() {
    return table.b() + table.c();
  }

  /** Such as {@code 9 of 31, or 29%}. */
  private String counted(int axis) {
    return FisherReport.counted(hits(axis), table.total(), share(1 - axis));
  }

  private String claim(Alternative direction) {
    return claim(side(0), direction, side(1));
  }

  private static String claim(String first, Alternative direction, String second) {
    return "the share of "
        + first
        + " is "
        + Phrases.comparison(direction)
        + " than that of "
        + second;
  }

  private EstimateWording wording() {
    return new EstimateWording(estimation, verdict, Notation.around(DataFormat.PLAIN, 1), "");
  }

  @Override
  public String finding() {
    return verdict.finding(
        claim(verdict.direction(effect())), "it is " + counted(0) + ", against " + counted(1));
  }

  @Override
  public String apa() {
    return verdict.subject(verdict.sides() + " McNemar test")
        + verdict.showed(
            claim(
                side(0) + " (" + counted(0) + ")",
                verdict.direction(effect()),
                side(1) + " (" + counted(1) + ")"))
        + ", with "
        + table.b()
        + " against "
        + table.c()
        + " discordant pairs"
        + verdict.zText(test.moments(), table.b())
        + ", "
        + verdict.pText()
        + (discordant() == 0 ? "" : ", odds ratio = " + wording().apa())
        + ".";
  }

  @Override
  public List<String> cautions() {
    return Reach.ofSigns(verdict, discordant(), "pairs whose answers differ");
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = wording().warnings(discordant() < FEWEST_TO_APPROXIMATE);
    if (discordant() == 0) {
      warnings.add("No pair's answers differ, so there is nothing to test.");
    }
    return warnings;
  }
}
