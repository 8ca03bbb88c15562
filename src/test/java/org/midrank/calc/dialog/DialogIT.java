package org.midrank.calc.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.awt.Point;
import com.sun.star.container.XNameAccess;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.drawing.XDrawPagesSupplier;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.util.XProtectable;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.midrank.calc.Spreadsheet;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Grid;

/** From the menu to the numbers, with real keys and a real mouse. The p-values are R's. */
class DialogIT {
  // Hollander and Wolfe's data, as on R's help page for wilcox.test.
  static final String BEFORE = "Before,1.83,0.5,1.62,2.48,1.68,1.88,1.55,3.06,1.3";
  static final String AFTER = "After,0.878,0.647,0.598,2.05,1.06,1.29,1.06,3.14,1.29";
  private static final String TERM = "Term,0.8,0.83,1.89,1.04,1.45,1.38,1.91,1.64,0.73,1.46";
  private static final String EARLY = "Early,1.15,0.88,0.9,0.74,1.21";

  private static Desk desk;
  private static Screen screen;
  private Spreadsheet document;

  @BeforeAll
  static void start() throws Exception {
    desk = new Desk("gtk3", "en-US");
    screen = desk.screen;
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  @AfterEach
  void closeDocument() throws Exception {
    screen.press("Escape");
    screen.awaitWindow("LibreOffice Calc");
    desk.closeDocument(document);
    assertThat(desk.office.output()).doesNotContain("SEVERE");
  }

  private static void assertP(Spreadsheet.Sheet sheet, double expected) throws Exception {
    assertThat(Desk.figure(sheet, "p-value").getValue()).isCloseTo(expected, within(1e-12));
  }

  private static int charts(Spreadsheet.Sheet sheet) {
    return Uno.as(XTableChartsSupplier.class, sheet.uno()).getCharts().getElementNames().length;
  }

  @Test
  void pairsAreTestedAtOnceAndOneUndoRemovesTheSheet() throws Exception {
    document = desk.document("Patient,1,2,3,4,5,6,7,8,9", BEFORE, AFTER);
    desk.openDialog();
    desk.awaitText("1.68");
    screen.press("Return");
    Spreadsheet.Sheet result = desk.awaitSheets(document, 2);
    assertP(result, 0.0390625);
    assertThat(charts(result)).isEqualTo(2);
    Grid drawn = result.read(0, 0, 120, 30);
    int depth = Uno.get(Point.class, result.cell(60, 0), "Position").Y;
    XUndoManager undo = document.as(XUndoManagerSupplier.class).getUndoManager();
    String[] steps = undo.getAllUndoActionTitles();

    screen.press("ctrl+z");
    desk.awaitSheets(document, 1);
    assertThat(undo.getAllUndoActionTitles()).hasSize(steps.length - 1);
    assertThat(document.as(XDrawPagesSupplier.class).getDrawPages().getCount()).isOne();
    Object pageStyles =
        document.as(XStyleFamiliesSupplier.class).getStyleFamilies().getByName("PageStyles");
    assertThat(Uno.as(XNameAccess.class, pageStyles).getElementNames())
        .noneMatch(name -> name.startsWith("Midrank"));

    screen.press("ctrl+y");
    result = desk.awaitSheets(document, 2);
    assertThat(undo.getAllUndoActionTitles()).isEqualTo(steps);
    assertThat(Desk.cellsOf(result.read(0, 0, 120, 30))).isEqualTo(Desk.cellsOf(drawn));
    assertThat(Uno.get(Point.class, result.cell(60, 0), "Position").Y).isEqualTo(depth);
    assertThat(charts(result)).isEqualTo(2);

    document.sheet("Sheet1").cell(2, 1).setValue(4);
    assertP(result, 0.01171875);
  }

  @Test
  void badInputIsNamedAndCanBeMendedWithTheMouse() throws Exception {
    document = desk.document(TERM, EARLY + ",12 kg");
    Point from = desk.pointOf(document, 0, 1);
    Point to = desk.pointOf(document, 5, 1);
    desk.openDialog();
    desk.awaitText("Cell B7, \"12 kg\", is not a number");
    // The last entry among the tables is that for ranges, where any column may split the rows.
    screen.press("alt+b End");
    desk.awaitText("Split by");
    screen.press("alt+s Tab space");
    screen.awaitWindow("Select the cells for \"Second column\"");
    assertThat(document.sheetNames()).hasSize(1);
    screen.mouse("mousedown", from.X, from.Y);
    screen.mouse("mouseup", to.X, to.Y);
    desk.awaitDialog();
    desk.awaitText("0.9");
    screen.press("alt+a Down Return");
    assertP(desk.awaitSheets(document, 2), 0.127206127206127);
  }

  @Test
  void columnsThatCouldBeEitherAreAskedAbout() throws Exception {
    document =
        desk.document(
            BEFORE.replace("Before", "P"),
            AFTER.replace("After", "Q"),
            "R,0.9,0.4,1.1,1.7,1.1,1,0.8,2.6,1.2");
    desk.openDialog();
    desk.awaitText("Which is true of your data?");
    screen.press("alt+1 alt+m");
    desk.awaitText("Method for p");
    // The last method but one is the chi-square approximation, which is R's.
    screen.press("alt+e End Up Return");
    assertP(desk.awaitSheets(document, 2), 0.00841467748920116);
  }

  @Test
  void aLongTableIsPairedAndItsSheetCanBeReplaced() throws Exception {
    document =
        desk.document(
            "Subject,a,b,c,d,e,e,d,c,b,a",
            "Time,Post,Post,Post,Post,Post,Pre,Pre,Pre,Pre,Pre",
            "Score,4,6,9,13,18,13,9,6,4,3");
    desk.openDialog();
    screen.press("Return");
    // All five rose, which is 1 of the 32 ways to deal the signs.
    assertP(desk.awaitSheets(document, 2), 2 / 32.0);

    desk.openDialog();
    desk.awaitText("First occasion");
    screen.press("alt+a End Return");
    screen.awaitWindow("LibreOffice Calc");
    Spreadsheet.Sheet result = desk.awaitSheets(document, 2);
    assertP(result, 1 / 32.0);

    document.sheet("Sheet1").cell(1, 2).setValue(2);
    assertP(result, 2 / 32.0);
  }

  /** The groups lie wholly apart, as in 2 of the 20 ways to deal six answers. */
  @Test
  void aCrossTableOfAnswersIsReadAsCountsAndFollowsThem() throws Exception {
    document = desk.document("Answer,Disagree,Neutral,Agree", "Men,2,1,0", "Women,0,0,3");
    desk.openDialog();
    desk.awaitText("Women");
    screen.press("Return");
    Spreadsheet.Sheet result = desk.awaitSheets(document, 2);
    assertP(result, 2 / 20.0);

    document.sheet("Sheet1").cell(3, 2).setValue(4);
    assertP(result, 2 / 35.0);
  }

  @Test
  void aFilteredTableOfAnswersIsReadAsItShows() throws Exception {
    document =
        desk.document(
            "Gender,m,f,m,m,f,m,f",
            "Answer,Disagree,Agree,Strongly agree,Neutral,Agree,Disagree,Strongly agree");
    Uno.set(
        Uno.as(XColumnRowRange.class, document.sheet("Sheet1").cell(3, 0)).getRows(),
        "IsVisible",
        false);
    desk.openDialog();
    screen.press("Return");
    assertP(desk.awaitSheets(document, 2), 2 / 20.0);
  }

  @Test
  void subgroupsGetASheetEachBehindAnOverview() throws Exception {
    document =
        desk.document(
            "Arm,a,a,a,b,b,b,a,a,b,b", "Site,N,N,N,N,N,N,S,S,S,S", "Score,1,2,3,4,5,6,7,8,2,3");
    desk.openDialog();
    screen.press("alt+y Down");
    desk.awaitText("2 analyses");
    screen.press("Return");

    assertP(desk.awaitSheets(document, 4), 2 / 6.0);
    assertP(document.sheet(document.sheetNames().get(2)), 2 / 20.0);
  }

  @Test
  void aProtectedStructureIsExplainedAndEscapeWritesNothing() throws Exception {
    document = desk.document(BEFORE);
    document.as(XProtectable.class).protect("");
    desk.openDialog();
    desk.awaitText("structure is protected");
    screen.press("Return Escape");
    screen.awaitWindow("LibreOffice Calc");
    desk.awaitSheets(document, 1);
  }

  @Test
  void aReadOnlyDocumentIsExplained(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("locked.ods");
    Spreadsheet original = desk.document(BEFORE);
    original.saveAs(file);
    desk.closeDocument(original);
    document = desk.office.openReadOnly(file);
    desk.openDialog();
    desk.awaitText("read-only");
  }

  @Test
  void helpOpensTheReferenceInTheExtension() throws Exception {
    document = desk.document();
    desk.openDialog();
    desk.awaitText("Type a range");
    screen.press("alt+h");
    Screen.await("the browser", () -> desk.browsed().size() == 1);
    screen.press("Escape");
    screen.awaitWindow("LibreOffice Calc");
    screen.openMenu("alt+h");
    screen.press("Home Down Return");
    Screen.await("the browser again", () -> desk.browsed().size() == 2);
    for (String address : desk.browsed()) {
      assertThat(Path.of(URI.create(address))).content().contains("SIGNRANK.P");
    }
  }
}
