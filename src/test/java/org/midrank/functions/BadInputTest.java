package org.midrank.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.midrank.functions.Calls.arguments;
import static org.midrank.functions.Calls.call;
import static org.midrank.functions.Calls.error;
import static org.midrank.functions.Calls.number;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.functions.input.Parameter;

class BadInputTest {
  private static final List<String> NUMBERS =
      List.of(
          "_",
          "0",
          "1",
          "2",
          "3",
          "7",
          "20",
          "-1",
          "0.5",
          "0.05",
          "0.8",
          "0.999999999999",
          "1E-300",
          "1E-12",
          "95",
          "1E18",
          "1E308",
          "-1E308",
          "word");
  private static final List<String> RANGES =
      List.of(
          "1;2;3;4;5;6",
          "0;0;0;0;0;0",
          "a;b;a;b;c;c",
          "-3;1;1;;NA;8",
          "1E308;-1E308;1E308;1.5E308;0;1",
          "1E-320;1E-308;-1E-310;0;2E-320;1E-300",
          "1|2|3;4|6|5",
          "5;",
          ";",
          "1;12kg",
          "5");

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "NUM > SIGNRANK.DIST > 5 1E9",
        "NUM > RANKSUM.CRIT > 1E12 5",
        "NUM > BINOMTEST.P > 1 1E10 0.5",
        "NUM > BINOMTEST.P > 1 10 0",
        "NUM > POWER.SIM > t normal 10 0 _ _ 1E9",
        "NUM > POWER.SIM > t normal 1E7 0",
        "NUM > SIGNTEST.SIZE > 0.5000001 0.9",
        "NUM > MEANTEST.SIZE > 1E-9 0.9",
        "NUM > SIGNTEST.SIZE > 0.5 0.9",
        "NUM > MEANTEST.SIZE > 0.5 0.9 _ less",
        "NUM > SIGNRANK.CRIT > 10 5",
        "NUM > MEANTEST.P > 2;2;2",
        "NUM > MEANTEST.T > 0;0",
        "NUM > MEANTEST.P > 1;2 _ _ -1",
        "NUM > SHAPIRO.P > 1;2",
        "NUM > SHAPIRO.P > 2;2;2",
        "NUM > PVALUE.ADJUST > 0.1;1.2",
        "NUM > SIGNRANK.EFFECT > 0;0",
        "NUM > KRUSKAL.H > 1|1;1|1",
        "NUM > SAMPLE.GROUP > 1;2 a;b c",
        "NUM > SIGNRANK.P > 1;NA NA;2",
        "NUM > PROPORTION.SIZE > 3",
        "VALUE > SIGNRANK.P > 1;2 _ _ exact-minlike",
        "VALUE > RANKSUM.P > 1;2 3;4 _ chi-square",
        "VALUE > SIGNRANK.Z > 1;2 _ exact",
        "VALUE > SIGNRANK.CI > 1;2 _ _ _ shortest",
        "VALUE > MEDIAN.CI > 1;2 _ middle",
        "VALUE > SIGNTEST.P > 1;2 NA",
        "VALUE > BINOMTEST.P > _ 10 0.5",
        "VALUE > BINOMTEST.P > 1;2 10 0.5",
        "VALUE > POWER.SIM > t gamma 10 0",
        "VALUE > POWER.SIM > _ normal 10 0",
        "VALUE > QUANTILETEST.P > 1;2 0.5 1;2",
        "VALUE > SIGNRANK.DIST > 3 5 maybe"
      })
  void badInputGivesItsError(ErrorCode expected, String function, String given) {
    assertThat(error(function, arguments(given))).isEqualTo(expected);
  }

  @Test
  void aRangeTooLargeToHoldIsRefused() {
    assertThat(error("HL.ESTIMATE", Grid.of(1 << 20, 16_384, (row, column) -> Cell.of(row))))
        .isEqualTo(ErrorCode.NUM);
    assertThat(error("HL.WALSH", Grid.of(1448, 1, (row, column) -> Cell.of(row))))
        .isEqualTo(ErrorCode.NUM);
  }

  @Test
  void aBlankCellMeansFalseOnlyForCumulative() {
    assertThat(number("SIGNRANK.DIST", Cell.of(3), Cell.of(3), Cell.empty().asGrid()))
        .isEqualTo(2 / 8.0);
    assertThat(number("SIGNRANK.DIST", Cell.of(3), Cell.of(3), Cell.empty())).isEqualTo(5 / 8.0);
  }

  static List<String> names() {
    return Catalogue.functions().stream().map(SheetFunction::name).toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void noArgumentsMakeAFunctionThrowOrGiveAnImpossibleP(String name) {
    SheetFunction function = Catalogue.find(name).orElseThrow();
    Random random = new Random(name.hashCode());
    for (int attempt = 0; attempt < 400; attempt++) {
      String given =
          function.parameters().stream()
              .map(parameter -> draw(parameter, random))
              .collect(Collectors.joining(" "));
      assertThatCode(() -> check(name, call(name, arguments(given)).asGrid()))
          .as(given)
          .doesNotThrowAnyException();
    }
  }

  private static void check(String name, Grid result) {
    for (int row = 0; row < result.rows(); row++) {
      for (int column = 0; column < result.columns(); column++) {
        if (result.cell(row, column) instanceof Cell.Numeric number
            && name.matches(".*\\.(P|POWER|DIST|SIM)")) {
          assertThat(number.value()).isBetween(name.endsWith(".P") ? Double.MIN_NORMAL : 0, 1.0);
        }
      }
    }
  }

  private static String draw(Parameter parameter, Random random) {
    if (parameter.optional() && random.nextBoolean()) {
      return "_";
    }
    List<String> pool =
        switch (parameter.name()) {
          case "data", "x", "y", "values", "labels", "groups" -> RANGES;
          case "versus" -> random.nextBoolean() ? RANGES : NUMBERS;
          case "test" -> List.of("sign", "signrank", "t", "z");
          case "distribution" -> List.of("normal", "cauchy", "t(0.1)", "t(0)");
          default -> parameter.words().isEmpty() ? NUMBERS : parameter.words();
        };
    return pool.get(random.nextInt(pool.size()));
  }
}
