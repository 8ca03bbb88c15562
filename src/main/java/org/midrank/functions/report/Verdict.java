package org.midrank.functions.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.NullMoments;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;
import org.midrank.stats.Values;

/** A test's p-value, with the decision at α = 1 − confidence. */
record Verdict(PValue p, PMethod asked, Alternative alternative, double confidence) {
  static Verdict of(
      Arguments arguments, Choice<PMethod> methods, BiFunction<Alternative, PMethod, PValue> test) {
    PMethod asked = arguments.choice(methods);
    Alternative alternative = arguments.alternative();
    double confidence = arguments.confidence();
    return new Verdict(test.apply(alternative, asked), asked, alternative, confidence);
  }

  static <T extends TestFindings> Consumer<ReportForm<T>> rows() {
    return form ->
        form.number("p-value", Format.PROBABILITY, Role.P, f -> f.verdict().p.value())
            .text("Method used", Role.METHOD, f -> MethodWording.describe(f.verdict().p))
            .with(decisionRows());
  }

  static <T extends TestFindings> Consumer<ReportForm<T>> decisionRows() {
    return form ->
        form.number(
                "Significance level (α)", Format.PROBABILITY, Role.ALPHA, f -> f.verdict().alpha())
            .text(
                "Decision",
                Role.DECISION,
                f -> f.verdict().rejects() ? Report.REJECT : "Do not reject the null hypothesis.");
  }

  /** For a test with a work limit, past which it may draw random permutations. */
  static <T extends TestFindings> Consumer<ReportForm<T>> samplingRows() {
    return form ->
        form.under(Topic.FURTHER)
            .count(
                "Random permutations",
                Role.PERMUTATIONS,
                f -> f.verdict().ifSampled(PValue::permutations))
            .number(
                "Standard error of p",
                Format.STATISTIC,
                Role.P_ERROR,
                f -> f.verdict().ifSampled(PValue::standardError));
  }

  private double ifSampled(ToDoubleFunction<PValue> figure) {
    return p.method() == PMethod.MONTE_CARLO ? figure.applyAsDouble(p) : Double.NaN;
  }

  /** The null mean and variances of a statistic, and its three standardised forms. */
  static <T extends Findings> Consumer<ReportForm<T>> momentRows(
      String symbol, Function<T, NullMoments> moments, BiFunction<T, PMethod, Double> z) {
    return form ->
        form.measure("Null mean of " + symbol, f -> moments.apply(f).mean())
            .statistic(
                "Null variance of " + symbol + ", corrected for ties",
                f -> moments.apply(f).variance())
            .statistic(
                "Null variance of " + symbol + ", not corrected",
                f -> moments.apply(f).plainVariance())
            .statistic("z, corrected for ties", f -> z.apply(f, PMethod.NORMAL))
            .statistic("z, corrected for ties and continuity", f -> z.apply(f, PMethod.NORMAL_CC))
            .statistic("z, not corrected", f -> z.apply(f, PMethod.NORMAL_PLAIN));
  }

  /** The same for a count, which ties do not affect. */
  static <T extends Findings> Consumer<ReportForm<T>> countMomentRows(
      String symbol, Function<T, NullMoments> moments, BiFunction<T, PMethod, Double> z) {
    return form ->
        form.measure("Null mean of " + symbol, f -> moments.apply(f).mean())
            .statistic(
                "Null variance of " + symbol + " (ties do not change it)",
                f -> moments.apply(f).variance())
            .statistic("z", f -> z.apply(f, PMethod.NORMAL))
            .statistic("z, corrected for continuity", f -> z.apply(f, PMethod.NORMAL_CC));
  }

  double alpha() {
    return Values.of(1).minus(confidence).get(0);
  }

  boolean rejects() {
    return p.rejectsAt(alpha());
  }

  public boolean isExact() {
    return MethodWording.isExact(p);
  }

  /** Such as {@code p = .039}. */
  String pText() {
    if (p.noHit() && MethodWording.bound(p) > Math.min(0.001, alpha())) {
      return "p < " + Phrases.alpha(MethodWording.bound(p));
    }
    return Phrases.p(p.value(), rejects(), alpha());
  }

  /** The z that an approximate p came from; nothing for other methods. */
  String zText(NullMoments moments, double statistic) {
    return MethodWording.isNormal(p)
        ? Phrases.figure("z", moments.z(statistic, alternative, p.method()))
        : "";
  }

  String sides() {
    return alternative == Alternative.TWO_SIDED ? "two-sided" : "one-sided";
  }

  /** The subject of an APA sentence, such as {@code An exact two-sided sign test}. */
  String subject(String test) {
    return MethodWording.subject(p, test);
  }

  /** The direction of the alternative, or when that is two-sided and shown, the data's own. */
  Alternative direction(double observed) {
    if (alternative != Alternative.TWO_SIDED || !rejects() || observed == 0) {
      return alternative;
    }
    return observed > 0 ? Alternative.GREATER : Alternative.LESS;
  }

  /** Such as {@code showed that …}, for an APA sentence. */
  String showed(String claim) {
    return (rejects() ? " showed that " : " did not show that ") + claim;
  }

  /** A plain sentence. Not rejecting never claims that there is no difference. */
  String finding(String claim, String detail) {
    return (rejects() ? "The data show that " : "The data are not enough to show that ")
        + claim
        + " ("
        + pText()
        + ")"
        + (detail.isEmpty() ? "" : "; " + detail)
        + ".";
  }

  /** What the method itself calls for. */
  List<String> warnings(boolean tooSmallToApproximate) {
    List<String> warnings = MethodWording.warnings(p, asked, tooSmallToApproximate);
    warnings.addAll(MethodWording.closeCall(p, alpha()));
    return warnings;
  }
}
