package org.midrank.files.xlsx.draw;

import java.util.List;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.files.xlsx.Xml;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.ChartMetrics;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetModel;

/**
 * A chart part, with its values cached for previews. Every switch is written out, since Excel and
 * Calc assume different defaults.
 */
final class ChartXml {
  private static final int EMU_PER_POINT = 12_700;

  private static final double DIGIT_WIDTH = 4.5;
  private static final String SLANTED = "<a:bodyPr rot=\"-2700000\" vert=\"horz\"/>";
  private static final String NO_LINE = "<a:ln><a:noFill/></a:ln>";
  private static final String AXES = "<c:axId val=\"1\"/><c:axId val=\"2\"/>";
  private static final String LEVEL = "<a:bodyPr/>";
  private static final String UPRIGHT = "<a:bodyPr rot=\"-5400000\" vert=\"horz\"/>";

  private final StringBuilder xml = new StringBuilder(8192);
  private final Chart chart;
  private final SheetModel sheet;
  private final ChartMetrics size;
  private final boolean scatter;
  private final boolean bars;

  private ChartXml(Chart chart, SheetModel sheet) {
    this.chart = chart;
    this.sheet = sheet;
    this.size = ChartMetrics.of(chart, sheet);
    this.scatter = chart.kind() == Chart.Kind.SCATTER;
    this.bars = chart.kind() == Chart.Kind.STACKED_BARS;
  }

  static String of(Chart chart, SheetModel sheet) {
    return new ChartXml(chart, sheet).write();
  }

  private String write() {
    xml.append("<c:chartSpace xmlns:c=\"" + DrawingXml.CHART + "\" xmlns:a=\"" + DrawingXml.MAIN)
        .append("\"><c:roundedCorners val=\"0\"/><c:chart>");
    title(chart.title(), LEVEL, font(10, true, Colour.INK));
    value("autoTitleDeleted", chart.title().isEmpty() ? "1" : "0");
    xml.append("<c:plotArea>");
    // Left to itself, Calc gives a low chart more margin than plot.
    if (!chart.y().visible()) {
      layout(
          "<c:layoutTarget val=\"inner\"/>",
          size.left(),
          size.plotTop(),
          size.plotWidth(),
          size.plotHeight());
    }
    plot();
    axis(chart.x(), true);
    axis(chart.y(), false);
    xml.append("<c:spPr><a:noFill/>" + NO_LINE + "</c:spPr></c:plotArea>");
    if (chart.legend()) {
      xml.append("<c:legend><c:legendPos val=\"b\"/>");
      if (!chart.y().visible()) {
        layout("", 0, size.height() - ChartMetrics.LEGEND, size.width(), ChartMetrics.LEGEND);
      }
      value("overlay", "0");
      textStyle(LEVEL, font(8, false, Colour.INK));
      xml.append("</c:legend>");
    }
    return xml.append("<c:plotVisOnly val=\"0\"/><c:dispBlanksAs val=\"gap\"/></c:chart><c:spPr>")
        .append("<a:solidFill><a:srgbClr val=\"FFFFFF\"/></a:solidFill>" + NO_LINE)
        .append("</c:spPr></c:chartSpace>")
        .toString();
  }

  /** Places something in the chart; in points. */
  private void layout(String target, double left, double top, double width, double height) {
    xml.append("<c:layout><c:manualLayout>" + target);
    value("xMode", "edge");
    value("yMode", "edge");
    value("x", share(left, size.width()));
    value("y", share(top, size.height()));
    value("w", share(width, size.width()));
    value("h", share(height, size.height()));
    xml.append("</c:manualLayout></c:layout>");
  }

  private static String share(double part, double whole) {
    return Xml.number(Math.max(0, Math.min(1, Math.floor(1000 * part / whole) / 1000)));
  }

  /** Whether the labels of the columns would touch, which Calc lets them do. */
  private boolean isCrowded() {
    List<Cell> labels = sheet.values(chart.series().get(0).x());
    int longest = 0;
    for (Cell label : labels) {
      longest = Math.max(longest, label instanceof Cell.Failure ? 0 : Labels.text(label).length());
    }
    return labels.size() * (longest + 1) * DIGIT_WIDTH > size.width() - 2 * ChartMetrics.AXIS;
  }

