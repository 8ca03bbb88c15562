package org.midrank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.midrank.stats.Alternative.TWO_SIDED;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficient;
import org.junit.jupiter.api.Test;

/** Fisher's and McNemar's tests. */
class FourCountsTest {
  private final Random random = new Random(1);

  @Test
  void fishersPIsThatOfCountingInWholeNumbers() {
    for (int draw = 0; draw < 500; draw++) {
      int[] n = random.ints(4, 0, 3 + draw / 40).toArray();
      int column = n[0] + n[2];
      long[] ways =
          IntStream.rangeClosed(0, column)
              .mapToLong(a -> choose(n[0] + n[1], a) * choose(n[2] + n[3], column - a))
              .toArray();
      double noLikelier = Arrays.stream(ways).filter(w -> w <= ways[n[0]]).sum();
      assertThat(FisherTest.of(n[0], n[1], n[2], n[3]).pValue(TWO_SIDED, PMethod.AUTO).value())
          .isCloseTo(noLikelier / Arrays.stream(ways).sum(), withinPercentage(1e-11));
    }
  }

  @Test
  void anIntervalExcludesOneJustWhenTheExactTestRejects() {
    for (int draw = 0; draw < 300; draw++) {
      int[] n = random.ints(4, 0, 15).toArray();
      Alternative side = List.of(Alternative.values()).get(draw % 3);
      FisherTest fisher = FisherTest.of(n[0], n[1], n[2], n[3]);
      assertThat(excludesOne(fisher.interval(0.93, side)))
          .isEqualTo(fisher.pValue(side, PMethod.EXACT).rejectsAt(0.07));
      McNemarTest mcNemar = McNemarTest.of(n[1], n[2]);
      assertThat(excludesOne(mcNemar.interval(0.93, side)))
          .isEqualTo(mcNemar.pValue(side, PMethod.EXACT).rejectsAt(0.07));
    }
  }

  /** Counts are discrete, so the real level is below .05, which would be 1,000 of these draws. */
  @Test
  void theLevelIsKept() {
    int fisher = 0;
    int mcNemar = 0;
    for (int draw = 0; draw < 20_000; draw++) {
      int[] n = new int[4];
      for (int subject = 0; subject < 100; subject++) {
        n[(random.nextDouble() < 0.3 ? 0 : 2) + (random.nextDouble() < 0.3 ? 0 : 1)]++;
      }
      PValue p = FisherTest.of(n[0], n[1], n[2], n[3]).pValue(TWO_SIDED, PMethod.AUTO);
      fisher += p.rejectsAt(0.05) ? 1 : 0;
      mcNemar += McNemarTest.of(n[1], n[2]).pValue(TWO_SIDED, PMethod.AUTO).rejectsAt(0.05) ? 1 : 0;
    }
    assertThat(fisher).isBetween(500, 1000);
    assertThat(mcNemar).isBetween(500, 1000);
  }

  private static long choose(int n, int k) {
    return k > n ? 0 : BinomialCoefficient.value(n, k);
  }

  private static boolean excludesOne(Interval interval) {
    return interval.lower() > 1 || interval.upper() < 1;
  }
}
