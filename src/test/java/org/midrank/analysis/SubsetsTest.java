package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.functions.layout.LabelOrder;
import org.midrank.functions.report.Report.Role;

class SubsetsTest {
  private static final Asked VISITS =
      Asked.of(
          """
          Day|Band|Grade|Mood|Y
          date:45351.5|<18|A*|Agree|1.5
          date:45352|<18|A|Disagree|2.7
          date:45352.75|18-65|A*|Neutral|3.1
          date:45353|18-65|AB|Strongly agree|5.5
          date:45354|>65|A|Agree|8.25
          """);

  /** Day 45352 is 1 March 2024. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Day=2024-03-01 @ 2
          Day<=2024-03-01 @ 3
          Day>2024-03-01 @ 2
          Day>=2024-03-01 12:00 @ 3
          Band=<18 @ 2
          Band != "<18" @ 3
          Grade=a* @ 2
          Grade>A* @ 1
          Mood>=Agree @ 3
          Y>2,7 @ 3
          Y=2.70 @ 1
          """)
  void keepsTheRowsThatMeetACondition(String condition, int rows) {
    Outcome outcome = VISITS.outcome("describe --data Y --where " + condition);
    assertThat(outcome.number(Role.N)).as(outcome.reason()).isEqualTo(rows);
  }

  @Test
  void everySubgroupIsComparedInTheSameDirection() {
    List<Result> results =
        Asked.of(
                "Site|Arm|Y / N|a|1.5 / N|a|2.25 / N|b|7 / N|b|9 / S|b|8 / S|b|6.5 / S|a|3.1 / S|a|0.5")
            .all("ranksum --data Y --group Arm --by Site");
    assertThat(results)
        .extracting(one -> one.outcome().subset())
        .containsExactly("Site = N", "Site = S");
    assertThat(results)
        .extracting(one -> one.outcome().number(Role.STATISTIC))
        .containsExactly(3.0, 3.0);
    assertThat(results.get(1).analysis().orElseThrow().settings())
        .containsEntry(Field.WHERE, List.of("Site = S"))
        .doesNotContainKey(Field.BY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Post; Pre @ Pre; Post
          Follow-up; After; Before @ Before; After; Follow-up
          Week 10; Baseline; Week 2 @ Baseline; Week 2; Week 10
          3 months; 6 weeks; 1 year @ 6 weeks; 3 months; 1 year
          Nachher; Vorher @ Vorher; Nachher
          Después; Antes @ Antes; Después
          T2; T10; T1 @ T1; T2; T10
          10; 9; 2024-01-01 @ 9; 10; 2024-01-01
          right; left @ right; left
          1 month post-op; Day 1; Pre-op; 2 weeks post-op @ Pre-op; Day 1; 2 weeks post-op; 1 month post-op
          1 day before; 3 days after; 7 days before @ 7 days before; 1 day before; 3 days after
          12 pm; 2 pm; 4 pm @ 12 pm; 2 pm; 4 pm
          28.05.; 04.06. @ 28.05.; 04.06.
          3.6.2025; 15.4.2025 @ 15.4.2025; 3.6.2025
          Post; Sham; Pre @ Post; Sham; Pre
          """)
  void occasionsGoByTimeWhereTheyTellOfIt(String appearing, String ordered) {
    assertThat(LabelOrder.ofOccasions(Arrays.stream(appearing.split("; ")).map(Cell::of).toList()))
        .extracting(Labels::text)
        .containsExactly(ordered.split("; "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "How satisfied were you with the service at the front desk on the day",
        "How satisfied were you with the service at the front desk on…",
        "How satisfied",
        "Pre-op weight"
      })
  void findsALongHeadingByItsBeginning(String name) {
    Asked book =
        Asked.of(
            "How satisfied were you with the service at the front desk on the day of your visit?|Pre–op weight / 4|1 / 2|7 / 5|3");
    assertThat(book.outcome("describe --data " + name).number(Role.N)).isEqualTo(3);
  }

  @Test
  void aLabelWrittenOnceForItsBlockFillsDownOnALiveSheetToo() {
    Analysis analysis =
        Asked.of("Id|Visit|Y / a|Pre|1.5 / |Post|2.25 / b|Pre|7 / |Post|9 / c|Pre|3 / |Post|3.5")
            .one("sign --data Y --group Visit --subject Id")
            .analysis()
            .orElseThrow();
    assertThat(analysis.run().number(Role.P)).isCloseTo(0.25, within(1e-12));
    assertThat(analysis.call().reportFormula()).contains("SAMPLE.FILL('Data'!$A$2:$A$7)");
  }

  @Test
  void rangesOfOneColumnHaveNamesOfTheirOwn() {
    assertThat(
            Asked.of("Yield / 1.5 / 2.25 / 7 / 9.5 / 13 / 18")
                .one("kruskal --data A2:A3; A4:A5; A6:A7")
                .analysis()
                .orElseThrow()
                .design()
                .names())
        .containsExactly("Yield in A2:A3", "Yield in A4:A5", "Yield in A6:A7");
  }
}
