package org.midrank.calc.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.chart2.data.XDataReceiver;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.drawing.XDrawPage;
import com.sun.star.drawing.XDrawPageSupplier;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableRows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Result;
import org.midrank.analysis.TestSpec;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.sheet.DataSheet;
import org.midrank.sheet.Edition;
import org.midrank.sheet.Gallery;
import org.midrank.sheet.Overview;
import org.midrank.sheet.ResultSheet;
import org.midrank.sheet.model.SheetModel;

/** Calc must compute on a drawn sheet what the layout says that it holds. */
class SheetInserterIT {
  private final Gallery gallery = new Gallery();

  private Spreadsheet withData() throws Exception {
    Spreadsheet document = Office.shared().newSpreadsheet();
    Target data = new Target(document.as(XModel.class), document.sheet(DataSheet.NAME).uno());
    SheetModel model = gallery.data.model();
    // The gallery's long columns belong to results that are not drawn here.
    List<SheetModel.Entry> top = model.cells().stream().filter(cell -> cell.row() <= 150).toList();
    new CellDrawer(
            data,
            new SheetModel(
                model.name(),
                top,
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                model.page()))
        .draw();
    return document;
  }

  private Result result(Predicate<Analysis> wanted) {
    return gallery.results().stream()
        .filter(r -> r.analysis().filter(wanted).isPresent())
        .findFirst()
        .orElseThrow();
  }

  private SheetModel add(Spreadsheet document, Predicate<Analysis> wanted) throws Exception {
    Result result = result(wanted);
    String name =
        SheetInserter.add(
            Office.shared().context(),
            document.as(XModel.class),
            List.of(result),
            Edition.BRIEF_LIVE);
    return ResultSheet.of(name, result, Edition.BRIEF_LIVE).model();
  }

  private static void assertHolds(Spreadsheet document, SheetModel model) throws Exception {
    Spreadsheet.Sheet sheet = document.sheet(model.name());
    int rows = model.cells().get(model.cells().size() - 1).row() + 1;
    Grid cells = sheet.read(0, 0, rows, model.columnWidths().size());
    for (SheetModel.Entry entry : model.cells()) {
      Cell actual = cells.cell(entry.row(), entry.column());
      String place = model.name() + " " + Area.cell(entry.row(), entry.column());
      if (entry.value() instanceof Cell.Numeric expected && actual instanceof Cell.Numeric number) {
        assertThat(number.value())
            .as(place)
            .isCloseTo(expected.value(), within(1e-12 * (1 + Math.abs(expected.value()))));
      } else if (entry.value() instanceof Cell.Failure) {
        assertThat(actual).as(place).isInstanceOf(Cell.Failure.class);
      } else {
        assertThat(actual).as(place).isEqualTo(entry.value());
      }
    }
    Area folded = model.page().folded().orElse(Area.cell(-1, 0));
    XTableRows lines = Uno.as(XColumnRowRange.class, sheet.uno()).getRows();
    for (int row = 0; row < rows + 20; row++) {
      assertThat(Uno.get(Boolean.class, lines.getByIndex(row), "IsVisible"))
          .as("row %d shows", row)
          .isEqualTo(!folded.contains(row, 0));
    }
    XDrawPage page = Uno.as(XDrawPageSupplier.class, sheet.uno()).getDrawPage();
    assertThat(page.getCount()).isEqualTo(model.charts().size());
    for (int index = 0; index < page.getCount(); index++) {
      Object chart = Uno.get(Object.class, page.getByIndex(index), "Model");
      assertThat(Uno.as(XDataReceiver.class, chart).getUsedRangeRepresentations())
          .contains(
              (model.name().contains(" ") ? "$'" + model.name() + "'." : "$" + model.name() + ".")
                  + model.charts().get(index).series().get(0).y().absolute());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "xlsx"})
  void survivesSavingAndReopening(String format, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("results." + format);
    List<SheetModel> models = new ArrayList<>();
    try (Spreadsheet document = withData()) {
      for (TestSpec test :
          format.equals("ods")
              ? List.of(TestSpec.KRUSKAL, TestSpec.BINOMIAL)
              : List.of(TestSpec.RANKSUM, TestSpec.FRIEDMAN)) {
        models.add(add(document, analysis -> analysis.test() == test));
        assertHolds(document, models.get(models.size() - 1));
      }
      document.saveAs(file);
    }
    try (Spreadsheet reopened = Office.shared().open(file)) {
      reopened.recalculate();
      for (SheetModel model : models) {
        assertHolds(reopened, model);
      }
    }
  }

