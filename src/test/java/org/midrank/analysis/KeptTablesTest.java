package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.functions.report.Report.Role;

/** Tables as a ward, a field trial or a survey keeps them. */
class KeptTablesTest {
  private static final String VISITS =
      "Patient|Ward|Day|Y / p|A|1|5.1 / ||2|6.2 / q|B|1|4.4 / ||2|7.5 / r|A|1|3.3 / ||2|8.1 / s|B|1|2.9 / ||2|9.7";

  @Test
  void aLabelBesideAnIdStandsForItsWholeBlock() {
    assertThat(Asked.of(VISITS).outcome("describe --data Y --where Ward=A").number(Role.N))
        .isEqualTo(4);
    assertThat(Asked.of(VISITS).all("sign --data Y --group Day --subject Patient --by Ward"))
        .extracting(result -> result.outcome().number(Role.N))
        .containsExactly(2.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          A|B / Agree|17.5 / Disagree|3.2 / Strongly agree|12.1 / Neutral|9.9 @ kendall --data A --versus B @ 0.666666666667
          A|B / Agree|Always / Disagree|Never / Strongly agree|Often / Neutral|Rarely @ spearman --data A --versus B @ 0.8
          A|B / worn|Always / torn|Never / new|Often / patched|Rarely @ spearman --data A --versus B --scale torn; patched; worn; new @ 0.8
          Id|D|Y / a|3.6.2025|9.5 / a|15.4.2025|1.5 / a|12.5.2025|4.5 / b|3.6.2025|8.5 / b|15.4.2025|2.5 / b|12.5.2025|3.5 @ page --data Y --group D --subject Id @ 28
          Id|D|Y / a|High|9.5 / a|Low|1.5 / a|Medium|4.5 / b|High|8.5 / b|Low|2.5 / b|Medium|3.5 @ page --data Y --group D --subject Id @ 28
          Score|Men|Women / 1|2|0 / 2|1|1 / 3|0|2 @ ranksum --data Score --count Men; Women @ 6.5
          """)
  void givesTheStatistic(String rows, String line, double statistic) {
    assertThat(Asked.of(rows).outcome(line).number(Role.STATISTIC))
        .isCloseTo(statistic, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Id|M|Y / a|June|9.5 / a|April|1.5 / a|May|4.5 / b|June|8.5 / b|April|2.5 / b|May|3.5 @ page --data Y --group M --subject Id @ no sure order, and the trend takes them as June, April and May
          Id|T|Y / a|Pre|9.5 / a|Discharge|1.5 / a|3 months|4.5 / b|Pre|8.5 / b|Discharge|2.5 / b|3 months|3.5 @ page --data Y --group T --subject Id @ no sure order
          Id|T|Y / a|Pre 1|9.5 / a|Post 1|1.5 / a|Pre 2|4.5 / b|Pre 1|8.5 / b|Post 1|2.5 / b|Pre 2|3.5 @ page --data Y --group T --subject Id @ no sure order
          Grade|Boys|Girls / A|5|9 / B|12|14 / C|8|4 @ ranksum --data Boys --versus Girls @ set --data to "Grade"
          Id|Dose|Y / a|1|5.1 / b|1|6.2 / c|1|4.4 / a|2|7.5 / b|2|8.1 / c|2|4.9 @ jonckheere --data Y --group Dose @ use page and
          Patient|Arm|Y / p|A|5.1 / p|A|6.2 / q|B|4.4 / q|B|7.5 / r|A|3.3 / r|A|8.1 @ ranksum --data Y --group Arm @ "Patient" have several rows
          Id|X|Y / 1|4|5.1 / 1|6|6.2 / 2|3|4.4 / 2|8|7.5 / 3|1|3.3 / 3|2|8.1 @ spearman --data X --versus Y @ "Id" have several rows
          Id|Pre|Post / 1|4.5|5.1 / 2|3.5|4.4 / 3|1.5|3.3 @ ranksum --data Post --versus Pre @ use signrank
          Sex|Y / f|1.5 / m|2.7 / k.A.|3.1 / f|5.5 / m|7.3 / k.A.|4.2 @ kruskal --data Y --group Sex @ "k.A." was taken as a group
          Rate|Y / 40 kg|1.5 / 80 kg|2.7 / 120 kg|3.1 / 80 kg|5.5 @ describe --data Y --where Rate>=80 kg @ by the alphabet, so --where kept "80 kg".
          Day|Y / 2025-03-01|1.5 / 2025-03-02|2.7 / 03/04/2025|3.1 @ describe --data Y --where Day>=2025-03-01 @ "03/04/2025"
          Age|Y / 31|1.5 / 999|2.7 / 52|3.1 @ describe --data Y --where Age>=30 --missing 999 @ "Age" is "999" were left out
          G|Y / a|1.5 / |2.7 / b|3.1 / |5.5 / a|7.3 / |4.2 @ describe --data Y --where G=a @ "G" is empty in 3 rows
          Y / 41 / 98 / 37 / 99 / 52 @ describe --data Y --missing 98, 99 @ "98; 99"
          Fell / Y / N / Yes / N / Y @ binomial --data Fell --success Y @ "Yes" counted as a failure
          Fell|Rounds / yes|no / no|yes / no|yes / yes|yes @ fisher --data Fell --versus Rounds --success yes @ use mcnemar
          Before|After|Pupils / pass|pass|20 / pass|fail|3 / fail|pass|12 / fail|fail|5 @ mcnemar --data Before --versus After --success pass @ --count to "Pupils"
          Plot|0|1|2|Total / a|4|9|15|28 / b|12|16|7|35 / c|8|14|3|25 @ kruskal --data B2:D4 @ set --data to B1:D1,
          Plot|Poor|Fair|Good / a|4|9|15 / b|12|16|7 / c|8|14|3 @ kruskal --data B2:D2; B3:D3; B4:D4 @ set --data to B1:D1,
          """)
  void warns(String rows, String line, String warning) {
    Outcome outcome = Asked.of(rows).outcome(line);
    assertThat(outcome.reason()).isEmpty();
    assertThat(outcome.warnings()).anyMatch(sentence -> sentence.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Id|T|Y / a|Week 2|9.5 / a|Follow-up|1.5 / a|Baseline|4.5 / b|Week 2|8.5 / b|Follow-up|2.5 / b|Baseline|3.5 @ page --data Y --group T --subject Id
          P|Q / Agree|Never / Disagree|Often / Agree|Rarely @ describe --data P
          Id|Visit|Y / a|1|5.1 / b|1|6.2 / c|1|4.4 / a|2|7.5 / b|2|8.1 / c|2|4.9 @ describe --data Y --group Visit --levels 1
          Id|Drug|Placebo / 1|4.5|5.1 / 2|3.5|4.4 / 3|1.5|3.3 @ ranksum --data Drug --versus Placebo
          Gene|Y / +|1.5 / -|2.7 / +|3.1 / -|5.5 @ ranksum --data Y --group Gene
          Subject|Sex|Y / Art|f|1.5 / Art|m|2.7 / Art|f|2.9 / Law|f|3.1 / Law|m|5.5 / Law|m|5.9 / Music|m|4.2 / Music|m|6.4 @ ranksum --data Y --group Sex
          Day|Y / 1.3.2025|1.5 / 12.2.2025|2.7 / 9.4.2025|3.1 @ describe --data Y --where Day>=2025-03-01
          Fell|Y / yes|1.5 / |2.7 / |3.1 / |5.5 / yes|7.3 @ describe --data Y --where Fell=yes
          """)
  void doesNotWarn(String rows, String line) {
    assertThat(Asked.of(rows).one(line).analysis().orElseThrow().reading().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          A|B / Agree|Always / Disagree|Never / Strongly agree|Often @ sign --data A --versus B @ different scales
          G|Y|Z / a|1.5|3 / a|2.7|4 / b|3.1|8 / b|5.5|6 @ ranksum --data a --versus b @ a value in the column "G"
          Plot|R1|R2|R3 / a|4.1|9.2|5.3 / b|2.4|6.5|7.6 @ kruskal --data B2:D2 @ has only one value
          Plot|0|1|2|Total / a|4|9|15|28 / b|12|16|7|35 @ ranksum --data a --versus b @ --data B1:D1 with
          """)
  void refuses(String rows, String line, String advice) {
    assertThat(Asked.of(rows).outcome(line).reason()).contains(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Dose|R1|R2|R3 / Low|1|3|1.5 / High|5|3.5|4.5 @ ranksum --data A2:D2 --versus A3:D3 @ 6
          Dose|R1|R2|R3 / Low|1|3|1.5 / High|5|3.5|4.5 @ kruskal --data A2:D2; A3:D3 @ 6
          Dose|R1|R2|R3 / Low|1|3|1.5 / High|5|3.5|4.5 @ sign --data A2:D2 --versus A3:D3 @ 3
          Dose|R1|R2|R3 / Low|1|3|1.5 / High|5|3.5|4.5 @ sign --data A2:D3 --versus 2.5 @ 6
          Low / 1 / 3 / 1.5 / High / 5 / 3.5 / 4.5 @ ranksum --data A1:A4 --versus A5:A8 @ 6
          Low / 1 / 3 / 1.5 /  / High / 5 / 3.5 / 4.5 @ ranksum --data A1:A4 --versus A6:A9 @ 6
          Id|Q / 1|Agree / 2|3 / 3|1 / 4|2 @ sign --data Q --versus 2.5 @ 4
          Q / Agree / 3 / Disagree / 1 @ sign --data A2:A5 --versus 2.5 @ 4
          """)
  void aWordAtTheEdgeOfARangeOfNumbersIsItsName(String rows, String line, int n) {
    assertThat(Asked.of(rows).outcome(line).number(Role.N)).isEqualTo(n);
  }

  @Test
  void findsTheItemsOfASurveyExportAndNamesThemByTheirQuestions() {
    Asked export =
        Asked.of(
            "Q1_1|Q1_2 / How good is our shop? - Price|How good is our shop? - Staff / "
                + "{\"ImportId\":\"QID1_1\"}|{\"ImportId\":\"QID1_2\"} / 1|4 / 2|5 / 4|3");
    for (String name : List.of("Q1_2", "Staff")) {
      assertThat(export.one("describe --data " + name).analysis().orElseThrow().name())
          .isEqualTo("How good is our shop? - Staff");
    }
  }

  @Test
  void namesGroupsOfDatesByTheirDates() {
    Asked days =
        Asked.of(
            "Day|A|B / date:45000|1.5|3 / date:45000|2.7|4 / date:45001|3.1|8 / date:45001|5.5|6");
    for (String line :
        List.of("ranksum --data A --group Day", "sign --data A --versus B --group Day")) {
      assertThat(days.all(line).get(0).analysis().orElseThrow().name()).contains("2023-03-15");
    }
  }

  @ParameterizedTest
  @CsvSource({"two wards, true", "A, true", "A; Z, false"})
  void aPlansLevelsMayBeANoteUnlessTheyAreAList(String levels, boolean note) {
    Plan plan =
        Plan.read(Asked.of("Test|Data|Group|Levels / ranksum|Y|Ward|" + levels).sheet())
            .orElseThrow();
    Request request = ((Plan.Valid) plan.rows().get(0)).request();
    Outcome outcome =
        Planner.run(new DataSheets(Asked.of(VISITS)), request).findFirst().orElseThrow().outcome();
    assertThat(note ? String.join(" ", outcome.warnings()) : outcome.reason())
        .contains(note ? "passed over as a note" : "there is no \"Z\"");
  }

  @Test
  void aLiteralNeverLooksLikeAnEscapedCharacter() {
    assertThat(Term.of("a_x0041_").formula()).isEqualTo("\"a_\"&\"x0041_\"");
  }
}
