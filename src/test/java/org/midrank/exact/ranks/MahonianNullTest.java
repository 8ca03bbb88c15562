package org.midrank.exact.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.exact.WorkLimitException;

class MahonianNullTest {
  /** Sizes are written {@code 5} for a group, or {@code 3x5} for three of them. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2x1",
        "9x1",
        "60x1",
        "200x1",
        "3x2",
        "3x70",
        "40x5",
        "2x3 900",
        "30x1 400",
        "2x90 1"
      })
  void tailsAreThoseOfCountingInWholeNumbers(String design) {
    int[] sizes = sizes(design);
    BigInteger[] ways = counts(sizes);
    Arrays.parallelPrefix(ways, BigInteger::add);
    BigDecimal total = new BigDecimal(ways[ways.length - 1]);
    MahonianNull distribution = new MahonianNull(sizes);
    for (int t = 0; t < ways.length; t += 1 + Math.min(t, ways.length / 20)) {
      double tail = new BigDecimal(ways[t]).divide(total, MathContext.DECIMAL64).doubleValue();
      if (tail > 1e-300) {
        assertThat(distribution.atMost(t)).as("at %d", t).isCloseTo(tail, withinPercentage(1e-8));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 2, 6, 30})
  void twoLargeGroupsHaveTheRankSumsTails(double z) {
    long u = (long) (3000 * 2000 / 2.0 - z * Math.sqrt(3000.0 * 2000 * 5001 / 12));
    assertThat(new MahonianNull(new int[] {3000, 2000}).atMost(u))
        .isCloseTo(
            RankSumNull.untied(3000, 2000).atMost(2 * u + 3000 * 3001), withinPercentage(1e-7));
  }

  /** Kendall's excess kurtosis is −54/(25n), and the next terms are of the order of 1/n². */
  @Test
  void aHundredThousandItemsFollowEdgeworthsSeries() {
    double n = 100_000;
    double deviation = Math.sqrt(n * (n - 1) * (2 * n + 5) / 72);
    long t = (long) (n * (n - 1) / 4 - 2.5 * deviation);
    double z = (t + 0.5 - n * (n - 1) / 4) / deviation;
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double series =
        normal.cumulativeProbability(z) + normal.density(z) * (z * z * z - 3 * z) * 0.09 / n;
    assertThat(new MahonianNull(sizes("100000x1")).atMost(t))
        .isCloseTo(series, withinPercentage(1e-6));
  }

  @Test
  void aFullColumnIsRefused() {
    MahonianNull distribution = new MahonianNull(sizes("1000000x1"));
    assertThatThrownBy(() -> distribution.atMost(249_999_000_000L))
        .isInstanceOf(WorkLimitException.class);
  }

  private static int[] sizes(String design) {
    return Arrays.stream(design.split(" "))
        .map(part -> (part.contains("x") ? part : "1x" + part).split("x", -1))
        .flatMapToInt(
            part ->
                IntStream.range(0, Integer.parseInt(part[0])).map(i -> Integer.parseInt(part[1])))
        .toArray();
  }

  /** The coefficients of the q-multinomial. */
  private static BigInteger[] counts(int[] sizes) {
    BigInteger[] ways = {BigInteger.ONE};
    int top = 0;
    for (int size : sizes) {
      for (int bottom = 1; bottom <= size; bottom++) {
        BigInteger[] next = new BigInteger[ways.length + ++top - bottom];
        for (int t = 0; t < next.length; t++) {
          next[t] = at(ways, t).subtract(at(ways, t - top)).add(at(next, t - bottom));
        }
        ways = next;
      }
    }
    return ways;
  }

  private static BigInteger at(BigInteger[] ways, int t) {
    return t >= 0 && t < ways.length ? ways[t] : BigInteger.ZERO;
  }
}
