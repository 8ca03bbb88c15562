package org.midrank.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.functions.Calls.arguments;
import static org.midrank.functions.Calls.range;
import static org.midrank.functions.Calls.report;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Labels;

/** The reports and refusals of the tests of correlation, trend, unequal spread and 2 × 2 tables. */
class AssociationReportTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          SPEARMAN > Age;1;2;3;4;5;6 Pain;9;7;8;4;3;1 > Finding > show that Pain tends to be lower where Age is higher
          SPEARMAN > Age;1;2;3;4;5;6 Pain;9;7;8;4;3;1 greater > Finding > not enough to show that Pain tends to be higher
          SPEARMAN > A;1;2;NA;4;5 A;2;1;3;;5 > Pairs skipped (blank or text) > 2
          SPEARMAN > A;1;2;3 A;2;1;3 > Null hypothesis > A (1st) and of A (2nd)
          SPEARMAN > 1;2;3;4;5;6;7 7;6;5;4;3;1;2 _ t > In APA style > r = -.96, n = 7, t(5) = -8.14
          SPEARMAN > 1;NA NA;1 > Finding > no pair has both
          KENDALL > 1;2;3;4 2;1;4;3 > Warnings > it can with 5 pairs
          KENDALL > 1;2;3;4;5;6;7 0;0;0;0;0;0;1 > Warnings > With so many ties the test cannot reject
          BRUNNER > A;1;2;3;4;5;6;7 B;5;7;8;9;12;30 > Finding > A is lower in 92.9% of all comparisons
          BRUNNER > A;1;2;3;4;5;6;7 B;5;7;8;9;12;30 > In APA style > A (n = 7, Mdn = 4, quartiles 2.5 to 5.5) tends to be lower
          BRUNNER > 1;2;3;4;5 6;7;8;9 > Warnings > do not overlap
          BRUNNER > 1;2;3 2;5;6 > Warnings > it can with 4 values in each sample
          JONCKHEERE > 7;8;9;1;2;3;4;5;6 10;10;10;0;0;0;5;5;5 > Finding > rise in the order group 0, group 5, group 10
          JONCKHEERE > 7;8;9;1;2;3;4;5;6 10;10;10;0;0;0;5;5;5 > Warnings > None.
          JONCKHEERE > 1;2;3;4;5;6 agree;disagree;neutral;agree;disagree;neutral > Order > disagree; neutral; agree
          JONCKHEERE > 7;8;9;1;2;3;4;5;6 c;c;c;a;a;a;b;b;b > Warnings > as they first appear
          JONCKHEERE > 7;8;9;1;2;3;4;5;6 c;c;c;a;a;a;b;b;b > Order > c; a; b
          JONCKHEERE > 7;8;9;1;2;3;4;5;6 c;c;c;a;a;a;b;b;b _ _ C;unused;b;a; > Finding > fall in the order c, b, a
          JONCKHEERE > A|B|C;1|3|5;2|4|6 _ _ _ B|C|A > Medians > B: 3.5; C: 5.5; A: 1.5
          JONCKHEERE > 1;2;3;4 a;a;b;b _ _ b;c > Finding > levels lacks the group "a"
          JONCKHEERE > 1;2;3;4 a;a;b;b _ _ b;a;b > Finding > levels repeats the group "b"
          PAGETEST > A|B|C;1|2|3;1|3|2;1|2|2;3|4|5 > In APA style > rise in the order A, B, C, L = 54.5, N = 4
          PAGETEST > 1|2;1|3;4|2 > Warnings > it can with 6 subjects
          FISHERTEST > |yes|no;drug|8|1;none|3|10 > In APA style > "yes" is higher for "drug" (8 of 9, or 88.9%) than for "none" (3 of 13
          FISHERTEST > |0|1;0|1|8;1|10|3 _ _ _ Smokes|Ill > Finding > Ill "0" is lower for Smokes "0" than for Smokes "1"
          FISHERTEST > 3|0;0|2 > Warnings > cannot reject
          FISHERTEST > 4|0;6|11 > Warnings > rejects 1, yet the interval includes it
          FISHERTEST > 1|2|3;4|5|9;5|7|12 > Finding > without totals
          FISHERTEST > 1|;4|5 > Finding > row 1, column 2 of table is empty
          MCNEMAR > |yes|no;yes|8|1;no|12|10 _ _ _ Was|Now > Finding > "yes" in Was is lower than that of "yes" in Now (p = .003); it is 9 of 31
          MCNEMAR > 3|3;1|2 > Warnings > it can with 6 pairs whose answers differ
          MCNEMAR > |no|yes;yes|8|1;no|12|10 > Finding > same order on both
          """)
  void aReportSaysWhatAUserMustKnow(String family, String given, String label, String expected) {
    assertThat(Labels.text(report(family, arguments(given)).get(label))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "SPEARMAN, 1;2;3 4;4;4", "KENDALL, 1;NA 1;2", "BRUNNER, 2;2 2;2", "JONCKHEERE, 1|1;1|1",
    "PAGETEST, 1|1;2|2", "FISHERTEST, 0|0;0|0", "FISHERTEST, 0|3;0|4", "MCNEMAR, 3|0;0|2",
    "MCNEMAR, 0|0;0|0"
  })
  void dataThatDoNotVaryHaveAPOfOneAndAWarning(String family, String given) {
    Map<String, Cell> rows = report(family, arguments(given));
    assertThat(rows.get("p-value")).isEqualTo(Cell.of(1));
    assertThat(Labels.text(rows.get("Warnings"))).contains("nothing to test");
    assertThat(rows.values()).noneMatch(cell -> Labels.text(cell).matches(".*(NaN|undefined).*"));
    assertThat(rows.keySet()).containsExactlyElementsOf(report(family, range("1;12kg")).keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "BRUNNER.T, 1;2 3;4, NUM",
    "BRUNNER.P, 1;2 3;4 _ t, NUM",
    "BRUNNER.P, 1;NA 3;4, NUM",
    "SPEARMAN.P, 1;2;3 1;2, VALUE",
    "SPEARMAN.P, 1;2;3 1;3;2 _ normal, VALUE",
    "SPEARMAN.R, 1;2;3 4;4;4, NUM",
    "FISHERTEST.ODDS, 3|0;1|2, NUM",
    "FISHERTEST.P, 1|2|3;4|5|6, VALUE",
    "FISHERTEST.P, 0.25|0.75;0.5|0.5, NUM",
    "FISHERTEST.P, 1|2;3|1E10, NUM",
    "MCNEMAR.P, -1|2;3|4, NUM",
    "MCNEMAR.P, 1E10|2;3|4, NUM"
  })
  void badInputIsRefused(String function, String given, ErrorCode expected) {
    assertThat(Calls.error(function, arguments(given))).isEqualTo(expected);
  }
}
