package org.midrank.calc.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.midrank.calc.form.FormField.ALTERNATIVE;
import static org.midrank.calc.form.FormField.BY;
import static org.midrank.calc.form.FormField.CONFIDENCE;
import static org.midrank.calc.form.FormField.CONTROL;
import static org.midrank.calc.form.FormField.FIRST_GROUP;
import static org.midrank.calc.form.FormField.MISSING;
import static org.midrank.calc.form.FormField.NULL_PROPORTION;
import static org.midrank.calc.form.FormField.NULL_VALUE;
import static org.midrank.calc.form.FormField.ORDER;
import static org.midrank.calc.form.FormField.SCALE;
import static org.midrank.calc.form.FormField.SECOND_GROUP;
import static org.midrank.calc.form.FormField.SUCCESS;
import static org.midrank.calc.form.FormField.SUCCESSES;
import static org.midrank.calc.form.FormField.TEST;
import static org.midrank.calc.form.FormField.TRIALS;
import static org.midrank.calc.form.FormField.WHERE;
import static org.midrank.calc.form.Forms.choose;
import static org.midrank.calc.form.Forms.offered;
import static org.midrank.calc.form.Forms.option;
import static org.midrank.calc.form.Forms.outcome;
import static org.midrank.calc.form.Forms.preview;
import static org.midrank.calc.form.Forms.set;
import static org.midrank.calc.form.Forms.summary;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.analysis.Field;
import org.midrank.analysis.TestSpec;
import org.midrank.functions.report.Report;

/** The expected p-values are R's, or are counted: three values wholly above three is 1 in 20. */
class FormTest {
  /** Hollander and Wolfe's depression scores, as on R's help page for wilcox.test. */
  static final String SCORES =
      "Before|After / 1.83|0.878 / 0.5|0.647 / 1.62|0.598 / 2.48|2.05 / 1.68|1.06 / 1.88|1.29"
          + " / 1.55|1.06 / 3.06|3.14 / 1.3|1.29";

  static final String DIETS = "Diet|Gain / a|1 / A|2 / a|3 / b|4 / b|5 / b|6 / c|7 / c|8 / c|9";
  static final String VISITS =
      "Subject|Time|Score / 1|1|1 / 1|2|3 / 1|3|9 / 2|1|4 / 2|2|8 / 2|3|15 / 3|1|2 / 3|2|5 / 3|3|8";
  static final String SITES =
      "Arm|Site|Score / a|N|1 / a|N|2 / a|N|3 / b|N|4 / b|N|5 / b|N|6 / a|S|7 / a|S|99 / a|S|8"
          + " / b|S|2 / b|S|3";

  static void assertP(Form form, double... expected) {
    assertThat(Forms.ps(form).stream().mapToDouble(p -> p).toArray())
        .containsExactly(expected, within(1e-12));
  }

  @Test
  void theAlternativeMeansWhatItSays() {
    Form form = TextBook.form(SCORES, "A1");
    assertP(form, 0.0390625);

    set(form, ALTERNATIVE, "Before tends to be larger than After");
    assertP(form, 0.01953125);
    set(form, TEST, "sign");
    assertP(form, 0.08984375);
  }

  @Test
  void theSimpleCaseShowsNothingElse() {
    assertThat(TextBook.form(SCORES, "A1").entries())
        .filteredOn(entry -> !entry.field().section().isFolded())
        .map(entry -> entry.label().replace("~", ""))
        .containsExactly(
            "Table",
            "Layout",
            "First column",
            "Second column",
            "Test",
            "Alternative",
            "Confidence");
  }

  @Test
  void oneSampleTakesANullValueAndAConfidence() {
    Form form = TextBook.form(SCORES, "A:A");
    set(form, NULL_VALUE, "1,25");
    set(form, CONFIDENCE, "97,5");

    assertP(form, 0.07421875);
    assertThat(outcome(form).number(Report.Role.UPPER)).isCloseTo(2.47, within(1e-12));
    set(form, TEST, "mean");
    set(form, ALTERNATIVE, "The mean of Before is below 1,25");
    assertP(form, 0.96889901908788);
  }