  private void plot() {
    String type =
        scatter ? "scatterChart" : chart.kind() == Chart.Kind.LINES ? "lineChart" : "barChart";
    xml.append("<c:" + type + ">")
        .append(
            switch (chart.kind()) {
              case SCATTER -> "<c:scatterStyle val=\"lineMarker\"/>";
              case LINES -> "<c:grouping val=\"standard\"/>";
              case COLUMNS -> "<c:barDir val=\"col\"/><c:grouping val=\"clustered\"/>";
              case STACKED_BARS -> "<c:barDir val=\"bar\"/><c:grouping val=\"stacked\"/>";
            });
    value("varyColors", "0");
    for (int index = 0; index < chart.series().size(); index++) {
      series(index, chart.series().get(index));
    }
    if (chart.kind() == Chart.Kind.LINES) {
      value("marker", "1");
    } else if (!scatter) {
      value("gapWidth", Integer.toString(size.columnGap()));
      value("overlap", bars ? "100" : "0");
    }
    xml.append(AXES).append("</c:" + type + ">");
  }

  private void series(int index, Series series) {
    xml.append("<c:ser><c:idx val=\"" + index + "\"/><c:order val=\"" + index + "\"/>");
    data("tx", series.name(), false);
    boolean filled = series.mark() == Mark.COLUMN;
    if (filled) {
      String edge = bars ? line(0.5, Colour.INK.rgb(), "solid") : NO_LINE;
      xml.append("<c:spPr>" + fill(series.rgb()) + edge + "</c:spPr>");
      value("invertIfNegative", "0");
    } else {
      marks(series);
    }
    if (bars || series.mark() == Mark.NAME || series.mark() == Mark.NAME_BEFORE) {
      labels(series);
    }
    if (scatter) {
      data("xVal", series.x(), true);
      data("yVal", series.y(), true);
    } else {
      if (index == 0) {
        data(
            "cat",
            series.x(),
            sheet.values(series.x()).stream().allMatch(Cell.Numeric.class::isInstance));
      }
      data("val", series.y(), true);
    }
    xml.append(filled ? "" : "<c:smooth val=\"0\"/>").append("</c:ser>");
  }

  private void marks(Series series) {
    Mark mark = series.mark();
    String line =
        switch (mark) {
          case LINE -> line(1, series.rgb(), "solid");
          case THICK_LINE -> line(2.25, series.rgb(), "solid");
          case DASHED_LINE -> line(1, series.rgb(), "dash");
          case DOTS, DIAMONDS, NAME, NAME_BEFORE, COLUMN -> NO_LINE;
        };
    xml.append("<c:spPr>" + line + "</c:spPr><c:marker>");
    if (mark == Mark.DOTS || mark == Mark.DIAMONDS) {
      value("symbol", mark == Mark.DOTS ? "circle" : "diamond");
      value("size", mark == Mark.DOTS ? "5" : "9");
      xml.append("<c:spPr>" + fill(series.rgb()) + NO_LINE + "</c:spPr>");
    } else {
      value("symbol", "none");
    }
    xml.append("</c:marker>");
  }

  /** The values on bars; else the name of the series. */
  private void labels(Series series) {
    xml.append("<c:dLbls>");
    if (bars) {
      numberFormat(ChartMetrics.SHARE);
    }
    xml.append("<c:spPr><a:noFill/>" + NO_LINE + "</c:spPr>");
    textStyle(
        "<a:bodyPr wrap=\"none\"/>",
        bars ? font(8, false, series.contrast()) : font(9, false, series.colour()));
    value("dLblPos", bars ? "ctr" : series.mark() == Mark.NAME ? "r" : "l");
    value("showLegendKey", "0");
    value("showVal", bars ? "1" : "0");
    value("showCatName", "0");
    value("showSerName", bars ? "0" : "1");
    xml.append("<c:showPercent val=\"0\"/><c:showBubbleSize val=\"0\"/></c:dLbls>");
  }

  private void numberFormat(String code) {
    xml.append("<c:numFmt formatCode=\"" + Xml.escape(code) + "\" sourceLinked=\"0\"/>");
  }

