package org.midrank.calc.draw;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.sheet.XSheetOutline;
import com.sun.star.sheet.XSheetPageBreak;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.util.XMergeable;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Area;
import org.midrank.sheet.model.SheetModel;

/** Empties a sheet without deleting a cell, which would break the references to it. */
record SheetEraser(Target target) {
  private static final int CELLS =
      CellFlags.VALUE
          | CellFlags.DATETIME
          | CellFlags.STRING
          | CellFlags.FORMULA
          | CellFlags.HARDATTR
          | CellFlags.STYLES
          | CellFlags.EDITATTR;

  /** It covers the model's cells too, so that Undo takes back those that were drawn unrecorded. */
  void erase(SheetModel next) {
    XUsedAreaCursor cursor = Uno.as(XUsedAreaCursor.class, target.sheet().createCursor());
    cursor.gotoEndOfUsedArea(true);
    Area used = Uno.range(Uno.as(XCellRangeAddressable.class, cursor).getRangeAddress());
    XCellRange all = target.cells(used.span(next.extent()));
    XTableCharts charts = Uno.as(XTableChartsSupplier.class, target.sheet()).getCharts();
    for (String name : charts.getElementNames()) {
      charts.removeByName(name);
    }
    Uno.as(XMergeable.class, all).merge(false);
    Uno.as(XSheetOperation.class, all).clearContents(CELLS);
    Uno.as(XSheetOutline.class, target.sheet()).clearOutline();
    Uno.as(XSheetPageBreak.class, target.sheet()).removeAllManualPageBreaks();
    XColumnRowRange lines = Uno.as(XColumnRowRange.class, all);
    Uno.set(lines.getColumns(), "IsVisible", true);
    Uno.set(lines.getRows(), "IsVisible", true);
  }

  /** Takes back the folding of rows, which is drawn unrecorded. */
  void unfold() {
    target.unrecorded(Uno.as(XSheetOutline.class, target.sheet())::clearOutline);
  }
}
