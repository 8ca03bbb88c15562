package org.midrank.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.files.QuietLog;
import org.midrank.files.SheetArea;
import org.midrank.files.Workbook;
import org.midrank.files.xlsx.TestPackage;

class FreeFormulaTest {
  private static TestPackage data() {
    return new TestPackage()
        .sheet("Notes", new TestPackage.Rows().set("A1", "1462"))
        .sheet(
            "My; data",
            new TestPackage.Rows().column("A", "5", "7", "=A1*2").column("B", "1", "1", "1"))
        .name("Fixed", "'My; data'!$A$1:$A$2")
        .name("Growing", "OFFSET('My; data'!$A$1,0,0,COUNT('My; data'!$A:$A))")
        .name("Rate", "0.05");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=SIGNTEST.P({1;2;3}; 0; \"greater\")",
        " signtest.p({1,2,3},,\"greater\")",
        "LEN(\";\")/8"
      })
  void takesEitherSeparator(String formula) throws FormulaException {
    assertThat(((Cell.Numeric) Calculator.evaluate(formula)).value())
        .isCloseTo(0.125, within(1e-15));
  }

  /** In decimal arithmetic 100 × 0.145 is 14.5; the nearest double lies just below it. */
  @Test
  void roundsAHalfUpThoughBinaryArithmeticFallsShortOfIt() throws FormulaException {
    assertThat(Calculator.evaluate("ROUND(100*0.145,0)")).isEqualTo(Cell.of(15));
    assertThat(Calculator.evaluate("ROUND(-100*0.145,0)")).isEqualTo(Cell.of(-15));
  }

  @Test
  void failuresHaveTheirNameAndCause() throws FormulaException {
    Cell.Failure failure = (Cell.Failure) Calculator.evaluate("2*SAMPLE.N({1,\"12 kg\"})");
    assertThat(failure.reason()).contains("12 kg");
    assertThat(Calculator.errorName(failure)).isEqualTo("#VALUE!");
    assertThat(Calculator.errorName((Cell.Failure) Calculator.evaluate("1/0")))
        .isEqualTo("#DIV/0!");
    assertThatThrownBy(() -> Calculator.evaluate("SUM(A1:A3)")).hasMessageContaining("no workbook");
    assertThatThrownBy(() -> Calculator.evaluate("(".repeat(9000)))
        .isInstanceOf(FormulaException.class);
  }

  @Test
  void theManualListsEveryFunction() throws IOException {
    QuietLog.install();
    List<String> words =
        List.of(Files.readString(Path.of("docs/workbooks.md")).split("[^A-Z0-9.]+", -1));
    assertThat(Builtins.names()).filteredOn(name -> name.matches("[A-Z].*")).isSubsetOf(words);
  }

  /** Calc 7.4 lacks these functions; the values follow from Excel's description of the modes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          XLOOKUP(25,{30,10,20},{3,1,2},,-1) | 2
          XLOOKUP(15,{30;10;20},{3;1;2},,1) | 2
          XLOOKUP("a*",{"ab","A*"},{1,2}) | 2
          XLOOKUP(5,{1,2},{1,2},2) | 2
          SUM(XLOOKUP(7,{6;7},{5,5;1,1})) | 2
          XMATCH(1,{1,1,3},0,-1) | 2
          """)
  void newerLookupsFindTheirValue(String formula, double expected) throws FormulaException {
    assertThat(Calculator.evaluate(formula)).isEqualTo(Cell.of(expected));
  }

  @Test
  void keepsRangesWhole() throws Exception {
    try (Workbook workbook = data().open()) {
      Calculator calculator = new Calculator(workbook);
      assertThat(calculator.evaluate("SUM('My; data'!A1:A3-1;1)", null)).isEqualTo(Cell.of(20));
      Grid grid = calculator.evaluate("A1:A3>B1:B3*6", workbook.sheets().get(1)).asGrid();
      assertThat(List.of(grid.cell(0, 0), grid.cell(2, 0)))
          .containsExactly(Cell.of("FALSE"), Cell.of("TRUE"));
    }
  }

  @Test
  void datesFollowTheWorkbooksFirstDay() throws Exception {
    try (Workbook workbook = data().settings("<workbookPr date1904='1'/>", "").open()) {
      assertThat(
              new Calculator(workbook)
                  .evaluate("YEAR(A1)&TEXT(DATE(1904,1,3),\"d\")&DATE(1904,1,3)", null))
          .isEqualTo(Cell.of("190832"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "b2:c3, 'Notes'!$B$2:$C$3",
    "fixed, 'My; data'!$A$1:$A$2",
    "Growing, 'My; data'!$A$1:$A$3",
    "Rate,",
    "After,",
    "Week 1,",
    "2023,"
  })
  void resolvesRanges(String text, String expected) throws IOException {
    try (Workbook workbook = data().open()) {
      Optional<String> range = new Calculator(workbook).range(text, null).map(SheetArea::absolute);
      assertThat(range.map(r -> r.replace("'", "")))
          .isEqualTo(Optional.ofNullable(expected).map(r -> r.replace("'", "")));
    }
  }
}