  @Test
  void severalResultsGetAnOverviewAndAreOneStepOfUndo() throws Exception {
    List<Result> results =
        List.of(
            result(a -> a.test() == TestSpec.FISHER), result(a -> a.name().startsWith("At entry")));
    try (Spreadsheet document = withData()) {
      List<String> before = document.sheetNames();
      XModel model = document.as(XModel.class);
      String name =
          SheetInserter.add(Office.shared().context(), model, results, Edition.BRIEF_LIVE);
      List<ResultSheet> sheets =
          results.stream().map(r -> ResultSheet.of(r.sheetName(), r, Edition.BRIEF_LIVE)).toList();
      SheetModel overview = Overview.of(name, sheets, Edition.BRIEF_LIVE);
      assertHolds(document, overview);
      undo(document).undo();
      assertThat(document.sheetNames()).isEqualTo(before);
      undo(document).redo();
      assertHolds(document, overview);
      assertHolds(document, sheets.get(0).model());
    }
  }

  @Test
  void replacingKeepsReferencesAndCanBeUndone() throws Exception {
    try (Spreadsheet document = withData()) {
      SheetModel old = add(document, analysis -> analysis.test() == TestSpec.SIGNRANK);
      Spreadsheet.Sheet own = document.sheet("Own");
      own.setFormula(0, 0, "$'" + old.name() + "'.A4");
      Result next = result(analysis -> analysis.test() == TestSpec.RANKSUM);
      String name =
          SheetInserter.replace(
              Office.shared().context(),
              document.as(XModel.class),
              old.name(),
              next,
              Edition.BRIEF_LIVE);
      SheetModel fresh = ResultSheet.of(name, next, Edition.BRIEF_LIVE).model();

      assertThat(document.sheetNames()).contains(next.sheetName()).doesNotContain(old.name());
      assertHolds(document, fresh);
      assertThat(own.read(0, 0)).isEqualTo(fresh.value(3, 0));
      undo(document).undo();
      assertHolds(document, old);
      assertThat(own.read(0, 0)).isEqualTo(old.value(3, 0));
      undo(document).redo();
      assertHolds(document, fresh);
    }
  }

  /** Calc 7.4 crashes in Undo unless some view is active. */
  private static XUndoManager undo(Spreadsheet document) {
    XFrame frame = document.as(XModel.class).getCurrentController().getFrame();
    frame.getContainerWindow().setVisible(true);
    frame.activate();
    return document.as(XUndoManagerSupplier.class).getUndoManager();
  }

  @Test
  void aHeadingThatLooksLikeAFormulaStaysText() throws Exception {
    try (Spreadsheet document = withData()) {
      assertHolds(document, add(document, analysis -> analysis.name().startsWith("=SUM")));
    }
  }

  @Test
  void aSecondRunGetsItsOwnSheetEvenWithoutAutoCalculate() throws Exception {
    try (Spreadsheet document = withData()) {
      SheetModel first = add(document, analysis -> analysis.test() == TestSpec.SHAPIRO);
      document.as(XCalculatable.class).enableAutomaticCalculation(false);
      SheetModel second = add(document, analysis -> analysis.test() == TestSpec.SHAPIRO);
      assertThat(second.name()).isEqualTo(first.name() + " (2)");
      assertHolds(document, first);
      assertHolds(document, second);
    }
  }
}
