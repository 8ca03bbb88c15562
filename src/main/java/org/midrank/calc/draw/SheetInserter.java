package org.midrank.calc.draw;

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
import java.util.Optional;
import org.midrank.analysis.Result;
import org.midrank.calc.bridge.Uno;
import org.midrank.sheet.ResultSheet;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.FreeName;
import org.midrank.sheet.model.SheetModel;

/** Adds a result sheet to a document, as one step of Undo. */
public final class SheetInserter {
  private static final String UNDO_TITLE = "Distribution-free Test";

  private final XComponentContext context;
  private final XModel document;
  private final SheetModel model;
  private final XUndoManager undo;

  private SheetInserter(XComponentContext context, XModel document, SheetModel model) {
    this.context = context;
    this.document = document;
    this.model = model;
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
   * Adds the live sheet of a result, shows it, and gives its name. It goes last, where it cannot
   * fall inside a user's reference to a run of sheets. If drawing fails, nothing is left of it.
   */
  public static String add(XComponentContext context, XModel document, Result result) {
    String name = FreeName.near(result.sheetName(), sheets(document)::hasByName);
    new SheetInserter(context, document, ResultSheet.of(name, result, true).model()).insert();
    return name;
  }

  private static XSpreadsheets sheets(XModel document) {
    return Uno.as(XSpreadsheetDocument.class, document).getSheets();
  }

  /**
   * Calc records the sheet, its charts and most of its cells itself; the rest are steps of our own.
   * Making a chart cuts the open list of steps down to the last hundred, so the cells have a list
   * of their own.
   */
  private void insert() {
    XSpreadsheets sheets = sheets(document);
    try {
      asOneStep(
          () -> {
            sheets.insertNewByName(model.name(), (short) sheets.getElementNames().length);
            Target target = new Target(document, sheet());
            asOneStep(() -> quietly(new CellDrawer(target, model)::draw));
            perform(this::drawUnrecorded, () -> {});
            asOneStep(() -> drawCharts(target));
            PageStyle style = new PageStyle(document);
            perform(() -> style.apply(sheet()), style.exists() ? () -> {} : style::remove);
            perform(this::show, () -> {});
          });
    } catch (RuntimeException e) {
      if (sheets.hasByName(model.name()) && undo.isUndoPossible()) {
        Uno.run(undo::undo);
        Uno.run(undo::clearRedo);
      }
      throw e;
    }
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

  private XSpreadsheet sheet() {
    return Uno.as(XSpreadsheet.class, Uno.call(() -> sheets(document).getByName(model.name())));
  }

  private void drawUnrecorded() {
    XCalculatable formulas = Uno.as(XCalculatable.class, document);
    boolean automatic = formulas.isAutomaticCalculationEnabled();
    // Without AutoCalculate, a cell would keep what it computed before its array was there.
    formulas.enableAutomaticCalculation(true);
    try {
      quietly(new CellDrawer(new Target(document, sheet()), model)::drawUnrecorded);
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

  private void drawCharts(Target target) {
    for (Chart chart : model.charts()) {
      new ChartDrawer(context, target, model, chart).draw(ChartFrames.add(target, chart));
    }
  }

  private void show() {

    XController view = document.getCurrentController();
    Uno.as(XSpreadsheetView.class, view).setActiveSheet(sheet());
    Uno.dispatch(context, view, ".uno:GoToStart");
    // The view's ShowGrid property would switch the lines off on every sheet.
    Uno.dispatch(context, view, ".uno:ToggleSheetGrid");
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
