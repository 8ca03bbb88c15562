package org.midrank.exact.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.exact.ranks.NullDistribution.Cutoff;

/** Tails, single values and cutoffs without ties, against whole-number counts. */
class UntiedTest {
  private static final Percentage CLOSE = withinPercentage(1e-8);

  @ParameterizedTest
  @CsvSource({"3, 100000", "8, 20000", "30, 30", "40, 450", "25, 4000", "60, 70", "300, 130"})
  void rankSum(int n, int m) {
    BigInteger[] ways = counts(n * m / 2);
    BigInteger total = BigInteger.ONE;
    for (int i = 1; i <= Math.min(n, m); i++) {
      int lag = Math.max(n, m) + i;
      for (int u = ways.length - 1; u >= lag; u--) {
        ways[u] = ways[u].subtract(ways[u - lag]);
      }
      for (int u = i; u < ways.length; u++) {
        ways[u] = ways[u].add(ways[u - i]);
      }
      total = total.multiply(BigInteger.valueOf(lag)).divide(BigInteger.valueOf(i));
    }
    check(RankSumNull.untied(n, m), n * (n + 1L), ways, total);
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 150, 300})
  void signedRank(int n) {
    BigInteger[] ways = counts(n * (n + 1) / 4);
    for (int rank = 1; rank <= n; rank++) {
      for (int v = ways.length - 1; v >= rank; v--) {
        ways[v] = ways[v].add(ways[v - rank]);
      }
    }
    check(SignedRankNull.untied(n), 0, ways, BigInteger.ONE.shiftLeft(n));
  }

  /** At this size Edgeworth's series is off by less than 1e-10 within three deviations. */
  @ParameterizedTest
  @CsvSource({"1048576, 0, 0.025", "1048576, 1048576, 0.005"})
  void aFullColumnFollowsEdgeworthsSeries(int n, int m, double level) {
    double variance = 0;
    double fourth = 0;
    for (double i = 1; i <= n; i++) {
      double top = m == 0 ? 2 * i : m + i;
      variance += (top * top - i * i) / 12;
      fourth -= (top * top * top * top - i * i * i * i) / 120;
    }
    NullDistribution untied = m == 0 ? SignedRankNull.untied(n) : RankSumNull.untied(n, m);
    Cutoff cutoff = untied.lowerCutoff(level).orElseThrow();
    double mean = n * (n + 1.0 + m) / (m == 0 ? 4 : 2);
    double z = (cutoff.doubled() / 2.0 + 0.5 - mean) / Math.sqrt(variance);
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double series =
        normal.cumulativeProbability(z)
            - normal.density(z) * fourth / (24 * variance * variance) * z * (z * z - 3);
    double step = normal.density(z) / Math.sqrt(variance);
    assertThat(cutoff.tail()).isCloseTo(series, CLOSE).isBetween(level - step, level);
    assertThat(untied.probability(cutoff.doubled())).isCloseTo(step, withinPercentage(1e-3));
  }

  private static BigInteger[] counts(int last) {
    BigInteger[] ways = new BigInteger[last + 1];
    Arrays.fill(ways, BigInteger.ZERO);
    ways[0] = BigInteger.ONE;
    return ways;
  }

  private static void check(
      NullDistribution untied, long lowest, BigInteger[] ways, BigInteger total) {
    BigInteger count = BigInteger.ZERO;
    int next = 0;
    for (int u = 0; u < ways.length; u++) {
      count = count.add(ways[u]);
      if (u == next) {
        next = Math.min(ways.length - 1, Math.min(3 * u + 1, u + ways.length / 5));
        long t = lowest + 2L * u;
        double tail = ratio(count, total);
        assertThat(untied.atMost(t)).isCloseTo(tail, CLOSE);
        assertThat(untied.probability(t)).isCloseTo(ratio(ways[u], total), CLOSE);
        assertThat(untied.lowerCutoff(tail * (1 + 1e-12)).map(Cutoff::doubled)).contains(t);
      }
    }
  }

  private static double ratio(BigInteger count, BigInteger total) {
    return new BigDecimal(count)
        .divide(new BigDecimal(total), MathContext.DECIMAL128)
        .doubleValue();
  }
}
