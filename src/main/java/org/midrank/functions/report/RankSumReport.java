package org.midrank.functions.report;

import static org.midrank.functions.input.Options.pMethod;

import java.util.List;
import java.util.Optional;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Options;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.Interval;
import org.midrank.stats.IntervalMethod;
import org.midrank.stats.KruskalWallisTest;
import org.midrank.stats.PMethod;
import org.midrank.stats.RankSumTest;
import org.midrank.stats.Values;

/**
 * The rank-sum test in words. It compares neither means nor medians, and never says that it does.
 */
public record RankSumReport(
    TwoSamples samples,
    RankSumTest test,
    Verdict verdict,
    Estimation estimation,
    Optional<Interval> effectInterval)
    implements TestFindings {
  public static final Choice<PMethod> METHOD =
      pMethod(
          "\"auto\" (default: exact, unless past the work limit), \"exact\", \"exact-distance\" (two-sided as in coin), \"monte-carlo\"; or \"normal\", \"normal-cc\", \"normal-plain\".",
          List.of(PMethod.EXACT_DISTANCE, PMethod.MONTE_CARLO));

  public static ReportForm<RankSumReport> form() {
    return new ReportForm<RankSumReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Wilcoxon rank-sum (Mann–Whitney) test, " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r ->
                "The values of "
                    + r.x().name()
                    + " and of "
                    + r.y().name()
                    + " come from the same distribution.")
        .text(
            "Alternative hypothesis",
            r ->
                Words.sentence(
                    Phrases.tendency(
                        "a value of " + r.x().name(),
                        r.verdict.alternative(),
                        "one of " + r.y().name())))
        .under(Topic.DATA)
        .number("Values used", Format.COUNT, Role.N, r -> r.samples.size())
        .count("Tied values", Role.TIED, r -> r.test.tied())
        .with(TwoSamples.rows(RankSumReport::samples))
        .under(Topic.TEST)
        .number("W, rank sum of x", Format.COUNT, Role.STATISTIC, r -> r.test.rankSum())
        .count("Rank sum of y", r -> r.otherU() + r.y().size() * (r.y().size() + 1.0) / 2)
        .count("U of x (which R calls W)", r -> r.test.u())
        .count("U of y", RankSumReport::otherU)
        .count("U, the smaller of the two", r -> Math.min(r.test.u(), r.otherU()))
        .with(Verdict.momentRows("W", r -> r.test.moments(), (r, method) -> r.test.z(method)))
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .with(Estimation.rankedRows("Hodges–Lehmann shift, x − y", RankSumReport::estimation))
        .number(
            "Effect size, rank-biserial r (Cliff's delta)",
            Format.STATISTIC,
            Role.EFFECT,
            r -> r.test.effect())
        .text(
            "Sign of the effect",
            r -> "Positive when " + r.samples.tendency(Alternative.GREATER) + ".")
        .notes()
        .with(Verdict.samplingRows())
        .with(Estimation.effectRows(RankSumReport::effectInterval));
  }

  public static RankSumReport of(Arguments arguments) {
    TwoSamples samples = TwoSamples.read(arguments);
    Values x = samples.x().values();
    Values y = samples.y().values();
    RankSumTest test = RankSumTest.of(x, y);
    Verdict verdict = Verdict.of(arguments, METHOD, test::pValue);
    return new RankSumReport(
        samples,
        test,
        verdict,
        Estimation.of(
            Estimator.shift(x, y),
            verdict,
            arguments.choice(Options.RANK_INTERVAL.named("interval"))),
        test.effectInterval(verdict.confidence(), verdict.alternative(), IntervalMethod.CLIFF));
  }

  private TwoSamples.Side x() {
    return samples.x();
  }

  private TwoSamples.Side y() {
    return samples.y();
  }

  private double otherU() {
    return (double) x().size() * y().size() - test.u();
  }

  private Alternative direction() {
    return verdict.direction(test.effect());
  }

  private EstimateWording wording() {
    return new EstimateWording(
        estimation,
        verdict,
        Notation.around(samples.format().ofDifferences(), 0),
        test.tied() > 0 ? "the test allows for ties, and the interval's ranks do not" : "");
  }

  @Override
  public String finding() {
    return verdict.finding(
        samples.tendency(direction()),
        wording().hides(direction())
            ? samples.comparisons(direction(), (1 + test.effect()) / 2)
            : "the typical difference is " + wording().estimate());
  }

  @Override
  public String apa() {
    return verdict.subject(verdict.sides() + " Wilcoxon rank-sum (Mann–Whitney) test")
        + verdict.showed(samples.describedTendency(direction()))
        + ", W = "
        + Words.exact(test.rankSum())
        + ", U = "
        + Words.exact(test.u())
        + verdict.zText(test.moments(), test.rankSum())
        + ", "
        + verdict.pText()
        + Phrases.effect("rank-biserial r", test.effect())
        + ", Hodges–Lehmann shift = "
        + wording().apa()
        + ".";
  }

  @Override
  public List<String> cautions() {
    return samples.cautions(verdict, this::leastP);
  }

  /** Where all values are equal, another warning says so. */
  private double leastP() {
    if (test.moments().variance() == 0) {
      return 0;
    }
    return verdict.asked() == PMethod.EXACT_DISTANCE
            && verdict.alternative() == Alternative.TWO_SIDED
        ? KruskalWallisTest.of(List.of(x().values(), y().values())).smallestP()
        : test.smallestP(verdict.alternative());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = wording().warnings(Math.min(x().size(), y().size()) < 10);
    if (test.moments().variance() == 0) {
      warnings.add("All values are equal, so there is nothing to test.");
    }
    return warnings;
  }
}
