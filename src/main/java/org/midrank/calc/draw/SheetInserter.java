package org.midrank.calc.draw;

import com.sun.star.container.XNamed;
import com.sun.star.document.XActionLockable;
import com.sun.star.document.XUndoAction;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XController;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.midrank.analysis.Result;
import org.midrank.analysis.TestSpec;
import org.midrank.calc.bridge.Uno;
import org.midrank.sheet.Edition;
import org.midrank.sheet.Overview;
import org.midrank.sheet.ResultSheet;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.FreeName;
import org.midrank.sheet.model.SheetModel;

/** Adds result sheets to a document, or replaces one, as one step of Undo. */
public final class SheetInserter {
  private static final String UNDO_TITLE = "Distribution-free Test";

  private final XComponentContext context;
  private final XModel document;
  private final XUndoManager undo;

  /** Whether the document has been changed, so that there is a step to take back. */
  private boolean begun;

  private SheetInserter(XComponentContext context, XModel document) {
    this.context = context;
    this.document = document;
    undo = Uno.as(XUndoManagerSupplier.class, document).getUndoManager();
  }

  /** Why the document cannot take another sheet, as a sentence. */
  public static Optional<String> obstacle(XModel document) {
    if (Uno.as(XStorable.class, document).isReadonly()) {
      return Optional.of(
          "This document is read-only, so no result sheet can be added. Choose Edit ▸ Edit Mode,"
              + " or save a copy, and try again.");
    }
    return Uno.as(XProtectable.class, document).isProtected()
        ? Optional.of(
            "This document's structure is protected, so no result sheet can be added. Turn off"
                + " Tools ▸ Protect Spreadsheet Structure, and try again.")
        : Optional.empty();
  }

  /**
   * Adds a sheet for each result, behind an overview if there are several; shows the first, and
   * gives its name. They go last, where they cannot fall inside a user's reference to a run of
   * sheets. If drawing fails, nothing is left of them.
   */
  public static String add(
      XComponentContext context, XModel document, List<Result> results, Edition edition) {
    SheetInserter inserter = new SheetInserter(context, document);
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<ResultSheet> sheets = new ArrayList<>();
    for (Result result : results) {
      sheets.add(ResultSheet.of(inserter.freeName(result.sheetName(), taken), result, edition));
    }
    List<SheetModel> models = new ArrayList<>(sheets.stream().map(ResultSheet::model).toList());
    if (sheets.size() > 1) {
      models.add(0, Overview.of(inserter.freeName(Overview.NAME, taken), sheets, edition));
    }
    inserter.wholly(() -> inserter.insert(models));
    return models.get(0).name();
  }

  /**
   * Draws a result over all that a sheet holds, so that references to the sheet stay. Gives its
   * name, which changes with the analysis unless the user chose it.
   */
  public static String replace(
      XComponentContext context, XModel document, String old, Result result, Edition edition) {
    SheetInserter inserter = new SheetInserter(context, document);
    boolean generated =
        Arrays.stream(TestSpec.values())
            .anyMatch(test -> old.startsWith(test.shortTitle() + " - "));
    String name =
        generated
            ? FreeName.near(
                result.sheetName(),
                other -> !other.equalsIgnoreCase(old) && inserter.sheets().hasByName(other))
            : old;
    SheetModel model = ResultSheet.of(name, result, edition).model();
    inserter.wholly(() -> inserter.redraw(old, model));
    return name;
  }

  private String freeName(String wanted, Set<String> taken) {
    String name =
        FreeName.near(wanted, other -> taken.contains(other) || sheets().hasByName(other));
    taken.add(name);
    return name;
  }

  private XSpreadsheets sheets() {
    return Uno.as(XSpreadsheetDocument.class, document).getSheets();
  }

  private void wholly(Runnable changes) {
    try {
      asOneStep(changes);
    } catch (RuntimeException e) {
      if (begun && undo.isUndoPossible()) {
        Uno.run(undo::undo);
        Uno.run(undo::clearRedo);
      }
      throw e;
    }
  }

