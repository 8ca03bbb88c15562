package org.midrank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.midrank.stats.Alternative.GREATER;
import static org.midrank.stats.Alternative.TWO_SIDED;
import static org.midrank.stats.Pairings.draw;
import static org.midrank.stats.Pairings.where;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The tests of correlation, trend and unequal spread, against enumeration. */
class PermutationTestsTest {
  private static final int[] LEVELS = {0, 2, 3, 4, 6};

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void spearmanAndKendall(int seed) {
    Random random = new Random(seed);
    int n = 2 + seed % 6;
    double[] x = tied(random, n);
    double[] y = tied(random, n);
    SpearmanTest spearman = SpearmanTest.of(Values.of(x), Values.of(y));
    check(seed, y, order -> Pairings.rankProducts(x, order), spearman::pValue, spearman::smallestP);
    KendallTest kendall = KendallTest.of(Values.of(x), Values.of(y));
    double[] all =
        check(
            seed, y, order -> Pairings.concordance(x, order), kendall::pValue, kendall::smallestP);
    assertThat((double) kendall.s()).isEqualTo(Pairings.concordance(x, y));
    checkZ(kendall.z(), all, (double) kendall.s());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void jonckheere(int seed) {
    Random random = new Random(seed);
    int groups = 2 + seed % 3;
    double[] labels = labels(random, groups, 1, 10 - groups);
    double[] values = tied(random, labels.length);
    JonckheereTest test = JonckheereTest.of(split(labels, groups, values));
    double[] all =
        check(
            seed,
            labels,
            order -> Pairings.concordance(order, values),
            test::pValue,
            test::smallestP);
    double s = Pairings.concordance(labels, values);
    assertThat(test.statistic()).isEqualTo((Pairings.concordance(labels, labels) + s) / 2);
    checkZ(test.z(), all, s);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void brunnerMunzelAndRankSum(int seed) {
    Random random = new Random(seed);
    double[] labels = labels(random, 2, 2, seed % 11);
    double[] values = tied(random, labels.length);
    values[0] += Arrays.stream(values).distinct().count() == 1 ? 1 : 0;
    List<Values> samples = split(labels, 2, values);
    BrunnerMunzelTest test = BrunnerMunzelTest.of(samples.get(0), samples.get(1));
    ToDoubleFunction<double[]> t =
        order -> Pairings.brunnerMunzel(where(order, 0, values), where(order, 1, values));
    check(seed, labels, t, test::pValue, test::smallestP);
    RankSumTest rankSum = RankSumTest.of(samples.get(0), samples.get(1));
    check(
        seed,
        labels,
        order -> -Pairings.concordance(order, values),
        rankSum::pValue,
        rankSum::smallestP);
    assertThat(Math.atan(test.t())).isCloseTo(Math.atan(t.applyAsDouble(labels)), within(1e-13));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void page(int seed) {
    Random random = new Random(seed);
    int k = 2 + seed % 4;
    double[][] rows = Stream.generate(() -> tied(random, k)).limit(7 - k).toArray(double[][]::new);
    double[] places = IntStream.range(0, k).asDoubleStream().toArray();
    double[] all = {0};
    double observed = 0;
    for (double[] row : rows) {
      double[] term = Pairings.distribution(row, order -> Pairings.rankProducts(places, order));
      all = Arrays.stream(all).flatMap(sum -> Arrays.stream(term).map(t -> sum + t)).toArray();
      observed += Pairings.rankProducts(places, row);
    }
    Arrays.sort(all);
    PageTest test = PageTest.of(columns(rows));
    check(seed, all, observed, test::pValue, test::smallestP);
    checkZ(test.z(), all, observed);
  }

  @Test
  void sampledPsOweNothingToTheOrderOfRows() {
    Random random = new Random(1);
    double[][] rows = Stream.generate(() -> draw(random, 3, 4)).limit(15).toArray(double[][]::new);
    double[][] reversed =
        IntStream.range(0, 15).mapToObj(i -> rows[14 - i]).toArray(double[][]::new);
    assertThat(sampled(columns(reversed))).isEqualTo(sampled(columns(rows)));
  }

  private static List<PValue> sampled(List<Values> columns) {
    Values x = columns.get(0);
    Values y = columns.get(1);
    return List.of(
        SpearmanTest.of(x, y).pValue(TWO_SIDED, PMethod.MONTE_CARLO),
        KendallTest.of(x, y).pValue(TWO_SIDED, PMethod.MONTE_CARLO),
        BrunnerMunzelTest.of(x, y).pValue(TWO_SIDED, PMethod.MONTE_CARLO),
        JonckheereTest.of(columns).pValue(TWO_SIDED, PMethod.MONTE_CARLO),
        PageTest.of(columns).pValue(TWO_SIDED, PMethod.MONTE_CARLO));
  }

  @Test
  void perfectOrderIsExactAtAnySizeAndHasNoT() {
    Values low = Values.of(IntStream.range(0, 100).asDoubleStream().toArray());
    Values high = low.minus(-100);
    SpearmanTest spearman = SpearmanTest.of(low, high);
    BrunnerMunzelTest brunner = BrunnerMunzelTest.of(high, low);
    // R: 1 / factorial(100) and 1 / choose(200, 100).
    assertThat(spearman.pValue(GREATER, PMethod.AUTO).value())
        .isCloseTo(1.07151028812547e-158, withinPercentage(1e-9));
    assertThat(brunner.pValue(GREATER, PMethod.AUTO).value())
        .isCloseTo(1.10438034659975e-59, withinPercentage(1e-9));
    assertThatThrownBy(() -> spearman.pValue(GREATER, PMethod.T)).hasMessageContaining("infinite");
    assertThatThrownBy(() -> brunner.pValue(GREATER, PMethod.T)).hasMessageContaining("infinite");
  }

  /** The reach that docs/association.md states. A pair of ties keeps off the untied methods. */
  @ParameterizedTest
  @CsvSource({
    "spearman, 1, 14",
    "kendall, 1, 16",
    "brunner, 1, 14",
    "jonckheere, 3, 25",
    "page, 8, 200"
  })
  void exactReachesTheStatedSizeWithTies(String name, int columns, int rows) {
    Random random = new Random(rows);
    for (int levels : new int[] {0, 5, rows}) {
      double[][] table = new double[rows][];
      Arrays.setAll(table, row -> draw(random, Math.max(2, columns), levels));
      table[1] = table[0];
      table[2][1] = table[2][0];
      assertThat(Designs.test(name, columns(table)).apply(TWO_SIDED, PMethod.EXACT).value())
          .isBetween(1e-4, 1.0);
    }
  }

  private static double[] check(
      int seed,
      double[] permuted,
      ToDoubleFunction<double[]> statistic,
      BiFunction<Alternative, PMethod, PValue> test,
      ToDoubleFunction<Alternative> smallestP) {
    double[] all = Pairings.distribution(permuted, statistic);
    check(seed, all, statistic.applyAsDouble(permuted), test, smallestP);
    return all;
  }

  private static void check(
      int seed,
      double[] all,
      double observed,
      BiFunction<Alternative, PMethod, PValue> test,
      ToDoubleFunction<Alternative> smallestP) {
    for (Alternative alternative : Alternative.values()) {
      double p = Pairings.p(all, observed, alternative);
      assertThat(test.apply(alternative, PMethod.EXACT).value())
          .isCloseTo(p, withinPercentage(1e-10));
      assertThat(smallestP.applyAsDouble(alternative))
          .isCloseTo(Pairings.smallestP(all, alternative), withinPercentage(1e-10));
      if (seed % 7 == 0) {
        PValue sampled = test.apply(alternative, PMethod.MONTE_CARLO);
        assertThat(sampled.value()).isCloseTo(p, within(4 * sampled.standardError() + 1e-4));
      }
    }
  }

  private static void checkZ(double z, double[] all, double observed) {
    double mean = Arrays.stream(all).average().orElseThrow();
    double variance = Arrays.stream(all).map(v -> (v - mean) * (v - mean)).sum() / all.length;
    assertThat(z).isCloseTo((observed - mean) / Math.sqrt(variance), within(1e-12));
  }

  private static double[] tied(Random random, int size) {
    return draw(random, size, LEVELS[random.nextInt(LEVELS.length)]);
  }

  /** Each label at least {@code least} times, and {@code more} at random. */
  private static double[] labels(Random random, int groups, int least, int more) {
    return IntStream.range(0, groups * least + more)
        .mapToDouble(i -> i < groups * least ? i % groups : random.nextInt(groups))
        .toArray();
  }

  private static List<Values> split(double[] labels, int groups, double[] values) {
    return IntStream.range(0, groups).mapToObj(g -> Values.of(where(labels, g, values))).toList();
  }

  static List<Values> columns(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(j -> Values.of(Arrays.stream(rows).mapToDouble(row -> row[j]).toArray()))
        .toList();
  }
}
