package org.midrank.coursework.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.midrank.coursework.exercise.Exercise.Outline;
import org.midrank.stats.Estimator;
import org.midrank.stats.PMethod;
import org.midrank.stats.RankDistribution;
import org.midrank.stats.RankSumTest;
import org.midrank.stats.Values;

/** The rank-sum test and the Hodges–Lehmann shift. */
final class RankSumExercise implements Exercise {
  @Override
  public Outline outline() {
    return new Outline(
        "ranksum",
        "Rank-sum (Mann–Whitney) test",
        DataShape.TWO_GROUPS,
        PQuestions.methods(PMethod.EXACT_DISTANCE),
        "Seedlings were allotted at random to two composts. These are their heights after three weeks, in millimetres.",
        List.of("Compost A", "Compost B"));
  }

  @Override
  public int usualSize(int sample, Random dice) {
    return 7 + sample;
  }

  @Override
  public List<Values> invent(Random dice, List<Integer> sizes, double signal, double nullValue) {
    int n = sizes.get(0);
    int m = sizes.get(1);
    double spread = 0.7 * (n + m);
    double shift = signal * spread * Math.sqrt(1.0 / n + 1.0 / m);
    return List.of(
        Numbers.scattered(dice, n, i -> 5 * spread + shift / 2, spread),
        Numbers.scattered(dice, m, i -> 5 * spread - shift / 2, spread));
  }

  @Override
  public void solve(Solution solution) {
    TestTerms terms = solution.terms();
    Values x = solution.data().get(0);
    Values y = solution.data().get(1);
    int n = x.size();
    int m = y.size();
    RankSumTest test = RankSumTest.of(x, y);
    double w = test.rankSum();
    double otherSum = (n + m) * (n + m + 1) / 2.0 - w;
    double least = n * (n + 1) / 2.0;
    ToDoubleFunction<TiesStrategy> unshared =
        ties -> Numbers.sum(Arrays.copyOf(Numbers.ranks(Numbers.pooled(solution.data()), ties), n));
    String difference = terms.quoted(0) + " minus " + terms.quoted(1);

    solution.wantFewTies(test.tied(), n + m);
    solution.claim(
        "the values of %s tend to %s those of %s"
            .formatted(
                terms.quoted(0),
                terms.bySide("differ from", "be higher than", "be lower than"),
                terms.quoted(1)));
    solution
        .ask(
            Question.STATISTIC,
            "What is W, the sum of the ranks of " + terms.quoted(0) + "?",
            Precision.EXACT,
            () -> w)
        .convention(
            "Rank all values together, from 1 for the smallest. Equal values share the mean of their ranks.")
        .mistake(Mistake.U_FOR_W, test::u)
        .mistake(Mistake.U_FOR_W, () -> n * m - test.u())
        .mistake(otherSum < w ? Mistake.SMALLER_SAMPLE : Mistake.OTHER_SAMPLE, () -> otherSum)
        .mistake(Mistake.TIES_UNSHARED, () -> unshared.applyAsDouble(TiesStrategy.MINIMUM))
        .minorMistake(Mistake.TIES_UNSHARED, () -> unshared.applyAsDouble(TiesStrategy.SEQUENTIAL))
        .minorMistake(
            Mistake.TIES_UNSHARED, () -> 2 * w - unshared.applyAsDouble(TiesStrategy.SEQUENTIAL))
        .minorMistake(Mistake.RANKED_DOWNWARDS, () -> n * (n + m + 1) - w);
    solution.show(
        shown ->
            shown
                .column("Rank, " + terms.names().get(0), Arrays.copyOf(test.ranks(), n))
                .column("Rank, " + terms.names().get(1), Arrays.copyOfRange(test.ranks(), n, n + m))
                .step("W, the rank sum of " + terms.quoted(0), w)
                .step("The rank sum of " + terms.quoted(1), otherSum)
                .step("U = W − n(n + 1) / 2", test.u()));

    PMethod otherRule = terms.method() == PMethod.EXACT ? PMethod.EXACT_DISTANCE : PMethod.EXACT;
    PQuestions.normal(
            solution, "W", "the shift, " + difference + ",", test::pValue, test.moments(), true)
        .minorMistake(
            Mistake.OTHER_TWO_SIDED, () -> test.pValue(terms.alternative(), otherRule).value());
    PQuestions.exactRanks(solution, test::exactPAt, () -> RankDistribution.rankSum(n, m));

    EstimateQuestions.ordered(
            solution,
            "What is the Hodges–Lehmann shift, " + difference + "?",
            () -> Estimator.shift(x, y),
            "differences",
            () -> Numbers.pooled(Arrays.stream(Numbers.of(y)).mapToObj(x::minus).toList()))
        .convention(
            "It is the median of all differences between a value of the first and one of the second.")
        .mistake(Mistake.DIFFERENCE_OF_MEDIANS, () -> x.quantile(0.5) - y.quantile(0.5))
        .minorMistake(Mistake.MEAN, () -> Numbers.mean(x) - Numbers.mean(y));
    solution
        .ask(
            Question.EFFECT,
            "What is the rank-biserial correlation?",
            Precision.STATISTIC,
            test::effect)
        .convention("It is 2U / (nm) − 1, where U = W − n(n + 1) / 2, and n and m are the sizes.")
        .minorMistake(Mistake.OPPOSITE_SIGN, () -> -test.effect())
        .follows(Question.STATISTIC, own -> 2 * (own - least) / (n * m) - 1);
  }
}