  /** An overview is drawn last, since it reads the others. */
  private void insert(List<SheetModel> models) {
    for (SheetModel model : models) {
      sheets().insertNewByName(model.name(), (short) sheets().getElementNames().length);
      begun = true;
    }
    for (int index = models.size() - 1; index >= 0; index--) {
      SheetModel model = models.get(index);
      draw(model);
      perform(() -> showWithoutGrid(model.name()), () -> {});
    }
  }

  private void redraw(String old, SheetModel model) {
    asOneStep(
        () -> {
          new SheetEraser(new Target(document, sheet(old))).erase(model);
          begun = true;
        });
    if (!old.equals(model.name())) {
      Uno.as(XNamed.class, sheet(old)).setName(model.name());
    }
    draw(model);
    perform(() -> show(model.name()), () -> {});
  }

  /**
   * Calc records the charts and most of the cells itself; the rest are steps of our own. Making a
   * chart cuts the open list of steps down to the last hundred, so the charts have a list of their
   * own.
   */
  private void draw(SheetModel model) {
    String name = model.name();
    Target target = new Target(document, sheet(name));
    asOneStep(() -> quietly(new CellDrawer(target, model)::draw));
    perform(
        () -> drawUnrecorded(model),
        () -> new SheetEraser(new Target(document, sheet(name))).unfold());
    asOneStep(() -> drawCharts(target, model));
    PageStyle style = new PageStyle(document, model.page());
    boolean existed = style.exists();
    String former = Uno.get(String.class, sheet(name), "PageStyle");
    perform(
        () -> style.apply(sheet(name)),
        () -> {
          Uno.set(sheet(name), "PageStyle", former);
          if (!existed) {
            style.remove();
          }
        });
  }

  private void asOneStep(Runnable changes) {
    undo.enterUndoContext(UNDO_TITLE);
    try {
      changes.run();
    } finally {
      Uno.run(undo::leaveUndoContext);
    }
  }

  private void perform(Runnable forth, Runnable back) {
    undo.addUndoAction(new Step(forth, back));
    forth.run();
  }

  private XSpreadsheet sheet(String name) {
    return Uno.as(XSpreadsheet.class, Uno.call(() -> sheets().getByName(name)));
  }

  private void drawUnrecorded(SheetModel model) {
    XCalculatable formulas = Uno.as(XCalculatable.class, document);
    boolean automatic = formulas.isAutomaticCalculationEnabled();
    // Without AutoCalculate, a cell would keep what it computed before its array was there.
    formulas.enableAutomaticCalculation(true);
    try {
      quietly(new CellDrawer(new Target(document, sheet(model.name())), model)::drawUnrecorded);
      if (!automatic) {
        formulas.calculate();
      }
    } finally {
      formulas.enableAutomaticCalculation(automatic);
    }
  }

  /** Holds back repainting and recalculation. */
  private void quietly(Runnable changes) {
    XActionLockable updates = Uno.as(XActionLockable.class, document);
    document.lockControllers();
    updates.addActionLock();
    try {
      changes.run();
    } finally {
      updates.removeActionLock();
      document.unlockControllers();
    }
  }

  private void drawCharts(Target target, SheetModel model) {
    for (Chart chart : model.charts()) {
      new ChartDrawer(context, target, model, chart).draw(ChartFrames.add(target, chart));
    }
  }

  private void show(String name) {
    XController view = document.getCurrentController();
    Uno.as(XSpreadsheetView.class, view).setActiveSheet(sheet(name));
    Uno.dispatch(context, view, ".uno:GoToStart");
  }

  private void showWithoutGrid(String name) {
    show(name);
    // The view's ShowGrid property would switch the lines off on every sheet.
    Uno.dispatch(context, document.getCurrentController(), ".uno:ToggleSheetGrid");
  }

  private record Step(Runnable forth, Runnable back) implements XUndoAction {
    @Override
    public String getTitle() {
      return UNDO_TITLE;
    }

    @Override
    public void undo() {
      back.run();
    }

    @Override
    public void redo() {
      forth.run();
    }
  }
}