  @Test
  void groupsAreChosenFromTheLabels() {
    Form form = TextBook.form(DIETS, "A1");
    // Of the 1,680 ways to deal the ranks, 6 keep the groups wholly apart.
    assertP(form, 6 / 1680.0);
    set(form, TEST, "ranksum");
    assertP(form, 0.1, 0.1, 0.1);

    set(form, FIRST_GROUP, "b");
    assertThat(offered(form, SECOND_GROUP)).containsExactly("a", "c");
    set(form, ALTERNATIVE, "b tends to be larger than a");
    assertP(form, 0.05);
  }

  @Test
  void eachGroupIsComparedWithAControl() {
    Form form = TextBook.form(DIETS, "A1");
    set(form, TEST, "ranksum");
    set(form, CONTROL, "b");
    set(form, ALTERNATIVE, "greater");

    assertP(form, 1, 0.05);
  }

  @Test
  void aTrendFollowsTheOrderThatIsGiven() {
    Form form = TextBook.form(DIETS, "A1");
    set(form, TEST, "jonckheere");
    set(form, ORDER, "c; b; a");
    set(form, ALTERNATIVE, "Values fall from c to a");

    assertP(form, 1 / 1680.0);
  }

  @Test
  void theFirstOccasionSetsTheDirection() {
    Form form = TextBook.form(VISITS, "A1");
    set(form, TEST, "signrank");
    set(form, FIRST_GROUP, "3");
    set(form, ALTERNATIVE, "Time 3 tends to be larger than Time 1");

    assertP(form, 1 / 8.0);
  }

  @Test
  void rowsAreSplitFilteredAndClearedOfCodes() {
    Form form = TextBook.form(SITES, "A1");
    set(form, MISSING, "99");
    set(form, BY, "Site");
    assertP(form, 0.1, 1 / 3.0);
    assertThat(offered(form, option(Field.ADJUST))).contains("Holm", "Bonferroni");

    set(form, BY, "(none)");
    set(form, WHERE, "Site=N; Score>1");
    assertThat(preview(form)).isEqualTo("a 2 2.5; b 3 5");
    assertP(form, 0.2);
  }

  @Test
  void answersOfNoKnownScaleNeedTheirOrder() {
    Form form =
        TextBook.form(
            "Shop|State / a|Worn / a|Broken / a|Broken / b|Mint / b|Usable / b|Mint", "A1");
    assertThat(form.problem().orElseThrow().field()).contains(SCALE);

    set(form, SCALE, "Broken; Worn; Usable; Mint");
    assertThat(preview(form)).isEqualTo("a 3 1; b 3 4");
    assertP(form, 0.1);
  }

  @Test
  void aWarningNamesTheFieldThatMendsIt() {
    Form form = TextBook.form(VISITS, "A1");
    choose(form, Arrangement.LABELLED);

    assertThat(summary(form)).isEqualTo("LABELLED kruskal: Score / Time");
    assertThat(String.join(" ", form.preview().warnings()))
        .contains("a row for each occasion")
        .doesNotContain("--");
  }

  @Test
  void columnsUnderOneHeadingStayApart() {
    Form form = TextBook.form("Score|Score / 1|7 / 2|8 / 3.5|9", "B1:B4");

    assertThat(preview(form)).isEqualTo("Score 3 8");
  }

  @Test
  void countsNeedNoCells() {
    Form form = TextBook.form("", "A1");
    choose(form, Arrangement.TYPED);
    set(form, SUCCESSES, "682");
    set(form, TRIALS, "925");
    set(form, NULL_PROPORTION, "75%");
    set(form, ALTERNATIVE, "less");

    assertP(form, 0.196009267053883);
    set(form, SUCCESSES, "1,000");
    assertThatThrownBy(form::run).isInstanceOf(FormProblem.class).hasMessageContaining("925");
  }

