package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.BadInput;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Groups;
import org.midrank.functions.input.Options;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Adjustment;
import org.midrank.stats.Alternative;
import org.midrank.stats.Comparison;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;
import org.midrank.stats.Values;

/** The Kruskal–Wallis or Friedman test in words. Rows are fixed, so one lists all the groups. */
public record SeveralReport(SeveralTest test, Verdict verdict, Adjustment adjustment)
    implements TestFindings {
  public static final Choice<PMethod> METHOD =
      Choice.of(
          "method",
          "\"auto\" (default: exact, unless past the work limit), \"exact\" or \"chi-square\".",
          List.of(PMethod.AUTO, PMethod.EXACT, PMethod.CHI_SQUARE));

  private static final int MOST_LISTED = 12;
  private static final int MOST_PLAUSIBLE_GROUPS = 30;

  public static ReportForm<SeveralReport> form(boolean matched) {
    String symbol = matched ? "Q" : "H";
    String units = SeveralTest.unit(matched) + "s";
    return new ReportForm<SeveralReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, SeveralReport::testName)
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r ->
                matched
                    ? "For each subject, every order of the treatments is equally likely."
                    : "All groups come from the same distribution.")
        .text(
            "Alternative hypothesis",
            r -> "Some " + units + " tend to have higher values than others.")
        .under(Topic.DATA)
        .count(Words.capitalised(units), Role.GROUPS, r -> r.groups().size())
        .number(
            matched ? "Subjects used (complete rows)" : "Values used",
            Format.COUNT,
            Role.N,
            SeveralReport::size)
        .count(
            matched ? "Rows dropped (incomplete)" : "Cells skipped (blank or text)",
            r -> r.groups().skipped())
        .count(
            matched ? "Values tied within a subject" : "Tied values", Role.TIED, r -> r.test.tied())
        .under(Topic.GROUPS)
        .text("Sizes", r -> r.each(i -> Integer.toString(r.groups().samples().get(i).size())))
        .text("Medians", r -> r.each(i -> r.quantile(i, 0.5)))
        .text("Quartiles", r -> r.each(i -> r.quantile(i, 0.25) + " to " + r.quantile(i, 0.75)))
        .text("Mean ranks", r -> r.each(i -> Phrases.rounded(r.test.meanRank().applyAsDouble(i))))
        .under(Topic.TEST)
        .number(
            symbol + ", corrected for ties",
            Format.STATISTIC,
            Role.STATISTIC,
            r -> r.test.statistic())
        .statistic(symbol + ", not corrected", r -> r.test.plainStatistic())
        .count(
            "Degrees of freedom (the null mean of " + symbol + ")",
            Role.DEGREES_OF_FREEDOM,
            r -> r.groups().size() - 1)
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .number(
            matched ? "Effect size, Kendall's W" : "Effect size, epsilon squared",
            Format.STATISTIC,
            Role.EFFECT,
            r -> r.test.effect())
        .text(
            "Meaning of the effect",
            r ->
                matched
                    ? "From 0, no agreement among subjects on the order, to 1, full agreement."
                    : "From 0 to 1: the share of the variation in ranks that lies between groups.")
        .text(
            "Pairwise test",
            r ->
                (matched ? "Signed-rank test on the complete rows" : "Dunn's z, corrected for ties")
                    + "; two-sided; adjustment: "
                    + Choice.word(r.adjustment))
        .under(Topic.PAIRS)
        .text("Pairs, with adjusted p", SeveralReport::pairs)
        .notes();
  }

  public static SeveralReport of(SeveralTest test, Arguments arguments) {
    return new SeveralReport(
        test,
        Verdict.of(arguments, METHOD, (alternative, method) -> test.pValue().apply(method)),
        arguments.choice(Options.ADJUST));
  }

  private Groups groups() {
    return test.groups();
  }

  private String family() {
    return test.matched() ? "FRIEDMAN" : "KRUSKAL";
  }

  private String testName() {
    return test.matched() ? "Friedman test" : "Kruskal–Wallis test";
  }

  private int size() {
    return test.matched() ? smallest() : groups().samples().stream().mapToInt(Values::size).sum();
  }

  private int smallest() {
    return groups().samples().stream().mapToInt(Values::size).min().orElseThrow();
  }

  private String quantile(int group, double q) {
    return Phrases.rounded(groups().samples().get(group).quantile(q));
  }

  private String each(IntFunction<String> figure) {
    return groups().size() > MOST_LISTED
        ? "Too many to list; see " + family() + ".GROUPS."
        : IntStream.range(0, groups().size())
            .mapToObj(i -> groups().name(i) + ": " + figure.apply(i))
            .collect(Collectors.joining("; "));
  }

  private String pairs() {
    if (groups().size() > MOST_LISTED) {
      return "Too many to list; see " + family() + ".PAIRS.";
    }
    return BadInput.attempt(() -> listed(test.pairs().get()), ReportForm::explain);
  }

  private String listed(List<Comparison> pairs) {
    double[] adjusted = SeveralTest.adjusted(pairs, adjustment);
    StringJoiner list = new StringJoiner("; ");
    for (int i = 0; i < adjusted.length; i++) {
      Comparison pair = pairs.get(i);
      Verdict ofPair =
          new Verdict(
              new PValue(adjusted[i], pair.p().method()),
              PMethod.AUTO,
              Alternative.TWO_SIDED,
              verdict.confidence());
      list.add(
          groups().name(pair.first())
              + " vs "
              + groups().name(pair.second())
              + ": "
              + ofPair.pText()
              + (test.matched() && !ofPair.isExact() ? " (approximate)" : ""));
    }
    return list.toString();
  }

  private String claim() {
    return "the " + groups().size() + " " + SeveralTest.unit(test.matched()) + "s differ";
  }

  /** The samples that share the highest or lowest mean rank. */
  private String extreme(int sign) {
    IntToDoubleFunction height = i -> sign * test.meanRank().applyAsDouble(i);
    double top = IntStream.range(0, groups().size()).mapToDouble(height).max().orElseThrow();
    String prefix = SeveralTest.unit(test.matched()) + " ";
    return Words.list(
        IntStream.range(0, groups().size())
            .filter(i -> height.applyAsDouble(i) == top)
            .mapToObj(
                i ->
                    (groups().names().get(i) instanceof Cell.Numeric ? prefix : "")
                        + groups().name(i))
            .toList(),
        "and");
  }

  @Override
  public String finding() {
    return verdict.finding(
        claim(),
        verdict.rejects()
            ? "values rank highest for " + extreme(1) + ", and lowest for " + extreme(-1)
            : "");
  }

  @Override
  public String apa() {
    return verdict.subject(testName())
        + verdict.showed(claim())
        + Phrases.figure(
            (test.matched() ? "Q(" : "H(") + (groups().size() - 1) + ")", test.statistic())
        + ", N = "
        + size()
        + ", "
        + verdict.pText()
        + Phrases.effect(test.matched() ? "Kendall's W" : "ε²", test.effect())
        + ".";
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = verdict.warnings(smallest() < (test.matched() ? 15 : 10));
    if (Double.isNaN(test.statistic())) {
      warnings.add("No values differ, so there is nothing to test.");
    }
    return warnings;
  }

  @Override
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>(groups().words().cautions());
    List<String> alike =
        Labels.lookalikes(groups().names()).stream()
            .map(i -> Words.quote(groups().name(i)))
            .toList();
    if (!alike.isEmpty()) {
      cautions.add(Words.list(alike, "and") + " look alike, but count as two.");
    }
    if (!groups().empty().isEmpty()) {
      cautions.add("Left out for having no numbers: " + Words.list(groups().empty(), "and") + ".");
    }
    if (!test.matched()
        && (groups().size() > MOST_PLAUSIBLE_GROUPS || size() < 2 * groups().size())) {
      cautions.add(
          "There are "
              + groups().size()
              + " groups for "
              + size()
              + " values; check that the labels or columns really are the groups.");
    }
    return cautions;
  }
}
