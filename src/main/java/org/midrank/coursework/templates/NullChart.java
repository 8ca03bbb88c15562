package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.cells.Area;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.Look;

/**
 * The null distribution of a statistic, as spikes, with the observed value marked. A scatter chart
 * follows the sample size, where one of columns would not; spare points repeat the last, so none is
 * #N/A. It reads the cells {@code observed}, {@code mean} and {@code plain variance}.
 *
 * @param lowest an expression for the least value of the statistic
 * @param probability an expression for the probability of the value <code>{&#64;chart value}</code>
 */
record NullChart(String symbol, String lowest, String highest, String probability) {
  private static final int STEPS = 60;
  private static final int ROWS = 16;
  private static final String TITLE = "If the null hypothesis were true";

  /**
   * Draws a symmetric distribution.
   *
   * @param tied a condition that holds when ties make the exact p differ from the chart
   */
  void addTo(Panel panel, String tied) {
    draw(
        panel,
        "ABS({@chart value}-{mean})>=ABS({observed}-{mean})",
        "IF(%s,`Your data have ties. The spikes are for untied data, so the orange ones only roughly add up to the exact p, which does allow for the ties.`,`The orange ones add up to the exact p.`)"
            .formatted(tied));
  }

  /** Draws a distribution whose two-sided p is twice the smaller of two tails. */
  void addSkewedTo(Panel panel, String lowerIsSmaller) {
    draw(
        panel,
        "IF(%s,{@chart value}<={observed},{@chart value}>={observed})".formatted(lowerIsSmaller),
        "IF({alternative}=`two-sided`,`The exact p is twice the sum of the orange ones, and at most 1.`,`The orange ones add up to the exact p.`)");
  }

  private void draw(Panel panel, String twoSided, String caption) {
    TemplateSheet form = panel.form();
    form.hidden("drawn", "=IF({ready},IF(N({plain variance})>0,1,0),0)");
    String few = "IF(" + highest + "-" + lowest + "<=" + STEPS + ",";
    String reach = "4.5*SQRT({plain variance})";
    form.hidden("from", orZero(few + lowest + ",MAX(" + lowest + ",INT({mean}-" + reach + ")))"));
    form.hidden("to", orZero(few + highest + ",MIN(" + highest + ",INT({mean}+" + reach + ")+2))"));
    form.hidden("step", orZero("ROUNDUP(({to}-{from})/" + STEPS + ",0)"));
    column(form, "chart value", "MIN({to},{from}+({#}-1)*{step})");
    Area heights = column(form, "chart height", probability);
    column(
        form,
        "chart tail",
        "IF(IF({alternative}=`greater`,{@chart value}>={observed},IF({alternative}=`less`,{@chart value}<={observed},"
            + twoSided
            + ")),{@chart height},0)");
    Area x = spikes(form, "{@chart value}", "{@chart value}");
    Area across = column(form, "chart x", "{from}+({#}-1)*({to}-{from})/" + STEPS);
    Area curve = column(form, "", "NORMDIST({@chart x},{mean},SQRT({plain variance}),0)");
    panel
        .section(TITLE)
        .chart(
            Chart.Kind.SCATTER,
            ROWS,
            Axis.titled(symbol),
            Axis.titled("Probability"),
            List.of(
                series(
                    form,
                    "Exact",
                    x,
                    spikes(form, "0", "{@chart height}-{@chart tail}"),
                    Colour.BLUE),
                tail(form, x),
                new Series(form.hidden("", "Normal curve"), across, curve, Mark.LINE, Colour.GREY),
                marker(form, heights)))
        .words(
            "IF({drawn},`Each spike is the chance of one value, and those at least as extreme as yours are orange. `&"
                + caption
                + "&IF({step}>1,` To save room, only one spike in `&{step}&` is drawn.`,``),`There is nothing to draw.`)",
            Look.NOTE,
            3);
  }

  /** Draws the chi-square curve, for the cells {@code observed} and {@code degrees}. */
  static void addChiSquareTo(Panel panel, String symbol) {
    TemplateSheet form = panel.form();
    form.hidden("drawn", "=IF({ready},IF(ISNUMBER({observed}),1,0),0)");
    form.hidden("to", orZero("MAX(CHIINV(0.002,{degrees}),1.15*{observed})"));
    // Closer together near 0, where the curve bends most; never at 0, where it may be infinite.
    Area across = column(form, "chart x", "{to}*(({#}+3)/" + (STEPS + 4) + ")^2");
    Area curve = column(form, "", density("{@chart x}"));
    column(form, "chart value", "{observed}+{#}*({to}-{observed})/" + (STEPS + 1));
    column(form, "chart tail", density("{@chart value}"));
    panel
        .section(TITLE)
        .chart(
            Chart.Kind.SCATTER,
            ROWS,
            Axis.titled(symbol),
            Axis.titled("Density"),
            List.of(
                series(form, "Chi-square curve", across, curve, Colour.BLUE),
                tail(form, spikes(form, "{@chart value}", "{@chart value}")),
                marker(form, curve)))
        .note(
            "The curve is the chi-square approximation, and the area to the right of the dashed"
                + " line is its p. The exact p counts rearrangements of your own ranks instead.");
  }

  private static String density(String x) {
    return "EXP(({degrees}/2-1)*LN(%1$s/2)-%1$s/2-GAMMALN({degrees}/2))/2".formatted(x);
  }

  private static Series tail(TemplateSheet form, Area x) {
    return series(form, "Tail", x, spikes(form, "0", "{@chart tail}"), Colour.ORANGE);
  }

  private static Series marker(TemplateSheet form, Area heights) {
    String top = orZero("1.05*MAX(" + heights.absolute() + ")");
    return new Series(
        form.hidden("", "=IF({drawn},`Observed: `&ROUND({observed},2),`Observed`)"),
        form.hiddenColumn("", 2, row -> orZero("{observed}")),
        form.hiddenColumn("", 2, row -> row == 0 ? orZero("0") : top),
        Mark.DASHED_LINE,
        Colour.INK);
  }

  private static Series series(TemplateSheet form, String name, Area x, Area y, Colour colour) {
    return new Series(form.hidden("", name), x, y, Mark.THICK_LINE, colour);
  }

  private static Area column(TemplateSheet form, String name, String expression) {
    return form.hiddenColumn(name, STEPS + 1, row -> orZero(expression));
  }

  /** For each value the foot of a spike, its top, and an empty cell that lifts the pen. */
  private static Area spikes(TemplateSheet form, String foot, String top) {
    return form.hiddenColumn(
        "",
        3 * STEPS + 2,
        row -> row % 3 == 2 ? "" : Names.inRow(orZero(row % 3 == 0 ? foot : top), row / 3));
  }

  private static String orZero(String expression) {
    return "=IF({drawn}," + expression + ",0)";
  }
}
