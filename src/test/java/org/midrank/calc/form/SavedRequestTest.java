package org.midrank.calc.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.calc.form.FormField.ALTERNATIVE;
import static org.midrank.calc.form.FormField.BY;
import static org.midrank.calc.form.FormField.CONFIDENCE;
import static org.midrank.calc.form.FormField.SUCCESSES;
import static org.midrank.calc.form.FormField.TEST;
import static org.midrank.calc.form.FormField.TRIALS;
import static org.midrank.calc.form.FormTest.DIETS;
import static org.midrank.calc.form.FormTest.SCORES;
import static org.midrank.calc.form.FormTest.SITES;
import static org.midrank.calc.form.FormTest.VISITS;
import static org.midrank.calc.form.FormTest.assertP;
import static org.midrank.calc.form.Forms.choose;
import static org.midrank.calc.form.Forms.outcome;
import static org.midrank.calc.form.Forms.preview;
import static org.midrank.calc.form.Forms.set;
import static org.midrank.calc.form.Forms.summary;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.midrank.analysis.Field;
import org.midrank.analysis.TestSpec;

/** The dialog, opened again on a result sheet. */
class SavedRequestTest {
  @ParameterizedTest
  @EnumSource(Arrangement.class)
  void everyTestRunsAndOpensAgainAsItWas(Arrangement arrangement) {
    for (TestSpec test : arrangement.tests()) {
      TextBook book = new TextBook(table(arrangement, test), false);
      Form form = book.form("A1");
      choose(form, arrangement);
      form.set(SUCCESSES, List.of("3"));
      form.set(TRIALS, List.of("8"));
      form.set(ALTERNATIVE, List.of("less"));
      set(form, TEST, test.word());

      assertThat(outcome(form).test()).contains(test);
      Form again = Form.reopened(book, form.run().get(0).analysis().orElseThrow().settings());
      assertThat(summary(again)).isEqualTo(summary(form));
      assertThat(Forms.ps(again)).containsExactly(Forms.ps(form).get(0));
      assertThat(again.usesMoreOptions()).isFalse();
      assertThat(
              Stream.concat(form.entries().stream().map(Entry::label), Stream.of("~More", "~Help"))
                  .map(label -> Character.toLowerCase(label.charAt(label.indexOf('~') + 1))))
          .doesNotHaveDuplicates();
    }
  }

  private static String table(Arrangement arrangement, TestSpec test) {
    boolean outcomes = test.shape().countsOutcomes();
    return switch (arrangement) {
      case LABELLED -> outcomes ? "Arm|Cured / a|1 / a|1 / a|0 / b|0 / b|0 / b|1" : DIETS;
      case LONG ->
          outcomes
              ? "ID|Time|Cured / 1|Pre|0 / 2|Pre|0 / 3|Pre|1 / 1|Post|1 / 2|Post|1 / 3|Post|1"
              : VISITS;
      case CROSS ->
          outcomes
              ? "Cured|Drug|Sham / yes|8|3 / no|2|7"
              : "Answer|Men|Women / Disagree|5|1 / Neutral|3|2 / Agree|1|6";
      case SEVERAL, REPEATED -> "P|Q|R / 3|4.5|1 / 5|7|8 / 2|1|9";
      default -> outcomes ? "Before|After / 0|1 / 0|1 / 1|1 / 1|0" : SCORES;
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
  Group|Disagree|Neutral|Agree / Men|5|3|1 / Women|1|2|6 # A1
  Diet|Gain / a|1 / a|20 / a|3 / b|4 / b|50 / b|6 / b|7 # A2:B7
  Score|Score / 1|7 / 2|8 / 3.5|9 # B1:B4
  Arm|Cured / a|TRUE / a|TRUE / a|FALSE / b|FALSE / b|FALSE / b|TRUE # A1
  ID|Day|Pain / 1|date:45007|2 / 2|date:45007|4 / 3|date:45007|3 / 1|date:45000|5 / 2|date:45000|7 / 3|date:45000|9 # A1
  """)
  void unusualCellsOpenAgainAsTheyWere(String rows, String selection) {
    TextBook book = new TextBook(rows, false);
    Form form = book.form(selection);
    Form again = Form.reopened(book, form.run().get(0).analysis().orElseThrow().settings());

    assertThat(preview(again)).isEqualTo(preview(form)).isNotEmpty();
    assertThat(Forms.ps(again)).isEqualTo(Forms.ps(form));
  }

  @Test
  void oneSubgroupOpensAgainAlone() {
    TextBook book = new TextBook(SITES, false);
    Form form = book.form("A1");
    set(form, BY, "Site");
    assertThat(preview(form)).startsWith("Site = N: a 3 2; Site = N: b 3 5; Site = S: a");

    assertP(Form.reopened(book, form.run().get(0).analysis().orElseThrow().settings()), 0.1);
  }

  @Test
  void pairsWithinAGroupOpenWithThatGroupAlone() {
    Form form =
        Form.reopened(
            new TextBook("Arm|X|Y / a|1|2 / a|3|7 / a|2|5 / b|9|1 / b|8|2", false),
            Map.of(
                Field.TEST,
                List.of("sign"),
                Field.DATA,
                List.of("X"),
                Field.VERSUS,
                List.of("Y"),
                Field.GROUP,
                List.of("Arm"),
                Field.LEVELS,
                List.of("a")));

    assertP(form, 0.25);
  }

  @Test
  void aSheetOfTheBatchToolOpensWithItsFlags() {
    Form form =
        Form.reopened(
            new TextBook(SITES, false),
            Map.of(
                Field.TEST, List.of("wilcoxon"),
                Field.DATA, List.of("score"),
                Field.GROUP, List.of("Arm"),
                Field.LEVELS, List.of("b; a"),
                Field.WHERE, List.of("Site=N"),
                Field.CONFIDENCE, List.of("0.9"),
                Field.ALTERNATIVE, List.of("greater")));

    assertThat(summary(form)).isEqualTo("LABELLED ranksum: Score / Arm");
    assertThat(Forms.entry(form, CONFIDENCE).orElseThrow().text()).isEqualTo("90");
    assertThat(form.usesMoreOptions()).isTrue();
    assertP(form, 0.05);
  }
}
