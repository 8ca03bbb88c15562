package org.midrank.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.midrank.functions.Calls.arguments;
import static org.midrank.functions.Calls.range;
import static org.midrank.functions.Calls.report;
import static org.midrank.functions.Calls.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.generate.Examples;

/** How reports name samples, write values and warn of a design. */
class WordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "0:00:00 | 0.00347222222222222 | 0:05:00",
        "[h]:mm | -1.5 | -36:00:00",
        "mm:ss.0 | 0.0000289351851851852 | 0:00:02.5",
        "[$-F400]h:mm:ss\\ AM/PM | 0.5 | 12:00:00",
        "0% | 0.125 | 12.5%",
        "0.0% | 0.3 | 30.0%",
        "0.0\"%\" | 30 | 30.0%",
        "$0.00 | -3.5 | -$3.50",
        "$0.00 | 0.00042 | $0.00042",
        "_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\) | 1234.5 | $1,234.50",
        "#,##0\\ [$€-407];[RED]-#,##0\\ [$€-407] | 1234.4 | 1,234 €",
        "0.0 \"kg\" | 71.25 | 71.3 kg",
        "General | 1234.5 | 1234.5",
        "0.00E+00 | 1234.5 | 1234.5",
        "#,##0,\"k\" | 1234.5 | 1234.5",
        "# ?/? | 1.5 | 1.5",
        "yyyy-mm-dd hh:mm | 45000.5 | 45000.5"
      })
  void valuesShowAsTheDataDo(String format, double value, String expected) {
    assertThat(
            text(
                "SAMPLE.TEXT",
                Grid.column(value, value),
                Cell.empty(),
                Cell.empty(),
                Cell.of(format)))
        .contains(" was " + expected + ", ");
  }

  @Test
  void datesWithTimesDifferByDurations() {
    assertThat(
            text(
                "SIGNTEST.TEXT",
                arguments("45000.5;45001.25 45000.25;45001 _ _ _ _ _ d/m/yy@h:mm")))
        .contains("median difference = 6:00:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "RANKSUM > absent;1;2;3;4 absent;5;6;7;8 > Finding > the first sample tends to be lower than the second sample",
        "RANKSUM > absent;1;2;3;4 B;5;6;7;8 > Sample x > absent",
        "RANKSUM > absent;1;2;3;4 5;6;7;8 > Cells skipped in x (blank or text) > 1",
        "RANKSUM > Yield;1;2;3;4 yield;5;6;7;8 > Finding > Yield (1st) tends to be lower than yield (2nd)",
        "SIGNRANK > A;1;2 A;3;5 > Values analysed > A (1st) minus A (2nd)",
        "KRUSKAL > Yield|Yield|None;1|4|7;2|5|8;3|6|9 > Finding > highest for None, and lowest for Yield (1st)",
        "FRIEDMAN > 1|2;3|4 _ _ _ 2| > Sizes > 2 (1st): 2; 2 (2nd): 2",
        "SIGNTEST > A|B;1|2;3|4 > Warnings > The columns \"A\" and \"B\" were pooled",
        "RANKSUM > A|B|C;1|2|3 4;5 > Warnings > 3 columns, from \"A\" to \"C\", were pooled",
        "KRUSKAL > 0|0|0;0|0|0;0|0|0;0|0|1;0|0|2 > Warnings > With so many ties the test cannot reject",
        "FRIEDMAN > 1|1|1;2|2|2;3|3|3;1|1|2;1|2|2;1|1|3 > Warnings > With so many ties the test cannot reject",
        "RANKSUM > 0;0;0;0;0;0 0;0;0;0;1;2 _ exact-distance > Warnings > With so many ties the test cannot reject",
        "RANKSUM > 1;2;4 3;5;6 _ monte-carlo > Warnings > With so few data the exact test cannot reject",
        "SIGNRANK > 1;2;3;0;4;5 > Warnings > cannot reject at α = .05, however they fall; it can with 6 values other than 0",
        "FRIEDMAN > 4|7|6;6|8|9;3|6|7;5|7|8;4|9|8;5|6|9 > Warnings > no pair can reach α = .05 by the signed-rank test with Holm's adjustment; by Dunn's test or the Durbin–Conover test one can",
        "FRIEDMAN > 4|7|6;6|8|9;3|6|7;5|7|8;4|9|8;5|6|9 _ _ _ _ dunn 1 > In APA style > by Dunn's test against treatment 1 with Holm's adjustment, treatment 2 differed from treatment 1 (p = .021)",
        "RANKSUM > 1;2;3 4;5;6 _ monte-carlo > Random permutations > 00000",
        "RANKSUM > 1;2;3 4;5;6 > Warnings > it can with 4 values in each sample",
        "QUANTILETEST > 1;2;3;4;5;6;7;8;9;10;11 0.75 5 > Warnings > one end of the exact interval would lie beyond the data; the widest interval is shown, whose level is 95.8%",
        "SIGNTEST > 3;3;3;3;3;3;3;3;3;4;4;4;4;5;4;4 3 > Finding > higher than 3 in 7 of 16 cases, lower in 0 and equal in 9",
        "SIGNRANK > 3;3;3;3;3;3;3;3;3;4;4;4;4;5;4;4 3 > Finding > the higher ones hold 100% of the rank sum",
        "RANKSUM > 1;1;1;1;1;1;1;1;1;1;1;1 1;1;1;1;1;1;1;2;2;2;2;2 > Finding > lower in 70.8% of all comparisons"
      })
  void aReportSays(String family, String given, String label, String expected) {
    assertThat(Labels.text(report(family, arguments(given)).get(label))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({"RANKSUM, 1;2;5;7;8 3;6;9;10;12", "SIGNRANK, 1;2;5;7;8 3;6;9;6;12"})
  void aReportEndsWithTheIntervalOfTheEffect(String family, String given) {
    Grid table = Calls.call(family + ".REPORT", arguments(given)).asGrid();
    Grid limits = Calls.call(family + ".EFFECTCI", arguments(given)).asGrid();

    assertThat(List.of(table.cell(table.rows() - 2, 1), table.cell(table.rows() - 1, 1)))
        .containsExactly(limits.cell(0, 0), limits.cell(0, 1));
  }

  @ParameterizedTest
  @CsvSource({"WILCOXON.P, SIGNRANK, 0.25", "MANNWHITNEY.P, RANKSUM, 0.1"})
  void aTestAnswersToTheNamePeopleLookFor(String name, String family, double p) {
    assertThat(Calls.number(name, arguments("1;2;3 5;7;9"))).isCloseTo(p, within(1e-12));
    assertThat(Catalogue.find(name).orElseThrow().help()).contains(family);
  }

  @Test
  void longNamesThatStartAlikeAreNotCutShort() {
    String question = "How satisfied were you with the help that you were given by the ";
    assertThat(
            text("RANKSUM.TEXT", range(question + "nurses;1;2"), range(question + "doctors;3;4")))
        .contains("nurses", "doctors");
  }

  @Test
  void justTheArrayFunctionsStartBySayingHowToSeeAllOfThem() {
    List<String> wrong =
        Catalogue.functions().stream()
            .filter(
                function -> {
                  Grid result = Examples.resultOf(function);
                  return function.help().startsWith(Family.ARRAY)
                      != (result.rows() * result.columns() > 1);
                })
            .map(SheetFunction::name)
            .toList();
    assertThat(wrong).isEmpty();
  }
}
