package org.midrank.coursework.exercise;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.statistics.distribution.TDistribution;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;
import org.midrank.stats.SpearmanTest;
import org.midrank.stats.Values;

/** Spearman's rank correlation. */
final class SpearmanExercise implements Exercise {
  @Override
  public Outline outline() {
    return new Outline(
        "spearman",
        "Spearman's rank correlation",
        DataShape.PAIRS,
        List.of(PMethod.EXACT, PMethod.T),
        "Ponds were surveyed on one day. Each row has one pond's depth, in centimetres, and the number of snails in a net.",
        List.of("Depth", "Snails"));
  }

  @Override
  public int usualSize(int sample, Random dice) {
    return 9;
  }

  @Override
  public List<Values> invent(Random dice, List<Integer> sizes, double signal, double nullValue) {
    int n = sizes.get(0);
    double spread = 1.3 * n;
    double r = Math.tanh(1.1 * signal / Math.sqrt(Math.max(1, n - 3)));
    Values x = Numbers.scattered(dice, n, i -> 6 * spread, spread);
    return List.of(
        x,
        Numbers.scattered(
            dice, n, i -> 4 * spread + r * (x.get(i) - 6 * spread), spread * Math.sqrt(1 - r * r)));
  }

  @Override
  public void solve(Solution solution) {
    TestTerms terms = solution.terms();
    Values x = solution.data().get(0);
    Values y = solution.data().get(1);
    int n = x.size();
    SpearmanTest test = SpearmanTest.of(x, y);
    double[] xRanks = Numbers.midranks(Numbers.of(x));
    double[] yRanks = Numbers.midranks(Numbers.of(y));
    double squares =
        IntStream.range(0, n).mapToDouble(i -> Math.pow(xRanks[i] - yRanks[i], 2)).sum();
    double shortcut = 1 - 6 * squares / (n * (n * n - 1.0));

    solution.wantFewTies(x.tied() + y.tied(), 2 * n);
    solution.want(Math.abs(test.r()) < 1);
    solution.claim(
        "%s tends to %s as %s rises"
            .formatted(
                terms.quoted(1), terms.bySide("rise or fall", "rise", "fall"), terms.quoted(0)));
    solution
        .ask(
            Question.STATISTIC,
            "What is r, Spearman's rank correlation?",
            Precision.STATISTIC,
            test::r)
        .convention(
            "Rank each column; equal values share the mean of their ranks. Then r is Pearson's correlation of the ranks.")
        .mistake(Mistake.OPPOSITE_SIGN, () -> -test.r())
        .mistake(
            Mistake.NOT_RANKED,
            () -> new PearsonsCorrelation().correlation(Numbers.of(x), Numbers.of(y)))
        .minorMistake(Mistake.TIES_IGNORED, () -> shortcut);
    solution.show(
        shown ->
            shown
                .column("Rank, " + terms.names().get(0), xRanks)
                .column("Rank, " + terms.names().get(1), yRanks)
                .step(
                    "Sum of squares of the first ranks, about their mean", products(xRanks, xRanks))
                .step("The same of the second ranks", products(yRanks, yRanks))
                .step("Sum of products of the ranks, about their means", products(xRanks, yRanks))
                .step("r: the products / √(one sum of squares × the other)", test.r())
                .step("t = r √((n − 2) / (1 − r²))", test.t()));

    // A perfect correlation has no t, and such data are drawn again.
    BiFunction<Alternative, PMethod, PValue> pValue =
        (side, method) ->
            method == PMethod.T && !Double.isFinite(test.t())
                ? new PValue(Double.NaN, method)
                : test.pValue(side, method);
    Expected p = PQuestions.sided(solution, "r", "the rank correlation", pValue, PMethod.T);
    if (terms.isExact()) {
      p.convention("Every pairing of your own midranks is equally likely.");
    } else {
      p.convention("Use t = r √((n − 2) / (1 − r²)), on n − 2 degrees of freedom.");
      TDistribution student = TDistribution.of(n - 2.0);
      PQuestions.follow(
          solution,
          Question.STATISTIC,
          own -> {
            double t = own * Math.sqrt((n - 2) / (1 - own * own));
            return Double.isFinite(t)
                ? PQuestions.combined(
                    terms.alternative(),
                    student.cumulativeProbability(t),
                    student.survivalProbability(t))
                : Double.NaN;
          });
    }
  }

  private static double products(double[] first, double[] second) {
    double mean = (first.length + 1) / 2.0;
    return IntStream.range(0, first.length)
        .mapToDouble(i -> (first[i] - mean) * (second[i] - mean))
        .sum();
  }
}
