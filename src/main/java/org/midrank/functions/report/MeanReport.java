package org.midrank.functions.report;

import java.util.List;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.MeanTest;
import org.midrank.stats.PMethod;
import org.midrank.stats.ShapiroWilkTest;
import org.midrank.stats.Values;

/**
 * The t-test or z-test in words.
 *
 * @param sigma NaN for the t-test
 */
public record MeanReport(
    OneSample sample, double sigma, MeanTest test, Verdict verdict, Estimation estimation)
    implements TestFindings {
  public static final Parameter SIGMA =
      Parameter.optional(
          "sigma",
          "The known standard deviation of the values or paired differences, to use z. Omitted: t is used.");

  public static ReportForm<MeanReport> form() {
    return new ReportForm<MeanReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> Words.capitalised(r.testName()) + ", " + r.verdict.sides())
        .text("Null hypothesis", Role.NULL_HYPOTHESIS, r -> r.sample.nullClaim("mean"))
        .text(
            "Alternative hypothesis",
            r -> Words.sentence(r.sample.claim("mean", r.verdict.alternative())))
        .with(OneSample.unrankedRows("kept", MeanReport::sample))
        .measure("Standard deviation", r -> r.test.standardDeviation())
        .under(Topic.TEST)
        .measure("Known standard deviation (sigma)", MeanReport::sigma)
        .measure("Standard error of the mean", r -> r.test.standardError())
        .number("t, or z with sigma", Format.STATISTIC, Role.STATISTIC, r -> r.test.statistic())
        .count(
            "Degrees of freedom", Role.DEGREES_OF_FREEDOM, r -> r.isZ() ? Double.NaN : r.degrees())
        .number("p-value", Format.PROBABILITY, Role.P, r -> r.verdict.p().value())
        .text(
            "Method used",
            Role.METHOD,
            r -> r.isZ() ? "z: the normal distribution" : "t: Student's distribution")
        .with(Verdict.decisionRows())
        .under(Topic.ESTIMATE)
        .with(Estimation.rows("Mean", MeanReport::estimation))
        .number("Effect size, Cohen's d", Format.STATISTIC, Role.EFFECT, MeanReport::effect)
        .text(
            "Sign of the effect",
            r -> "Positive when " + r.sample.claim("mean", Alternative.GREATER) + ".")
        .notes();
  }

  public static MeanReport of(Arguments arguments) {
    OneSample sample = OneSample.read(arguments);
    MeanTest test = test(sample.differences(), arguments);
    Verdict verdict =
        new Verdict(
            test.pValue(arguments.alternative()),
            PMethod.EXACT,
            arguments.alternative(),
            arguments.confidence());
    MeanTest ofValues = test(sample.values(), arguments);
    double sigma = arguments.number(SIGMA, Double.NaN);
    return new MeanReport(
        sample,
        sigma,
        test,
        verdict,
        new Estimation(
            ofValues.mean(),
            ofValues.interval(verdict.confidence(), verdict.alternative()),
            verdict.confidence(),
            Double.isNaN(sigma) ? "t" : "z",
            ""));
  }

  private boolean isZ() {
    return !Double.isNaN(sigma);
  }

  private int degrees() {
    return sample.values().size() - 1;
  }

  private String testName() {
    return (sample.paired() ? "paired " : "one-sample ") + methodWord() + "-test";
  }

  private double effect() {
    return test.mean() / (isZ() ? sigma : test.standardDeviation());
  }

  private EstimateWording wording() {
    return new EstimateWording(estimation, verdict, sample.notation(), "");
  }

  private String claim() {
    return sample.claim("mean", verdict.direction(test.mean()));
  }

  @Override
  public String finding() {
    return verdict.finding(claim(), sample.estimateIs("mean", wording().estimate()));
  }

  @Override
  public String apa() {
    return "A "
        + verdict.sides()
        + " "
        + testName()
        + verdict.showed(claim())
        + Phrases.figure(isZ() ? "z" : "t(" + degrees() + ")", test.statistic())
        + ", "
        + verdict.pText()
        + Phrases.figure("d", effect())
        + (degrees() == 0
            ? ""
            : ", SD = "
                + Notation.of(sample.format().ofDifferences()).write(test.standardDeviation()))
        + ", M = "
        + wording().apa()
        + ".";
  }

  @Override
  public List<String> cautions() {
    return sample.cautions();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = verdict.warnings(false);
    if (test.standardError() == 0) {
      warnings.add("Every difference is zero, so there is nothing to test.");
    } else if (degrees() >= 2
        && degrees() < 30
        && test.standardDeviation() > 0
        && ShapiroWilkTest.of(sample.differences()).pValue().rejectsAt(0.05)) {
      warnings.add(
          "This test assumes normal data, and these few values do not look normal (Shapiro–Wilk p ≤ .05); consider the signed-rank or sign test.");
    }
    return warnings;
  }

  @Override
  public String methodWord() {
    return estimation.method();
  }

  public static MeanTest test(Values values, Arguments arguments) {
    return arguments.isBlank(MeanReport.SIGMA)
        ? MeanTest.t(values)
        : MeanTest.z(values, arguments.number(MeanReport.SIGMA));
  }
}
