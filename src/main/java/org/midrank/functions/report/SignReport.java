package org.midrank.functions.report;

import java.util.List;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Options;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.SignTest;

/** The sign test in words. */
public record SignReport(OneSample sample, SignTest test, Verdict verdict, Estimation estimation)
    implements TestFindings {
  public static ReportForm<SignReport> form() {
    return new ReportForm<SignReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Sign test, " + r.verdict.sides())
        .text("Null hypothesis", Role.NULL_HYPOTHESIS, SignReport::nullClaim)
        .text(
            "Alternative hypothesis",
            r -> Words.sentence(r.claim(r.sample, r.verdict.alternative())))
        .with(OneSample.unrankedRows("dropped from the test", SignReport::sample))
        .under(Topic.TEST)
        .count("Differences tested", SignReport::tested)
        .number("S, positive differences", Format.COUNT, Role.STATISTIC, r -> r.test.positives())
        .count("Negative differences", r -> r.test.negatives())
        .with(Verdict.countMomentRows("S", r -> r.test.moments(), (r, method) -> r.test.z(method)))
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .with(Estimation.rankedRows("Estimated median", SignReport::estimation))
        .number(
            "Effect size, (positive − negative) / tested",
            Format.STATISTIC,
            Role.EFFECT,
            SignReport::effect)
        .text(
            "Sign of the effect",
            r ->
                "Positive when "
                    + r.sample.name()
                    + " is more often above "
                    + r.sample.otherName()
                    + " than below.")
        .notes();
  }

  public static SignReport of(Arguments arguments) {
    OneSample sample = OneSample.read(arguments);
    SignTest test = SignTest.of(sample.differences());
    Verdict verdict = Verdict.of(arguments, Options.COUNT_METHOD, test::pValue);
    return new SignReport(
        sample,
        test,
        verdict,
        Estimation.of(
            Estimator.quantile(sample.values(), 0.5),
            verdict,
            arguments.choice(QuantileReport.INTERVAL.named("interval"))));
  }

  private int tested() {
    return test.positives() + test.negatives();
  }

  private double effect() {
    return (double) (test.positives() - test.negatives()) / tested();
  }

  private EstimateWording wording() {
    return new EstimateWording(
        estimation,
        verdict,
        sample.notation(),
        test.zeros() > 0 ? "the test drops zero differences, and the interval keeps them" : "");
  }

  /** With zeros the test is of the other values alone, and says nothing of the median. */
  private String nullClaim() {
    return test.zeros() == 0
        ? sample.nullClaim("median")
        : "Where "
            + sample.name()
            + " differs from "
            + sample.otherName()
            + ", it is as often higher as lower.";
  }

  private String claim(OneSample of, Alternative direction) {
    if (test.zeros() == 0) {
      return of.claim("median", direction);
    }
    return "where "
        + of.name()
        + " differs from "
        + of.otherName()
        + switch (direction) {
          case TWO_SIDED -> ", it is more often on one side than on the other";
          case GREATER -> ", it is more often higher than lower";
          case LESS -> ", it is more often lower than higher";
        };
  }

  @Override
  public String finding() {
    Alternative direction = verdict.direction(effect());
    return verdict.finding(
        test.zeros() == 0 ? sample.tendency(direction) : claim(sample, direction),
        test.zeros() > 0 || wording().hides(direction)
            ? sample.signCounts()
            : sample.estimateIs("median", wording().estimate()));
  }

  @Override
  public String apa() {
    Notation notation = wording().notation().tellingQuartiles(List.of(sample.values()));
    return verdict.subject(verdict.sides() + " sign test")
        + verdict.showed(
            claim(sample.paired() ? sample.described() : sample, verdict.direction(effect())))
        + ", S = "
        + test.positives()
        + ", n = "
        + tested()
        + Phrases.dropped(test.zeros())
        + verdict.zText(test.moments(), test.positives())
        + ", "
        + verdict.pText()
        + (sample.paired()
            ? ", median difference = " + wording().apa()
            : ", Mdn = "
                + estimation.apa(notation::write)
                + wording().caveat()
                + ", quartiles "
                + notation.quartiles(sample.values()))
        + ".";
  }

  @Override
  public List<String> cautions() {
    return Findings.both(sample.cautions(), Reach.ofSigns(verdict, tested(), sample.signedUnits()));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = wording().warnings(tested() < 20);
    if (tested() == 0) {
      warnings.add("Every difference is zero, so there is nothing to test.");
    } else if (test.zeros() > 0) {
      warnings.add(
          "The test drops "
              + Words.count(test.zeros(), "zero difference")
              + ", having no sign to count; the estimate and interval keep all values.");
    }
    return warnings;
  }
}
