package org.midrank.calc.draw;

import com.sun.star.awt.Point;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.chart2.XChartDocument;
import com.sun.star.drawing.XDrawPage;
import com.sun.star.drawing.XDrawPageSupplier;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import org.midrank.calc.bridge.Uno;
import org.midrank.sheet.model.Chart;

/** The embedded objects that hold the charts of a sheet. */
final class ChartFrames {
  private ChartFrames() {}

  /**
   * Adds one over the chart's place, and gives its empty document. It stays anchored to the page:
   * with an anchor that is set to a cell through UNO, Calc 7.4 can loop for ever in saving an .ods.
   */
  static XChartDocument add(Target target, Chart chart) {
    XTableCharts charts = Uno.as(XTableChartsSupplier.class, target.sheet()).getCharts();
    XCellRange place = target.cells(chart.place());
    Point corner = Uno.get(Point.class, place, "Position");
    Size size = Uno.get(Size.class, place, "Size");
    Rectangle bounds = new Rectangle(corner.X, corner.Y, size.Width, size.Height);
    // Without a name, Calc picks one that no other object of the document has.
    charts.addNewByName("", bounds, new CellRangeAddress[0], false, false);
    XDrawPage page = Uno.as(XDrawPageSupplier.class, target.sheet()).getDrawPage();
    Object shape = Uno.call(() -> page.getByIndex(page.getCount() - 1));
    // For screen readers. Redo would record it again, as a step of its own.
    target.unrecorded(() -> Uno.set(shape, "Title", chart.title()));

    return Uno.as(XChartDocument.class, Uno.get(Object.class, shape, "Model"));
  }
}