  private void data(String element, Area range, boolean numeric) {
    String kind = numeric ? "num" : "str";
    List<Cell> cells = sheet.values(range);
    xml.append("<c:" + element + "><c:" + kind + "Ref><c:f>" + Xml.formula(range.on(sheet.name())))
        .append("</c:f><c:" + kind + "Cache>")
        .append(numeric ? "<c:formatCode>General</c:formatCode>" : "");
    value("ptCount", Integer.toString(cells.size()));
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      if (cell instanceof Cell.Numeric || (!numeric && cell instanceof Cell.Text)) {
        point(index, cell, numeric);
      }
    }
    xml.append("</c:" + kind + "Cache></c:" + kind + "Ref></c:" + element + ">");
  }

  private void point(int index, Cell cell, boolean numeric) {
    xml.append("<c:pt idx=\"").append(index).append("\"><c:v>");
    if (cell instanceof Cell.Text text) {
      xml.append(Xml.cellText(text.value()));
    } else if (numeric) {
      Xml.appendNumber(xml, ((Cell.Numeric) cell).value());
    } else {
      xml.append(Labels.text(cell));
    }
    xml.append("</c:v></c:pt>");
  }

  private void axis(Axis axis, boolean x) {
    boolean categories = x && !scatter;
    boolean level = x != bars;
    xml.append(categories ? "<c:catAx>" : "<c:valAx>");
    value("axId", x ? "1" : "2");
    xml.append("<c:scaling>");
    value("orientation", x && bars ? "maxMin" : "minMax");
    if (axis.bounds().isPresent() && !categories) {
      value("max", Xml.number(axis.bounds().get().maximum()));
      value("min", Xml.number(axis.bounds().get().minimum()));
    } else if (!x && chart.kind() == Chart.Kind.COLUMNS) {
      // Columns that do not start at zero mislead.
      value("min", "0");
    }
    xml.append("</c:scaling>");
    value("delete", axis.visible() ? "0" : "1");
    value("axPos", level ? "b" : "l");
    if (!x && !bars && axis.visible()) {
      xml.append("<c:majorGridlines><c:spPr>" + line(0.5, Colour.RULE.rgb(), "solid"))
          .append("</c:spPr></c:majorGridlines>");
    }
    title(axis.title(), level ? LEVEL : UPRIGHT, font(9, false, Colour.INK));
    numberFormat(axis.numberFormat());
    xml.append("<c:majorTickMark val=\"out\"/><c:minorTickMark val=\"none\"/>");
    value("tickLblPos", bars ? "nextTo" : "low");
    xml.append("<c:spPr>" + line(0.75, Colour.GREY.rgb(), "solid") + "</c:spPr>");
    boolean slanted = categories && chart.kind() == Chart.Kind.COLUMNS && isCrowded();
    textStyle(slanted ? SLANTED : LEVEL, font(size.labelPoints(x), false, Colour.INK));
    value("crossAx", x ? "2" : "1");
    // The bars run from the top down, so their scale is at the last of them.
    value("crosses", bars && !x ? "max" : scatter || categories ? "min" : "autoZero");
    if (categories) {
      xml.append(
          "<c:auto val=\"0\"/><c:lblAlgn val=\"ctr\"/><c:noMultiLvlLbl val=\"1\"/></c:catAx>");
    } else {
      value("crossBetween", scatter ? "midCat" : "between");
      axis.bounds()
          .filter(ends -> ends.step() > 0)
          .ifPresent(ends -> value("majorUnit", Xml.number(ends.step())));
      xml.append("</c:valAx>");
    }
  }

  private void title(String text, String body, String font) {
    if (!text.isEmpty()) {
      xml.append("<c:title><c:tx><c:rich>" + body + paragraph(font, text))
          .append("</c:rich></c:tx><c:overlay val=\"0\"/></c:title>");
    }
  }

  private void textStyle(String body, String font) {
    xml.append("<c:txPr>" + body + paragraph(font, "") + "</c:txPr>");
  }

  private void value(String element, String value) {
    xml.append("<c:").append(element).append(" val=\"").append(value).append("\"/>");
  }

  private static String paragraph(String font, String text) {
    String run = "<a:r><a:rPr" + font + "</a:rPr><a:t>" + Xml.escape(text) + "</a:t></a:r>";
    return "<a:p><a:pPr><a:defRPr"
        + font
        + "</a:defRPr></a:pPr>"
        + (text.isEmpty() ? "" : run)
        + "</a:p>";
  }

  /** The attributes and children of a run's properties. */
  private static String font(int points, boolean bold, Colour colour) {
    return (" sz=\"" + 100 * points + "\" b=\"" + (bold ? 1 : 0) + "\">")
        + fill(colour.rgb())
        + ("<a:latin typeface=\"" + Look.FONT + "\"/>");
  }

  private static String line(double points, int rgb, String dash) {
    return ("<a:ln w=\"" + Math.round(points * EMU_PER_POINT) + "\" cap=\"flat\">")
        + fill(rgb)
        + ("<a:prstDash val=\"" + dash + "\"/></a:ln>");
  }

  private static String fill(int rgb) {
    return "<a:solidFill><a:srgbClr val=\"" + CellFormats.hex(rgb) + "\"/></a:solidFill>";
  }
}
