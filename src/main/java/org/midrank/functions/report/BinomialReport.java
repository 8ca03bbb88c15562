package org.midrank.functions.report;

import java.util.List;
import java.util.stream.IntStream;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Options;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.BinomialTest;
import org.midrank.stats.Interval;
import org.midrank.stats.IntervalMethod;
import org.midrank.stats.PMethod;

/** The binomial test in words. */
public record BinomialReport(
    String success,
    int successes,
    int trials,
    double p0,
    BinomialTest test,
    Verdict verdict,
    Estimation estimation)
    implements TestFindings {
  public static final Parameter SUCCESSES =
      Parameter.required("successes", "How many trials were successes.");
  public static final Parameter TRIALS =
      Parameter.required("trials", "How many trials there are, up to 1,000,000,000.");
  public static final Parameter P0 =
      Parameter.required(
          "p0", "The probability of success under the null hypothesis, above 0 and below 1.");
  public static final Choice<IntervalMethod> INTERVAL =
      Choice.of(
          "method",
          "How the interval is found: \"exact\" (default; Clopper-Pearson), \"wilson\" or \"wald\".",
          List.of(IntervalMethod.EXACT, IntervalMethod.WILSON, IntervalMethod.WALD));

  public static ReportForm<BinomialReport> form() {
    return new ReportForm<BinomialReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Binomial test, " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r -> "The probability of " + r.success + " is " + r.nullText() + ".")
        .text(
            "Alternative hypothesis",
            r -> Words.sentence(r.claim(r.verdict.alternative(), r.nullText())))
        .under(Topic.DATA)
        .number("Trials", Format.COUNT, Role.N, BinomialReport::trials)
        .number("Successes", Format.COUNT, Role.STATISTIC, BinomialReport::successes)
        .count("Failures", Role.FAILURES, r -> r.trials - r.successes)
        .under(Topic.TEST)
        .with(
            Verdict.countMomentRows(
                "the successes", r -> r.test.moments(), (r, method) -> r.test.z(method)))
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .with(Estimation.rows("Proportion of successes", BinomialReport::estimation))
        .measure("Standard error", r -> r.test.standardError())
        .number("Effect size, Cohen's h", Format.STATISTIC, Role.EFFECT, BinomialReport::effect)
        .text(
            "Sign of the effect",
            r -> "Positive when the proportion is above " + r.nullText() + ".")
        .notes();
  }

  public static BinomialReport of(Arguments arguments) {
    BinomialTest test = test(arguments);
    Verdict verdict = Verdict.of(arguments, Options.COUNT_METHOD, test::pValue);
    IntervalMethod method = arguments.choice(INTERVAL.named("interval"));
    Interval interval = test.interval(verdict.confidence(), verdict.alternative(), method);
    return new BinomialReport(
        Phrases.name(arguments.name(0, ""), "success"),
        arguments.whole(SUCCESSES),
        arguments.whole(TRIALS),
        arguments.number(P0),
        test,
        verdict,
        new Estimation(test.proportion(), interval, verdict.confidence(), Choice.word(method), ""));
  }

  private double effect() {
    return 2 * (Math.asin(Math.sqrt(test.proportion())) - Math.asin(Math.sqrt(p0)));
  }

  private EstimateWording wording() {
    return new EstimateWording(estimation, verdict, Notation.around(DataFormat.PLAIN, p0), "");
  }

  /** A null value such as 1/3 is rounded, but no further than the estimate and its limits. */
  private String nullText() {
    return new Notation(DataFormat.PLAIN, Double.NaN, wording().notation().decimals())
        .telling(p0, 1)
        .write(p0);
  }

  private String proportion(double value) {
    return Phrases.proportion(value, wording().notation().decimals());
  }

  private double leastP(int size) {
    PMethod exact = verdict.isExact() ? verdict.asked() : PMethod.EXACT;
    return IntStream.of(0, size)
        .mapToDouble(k -> BinomialTest.of(k, size, p0).pValue(verdict.alternative(), exact).value())
        .min()
        .orElseThrow();
  }

  private String claim(Alternative direction, String nullValue) {
    return "the probability of " + success + Phrases.is(direction) + nullValue;
  }

  @Override
  public String finding() {
    return verdict.finding(
        claim(verdict.direction(effect()), nullText()),
        "it was seen in "
            + successes
            + " of "
            + Words.count(trials, "trial")
            + ", or "
            + Phrases.percentBeside(test.proportion(), p0));
  }

  @Override
  public String apa() {
    return verdict.subject(verdict.sides() + " binomial test")
        + verdict.showed(claim(verdict.direction(effect()), proportion(p0)))
        + ", "
        + successes
        + " of "
        + Words.count(trials, "trial")
        + verdict.zText(test.moments(), successes)
        + ", "
        + verdict.pText()
        + ", proportion = "
        + estimation.apa(this::proportion)
        + wording().caveat()
        + ".";
  }

  @Override
  public List<String> cautions() {
    return Reach.cautions(verdict, leastP(trials), this::leastP, "trials");
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = wording().warnings(trials * Math.min(p0, 1 - p0) < 10);
    if (estimation.method().equals(Choice.word(IntervalMethod.WALD))
        && Math.min(successes, trials - successes) < 10) {
      warnings.add(
          "With fewer than 10 successes or failures, the Wald interval covers far less than it claims; use the exact or Wilson interval.");
    }
    return warnings;
  }

  public static BinomialTest test(Arguments arguments) {
    return counts(arguments, arguments.number(P0));
  }

  public static BinomialTest counts(Arguments arguments, double p0) {
    return BinomialTest.of(arguments.whole(SUCCESSES), arguments.whole(TRIALS), p0);
  }
}
