package org.midrank.exact.several;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.exact.WorkLimitException;

class FriedmanNullTest {
  private static final Percentage CLOSE = withinPercentage(1e-9);

  @Test
  void matchesTheReferenceCases() {
    double[][] four = {{10, 10, 11}, {5, 15, 14}, {9, 13, 13}, {9, 13, 11}};
    double[][] six = {{9, 9, 13}, {10, 12, 10}, {10, 9, 13}, {10, 11, 12}, {8, 12, 16}, {7, 7, 9}};
    assertThat(FriedmanNull.upperTail(ranked(four))).isCloseTo(0.12962962962963, CLOSE);
    assertThat(FriedmanNull.upperTail(ranked(six))).isCloseTo(0.0411522633744856, CLOSE);
  }

  @Property(seed = "1", tries = 100)
  void matchesCountingWithAnyTies(
      @ForAll @IntRange(min = 2, max = 6) int treatments,
      @ForAll @IntRange(min = 1, max = 12) int levels,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] mostSubjects = {40, 14, 5, 3, 2};
    int subjects = 1 + random.nextInt(mostSubjects[treatments - 2]);
    double[][] values = shifted(treatments, subjects, random.nextDouble(), random);
    for (double[] row : values) {
      Arrays.setAll(row, j -> Math.floor(row[j] * levels));
    }
    int[][] ranks = ranked(values);
    assertThat(FriedmanNull.upperTail(ranks))
        .isCloseTo(counted(ranks), CLOSE)
        .isLessThanOrEqualTo(1);
  }

  @Test
  void fullAgreementGetsTheSmallestP() {
    int[][] ranks = new int[300][];
    Arrays.fill(ranks, new int[] {6, 2, 4});
    assertThat(FriedmanNull.upperTail(ranks)).isCloseTo(Math.pow(6, -299), CLOSE);
  }

  @Test
  void twoTreatmentsGiveTheSignTestAndEqualRowsAreFree() {
    int[][] ranks = new int[100_000][];
    Arrays.fill(ranks, new int[] {3, 3});
    Arrays.fill(ranks, 0, 800, new int[] {2, 4});
    Arrays.fill(ranks, 800, 2000, new int[] {4, 2});
    assertThat(FriedmanNull.upperTail(ranks))
        .isCloseTo(2 * BinomialDistribution.of(2000, 0.5).cumulativeProbability(800), CLOSE);
  }

  /** The documented reach, at statistics that allow little pruning. */
  @ParameterizedTest
  @CsvSource({
    "3, 250, any",
    "4, 35, any",
    "5, 10, any",
    "6, 4, any",
    "7, 3, any",
    "3, 300, none",
    "4, 50, none",
    "5, 15, none",
    "6, 6, none",
    "4, 100, yes-no",
    "6, 30, yes-no"
  })
  void reaches(int treatments, int subjects, String ties) {
    Random random = new Random(2);
    double[][] values =
        shifted(treatments, subjects, 1.5 / Math.sqrt(treatments * subjects), random);
    for (double[] row : values) {
      if (ties.equals("yes-no")) {
        Arrays.setAll(row, j -> row[j] > 0.5 ? 1 : 0);
      } else if (ties.equals("any") && random.nextInt(5) > 0) {
        // One tied pair in most rows is the dearest: it brings half ranks, and saves little.
        int j = random.nextInt(treatments - 1);
        row[j] = row[j + 1];
      }
    }
    int[][] ranks = ranked(values);
    assertThat(FriedmanNull.upperTail(ranks))
        .isBetween(chiSquareTail(ranks) / 50, chiSquareTail(ranks) * 1.5);
  }

  @ParameterizedTest
  @CsvSource({"3, 500", "3, 5000", "4, 100", "5, 40", "8, 4", "20, 2", "1000, 3"})
  void refusesPastTheLimit(int treatments, int subjects) {
    int[][] ranks = ranked(shifted(treatments, subjects, 0.05, new Random(3)));
    assertThatExceptionOfType(WorkLimitException.class)
        .isThrownBy(() -> FriedmanNull.upperTail(ranks));
  }

  @Test
  void refusesRaggedRows() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FriedmanNull.upperTail(new int[][] {{2, 4, 6}, {2, 4}}));
  }

  /** Uniform values, which rise by {@code shift} from the first treatment to the last. */
  private static double[][] shifted(int treatments, int subjects, double shift, Random random) {
    double[][] values = new double[subjects][treatments];
    for (double[] row : values) {
      Arrays.setAll(row, j -> random.nextDouble() + shift * j / (treatments - 1));
    }
    return values;
  }

  private static int[][] ranked(double[][] values) {
    return Arrays.stream(values)
        .map(
            row ->
                Arrays.stream(new NaturalRanking().rank(row))
                    .mapToInt(rank -> (int) (2 * rank))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Tries every permutation of every row, with no symmetry or pruning. */
  private static double counted(int[][] ranks) {
    int treatments = ranks[0].length;
    Map<List<Integer>, Double> chances = Map.of(plus(new int[treatments]), 1.0);
    for (int[] row : ranks) {
      List<int[]> orders = permutations(row);
      Map<List<Integer>, Double> next = new HashMap<>();
      chances.forEach(
          (sums, chance) -> {
            int[] before = sums.stream().mapToInt(Integer::intValue).toArray();
            orders.forEach(
                order -> next.merge(plus(before, order), chance / orders.size(), Double::sum));
          });
      chances = next;
    }
    long observed = squares(plus(ranks));
    return chances.entrySet().stream()
        .filter(state -> squares(state.getKey()) >= observed)
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private static List<int[]> permutations(int[] row) {
    List<int[]> orders = List.of(row);
    for (int i = 1; i < row.length; i++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] order : orders) {
        for (int j = 0; j <= i; j++) {
          int[] swapped = order.clone();
          swapped[i] = order[j];
          swapped[j] = order[i];
          longer.add(swapped);
        }
      }
      orders = longer;
    }
    return orders;
  }

  private static List<Integer> plus(int[]... rows) {
    Integer[] sums = new Integer[rows[0].length];
    Arrays.fill(sums, 0);
    for (int[] row : rows) {
      Arrays.setAll(sums, j -> sums[j] + row[j]);
    }
    return List.of(sums);
  }

  private static long squares(List<Integer> sums) {
    return sums.stream().mapToLong(sum -> (long) sum * sum).sum();
  }

  private static double chiSquareTail(int[][] ranks) {
    int k = ranks[0].length;
    double between =
        plus(ranks).stream().mapToDouble(sum -> Math.pow(sum - ranks.length * (k + 1.0), 2)).sum();
    double within =
        Arrays.stream(ranks)
            .flatMapToInt(IntStream::of)
            .mapToDouble(rank -> Math.pow(rank - k - 1, 2))
            .sum();
    return ChiSquaredDistribution.of(k - 1).survivalProbability((k - 1) * between / within);
  }
}
