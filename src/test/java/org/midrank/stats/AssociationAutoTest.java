package org.midrank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.midrank.stats.Alternative.GREATER;
import static org.midrank.stats.Alternative.LESS;
import static org.midrank.stats.Alternative.TWO_SIDED;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.stats.Designs.Shape;

/** Where {@code auto} approximates a test of correlation, trend or unequal spread. */
class AssociationAutoTest {
  /** At the smallest size that the rule accepts, which is where the approximation is worst. */
  @ParameterizedTest
  @CsvSource({
    "spearman, UNTIED, UNTIED",
    "spearman, CEILING, TWENTY_POINTS",
    "kendall, FIVE_POINTS, TWENTY_POINTS",
    "jonckheere, TWO_SMALL_GROUPS, TWENTY_POINTS",
    "brunner, HALVES, UNTIED"
  })
  void theApproximationIsWithin15PercentWhereTheRuleAllowsIt(String name, Shape x, Shape y) {
    int size = firstSmoothSize(name, x, y);
    for (Alternative side : List.of(GREATER, LESS)) {
      var test = nudged(name, x.values(size), y.values(size), side, side == LESS ? 0.08 : 0.005);
      assertThat(test.apply(side, Designs.approximation(name)).value())
          .isCloseTo(test.apply(side, PMethod.MONTE_CARLO).value(), withinPercentage(15));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "spearman, UNTIED, UNTIED, 25, MONTE_CARLO",
    "spearman, UNTIED, UNTIED, 100, T",
    "spearman, HALVES, FIVE_POINTS, 5000, EXACT",
    "kendall, FIVE_POINTS, UNTIED, 5000, EXACT",
    "kendall, MOSTLY_ZERO, MOSTLY_ZERO, 150, MONTE_CARLO",
    "kendall, FIVE_POINTS, FIVE_POINTS, 5000, NORMAL",
    "brunner, ONE_TO_THIRTY, UNTIED, 300, MONTE_CARLO",
    "brunner, HALVES, UNTIED, 300, T"
  })
  void autoChoosesByTheMargins(String name, Shape x, Shape y, int size, PMethod expected) {
    var test = nudged(name, x.values(size), y.values(size), GREATER, 0.2);
    assertThat(test.apply(TWO_SIDED, PMethod.AUTO).method()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"5, MONTE_CARLO", "40, NORMAL"})
  void pageWithManyTreatmentsChoosesByTheSubjects(int subjects, PMethod expected) {
    Random random = new Random(subjects);
    PageTest test =
        PageTest.of(
            Stream.generate(() -> Values.of(Pairings.draw(random, subjects, 0)))
                .limit(20)
                .toList());
    PValue p = test.pValue(TWO_SIDED, PMethod.AUTO);
    assertThat(p.method()).isEqualTo(expected);
    assertThat(p.value())
        .isCloseTo(test.pValue(TWO_SIDED, PMethod.MONTE_CARLO).value(), withinPercentage(5));
  }

  /** 1,000 draws reject 50 ± 7 times at a real level of .05, and less often when p is discrete. */
  @ParameterizedTest
  @ValueSource(strings = {"spearman", "kendall", "brunner", "jonckheere", "page"})
  void theLevelIsKeptOnTiedData(String name) {
    Random random = new Random(1);
    int rejections = 0;
    for (int draw = 0; draw < 1000; draw++) {
      List<Values> samples =
          Stream.generate(() -> Values.of(Pairings.draw(random, 9, 5))).limit(3).toList();
      PValue p = Designs.test(name, samples).apply(TWO_SIDED, PMethod.AUTO);
      rejections += p.rejectsAt(0.05) ? 1 : 0;
    }
    assertThat(rejections).isBetween(20, 64);
  }

  /** The rank-sum test, which assumes one distribution, rejects too many of these. */
  @Test
  void brunnerMunzelKeepsItsLevelWhenTheSmallerSampleSpreadsMore() {
    Random random = new Random(1);
    int rejections = 0;
    for (int draw = 0; draw < 1000; draw++) {
      Values wide =
          Values.of(Arrays.stream(Pairings.draw(random, 10, 9)).map(v -> v - 4).toArray());
      Values narrow =
          Values.of(Arrays.stream(Pairings.draw(random, 30, 3)).map(v -> v - 1).toArray());
      PValue p = BrunnerMunzelTest.of(wide, narrow).pValue(TWO_SIDED, PMethod.AUTO);
      rejections += p.rejectsAt(0.05) ? 1 : 0;
    }
    assertThat(rejections).isBetween(30, 75);
  }

  static int firstSmoothSize(String name, Shape x, Shape y) {
    int size = 62;
    while (name.equals("brunner")
        && Pairings.where(x.values(size), 0, x.values(size)).length
            < BrunnerMunzelTest.FEWEST_FOR_T) {
      size++;
    }
    while (!new Association(
            Margin.of(Values.of(x.values(size))), Margin.of(Values.of(y.values(size))))
        .isSmooth(name.equals("brunner") ? BrunnerMunzelTest.SKEWING : 1, 1)) {
      size += size / 20;
    }
    return size;
  }

  /** Shuffles y, and then swaps its values until the approximate p is just above a target. */
  static BiFunction<Alternative, PMethod, PValue> nudged(
      String name, double[] x, double[] y, Alternative side, double target) {
    Random random = new Random(x.length);
    for (int i = 1; i < y.length; i++) {
      Pairings.swap(y, i, random.nextInt(i + 1));
    }
    var test = Designs.test(name, x, y);
    double p = 0;
    while (p < target || p > 1.25 * target) {
      int i = random.nextInt(y.length);
      int j = random.nextInt(y.length);
      boolean raise = (side == GREATER) == (p > target);
      if ((x[i] - x[j]) * (y[i] - y[j]) * (raise ? 1 : -1) < 0) {
        Pairings.swap(y, i, j);
        test = Designs.test(name, x, y);
        p = test.apply(side, Designs.approximation(name)).value();
      }
    }
    return test;
  }
}
