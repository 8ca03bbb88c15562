package org.midrank.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.format.CellFormat;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.analysis.Asked;
import org.midrank.analysis.Field;
import org.midrank.analysis.Result;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.SheetModel;

class BriefSheetTest {
  private static final Edition PLAIN = new Edition(true, false);

  private final DataSheet data = new DataSheet();

  @Test
  void upToSixGroupsPrintOnOnePageWithTheRestFoldedBeneath() {
    for (Result result : new Gallery().results()) {
      if (!result.outcome().failed()) {
        SheetModel sheet = ResultSheet.of("Result", result, Edition.BRIEF_LIVE).model();
        assertThat(sheet.page().onePage())
            .as(result.sheetName())
            .isEqualTo(!(result.outcome().number(Role.GROUPS) > 6));
        assertThat(sheet.page().folded().orElseThrow().firstRow())
            .isGreaterThan(sheet.page().printArea().lastRow());
        // Little text would stay legible on a page that shrank more.
        assertThat(sheet.page().onePage() ? sheet.height(sheet.page().printArea()) : 0)
            .as(result.sheetName())
            .isLessThan(1000);
      }
    }
  }

  @Test
  void describesEachOccasionOnTheCompletePairs() {
    data.column("Before", "1,2,4,8,50");
    data.column("After", "2,5,9,17,");
    SheetModel sheet = lay("signrank --data After --versus Before");

    // R: quantile(c(1, 2, 4, 8)); wilcox.test(c(1, 3, 5, 9)).
    assertThat(numbers(sheet, "Before")).containsExactly(4.0, 3.0, 1.75, 5.0);
    assertThat(numbers(sheet, "After")).containsExactly(4.0, 7.0, 4.25, 11.0);
    assertThat(numbers(sheet, "p")).containsExactly(0.125);
    assertThat(sheet.charts().get(0).series())
        .filteredOn(series -> series.mark() == Chart.Mark.LINE)
        .extracting(series -> sheet.values(series.y()))
        .hasSize(4)
        .contains(List.of(Cell.of(8), Cell.of(17)));
  }

  @Test
  void headsAnIntervalWithTheConfidenceThatItReaches() {
    data.column("x", "1,2,4,8");
    assertThat(lay("sign --data x").cells())
        .anyMatch(entry -> entry.value().equals(Cell.of("87.5% CI")));
  }

  @Test
  void bracketsOnlyThePairsThatDiffer() {
    data.column("a", "1.5,2,3,4,5,6");
    data.column("b", "7,8,9,10,11,12");
    data.column("c", "13,14,15,16,17,18");
    SheetModel sheet = lay("kruskal --data a; b; c");

    // Dunn's z is 3.89 for a and c, and 1.95 for the others.
    assertThat(sheet.charts().get(0).series())
        .filteredOn(series -> series.mark() == Chart.Mark.LINE)
        .extracting(series -> sheet.values(series.y()))
        .containsExactly(List.of(Cell.of(3), Cell.of(3), Cell.of(1), Cell.of(1)));
  }

  @Test
  void stacksTheSharesOfAnswersUnderTheirWords() {
    data.column("Arm", "a,a,a,a,b,b,b,b");
    data.column("Answer", "Agree,Agree,Disagree,Neutral,Strongly agree,Agree,Agree,Agree");
    SheetModel sheet = lay("ranksum --data Answer --group Arm");
    Chart bars = sheet.charts().get(0);

    assertThat(bars.kind()).isEqualTo(Chart.Kind.STACKED_BARS);
    assertThat(bars.series())
        .filteredOn(series -> sheet.values(series.name()).contains(Cell.of("Agree")))
        .extracting(series -> sheet.values(series.y()))
        .containsExactly(List.of(Cell.of(0.5), Cell.of(0.75)));
  }

  @Test
  void theLegendLacksTheUsualAnswersThatOthersStandFor() {
    data.column("Answer", "Very satisfied,Fairly satisfied,Fairly dissatisfied,Fairly satisfied");
    SheetModel sheet = lay("sign --data Answer --versus 3");

    assertThat(sheet.charts().get(0).series())
        .flatExtracting(series -> sheet.values(series.name()))
        .containsExactly(
            Cell.of("Fairly dissatisfied"), Cell.of("Fairly satisfied"), Cell.of("Very satisfied"));
  }

