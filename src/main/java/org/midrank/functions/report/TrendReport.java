package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;

/**
 * Jonckheere's or Page's test in words. Each sentence states the order, and none claims a rise at
 * every step of it.
 */
public record TrendReport(
    Trend test, GroupWording wording, Verdict verdict, boolean followsAppearance)
    implements TestFindings {
  public static final Choice<PMethod> METHOD = Correlation.permutationMethod(PMethod.NORMAL);

  private static final int FEWEST_VALUES_TO_APPROXIMATE = 30;

  public static ReportForm<TrendReport> form(boolean matched) {
    String symbol = symbol(matched);
    return new ReportForm<TrendReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> r.testName() + ", " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r ->
                matched
                    ? "For each subject, every order of the treatments is equally likely."
                    : "All groups come from the same distribution.")
        .text("Alternative hypothesis", r -> Words.sentence(r.claim(r.verdict.alternative())))
        .text("Order", r -> r.names().collect(Collectors.joining("; ")))
        .with(GroupWording.rows(matched, TrendReport::wording))
        .under(Topic.TEST)
        .count(
            matched ? "Page's L" : "J, a tie counting half",
            Role.STATISTIC,
            r -> r.test.statistic())
        .count("Null mean of " + symbol, r -> r.test.nullMean())
        .statistic("z, corrected for ties", r -> r.test.z())
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .number(
            "Effect size, " + effectName(matched),
            Format.STATISTIC,
            Role.EFFECT,
            r -> r.test.effect())
        .text(
            "Meaning of the effect",
            r ->
                matched
                    ? "From -1 to 1: the correlation of each subject's ranks with the order."
                    : "From -1 to 1: the share of comparisons in which the later group is higher, less the share in which it is lower.")
        .notes()
        .with(Verdict.samplingRows());
  }

  public static TrendReport of(Trend test, Arguments arguments) {
    return new TrendReport(
        test,
        new GroupWording(test.ranks(), DataFormat.read(arguments)),
        Verdict.of(arguments, METHOD, test.pValue()),
        test.followsAppearance(arguments));
  }

  private static String symbol(boolean matched) {
    return matched ? "L" : "J";
  }

  private static String effectName(boolean matched) {
    return matched ? "rank correlation with the order" : "Somers' d";
  }

  private String testName() {
    return test.matched() ? "Page trend test" : "Jonckheere–Terpstra trend test";
  }

  private int count() {
    return test.groups().size();
  }

  private Stream<String> names() {
    return IntStream.range(0, count()).mapToObj(wording::name);
  }

  private String claim(Alternative direction) {
    String course =
        switch (direction) {
          case TWO_SIDED -> "rise or fall";
          case GREATER -> "rise";
          case LESS -> "fall";
        };
    return "values tend to "
        + course
        + " in the order "
        + (wording.areListed()
            ? names().collect(Collectors.joining(", "))
            : wording.name(0) + ", " + wording.name(1) + ", …, " + wording.name(count() - 1));
  }

  private String claim() {
    return claim(verdict.direction(test.effect()));
  }

  private boolean isConstant() {
    return Double.isNaN(test.z());
  }

  @Override
  public String finding() {
    return verdict.finding(
        claim(),
        verdict.rejects()
            ? "they rank highest for "
                + wording.extreme(1)
                + ", and lowest for "
                + wording.extreme(-1)
            : "");
  }

  @Override
  public String apa() {
    return verdict.subject(verdict.sides() + " " + testName())
        + verdict.showed(claim())
        + ", "
        + symbol(test.matched())
        + " = "
        + Words.exact(test.statistic())
        + (verdict.p().method() == PMethod.NORMAL ? Phrases.figure("z", test.z()) : "")
        + ", N = "
        + wording.size()
        + ", "
        + verdict.pText()
        + Phrases.effect(effectName(test.matched()), test.effect())
        + wording.described()
        + ".";
  }

  @Override
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>(wording.cautions());
    if (followsAppearance) {
      cautions.add(
          "The labels have no known order, so the trend takes them as they first appear; to set another order, give levels.");
    }
    return Findings.both(cautions, isConstant() ? List.of() : reach());
  }

  private List<String> reach() {
    return wording.reach(
        verdict, () -> test.smallestP().applyAsDouble(verdict.alternative()), Reach.tails(verdict));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings =
        verdict.warnings(IntStream.of(wording.sizes()).sum() < FEWEST_VALUES_TO_APPROXIMATE);
    if (isConstant()) {
      warnings.add("No values differ, so there is nothing to test.");
    }
    return warnings;
  }
}
