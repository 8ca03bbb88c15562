package org.midrank.exact.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.midrank.exact.WorkLimitException;
import org.midrank.exact.ranks.TailCase.Pattern;

/** The sizes that docs/exact.md promises are answered, and hopeless ones are refused. */
class ReachTest {
  private static final int COLUMN = 1 << 20;

  /** How far a saddlepoint may be off, where a few giant groups make the tail a staircase. */
  private static final double ROUGHNESS = 10;

  private static final double NEGLIGIBLE = 1e-307;

  @ParameterizedTest
  @EnumSource(Pattern.class)
  void everyPatternOfTies(Pattern pattern) {
    SplittableRandom random = new SplittableRandom(pattern.name().hashCode());
    for (int i = 0; i < 6; i++) {
      int drawn = i % 2 == 0 ? TailCase.anyScale(random, 5000) : 1 + random.nextInt(5000);
      answers(TailCase.signed(random, pattern, 20_000, 8 * COLUMN), random);
      answers(TailCase.twoSamples(random, pattern, 10_000, drawn), random);
    }
  }

  @ParameterizedTest
  @CsvSource({"UNTIED, 30", "FEW_TIES, 3", "FEW_TIES, 300", "FEW_TIES, 1048576", "ROUNDED, 3000"})
  void measurementsInAFullColumn(Pattern pattern, int drawn) {
    SplittableRandom random = new SplittableRandom(drawn);
    answers(TailCase.twoSamples(random, pattern, COLUMN + drawn, drawn), random);
    answers(TailCase.signed(random, pattern, COLUMN, COLUMN), random);
  }

  @Test
  void theDearestMeasurements() {
    SplittableRandom random = new SplittableRandom(1);
    TailCase given = new TailCase(TailCase.rounded(random, COLUMN + 25, 2.5), 0, 25);
    assertThat(given.distribution().atMost(25L * (given.items + 1))).isCloseTo(0.5, within(1e-4));
  }

  /** Equal groups put nearly every score on a coarse lattice, which makes hundreds of peaks. */
  @ParameterizedTest
  @CsvSource({"3000, 334", "3000, 1", "100, 1"})
  void equalGroupsBesideAStrayOne(int groups, int stray) {
    int[] ties = new int[groups];
    Arrays.fill(ties, 1_000_000 / groups);
    ties[0] = stray;
    TailCase given = new TailCase(ties, 0, 480_000);
    Urn urn = given.urn();
    long t = given.doubled((long) (urn.mean() - Math.sqrt(urn.variance())));
    assertThat(given.distribution().atMost(t)).isCloseTo(0.158655, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"-1", "40", "2000", "500000"})
  void aFivePointScaleInAMillionRows(int drawn) {
    TailCase given = new TailCase(new int[] {91_003, 204_817, 350_111, 260_460, 93_609}, 0, drawn);
    Urn urn = given.urn();
    long t = given.doubled((long) (urn.mean() - Math.sqrt(urn.variance())));
    assertThat(given.distribution().atMost(t)).isCloseTo(0.1587, within(0.003));
  }

  @Test
  void tooManyDistinctValuesAreRefusedByTheQuery() {
    NullDistribution huge = RankSumNull.untied(8 * COLUMN, 8 * COLUMN);
    assertThatThrownBy(() -> huge.lowerCutoff(0.025)).isInstanceOf(WorkLimitException.class);
  }

  @Test
  void aSmallBudgetIsRefusedNotApproximated() {
    Urn urn = new TailCase(TailCase.rounded(new SplittableRandom(1), 100_000, 5), 0, 12).urn();
    assertThatThrownBy(() -> LowerTail.atMost(urn, (long) urn.mean() / 2, 0, new Effort(1e7)))
        .isInstanceOf(WorkLimitException.class);
  }

  private static void answers(TailCase given, SplittableRandom random) {
    long t = given.statistic(random);
    Urn urn = given.urn();
    double lattice = (double) (t - given.doubled(0)) / urn.groups().unit;
    double p = given.distribution().atMost(t);
    double rough = Saddlepoint.atMost(given, t);
    assertThat(p)
        .as(given + " at " + t)
        .isLessThanOrEqualTo(urn.tailBound(urn.mean() - lattice))
        .isBetween(rough / ROUGHNESS - NEGLIGIBLE, rough * ROUGHNESS + NEGLIGIBLE);
  }
}
