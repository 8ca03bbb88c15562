package org.midrank.functions.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.midrank.cells.InputException;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.BadInput;
import org.midrank.functions.input.Choice;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.Interval;
import org.midrank.stats.IntervalMethod;

/**
 * An estimate with its interval, as a report gives them.
 *
 * @param problem why the interval is not the one asked for; empty when it is
 */
public record Estimation(
    double estimate, Interval interval, double confidence, String method, String problem) {
  static final Interval NONE =
      new Interval(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** With an exact interval that exists at any confidence. */
  static Estimation exact(
      double estimate, BiFunction<Double, Alternative, Interval> interval, Verdict verdict) {
    double confidence = verdict.confidence();
    return new Estimation(
        estimate, interval.apply(confidence, verdict.alternative()), confidence, "exact", "");
  }

  static Estimation of(Estimator estimator, Verdict verdict, IntervalMethod method) {
    return of(estimator, verdict.confidence(), verdict.alternative(), method);
  }

  /** Falls back on the widest interval where the confidence is out of reach. */
  static Estimation of(
      Estimator estimator, double confidence, Alternative alternative, IntervalMethod method) {
    requireSuited(method, alternative);
    String word = Choice.word(method);
    double estimate = estimator.estimate();
    return BadInput.attempt(
        () ->
            estimator
                .interval(confidence, alternative, method)
                .map(interval -> new Estimation(estimate, interval, confidence, word, ""))
                .orElseGet(
                    () ->
                        widest(estimate, estimator.widestInterval(alternative), confidence, word)),
        cause ->
            new Estimation(
                estimate, NONE, confidence, word, "There is no interval: " + cause.reason() + "."));
  }

  private static Estimation widest(
      double estimate, Interval widest, double confidence, String method) {
    return new Estimation(
        estimate,
        widest,
        confidence,
        "the widest possible",
        (widest.level() < confidence
                ? "A confidence of "
                    + Phrases.exactPercent(confidence)
                    + " is out of reach of the "
                    + method
                    + " interval with so few values"
                : "With so few values, one end of the "
                    + method
                    + " interval would lie beyond the data")
            + "; the widest interval is shown, whose level is "
            + Phrases.percentBelow(widest.level(), confidence)
            + ".");
  }

  /** The interval of a {@code .CI} function, which has no fallback. */
  public static Interval interval(
      Estimator estimator, Arguments arguments, Choice<IntervalMethod> methods) {
    IntervalMethod method = arguments.choice(methods);
    requireSuited(method, arguments.alternative());
    return estimator
        .interval(arguments.confidence(), arguments.alternative(), method)
        .orElseThrow(() -> InputException.num("the sample is too small for that confidence"));
  }

  private static void requireSuited(IntervalMethod method, Alternative alternative) {
    if (method == IntervalMethod.SHORTEST && alternative != Alternative.TWO_SIDED) {
      throw InputException.value("the shortest interval is two-sided only");
    }
  }

  static <T extends Findings> Consumer<ReportForm<T>> rows(
      String label, Function<T, Estimation> of) {
    return rows(label, Format.MEASURE, of);
  }

  /** The same for an estimate that is not in the units of the data. */
  static <T extends Findings> Consumer<ReportForm<T>> rows(
      String label, Format format, Function<T, Estimation> of) {
    return form ->
        form.number(label, format, Role.ESTIMATE, f -> of.apply(f).estimate)
            .number("Lower confidence limit", format, Role.LOWER, f -> of.apply(f).interval.lower())
            .number("Upper confidence limit", format, Role.UPPER, f -> of.apply(f).interval.upper())
            .number("Confidence asked for", Format.LEVEL, Role.NONE, f -> of.apply(f).confidence)
            .number(
                "Confidence achieved", Format.LEVEL, Role.LEVEL, f -> of.apply(f).interval.level())
            .text("Interval method", f -> of.apply(f).method);
  }

  static <T extends Findings> Consumer<ReportForm<T>> rankedRows(
      String label, Function<T, Estimation> of) {
    return form ->
        form.with(rows(label, of))
            .count(
                "Rank of the lower limit", Role.LOWER_RANK, f -> of.apply(f).interval.lowerRank())
            .count(
                "Rank of the upper limit", Role.UPPER_RANK, f -> of.apply(f).interval.upperRank());
  }

  /** The limits of the effect size, which have the sides and the confidence of the test. */
  static <T extends Findings> Consumer<ReportForm<T>> effectRows(
      Function<T, Optional<Interval>> of) {
    return form ->
        form.under(Topic.FURTHER)
            .number(
                "Lower confidence limit of the effect size",
                Format.STATISTIC,
                Role.EFFECT_LOWER,
                f -> of.apply(f).orElse(NONE).lower())
            .number(
                "Upper confidence limit of the effect size",
                Format.STATISTIC,
                Role.EFFECT_UPPER,
                f -> of.apply(f).orElse(NONE).upper());
  }

  /** Such as {@code -0.46, 95% CI [-0.786, -0.01]}. It never claims more than was achieved. */
  String apa(DoubleFunction<String> write) {
    if (Double.isNaN(interval.level())) {
      return write.apply(estimate);
    }
    return write.apply(estimate)
        + ", "
        + (isShort()
            ? Phrases.percentBelow(interval.level(), confidence)
            : Phrases.exactPercent(confidence))
        + " CI "
        + (Double.isInfinite(interval.lower()) ? "(" : "[")
        + write.apply(interval.lower())
        + ", "
        + write.apply(interval.upper())
        + (Double.isInfinite(interval.upper()) ? ")" : "]");
  }

  /**
   * The notation that tells the estimate and its limits from each other and from the null value.
   */
  Notation toldApart(Notation notation) {
    return notation.telling(estimate, interval.lower(), interval.upper());
  }

  boolean isShort() {
    return !problem.isEmpty() || interval.level() * (1 + 1e-12) < confidence;
  }

  List<String> warnings() {
    if (!problem.isEmpty()) {
      return List.of(problem);
    }
    return isShort()
        ? List.of(
            "The interval achieves only "
                + Phrases.percentBelow(interval.level(), confidence)
                + " confidence; the exact method reaches what was asked for.")
        : List.of();
  }
}
