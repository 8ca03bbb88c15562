package org.midrank.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '"',
      value = {
        "Strongly disagree|DISAGREE|Neither agree nor disagree|agree |Strongly Agree > 1 2 3 4 5",
        "Somewhat agree|Neutral|Don't know|Prefer not to say > 3.5 3 - -",
        "Neutral > 3",
        "Very dissatisfied|Satisfied|n/a > 1 4 -",
        "Never|Rarely|Sometimes|Often|Always > 1 2 3 4 5",
        "Very unlikely|Likely|None > 1 4 -",
        "Not important|Slightly important|Moderately important|Important|Very important > 1 2 3 4 5",
        "Poor|Fair|Good|Very good|Excellent > 1 2 3 4 5",
        "None|Mild|Moderate|Severe > 1 2 3 4",
        "None|Mild > 1 2",
        "Agree|Disagree|Agre > 4 2 ?",
        "4 - Agree|Disagree (2)|Neutral|99 - Don't know > 4 2 3 -",
        "6 - Agree|7 = Strongly agree|1. Strongly disagree > 6 7 1",
        "1 - Strongly agree|5 - Strongly disagree|Agree > 1 5 ?",
        "-2 Strongly disagree|+2 Strongly agree > -2 2",
        "0 - Not a bit|4 - Hugely > 0 4",
        "Stimme uberhaupt nicht zu|teils/teils|Stimme eher zu|Weiß nicht > 1 3 3.5 -",
        "Pas du tout d’accord|Ni d'accord, ni pas d'accord|Tout a fait d'accord > 1 3 5",
        "Très satisfaite|Très satisfait|Insatisfait(e) > 5 5 2",
        "Muy mala|Regular|Bueno|No sé > 1 3 4 -",
        "Nunca|Às vezes|Sempre > 1 3 5"
      })
  void theUsualScalesAreKnown(String texts, String codes) {
    List<String> answers = split(texts);
    Scale scale = Scale.known(answers).orElseThrow();

    assertThat(codes(scale, answers)).isEqualTo(codes);
    assertThat(codes(Scale.parse(scale.text()), answers)).isEqualTo(codes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "None",
        "Average|None|NA",
        "Male|Female",
        "Low|Placebo",
        "Week (1)|Week (2)",
        "3 days|4 kg",
        ""
      })
  void otherWordsAreNoScale(String texts) {
    assertThat(Scale.known(split(texts))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Poor|Fair|Average|Good", "Slightly agree|Somewhat agree", "Excellent"})
  void whereTheUsualScalesDisagreeTheUserIsAsked(String texts) {
    assertThatThrownBy(() -> Scale.known(split(texts))).hasMessageContaining("--scale");
  }

  /** Two columns are coded apart, so a code must not depend on the other answers. */
  @Test
  void everyWordKeepsItsCodeBesideAnyOtherOfItsScale() {
    List<String> recoded = new ArrayList<>();
    for (KnownScales.Listed listed : KnownScales.all()) {
      for (Scale.Answer one : listed.answers()) {
        for (Scale.Answer other : listed.answers()) {
          List<String> both = List.of(one.word(), other.word());
          if (one.code() < other.code()
              && both.stream().anyMatch(Scale::isRatingWord)
              && Scale.known(both).orElseThrow().code(one.word()).orElseThrow() != one.code()) {
            recoded.add(both.toString());
          }
        }
      }
    }
    assertThat(KnownScales.all()).hasSize(40);
    assertThat(recoded).isEmpty();
  }

  @Test
  void theAnswersAreThoseGivenAndTheUsualFive() {
    assertThat(Scale.known(split("undecided|Neutral|somewhat agree")).orElseThrow().answers())
        .extracting(Scale.Answer::word)
        .containsExactly(
            "Strongly disagree",
            "Disagree",
            "undecided",
            "Somewhat agree",
            "Agree",
            "Strongly agree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "Poor; Fair; Good; @ good|POOR|4 - Fair|None|Great @ 3 1 2 - ?",
        "None=0; Mild; Severe=9 @ None|Mild|Severe @ 0 1 9",
        "Hugely=7 @ Hugely @ 7",
        "1 = Never; 2; 3; Always @ Never|Always @ 1 4",
        "<=2 days; 3-5 days; >=6 days @ <=2 days|3-5 days|>=6 days @ 1 2 3"
      })
  void aScaleCanBeGiven(String scale, String texts, String codes) {
    assertThat(codes(Scale.parse(scale), split(texts))).isEqualTo(codes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Poor, Fair, Good", "a; b; A", "a=; b", "a=b; c", "1; 2"})
  void aScaleThatCannotBeReadIsRefused(String scale) {
    assertThatThrownBy(() -> Scale.parse(scale)).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "cold/warm/hot/, cold=1; warm=2; hot=3",
    "cold|warm, cold=1; warm=2",
    "Word|Code/hot|9/cold|0/|, cold=0; hot=9",
    "0|5|9/cold|warm|hot, cold=0; warm=5; hot=9",
    "cold; hot, cold=1; hot=2"
  })
  void aScaleCanStandInCells(String rows, String expected) {
    Grid cells =
        Grid.ofRows(
            Arrays.stream(rows.split("/", -1))
                .map(row -> split(row).stream().map(Cell::of).toList())
                .toList());
    assertThat(Scale.of(cells).text()).isEqualTo(expected);
  }

  private static List<String> split(String texts) {
    return List.of(texts.split("\\|", -1));
  }

  /** With - for a missing answer and ? for an unknown one. */
  private static String codes(Scale scale, List<String> texts) {
    return String.join(
        " ",
        texts.stream()
            .map(
                text ->
                    scale.code(text).isPresent()
                        ? Words.exact(scale.code(text).getAsDouble())
                        : scale.isMissing(text) ? "-" : "?")
            .toList());
  }
}
