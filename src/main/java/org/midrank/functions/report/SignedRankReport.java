package org.midrank.functions.report;

import static org.midrank.functions.input.Options.pMethod;

import java.util.List;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Options;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.PMethod;
import org.midrank.stats.SignTest;
import org.midrank.stats.SignedRankTest;
import org.midrank.stats.Zeros;

/** The signed-rank test in words. */
public record SignedRankReport(
    OneSample sample,
    SignedRankTest test,
    Zeros rule,
    int zeros,
    Verdict verdict,
    Estimation estimation)
    implements TestFindings {
  public static final Choice<PMethod> METHOD =
      pMethod(
          "\"auto\" (default: exact, unless past the work limit), \"exact\" or \"monte-carlo\"; or \"normal\", \"normal-cc\", \"normal-plain\" to approximate.",
          List.of(PMethod.MONTE_CARLO));
  public static final Choice<Zeros> ZEROS =
      Choice.of(
          "zeros",
          "Zero differences: \"drop\" (default), \"pratt\" (ranked, then left out) or \"positive\" (biased; only to reproduce a textbook).",
          List.of(Zeros.values()));

  public static ReportForm<SignedRankReport> form() {
    return new ReportForm<SignedRankReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Wilcoxon signed-rank test, " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r ->
                "The values of "
                    + r.sample.subject()
                    + " are symmetric about "
                    + r.sample.centreText()
                    + ".")
        .text(
            "Alternative hypothesis",
            r -> Words.sentence(r.sample.claim("centre", r.verdict.alternative())))
        .with(OneSample.rows(SignedRankReport::sample))
        .count("Zero differences", SignedRankReport::zeros)
        .text("Rule for zeros", SignedRankReport::zerosRule)
        .count("Differences tied in size", Role.TIED, r -> r.test.tied())
        .with(OneSample.quartileRows(r -> r.sample.values()))
        .under(Topic.TEST)
        .count("Differences in the rank sums", SignedRankReport::summed)
        .number(
            "V (T⁺), sum of positive ranks",
            Format.COUNT,
            Role.STATISTIC,
            r -> r.test.positiveSum())
        .count("T⁻, sum of negative ranks", r -> r.test.negativeSum())
        .count("T, the smaller sum", r -> Math.min(r.test.positiveSum(), r.test.negativeSum()))
        .count("W, sum of signed ranks (T⁺ − T⁻)", r -> r.test.positiveSum() - r.test.negativeSum())
        .with(Verdict.momentRows("V", r -> r.test.moments(), (r, method) -> r.test.z(method)))
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .with(Estimation.rankedRows("Hodges–Lehmann estimate", SignedRankReport::estimation))
        .number("Effect size, rank-biserial r", Format.STATISTIC, Role.EFFECT, r -> r.test.effect())
        .text(
            "Sign of the effect",
            r -> "Positive when " + r.sample.tendency(Alternative.GREATER) + ".")
        .notes()
        .with(Verdict.samplingRows())
        .with(
            Estimation.effectRows(
                r -> r.test.effectInterval(r.verdict.confidence(), r.verdict.alternative())));
  }

  public static SignedRankReport of(Arguments arguments) {
    OneSample sample = OneSample.read(arguments);
    Zeros rule = arguments.choice(ZEROS);
    SignedRankTest test = SignedRankTest.of(sample.differences(), rule);
    Verdict verdict = Verdict.of(arguments, METHOD, test::pValue);
    return new SignedRankReport(
        sample,
        test,
        rule,
        SignTest.of(sample.differences()).zeros(),
        verdict,
        Estimation.of(
            Estimator.hodgesLehmann(sample.values()),
            verdict,
            arguments.choice(Options.RANK_INTERVAL.named("interval"))));
  }

  private int summed() {
    return sample.values().size() - (rule == Zeros.POSITIVE ? 0 : zeros);
  }

  private String zerosRule() {
    return switch (rule) {
      case DROP -> "drop: left out before ranking, since they have no sign";
      case PRATT -> "pratt: ranked, then left out of the sums";
      case POSITIVE -> "positive: ranked and counted as positive";
    };
  }

  private Alternative direction() {
    return verdict.direction(test.effect());
  }

  private EstimateWording wording() {
    return new EstimateWording(
        estimation,
        verdict,
        sample.notation(),
        zeros + test.tied() > 0
            ? "the test allows for zeros and ties, and the interval's ranks do not"
            : "");
  }

  /** The counts alone may point the other way, since the test also weighs the sizes. */
  private String whatTheTestSaw() {
    boolean lower = direction() == Alternative.LESS;
    return sample.signCounts()
        + ", and the "
        + (lower ? "lower" : "higher")
        + (!lower && zeros > 0 && rule == Zeros.POSITIVE ? " and equal" : "")
        + " ones hold "
        + Phrases.percentBeside((1 + (lower ? -1 : 1) * test.effect()) / 2, 0.5)
        + " of the rank sum";
  }

  @Override
  public String finding() {
    return verdict.finding(
        sample.tendency(direction()),
        wording().hides(direction())
            ? whatTheTestSaw()
            : sample.estimateIs("typical", wording().estimate()));
  }

  @Override
  public String apa() {
    String zerosNote =
        switch (rule) {
          case DROP -> Phrases.dropped(zeros);
          case PRATT ->
              zeros == 0
                  ? ""
                  : " (and " + Words.count(zeros, "zero") + ", ranked by Pratt's method)";
          case POSITIVE ->
              zeros == 0 ? "" : " (" + Words.count(zeros, "zero") + " counted as positive)";
        };
    return verdict.subject(verdict.sides() + " Wilcoxon signed-rank test")
        + verdict.showed(sample.described().tendency(direction()))
        + ", V = "
        + Words.exact(test.positiveSum())
        + ", n = "
        + summed()
        + zerosNote
        + verdict.zText(test.moments(), test.positiveSum())
        + ", "
        + verdict.pText()
        + Phrases.effect("rank-biserial r", test.effect())
        + ", Hodges–Lehmann estimate = "
        + wording().apa()
        + ".";
  }

  @Override
  public List<String> cautions() {
    return Findings.both(sample.cautions(), Reach.ofSigns(verdict, summed(), sample.signedUnits()));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = wording().warnings(summed() < 20);
    if (zeros == sample.values().size()) {
      warnings.add("Every difference is zero, so there is nothing to test.");
    } else if (zeros > 0 && rule == Zeros.DROP) {
      warnings.add(
          "The test drops "
              + Words.count(zeros, "zero difference")
              + "; the estimate and interval keep all values.");
    }
    if (rule == Zeros.POSITIVE) {
      warnings.add(
          "Counting zeros as positive is biased toward a positive result; use it only to reproduce a textbook.");
    }
    return warnings;
  }
}
