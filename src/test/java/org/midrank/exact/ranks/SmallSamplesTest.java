package org.midrank.exact.ranks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.midrank.exact.ranks.NullDistribution.Cutoff;
import org.midrank.exact.ranks.TailCase.Pattern;

/** Small samples give count / total to the last bit, as listing every outcome does. */
class SmallSamplesTest {
  @Property(tries = 200, seed = "1")
  void tailsAreTheFractionOfOutcomes(
      @ForAll long seed,
      @ForAll Pattern pattern,
      @ForAll boolean signed,
      @ForAll @IntRange(min = 2, max = 13) int items) {
    SplittableRandom random = new SplittableRandom(seed);
    TailCase given =
        signed
            ? TailCase.signed(random, pattern, items, Integer.MAX_VALUE)
            : TailCase.twoSamples(random, pattern, items, random.nextInt(1, items));
    long[] outcomes = outcomes(given);
    NullDistribution distribution = given.distribution();
    for (int i = 0; i < 12; i++) {
      long t = outcomes[random.nextInt(outcomes.length)] + random.nextInt(-1, 2);
      assertThat(distribution.atMost(t))
          .isEqualTo(
              LongStream.of(outcomes).filter(x -> x <= t).count() / (double) outcomes.length);
      assertThat(distribution.atLeast(t))
          .isEqualTo(
              LongStream.of(outcomes).filter(x -> x >= t).count() / (double) outcomes.length);
    }
  }

  @Property(tries = 60, seed = "2")
  void massesAndCutoffsFollowTheOutcomes(
      @ForAll @IntRange(min = 2, max = 12) int items, @ForAll @IntRange(max = 11) int pick) {
    int drawn = pick % items == 0 ? -1 : pick % items;
    long[] outcomes = outcomes(new TailCase(RankNull.singles(items), 0, drawn));
    NullDistribution untied =
        drawn < 0 ? SignedRankNull.untied(items) : RankSumNull.untied(drawn, items - drawn);
    Optional<Cutoff> previous = Optional.empty();
    long count = 0;
    for (long t : LongStream.of(outcomes).distinct().sorted().toArray()) {
      long ways = LongStream.of(outcomes).filter(x -> x == t).count();
      count += ways;
      double tail = count / (double) outcomes.length;
      assertThat(untied.probability(t)).isEqualTo(ways / (double) outcomes.length);
      assertThat(untied.probability(t + 1)).isZero();
      assertThat(untied.lowerCutoff(Math.nextDown(tail))).isEqualTo(previous);
      previous = Optional.of(new Cutoff(t, tail));
      assertThat(untied.lowerCutoff(tail)).isEqualTo(previous);
    }
  }

  @Test
  void anyArgumentHasATail() {
    for (NullDistribution distribution :
        new NullDistribution[] {
          SignedRankNull.of(new int[0], 4),
          SignedRankNull.untied(Integer.MAX_VALUE),
          RankSumNull.of(new int[] {7}, 3),
          RankSumNull.untied(8 << 20, 8 << 20)
        }) {
      assertThat(distribution.atMost(Long.MIN_VALUE)).isZero();
      assertThat(distribution.atMost(Long.MAX_VALUE)).isOne();
      assertThat(distribution.atLeast(0)).isOne();
      assertThat(distribution.atLeast(Long.MAX_VALUE)).isZero();
    }
  }

  @Test
  void aLevelOfOneInTwentyIsMetExactlyInALargePool() {
    int[] ties = IntStream.range(0, 50_000).map(g -> 1 + g % 2 * 2).toArray();
    assertThat(RankSumNull.of(ties, 1).atMost(10_000)).isEqualTo(0.05);
    assertThat(RankSumNull.untied(1, 999_999).lowerCutoff(0.05))
        .contains(new Cutoff(100_000, 0.05));
  }

  private static long[] outcomes(TailCase given) {
    long[] scores = given.scores();
    long[] byItem =
        IntStream.range(0, scores.length)
            .boxed()
            .flatMapToLong(g -> LongStream.generate(() -> scores[g]).limit(given.ties[g]))
            .toArray();
    return IntStream.range(0, 1 << given.items)
        .filter(subset -> given.isSigned() || Integer.bitCount(subset) == given.drawn)
        .mapToLong(
            subset ->
                IntStream.range(0, given.items).mapToLong(i -> (subset >> i & 1) * byItem[i]).sum())
        .toArray();
  }
}
