package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.functions.report.Report.Role;

class AnalysisTest {

  @ParameterizedTest
  @CsvSource({
    "signrank, SIGNRANK",
    "Wilcoxon, SIGNRANK",
    "signed-rank, SIGNRANK",
    "Mann–Whitney U test, RANKSUM",
    "mann-whitney, RANKSUM",
    "t, MEAN",
    "t-test, MEAN",
    "ttest, MEAN",
    "sign test, SIGN",
    "' Kruskal-Wallis ', KRUSKAL",
    "shapiro_wilk, SHAPIRO",
    "anova,",
    "test,"
  })
  void findsTestsByTheirUsualNames(String name, TestSpec expected) {
    assertThat(TestSpec.find(name).orElse(null)).isEqualTo(expected);
  }

  @Test
  void knowsTheOptionsOfEachTest() {
    assertThat(TestSpec.QUANTILE.options())
        .containsExactly(Field.ALTERNATIVE, Field.CONFIDENCE, Field.INTERVAL, Field.QUANTILE);
    assertThat(TestSpec.SIGNRANK.words(Field.ZEROS)).containsExactly("drop", "pratt", "positive");
    assertThat(TestSpec.DESCRIBE.words(Field.METHOD)).isEmpty();
  }

  /** R: wilcox.test(x, y, paired = TRUE, alternative = "greater") gives V = 40, p = 10/512. */
  @Test
  void pairsAreReadWithoutTheirSubtotals() {
    Outcome outcome =
        Asked.of(
                "Who|x|y / a|1.83|0.878 / b|0.5|0.647 / c|1.62|0.598 / Subtotal|3.95|2.123 / d|2.48|2.05"
                    + " / e|1.68|1.06 / f|1.88|1.29 / g|1.55|1.06 / h|3.06|3.14 / i|1.3|1.29")
            .outcome("signrank --data x --versus y --alternative greater");
    assertThat(outcome.name()).isEqualTo("x vs y");
    assertThat(outcome.sheet()).isEqualTo("Data");
    assertThat(outcome.method()).isEqualTo("exact");
    assertThat(outcome.number(Role.N)).isEqualTo(9);
    assertThat(outcome.number(Role.STATISTIC)).isEqualTo(40);
    assertThat(outcome.number(Role.P)).isCloseTo(10.0 / 512, within(1e-12));
  }

  /** R's help page for kruskal.test gives H = 0.77143, which is 27/35. */
  @Test
  void columnsNeedNotBeAdjacentOrOfOneLength() {
    Outcome outcome =
        Asked.of(
                "Normal|Other|Airway|Asbestosis / 2.9|12 kg|3.8|2.8 / 3.0|1|2.7|3.4 / 2.5|2|4.0|3.7"
                    + " / 2.6|3|2.4|2.2 / 3.2|4||2.0")
            .outcome("kruskal --data Normal; Airway; Asbestosis");
    assertThat(outcome.number(Role.N)).isEqualTo(14);
    assertThat(outcome.number(Role.STATISTIC)).isCloseTo(27.0 / 35, within(1e-12));
  }

  /** One of the 10 ways to place two values among five is this extreme on each side. */
  @Test
  void picksTwoGroupsByLabel() {
    Outcome outcome =
        Asked.of("Score|Dose / 1|0 / 9|2 / 2|0 / 8|2 / 3|0 / 5|1")
            .outcome("ranksum --data Score --group Dose --levels 2; 0");
    assertThat(outcome.number(Role.P)).isCloseTo(0.2, within(1e-12));
    assertThat(outcome.number(Role.ESTIMATE)).isEqualTo(6.5);
    assertThat(outcome.finding()).contains("Dose 2", "Dose 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Weight / 3 / 9 / 4 / 12 kg / 5 @ sign --data Weight @ cell A5, "12 kg", is not a number
          Colour|N / red|1 / blue|2 @ sign --data Colour @ "Colour" (A2:A3) has no numbers
          Age|N / |1 / about 12|2 / 14|2 / 15|4 @ sign --data Age @ cell A3, "about 12", is not a number
          x|y / 1|2 / 2|5 / 3|1 @ sign --data A2:A4 --versus B2:B3 @ differ in length
          x / 1 / 2 / 3 / 7 @ ranksum --data A2:A4 --versus A4:A5 @ cell A4 is in two of the ranges
          x / 1 / 2 / 3 / 7 @ kruskal --data A2:A4; A4:A5 @ cell A4 is in two of the ranges
          x / 1 / 2 / 3 @ quantile --data x @ needs --quantile
          x|g / 1|1 / 2|1 / 8|2 / 4|2 @ ranksum --data x --group g --levels 1; 1 @ different labels
          """)
  void refusesWhatWouldBeMisreadByItsPlace(String rows, String line, String reason) {
    assertThat(Asked.of(rows).outcome(line).reason()).contains(reason);
  }

  /** The successive differences are 1, 2 and 4, and one of 8 patterns of signs is all positive. */
  @Test
  void pairedRangesMayOverlap() {
    assertThat(
            Asked.of("x / 1 / 2 / 4 / 8")
                .outcome("sign --data A3:A5 --versus A2:A4")
                .number(Role.P))
        .isCloseTo(0.25, within(1e-12));
  }
}
