package org.midrank.functions.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Pairs;
import org.midrank.functions.report.Correlation.Kind;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;

/** Spearman's or Kendall's test in words. It never says that one variable causes the other. */
public record CorrelationReport(Kind kind, Correlation test, List<String> names, Verdict verdict)
    implements TestFindings {
  /** Below this, the exact method is always within reach. */
  private static final int FEWEST_TO_APPROXIMATE = 15;

  public static ReportForm<CorrelationReport> form(Kind kind) {
    return new ReportForm<CorrelationReport>()
        .under(Topic.QUESTION)
        .text("Test", Role.TEST, r -> r.testName() + ", " + r.verdict.sides())
        .text(
            "Null hypothesis",
            Role.NULL_HYPOTHESIS,
            r ->
                "The values of "
                    + r.names.get(0)
                    + " and of "
                    + r.names.get(1)
                    + " are independent.")
        .text(
            "Alternative hypothesis",
            r ->
                "The values of "
                    + r.names.get(1)
                    + " tend"
                    + r.course(r.verdict.alternative())
                    + ".")
        .under(Topic.DATA)
        .count("Pairs used", Role.N, CorrelationReport::size)
        .count("Pairs skipped (blank or text)", r -> r.test.pairs().cells().skipped())
        .text("Variable x", Role.X_NAME, r -> r.names.get(0))
        .count("Tied values in x", r -> r.test.x().tied())
        .with(TwoSamples.quartilesOfX(r -> r.test.x()))
        .text("Variable y", Role.Y_NAME, r -> r.names.get(1))
        .count("Tied values in y", r -> r.test.y().tied())
        .with(TwoSamples.quartilesOfY(r -> r.test.y()))
        .under(Topic.TEST)
        .number(coefficientName(kind), Format.STATISTIC, Role.STATISTIC, r -> r.test.coefficient())
        .statistic(
            kind == Kind.SPEARMAN ? "t, on n − 2 degrees of freedom" : "z, corrected for ties",
            r -> r.test.standardised())
        .with(Verdict.rows())
        .under(Topic.ESTIMATE)
        .number(
            "Effect size, " + coefficientName(kind),
            Format.STATISTIC,
            Role.EFFECT,
            r -> r.test.coefficient())
        .text("Sign of the effect", r -> "Positive when " + r.claim(Alternative.GREATER) + ".")
        .notes()
        .with(Verdict.samplingRows());
  }

  public static CorrelationReport of(Kind kind, Arguments arguments) {
    Correlation test = kind.read(arguments);
    return new CorrelationReport(
        kind,
        test,
        Phrases.names(arguments, test.pairs().first(), test.pairs().second(), "variable"),
        Verdict.of(arguments, kind.method(), test.pValue()));
  }

  private static String coefficientName(Kind kind) {
    return kind.author + "'s " + kind.symbol;
  }

  private String testName() {
    return kind.author + " rank correlation test";
  }

  private int size() {
    return test.x().size();
  }

  private boolean isConstant() {
    return Double.isNaN(test.coefficient());
  }

  private String course(Alternative direction) {
    return " to be " + Phrases.comparison(direction) + " where " + names.get(0) + " is higher";
  }

  private String claim(Alternative direction) {
    return names.get(1) + " tends" + course(direction);
  }

  private String claim() {
    return claim(verdict.direction(test.coefficient()));
  }

  @Override
  public String finding() {
    return verdict.finding(
        claim(),
        isConstant() ? "" : "the rank correlation is " + Phrases.correlation(test.coefficient()));
  }

  @Override
  public String apa() {
    PMethod method = verdict.p().method();
    return verdict.subject(verdict.sides() + " " + testName())
        + verdict.showed(claim())
        + Phrases.effect(coefficientName(kind), test.coefficient())
        + ", n = "
        + size()
        + (method == PMethod.T
            ? Phrases.figure("t(" + (size() - 2) + ")", test.standardised())
            : "")
        + (method == PMethod.NORMAL ? Phrases.figure("z", test.standardised()) : "")
        + ", "
        + verdict.pText()
        + ".";
  }

  @Override
  public List<String> cautions() {
    Pairs pairs = test.pairs();
    IntToDoubleFunction leastP = n -> Reach.tails(verdict) / Factorial.doubleValue(n);
    return Stream.of(
            pairs.cells().skippedWords().cautions(),
            pairs.first().poolingCautions(),
            pairs.second().poolingCautions(),
            Reach.cautions(
                verdict,
                () -> isConstant() ? 0 : test.smallestP().applyAsDouble(verdict.alternative()),
                leastP.applyAsDouble(size()),
                leastP,
                "pairs"))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = verdict.warnings(size() < FEWEST_TO_APPROXIMATE);
    if (isConstant()) {
      warnings.add("One variable has the same value in every pair, so there is nothing to test.");
    }
    return warnings;
  }
}
