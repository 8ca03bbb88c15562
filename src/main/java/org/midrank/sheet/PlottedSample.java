package org.midrank.sheet;

import java.util.List;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.functions.input.Sample;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;

/**
 * One sample, as the charts show it.
 *
 * @param name the hidden cell with its name
 * @param points the table of {@code PLOT.POINTS}
 */
record PlottedSample(Area name, Term data, int size, HiddenTable points, Colour colour) {
  /** More points than this would only run together. */
  static final int MOST_POINTS = 200;

  static PlottedSample of(
      Canvas canvas, Term name, Term data, int size, int height, Colour colour) {
    int rows = rowsFor(size, MOST_POINTS, canvas.isLive());
    Term points = Term.call("PLOT.POINTS", data, Term.of(rows), Term.of(height));
    return new PlottedSample(canvas.hideCells(name), data, size, canvas.hide(points), colour);
  }

  /** A live chart has room for more values, before it too is thinned. */
  static int rowsFor(int size, int most, boolean live) {
    return Math.min(most, Math.max(2, live ? 2 * size + 10 : size));
  }

  static boolean hasNumbers(Term data) {
    return Sample.read("data", data.value()).size() > 0;
  }

  /** What the title of their chart must add. */
  static String thinned(List<PlottedSample> shown) {
    return shown.stream().anyMatch(sample -> sample.size > MOST_POINTS) ? " (thinned)" : "";
  }

  Term least() {
    return points.at(0, 0);
  }

  Term greatest() {
    return points.at(points.range().rows() - 1, 0);
  }

  Series dots() {
    return new Series(name, points.column(0), points.column(1), Mark.DOTS, colour);
  }

  /** The points of the Q-Q plot, over the line through its quartiles. */
  List<Series> againstNormal(Colour line) {
    Area ends = points.range().part(0, 4, 2, 1);
    return List.of(
        new Series(name, ends, points.range().part(0, 5, 2, 1), Mark.LINE, line),
        new Series(name, points.column(2), points.column(3), Mark.DOTS, colour));
  }

  /** What an axis must span to show the points and that line. */
  List<Term> extremesAgainstNormal() {
    return List.of(least(), greatest(), points.at(0, 5), points.at(1, 5));
  }
}
