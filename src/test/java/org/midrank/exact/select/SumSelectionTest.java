package org.midrank.exact.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumSelectionTest {
  enum Shape {
    NORMAL(Random::nextGaussian),
    ONE_DECIMAL(random -> Math.rint(10 * random.nextGaussian()) / 10),
    THREE_DECIMALS(random -> Math.rint(1000 * random.nextGaussian()) / 1000),
    THREE_VALUES(random -> random.nextInt(3)),
    CONSTANT(random -> 7),
    MOSTLY_ZERO(
        random -> random.nextInt(10) == 0 ? random.nextGaussian() : 0 * random.nextGaussian()),
    CAUCHY(random -> Math.tan(Math.PI * random.nextDouble())),
    EVERY_MAGNITUDE(random -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(-1074, 1024))),
    SUBNORMAL(random -> random.nextInt(-20, 20) * Double.MIN_VALUE),
    HUGE(random -> (2 * random.nextDouble() - 1) * Double.MAX_VALUE),
    BOTH_EXTREMES(
        random ->
            random.nextInt(-4, 5)
                / 4.0
                * (random.nextBoolean() ? Double.MAX_VALUE : 4 * Double.MIN_VALUE));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
    private final ToDoubleFunction<Random> draw;

    Shape(ToDoubleFunction<Random> draw) {
      this.draw = draw;
    }

    double[] sorted(int n, Random random) {
      return DoubleStream.generate(() -> draw.applyAsDouble(random)).limit(n).sorted().toArray();
    }
  }

  @Property(seed = "1")
  void walshAveragesMatchEnumeration(
      @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 50) int n, @ForAll long seed) {
    Random random = new Random(seed);
    double[] x = shape.sorted(n, random);
    WalshAverages averages = WalshAverages.ofSorted(x);
    List<BigInteger> sums = sortedSums(x, x, true);
    assertThat(averages.count()).isEqualTo(sums.size());
    for (long[] ranks : someRanks(sums.size(), random)) {
      assertSelected(averages.select(ranks), ranks, sums, x, x, 1);
    }
  }

  @Property(seed = "2")
  void differencesMatchEnumeration(
      @ForAll Shape first,
      @ForAll Shape second,
      @ForAll @IntRange(min = 1, max = 40) int n,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] x = first.sorted(n, random);
    double[] y = (random.nextBoolean() ? first : second).sorted(1 + random.nextInt(40), random);
    PairwiseDifferences differences = PairwiseDifferences.ofSorted(x, y);
    List<BigInteger> sums = sortedSums(x, Arrays.stream(y).map(value -> -value).toArray(), false);
    assertThat(differences.count()).isEqualTo(sums.size());
    for (long[] ranks : someRanks(sums.size(), random)) {
      assertSelected(differences.select(ranks), ranks, sums, x, y, -1);
    }
  }

  @Property(seed = "3", tries = 60)
  void bisectionAloneIsRight(@ForAll Shape shape, @ForAll long seed) {
    Random random = new Random(seed);
    double[] x = shape.sorted(30, random);
    List<BigInteger> sums = sortedSums(x, x, true);
    for (long[] ranks : someRanks(sums.size(), random)) {
      assertSelected(SumSelection.select(SumMatrix.triangle(x), ranks, 0), ranks, sums, x, x, 1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NORMAL, 100000, 100000",
    "NORMAL, 3, 200000",
    "CAUCHY, 200000, 1",
    "ONE_DECIMAL, 100000, 70000",
    "THREE_DECIMALS, 70000, 100000",
    "MOSTLY_ZERO, 50000, 50000",
    "EVERY_MAGNITUDE, 20000, 20000"
  })
  void largeSamplesHaveTheRanksAskedFor(Shape shape, int n, int m) {
    Random random = new Random(4);
    double[] x = shape.sorted(n, random);
    double[] y = shape.sorted(m, random);
    PairwiseDifferences differences = PairwiseDifferences.ofSorted(x, y);
    long count = differences.count();
    long[] ranks = {count / 2, count / 2 + 1, count / 100 * 49, count / 100 * 51, 2, count};
    Pair[] pairs = differences.select(ranks);
    for (int i = 0; i < ranks.length; i++) {
      double difference = pairs[i].first() - pairs[i].second();
      assertThat(ranks[i])
          .isBetween(
              countAtMost(x, y, Math.nextDown(difference)) + 1, countAtMost(x, y, difference));
    }
  }

  @Test
  void walshRanksGoPastTheRangeOfAnInt() {
    int n = 1_000_000;
    double[] x = new double[n];
    Arrays.setAll(x, i -> i);
    // Of the pairs i ≤ j, (s + 1)² have a sum of at most 2s, while that is below n.
    long s = 400_000;
    Pair[] pairs = WalshAverages.ofSorted(x).select((s + 1) * (s + 1), (s + 1) * (s + 1) + 1);
    assertThat(pairs)
        .extracting(pair -> pair.first() + pair.second())
        .containsExactly(2.0 * s, 2.0 * s + 1);
  }

  @Test
  void refusesRanksOutOfRangeAndValuesThatAreNotFinite() {
    WalshAverages averages = WalshAverages.ofSorted(new double[] {1, 2});
    assertThat(averages.select()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> averages.select(0));
    assertThatIllegalArgumentException().isThrownBy(() -> averages.select(1, 4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WalshAverages.ofSorted(new double[] {1, Double.NaN}));
  }

  private static List<long[]> someRanks(int count, Random random) {
    return List.of(
        random.longs(4, 1, count + 1).toArray(),
        new long[] {count, (count + 1) / 2, count / 2 + 1, 1, count},
        LongStream.rangeClosed(1, Math.min(count, 150)).toArray());
  }

  private static void assertSelected(
      Pair[] pairs, long[] ranks, List<BigInteger> sums, double[] x, double[] y, int sign) {
    assertThat(pairs).hasSize(ranks.length);
    for (int i = 0; i < ranks.length; i++) {
      assertThat(Arrays.binarySearch(x, pairs[i].first())).isNotNegative();
      assertThat(Arrays.binarySearch(y, pairs[i].second())).isNotNegative();
      BigInteger sum = exact(pairs[i].first()).add(exact(sign * pairs[i].second()));
      assertThat(rounded(sum)).isEqualTo(rounded(sums.get((int) ranks[i] - 1)));
    }
  }

  private static List<BigInteger> sortedSums(double[] x, double[] y, boolean triangle) {
    List<BigInteger> columns = Arrays.stream(y).mapToObj(SumSelectionTest::exact).toList();
    List<BigInteger> sums = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      columns.stream().skip(triangle ? i : 0).map(exact(x[i])::add).forEach(sums::add);
    }
    sums.sort(Comparator.naturalOrder());
    return sums;
  }

  /** In units of the smallest double. */
  private static BigInteger exact(double value) {
    int exponent = Math.max(Double.MIN_EXPONENT, Math.getExponent(value)) - 52;
    return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent + 1074);
  }

  /** To the precision of a double, but with no limit to the exponent. */
  private static BigInteger rounded(BigInteger value) {
    BigInteger size = value.abs();
    int shift = Math.max(0, size.bitLength() - 60);
    long sticky = shift > 0 && size.getLowestSetBit() < shift ? 1 : 0;
    double leading = (double) (size.shiftRight(shift).longValueExact() | sticky);
    return BigInteger.valueOf(value.signum() * (long) leading).shiftLeft(shift);
  }

  private static long countAtMost(double[] x, double[] y, double bound) {
    long count = 0;
    int j = 0;
    for (double value : x) {
      while (j < y.length && value - y[j] > bound) {
        j++;
      }
      count += y.length - j;
    }
    return count;
  }
}
