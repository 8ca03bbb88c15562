package org.midrank.coursework.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.midrank.stats.Estimator;
import org.midrank.stats.RankDistribution;
import org.midrank.stats.SignTest;
import org.midrank.stats.SignedRankTest;
import org.midrank.stats.Values;
import org.midrank.stats.Zeros;

/** The signed-rank test and the Hodges–Lehmann estimate. */
final class SignedRankExercise implements Exercise {
  @Override
  public Outline outline() {
    return new Outline(
        "signrank",
        "Signed-rank (Wilcoxon) test",
        DataShape.DIFFERENCES,
        PQuestions.methods(),
        "Volunteers solved one puzzle with music playing and one in silence, in a random order. Each row has one volunteer's times, in seconds.",
        List.of("Music", "Silence"));
  }

  @Override
  public int usualSize(int sample, Random dice) {
    return 11;
  }

  @Override
  public List<Values> invent(Random dice, List<Integer> sizes, double signal, double nullValue) {
    return SignedData.invent(dice, sizes, 1.2 * signal / Math.sqrt(sizes.get(0)), nullValue);
  }

  @Override
  public void solve(Solution solution) {
    TestTerms terms = solution.terms();
    SignedData data = SignedData.of(solution);
    SignedRankTest test = SignedRankTest.of(data.tested());
    double v = test.positiveSum();
    double negative = test.negativeSum();
    int n = data.tested().size() - SignTest.of(data.tested()).zeros();
    Function<Zeros, SignedRankTest> keeping = zeros -> SignedRankTest.of(data.tested(), zeros);
    ToDoubleFunction<Zeros> keepingP =
        zeros -> keeping.apply(zeros).pValue(terms.alternative(), terms.method()).value();

    solution.wantFewTies(test.tied(), n);
    data.claim();
    solution
        .ask(
            Question.STATISTIC,
            "What is V, the sum of the ranks of the positive differences?",
            Precision.EXACT,
            () -> v)
        .convention(data.convention())
        .convention(
            "Rank the others by size, from 1 for the smallest. Equal sizes share the mean of their ranks.")
        .mistake(negative < v ? Mistake.SMALLER_SIGN : Mistake.OTHER_SIGN, () -> negative)
        .mistake(Mistake.ZEROS_KEPT, () -> keeping.apply(Zeros.PRATT).positiveSum())
        .mistake(Mistake.TIES_UNSHARED, () -> unshared(data.tested(), TiesStrategy.MINIMUM))
        .minorMistake(Mistake.ZEROS_KEPT, () -> keeping.apply(Zeros.POSITIVE).positiveSum())
        .minorMistake(
            Mistake.TIES_UNSHARED, () -> unshared(data.tested(), TiesStrategy.SEQUENTIAL));
    solution.show(
        shown ->
            shown
                .column("Rank of its size", test.ranks())
                .step("n, the differences that are not zero", n)
                .step("V, the ranks of the positive differences", v)
                .step("The ranks of the negative differences", negative));

    PQuestions.normal(
            solution, "V", "the centre of " + data.subject(), test::pValue, test.moments(), true)
        .mistake(Mistake.ZEROS_KEPT, () -> keepingP.applyAsDouble(Zeros.PRATT))
        .minorMistake(Mistake.ZEROS_KEPT, () -> keepingP.applyAsDouble(Zeros.POSITIVE));
    PQuestions.exactRanks(
        solution, test::exactPAt, () -> RankDistribution.signedRank(Math.max(1, n)));
    for (Zeros zeros : List.of(Zeros.PRATT, Zeros.POSITIVE)) {
      PQuestions.follow(
          solution,
          Question.STATISTIC,
          own ->
              own == keeping.apply(zeros).positiveSum()
                  ? keepingP.applyAsDouble(zeros)
                  : Double.NaN);
    }

    data.estimate(
            "What is the Hodges–Lehmann estimate of " + data.subject() + "?",
            Estimator::hodgesLehmann,
            "Walsh averages",
            () -> Estimator.walshAverages(data.values()))
        .convention(
            "It is the median of the Walsh averages: the means of any two rows, and of each row with itself.")
        .mistake(Mistake.PLAIN_MEDIAN, () -> data.values().quantile(0.5));
    solution
        .ask(
            Question.EFFECT,
            "What is the rank-biserial correlation?",
            Precision.STATISTIC,
            test::effect)
        .convention("It is (V − the negative ranks' sum) / (the sum of all ranks).")
        .minorMistake(Mistake.OPPOSITE_SIGN, () -> -test.effect())
        .follows(Question.STATISTIC, own -> 2 * own / (v + negative) - 1);
  }

  /** V from ranks that equal sizes do not share. */
  private static double unshared(Values tested, TiesStrategy ties) {
    double[] signed = Arrays.stream(Numbers.of(tested)).filter(d -> d != 0).toArray();
    if (signed.length == 0) {
      return 0;
    }
    double[] ranks = Numbers.ranks(Arrays.stream(signed).map(Math::abs).toArray(), ties);
    return IntStream.range(0, signed.length)
        .filter(i -> signed[i] > 0)
        .mapToDouble(i -> ranks[i])
        .sum();
  }
}
