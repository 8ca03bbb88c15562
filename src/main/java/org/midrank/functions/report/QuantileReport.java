package org.midrank.functions.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Estimator;
import org.midrank.stats.IntervalMethod;
import org.midrank.stats.PMethod;
import org.midrank.stats.SignTest;

/** The quantile test in words. */
public record QuantileReport(
    OneSample sample, double q, SignTest signs, Verdict verdict, Estimation estimation)
    implements TestFindings {
  public static final Parameter NULL_QUANTILE =
      Parameter.required("versus", "The value of the quantile under the null hypothesis.");
  public static final Parameter Q =
      Parameter.required("q", "Which quantile, above 0 and below 1: 0.75 is the upper quartile.");
  public static final Choice<IntervalMethod> INTERVAL =
      Choice.of(
          "method",
          "How the interval is found: \"exact\" (default), \"normal\", \"normal-nearest\", \"shortest\" or \"interpolated\" (as in Minitab).",
          List.of(
              IntervalMethod.EXACT,
              IntervalMethod.NORMAL,
              IntervalMethod.NORMAL_NEAREST,
              IntervalMethod.SHORTEST,
              IntervalMethod.INTERPOLATED));

  public static ReportForm<QuantileReport> form() {
    return new ReportForm<QuantileReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Quantile test, " + r.verdict.sides())
        .text("Null hypothesis", Role.NULL_HYPOTHESIS, r -> r.sample.nullClaim(r.quantile()))
        .text(
            "Alternative hypothesis",
            r -> Words.sentence(r.sample.claim(r.quantile(), r.verdict.alternative())))
        .with(OneSample.unrankedRows("counted against the alternative", QuantileReport::sample))
        .under(Topic.TEST)
        .number(
            "S, values above the null value",
            Format.COUNT,
            Role.STATISTIC,
            r -> r.signs.positives())
        .count("T1, values at or below it", r -> r.signs.negatives() + r.signs.zeros())
        .count("T2, values below it", r -> r.signs.negatives())
        .measure("Null mean of S", r -> r.size() * (1 - r.q))
        .statistic("Null variance of S (ties do not change it)", r -> r.size() * r.q * (1 - r.q))
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .with(Estimation.rankedRows("Estimated quantile", QuantileReport::estimation))
        .number(
            "Effect size, q − share of values below",
            Format.STATISTIC,
            Role.EFFECT,
            QuantileReport::effect)
        .text(
            "Sign of the effect",
            r ->
                "Positive when the quantile lies above "
                    + r.sample.otherName()
                    + "; equal values count half.")
        .notes();
  }

  public static QuantileReport of(Arguments arguments) {
    OneSample sample = quantileSample(arguments);
    double q = arguments.number(Q);
    SignTest signs = SignTest.of(sample.differences());
    Verdict verdict =
        new Verdict(
            signs.quantilePValue(q, arguments.alternative()),
            PMethod.EXACT,
            arguments.alternative(),
            arguments.confidence());
    return new QuantileReport(
        sample,
        q,
        signs,
        verdict,
        Estimation.of(
            Estimator.quantile(sample.values(), q),
            verdict,
            arguments.choice(INTERVAL.named("interval"))));
  }

  private int size() {
    return sample.values().size();
  }

  private String quantile() {
    return Phrases.exactPercent(q) + " quantile";
  }

  private double effect() {
    return q - (signs.negatives() + signs.zeros() / 2.0) / size();
  }

  private EstimateWording wording() {
    return new EstimateWording(
        estimation,
        verdict,
        sample.notation(),
        signs.zeros() > 0 ? "the test counts values equal to it against the alternative" : "");
  }

  private String claim() {
    return sample.claim(quantile(), verdict.direction(effect()));
  }

  @Override
  public String finding() {
    return verdict.finding(
        claim(),
        wording().hides(verdict.direction(effect()))
            ? sample.signCounts()
            : "its estimate is " + wording().estimate());
  }

  @Override
  public String apa() {
    return verdict.subject(verdict.sides() + " quantile test")
        + verdict.showed(claim())
        + ", S = "
        + signs.positives()
        + ", n = "
        + size()
        + ", "
        + verdict.pText()
        + ", estimate = "
        + wording().apa()
        + ".";
  }

  @Override
  public List<String> cautions() {
    double rarer =
        switch (verdict.alternative()) {
          case GREATER -> 1 - q;
          case LESS -> q;
          case TWO_SIDED -> Math.min(q, 1 - q);
        };
    IntToDoubleFunction leastP = n -> Reach.tails(verdict) * Math.pow(rarer, n);
    return Findings.both(
        sample.cautions(), Reach.cautions(verdict, leastP.applyAsDouble(size()), leastP, "values"));
  }

  @Override
  public List<String> warnings() {
    return wording().warnings(false);
  }

  public static OneSample quantileSample(Arguments arguments) {
    return OneSample.around(arguments, arguments.number(NULL_QUANTILE, 0));
  }
}
