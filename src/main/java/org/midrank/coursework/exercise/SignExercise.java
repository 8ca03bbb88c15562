package org.midrank.coursework.exercise;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.midrank.stats.BinomialTest;
import org.midrank.stats.Estimator;
import org.midrank.stats.PMethod;
import org.midrank.stats.SignTest;
import org.midrank.stats.Values;

/** The sign test and the interval for a median. */
final class SignExercise implements Exercise {
  @Override
  public Outline outline() {
    return new Outline(
        "sign",
        "Sign test",
        DataShape.DIFFERENCES,
        PQuestions.methods(PMethod.EXACT_MINLIKE),
        "Shops counted their customers in the hour after opening, once with a new window display and once with the old one. Each row is one shop.",
        List.of("New display", "Old display"));
  }

  @Override
  public int usualSize(int sample, Random dice) {
    return 16;
  }

  @Override
  public List<Values> invent(Random dice, List<Integer> sizes, double signal, double nullValue) {
    // Signs keep about four fifths of the signal.
    return SignedData.invent(dice, sizes, 1.4 * signal / Math.sqrt(sizes.get(0)), nullValue);
  }

  @Override
  public void solve(Solution solution) {
    TestTerms terms = solution.terms();
    SignedData data = SignedData.of(solution);
    SignTest test = SignTest.of(data.tested());
    int plus = test.positives();
    int minus = test.negatives();
    int n = plus + minus;
    int all = data.values().size();
    BiFunction<Integer, Integer, Double> p =
        (count, trials) ->
            BinomialTest.of(count, trials, 0.5).pValue(terms.alternative(), terms.method()).value();

    data.claim();
    solution
        .ask(
            Question.STATISTIC,
            "What is S, the number of positive differences?",
            Precision.EXACT,
            () -> plus)
        .convention(data.convention())
        .mistake(minus < plus ? Mistake.SMALLER_SIGN : Mistake.OTHER_SIGN, () -> minus)
        .mistake(Mistake.ZEROS_KEPT, () -> all - minus);
    solution.show(
        shown ->
            shown
                .step("S, the positive differences", plus)
                .step("Negative differences", minus)
                .step("n, those that are not zero", n));

    PQuestions.normal(
            solution, "S", "the median of " + data.subject(), test::pValue, test.moments(), false)
        .mistake(Mistake.ZEROS_KEPT, () -> p.apply(plus, all))
        .mistake(Mistake.ZEROS_KEPT, () -> p.apply(all - minus, all))
        .minorMistake(Mistake.ONE_OUTCOME, () -> BinomialDistribution.of(n, 0.5).probability(plus));
    PQuestions.follow(solution, Question.STATISTIC, own -> p.apply(PQuestions.count(own), n));
    PQuestions.follow(
        solution,
        Question.STATISTIC,
        own -> own == all - minus ? p.apply(all - minus, all) : Double.NaN);

    data.estimate(
        "What is the median of " + data.subject() + "?",
        values -> Estimator.quantile(values, 0.5),
        data.isPaired() ? "differences" : "values",
        () -> Numbers.of(data.values()));
    DoubleUnaryOperator effect = count -> (2 * count - n) / n;
    solution
        .ask(
            Question.EFFECT,
            "What is the effect size?",
            Precision.STATISTIC,
            () -> effect.applyAsDouble(plus))
        .convention(
            "It is (positive − negative) / (positive + negative), in numbers of differences.")
        .minorMistake(Mistake.OPPOSITE_SIGN, () -> effect.applyAsDouble(minus))
        .minorMistake(Mistake.ZEROS_KEPT, () -> (double) (plus - minus) / all)
        .follows(Question.STATISTIC, effect);
  }
}
