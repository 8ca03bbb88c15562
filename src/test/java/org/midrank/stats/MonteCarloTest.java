package org.midrank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.stats.AutoSweep.Design;
import org.midrank.stats.AutoSweep.Ties;

/** Sampled p-values against the exact ones, which other tests hold to enumeration. */
class MonteCarloTest {
  private static final PMethod SAMPLED = PMethod.MONTE_CARLO;

  private final Random random = new Random(1);

  /** The larger the floor, the more of the values are zero. */
  @ParameterizedTest
  @ValueSource(ints = {-100, 0, 6})
  void everyTestIsWithinFourStandardErrorsOfItsExactP(int floor) {
    Values x = sample(9, floor, 3);
    Values y = sample(9, floor, 0);
    Values z = sample(4, floor, 1);
    for (Alternative side : Alternative.values()) {
      assertNearExact(method -> RankSumTest.of(x, y).pValue(side, method));
      assertNearExact(method -> RankSumTest.of(x, z).pValue(side, method));
      assertNearExact(method -> RankSumTest.of(z, y).pValue(side, method));
      for (Zeros zeros : Zeros.values()) {
        assertNearExact(method -> SignedRankTest.of(x.minus(y), zeros).pValue(side, method));
      }
    }
    SignedRankTest many = SignedRankTest.of(sample(150, floor, 0).minus(sample(150, floor, 1)));
    assertNearExact(method -> many.pValue(Alternative.TWO_SIDED, method));
    assertNearExact(KruskalWallisTest.of(List.of(x, z, y))::pValue);
    assertNearExact(FriedmanTest.of(List.of(x, y, sample(9, floor, 1), x))::pValue);
  }

  @Test
  void theOrderOfRowsAndOfGroupsChangesNothing() {
    List<Values> table = Stream.of(0, 1, 2, 0).map(shift -> sample(12, 0, shift)).toList();
    List<Integer> rows = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
    Collections.shuffle(rows, random);
    List<Values> moved =
        Stream.of(2, 0, 3, 1)
            .map(c -> Values.of(rows.stream().mapToDouble(table.get(c)::get).toArray()))
            .toList();
    Values few = Values.of(1, 9, 4);
    assertThat(FriedmanTest.of(moved).pValue(SAMPLED))
        .isEqualTo(FriedmanTest.of(table).pValue(SAMPLED));
    assertThat(KruskalWallisTest.of(List.of(moved.get(0), few, moved.get(1))).pValue(SAMPLED))
        .isEqualTo(KruskalWallisTest.of(List.of(few, table.get(0), table.get(2))).pValue(SAMPLED));
    assertThat(RankSumTest.of(moved.get(0), moved.get(1)).pValue(Alternative.LESS, SAMPLED))
        .isEqualTo(RankSumTest.of(table.get(0), table.get(2)).pValue(Alternative.GREATER, SAMPLED));
  }

  /** Saved workbooks are recalculated, so a new generator or order of draws would change them. */
  @Test
  void theDrawsStayTheSameFromReleaseToRelease() {
    List<Values> table = List.of(Values.of(1, 2, 5), Values.of(3, 4, 8), Values.of(6, 7, 7));
    assertThat(
            Stream.of(
                KruskalWallisTest.of(table).pValue(SAMPLED),
                FriedmanTest.of(table).pValue(SAMPLED)))
        .extracting(p -> Math.round(p.value() * 200_001))
        .containsExactly(31_553L, 39_071L);
  }

  @Test
  void withoutAHitPIsTheLeastThatThePermutationsCanGive() {
    Values low = Values.of(IntStream.range(0, 30).asDoubleStream().toArray());
    PValue p = RankSumTest.of(low, low.minus(-50)).pValue(Alternative.TWO_SIDED, SAMPLED);
    assertThat(p.noHit()).isTrue();
    assertThat(p.value()).isEqualTo(2 / 200_001.0);
  }

  @Test
  void dataThatDoNotVaryGiveOne() {
    Values same = Values.of(0, 0, 0);
    for (Alternative side : Alternative.values()) {
      assertThat(RankSumTest.of(same, same).pValue(side, SAMPLED).value()).isOne();
      assertThat(SignedRankTest.of(same, Zeros.POSITIVE).pValue(side, SAMPLED).value()).isOne();
    }
    assertThat(KruskalWallisTest.of(List.of(same, same, same)).pValue(SAMPLED).value()).isOne();
    assertThat(FriedmanTest.of(List.of(same, same, same)).pValue(SAMPLED).value()).isOne();
  }

  @Test
  void theBudgetHoldsTheErrorTo2000ValuesAndTheWorkBeyond() {
    int[] drawn = {0};
    PValue p =
        MonteCarlo.pValue(2000, 1, Alternative.TWO_SIDED, s -> drawn[0]++ % 200 == 0 ? 2 : 0);
    assertThat(p.value()).isCloseTo(0.01, within(2e-5));
    assertThat(p.standardError() / p.value()).isBetween(0.031, 0.032);
    assertThat(MonteCarlo.pValue(100_000, 1, Alternative.GREATER, s -> 0).permutations())
        .isEqualTo(4000);
  }

  static Stream<Design> designs() {
    return Stream.of(
        Design.equal(false, Ties.NONE, 8, 3),
        Design.equal(true, Ties.FIVE_POINTS, 8, 4),
        new Design(false, Ties.MOSTLY_ZERO, List.of(2, 3, 40, 50, 60)),
        Design.equal(false, Ties.NONE, 3, 75),
        Design.equal(true, Ties.FIVE_POINTS, 4, 100));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void autoIsWithin15PercentOfTheTrueP(Design design) {
    for (AutoSweep.Outcome outcome : new AutoSweep(design).outcomes(200_000, 0.005, 0.05)) {
      assertThat(outcome.error()).as("%s", outcome).isBetween(-0.15, 0.15);
    }
  }

  /** Of 1,000,000 tables from R's r2dtable, 1,230 were as extreme; chi-square gives .0021. */
  @Test
  void largeGroupsBesideATinyOneCostNoPermutations() {
    List<Values> groups =
        List.of(
            ratings(0, 0, 0, 1, 2),
            ratings(4000, 8000, 16_000, 8000, 4000),
            ratings(4100, 8170, 16_000, 7830, 3900));
    PValue p = KruskalWallisTest.of(groups).pValue(PMethod.AUTO);
    assertThat(p.permutations()).isEqualTo(200_000);
    assertThat(p.value()).isCloseTo(0.00123, withinPercentage(15));
  }

  @Test
  void anApproximationMayBeWorseWhereSamplingIsWorseStill() {
    assertThat(SeveralSamples.isApproximable(199, 30, 2000)).isFalse();
    assertThat(SeveralSamples.isApproximable(199, 30, 40_000)).isTrue();
  }

  private static Values ratings(int... counts) {
    return Values.of(Arrays.stream(Margin.levelsInOrder(counts)).asDoubleStream().toArray());
  }

  private Values sample(int size, int floor, int shift) {
    return Values.of(
        DoubleStream.generate(() -> Math.max(floor, Math.rint(5 * random.nextGaussian() + shift)))
            .map(value -> value - Math.max(0, floor))
            .limit(size)
            .toArray());
  }

  private static void assertNearExact(Function<PMethod, PValue> test) {
    PValue sampled = test.apply(SAMPLED);
    assertThat(sampled.method()).isEqualTo(SAMPLED);
    assertThat(sampled.value())
        .isCloseTo(test.apply(PMethod.EXACT).value(), within(4 * sampled.standardError() + 1e-5));
  }
}
