package org.midrank.coursework.exercise;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;

/** The questions that the Kruskal–Wallis and Friedman tests share. */
final class SeveralQuestions {
  static final List<PMethod> METHODS = List.of(PMethod.EXACT, PMethod.CHI_SQUARE);

  private SeveralQuestions() {}

  /**
   * Asks everything up to the decision, and gives the question for the statistic.
   *
   * @param unit what a sample is, in the plural
   * @param plain the statistic without the correction for ties
   * @param ranks those of each sample
   */
  static Expected ask(
      Solution solution,
      String symbol,
      String unit,
      double statistic,
      double plain,
      Function<PMethod, PValue> p,
      IntFunction<double[]> ranks) {
    TestTerms terms = solution.terms();
    int degrees = solution.data().size() - 1;
    DoubleUnaryOperator tail = ChiSquaredDistribution.of(degrees)::survivalProbability;

    solution.claim("some of the " + unit + " tend to give higher values than others");
    solution.choose(
        Question.HYPOTHESES,
        "The null hypothesis is that the " + unit + " do not differ. What is the alternative?",
        List.of("all differ", "at least two differ", "they rise in order"),
        () -> 1);
    Expected asked =
        solution
            .ask(
                Question.STATISTIC,
                "What is " + symbol + ", with the correction for ties?",
                Precision.STATISTIC,
                () -> statistic)
            .mistake(Mistake.TIES_IGNORED, () -> plain);
    Expected chance = PQuestions.pAndDecision(solution, p, PMethod.CHI_SQUARE);
    chance.minorMistake(Mistake.WRONG_TAIL, () -> 1 - chance.truth());
    if (terms.isExact()) {
      chance
          .convention(
              "It is the share of all equally likely arrangements of your own midranks whose "
                  + symbol
                  + " is at least yours.")
          .minorMistake(Mistake.APPROXIMATION, () -> tail.applyAsDouble(plain));
    } else {
      chance
          .convention(
              "Use the upper tail of the chi-square curve, with one degree of freedom fewer than there are "
                  + unit
                  + ".")
          .minorMistake(Mistake.TIES_IGNORED, () -> tail.applyAsDouble(plain));
      PQuestions.follow(
          solution, Question.STATISTIC, own -> own < 0 ? Double.NaN : tail.applyAsDouble(own));
    }
    solution.show(
        shown -> {
          for (int i = 0; i <= degrees; i++) {
            shown
                .column("Rank, " + terms.names().get(i), ranks.apply(i))
                .step("Rank sum of " + terms.quoted(i), Numbers.sum(ranks.apply(i)));
          }
          shown
              .step(symbol + " before the correction for ties", plain)
              .step("Tie factor", plain / statistic)
              .step(symbol + ", divided by the tie factor", statistic)
              .step("Degrees of freedom", degrees)
              .step("Upper tail of the chi-square curve", tail.applyAsDouble(statistic))
              .step("Exact p", terms.isExact() ? chance.truth() : Double.NaN);
        });
    return asked;
  }

  /** Asks for an effect size that is the statistic over its greatest value. */
  static Expected effect(Solution solution, String name, double greatest) {
    return solution
        .ask(
            Question.EFFECT,
            "What is " + name + "?",
            Precision.STATISTIC,
            () -> solution.to(Question.STATISTIC).truth() / greatest)
        .follows(Question.STATISTIC, own -> own / greatest);
  }
}
