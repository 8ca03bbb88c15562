package org.midrank.exact.several;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.exact.WorkLimitException;

class KruskalNullTest {
  private static final Percentage CLOSE = withinPercentage(1e-9);

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Design(int[] ties, int[] sizes, long[] sums) {
    /** The values are listed group after group. */
    static Design of(double[] values, int... sizes) {
      double[] ranks = new NaturalRanking().rank(values);
      long[] sums = new long[sizes.length];
      for (int g = 0, at = 0; g < sizes.length; at += sizes[g++]) {
        sums[g] = (long) (2 * Arrays.stream(ranks, at, at + sizes[g]).sum());
      }
      int[] ties =
          Arrays.stream(ranks)
              .sorted()
              .distinct()
              .mapToInt(rank -> (int) Arrays.stream(ranks).filter(other -> other == rank).count())
              .toArray();
      return new Design(ties, sizes, sums);
    }

    double upperTail() {
      return KruskalNull.upperTail(ties, sizes, sums);
    }

    /** Goes through every table of counts by tie and group, with no symmetry or pruning. */
    double enumerated() {
      return enumerated(0, 0, ties[0], 0, sizes.clone(), new long[sizes.length]) / deals();
    }

    private double enumerated(int tie, int g, int left, int below, int[] room, long[] dealt) {
      if (left == 0) {
        return tie + 1 < ties.length
            ? enumerated(tie + 1, 0, ties[tie + 1], below + ties[tie], room, dealt)
            : score(dealt) >= score(sums) ? 1 : 0;
      }
      double ways = 0;
      long rank = 2L * below + ties[tie] + 1;
      int laterRoom = Arrays.stream(room, g + 1, room.length).sum();
      for (int share = Math.max(0, left - laterRoom); share <= Math.min(left, room[g]); share++) {
        room[g] -= share;
        dealt[g] += share * rank;
        ways +=
            BinomialCoefficientDouble.value(left, share)
                * enumerated(tie, g + 1, left - share, below, room, dealt);
        dealt[g] -= share * rank;
        room[g] += share;
      }
      return ways;
    }

    private long score(long[] rankSums) {
      long multiple = 1;
      for (int size : sizes) {
        multiple = ArithmeticUtils.lcm(multiple, size);
      }
      long score = 0;
      for (int g = 0; g < sizes.length; g++) {
        score += rankSums[g] * rankSums[g] * (multiple / sizes[g]);
      }
      return score;
    }

    double deals() {
      double deals = 1;
      int n = 0;
      for (int size : sizes) {
        n += size;
        deals *= BinomialCoefficientDouble.value(n, size);
      }
      return deals;
    }

    double chiSquareTail() {
      double n = Arrays.stream(sizes).sum();
      double squares =
          IntStream.range(0, sizes.length)
              .mapToDouble(g -> Math.pow(sums[g] / 2.0, 2) / sizes[g])
              .sum();
      double tied = Arrays.stream(ties).mapToDouble(t -> Math.pow(t, 3) - t).sum();
      double h = (12 * squares / (n * (n + 1)) - 3 * (n + 1)) / (1 - tied / (n * n * n - n));
      return ChiSquaredDistribution.of(sizes.length - 1).survivalProbability(h);
    }
  }

  @Test
  void matchesTheReferenceCase() {
    double[] values = {10, 5, 9, 9, 10, 15, 13, 13, 11, 14, 13, 11};
    assertThat(Design.of(values, 4, 4, 4).upperTail()).isCloseTo(0.0176623376623377, CLOSE);
  }

