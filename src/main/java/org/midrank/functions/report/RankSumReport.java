package org.midrank.functions.report;

import org.midrank.functions.input.SkippedWords;
import static org.midrank.functions.input.Options.pMethod;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Options;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.input.Sample;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.PMethod;
import org.midrank.stats.RankSumTest;
import org.midrank.stats.Values;

/**
 * The rank-sum test in words. It compares neither means nor medians, and never says that it does.
 */
public record RankSumReport(
    Side x, Side y, RankSumTest test, Verdict verdict, Estimation estimation)
    implements TestFindings {
  public static final Choice<PMethod> METHOD =
      pMethod(
          "\"auto\" (default: exact, unless past the work limit), \"exact\", \"exact-distance\" (two-sided as in coin); or \"normal\", \"normal-cc\", \"normal-plain\".",
          List.of(PMethod.EXACT_DISTANCE));

  /** One of the two samples. */
  record Side(String name, Values values, int skipped, SkippedWords words) {
    static Side read(Arguments arguments, Parameter parameter, int index, String otherwise) {
      Sample sample = arguments.sample(parameter);
      return new Side(
          Phrases.name(arguments.name(index, sample.heading()), otherwise),
          sample.toValues(parameter.name()),
          sample.skipped(), sample.skippedWords());
    }

    int size() {
      return values.size();
    }
  }

  public static ReportForm<RankSumReport> form() {
    return new ReportForm<RankSumReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> "Wilcoxon rank-sum (Mann–Whitney) test, " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r ->
                "The values of "
                    + r.x.name
                    + " and of "
                    + r.y.name
                    + " come from the same distribution.")
        .text(
            "Alternative hypothesis",
            r ->
                Words.sentence(
                    Phrases.tendency(
                        "a value of " + r.x.name, r.verdict.alternative(), "one of " + r.y.name)))
        .under(Topic.DATA)
        .number("Values used", Format.COUNT, Role.N, r -> r.x.size() + r.y.size())
        .count("Tied values", Role.TIED, r -> r.test.tied())
        .with(sideRows("x", Role.X_NAME, Role.X_N, RankSumReport::x))
        .with(
            OneSample.quartileRows(
                " of x",
                Role.X_MEDIAN,
                Role.X_LOWER_QUARTILE,
                Role.X_UPPER_QUARTILE,
                r -> r.x.values))
        .with(sideRows("y", Role.Y_NAME, Role.Y_N, RankSumReport::y))
        .with(
            OneSample.quartileRows(
                " of y",
                Role.Y_MEDIAN,
                Role.Y_LOWER_QUARTILE,
                Role.Y_UPPER_QUARTILE,
                r -> r.y.values))
        .under(Topic.TEST)
        .number("W, rank sum of x", Format.COUNT, Role.STATISTIC, r -> r.test.rankSum())
        .count("Rank sum of y", r -> r.otherU() + r.y.size() * (r.y.size() + 1.0) / 2)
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
        .text("Sign of the effect", r -> "Positive when " + r.tendency(Alternative.GREATER) + ".")
        .notes();
  }

  private static Consumer<ReportForm<RankSumReport>> sideRows(
      String letter, Role name, Role size, Function<RankSumReport, Side> of) {
    return form ->
        form.text("Sample " + letter, name, r -> of.apply(r).name)
            .count("Values used in " + letter, size, r -> of.apply(r).size())
            .count("Cells skipped in " + letter + " (blank or text)", r -> of.apply(r).skipped);
  }

  public static RankSumReport of(Arguments arguments) {
    Side x = Side.read(arguments, Options.X, 0, "the first sample");
    Side y = Side.read(arguments, Options.Y, 1, "the second sample");
    RankSumTest test = RankSumTest.of(x.values, y.values);
    Verdict verdict = Verdict.of(arguments, METHOD, test::pValue);
    return new RankSumReport(
        x,
        y,
        test,
        verdict,
        Estimation.of(
            Estimator.shift(x.values, y.values),
            verdict,
            arguments.choice(Options.RANK_INTERVAL.named("interval"))));
  }

  private double otherU() {
    return (double) x.size() * y.size() - test.u();
  }

  private String tendency(Alternative direction) {
    return Phrases.tendency(x.name, direction, y.name);
  }

  @Override
  public String finding() {
    return verdict.finding(
        tendency(verdict.direction(test.effect())),
        "the typical difference is " + Phrases.rounded(estimation.estimate()));
  }

  @Override
  public String apa() {
    return verdict.subject(verdict.sides() + " Wilcoxon rank-sum (Mann–Whitney) test")
        + verdict.showed(
            Phrases.tendency(
                x.name + " (n = " + x.size() + ")",
                verdict.direction(test.effect()),
                y.name + " (n = " + y.size() + ")"))
        + ", W = "
        + Words.exact(test.rankSum())
        + ", U = "
        + Words.exact(test.u())
        + verdict.zText(test.moments(), test.rankSum())
        + ", "
        + verdict.pText()
        + Phrases.effect("rank-biserial r", test.effect())
        + ", Hodges–Lehmann shift = "
        + estimation.apa()
        + ".";
  }

  @Override
  public List<String> cautions() {
    return x.words.and(y.words).cautions();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings =
        estimation.warnings(
            verdict,
            0,
            Math.min(x.size(), y.size()) < 10,
            test.tied() > 0 ? "the test allows for ties, and the interval's ranks do not" : "");
    if (test.moments().variance() == 0) {
      warnings.add("All values are equal, so there is nothing to test.");
    }
    return warnings;
  }
}
