package org.midrank.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.files.Workbook;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.NewSheet;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.Schemas;
import org.midrank.files.xlsx.TestPackage;
import org.midrank.files.xlsx.TestPackage.Rows;

/** Spilling formulas, and what makes Excel calculate on loading. */
class ExcelConventionsTest {
  private static final String THREE = "SAMPLE.N({5,6,7})";
  private static final String ASKS = "<calcPr calcId='124519' fullCalcOnLoad='1'/>";
  private static final String BOOK = "xl/workbook.xml";
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;
  private List<String> problems;

  private String filled(TestPackage file, String part, Rows... results) throws Exception {
    Path saved = folder.resolve("saved.xlsx");
    try (Workbook workbook = file.open()) {
      problems =
          new Calculator(workbook).recompute().stream().map(FormulaProblem::message).toList();
      Draft draft = new Draft(workbook);
      for (Rows rows : results) {
        draft.addResultSheet(
            new NewSheet(draft.reserveName("R"), TestPackage.element("worksheet", rows.xml())));
      }
      draft.save(saved, Origin.USER);
    }
    Schemas.assertValid(saved);
    return TestPackage.unzip(saved).get(part);
  }

  private static TestPackage book(String settings, Rows rows) {
    return new TestPackage().sheet("S", rows).settings("", settings);
  }

  private static TestPackage spilling(String range) {
    return book(
        "",
        new Rows()
            .raw(
                "A1",
                " cm='1'><f t='array' ref='" + range + "'>SAMPLE.DIFF({1;2;6},{0;0;0})</f><v>9</v>")
            .stored("B1", "AVERAGE(_xlfn.ANCHORARRAY(A1))", -1));
  }

  @Test
  void aSpillOfItsStoredSizeIsComputed() throws Exception {
    assertThat(filled(spilling("A1:A3"), SHEET)).contains("(A1))</f><v>3</v>");
    assertThat(problems).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"A1", "A1:A2", "A1:A4"})
  void aSpillOfAnotherSizeIsRefusedWithItsDependents(String range) throws Exception {
    assertThat(filled(spilling(range), SHEET)).contains("<v>9</v>", "<v>-1");
    assertThat(problems).hasSize(2).allMatch(problem -> problem.contains("spills into A1:A3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ASKS, "<calcPr forceFullCalc='1' iterate='1'/>", "<fileRecoveryPr/><extLst/>"})
  void excelIsToldThatTheValuesAreCurrent(String settings) throws Exception {
    Rows own = new Rows().set("A1", "=" + THREE).set("A2", "=1+1");
    Rows live = new Rows().stored("A1", THREE, 3);
    for (String xml :
        List.of(
            filled(book(settings, own), BOOK), filled(book(settings, new Rows()), BOOK, live))) {
      assertThat(xml)
          .containsOnlyOnce("<calcPr")
          .contains("calcId=\"999999\"")
          .doesNotContainIgnoringCase("fullCalc");
    }
  }

  @Test
  void aFormulaThatNeedsTheCalculationKeepsIt() throws Exception {
    Rows maybeStale = new Rows().set("A1", "=" + THREE).stored("A2", "1+1", 5);
    assertThat(filled(book(ASKS, maybeStale), BOOK)).contains(ASKS);
    assertThat(filled(book("", maybeStale), BOOK)).contains("999999");
    Rows unknown = new Rows().set("A1", "=" + THREE).set("A2", "=_xlfn.LET(x,1,x)");
    assertThat(filled(book("", unknown), BOOK)).doesNotContain("calcPr");
    assertThat(filled(book(ASKS, new Rows().set("A1", "1")), BOOK, new Rows())).contains(ASKS);
  }

  @Test
  void onlyARecomputedCellLosesItsFlagToCalculateAlways() throws Exception {
    Rows rows =
        new Rows()
            .raw("A1", "><f t='array' ref='A1' aca='1' ca='1'>" + THREE + "</f><v>3</v>")
            .raw("A2", "><f ca='1'>NOW()</f><v>3</v>");
    assertThat(filled(book("", rows), SHEET)).contains("<f t='array' ref='A1'>", "<f ca='1'>NOW");
  }
}
