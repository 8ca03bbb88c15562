package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.functions.report.Report.Role;

class LayoutWarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Id|Visit|Y / a|1|5.1 / b|1|6.2 / c|1|4.4 / a|2|7.5 / b|2|8.1 / c|2|4.9 @ ranksum --data Y --group Visit @ use signrank and set --subject to "Id"
          Id|Visit|Y / a|1|5.1 / b|1|6.2 / c|1|4.4 / a|2|7.5 / b|2|8.1 / c|2|4.9 @ kruskal --data Y --group Visit @ use friedman and set --subject to "Id"
          Id|Visit|Y / a|1|5.1 / b|1|6.2 / c|1|4.4 / a|2|7.5 / b|2|8.1 / c|2|4.9 @ sign --data Y --group Visit --versus 3.5 @ same, set --subject to "Id"
          Score|Frequency / 1|12 / 2|7 / 3|30 / 4|9 @ signrank --data Score --versus 2.5 @ --count to "Frequency"
          Score|Men|Women / 1|12|3 / 2|7|8 / 3|30|4 / 4|9|22 @ ranksum --data Men --versus Women @ set --data to "Score"
          Answer|Men|Women / Poor|12|3 / Fair|7|8 / Good|30|4 / Excellent|9|22 @ signrank --data Men --versus Women @ set --data to "Answer"
          Arm|Score|n / a|1|4 / a|2|9 / a|3|2 / b|1|7 / b|2|1 / b|3|5 @ ranksum --data n --group Arm @ set --data to "Score"
          Arm|Disagree|Neutral|Agree / a|5|3|14 / b|15|11|2 @ ranksum --data B2:D2 --versus B3:D3 @ set --data to B1:D1
          Arm|1|2|3|4 / a|5|3|14|7 / b|15|11|2|6 @ ranksum --data B2:E2 --versus B3:E3 @ set --data to B1:E1
          Arm|Disagree|Neutral|Agree / a|5|3|14 / b|15|11|2 / c|4|7|1 @ kruskal --data Disagree; Neutral; Agree @ set --data to B1:D1
          Y|Z / 4|1 / broken|2 / 7|4 / broken|8 / NA|6 / 9|5 @ sign --data Y @ "broken" (2 cells)
          Y / 4 / 2 / 99 / 5 / 1 / 3 / -999 / 3 @ signrank --data Y --versus 3 @ -999 (1 cell) and 99 (1 cell)
          G|Y / Placebo|1.5 / Placebo|2.7 / Plcebo|3.1 / Drug|5.5 / Drug|7.3 @ kruskal --data Y --group G @ "Plcebo" occurs once, in A4
          G|Y / Ward A|1.5 / Ward A|2.7 / Ward C|3.1 / Ward B|5.5 / Ward B|7.3 @ kruskal --data Y --group G @ only one value for "Ward C"
          G|Y / a|1.5 / a|2.7 / b|3.1 / b|5.5 @ describe --data Y --where G<>c @ No cell of "G"
          Age|Y / 31|1.5 / 40 yrs|2.7 / 52|3.1 / 38|5.5 @ describe --data Y --where Age>=30 @ "40 yrs"
          G|Y / a|1.5 / a|2.7 / |9.9 / b|3.1 / b|5.5 @ describe --data Y --by G @ "G" is empty in 1 row
          """)
  void namesTheCauseAndTheRemedy(String rows, String line, String warning) {
    Outcome outcome = Asked.of(rows).all(line).get(0).outcome();
    assertThat(outcome.reason()).isEmpty();
    assertThat(outcome.warnings()).anyMatch(sentence -> sentence.contains(warning));
  }

  @Property(seed = "1", tries = 100)
  void anOrdinaryTableGetsNone(@ForAll long seed) {
    Random random = new Random(seed);
    String rows =
        IntStream.rangeClosed(1, random.nextInt(20, 60))
            .mapToObj(
                id ->
                    "%s|%s|%s|%s|%s|%s|%s"
                        .formatted(
                            id,
                            id % 2 == 0 ? "drug" : "control",
                            random.nextBoolean() ? "f" : "m",
                            random.nextInt(18, 100),
                            random.nextInt(1, 6),
                            random.nextInt(0, 30),
                            random.nextInt(20) == 0 ? "NA" : random.nextInt(900) / 10.0))
            .collect(Collectors.joining("\n", "Patient|Arm|Sex|Age|Rating|Visits|Weight\n", ""));
    for (String column : List.of("Age", "Rating", "Visits", "Weight")) {
      assertThat(
              Asked.of(rows)
                  .one("ranksum --group Arm --data " + column)
                  .analysis()
                  .orElseThrow()
                  .reading()
                  .warnings())
          .isEmpty();
    }
  }

  @Property(seed = "1", tries = 200)
  void unknownWordsAreSkippedAndNeverCutTheTable(@ForAll long seed) {
    Random random = new Random(seed);
    int[] scores =
        IntStream.concat(random.ints(30, 1, 6), IntStream.of(2, 3, 4, 2, 3, 3, 5)).toArray();
    String rows =
        IntStream.range(0, scores.length)
            .mapToObj(
                i ->
                    (i % 2 == 0 ? "new|" : "old|")
                        + (scores[i] == 1 ? "Not a bit" : scores[i] == 5 ? "Hugely" : scores[i]))
            .collect(Collectors.joining("\n", "Arm|Score\n", ""));
    Outcome outcome = Asked.of(rows).outcome("ranksum --data Score --group Arm");
    assertThat(outcome.number(Role.N))
        .as(rows)
        .isEqualTo((double) IntStream.of(scores).filter(score -> score % 4 != 1).count());
    assertThat(outcome.warnings()).as(rows).anyMatch(sentence -> sentence.contains("Hugely"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Arm|1|2|3|4 / a|5|3|14|7 / b|15|11|2|6 @ ranksum --data a --versus b @ --data B1:E1 with --count "a"
          Before|After @ sign --data After @ has no data below it
          Y / Agree / 6 / 2 / Disagree @ sign --data Y @ --scale
          Y|Z / worn|1 / shiny|2 / worn|4 @ sign --data Y @ --scale
          Day|Y / date:45000|1.5 / date:45001|2.5 @ sign --data Y --where Day>1.3.2023 @ 2024-03-01
          Id|V|Y / a|1|5.1 / b|1|6.2 / c|2|7.5 / d|2|8.1 @ sign --data Y --group V --subject Id @ no subject has a value for each
          A|B|C / 1|2|4 / 5|9|3 @ sign --data A; B; C --versus B; C @ paired in order
          """)
  void anErrorLeadsToTheRightAnalysis(String rows, String line, String advice) {
    assertThat(Asked.of(rows).outcome(line).reason()).contains(advice);
  }
}
