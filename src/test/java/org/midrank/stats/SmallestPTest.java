package org.midrank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.junit.jupiter.api.Test;

/** The expected value is the share of all arrangements that have the greatest statistic. */
class SmallestPTest {
  private final Random random = new Random(1);

  @Test
  void ofKruskalWallis() {
    for (int draw = 0; draw < 300; draw++) {
      int groups = random.nextInt(2, 6);
      int[] sampleOf =
          IntStream.range(0, 7).map(i -> i < groups ? i : random.nextInt(groups)).toArray();
      double[] values = random.ints(7, 0, 1 + draw % 9).asDoubleStream().toArray();
      assertThat(KruskalWallisTest.of(samples(values, sampleOf)).smallestP())
          .isCloseTo(shareOfGreatest(values, sampleOf, 7), withinPercentage(1e-7));
    }
  }

  @Test
  void ofFriedman() {
    for (int draw = 0; draw < 200; draw++) {
      int treatments = 2 + draw % 3;
      int[] sampleOf = IntStream.range(0, 12).map(i -> i % treatments).toArray();
      double[] values = random.ints(12, 0, 1 + draw % 5).asDoubleStream().toArray();
      assertThat(FriedmanTest.of(samples(values, sampleOf)).smallestP())
          .isCloseTo(shareOfGreatest(values, sampleOf, treatments), withinPercentage(1e-7));
    }
  }

  private static List<Values> samples(double[] values, int[] sampleOf) {
    return IntStream.rangeClosed(0, Arrays.stream(sampleOf).max().orElseThrow())
        .mapToObj(g -> IntStream.range(0, values.length).filter(i -> sampleOf[i] == g))
        .map(places -> Values.of(places.mapToDouble(i -> values[i]).toArray()))
        .toList();
  }

  /** Values are ranked, and arranged, within blocks. */
  private static double shareOfGreatest(double[] values, int[] sampleOf, int block) {
    double[] ranks =
        IntStream.range(0, values.length / block)
            .mapToObj(b -> Arrays.copyOfRange(values, b * block, (b + 1) * block))
            .flatMapToDouble(row -> Arrays.stream(new NaturalRanking().apply(row)))
            .toArray();
    List<Double> statistics = new ArrayList<>();
    arrange(ranks, sampleOf, block, 0, statistics);
    DoubleSummaryStatistics all = statistics.stream().mapToDouble(s -> s).summaryStatistics();
    return statistics.stream().filter(s -> s > all.getMax() - 1e-9).count()
        / (double) all.getCount();
  }

  private static void arrange(
      double[] ranks, int[] sampleOf, int block, int place, List<Double> statistics) {
    if (place == ranks.length) {
      double[] sums = new double[block];
      int[] sizes = new int[block];
      for (int i = 0; i < ranks.length; i++) {
        sums[sampleOf[i]] += ranks[i];
        sizes[sampleOf[i]]++;
      }
      statistics.add(
          IntStream.range(0, block)
              .mapToDouble(g -> sums[g] * sums[g] / Math.max(1, sizes[g]))
              .sum());
      return;
    }
    for (int other = place; other < (place / block + 1) * block; other++) {
      Pairings.swap(ranks, place, other);
      arrange(ranks, sampleOf, block, place + 1, statistics);
      Pairings.swap(ranks, place, other);
    }
  }
}
