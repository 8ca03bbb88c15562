package org.midrank.coursework.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.midrank.cells.Words;
import org.midrank.stats.Estimator;
import org.midrank.stats.SignTest;
import org.midrank.stats.Values;

/**
 * What the sign and signed-rank exercises share: pairs, or one sample and a null value.
 *
 * @param values the differences of the pairs, or the sample, whose centre is estimated
 * @param tested the same less the null value
 */
record SignedData(Solution solution, Values values, Values tested) {
  static SignedData of(Solution solution) {
    List<Values> data = solution.data();
    Values values = data.size() == 1 ? data.get(0) : data.get(0).minus(data.get(1));
    SignedData signed =
        new SignedData(solution, values, values.minus(solution.terms().nullValue()));
    int zeros = SignTest.of(signed.tested).zeros();
    solution.want(zeros > 0 && zeros <= Math.max(2, values.size() / 8));
    solution.show(shown -> shown.column("Difference", Numbers.of(signed.tested)));
    return signed;
  }

  /** One difference is zero. */
  static List<Values> invent(Random dice, List<Integer> sizes, double shift, double nullValue) {
    int n = sizes.get(0);
    double spread = Math.max(8, n);
    double[] differences = new double[n];
    Arrays.setAll(differences, i -> Math.rint(spread * (shift + dice.nextGaussian())));
    differences[dice.nextInt(n)] = 0;
    if (sizes.size() == 1) {
      return List.of(Values.of(differences).minus(-nullValue));
    }
    Values before = Numbers.scattered(dice, n, i -> 7 * spread, spread);
    return List.of(
        before.minus(Values.of(Arrays.stream(differences).map(d -> -d).toArray())), before);
  }

  boolean isPaired() {
    return solution.data().size() == 2;
  }

  /** What is estimated and tested, such as “A” minus “B”. */
  String subject() {
    TestTerms terms = solution.terms();
    return terms.quoted(0) + (isPaired() ? " minus " + terms.quoted(1) : "");
  }

  /** How the differences are made. */
  String convention() {
    return "Take %s%s in each row, and drop the differences of zero."
        .formatted(
            subject(), isPaired() ? "" : " minus " + Words.exact(solution.terms().nullValue()));
  }

  void claim() {
    TestTerms terms = solution.terms();
    solution.claim(
        "the values of %s tend to %s %s"
            .formatted(
                terms.quoted(0),
                terms.bySide("differ from", "be higher than", "be lower than"),
                isPaired()
                    ? "those of " + terms.quoted(1) + " in the same row"
                    : Words.exact(terms.nullValue())));
  }

  /** Asks for the estimate and its limits, as {@link EstimateQuestions#ordered} does. */
  Expected estimate(
      String wording,
      Function<Values, Estimator> estimator,
      String picked,
      Supplier<double[]> ordered) {
    TestTerms terms = solution.terms();
    Supplier<Estimator> withoutZeros =
        () ->
            estimator.apply(
                Values.of(
                    IntStream.range(0, values.size())
                        .filter(i -> tested.get(i) != 0)
                        .mapToDouble(values::get)
                        .toArray()));
    Expected estimate =
        EstimateQuestions.ordered(solution, wording, () -> estimator.apply(values), picked, ordered)
            .convention("Here no row is dropped.")
            .minorMistake(Mistake.ZEROS_DROPPED, () -> withoutZeros.get().estimate())
            .minorMistake(Mistake.MEAN, () -> Numbers.mean(values));
    for (Question limit : EstimateQuestions.limits(terms)) {
      solution
          .to(limit)
          .minorMistake(
              Mistake.ZEROS_DROPPED, () -> EstimateQuestions.end(withoutZeros.get(), terms, limit));
    }
    List<Values> data = solution.data();
    return isPaired()
        ? estimate.mistake(
            Mistake.DIFFERENCE_OF_MEDIANS,
            () -> data.get(0).quantile(0.5) - data.get(1).quantile(0.5))
        : estimate;
  }
}
