package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.analysis.WrongCallException;

class ArgumentsTest {
  private static GivenFlags fill(String line) throws WrongCallException {
    Usage usage = new FillCommand(Terminal.of(Optional.empty())).usage();
    return new GivenFlags(usage, Call.words(Path.of(""), line));
  }

  @Test
  void takesValuesAfterASpaceOrAnEqualsSignAndOperandsAnywhere() throws WrongCallException {
    GivenFlags arguments = fill("a --data=x=y --live b --data <z z> c --sheet=");

    assertThat(arguments.operands()).containsExactly("a", "b", "c");
    assertThat(arguments.all("--data")).containsExactly("x=y", "z z");
    assertThat(arguments.all("--sheet")).containsExactly("");
    assertThat(arguments.all("--live")).hasSize(1);
    assertThat(arguments.all("--in-place")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "-height", "--", "-", "@list", "\"quoted\"", "--other"})
  void aValueStaysAsItWasTyped(String value) throws WrongCallException {
    assertThat(fill("a --data=" + value).all("--data")).containsExactly(value);
    if (!value.equals("--")) {
      assertThat(fill("a --data " + value).all("--data")).containsExactly(value);
    }
  }

  @Test
  void twoDashesEndTheFlags() throws WrongCallException {
    assertThat(fill("-- --live -h").operands()).containsExactly("--live", "-h");
    assertThat(GivenFlags.askForHelp(List.of("--", "-h"))).isFalse();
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
