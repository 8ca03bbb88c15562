package org.midrank.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.functions.Calls.arguments;
import static org.midrank.functions.Calls.error;
import static org.midrank.functions.Calls.range;
import static org.midrank.functions.Calls.report;
import static org.midrank.functions.Calls.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.functions.report.Phrases;
import org.midrank.functions.report.Report;

class ReportTest {
  private static final String AFTER = "After;0.878;0.647;0.598;2.05;1.06;1.29;1.06;3.14;1.29";
  private static final String BEFORE = "Before;1.83;0.5;1.62;2.48;1.68;1.88;1.55;3.06;1.3";

  /** The extremes of five values cover the median with probability 1 − 2/32. */
  @Test
  void aLevelThatFallsShortIsNotRoundedUpToTheOneAskedFor() {
    assertThat(Calls.text("SIGNTEST.TEXT", Calls.arguments("1;2;3;4;5 _ _ _ 0.938")))
        .contains("93.75% CI");
  }

  @Test
  void theSentenceIsInApaStyleInEveryLocale() {
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("en-US", "de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        // R: V = 5, p = 0.03906, estimate -0.46, interval -0.786 to -0.010.
        assertThat(text("SIGNRANK.TEXT", arguments(AFTER + " " + BEFORE + " TWO-SIDED")))
            .isEqualTo(
                "An exact two-sided Wilcoxon signed-rank test showed that After (Mdn = 1.06, quartiles 0.878 to 1.29) tends to be lower than Before (Mdn = 1.68, quartiles 1.55 to 1.88), V = 5, n = 9, p = .039,"
                    + " rank-biserial r = -.78, Hodges–Lehmann estimate = -0.46, 95% CI [-0.786, -0.01].");
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.0004, true, p < .001",
    "0.0496, true, p = .050",
    "0.0504, false, p = .0504",
    "0.25, false, p = .250",
    "1, false, p > .999"
  })
  void aRoundedPStaysOnItsSideOfAlpha(double p, boolean rejects, String expected) {
    assertThat(Phrases.p(p, rejects, 0.05)).isEqualTo(expected);
  }

  @Test
  void theRankSumSentenceClaimsNoMeanOrMedian() {
    assertThat(text("RANKSUM.TEXT", arguments("A;1;2;3;4;5 B;6;7;8;9;10")))
        .contains(
            "A (n = 5, Mdn = 3, quartiles 2 to 4) tends to be lower than B (n = 5, Mdn = 8, quartiles 7 to 9), W = 15, U = 0, p = .008")
        .doesNotContainIgnoringCase("mean")
        .doesNotContainIgnoringCase("median");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "SIGNTEST > 1;2;3;4;5;6;7 > 0;0;0", "SIGNRANK > 1;2;3;4;5;6;7 > 0;0;0",
            "RANKSUM > 1;2;3 4;5;6 > 2;2 2;2", "MEANTEST > 1;2;4 > 0;0",
        "QUANTILETEST > 1;2;3 0.5 1 > 1;1 0.9 1", "BINOMTEST > 3 10 0.5 > 0 1 0.5",
            "SHAPIRO > 1;2;4 > 1;1;1;2", "SAMPLE > 1;2;4 > 1;NA",
        "KRUSKAL > 1|2|3;4|5|6 > 1|1;1|1", "FRIEDMAN > 1|2|3;4|5|6 > 1|1;1|1"
      })
  void rowsAreTheSameWhateverTheData(String family, String ordinary, String degenerate) {
    Map<String, Cell> usual = report(family, arguments(ordinary));
    Map<String, Cell> bare = report(family, arguments(degenerate));
    Map<String, Cell> bad = report(family, range("1;12kg"));
    assertThat(bare.keySet()).containsExactlyElementsOf(usual.keySet());
    assertThat(bad.keySet()).containsExactlyElementsOf(usual.keySet());
    assertThat(bare.values())
        .noneMatch(Cell.Failure.class::isInstance)
        .noneMatch(cell -> Labels.text(cell).matches(".*(NaN|undefined|No result).*"));
    assertThat(bad.values()).noneMatch(Cell.Numeric.class::isInstance);
    assertThat(Labels.text(bad.get(Report.FINDING)))
        .startsWith("No result: ")
        .isEqualTo(text(family + ".TEXT", range("1;12kg")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "SIGNRANK > 1;2;3;4;5;6;7 _ _ normal > Warnings > too small for the normal approximation",
        "SIGNRANK > 1;2;3;4;5;6;7 _ _ normal > Method used > normal",
        "SIGNRANK > 1;2;3;4 > Warnings > 95% is out of reach",
        "SIGNRANK > 1;2;3;4 > In APA style > 87.5% CI [1, 4]",
        "SIGNRANK > 0;2;3;4 _ _ _ positive > Warnings > biased",
        "SIGNTEST > 0;0;0;0;0;0;0;0;1;2;3;4;5;6;7 > Warnings > rejects 0, yet the interval includes it: the test drops zero",
        "SIGNTEST > 1;2;3;4;5;6;7 _ less _ _ shortest > Finding > two-sided only",
        "SIGNTEST > 1;2;3;4;5;6;7 _ _ _ 0.05 > Finding > confidence is 0.05",
        "SIGNTEST > 1;2;3 1;2 > Finding > data has 3 rows and 1 column, but versus has 2 rows",
        "SIGNTEST > A;1;NA;3;5 B;2;2;;1 > Cells or pairs skipped (blank or text) > 2",
        "BINOMTEST > 1 8 0.5 _ _ _ wald > Warnings > Wald",
        "KRUSKAL > 1;2;3;4 a;b;a.;b > Warnings > \"a\" and \"a.\" look alike",
        "KRUSKAL > 1;2;3 > Finding > only one group",
        "KRUSKAL > 1;2;3 a;;b > Finding > the 2nd cell of groups is empty, so the value 2 has no label",
        "KRUSKAL > 1;2;3;4;NA a;a;b;B;c > Warnings > Left out for having no numbers: \"c\"",
        "KRUSKAL > Score;1;2;3;4 Group;a;a;b;B > Sizes > a: 2; b: 2",
        "KRUSKAL > 1|2|3;4|5|6 _ _ _ _ 2021|2022|2023 > Medians > 2021: 2.5; 2022: 3.5",
        "FRIEDMAN > A|B|C;1|2|3;4||6;7|8|9 > Rows dropped (incomplete) > 1",
      })
  void aReportSaysWhatAUserMustKnow(String family, String given, String label, String expected) {
    assertThat(Labels.text(report(family, arguments(given)).get(label))).contains(expected);
  }

  @Test
  void measurementsTakenForLabelsAreCalledOut() {
    Grid values = Grid.column(IntStream.range(0, 300).asDoubleStream().toArray());
    assertThat(text("KRUSKAL.TEXT", values, values)).contains("probably the wrong column");
  }

  @Test
  void pastTheWorkLimitAutoSaysSoAndExactRefuses() {
    Grid groups = Grid.of(500, 6, (row, column) -> Cell.of((row * 6 + column) * 7919 % 10007));
    Map<String, Cell> report = report("KRUSKAL", groups);
    assertThat(Labels.text(report.get("Method used"))).startsWith("chi-square");
    assertThat(Labels.text(report.get("Warnings"))).contains("past the work limit");
    assertThat(error("KRUSKAL.P", groups, Cell.empty(), Cell.of("exact"))).isEqualTo(ErrorCode.NUM);
  }
}
