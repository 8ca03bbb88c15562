package org.midrank.coursework.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.midrank.stats.KruskalWallisTest;
import org.midrank.stats.Values;

/** The Kruskal–Wallis test. */
final class KruskalExercise implements Exercise {
  @Override
  public Outline outline() {
    return new Outline(
        "kruskal",
        "Kruskal–Wallis test",
        DataShape.GROUPS,
        SeveralQuestions.METHODS,
        "Batteries of three makes were run down in the same kind of lamp. These are the hours that each lasted.",
        List.of("Make A", "Make B", "Make C"));
  }

  @Override
  public int usualSize(int sample, Random dice) {
    return sample == 0 ? 4 : 5;
  }

  @Override
  public List<Values> invent(Random dice, List<Integer> sizes, double signal, double nullValue) {
    int total = sizes.stream().mapToInt(Integer::intValue).sum();
    double spread = 0.5 * total;
    double step = 1.5 * signal * spread / Math.sqrt(total);
    List<Double> effects = Numbers.effects(dice, sizes.size());
    return IntStream.range(0, sizes.size())
        .mapToObj(
            group ->
                Numbers.scattered(
                    dice, sizes.get(group), i -> 6 * spread + step * effects.get(group), spread))
        .toList();
  }

  @Override
  public void solve(Solution solution) {
    List<Values> groups = solution.data();
    KruskalWallisTest test = KruskalWallisTest.of(groups);
    double[] pooled = Numbers.pooled(groups);
    IntFunction<double[]> ranks =
        group -> {
          int start = Numbers.pooled(groups.subList(0, group)).length;
          return Arrays.copyOfRange(
              Numbers.midranks(pooled), start, start + groups.get(group).size());
        };

    solution.wantFewTies(test.tied(), pooled.length);
    SeveralQuestions.ask(
            solution, "H", "groups", test.statistic(), test.plainStatistic(), test::pValue, ranks)
        .convention("Rank all values together. Equal values share the mean of their ranks.");
    SeveralQuestions.effect(solution, "the effect size ε²", pooled.length - 1)
        .convention("It is H / (N − 1), where N is the number of values.");
  }
}
