package org.midrank.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Cell;
import org.midrank.files.Cells;
import org.midrank.files.Workbook;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.Results;
import org.midrank.files.xlsx.Schemas;
import org.midrank.files.xlsx.TestPackage;
import org.midrank.files.xlsx.TestPackage.Rows;

class RecomputingTest {
  private static final String THREE = "SAMPLE.N({5,6,7})";
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;
  private List<String> problems;

  private Path saved() {
    return folder.resolve("saved.xlsx");
  }

  /** The first sheet of the saved file. */
  private Cells fill(TestPackage file) throws IOException {
    try (Workbook workbook = file.open()) {
      Calculator calculator = new Calculator(workbook);
      problems = calculator.recompute().stream().map(p -> p.cells() + ": " + p.reason()).toList();
      calculator.cells(workbook.sheets().get(0));
      new Draft(workbook).save(saved(), Origin.USER);
    }
    return reopened();
  }

  private Cells fill(Rows rows) throws IOException {
    return fill(new TestPackage().sheet("S", rows));
  }

  private Cells reopened() throws IOException {
    try (Workbook workbook = Workbook.open(saved())) {
      return workbook.sheets().get(0).storedCells();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Work!B2",
        "SUM(work!B:B)",
        "SUM(Work!2:2)",
        "SUM(Work:Last!B2)",
        "Result",
        "Indirectly",
        "Counted",
        "SUM(T[N])",
        "SUM(T)",
        "SUM(T[#All])",
        "INDIRECT(\"Work!B\"&2)",
        "OFFSET(Work!A1,1,1)",
        "Moving",
        "SUM(Work!A2:INDEX(Work!C:C,2))",
        "_xludf.Sample.N({1,2,3})",
        "_xlfn.XLOOKUP(\"N\",Work!B1:B1,Work!B2:B2)",
        "_xlfn.XMATCH(Work!B2,{1,2,3})",
        "_xlfn.SINGLE(Work!B2)"
      })
  void findsDependentsHoweverTheyRefer(String formula) throws IOException {
    Cells cells =
        fill(
            new TestPackage()
                .sheet("S", new Rows().stored("A1", formula, -1).stored("A2", "A1*2", -1))
                .sheetWithTable(
                    "Work",
                    new Rows().set("B1", "N").stored("B2", THREE, -1),
                    "name='T' ref='B1:B2'><tableColumns><tableColumn name='N'/></tableColumns>")
                .sheet("Last", new Rows())
                .name("Result", "Work!$B$2")
                .name("Indirectly", "Result")
                .name("Counted", THREE)
                .name("Moving", "OFFSET(Work!$A$1,1,1)"));
    assertThat(problems).isEmpty();
    assertThat(cells.number(1, 0)).isEqualTo(6);
  }

  @Test
  void tellsFormulasFromValuesCellByCell() throws IOException {
    Rows rows =
        new Rows()
            .column("A", "1", "=2", "3", "=4")
            .array("B1", "SUM(_xlfn.ISFORMULA(A1:A5)*A1:A5)*" + THREE);
    assertThat(fill(rows).number(0, 1)).isEqualTo(18);
  }

  @Test
  void otherFormulasKeepTheirStoredValuesAndAreUsedAsStored() throws IOException {
    Cells cells =
        fill(
            new Rows()
                .stored("A1", "1+1", 10)
                .stored("A2", "_xlfn.LET(x,1,x)", 20)
                .set("A3", "=10*3")
                .stored("A4", "INDIRECT(\"A1\")", -1)
                .set("A5", "=2+2")
                .stored("A6", "A6+1", 100)
                .set("B1", "=HL.ESTIMATE(A1:A3)"));
    assertThat(problems).isEmpty();
    assertThat(cells.number(0, 1)).isEqualTo(20);
    assertThat(IntStream.range(0, 6).mapToDouble(row -> cells.number(row, 0)).toArray())
        .containsExactly(10, 20, 30, -1, 4, 100);
  }