  @Test
  void yesIsTakenForTheSuccess() {
    Form form = TextBook.form("Cured / no / Yes / yes / NA / yes", "A1");
    set(form, ALTERNATIVE, "greater");

    assertThat(offered(form, SUCCESS)).containsExactly("no", "Yes");
    assertP(form, 5 / 16.0);
  }

  @Test
  void anOptionOfAnotherTestFallsBackOnTheDefault() {
    Form form = TextBook.form(SCORES, "A1");
    set(form, TEST, "sign");
    set(form, option(Field.METHOD), "exact-minlike");
    set(form, TEST, "signrank");

    assertP(form, 0.0390625);
  }

  @Test
  void everyTestAndEveryFlagHasItsPlace() {
    assertThat(Arrays.stream(Arrangement.values()).flatMap(one -> one.tests().stream()))
        .contains(TestSpec.values());
    assertThat(Field.values())
        .filteredOn(part -> FormField.all().stream().noneMatch(field -> field.fills(part)))
        .containsOnly(Field.NAME, Field.SHEET);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Weight / 3 / 12 kg / 5 / 6 @ Values @ Cell A3, "12 kg", is not a number
          Weight / 3 / #DIV/0! / 5 / 6 @ Values @ Cell A3 is an error
          Before|After / 3|4 / 5|<0.5 / 2|1 / 7|9 @ Second column @ Cell B3, "<0.5", is not a number
          Weight / 3 / date:45000 / 5 / 6 @ Values @ Cell A3 is a date
          Diet|Gain / a|1 / a|2 / |8 / b|4 / b|5 / a|7 @ Group @ Cell A4 is empty, so the value in B4 has no group
          """)
  void badDataAreNamedAtOnce(String rows, String field, String sentence) {
    Form form = TextBook.form(rows, "A1");

    FormProblem problem = form.problem().orElseThrow();
    assertThat(problem.sentence()).startsWith(sentence);
    assertThat(problem.field().orElseThrow().name()).contains(field);
    assertThatThrownBy(form::run).isSameAs(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Second column @ A2:A10 @ is named twice
          Second column @ B1:B5 @ differ in length
          Second column @ K2:K10 @ K2:K10
          First column @ the left one @ No column is headed
          Confidence @ 0.05 @ "Confidence"
          Confidence @ 100 @ "Confidence"
          Confidence @ high @ must be a number
          """)
  void badEntriesAreLaidAtTheirField(String label, String typed, String sentence) {
    Form form = TextBook.form(SCORES, "A1");
    Forms.typeRanges(form);
    FormField field =
        FormField.all().stream()
            .filter(one -> one.name().contains(label))
            .findFirst()
            .orElseThrow();
    set(form, field, typed);

    FormProblem problem = catchThrowableOfType(FormProblem.class, form::run);
    assertThat(problem.sentence()).contains(sentence);
    assertThat(problem.field()).contains(field);
  }

  @Test
  void aTotalIsLeftOutAndSaidToBe() {
    Form form = TextBook.form("Name|Gain / Al|3 / Bo|4 / Cy|6 / Total|=SUM(B2:B4)~13", "A1:B5");

    assertThat(preview(form)).isEqualTo("Gain 3 4");
    assertThat(form.advice()).contains("Left out as", "5");
  }

  @Test
  void theLocaleSettlesWhatCouldBeAThousandsMark() {
    assertThat(new TypedNumbers(true).standard(NULL_VALUE, "1,234")).isEqualTo("1.234");
    assertThat(new TypedNumbers(true).standard(TRIALS, "1.234")).isEqualTo("1234");
    assertThat(new TypedNumbers(false).standard(CONFIDENCE, "0,975")).isEqualTo("0.975");
    assertThatThrownBy(() -> new TypedNumbers(true).standard(NULL_VALUE, "1.234"))
        .hasMessage("\"1.234\" could mean 1,234 or 1234; type one of these.");
  }
}
