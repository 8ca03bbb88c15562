package org.midrank.calc.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.analysis.TestSpec;
import org.midrank.functions.report.Report;

class ProposalTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          one column # Weight / 3.1 / 4.2 / 5.5 # A2 # ONE_SAMPLE # signrank # A1:A4
          no heading # 3.1 / 4.2 / 5.5 # A1:A3 # ONE_SAMPLE # signrank # A1:A3
          without its heading # Weight / 3.1 / 4.2 / 5.5 # A2:A4 # ONE_SAMPLE # signrank # A1:A4
          part of a column # Weight / 3.1 / 4.2 / 5.5 / 6 # A3:A5 # ONE_SAMPLE # signrank # A3:A5
          beside ids # ID|Weight / 11|3.1 / 12|4.2 / 13|5.5 # A1:B4 # ONE_SAMPLE # signrank # B1:B4
          ids alone # ID|Weight / 11|3.1 / 12|4.2 / 13|5.5 # A1:A4 # ONE_SAMPLE # signrank # A1:A4
          a row # 3.1|4.2|5.5|2 # A1:D1 # ONE_SAMPLE # signrank # A1:D1
          two rows # 3.1|4.2|5.5|2|7|8 / 1|4.5|5|3|2|9 # A1:F2 # ASK # # A1:F1 A2:F2
          far from the only table # Weight / 3.1 / 4.2 / 5.5 # H20 # ONE_SAMPLE # signrank # A1:A4
          answers # Cured / yes / no / yes / yes # A1 # ONE_SAMPLE # binomial # A1:A5
          zeros and ones # Cured / 1 / 0 / 1 / 1 # A1 # ONE_SAMPLE # binomial # A1:A5
          occasions # Before|After / 3|4.5 / 5|7 / 2|1 # B3 # PAIRED # signrank # A1:A4 B1:B4
          occasions, the last missing # Pre|Post / 3|4.5 / 5|7 / 2|1 / 6 # A1 # PAIRED # signrank # A1:A5 B1:B5
          subjects # Name|Left|Right / Al|3|4.5 / Bo|5|7 / Cy|2|1 # A1 # PAIRED # signrank # B1:B4 C1:C4
          headings selected # Before|After / 3|4.5 / 5|7 / 2|1 # A1:B1 # PAIRED # signrank # A1:A4 B1:B4
          whole columns # Before|After / 3|4.5 / 5|7 / 2|1 # A:D # PAIRED # signrank # A1:A4 B1:B4
          whole sheet # Before|After / 3|4.5 / 5|7 / 2|1 # A1:XFD1048576 # PAIRED # signrank # A1:A4 B1:B4
          to the foot of the sheet # Weight / 3.1 / 4.2 / 5.5 # A2:A1048576 # ONE_SAMPLE # signrank # A1:A4
          no clue # North|South / 3|4.5 / 5|7 / 2|1 # A1 # ASK # # A1:A4 B1:B4
          row numbers are no clue # No.|North|South / 1|3|4.5 / 2|5|7 / 3|2|1 # A1 # ASK # # B1:B4 C1:C4
          one occasion is no clue # Men after|Women after / 3|4.5 / 5|7 / 2|1 # A1 # ASK # # A1:A4 B1:B4
          separate ranges # P|Q|R / 3|4.5|1 / 5|7|8 / 2|1|9 # A1:A4;C1:C4 # ASK # # A1:A4 C1:C4
          unequal lengths # North|South / 3|4.5 / 5|7 / 2|1 / 6 # A1:B5 # INDEPENDENT # ranksum # A1:A5 B1:B5
          labels # Diet|Gain / a|3 / a|5.5 / b|2 / b|7 # A1 # LABELLED # ranksum # B1:B5 A1:A5
          code numbers # Gain|Group / 3|1 / 5.5|1 / 2|2 / 7|2 # A1 # LABELLED # ranksum # A1:A5 B1:B5
          scores that look like codes # Control|Treatment / 3|1 / 5|1 / 2|2 / 7|2 # A1 # ASK # # A1:A5 B1:B5
          the cursor's column # Diet|Age|Gain / a|30|3 / a|41|5.5 / b|25|2 / b|38|7 # C3 # LABELLED # ranksum # C1:C5 A1:A5
          three labels # Diet|Gain / a|3 / a|5.5 / b|2 / b|7 / c|4 / c|9 # A1 # LABELLED # kruskal # B1:B7 A1:A7
          three occasions # Week 1|Week 2|Week 3 / 3|4.5|1 / 5|7|8 / 2|1|9 # A1 # REPEATED # friedman # A1:A4; B1:B4; C1:C4
          three lengths # P|Q|R / 3|4.5|1 / 5|7|8 / 2|1 # A1:C4 # SEVERAL # kruskal # A1:A4; B1:B4; C1:C4
          """)
  void proposes(
      String name, String rows, String selection, String arrangement, String test, String ranges) {
    Form form = TextBook.form(rows, selection);
    assertThat(form.arrangement().map(Arrangement::name).orElse("ASK")).isEqualTo(arrangement);
    assertThat(
            form.entries().stream()
                .filter(entry -> entry.field().kind() == FormField.Kind.RANGE)
                .map(Entry::value)
                .collect(Collectors.joining(" ")))
        .isEqualTo(ranges);
    if (test == null) {
      assertThatThrownBy(form::run).hasMessageContaining("Is each row one subject");
    } else {
      assertThat(form.run().outcome().test()).isEqualTo(TestSpec.find(test));
    }
  }

  @Test
  void namesTheColumnsThatItPassesOver() {
    assertThat(TextBook.form("ID|Weight / 11|3.1 / 12|4.2 / 13|5.5", "A1").advice())
        .isEqualTo("Not used: \"ID\".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A1", "A:C", "B2:D9", "1:1", ""})
  void anEmptySheetAsksForARange(String selection) {
    Form form = TextBook.form("", selection);
    assertThat(form.dataProblem()).isEmpty();
    assertThat(form.advice()).startsWith("Type the range of the data");
    assertThatThrownBy(form::run).hasMessage(form.advice());
  }

  @Test
  void saysWhatItAssumedUntilTheUserChooses() {
    Form form = TextBook.form("North|South / 3|4.5 / 5|7 / 2|1 / 6", "A1");
    assertThat(form.advice()).contains("taken for separate groups");
    form.choose(Arrangement.PAIRED);
    assertThat(form.advice()).isEmpty();
    assertThat(form.run().outcome().number(Report.Role.N)).isEqualTo(3);
  }

  @Test
  void theFirstPickIsTakenLikeASelection() {
    Form form = TextBook.form("Before|After / 3|4.5 / 5|7 / 2|1", "H1:H9");
    form.pick(FormField.FIRST, "$Data.$A$1:$B$4");
    assertThat(form.arrangement()).contains(Arrangement.PAIRED);
    form.pick(FormField.SECOND, "$Data.$B$2:$B$4");
    assertThat(form.value(FormField.SECOND)).isEqualTo("B2:B4");
  }
}
