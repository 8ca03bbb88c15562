package org.midrank.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.midrank.functions.Calls.arguments;
import static org.midrank.functions.Calls.call;
import static org.midrank.functions.Calls.error;
import static org.midrank.functions.Calls.number;
import static org.midrank.functions.Calls.range;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Value;
import org.midrank.functions.input.Sample;

class SampleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "12|12",
        "\" 12.5 \"|12.5",
        "12,5|12.5",
        "1 234,5|1234.5",
        "−3|-3",
        "15%|0.15",
        "0,7 %|0.007",
        "1.234|1.234",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1,234,567|1234567",
        "1.234.567|1234567",
        "1'234.5|1234.5",
        "12,34,567|1234567",
        "0,123|0.123",
        "1234,567|1234.567",
        ".5|0.5",
        "5.|5",
        "+4|4",
        "1E-100|1E-100",
        "2,5e3|2500",
        "１２|12",
        "１．５％|0.015",
        "1\u202f234|1234",
        "007|7"
      })
  void textThatIsOneNumberIsUsed(String text, double expected) {
    assertThat(read(text).values()).containsExactly(1, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<0.5",
        "12 kg",
        "8-12",
        "1,234",
        "1 2",
        "1.2.3",
        "12.05.2024",
        "1/2",
        "½",
        "1,23,4",
        "1e999",
        "1e-999",
        "0x10",
        "5d",
        "$5",
        "(5)",
        "--5",
        "Week 2",
        "12:30",
        "1 234.567,8"
      })
  void otherTextWithADigitIsRefusedAndNamed(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("the 2nd cell of data, \"" + text + "\"");
  }

  @Test
  void otherTextSettlesTheDecimalMark() {
    assertThat(Sample.read("data", range("'1.234;1,234;0,5")).values())
        .containsExactly(1234, 1.234, 0.5);
    assertThat(Sample.read("data", range("'1.234;1,234;'0.5")).values())
        .containsExactly(1.234, 1234, 0.5);
    assertThat(error("SAMPLE.N", range("'1.234;'0.5;0,5"))).isEqualTo(ErrorCode.VALUE);
  }

  @Test
  void aRowHasAHeadingOnlyBeforeItsFirstValue() {
    assertThat(Calls.number("SAMPLE.N", Calls.range("Week 1|2|absent|4"))).isEqualTo(2);
    assertThat(Calls.error("SAMPLE.N", Calls.range("1|2|ca. 12|4"))).isEqualTo(ErrorCode.VALUE);
  }

  @Test
  void headingsAreSkippedColumnByColumn() {
    Sample sample = Sample.read("data", range("Ward 7|;Week 1|;NA|Week 2;3|absent;|4;|"));
    assertThat(sample.values()).containsExactly(3, 4);
    assertThat(List.of(sample.heading(0), sample.heading(1))).containsExactly("Week 1", "Week 2");
    assertThat(sample.skipped()).isEqualTo(3);
  }

  @Test
  void aGroupOfOneCanBePassedOn() {
    Value group = call("SAMPLE.GROUP", arguments("5;9;7 a;b;b A"));
    assertThat(number("RANKSUM.W", group, range("1;2"))).isEqualTo(3);
  }

  @Test
  void numbersAndTextMatchAsLabels() {
    assertThat(number("SAMPLE.N", call("SAMPLE.GROUP", arguments("5;9;7 1;'1;2 1")))).isEqualTo(2);
  }

  @Test
  void stepsKeepEveryCellInItsPlace() {
    Grid steps = call("SIGNRANK.STEPS", arguments("Score;5;;3;7;2 3 pratt")).asGrid();
    assertThat(IntStream.range(1, steps.rows()).mapToObj(row -> Labels.text(steps.cell(row, 3))))
        .containsExactly("", "3", "", "0", "4", "-2");
  }

  private static Sample read(String text) {
    return Sample.read("data", Grid.ofRows(List.of(List.of(Cell.of(1)), List.of(Cell.of(text)))));
  }
}
