package org.midrank.functions.report;

import java.util.List;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Groups;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.PMethod;

/** The Kruskal–Wallis or Friedman test in words. */
public record SeveralReport(
    SeveralTest test, GroupWording wording, Verdict verdict, PairWording pairs)
    implements TestFindings {
  public static final Choice<PMethod> METHOD =
      Choice.of(
          "method",
          "\"auto\" (default: exact, unless past the work limit), \"exact\", \"monte-carlo\" or \"chi-square\".",
          List.of(PMethod.AUTO, PMethod.EXACT, PMethod.CHI_SQUARE, PMethod.MONTE_CARLO));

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
        .with(GroupWording.rows(matched, SeveralReport::wording))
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
        .text("Pairwise test", r -> r.pairs.pairwise().description())
        .under(Topic.PAIRS)
        .text("Pairs, with adjusted p", r -> r.pairs.listed())
        .notes()
        .with(Verdict.samplingRows());
  }

  public static SeveralReport of(SeveralTest test, Arguments arguments) {
    Pairwise pairwise = Pairwise.of(test, arguments);
    GroupWording wording = new GroupWording(test, DataFormat.read(arguments));
    Verdict verdict =
        Verdict.of(arguments, METHOD, (alternative, method) -> test.pValue().apply(method));
    return new SeveralReport(test, wording, verdict, PairWording.of(pairwise, wording, verdict));
  }

  private Groups groups() {
    return test.groups();
  }

  private String testName() {
    return test.matched() ? "Friedman test" : "Kruskal–Wallis test";
  }

  private String claim() {
    return "the " + groups().size() + " " + SeveralTest.unit(test.matched()) + "s differ";
  }

  @Override
  public String finding() {
    return verdict.finding(
        claim(),
        verdict.rejects()
            ? "values rank highest for "
                + wording.extreme(1)
                + ", and lowest for "
                + wording.extreme(-1)
            : "");
  }

  @Override
  public String apa() {
    return verdict.subject(testName())
        + verdict.showed(claim())
        + Phrases.figure(
            (test.matched() ? "Q(" : "H(") + (groups().size() - 1) + ")", test.statistic())
        + ", N = "
        + wording.size()
        + ", "
        + verdict.pText()
        + Phrases.effect(test.matched() ? "Kendall's W" : "ε²", test.effect())
        + wording.described()
        + pairs.differing()
        + ".";
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = verdict.warnings(wording.smallest() < (test.matched() ? 15 : 10));
    if (Double.isNaN(test.statistic())) {
      warnings.add("No values differ, so there is nothing to test.");
    }
    return warnings;
  }

  @Override
  public List<String> cautions() {
    if (Double.isNaN(test.statistic())) {
      return wording.cautions();
    }
    List<String> reach = reach();
    return Findings.both(wording.cautions(), reach.isEmpty() ? pairs.cautions() : reach);
  }

  /** Without ties, every order of samples that do not overlap is as extreme as any other. */
  private List<String> reach() {
    return wording.reach(verdict, test.smallestP(), Factorial.doubleValue(groups().size()));
  }
}
