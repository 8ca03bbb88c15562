package org.midrank.coursework.exercise;

import static org.midrank.coursework.exercise.Question.ESTIMATE;
import static org.midrank.coursework.exercise.Question.LOWER;
import static org.midrank.coursework.exercise.Question.UPPER;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.midrank.cells.Words;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.Interval;
import org.midrank.stats.IntervalMethod;

/** The questions for an estimate and its interval. */
final class EstimateQuestions {
  private EstimateQuestions() {}

  /** The limits that the alternative has. */
  static List<Question> limits(TestTerms terms) {
    return terms.bySide(List.of(LOWER, UPPER), List.of(LOWER), List.of(UPPER));
  }

  static double end(Interval interval, Question limit) {
    return limit == LOWER ? interval.lower() : interval.upper();
  }

  static Expected limit(
      Solution solution, Question limit, Precision precision, DoubleSupplier truth) {
    TestTerms terms = solution.terms();
    String level = Words.plain(BigDecimal.valueOf(terms.confidence()).movePointRight(2)) + "%";
    Expected asked =
        solution.ask(
            limit,
            "What is the %s limit of its exact%s %s confidence interval?"
                .formatted(limit.word(), terms.bySide("", ", one-sided", ", one-sided"), level),
            precision,
            truth);
    return terms.alternative() == Alternative.TWO_SIDED
        ? asked.minorMistake(Mistake.OTHER_LIMIT, () -> solution.to(other(limit)).truth())
        : asked;
  }

  private static Question other(Question limit) {
    return limit == LOWER ? UPPER : LOWER;
  }

  /**
   * Asks for a median of some values, and for the two of them that are its limits.
   *
   * @param picked what those values are called
   */
  static Expected ordered(
      Solution solution,
      String wording,
      Supplier<Estimator> estimator,
      String picked,
      Supplier<double[]> values) {
    TestTerms terms = solution.terms();
    Expected estimate =
        solution.ask(ESTIMATE, wording, Precision.MEASURE, () -> estimator.get().estimate());
    estimate.mistake(Mistake.OPPOSITE_SIGN, () -> -estimate.truth());
    for (Question limit : limits(terms)) {
      Question mirror = limits(terms).contains(other(limit)) ? other(limit) : limit;
      DoubleSupplier mirrored = () -> -solution.to(mirror).truth();
      limit(solution, limit, Precision.MEASURE, () -> end(estimator.get(), terms, limit))
          .convention(
              "It is the k-th %s of the %s, for the largest k that gives at least that confidence without ties."
                  .formatted(limit == LOWER ? "smallest" : "largest", picked))
          .minorMistake(Mistake.OPPOSITE_SIGN, mirrored)
          .minorMistake(Mistake.OPPOSITE_SIGN, () -> -solution.to(limit).truth())
          .follows(
              ESTIMATE,
              own ->
                  Precision.MEASURE.accepts(-own, estimate.truth())
                      ? mirrored.getAsDouble()
                      : Double.NaN);
    }
    solution.show(
        shown -> {
          double[] all = values.get();
          shown
              .inOrder("The " + picked + " in order", all)
              .step("Number of " + picked, all.length)
              .step("Their median", estimate.truth());
          interval(estimator.get(), terms)
              .ifPresent(
                  interval ->
                      shown
                          .step("Position of the lower limit among them", interval.lowerRank())
                          .step("Position of the upper limit among them", interval.upperRank())
                          .step("Confidence that the interval achieves", interval.level()));
        });
    return estimate;
  }

  /** NaN where the sample is too small for the confidence. */
  static double end(Estimator estimator, TestTerms terms, Question limit) {
    return interval(estimator, terms).map(interval -> end(interval, limit)).orElse(Double.NaN);
  }

  private static Optional<Interval> interval(Estimator estimator, TestTerms terms) {
    return estimator.interval(terms.confidence(), terms.alternative(), IntervalMethod.EXACT);
  }
}