  @Property(seed = "1", tries = 400)
  void matchesEnumerationWithAnyTies(
      @ForAll @IntRange(min = 2, max = 6) int groups,
      @ForAll @IntRange(min = 1, max = 40) int levels,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] mostValues = {16, 12, 10, 9, 8};
    int[] sizes = new int[groups];
    Arrays.fill(sizes, 1);
    random
        .ints(1 + random.nextInt(mostValues[groups - 2] - groups), 0, groups)
        .forEach(g -> sizes[g]++);
    assertMatchesEnumeration(sizes, levels, random);
  }

  @ParameterizedTest
  @CsvSource({
    "5 5 5, 12",
    "3 3 3 3, 20",
    "2 2 2 2 2, 30",
    "8 8 8, 5",
    "4 4 4 4, 5",
    "6 9 6, 5",
    "20 25 30, 3",
    "8 8 5 5, 3",
    "150 200 200, 2",
    "6 6 6 6 6 6, 2",
    "1 2 60, 100",
    "40 50, 4"
  })
  void matchesEnumerationInLargerDesigns(String sizes, int levels) {
    Random random = new Random(2);
    for (int i = 0; i < 4; i++) {
      assertMatchesEnumeration(parse(sizes), levels, random);
    }
  }

  @Test
  void separatedGroupsGetTheSmallestP() {
    Design design = Design.of(IntStream.range(0, 45).asDoubleStream().toArray(), 15, 15, 15);
    assertThat(design.upperTail()).isCloseTo(6 / design.deals(), CLOSE);
  }

  @Test
  void rareEventsInAMillionValuesAreHypergeometric() {
    int half = 500_000;
    long common = 2L * half - 100 + 1;
    long rare = 4L * half - 100 + 1;
    long[] sums = {20 * rare + (half - 20) * common, 80 * rare + (half - 80) * common};
    double oneTail = HypergeometricDistribution.of(2 * half, 100, half).cumulativeProbability(20);
    assertThat(KruskalNull.upperTail(new int[] {2 * half - 100, 100}, new int[] {half, half}, sums))
        .isCloseTo(2 * oneTail, withinPercentage(1e-7));
  }

  /** The documented reach, at statistics that allow little pruning. */
  @ParameterizedTest
  @CsvSource({
    "14 14 14, any",
    "10 11 12, any",
    "6 6 6 6, any",
    "3 4 5 6, any",
    "3 3 3 3 3, any",
    "1 2 3 4 5, any",
    "3 3 3 3 3 3, any",
    "2 2 2 2 2 2 2, any",
    "17 17 17, none",
    "7 7 7 7, none",
    "4 4 4 4 4, none",
    "25 25 25, 5",
    "9 9 9 9, 5",
    "100 100 100, 3",
    "3000 3000 3000, 2"
  })
  void reaches(String groupSizes, String ties) {
    int[] sizes = parse(groupSizes);
    int n = Arrays.stream(sizes).sum();
    Random random = new Random(3);
    double[] keys = shifted(sizes, 1.8 / Math.sqrt(n), random);
    Integer[] order = IntStream.range(0, n).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(i -> keys[i]));
    double[] values = new double[n];
    for (int i = 0; i < n; i++) {
      values[order[i]] =
          switch (ties) {
            // A few scattered pairs are the dearest: they bring half ranks, and save little.
            case "any" -> i % 7 == 1 || i == n - 1 ? i - 1 : i;
            case "none" -> i;
            default -> Math.floor(Integer.parseInt(ties) * Math.pow((double) i / n, 1.2));
          };
    }
    Design design = Design.of(values, sizes);
    assertThat(design.upperTail())
        .isBetween(design.chiSquareTail() / 50, design.chiSquareTail() * 1.5);
  }

  @ParameterizedTest
  @CsvSource({"3, 19", "3, 30", "4, 14", "5, 40", "12, 3", "2000, 2"})
  void refusesPastTheLimit(int groups, int size) {
    int[] sizes = new int[groups];
    Arrays.fill(sizes, size);
    double[] values = shifted(sizes, 0.25, new Random(4));
    values[0] = values[1];
    Design design = Design.of(values, sizes);
    assertThatExceptionOfType(WorkLimitException.class).isThrownBy(design::upperTail);
  }

  @Test
  void refusesArgumentsThatDoNotFit() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> KruskalNull.upperTail(new int[] {1, 1}, new int[] {1, 1}, new long[] {1, 2}));
  }

  private static void assertMatchesEnumeration(int[] sizes, int levels, Random random) {
    double skew = 1 + 3 * random.nextInt(2);
    int sign = random.nextBoolean() ? 1 : -1;
    double[] values = shifted(sizes, random.nextDouble() / 2, random);
    Arrays.setAll(
        values, i -> sign * Math.floor(levels * Math.pow(Math.min(values[i], 0.999), skew)));
    Design design = Design.of(values, sizes);
    assertThat(design.upperTail()).isCloseTo(design.enumerated(), CLOSE).isLessThanOrEqualTo(1);
  }

  /** Uniform values, which rise by {@code shift} from the first group to the last. */
  private static double[] shifted(int[] sizes, double shift, Random random) {
    return IntStream.range(0, sizes.length)
        .flatMap(g -> IntStream.generate(() -> g).limit(sizes[g]))
        .mapToDouble(g -> random.nextDouble() + shift * g / (sizes.length - 1))
        .toArray();
  }

  private static int[] parse(String sizes) {
    return Arrays.stream(sizes.split(" ")).mapToInt(Integer::parseInt).toArray();
  }
}