  @Test
  void warnsOnceOfSkippedWords() {
    data.column("Yield", "7.1,6.4,hail,8.2,7.7,6.9,7.3");
    for (Edition edition : List.of(PLAIN, Edition.BRIEF_LIVE)) {
      SheetModel sheet = ResultSheet.of("Result", data.run("sign --data Yield"), edition).model();
      assertThat(sheet.cells().stream().map(entry -> entry.value().toString()))
          .filteredOn(text -> text.contains("Warning:"))
          .singleElement(InstanceOfAssertFactories.STRING)
          .containsOnlyOnce("hail");
    }
  }

  @Test
  void longNamesKeepTheWordsThatTellThemApart() {
    ShortNames names =
        new ShortNames(List.of("Blood pressure before the diet", "Blood pressure after the diet"));
    assertThat(names.within(12)).containsExactly("before", "after");
    assertThat(names.sharedStart()).isEqualTo("Blood pressure");
  }

  @Test
  void warnsBeneathTheFinding() {
    data.column("x", "1,2,3,spoilt,5,6,7,8");
    assertThat(Labels.text(lay("sign --data x").value(4, 0)))
        .startsWith("Warning")
        .contains("spoilt");
  }

  @Test
  void theOverviewAdjustsAcrossItsRows() {
    data.column("a", "1,2,3,4,5,6,7,8");
    data.column("b", "1,2,3,4,5,6,7,-8");
    List<ResultSheet> sheets =
        new Asked(data)
            .all("sign --data a; b").stream()
                .map(one -> ResultSheet.of(one.sheetName(), one, PLAIN))
                .toList();
    SheetModel overview = Overview.of("Overview", sheets, PLAIN);

    // R: p.adjust(c(binom.test(8, 8)$p.value, binom.test(7, 8)$p.value)).
    assertThat(numbers(overview, "a").get(3)).isCloseTo(0.0078125, within(1e-15));
    assertThat(numbers(overview, "a").get(4)).isCloseTo(0.015625, within(1e-15));
    assertThat(numbers(overview, "b").get(4)).isCloseTo(0.0703125, within(1e-15));
    assertThat(overview.charts()).hasSize(1);
  }

  @Test
  void carriesItsRequest() {
    data.column("=x", "1,2,4,8");
    for (Edition edition : Gallery.EDITIONS) {
      SheetModel sheet =
          ResultSheet.of("Result", data.run("sign --data A1:A5 --versus 3"), edition).model();
      DataSheet read = new DataSheet();
      for (int column = 0; column < sheet.extent().columns(); column++) {
        int own = column;
        read.column(
            Labels.text(sheet.value(0, column)),
            Grid.of(20, 1, (row, any) -> sheet.value(row + 1, own)));
      }
      Recipe recipe = Recipe.on(read).orElseThrow();
      assertThat(recipe.edition()).isEqualTo(edition);
      assertThat(recipe.fields())
          .containsAllEntriesOf(Map.of(Field.TEST, List.of("sign"), Field.VERSUS, List.of("3")));
    }
    assertThat(Recipe.on(data)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.0321, .032", "0.00099, < .001", "1, > .999", "0.04996, .04996", "0.0504, .0504"})
  void showsPAsTheApaDoesWithoutHidingItsSide(double p, String shown) {
    assertThat(CellFormat.getInstance(NumberFormats.briefP(p, 0.05)).apply(p).text)
        .isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "General | 3 | 5 | 0",
        "General | 1.23456 | 7.5 | 0.00",
        "General | -0.0004 | 7.5 | 0.0000",
        "0% | 0.125 | 0.5 | 0.0%",
        "h:mm:ss | 0.125 | 0.5 | [h]:mm:ss",
        "$#,##0.00 | 1200 | 1500 | \"$\"#,##0.00"
      })
  void showsFiguresInTheFormatOfTheData(String cells, double one, double other, String code) {
    assertThat(new Units(DataFormat.of(cells)).code(List.of(Term.of(one), Term.of(other)), false))
        .isEqualTo(code);
  }

  private SheetModel lay(String request) {
    return ResultSheet.of("Result", data.run(request), PLAIN).model();
  }

  /** Those of the first printed row with that name. */
  private static List<Double> numbers(SheetModel sheet, String name) {
    Area printed = sheet.page().printArea();
    int row =
        IntStream.range(1, printed.rows())
            .filter(at -> sheet.value(at, 0).equals(Cell.of(name)))
            .findFirst()
            .orElseThrow();
    return sheet.values(printed.part(row, 0, 1, printed.columns())).stream()
        .filter(Cell.Numeric.class::isInstance)
        .map(cell -> ((Cell.Numeric) cell).value())
        .toList();
  }
}
