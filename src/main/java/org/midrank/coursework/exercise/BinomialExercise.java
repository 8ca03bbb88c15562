package org.midrank.coursework.exercise;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.midrank.cells.Words;
import org.midrank.stats.BinomialTest;
import org.midrank.stats.IntervalMethod;
import org.midrank.stats.PMethod;
import org.midrank.stats.Values;

/** The binomial test and the interval for a proportion. */
final class BinomialExercise implements Exercise {
  @Override
  public Outline outline() {
    return new Outline(
        "binomial",
        "Binomial test",
        DataShape.OUTCOMES,
        PQuestions.methods(PMethod.EXACT_MINLIKE),
        "Seeds from one packet were sown in separate pots. A seed that came up within a week is a success.",
        List.of("Came up"));
  }

  /** It varies, since one number of trials allows only a dozen different answers. */
  @Override
  public int usualSize(int sample, Random dice) {
    return 18 + dice.nextInt(11);
  }

  @Override
  public List<Values> invent(Random dice, List<Integer> sizes, double signal, double nullValue) {
    double wanted = nullValue + signal * Math.sqrt(nullValue * (1 - nullValue) / sizes.get(0));
    // Even in a few trials, both outcomes stay possible.
    double chance = Math.max(nullValue / 5, Math.min(1 - (1 - nullValue) / 5, wanted));
    return List.of(Values.of(dice.doubles(sizes.get(0)).map(u -> u < chance ? 1 : 0).toArray()));
  }

  @Override
  public void solve(Solution solution) {
    TestTerms terms = solution.terms();
    int n = solution.data().get(0).size();
    int successes = (int) Numbers.sum(Numbers.of(solution.data().get(0)));
    double p0 = terms.nullValue();
    DoubleFunction<BinomialTest> with = count -> BinomialTest.of(PQuestions.count(count), n, p0);
    BinomialTest test = with.apply(successes);

    solution.want(successes > 0 && successes < n);
    solution.claim(
        "the chance of a success %s %s"
            .formatted(terms.bySide("differs from", "is above", "is below"), Words.exact(p0)));
    solution
        .ask(
            Question.STATISTIC,
            "What is X, the number of successes?",
            Precision.EXACT,
            () -> successes)
        .convention("In the data, 1 is a success and 0 a failure.")
        .mistake(Mistake.FAILURES, () -> n - successes);
    solution.show(shown -> shown.step("n, the trials", n).step("X, the successes", successes));

    PMethod otherRule = terms.method() == PMethod.EXACT ? PMethod.EXACT_MINLIKE : PMethod.EXACT;
    PQuestions.normal(solution, "X", "the chance of a success", test::pValue, test.moments(), false)
        .minorMistake(
            Mistake.OTHER_TWO_SIDED, () -> test.pValue(terms.alternative(), otherRule).value())
        .minorMistake(
            Mistake.ONE_OUTCOME, () -> BinomialDistribution.of(n, p0).probability(successes));
    PQuestions.follow(
        solution,
        Question.STATISTIC,
        own -> with.apply(own).pValue(terms.alternative(), terms.method()).value());

    solution
        .ask(
            Question.ESTIMATE,
            "What is the proportion of successes?",
            Precision.PROBABILITY,
            test::proportion)
        .mistake(Mistake.FAILURES, () -> 1 - test.proportion())
        .follows(Question.STATISTIC, own -> with.apply(own).proportion());
    solution.show(shown -> shown.step("Proportion: X / n", test.proportion()));
    for (Question limit : EstimateQuestions.limits(terms)) {
      BiFunction<BinomialTest, IntervalMethod, Double> end =
          (of, method) ->
              EstimateQuestions.end(
                  of.interval(terms.confidence(), terms.alternative(), method), limit);
      EstimateQuestions.limit(
              solution, limit, Precision.PROBABILITY, () -> end.apply(test, IntervalMethod.EXACT))
          .convention("Use Clopper and Pearson's interval.")
          .minorMistake(Mistake.APPROXIMATE_LIMIT, () -> end.apply(test, IntervalMethod.WALD))
          .minorMistake(Mistake.APPROXIMATE_LIMIT, () -> end.apply(test, IntervalMethod.WILSON))
          .minorMistake(
              Mistake.FAILURES, () -> end.apply(with.apply(n - successes), IntervalMethod.EXACT))
          .follows(Question.STATISTIC, own -> end.apply(with.apply(own), IntervalMethod.EXACT));
    }
    DoubleUnaryOperator h = share -> 2 * (Math.asin(Math.sqrt(share)) - Math.asin(Math.sqrt(p0)));
    solution
        .ask(
            Question.EFFECT,
            "What is Cohen's h?",
            Precision.STATISTIC,
            () -> h.applyAsDouble(test.proportion()))
        .convention("It is 2 arcsin √proportion − 2 arcsin √" + Words.exact(p0) + ", in radians.")
        .minorMistake(Mistake.OPPOSITE_SIGN, () -> -h.applyAsDouble(test.proportion()))
        .follows(Question.ESTIMATE, h)
        .follows(Question.STATISTIC, own -> h.applyAsDouble(own / n));
  }
}
