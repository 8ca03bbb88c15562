package org.midrank.cells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingMarksTest {
  @Test
  void aControlCharacterAtTheEndOfALabelOrMarkIsNoPartOfIt() {
    assertThat(Labels.key(Cell.of("North\0"))).isEqualTo("north");
    assertThat(MissingMarks.isSure(NumberText.trim("NA\32"))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NA",
        " Not  recorded ",
        "-",
        "—",
        "?",
        "…",
        "Don’t know",
        "Weiß nicht",
        "NÃO SEI"
      })
  void aSureMarkIsMissingEverywhere(String text) {
    assertThat(MissingMarks.isSure(text)).isTrue();
    assertThat(MissingMarks.amongNumbers(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent", "Dead", "lost", "None", "NR", "*", "-/-"})
  void anOutcomeIsMissingOnlyAmongNumbers(String text) {
    assertThat(MissingMarks.isSure(text)).isFalse();
    assertThat(MissingMarks.amongNumbers(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "no", "x", "+", "-1", "Control"})
  void otherTextIsNoMark(String text) {
    assertThat(MissingMarks.amongNumbers(text)).isFalse();
  }
}
