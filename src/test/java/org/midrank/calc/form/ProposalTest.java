package org.midrank.calc.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.midrank.calc.form.Forms.preview;
import static org.midrank.calc.form.Forms.summary;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProposalTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          one column # Weight / 3.1 / 4.2 / 5.5 # A2 # ONE_SAMPLE signrank: Weight # Weight 3 4.2
          durations # Wait / time:0.125 / time:0.0625 / time:0.25 # A2 # ONE_SAMPLE signrank: Wait # Wait 3 3:00:00
          no heading # 3.1 / 4.2 / 5.5 # A1:A3 # ONE_SAMPLE signrank: column A # column A 3 4.2
          without its heading # Weight / 3.1 / 4.2 / 5.5 # A2:A4 # ONE_SAMPLE signrank: Weight # Weight 3 4.2
          part of a column # Weight / 3.1 / 4.2 / 5.5 / 6 # A3:A5 # ONE_SAMPLE signrank: Weight # Weight 3 5.5
          beside ids # ID|Weight / 11|3.1 / 12|4.2 / 13|5.5 # A1:B4 # ONE_SAMPLE signrank: Weight # Weight 3 4.2
          ids alone # ID|Weight / 11|3.1 / 12|4.2 / 13|5.5 # A1:A4 # ONE_SAMPLE signrank: ID # ID 3 12
          a row # 3.1|4.2|5.5|2 # A1:D1 # ONE_SAMPLE signrank: A1:D1 # A1:D1 4 3.65
          far from the only table # Weight / 3.1 / 4.2 / 5.5 # H20 # ONE_SAMPLE signrank: Weight # Weight 3 4.2
          to the foot of the sheet # Weight / 3.1 / 4.2 / 5.5 # A2:A1048576 # ONE_SAMPLE signrank: Weight # Weight 3 4.2
          answers # Cured / yes / no / yes / yes # A1 # ONE_SAMPLE binomial: Cured # Cured 4 3
          zeros and ones # Cured / 1 / 0 / 1 / 1 # A1 # ONE_SAMPLE binomial: Cured # Cured 4 3
          occasions # Before|After / 3|4.5 / 5|7 / 2|1 # B3 # PAIRED signrank: Before / After # Before 3 3; After 3 4.5
          occasions, the last missing # Pre|Post / 3|4.5 / 5|7 / 2|1 / 6 # A1 # PAIRED signrank: Pre / Post # Pre 3 3; Post 3 4.5
          headings selected # Before|After / 3|4.5 / 5|7 / 2|1 # A1:B1 # PAIRED signrank: Before / After # Before 3 3; After 3 4.5
          whole columns # Before|After / 3|4.5 / 5|7 / 2|1 # A:D # PAIRED signrank: Before / After # Before 3 3; After 3 4.5
          whole sheet # Before|After / 3|4.5 / 5|7 / 2|1 # A1:XFD1048576 # PAIRED signrank: Before / After # Before 3 3; After 3 4.5
          unequal lengths # North|South / 3|4.5 / 5|7 / 2|1 / 6 # A1:B5 # INDEPENDENT ranksum: North / South # North 4 4; South 3 4.5
          labels # Diet|Gain / a|3 / a|5.5 / b|2 / b|7 # A1 # LABELLED ranksum: Gain / Diet # a 2 4.25; b 2 4.5
          code numbers # Gain|Group / 3|1 / 5.5|1 / 2|2 / 7|2 # A1 # LABELLED ranksum: Gain / Group # Group 1 2 4.25; Group 2 2 4.5
          the column at the cursor # Diet|Fat|Gain / a|30|3 / a|41|5.5 / b|25|2 / b|38|7 # C3 # LABELLED ranksum: Gain / Diet # a 2 4.25; b 2 4.5
          the arm before the site # Site|Arm|Gain / N|a|3 / S|a|5.5 / N|b|2 / S|b|7 # A1 # LABELLED ranksum: Gain / Arm # a 2 4.25; b 2 4.5
          age is no outcome # Diet|Age|Gain / a|30|3 / a|41|5.5 / b|25|2 / b|38|7 # A1 # LABELLED ranksum: Gain / Diet # a 2 4.25; b 2 4.5
          three labels # Diet|Gain / a|3 / a|5 / b|2 / b|7 / c|4 / c|9 # A1 # LABELLED kruskal: Gain / Diet # a 2 4; b 2 4.5; c 2 6.5
          three occasions # Week 1|Week 2|Week 3 / 3|4.5|1 / 5|7|8 / 2|1|9 # A1 # REPEATED friedman: Week 1, Week 2, Week 3 # Week 1 3 3; Week 2 3 4.5; Week 3 3 8
          three lengths # P|Q|R / 3|4.5|1 / 5|7|8 / 2|1 # A1:C4 # SEVERAL kruskal: P, Q, R # P 3 3; Q 3 4.5; R 2 4.5
          a row for each visit # Subject|Time|Score / S1|Post|5 / S1|Pre|3 / S2|Pre|4 / S2|Post|8 / S3|Pre|1 / S3|Post|6 # A1 # LONG signrank: Score / Time / Subject # Pre 3 3; Post 3 6
          numbered visits # Subject|Time|Score / 1|1|5 / 1|2|3 / 1|3|9 / 2|1|4 / 2|2|8 / 2|3|7 / 3|1|1 / 3|2|6 / 3|3|8 # A1 # LONG friedman: Score / Time / Subject # Time 1 3 4; Time 2 3 6; Time 3 3 8
          a visit missed # Patient|Visit|Pain / 1|Before|5 / 2|Before|7 / 3|Before|6 / 4|Before|9 / 1|After|2 / 2|After|4 / 3|After|3 # C2 # LONG signrank: Pain / Visit / Patient # Before 3 6; After 3 3
          age beside occasions # Participant|Age|Anxiety before|Anxiety after / 1|34|12|9 / 2|51|15|11 / 3|28|9|10 # A1 # PAIRED signrank: Anxiety before / Anxiety after # Anxiety before 3 12; Anxiety after 3 10
          two measures, twice # A pre|B pre|A post|B post / 1|5|2|7 / 3|6|5|9 / 2|8|7|4 # A1 # PAIRED signrank: A pre, B pre / A post, B post # A pre 3 2; A post 3 5; B pre 3 6; B post 3 7
          ratings # Gender|Answer / F|Agree / M|Neutral / F|Strongly agree / M|Disagree / F|Agree / M|Neutral # A1 # LABELLED ranksum: Answer / Gender # F 3 4; M 3 3
          ratings twice # Before|After / Poor|Good / Fair|Good / Poor|Excellent / Good|Very good / Poor|Fair # A1 # PAIRED signrank: Before / After #
          doses that sound like ratings # Level|Yield / Low|3 / Low|4 / Medium|6 / Medium|5 / High|9 / High|8 # A1 # LABELLED kruskal: Yield / Level # Low 2 3.5; Medium 2 5.5; High 2 8.5
          chosen outcomes # Arm|Q1|Q2|Q3 / a|1|5|2 / a|3|4|2 / b|4|2|5 / b|5|1|3 # A1:C5 # LABELLED ranksum: Q1, Q2 / Arm # Q1: a 2 2; Q1: b 2 4.5; Q2: a 2 4.5; Q2: b 2 1.5
          frequencies # Arm|Score|Count / a|1|5 / a|2|3 / a|3|1 / b|1|1 / b|2|2 / b|3|6 # A1 # LABELLED ranksum: Score / Arm / Count # a 9 1; b 9 3
          frequencies of one sample # Stars|Frequency / 1|2 / 2|3 / 3|8 / 4|4 / 5|1 # A1 # ONE_SAMPLE signrank: Stars / Frequency # Stars 18 3
          counts of insects # Spray|Count / a|10 / a|7 / a|20 / b|3 / b|5 / b|12 # A1 # LABELLED ranksum: Count / Spray # a 3 10; b 3 5
          a cross table # Answer|Men|Women|Total / Disagree|5|1|6 / Neutral|3|2|5 / Agree|1|6|7 # A1 # CROSS ranksum: Answer / Men, Women # Men 9 2; Women 9 4
          a cross table with no answer # |Men|Women / Agree|1|6 / Neutral|3|2 / Disagree|5|1 / Don't know|2|4 # B2 # CROSS ranksum: column A / Men, Women # Men 9 2; Women 9 4
          on admission, at discharge # Area on admission|Area at discharge / 3|4.5 / 5|7 / 2|1 # A1 # PAIRED signrank: Area on admission / Area at discharge #
          terms of pupils # Pupil|Autumn|Spring / Al|3|4.5 / Bo|5|7 / Cy|2|1 # A1 # PAIRED signrank: Autumn / Spring # Autumn 3 3; Spring 3 4.5
          a mean is no occasion # Day 1|Day 2|Day 3|Mean / 3|5|1|3 / 5|7|9|7 / 2|1|9|4 # A1 # REPEATED friedman: Day 1, Day 2, Day 3 #
          running numbers are no outcome # Seat|Set|Passed / 41|a|yes / 42|b|no / 43|a|yes / 44|b|no / 45|a|no / 46|b|yes / 47|a|yes / 48|b|no / 49|a|yes / 50|b|no / 51|a|yes / 52|b|no # A1 # LABELLED fisher: Passed / Set # a 6 5; b 6 1
          a cross table by rows # Group|Disagree|Neutral|Agree / Men|5|3|1 / Women|1|2|6 # A1 # CROSS ranksum: The headings / Men, Women # Men 9 2; Women 9 4
          two by two # Arm|Yes|No / Drug|8|2 / Sham|3|7 # A1 # CROSS fisher: The headings / Drug, Sham # Drug 10 8; Sham 10 3
          yes or no by group # Arm|Cured / a|yes / a|yes / a|no / b|no / b|no / b|yes # A1 # LABELLED fisher: Cured / Arm # a 3 2; b 3 1
          TRUE or FALSE by group # Arm|Cured / a|TRUE / a|TRUE / a|FALSE / b|FALSE / b|FALSE / b|TRUE # A1 # LABELLED fisher: Cured / Arm # a 3 2; b 3 1
          dates as occasions # ID|Day|Pain / 1|date:45007|2 / 2|date:45007|4 / 3|date:45007|3 / 1|date:45000|5 / 2|date:45000|7 / 3|date:45000|9 # A1 # LONG signrank: Pain / Day / ID # 2023-03-15 3 7; 2023-03-22 3 3
          yes or no, twice # Before|After / no|yes / no|yes / yes|yes / no|no # A1 # PAIRED mcnemar: Before / After # Before 4 1; After 4 3
          """)
  void proposes(String name, String rows, String selection, String proposed, String samples) {
    Form form = TextBook.form(rows, selection);

    assertThat(form.answers()).isEmpty();
    assertThat(summary(form)).isEqualTo(proposed);
    assertThat(form.run()).noneMatch(result -> result.outcome().failed());
    if (samples != null) {
      assertThat(preview(form)).isEqualTo(samples);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          no clue # North|South / 3|4.5 / 5|7 / 2|1 # A1 # PAIRED INDEPENDENT RELATED
          two rows # 3.1|4.2|5.5|2|7|8 / 1|4.5|5|3|2|9 # A1:F2 # PAIRED INDEPENDENT RELATED
          names are no clue # Name|Height|Weight / Al|180|75 / Bo|165|61 / Cy|172|80 # A1 # PAIRED INDEPENDENT RELATED
          nor are row numbers # No.|North|South / 1|3|4 / 2|5|7 / 3|2|1 # A1 # PAIRED INDEPENDENT RELATED
          nor is one occasion # Men after|Women after / 3|4.5 / 5|7 / 2|1 # A1 # PAIRED INDEPENDENT RELATED
          separate ranges # P|Q|R / 3|4.5|1 / 5|7|8 / 2|1|9 # A1:A4;C1:C4 # PAIRED INDEPENDENT RELATED
          scores that look like codes # Control|Treatment / 3|1 / 5|1 / 2|2 / 7|2 # A1 # PAIRED INDEPENDENT RELATED
          three columns # P|Q|R / 3|4.5|1 / 5|7|8 / 2|1|9 # A1 # REPEATED SEVERAL ONE_SAMPLE
          seasons of no one # Autumn|Spring / 3|4.5 / 5|7 / 2|1 # A1 # PAIRED INDEPENDENT RELATED
          groups and occasions # Arm|Pre|Post / a|3|5 / a|4|7 / b|2|1 / b|6|6.5 # A1 # PAIRED LABELLED
          a visit entered twice # Patient|Visit|Pain / 1|Pre|5 / 2|Pre|7 / 3|Pre|6 / 1|Post|2 / 2|Post|4 / 3|Post|3 / 3|Post|1 # A1 # LONG LABELLED
          numbers that may be codes # Yield|Plot / 3.5|1 / 4.1|1 / 2.2|1 / 5.3|2 / 6.4|2 / 7.7|2 # A1 # PAIRED INDEPENDENT RELATED LABELLED
          counts that may be a measure # Site|Spray|Count / N|old|9 / N|new|4 / S|old|7 / S|new|3 # A1 # LABELLED LABELLED
          ids that may start afresh # ID|Drug|Sleep / 1|a|3 / 2|a|5 / 3|a|4 / 1|b|6 / 2|b|7 / 3|b|9 # A1 # LONG LABELLED
          counts under numbers # Group|1|2|3|4 / Men|5|3|1|0 / Women|1|2|6|4 # A1 # REPEATED SEVERAL ONE_SAMPLE INDEPENDENT CROSS
          numbers that may be counts # Score|Low|Placebo / 1|5|15 / 2|3|11 / 3|14|5 / 4|14|7 / 5|10|1 # A1 # PAIRED INDEPENDENT RELATED CROSS
          """)
  void asks(String name, String rows, String selection, String arrangements) {
    Form asking = TextBook.form(rows, selection);
    assertThatThrownBy(asking::run).hasMessage(Form.QUESTION);

    List<String> chosen = new ArrayList<>();
    for (int answer = 0; answer < asking.answers().size(); answer++) {
      Form form = TextBook.form(rows, selection);
      form.answer(answer);
      assertThat(form.answers()).isEmpty();
      chosen.add(Forms.entry(form, FormField.LAYOUT).orElseThrow().text());
    }
    assertThat(String.join(" ", chosen)).isEqualTo(arrangements);
  }

  @Test
  void rowsCanBeGroups() {
    Form form = TextBook.form("Spray|R1|R2|R3|Mean / a|3|5|10|6 / b|2|7|3|4 / c|9|8|13|10", "B2");
    form.answer(form.answers().size() - 1);

    assertThat(summary(form)).isEqualTo("SEVERAL kruskal: a, b, c");
    assertThat(preview(form)).isEqualTo("a 3 5; b 3 3; c 3 9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A1:B2;A4:B5;A7:B7", "B2"})
  void ofAFilteredTableTheVisibleRowsAreTaken(String selection) {
    Form form =
        new TextBook("Diet|Gain / a|1 / a|20 / a|3 / b|4 / b|50 / b|6 / b|70", false)
            .hiding(3, 6, 8)
            .form(selection);
    assertThat(summary(form)).isEqualTo("LABELLED ranksum: Gain / Diet");
    assertThat(preview(form)).isEqualTo("a 2 2; b 2 5");

    Forms.set(form, FormField.ROWS, "all");
    assertThat(preview(form)).isEqualTo("a 3 3; b 4 28");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A1", "A:C", "B2:D9", "1:1", ""})
  void anEmptySheetAsksForARange(String selection) {
    FormProblem problem = TextBook.form("", selection).problem().orElseThrow();

    assertThat(problem.isFault()).isFalse();
    assertThat(problem.sentence()).startsWith("Type a range under \"Values\"");
  }

  @Test
  void saysWhatItAssumedUntilTheUserChooses() {
    Form form = TextBook.form("North|South / 3|4.5 / 5|7 / 2|1 / 6", "A1");
    assertThat(form.advice()).contains("subjects of its own");

    Forms.choose(form, Arrangement.PAIRED);
    assertThat(form.advice()).isEmpty();
    assertThat(preview(form)).isEqualTo("North 3 3; South 3 4.5");
  }

  @Test
  void theColumnThatIsFilteredByNamesNoGroups() {
    Form form =
        new TextBook("Site|Diet|Gain / N|a|1 / S|a|2 / N|a|3 / N|b|4 / S|b|5 / N|b|6", false)
            .hiding(3, 6)
            .form("A1");

    assertThat(summary(form)).isEqualTo("LABELLED ranksum: Gain / Diet");
  }

  @Test
  void aLayoutThatWasProposedComesWithItsColumns() {
    Form form =
        TextBook.form("Arm|Size|Pre|Post / a|1.5|3|5 / a|2|4|7 / b|7|2|1 / b|4|6|6.5", "A1");
    Forms.choose(form, Arrangement.ONE_SAMPLE);
    Forms.choose(form, Arrangement.PAIRED);

    assertThat(summary(form)).isEqualTo("PAIRED signrank: Pre / Post");
  }

  @Test
  void theFirstPickIsTakenLikeASelection() {
    Form form = TextBook.form("Before|After / 3|4.5 / 5|7 / 2|1", "H1:H9");

    form.pick(FormField.VALUES, "$Data.$A$1:$B$4");
    assertThat(summary(form)).isEqualTo("PAIRED signrank: Before / After");
    Forms.typeRanges(form);
    form.pick(FormField.SECOND_COLUMN, "$Data.$B$1:$B$4");
    assertThat(summary(form)).isEqualTo("PAIRED signrank: A2:A4 / B1:B4");
  }
}
