package org.midrank.functions.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.midrank.stats.FisherTest;
import org.midrank.stats.PMethod;

/**
 * Fisher's test in words, as a comparison of the first column's share in the two rows.
 *
 * @param rowName what the rows' headings are labels of; or empty
 * @param columnName likewise
 */
public record FisherReport(
    FourCounts table,
    String rowName,
    String columnName,
    FisherTest test,
    Verdict verdict,
    Estimation estimation)
    implements TestFindings {
  public static final Choice<PMethod> METHOD =
      Choice.of(
          "method",
          "\"auto\" (default) or \"exact-minlike\": two-sided as in R and SPSS. \"exact\" doubles the smaller tail.",
          List.of(PMethod.AUTO, PMethod.EXACT, PMethod.EXACT_MINLIKE));

  public static ReportForm<FisherReport> form() {
    return new ReportForm<FisherReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Fisher's exact test, " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r ->
                "The share of "
                    + r.column(0)
                    + " is the same for "
                    + r.row(0)
                    + " and for "
                    + r.row(1)
                    + ".")
        .text("Alternative hypothesis", r -> Words.sentence(r.claim(r.verdict.alternative())))
        .under(Topic.DATA)
        .count("Total count", Role.N, r -> (double) r.table.total())
        .text("Rows", r -> r.row(0) + "; " + r.row(1))
        .text("Columns", r -> r.column(0) + "; " + r.column(1))
        .with(countRows(FisherReport::table))
        .number(
            "Share of the first column in the first row", Format.LEVEL, Role.NONE, r -> r.share(0))
        .number(
            "Share of the first column in the second row", Format.LEVEL, Role.NONE, r -> r.share(1))
        .under(Topic.TEST)
        .number(
            "Odds ratio, conditional",
            Format.STATISTIC,
            Role.STATISTIC,
            r -> r.estimation.estimate())
        .statistic(
            "Odds ratio of the sample",
            r -> (double) r.table.a() * r.table.d() / ((double) r.table.b() * r.table.c()))
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .with(Estimation.rows("Odds ratio", Format.STATISTIC, FisherReport::estimation))
        .number(
            "Effect size, difference of the shares",
            Format.STATISTIC,
            Role.EFFECT,
            FisherReport::effect)
        .text("Sign of the effect", r -> "Positive when " + r.claim(Alternative.GREATER) + ".")
        .notes();
  }

  static <T extends Findings> Consumer<ReportForm<T>> countRows(Function<T, FourCounts> of) {
    return form ->
        form.count("Upper left count", f -> of.apply(f).a())
            .count("Upper right count", f -> of.apply(f).b())
            .count("Lower left count", f -> of.apply(f).c())
            .count("Lower right count", f -> of.apply(f).d());
  }

  public static FisherTest test(Arguments arguments) {
    FourCounts table = FourCounts.read(arguments);
    return FisherTest.of(table.a(), table.b(), table.c(), table.d());
  }

  public static FisherReport of(Arguments arguments) {
    FisherTest test = test(arguments);
    Verdict verdict = Verdict.of(arguments, METHOD, test::pValue);
    return new FisherReport(
        FourCounts.read(arguments),
        Words.shorten(arguments.name(0, "")),
        Words.shorten(arguments.name(1, "")),
        test,
        verdict,
        Estimation.exact(test.oddsRatio(), test::interval, verdict));
  }

  private String row(int index) {
    return line("row", rowName, table.rows(), index);
  }

  private String column(int index) {
    return line("column", columnName, table.columns(), index);
  }

  /** Such as {@code Arm "drug"}, or without headings {@code row 1}. */
  private static String line(String kind, String name, List<Cell> headings, int index) {
    if (headings.isEmpty()) {
      return kind + " " + (index + 1) + (name.isEmpty() ? "" : " of " + name);
    }
    List<String> labels = SampleNames.inSentences(headings.stream().map(Labels::text).toList());
    return (name.isEmpty() ? "" : name + " ") + "\"" + labels.get(index) + "\"";
  }

  private int hits(int row) {
    return row == 0 ? table.a() : table.c();
  }

  private long size(int row) {
    return (long) hits(row) + (row == 0 ? table.b() : table.d());
  }

  private double share(int row) {
    return (double) hits(row) / size(row);
  }

  private double effect() {
    return share(0) - share(1);
  }

  private String counted(int row) {
    return counted(hits(row), size(row), share(1 - row));
  }

  /** Such as {@code 8 of 9, or 88.9%}, with the digits that tell it from another share. */
  static String counted(long hits, long size, double other) {
    String count = hits + " of " + size;
    return size == 0 ? count : count + ", or " + Phrases.percentBeside((double) hits / size, other);
  }

  private String claim(Alternative direction) {
    return claim(row(0), direction, row(1));
  }

  private String claim(String first, Alternative direction, String second) {
    return "the share of "
        + column(0)
        + " is "
        + Phrases.comparison(direction)
        + " for "
        + first
        + " than for "
        + second;
  }

  private EstimateWording wording() {
    return new EstimateWording(
        estimation,
        verdict,
        Notation.around(DataFormat.PLAIN, 1),
        "the interval goes with the method exact, which doubles the smaller tail");
  }

  private boolean hasEmptyLine() {
    return Double.isNaN(estimation.estimate());
  }

  @Override
  public String finding() {
    return verdict.finding(
        claim(verdict.direction(effect())), "it is " + counted(0) + ", against " + counted(1));
  }

  @Override
  public String apa() {
    return "A "
        + verdict.sides()
        + " Fisher's exact test"
        + verdict.showed(
            claim(
                row(0) + " (" + counted(0) + ")",
                verdict.direction(effect()),
                row(1) + " (" + counted(1) + ")"))
        + ", "
        + verdict.pText()
        + (hasEmptyLine() ? "" : ", conditional odds ratio = " + wording().apa())
        + ".";
  }

  @Override
  public List<String> cautions() {
    return hasEmptyLine()
        ? List.of()
        : Reach.given(
            verdict,
            test.smallestP(verdict.alternative(), verdict.asked()),
            "these totals of the rows and columns");
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = wording().warnings(false);
    if (hasEmptyLine()) {
      warnings.add("A row or a column holds only zeros, so there is nothing to test.");
    }
    return warnings;
  }
}
