package org.midrank.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.analysis.Result;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.SheetModel.Entry;

class ResultSheetTest {
  private static final List<Result> RESULTS = new Gallery().results();

  private final DataSheet data = new DataSheet();

  @Test
  void theGalleryHasEveryTestAndTwoFailures() {
    assertThat(
            RESULTS.stream()
                .map(Result::outcome)
                .filter(o -> !o.failed())
                .flatMap(o -> o.test().stream()))
        .contains(TestSpec.values());
    assertThat(RESULTS).filteredOn(result -> result.outcome().failed()).hasSize(2);
  }

  @Test
  void aPlainSheetOpensWithTheFindingAndHoldsNoFormula() {
    for (Result result : RESULTS) {
      SheetModel sheet = lay(result, false);
      assertThat(Labels.text(sheet.value(3, 0)))
          .startsWith(Labels.text(Cell.of(result.outcome().finding())));
      result
          .outcome()
          .warnings()
          .forEach(warning -> assertThat(sheet.value(3, 0).toString()).contains(warning));
      assertThat(formulas(sheet)).isEmpty();
    }
  }

  @Test
  void aLiveSheetComputesTheReportOnceAndShowsTheSameFigures() {
    for (Result result : RESULTS) {
      SheetModel live = lay(result, true);
      assertThat(formulas(live).filter(formula -> formula.contains(".REPORT(")))
          .hasSize(result.outcome().failed() ? 0 : 1);
      assertThat(printedNumbers(live)).isEqualTo(printedNumbers(lay(result, false)));
    }
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void takesTwoPagesAtMostWithTheChartsDataHidden(boolean live) {
    SoftAssertions softly = new SoftAssertions();
    for (Result result : RESULTS) {
      SheetModel sheet = lay(result, live);
      if (!(result.outcome().number(Role.GROUPS) > 3)) {
        softly.assertThat(sheet.page().breaks()).as(result.sheetName()).hasSizeLessThan(2);
      }
      assertThat(sheet.cells()).noneMatch(entry -> entry.value() instanceof Cell.Failure);
      assertThat(sheet.charts().isEmpty()).isEqualTo(result.outcome().failed());
      for (Chart chart : sheet.charts()) {
        Area place = chart.place();
        assertThat(sheet.page().breaks())
            .noneMatch(row -> row > place.firstRow() && row <= place.lastRow());
        assertThat(chart.series()).allMatch(s -> sheet.width(s.x()) + sheet.width(s.y()) == 0);
      }
    }
    softly.assertAll();
  }

  @Test
  void saysWhatWasReadAndLeftOut() {
    assertThat(texts(lay(RESULTS.get(2), false)))
        .contains(
            "G2:G19 on sheet \"Ann's data\", without row 7",
            "5 values with another label, or none");
  }

  @Test
  void leavesRowsOutByReferencesAroundThem() {
    data.column("x", "1,2,3,4,5");
    data.column("Item", "a,b,Subtotal,c,d");
    assertThat(formulas(lay(data.run("sign --data x --versus -0.5"), true)))
        .contains(
            "SIGNTEST.REPORT(SAMPLE.JOIN('Ann''s data'!$A$2:$A$3,'Ann''s data'!$A$5:$A$6),-0.5,\"\",\"\",\"\",\"\",\"x\")");
  }

  @Test
  void turnsPlainWhereAFormulaWouldBeTooLongForExcel() {
    data.column("Item", "a,b,Subtotal,".repeat(400) + "c");
    data.column("x", "1,5,6,".repeat(400) + "2");
    SheetModel sheet = lay(data.run("sign --data x --versus 3"), true);
    assertThat(formulas(sheet)).isEmpty();
    assertThat(texts(sheet)).anyMatch(text -> text.contains("does not follow the data"));
    assertThat(printedNumbers(sheet)).contains(Cell.of(801));
  }

  @Test
  void keepsTheReportWhereOneColumnCannotBeChartedAlone() {
    Grid doubtful = Grid.of(3, 1, (row, column) -> Cell.of((row + 1) + ",234"));
    Grid clear = Grid.of(3, 1, (row, column) -> Cell.of((row + 1) + ",5"));
    Result result =
        data.run("kruskal --data %s; %s", data.column("a", doubtful), data.column("b", clear));

    assertThat(texts(lay(result, false)))
        .contains("p-value")
        .anyMatch(text -> text.startsWith("There is no chart"));
  }

  @ParameterizedTest
  @CsvSource({
    "5, 0, 0.0##",
    "1200, 0, 0.0##",
    "-0.786, 0.000, 0.0###",
    "1.00001, 0.00000, 0.0####",
    "0.3333333333333333, 0.0000, 0.0###",
    "123456.78912345, 0.00, 0.0##",
    "0.00012345678912, 0.0000000, 0.0######",
    "2.5e-9, 0.0###E+00, 0.0###E+00"
  })
  void showsMeasurementsAsTypedAndRoundsTheRest(double value, String plain, String live) {
    assertThat(NumberFormats.of(Format.MEASURE, Cell.of(value), false)).isEqualTo(plain);
    assertThat(NumberFormats.of(Format.MEASURE, Cell.of(value), true)).isEqualTo(live);
  }

  private static SheetModel lay(Result result, boolean live) {
    return ResultSheet.of("Result", result, new Edition(false, live)).model();
  }

  private static Stream<String> formulas(SheetModel sheet) {
    return Stream.concat(
            sheet.arrays().stream().map(SheetModel.ArrayFormula::formula),
            sheet.cells().stream().map(Entry::formula))
        .filter(formula -> !formula.isEmpty());
  }

  private static Stream<Cell> printed(SheetModel sheet) {
    return sheet.cells().stream()
        .filter(entry -> sheet.page().printArea().contains(entry.row(), entry.column()))
        .map(Entry::value);
  }

  private static List<Cell> printedNumbers(SheetModel sheet) {
    return printed(sheet).filter(Cell.Numeric.class::isInstance).toList();
  }

  private static List<String> texts(SheetModel sheet) {
    return printed(sheet).map(Labels::text).toList();
  }
}
