package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.analysis.Field;
import org.midrank.analysis.WrongCallException;
import org.midrank.batch.Settings;
import picocli.CommandLine.ParseResult;

class ArgumentsTest {
  private static Settings fill(String line) throws WrongCallException {
    ParseResult call = Main.parse(Call.words(Path.of(""), "fill " + line));
    CallMistakes.requireNone(call);
    return ((FillCommand) call.subcommand().commandSpec().userObject()).settings();
  }

  @Test
  void takesValuesAfterASpaceOrAnEqualsSignAndOperandsAnywhere() throws WrongCallException {
    Settings settings = fill("a --data=x=y --live b --data <z z> c --sheet=");

    assertThat(settings.paths()).containsExactly("a", "b", "c");
    assertThat(settings.fields())
        .isEqualTo(Map.of(Field.DATA, List.of("x=y", "z z"), Field.SHEET, List.of("")));
    assertThat(settings.live()).isTrue();
    assertThat(settings.inPlace()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1",
        "-height",
        "-",
        "@list",
        "\"quoted\"",
        "--other",
        "eval",
        "a,b",
        "${user.home}",
        "5%s"
      })
  void aValueStaysAsItWasTyped(String value) throws WrongCallException {
    assertThat(fill("a --data=" + value).fields().get(Field.DATA)).containsExactly(value);
    assertThat(fill("a --data " + value).fields().get(Field.DATA)).containsExactly(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--", "--live", "-h"})
  void anEqualsSignProtectsAnyValue(String value) throws WrongCallException {
    assertThat(fill("a --success=" + value + " b").fields().get(Field.SUCCESS))
        .containsExactly(value);
  }

  @Test
  void twoDashesEndTheFlags() throws WrongCallException {
    assertThat(fill("-- --live -h --other").paths()).containsExactly("--live", "-h", "--other");
  }

  @Test
  void theCompletionKnowsCommandsAndFlags() {
    assertThat(Call.of("completion").out()).contains("complete -F", "uninstall", "--versus");
  }

  @ParameterizedTest
  @CsvSource({"-int(2.5), -2", "-1=-1, TRUE", "--3, 3", "-SIGNTEST.S({1;2;-3}), -2"})
  void aFormulaMayStartWithAMinusSign(String formula, String value) {
    assertThat(Call.of("eval", formula).out().lines()).containsExactly(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fill", "eval", "functions", "install", "uninstall"})
  void helpFitsATerminalAndNeedsNoOperand(String command) {
    Call call = Call.of(command, "--no-such-flag", "-h");

    assertThat(call.code()).isZero();
    assertThat(call.out()).contains("Usage: midrank " + command);
    assertThat(call.out().lines()).allMatch(line -> line.length() <= 80);
  }
}
