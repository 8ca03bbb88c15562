package org.midrank.coursework.exercise;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.midrank.stats.FriedmanTest;
import org.midrank.stats.Values;

/** Friedman's test. */
final class FriedmanExercise implements Exercise {
  private static final double SPREAD = 5;

  @Override
  public Outline outline() {
    return new Outline(
        "friedman",
        "Friedman test",
        DataShape.OCCASIONS,
        SeveralQuestions.METHODS,
        "Typists tried three keyboards, in a random order. Each row has one typist's speeds, in words a minute.",
        List.of("Keyboard A", "Keyboard B", "Keyboard C"));
  }

  @Override
  public int usualSize(int sample, Random dice) {
    return 8;
  }

  @Override
  public List<Values> invent(Random dice, List<Integer> sizes, double signal, double nullValue) {
    int n = sizes.get(0);
    Values subjects = Numbers.scattered(dice, n, i -> 60, 2 * SPREAD);
    double step = signal * SPREAD / Math.sqrt(n);
    return Numbers.effects(dice, sizes.size()).stream()
        .map(effect -> Numbers.scattered(dice, n, i -> subjects.get(i) + step * effect, SPREAD))
        .toList();
  }

  @Override
  public void solve(Solution solution) {
    List<Values> treatments = solution.data();
    FriedmanTest test = FriedmanTest.of(treatments);
    int n = treatments.get(0).size();
    IntFunction<double[]> row =
        i -> treatments.stream().mapToDouble(values -> values.get(i)).toArray();
    IntFunction<double[]> ranks =
        treatment ->
            IntStream.range(0, n)
                .mapToDouble(i -> Numbers.midranks(row.apply(i))[treatment])
                .toArray();

    solution.wantFewTies(test.tied(), n * treatments.size() / 2);
    SeveralQuestions.ask(
            solution,
            "Q",
            "treatments",
            test.statistic(),
            test.plainStatistic(),
            test::pValue,
            ranks)
        .convention("Rank within each row. Equal values share the mean of their ranks.");
    SeveralQuestions.effect(solution, "Kendall's W", n * (treatments.size() - 1.0))
        .convention("It is Q / (n(k − 1)), for n rows and k treatments.");
  }
}
