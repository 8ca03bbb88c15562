package org.midrank.functions.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;

class VerdictTest {
  /** By the rule of three, no hit in B draws puts p below 3/B. */
  @ParameterizedTest
  @CsvSource({"400, 0.95, p < .008", "200000, 0.95, p < .001", "200000, 0.99999, p < .00002"})
  void withoutAHitTheSentenceGivesABound(int permutations, double confidence, String expected) {
    PValue p = new PValue(1.0 / (permutations + 1), PMethod.MONTE_CARLO, permutations, 0, true);

    assertThat(new Verdict(p, PMethod.AUTO, Alternative.GREATER, confidence).pText())
        .isEqualTo(expected);
  }
}
