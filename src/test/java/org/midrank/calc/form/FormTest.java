package org.midrank.calc.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.midrank.analysis.TestSpec;
import org.midrank.functions.report.Report;

/** The expected p-values are R's. */
class FormTest {
  /** Hollander and Wolfe's depression scores, as on R's help page for wilcox.test. */
  private static final String SCORES =
      "Before|After / 1.83|0.878 / 0.5|0.647 / 1.62|0.598 / 2.48|2.05 / 1.68|1.06 / 1.88|1.29"
          + " / 1.55|1.06 / 3.06|3.14 / 1.3|1.29";

  private static final String DIETS =
      "Diet|Gain / a|1 / A|2 / a|3 / b|4 / b|5 / b|6 / c|7 / c|8 / c|9";

  private static void assertP(Form form, double expected) {
    assertThat(form.run().outcome().number(Report.Role.P)).isCloseTo(expected, within(1e-12));
  }

  private static List<String> offered(Form form, FormField field) {
    return form.entries().stream()
        .filter(entry -> entry.field() == field)
        .flatMap(entry -> entry.items().stream().map(Item::text))
        .toList();
  }

  @Test
  void theAlternativeMeansWhatItSays() {
    Form form = TextBook.form(SCORES, "A1");
    assertP(form, 0.0390625);
    assertThat(offered(form, FormField.ALTERNATIVE).get(1))
        .isEqualTo("Before tends to be larger than After");
    form.set(FormField.ALTERNATIVE, "greater");
    assertP(form, 0.01953125);
    form.set(FormField.TEST, "sign");
    assertP(form, 0.08984375);
  }

  @Test
  void oneSampleTakesANullValueAndAConfidence() {
    Form form = TextBook.form(SCORES, "A:A");
    form.set(FormField.NULL_VALUE, "1,25");
    form.set(FormField.CONFIDENCE, "97,5");
    assertP(form, 0.07421875);
    assertThat(form.run().outcome().number(Report.Role.UPPER)).isCloseTo(2.47, within(1e-12));
    form.set(FormField.TEST, "mean");
    form.set(FormField.ALTERNATIVE, "less");
    assertThat(offered(form, FormField.ALTERNATIVE).get(2))
        .isEqualTo("The mean of Before is below 1,25");
    assertP(form, 0.96889901908788);
  }

  @Test
  void groupsAreChosenFromTheLabels() {
    Form form = TextBook.form(DIETS, "A1");
    // Of the 1,680 ways to deal the ranks, 6 keep the groups wholly apart.
    assertP(form, 6 / 1680.0);
    form.set(FormField.TEST, "ranksum");
    form.set(FormField.GROUP, "b");
    assertThat(offered(form, FormField.OTHER_GROUP)).containsExactly("a", "c");
    form.set(FormField.ALTERNATIVE, "greater");
    assertP(form, 0.05);
  }

  @Test
  void countsNeedNoCells() {
    Form form = TextBook.form("", "A1");
    form.choose(Arrangement.COUNTS);
    form.set(FormField.SUCCESSES, "682");
    form.set(FormField.TRIALS, "925");
    form.set(FormField.NULL_PROPORTION, "75%");
    form.set(FormField.ALTERNATIVE, "less");
    assertP(form, 0.196009267053883);
    form.set(FormField.SUCCESSES, "1,000");
    assertThatThrownBy(form::run).isInstanceOf(FormProblem.class).hasMessageContaining("925");
  }

  @Test
  void yesIsTakenForTheSuccess() {
    Form form = TextBook.form("Cured / no / Yes / yes / NA / yes", "A1");
    form.set(FormField.ALTERNATIVE, "greater");
    assertThat(offered(form, FormField.SUCCESS)).containsExactly("no", "Yes");
    assertP(form, 5 / 16.0);
  }

  @Test
  void anOptionOfAnotherTestFallsBackOnTheDefault() {
    Form form = TextBook.form(SCORES, "A1");
    form.set(FormField.TEST, "sign");
    form.set(FormField.METHOD, "exact-minlike");
    form.set(FormField.TEST, "signrank");
    assertP(form, 0.0390625);
  }

