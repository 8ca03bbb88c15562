package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.analysis.WrongCallException;

/** Command lines as Java's launcher on Windows has them, before and after it matches files. */
class LostLettersTest {
  @ParameterizedTest
  @CsvSource({
    "fill ????.xlsx --in-place, fill ????.xlsx --in-place",
    "fill ????.xlsx --in-place, fill 2023.xlsx 2024.xlsx --in-place",
    "fill ??/a.xlsx, fill ??/a.xlsx",
    "fill ?.xlsx --data Why?, fill a.xlsx --data Why?",
    "fill a.xlsx --out ???, fill a.xlsx --out old"
  })
  void refusesWhatMayNameOtherFiles(String typed, String arrived) {
    assertThatThrownBy(() -> check(typed, arrived)).hasMessageContaining("name the file's folder");
  }

  @ParameterizedTest
  @CsvSource({
    "fill *.xlsx --in-place, fill a.xlsx b.xlsx --in-place",
    "fill a.xlsx --data Why?, fill a.xlsx --data Why?",
    "eval LEN(\"?\"), eval LEN(\"?\")"
  })
  void takesOtherCalls(String typed, String arrived) {
    assertThatCode(() -> check(typed, arrived)).doesNotThrowAnyException();
  }

  private static void check(String typed, String arrived) throws WrongCallException {
    LostLetters.requireNone("midrank.jar " + typed, Main.parse(List.of(arrived.split(" "))));
  }
}
