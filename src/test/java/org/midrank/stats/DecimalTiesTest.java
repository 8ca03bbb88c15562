package org.midrank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The expected values come from exact decimal arithmetic. */
class DecimalTiesTest {
  private final Random random = new Random(1);

  @Test
  void aSheetsDifferenceOfSixDigitOperandsIsTheDecimalOne() {
    for (int i = 0; i < 200_000; i++) {
      int scale = random.nextInt(-10, 30);
      long digits = random.nextLong(1, 1_000_000);
      long other =
          i % 2 == 0
              ? random.nextLong(1, 1_000_000)
              : Math.min(999_999, digits + random.nextInt(30));
      BigDecimal a = BigDecimal.valueOf(digits, scale);
      BigDecimal b = BigDecimal.valueOf(other, scale + (i % 8 == 0 ? random.nextInt(5) : 0));
      assertEqual(Values.of(a.doubleValue() - b.doubleValue()).get(0), a.subtract(b), a, b);
    }
  }

  @Test
  void soIsThatOfAmountsOfMoneyUpToMillions() {
    for (int i = 0; i < 50_000; i++) {
      BigDecimal a = BigDecimal.valueOf(random.nextLong(1, 999_000_000), 2);
      BigDecimal b = a.add(BigDecimal.valueOf(random.nextInt(1 << random.nextInt(20)), 2));
      assertEqual(Values.of(a.doubleValue() - b.doubleValue()).get(0), a.subtract(b), a, b);
    }
  }

  @Test
  void midranksOwnDifferenceIsExactForElevenDigits() {
    for (int i = 0; i < 100_000; i++) {
      int scale = random.nextInt(-3, 30);
      BigDecimal a = BigDecimal.valueOf(random.nextLong(-99_999_999_999L, 99_999_999_999L), scale);
      BigDecimal b =
          i % 2 == 0
              ? BigDecimal.valueOf(random.nextLong(99_999_999_999L), scale + random.nextInt(4))
              : a.subtract(BigDecimal.valueOf(a.signum() * (long) random.nextInt(9), scale));
      assertEqual(Values.of(a.doubleValue()).minus(b.doubleValue()).get(0), a.subtract(b), a, b);
    }
  }

  @Test
  void aQuantileBetweenValuesOfEitherSignIsTheDecimalOne() {
    for (int i = 0; i < 50_000; i++) {
      int scale = random.nextInt(-10, 30);
      int percent = random.nextInt(1, 100);
      long step = random.nextInt(1, 40);
      BigDecimal q = BigDecimal.valueOf(percent, 2);
      BigDecimal a = BigDecimal.valueOf(-percent * step, scale);
      BigDecimal b = BigDecimal.valueOf((100 - percent) * step + i % 2, scale);
      assertEqual(
          Values.of(a.doubleValue(), b.doubleValue()).quantile(q.doubleValue()),
          a.add(b.subtract(a).multiply(q)),
          a,
          b);
    }
  }

  @Test
  void theSmallestNumbersMayHaveFifteenDigits() {
    assertEquals(1.23456789012345e-300, Values.of(1.23456789012345e-300).get(0));
  }

  @Test
  void typedNeighboursNeverTie() {
    for (int i = 0; i < 50_000; i++) {
      long round = random.nextLong(1, 100) * 1_000_000_000L;
      int scale = random.nextInt(-280, 300);
      double[] decimals =
          LongStream.of(round - 1, round, round + 1)
              .mapToDouble(digits -> BigDecimal.valueOf(digits, scale).doubleValue())
              .toArray();
      assertThat(Values.of(decimals).tied()).as("%dE%d", round, -scale).isZero();
      double whole = round * 1e4;
      assertThat(Values.of(whole - 1, whole, whole + 1).minus(0.5).tied()).as("%f", whole).isZero();
    }
  }

  @Test
  void meansOfRatingsTieAsFractionsEvenWhenSavedWithFifteenDigits() {
    for (int items : new int[] {3, 6, 7, 9, 12}) {
      for (MathContext saved : List.of(MathContext.DECIMAL128, new MathContext(15))) {
        double[] means =
            IntStream.range(items, 40 * items)
                .mapToDouble(
                    sum ->
                        BigDecimal.valueOf(sum)
                            .divide(BigDecimal.valueOf(items), saved)
                            .doubleValue())
                .toArray();
        Values steps =
            Values.of(Arrays.copyOfRange(means, 1, means.length))
                .minus(Values.of(Arrays.copyOf(means, means.length - 1)));
        Values bySheet =
            Values.of(
                IntStream.range(1, means.length)
                    .mapToDouble(i -> means[i] - means[i - 1])
                    .toArray());
        if (saved.getPrecision() > 15) {
          assertThat(SignedRankTest.of(bySheet).ranks()).containsOnly((steps.size() + 1) / 2.0);
        }
        assertThat(SignedRankTest.of(steps).ranks())
            .as("%d items, %s", items, saved)
            .containsOnly((steps.size() + 1) / 2.0);
      }
    }
  }

  @Test
  void doublingsTieOnALogScale() {
    double[] titres = IntStream.range(0, 12).mapToDouble(k -> Math.log10(5 << k)).toArray();
    Values steps =
        Values.of(Arrays.copyOfRange(titres, 1, 12)).minus(Values.of(Arrays.copyOf(titres, 11)));
    assertThat(SignedRankTest.of(steps).ranks()).containsOnly(6.0);
  }

  @Test
  void measurementsAtFullPrecisionStayApartAndAsTheyAre() {
    double[] drawn = random.doubles(100_000).toArray();
    Values values = Values.of(drawn);
    assertThat(values.tied()).isZero();
    assertThat(
            IntStream.range(0, drawn.length)
                .mapToDouble(i -> Math.abs(values.get(i) / drawn[i] - 1))
                .max()
                .orElseThrow())
        .isLessThan(1e-12);
  }

  private static void assertEqual(double got, BigDecimal expected, BigDecimal a, BigDecimal b) {
    assertEquals(expected.doubleValue(), got, () -> a + " - " + b);
  }
}
