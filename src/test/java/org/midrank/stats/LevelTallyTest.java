package org.midrank.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelTallyTest {
  @ParameterizedTest
  @CsvSource({"3, 4, 12", "512, 1, 512", "9000, 1, 3000", "5, 700, 3500", "40, 900, 300"})
  void theBalanceIsThatOfPlainCounting(int levels, int tie, int most) {
    int[] ties = new int[levels];
    Arrays.fill(ties, tie);
    int[] values = Margin.levelsInOrder(ties);
    new Shuffler().deal(values, most);
    LevelTally tally = new LevelTally(ties, most);
    Random random = new Random(1);
    for (int i = 0; i < most; i++) {
      tally.add(values[i]);
      int level = random.nextInt(levels);
      assertEquals(
          Arrays.stream(values, 0, i + 1).map(value -> Integer.signum(level - value)).sum(),
          tally.balance(level));
    }
  }
}
