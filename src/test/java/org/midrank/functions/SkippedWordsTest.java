package org.midrank.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.functions.Calls.arguments;
import static org.midrank.functions.Calls.call;
import static org.midrank.functions.Calls.error;
import static org.midrank.functions.Calls.range;
import static org.midrank.functions.Calls.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Value;
import org.midrank.functions.report.Report;

class SkippedWordsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Rating;2;Strongly agree;4",
        "2|souvent|4",
        "Agree;Agree;3;4",
        "Q1;4 - Agree;2",
        "Rating;Strongly agree;3;4",
        "Rating|Strongly agree|3|4",
        "Pain;NA;Mild;3;4",
        "Survey;Q1;Never;3;4",
        "Q1|Q2;Agree|Agree;3|4",
        "Q1|Q2;Low|2;3|4"
      })
  void anAnswerOfARatingScaleIsNoMissingValue(String cells) {
    assertThat(error("SIGNTEST.P", range(cells))).isEqualTo(ErrorCode.VALUE);
    assertThat(text("SIGNTEST.TEXT", range(cells))).contains("SAMPLE.CODE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Doses;Low;3;4",
        "Doses|Low|3|4",
        "Age by answer;Agree;31;45",
        "Pain by stage;;Mild;3;4",
        "Pain by stage|;Mild|Severe;3|4"
      })
  void aHeadingBeneathATitleMayBeARatingWord(String cells) {
    assertThat(Calls.number("SIGNTEST.P", range(cells))).isEqualTo(0.5);
  }

  @Test
  void aColumnOfAnswersHasNoNumbersAndIsToldHowToGetThem() {
    assertThat(Calls.number("SAMPLE.N", range("Q1;Agree;Disagree"))).isZero();
    assertThat(text("SIGNTEST.TEXT", range("Q1;Agree;Disagree"))).contains("SAMPLE.CODE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Low;1;2;3;4;5;6;7",
        "Dose;(mg);1;2;3;NA;4;absent;5;-;None;6;7",
        "Agree|;Good|1;Bad|2;|3;|4;|5;|6;|7"
      })
  void headingsUnitsMarksAndColumnsOfWordsNeedNoCaution(String cells) {
    Report report = report("SIGNRANK", range(cells));
    assertThat(report.number(Report.Role.N)).isEqualTo(7);
    assertThat(report.cautions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "SIGNRANK > Rating;2;Hugely;4;hugely;Average > \"Hugely\" (2 cells) and \"Average\" (1 cell)",
        "SIGNRANK > Rating;Hugely;4;Hugely;5 > \"Hugely\" (2 cells)",
        "SIGNRANK > Doses;Low;4;5 > \"Low\" (1 cell)",
        "MEANTEST > 1;2;3;oops 2;oops;1;1 > \"oops\" (2 cells)",
        "RANKSUM > 1;2;oops 2;oops;1 > \"oops\" (2 cells)",
        "KRUSKAL > 1|2;oops|3;4|5 > \"oops\" (1 cell)",
        "SAMPLE > 1;a;b;c;d;e;f;g;2 > \"e\" (1 cell) and 2 other words"
      })
  void otherWordsAreNamedWithTheirCounts(String family, String given, String expected) {
    Report report = report(family, arguments(given));
    assertThat(report.cautions().get(0)).contains(expected);
    assertThat(report.warnings()).startsWith(report.cautions().get(0));
  }

  @Test
  void aGroupPassesOnWhatWasSkipped() {
    Value[] all = arguments("Score;7;oops;1;NA;2;absent;NA;8 Arm;b;a;a;a;a;a;a;b a");
    Value group = call("SAMPLE.GROUP", all);

    assertThat(Calls.report("SIGNTEST", group))
        .containsEntry("Cells or pairs skipped (blank or text)", Cell.of(4))
        .containsEntry("Values analysed", Cell.of("the measurement"));
    assertThat(report("SIGNTEST", group).cautions().get(0)).contains(": \"oops\" (1 cell);");
  }

  @Test
  void soDoDifferences() {
    Value differences = call("SAMPLE.DIFF", arguments("1;NA;3;4;NA 2;2;oops;1;7"));

    assertThat(differences.asGrid().cell(1, 0)).isEqualTo(Cell.empty());
    assertThat(Calls.report("SIGNTEST", differences))
        .containsEntry("Cells or pairs skipped (blank or text)", Cell.of(3));
    assertThat(report("SIGNTEST", differences).cautions().get(0)).contains("\"oops\" (1 cell)");
  }

  private static Report report(String family, Value... arguments) {
    return Catalogue.find(family + ".REPORT").orElseThrow().report(List.of(arguments));
  }
}
