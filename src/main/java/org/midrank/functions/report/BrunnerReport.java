package org.midrank.functions.report;

import java.util.List;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.BrunnerMunzelTest;
import org.midrank.stats.Interval;
import org.midrank.stats.PMethod;
import org.midrank.stats.RankSumTest;

/** The Brunner–Munzel test in words. It compares neither means nor medians. */
public record BrunnerReport(
    TwoSamples samples, BrunnerMunzelTest test, Verdict verdict, Estimation estimation)
    implements TestFindings {
  public static final Choice<PMethod> METHOD = Correlation.permutationMethod(PMethod.T);

  private static final int FEWEST_TO_APPROXIMATE = 10;

  public static ReportForm<BrunnerReport> form() {
    return new ReportForm<BrunnerReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Brunner–Munzel test, " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r ->
                "A value of "
                    + r.samples.x().name()
                    + " is as likely to be higher as lower than one of "
                    + r.samples.y().name()
                    + ".")
        .text(
            "Alternative hypothesis",
            r ->
                Words.sentence(
                    Phrases.tendency(
                        "a value of " + r.samples.x().name(),
                        r.verdict.alternative(),
                        "one of " + r.samples.y().name())))
        .under(Topic.DATA)
        .count("Values used", Role.N, r -> r.samples.size())
        .count(
            "Tied values",
            Role.TIED,
            r -> RankSumTest.of(r.samples.x().values(), r.samples.y().values()).tied())
        .with(TwoSamples.rows(BrunnerReport::samples))
        .under(Topic.TEST)
        .number(
            "T, the Brunner–Munzel statistic", Format.STATISTIC, Role.STATISTIC, r -> r.test.t())
        .number(
            "Degrees of freedom, for the method t",
            Format.STATISTIC,
            Role.DEGREES_OF_FREEDOM,
            r -> r.test.degreesOfFreedom())
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .with(
            Estimation.rows(
                "Probability that x is higher, a tie counting half",
                Format.STATISTIC,
                BrunnerReport::estimation))
        .number("Effect size, Cliff's delta", Format.STATISTIC, Role.EFFECT, BrunnerReport::effect)
        .text(
            "Sign of the effect",
            r -> "Positive when " + r.samples.tendency(Alternative.GREATER) + ".")
        .notes()
        .with(Verdict.samplingRows());
  }

  public static BrunnerReport of(Arguments arguments) {
    TwoSamples samples = TwoSamples.read(arguments);
    BrunnerMunzelTest test = BrunnerMunzelTest.of(samples.x().values(), samples.y().values());
    Verdict verdict = Verdict.of(arguments, METHOD, test::pValue);
    Interval interval =
        test.interval(verdict.confidence(), verdict.alternative()).orElse(Estimation.NONE);
    return new BrunnerReport(
        samples,
        test,
        verdict,
        new Estimation(
            test.superiority(),
            interval,
            verdict.confidence(),
            "t, an approximation",
            Double.isInfinite(test.t())
                ? "The samples do not overlap, so the statistic is infinite, and there is no interval."
                : ""));
  }

  private double effect() {
    return 2 * test.superiority() - 1;
  }

  private Alternative direction() {
    return verdict.direction(effect());
  }

  private EstimateWording wording() {
    return new EstimateWording(
        estimation,
        verdict,
        Notation.around(DataFormat.PLAIN, 0.5),
        "the interval is from the t approximation, and p is not");
  }

  @Override
  public String finding() {
    return verdict.finding(
        samples.tendency(direction()), samples.comparisons(direction(), test.superiority()));
  }

  @Override
  public String apa() {
    String symbol =
        verdict.p().method() == PMethod.T
            ? "t(" + Phrases.fixed(test.degreesOfFreedom(), 2) + ")"
            : "T";
    return verdict.subject(verdict.sides() + " Brunner–Munzel test")
        + verdict.showed(samples.describedTendency(direction()))
        + Phrases.figure(symbol, test.t())
        + ", "
        + verdict.pText()
        + ", probability of superiority = "
        + wording().apa()
        + ".";
  }

  @Override
  public List<String> cautions() {
    return samples.cautions(
        verdict, () -> Double.isNaN(test.t()) ? 0 : test.smallestP(verdict.alternative()));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings =
        wording()
            .warnings(Math.min(samples.x().size(), samples.y().size()) < FEWEST_TO_APPROXIMATE);
    if (Double.isNaN(test.t())) {
      warnings.add("All values are equal, so there is nothing to test.");
    }
    return warnings;
  }
}
