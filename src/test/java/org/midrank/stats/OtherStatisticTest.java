package org.midrank.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The p-value of a statistic other than the observed one, against outcomes listed in full. */
class OtherStatisticTest {
  /** Two of the ranks 1, 2.5, 2.5 and 4 add up to 3.5, 3.5, 5, 5, 6.5 or 6.5. */
  @Test
  void rankSum() {
    RankSumTest test = RankSumTest.of(Values.of(1, 2), Values.of(2, 3));
    assertThat(test.exactPAt(5.2, Alternative.LESS)).isEqualTo(4 / 6.0);
    assertThat(test.exactPAt(5.2, Alternative.GREATER)).isEqualTo(2 / 6.0);
    assertThat(test.exactPAt(5, Alternative.TWO_SIDED)).isOne();
    assertThat(test.exactPAt(3, Alternative.GREATER)).isNaN();
  }

  /** Some of the ranks 1.5, 1.5 and 3 add up to 0, 1.5, 1.5, 3, 3, 4.5, 4.5 or 6. */
  @Test
  void signedRank() {
    SignedRankTest test = SignedRankTest.of(Values.of(1, -1, 2));
    assertThat(test.exactPAt(4, Alternative.TWO_SIDED)).isEqualTo(6 / 8.0);
    assertThat(test.exactPAt(0, Alternative.LESS)).isEqualTo(1 / 8.0);
    assertThat(test.exactPAt(1e300, Alternative.LESS)).isNaN();
  }
}
