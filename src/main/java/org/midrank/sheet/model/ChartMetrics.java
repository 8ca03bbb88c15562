package org.midrank.sheet.model;

/** The measures that make a chart look the same in every host. Lengths are in points. */
public record ChartMetrics(Chart chart, double width, double height) {
  /** The margin on either side of a plot that has no y axis. */
  public static final double SIDE = 18;

  /** The room for the labels and the title of an axis. */
  public static final double AXIS = 36;

  /** The height of a legend, which is one line across the foot. */
  public static final double LEGEND = 20;

  private static final double TITLE = 24;

  public static ChartMetrics of(Chart chart, SheetModel sheet) {
    return new ChartMetrics(chart, sheet.width(chart.place()), sheet.height(chart.place()));
  }

  /** Where a plot without a y axis starts. Hosts set the title lower in a taller chart. */
  public double plotTop() {
    return TITLE + height / 40;
  }

  /** The height of that plot. */
  public double plotHeight() {
    return height - plotTop() - (AXIS + (chart.legend() ? LEGEND : 0));
  }

  /** The gap between groups of columns, as a percentage of a column's width. */
  public int columnGap() {
    return chart.series().size() > 1 ? 40 : 8;
  }
}
