package org.midrank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected ranks come from the same durations as whole numbers of milliseconds. */
class DurationTiesTest {
  private static final long DAY = 86_400_000;
  private static final int SIZE = 40;

  private final Random random = new Random(1);

  @ParameterizedTest(name = "steps of {0} ms from day {1}")
  @CsvSource({
    "1, 45000",
    "10, 45000",
    "1000, 45000",
    "60000, 45000",
    "300000, 25000",
    "3600000, 32760",
    "61200000, 45000",
    "1, 0",
    "1000, 0",
    "60000, 0"
  })
  void equalDurationsTieWhoeverSubtracts(long step, long firstDay) {
    for (int draw = 0; draw < 60; draw++) {
      DoubleUnaryOperator stored = draw % 2 == 0 ? x -> x : DurationTiesTest::saved;
      DoubleUnaryOperator cached = draw % 4 < 2 ? x -> x : DurationTiesTest::saved;
      long typical = step * random.nextInt(1, 200);
      long[] lengths = random.longs(SIZE, -4, 5).map(k -> typical + k * step).toArray();
      double[] starts = new double[SIZE];
      double[] ends = new double[SIZE];
      double[] bySheet = new double[SIZE];
      for (int i = 0; i < SIZE; i++) {
        long start = firstDay * DAY + random.nextLong(firstDay == 0 ? DAY / 2 : 30 * DAY);
        start -= start % Math.min(step, 60_000);
        starts[i] = stored.applyAsDouble((double) start / DAY);
        ends[i] = stored.applyAsDouble((double) (start + lengths[i]) / DAY);
        bySheet[i] = ends[i] - starts[i];
      }
      double centre = stored.applyAsDouble((double) typical / DAY);
      Values expected =
          Values.of(LongStream.of(lengths).asDoubleStream().toArray()).minus((double) typical);
      assertSameRanks(Values.of(ends).minus(Values.of(starts)).minus(centre), expected);
      assertSameRanks(Values.of(scaled(bySheet, 1, cached)).minus(centre), expected);
      for (int perDay : new int[] {24, 1440, 86_400}) {
        assertSameRanks(
            Values.of(scaled(bySheet, perDay, cached)).minus((double) typical * perDay / DAY),
            expected);
      }
    }
  }

  /** The starts are not whole milliseconds, as those of NOW() need not be. */
  @ParameterizedTest
  @ValueSource(longs = {25, 20_000_000})
  void soDoAgesAndWhatIsLeftOfThemAfterABreak(long typicalMinutes) {
    for (int draw = 0; draw < 50; draw++) {
      double[] excess = random.longs(SIZE, -4, 5).asDoubleStream().toArray();
      double[] starts = random.doubles(SIZE, 30_000, 31_000).toArray();
      double[] ends = new double[SIZE];
      double[] bySheet = new double[SIZE];
      for (int i = 0; i < SIZE; i++) {
        ends[i] = saved(starts[i] + (typicalMinutes + excess[i]) / 1440);
        starts[i] = saved(starts[i]);
        bySheet[i] = ends[i] - starts[i];
      }
      double centre = typicalMinutes / 1440.0;
      Values expected = Values.of(excess);
      assertSameRanks(Values.of(ends).minus(Values.of(starts)).minus(centre), expected);
      assertSameRanks(Values.of(bySheet).minus(centre), expected);
      assertSameRanks(Values.of(Arrays.stream(bySheet).map(d -> d - centre).toArray()), expected);
    }
  }

  @Test
  void aSavedResultAsShortAsATypedValueTiesWithItsLike() {
    double[] lengths = random.longs(100_000, 1, DAY).mapToDouble(ms -> (double) ms / DAY).toArray();
    double[] days = Arrays.stream(lengths).map(d -> saved((45_000 + d) - 45_000)).toArray();
    assertThat(Arrays.stream(days).filter(Decimals::isTyped)).isNotEmpty();
    Values values = Values.of(days);
    for (int i = 0; i < days.length; i++) {
      assertEquals(lengths[i], values.get(i));
    }
  }

  @Test
  void aMeasurementThatPassesForADurationAloneStaysAsItIsAmongOthers() {
    double likeADuration = 45_000.0173611111 - 45_000;
    Values values = Values.of(likeADuration, Math.PI, Math.E, Math.sqrt(2));
    assertThat(Values.of(likeADuration).get(0)).isEqualTo(25 / 1440.0);
    assertThat(values.get(0)).isEqualTo(likeADuration);
    assertThat(values.minus(likeADuration).get(0)).isZero();
  }

  @Test
  void typedAndTinyValuesAmongComputedOnesNeverTie() {
    assertThat(Values.of(5.3 - 5, 7.4 - 7, 9.5 - 9.3, 0.3000000001, 0.1, 0.1000000001).tied())
        .isZero();
    assertThat(Values.of(1 / 3.0, 1e-20 / 3, 1e-18 / 7, 0).tied()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.00625, 0.020833333333, 1.5, 30, 1800, 45715.193056})
  void typedValuesBesideADurationStayAsTheyAre(double duration) {
    BigDecimal middle = BigDecimal.valueOf(duration);
    BigDecimal last = BigDecimal.ONE.scaleByPowerOfTen(middle.precision() - middle.scale() - 11);
    for (int k = -2000; k <= 2000; k++) {
      BigDecimal offset = last.multiply(BigDecimal.valueOf(k));
      Values typed = Values.of(middle.add(offset).doubleValue());
      assertEquals(middle.add(offset).doubleValue(), typed.get(0));
      assertEquals(offset.doubleValue(), typed.minus(duration).get(0));
    }
  }

  private static void assertSameRanks(Values actual, Values expected) {
    assertThat(SignedRankTest.of(actual, Zeros.PRATT).ranks())
        .isEqualTo(SignedRankTest.of(expected, Zeros.PRATT).ranks());
    assertThat(SignTest.of(actual)).usingRecursiveComparison().isEqualTo(SignTest.of(expected));
  }

  private static double[] scaled(double[] days, int perDay, DoubleUnaryOperator cached) {
    return Arrays.stream(days).map(d -> d * perDay).map(cached).toArray();
  }

  private static double saved(double value) {
    return new BigDecimal(value).round(new MathContext(15)).doubleValue();
  }
}