  @Test
  void dataWithoutStoredValuesIsComputedAndNotSaved() throws IOException {
    try (Workbook workbook =
        new TestPackage().sheet("S", new Rows().column("A", "=A2*2", "=4", "=NOPE()")).open()) {
      Calculator calculator = new Calculator(workbook);
      Cells cells = calculator.cells(workbook.sheets().get(0));
      assertThat(cells.number(0, 0)).isEqualTo(8);
      assertThat(((Cell.Failure) cells.cell(2, 0)).reason()).contains("NOPE");
      assertThat(calculator.recompute()).isEmpty();
      assertThat(calculator.hasMidrankFormulas()).isFalse();
      new Draft(workbook).save(saved(), Origin.USER);
    }
    assertThat(TestPackage.unzip(saved()).get(SHEET)).doesNotContain("<v>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          _xlfn.LET(x,A1,x) | LET
          SUM(_xlfn._xlws.FILTER(A1:A1,1)) | FILTER
          IFERROR(A1+[1]Data!A1,0) | another workbook
          A1+Gone!A1 | no sheet "Gone"
          A1+Unknown | no name or table "Unknown"
          A1+B1 | circular
          A1+Loop | refers to itself
          A1+"1,5" | each language
          TEXT(A1,"# ?/?") | TEXT with the format
          SAMPLE.N() | SAMPLE.N(data)
          A1+( | cannot be read
          REPT("x",A1*1E6) | 32,767
          SUMPRODUCT(A1*ROW(D:D)*COLUMN(D9:XFD9)) | 8,388,608
          """)
  void whatCannotBeComputedIsReportedAndLeftWithItsDependents(String formula, String reason)
      throws IOException {
    Rows rows =
        new Rows()
            .set("A1", "=" + THREE)
            .stored("B1", formula, -1)
            .stored("C1", "B1", -2)
            .stored("C2", "IFERROR(C1,0)", -3);
    Cells cells = fill(new TestPackage().sheet("S", rows).name("Loop", "Loop+1"));
    assertThat(
            List.of(cells.number(0, 0), cells.number(0, 1), cells.number(0, 2), cells.number(1, 2)))
        .containsExactly(3.0, -1.0, -2.0, -3.0);
    assertThat(problems).hasSize(2).allMatch(problem -> problem.contains(reason));
    assertThat(problems.get(0)).startsWith("B1: ");
    assertThat(problems.get(1)).startsWith("C1:C2: it depends on 'S'!B1");
  }

  @Test
  void aRangeAroundAFormulaIsNoCycleUnlessItIsRead() throws IOException {
    Rows rows = new Rows().set("A4", "=" + THREE);
    List.of("A1", "A2", "A3")
        .forEach(cell -> rows.stored(cell, "INDEX(A:A,ROW()+1)+ROWS(A$1:A$4)", 0));
    assertThat(fill(rows).number(0, 0)).isEqualTo(15);
  }

  @Test
  void aWhatIfTableOverAMidrankFormulaIsReported() throws IOException {
    fill(
        new Rows()
            .set("B1", "=" + THREE)
            .raw("B2", "><f t='dataTable' ref='B2:B3' r1='Z1'/><v>1</v>")
            .set("B3", "1"));
    assertThat(problems).singleElement().asString().startsWith("B2:B3: it uses TABLE");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void longChainsNeedNoDeepStack(int step) throws IOException {
    int length = 30_000;
    Rows rows = new Rows();
    for (int row = 1; row <= length; row++) {
      boolean last = row + step < 1 || row + step > length;
      rows.stored("A" + row, last ? THREE : "B" + (row + step), 0)
          .stored("B" + row, "IF(TRUE,SUM(A" + row + ")+1)", 0);
    }
    rows.set("C1", "=MAX(B:B)" + "+1".repeat(800));
    assertThat(fill(rows).number(0, 2)).isEqualTo(length + 803);
  }

  @Test
  void aPatchedSheetKeepsAllElse() throws Exception {
    String before =
        """
        <dimension ref="A1:C4"/><!-- note --><sheetData><row r="1" spans="1:3" ht='20'><c r="A1" s='0' t="e" vm="1"><f t="array" \
        ref="A1:B4">IF({1,0;1,1;0,0},SAMPLE.N({1,2}),"&lt;")</f><v>#NAME?</v><extLst/></c><c r="C1"><v>1.50</v></c></row>\
        <row r="3"/><row r="4"><c r="B4" s="0"/><c r="C4"><f>A1=2</f></c></row></sheetData><pageSetup scale="90"/>""";
    String after =
        """
        <dimension ref="A1:C4"/><!-- note --><sheetData><row r="1" ht='20'><c r="A1" s='0'><f t="array" \
        ref="A1:B4">IF({1,0;1,1;0,0},SAMPLE.N({1,2}),"&lt;")</f><v>2</v><extLst/></c><c r="B1" t="str"><v>&lt;</v></c>\
        <c r="C1"><v>1.50</v></c></row><row r="2"><c r="A2" t="n"><v>2</v></c><c r="B2" t="n"><v>2</v></c></row>\
        <row r="3"><c r="A3" t="str"><v>&lt;</v></c><c r="B3" t="str"><v>&lt;</v></c></row>\
        <row r="4"><c r="A4" t="e"><v>#N/A</v></c><c r="B4" s="0" t="e"><v>#N/A</v></c>\
        <c r="C4" t="b"><f>A1=2</f><v>1</v></c></row></sheetData><pageSetup scale="90"/>""";
    fill(new TestPackage().sheet("S", before));
    assertThat(TestPackage.unzip(saved()).get(SHEET))
        .isEqualTo(TestPackage.element("worksheet", after));
    Schemas.assertValid(saved());
  }

  @Test
  void aSheetWhoseValuesAreRightStaysByteForByte() throws IOException {
    fill(new Rows().stored("A1", THREE, 3));
    assertThat(TestPackage.unzip(saved()).get(SHEET)).contains("<v>3.0</v>");
  }

  @Test
  void formulasFollowAReplacedResultSheet() throws IOException {
    new TestPackage()
        .sheet("Mine", new Rows().stored("A1", "Result!A1*2", 2).stored("A2", "A1+" + THREE, 0))
        .write(saved());
    Results.fillInPlace(saved(), "Result");
    try (Workbook workbook = Workbook.open(saved())) {
      Calculator calculator = new Calculator(workbook);
      assertThat(calculator.recompute()).isEmpty();
      Draft draft = Results.replace(workbook, 50, "Result");
      assertThat(calculator.follow(draft)).isEmpty();
      draft.save(saved(), Origin.USER);
    }
    assertThat(reopened().number(1, 0)).isEqualTo(103);
  }
}