  @ParameterizedTest
  @EnumSource(Arrangement.class)
  void everyTestRunsAndNoTwoControlsShareAMnemonic(Arrangement arrangement) {
    for (TestSpec test : arrangement.tests()) {
      Form form = TextBook.form(arrangement == Arrangement.LABELLED ? DIETS : SCORES, "A1");
      form.choose(arrangement);
      form.set(FormField.SUCCESSES, "3");
      form.set(FormField.TRIALS, "8");
      form.set(FormField.TEST, test.word());
      assertThat(form.run().outcome().test()).contains(test);
      assertThat(
              Stream.of(
                      Arrays.stream(Arrangement.values()).map(Arrangement::label),
                      form.entries().stream().map(Entry::label),
                      Stream.of("~More options", "~Help"))
                  .flatMap(labels -> labels)
                  .map(label -> Character.toLowerCase(label.charAt(label.indexOf('~') + 1))))
          .doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Weight / 3 / 12 kg / 5 / 6 @ FIRST @ Cell A3, "12 kg", is not a number
          Weight / 3 / #DIV/0! / 5 / 6 @ FIRST @ Cell A3 is an error
          Before|After / 3|4 / 5|<0.5 / 2|1 / 7|9 @ SECOND @ Cell B3, "<0.5", is not a number
          Weight / 3 / date:45000 / 5 / 6 @ FIRST @ Cell A3 is a date
          Diet|Gain / a|1 / a|2 / |8 / b|4 / b|5 / a|7 @ SECOND @ Cell A4 is empty, so the value in B4 has no group
          """)
  void badDataAreNamedAtOnce(String rows, FormField field, String sentence) {
    Form form = TextBook.form(rows, "A1");
    FormProblem problem = form.dataProblem().orElseThrow();
    assertThat(problem.sentence()).startsWith(sentence);
    assertThat(problem.field()).contains(field);
    assertThatThrownBy(form::run).isSameAs(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          SECOND @ A1:A10 @ is named twice
          SECOND @ B1:B5 @ differ in length
          SECOND @ K1:K10 @ K1:K10 on sheet "Data" is empty
          SECOND @ B1:B10; A1:A10 @ takes one range
          FIRST @ first column @ is not a range
          CONFIDENCE @ 0.05 @ must be from 50 to below 100
          CONFIDENCE @ 100 @ must be from 50 to below 100
          CONFIDENCE @ high @ must be a number, not "high"
          """)
  void badEntriesAreLaidAtTheirField(FormField field, String typed, String sentence) {
    Form form = TextBook.form(SCORES, "A1");
    form.set(field, typed);
    FormProblem problem = catchThrowableOfType(FormProblem.class, form::run);
    assertThat(problem.sentence()).contains(sentence);
    assertThat(problem.field()).contains(field);
  }

  @Test
  void aTotalIsLeftOutAndSaidToBe() {
    Form form = TextBook.form("Name|Gain / Al|3 / Bo|4 / Cy|6 / Total|=SUM(B2:B4)~13", "A1:B5");
    assertThat(form.run().outcome().number(Report.Role.N)).isEqualTo(3);
    assertThat(form.advice()).contains("Left out as", "5");
  }

  @Test
  void theLocaleSettlesWhatCouldBeAThousandsMark() {
    assertThat(new TypedNumbers(true).read(FormField.NULL_VALUE, "1,234")).isEqualTo(1.234);
    assertThat(new TypedNumbers(true).read(FormField.TRIALS, "1.234")).isEqualTo(1234);
    assertThat(new TypedNumbers(false).read(FormField.CONFIDENCE, "0,975")).isEqualTo(0.975);
    assertThat(new TypedNumbers(false).read(FormField.CONFIDENCE, "99.9")).isEqualTo(0.999);
    assertThatThrownBy(() -> new TypedNumbers(true).read(FormField.NULL_VALUE, "1.234"))
        .hasMessage("\"1.234\" could mean 1,234 or 1234; type one of these.");
  }
}
