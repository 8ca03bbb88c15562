package org.midrank.exact.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.midrank.exact.ranks.TailCase.Pattern;

/** Holds the chosen method, and each of the others where it is quick, to plain counting. */
class LowerTailTest {
  @ParameterizedTest
  @EnumSource(Pattern.class)
  void signedRank(Pattern pattern) {
    SplittableRandom random = new SplittableRandom(pattern.name().hashCode());
    for (int items : new int[] {40, 90, 170, 400, 1000}) {
      countByItems(TailCase.signed(random, pattern, items, 300_000 / items), random);
    }
  }

  @ParameterizedTest
  @EnumSource(Pattern.class)
  void rankSum(Pattern pattern) {
    SplittableRandom random = new SplittableRandom(pattern.name().hashCode());
    int[][] sizes = {{60, 30}, {110, 50}, {170, 80}, {400, 20}, {600, 290}, {1500, 7}, {5000, 3}};
    for (int[] size : sizes) {
      countByItems(TailCase.twoSamples(random, pattern, size[0], size[1]), random);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FEW_GROUPS", "GIANTS_AND_FEW"})
  void largeSamplesInFewGroups(Pattern pattern) {
    SplittableRandom random = new SplittableRandom(pattern.name().hashCode());
    int compared = 0;
    for (int i = 0; i < 60; i++) {
      int items = 99 + 100 * TailCase.anyScale(random, 1000);
      TailCase given =
          i % 2 == 0
              ? TailCase.signed(random, pattern, items, 8 << 20)
              : TailCase.twoSamples(random, pattern, items, TailCase.anyScale(random, items / 2));
      long t = given.statistic(random);
      double counted = PlainTails.byGroups(given, t, 2e5);
      if (!Double.isNaN(counted)) {
        check(given, t, counted);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({"3, 100000, 8", "5, 100000, 2", "2, 1048576, 40"})
  void aTinySampleAmongManyRoundedValues(int drawn, int items, double steps) {
    SplittableRandom random = new SplittableRandom(drawn);
    TailCase given = new TailCase(TailCase.rounded(random, items, steps), 0, drawn);
    for (long t : new long[] {drawn * 4L * items / 5, drawn * (long) items / 40}) {
      check(given, t, PlainTails.byGroups(given, t, 1e8));
    }
  }

  /**
   * Deep in the tail the values below the giant are nearly all drawn, and those above nearly none.
   */
  @ParameterizedTest
  @CsvSource({"18, 3000, 18, 1500, 0.55", "30, 2000, 12, 900, 0.8"})
  void aGiantBetweenSingleValues(int below, int giant, int above, int drawn, double depth) {
    int[] ties = RankNull.singles(below + 1 + above);
    ties[below] = giant;
    TailCase given = new TailCase(ties, 0, drawn);
    Urn urn = given.urn();
    long t = given.doubled((long) (urn.mean() - depth * (urn.mean() - (double) urn.lowest())));
    double counted = PlainTails.byGroups(given, t, 1e9);
    check(given, t, counted);
    assertThat(new Methods(given, t, counted).inversion(4e9)).isCloseTo(1, within(1e-10));
  }

  /**
   * Past plain counting, a tail still equals its parts by one group's count. With these numbers of
   * groups the whole takes the short cuts (panels, a scan of a subset) and the parts do not.
   */
  @ParameterizedTest
  @CsvSource({
    "4096, 2000, 1, 2",
    "4096, 1900, 2, 30",
    "4096, 150, 1, 12",
    "4096, 12, 3, 3",
    "8193, 4000, 1, 20",
    "8193, 700, 2, 4"
  })
  void manyGroups(int groups, int drawn, int size, double deviations) {
    int[] ties = IntStream.range(0, groups).map(g -> g % 1500 == 700 ? size + 1 : size).toArray();
    TailCase given = new TailCase(ties, 0, drawn);
    Urn urn = given.urn();
    long t = given.doubled((long) (urn.mean() - deviations * Math.sqrt(urn.variance())));
    double whole = given.distribution().atMost(t);
    assertThat(new Methods(given, t, whole).conditioning(4e9)).isCloseTo(1, within(1e-10));
  }

  private static void countByItems(TailCase given, SplittableRandom random) {
    // The items left out give the same tails from a smaller table.
    boolean turned = given.drawn > given.items / 2;
    int[] reversed =
        IntStream.range(0, given.ties.length)
            .map(g -> given.ties[given.ties.length - 1 - g])
            .toArray();
    TailCase small = turned ? new TailCase(reversed, 0, given.items - given.drawn) : given;
    long affordable = 300_000_000L / small.items / Math.max(1, small.drawn);
    long[] statistics =
        LongStream.generate(() -> small.statistic(random) + random.nextInt(2))
            .limit(8)
            .filter(t -> t < affordable)
            .toArray();
    double[] counted = PlainTails.byItems(small, (int) Arrays.stream(statistics).max().orElse(0));
    long shift = turned ? (given.drawn - small.drawn) * (given.items + 1L) : 0;
    for (long t : statistics) {
      check(given, t + shift, counted[(int) t]);
    }
  }

  private static void check(TailCase given, long t, double counted) {
    String where = given + " at " + t;
    double lower = given.distribution().atMost(t);
    double upper = given.opposite().distribution().atLeast(given.total() - t);
    for (double found : new double[] {lower, upper}) {
      assertThat(found).as(where).isCloseTo(counted, within(1e-10 * counted + 1e-310));
    }
    if (counted > 1e-300 && counted < 0.5 && t < given.doubled((long) given.urn().mean())) {
      Methods methods = new Methods(given, t, counted);
      for (double ratio :
          new double[] {methods.inversion(2e7), methods.enumeration(), methods.conditioning(1e7)}) {
        assertThat(Double.isNaN(ratio) ? 1 : ratio).as(where).isCloseTo(1, within(1e-10));
      }
    }
  }

  /** Each method's tail over the expected one; NaN where it is too slow or is never used. */
  private static final class Methods {
    private final Tilt tilt;
    private final Coins coins;
    private final double scale;
    private final double expected;
    private final double allowed;

    Methods(TailCase given, long doubled, double tail) {
      Urn whole = given.urn();
      long excess = (doubled - given.doubled(whole.lowest())) / whole.groups().unit;
      Urn urn = whole.smallerDraw();
      tilt = new Tilt(urn, urn.lowest() + excess);
      coins = Coins.of(tilt);
      scale = StrictMath.exp(coins.logScale(tilt));
      expected = tail / scale;
      allowed = 1e-11 * Math.min(expected, tilt.expectedTail());
    }

    double inversion(double steps) {
      return expected < 1e-4 * tilt.expectedTail()
          ? Double.NaN
          : ratio(steps, effort -> new Inversion(tilt, coins, allowed, false, effort).sum(effort));
    }

    double enumeration() {
      return ratio(4e6, effort -> Enumeration.sum(tilt, coins, allowed, effort));
    }

    double conditioning(double steps) {
      return coins.entries() < 3
          ? Double.NaN
          : ratio(steps, effort -> Conditioning.sum(tilt, coins, allowed, scale, effort));
    }

    private double ratio(double steps, ToDoubleFunction<Effort> method) {
      return new Effort(steps).attempt(steps, method) / expected;
    }
  }
}
