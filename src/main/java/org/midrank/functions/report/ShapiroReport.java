package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.List;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;
import org.midrank.stats.ShapiroWilkTest;

/** The Shapiro–Wilk test in words. */
public record ShapiroReport(OneSample sample, ShapiroWilkTest test, Verdict verdict)
    implements TestFindings {
  public static ReportForm<ShapiroReport> form() {
    return new ReportForm<ShapiroReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Shapiro–Wilk test of normality")
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r -> "The values of " + r.sample.subject() + " are normally distributed.")
        .text("Alternative hypothesis", r -> Words.sentence(r.claim()))
        .with(OneSample.rows(ShapiroReport::sample))
        .count("Tied values", Role.TIED, r -> r.sample.values().tied())
        .with(OneSample.quartileRows(r -> r.sample.values()))
        .under(Topic.TEST)
        .number("W", Format.STATISTIC, Role.STATISTIC, r -> r.test.statistic())
        .number("p-value", Format.PROBABILITY, Role.P, r -> r.verdict.p().value())
        .text(
            "Method used",
            Role.METHOD,
            r -> r.verdict.isExact() ? "exact" : "royston: Royston's approximation")
        .with(Verdict.decisionRows())
        .notes();
  }

  public static ShapiroReport of(Arguments arguments) {
    OneSample sample = OneSample.around(arguments, 0);
    ShapiroWilkTest test = ShapiroWilkTest.of(sample.values());
    return new ShapiroReport(
        sample,
        test,
        new Verdict(test.pValue(), PMethod.NORMAL, Alternative.TWO_SIDED, arguments.confidence()));
  }

  private String claim() {
    return "the values of " + sample.subject() + " depart from a normal distribution";
  }

  @Override
  public String finding() {
    return verdict.finding(claim(), "");
  }

  @Override
  public String apa() {
    return "A Shapiro–Wilk test"
        + verdict.showed(claim())
        + ", W = "
        + Phrases.bounded(test.statistic(), 3)
        + ", n = "
        + sample.values().size()
        + ", "
        + verdict.pText()
        + ".";
  }

  @Override
  public List<String> cautions() {
    return sample.cautions();
  }

  @Override
  public List<String> warnings() {
    boolean leastW = sample.values().size() == 3 && sample.values().tied() > 0;
    List<String> warnings = leastW ? new ArrayList<>() : verdict.warnings(false);
    if (leastW) {
      warnings.add(
          "Three values of which two are equal always give the least W and p, so this is no evidence against normality.");
    } else if (2 * sample.values().tied() > sample.values().size()) {
      warnings.add("Most values are tied, and coarse rounding alone can make this test reject.");
    }
    if (sample.values().size() < 20 && !verdict.rejects()) {
      warnings.add(
          "So few values rarely reveal a departure, so this is no evidence that they are normal.");
    }
    return warnings;
  }

  @Override
  public String methodWord() {
    return verdict.isExact() ? "exact" : "royston";
  }
}
