package org.midrank.coursework.templates;

import org.midrank.cells.Area;
import org.midrank.coursework.pages.Widths;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/**
 * The sheet behind a Hodges–Lehmann estimate: a figure for every pair of values, and then those
 * figures in order.
 *
 * @param what the figures, in the plural
 * @param down the name of the values at the side
 * @param across the name of the values along the top; if the same, half of the grid is enough
 * @param figure an expression with {@code %1$s} for a value at the side and {@code %2$s} for one on
 *     top
 */
record PairGrid(String what, String down, String across, String figure) {
  private static final int SIZE = 20;

  private static final Style STYLE = Formats.figure(Look.TEXT, Formats.PLAIN);

  /**
   * Lays out the sheet.
   *
   * @param count an expression for how many figures there are
   */
  TemplateSheet make(String sheet, Names names, String subtitle, String count) {
    TemplateSheet form =
        new TemplateSheet(sheet, names, "The " + what, subtitle, Widths.of(SIZE + 1, 44));
    form.hidden("figures", TemplateSheet.whenReady(count));
    form.hidden(
        "fits",
        "=IF({ready},IF(MAX(COUNT({%s}),COUNT({%s}))<=%s,1,0),0)".formatted(down, across, SIZE));
    form.hidden("first limit", TemplateSheet.whenReady("{lower position}"));
    form.hidden("last limit", TemplateSheet.whenReady("{upper position}"));
    boolean half = down.equals(across);
    Panel panel = Panel.from(form, 0).section("Pair by pair (they follow in order below)");
    grid(form, panel.take(SIZE + 1), half);
    panel
        .section("In order")
        .words(
            "IF({fits},`The estimate is the median of these `&{figures}&` %1$s (blue). The confidence limits are orange. Read along the rows; the shaded number is the position at which a row starts.`,`There are `&{figures}&` %1$s, too many to list, and the grid has only the %2$s smallest values of a sample. The estimate and its interval use them all.`)"
                .formatted(what, SIZE),
            Look.TEXT,
            1);
    ordered(form, panel.take(half ? SIZE / 2 + 1 : SIZE));

    return form;
  }

  private void grid(TemplateSheet form, Area place, boolean half) {
    String smallest = "IF(%1$s<=COUNT({%2$s}),SMALL({%2$s},%1$s),``)";
    form.highlight(place.part(0, 1, 1, SIZE), "{.}<>``", Highlight.EDGE);
    form.highlight(place.part(1, 0, SIZE, 1), "{.}<>``", Highlight.EDGE);
    for (int i = 1; i <= SIZE; i++) {
      form.put(
          place.part(i, 0, 1, 1), "", TemplateSheet.whenReady(smallest.formatted(i, down)), STYLE);
      form.put(
          place.part(0, i, 1, 1),
          "",
          TemplateSheet.whenReady(smallest.formatted(i, across)),
          STYLE);
      for (int j = half ? i : 1; j <= SIZE; j++) {
        Area side = place.part(i, 0, 1, 1);
        Area top = place.part(0, j, 1, 1);
        String cell = "=IF(COUNT(%1$s,%2$s)=2," + figure + ",``)";
        form.put(place.part(i, j, 1, 1), "", cell.formatted(side, top), STYLE);
      }
    }
    form.define("grid", place.part(1, 1, SIZE, SIZE));
  }

  private static void ordered(TemplateSheet form, Area place) {
    String listed = "=IF({fits},IF(%1$s<={figures},%2$s,``),``)";
    for (int row = 0; row < place.rows(); row++) {
      int first = row * SIZE + 1;
      form.put(place.part(row, 0, 1, 1), "", listed.formatted(first, first), STYLE);
      for (int i = 0; i < SIZE; i++) {
        String value = "SMALL({grid}," + (first + i) + ")";
        form.put(place.part(row, i + 1, 1, 1), "", listed.formatted(first + i, value), STYLE);
      }
    }
    Area body = place.part(0, 1, place.rows(), SIZE);
    form.define("ordered", body);
    form.highlight(place.part(0, 0, place.rows(), 1), "{.}<>``", Highlight.EDGE);
    String position = "(N($" + place.part(0, 0, 1, 1) + ")+COLUMN({.})-2)";
    form.highlight(
        body,
        "AND({.}<>``,OR(%1$s={first limit},%1$s={last limit}))".formatted(position),
        Highlight.MARKED);
    form.highlight(
        body, "AND({.}<>``,ABS(2*%s-N({figures})-1)<=1)".formatted(position), Highlight.MIDDLE);
  }
}
