package org.midrank.sheet.model;

import org.midrank.cells.Cell;

/**
 * The measures that make a chart look the same in every host. Lengths are in points.
 *
 * @param left where a plot without a y axis starts
 */
public record ChartMetrics(Chart chart, double width, double height, double left) {
  /** The margin on either side of a plot that has no y axis. */
  public static final double SIDE = 18;

  /** The room for the labels and the title of an axis. */
  public static final double AXIS = 36;

  /** The height of a legend, which is one line across the foot. */
  public static final double LEGEND = 20;

  /** The format of the shares on stacked bars, which a thin part has no room for. */
  public static final String SHARE = "[<0.06]\"\";0%";

  private static final double TITLE = 24;
  private static final double NAME_POINTS = 9;

  public static ChartMetrics of(Chart chart, SheetModel sheet) {
    double names = 0;
    for (Chart.Series series : chart.series()) {
      if (series.mark() == Chart.Mark.NAME_BEFORE
          && sheet.values(series.name()).get(0) instanceof Cell.Text name) {
        names = Math.max(names, TextSize.width(name.value(), NAME_POINTS));
      }
    }
    return new ChartMetrics(
        chart, sheet.width(chart.place()), sheet.height(chart.place()), SIDE + names);
  }

  /** Where a plot without a y axis starts. Hosts set the title lower in a taller chart. */
  public double plotTop() {
    return TITLE + height / 40;
  }

  public double plotWidth() {
    return width - left - SIDE;
  }

  /** The height of that plot. */
  public double plotHeight() {
    return height - plotTop() - (AXIS + (chart.legend() ? LEGEND : 0));
  }

  /** The size of the labels of the x axis, or the y axis. Names are larger than numbers. */
  public int labelPoints(boolean x) {
    return x && (chart.kind() == Chart.Kind.LINES || chart.kind() == Chart.Kind.STACKED_BARS)
        ? 9
        : 8;
  }

  /** The gap between groups of columns, as a percentage of a column's width. */
  public int columnGap() {
    return chart.series().size() > 1 ? 40 : 8;
  }
}
