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

  private ChartXml(Chart chart, SheetModel sheet) {
    this.chart = chart;
    this.sheet = sheet;
    this.size = ChartMetrics.of(chart, sheet);
    this.scatter = chart.kind() == Chart.Kind.SCATTER;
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
          "<c:layoutTarget val=\"inner\"/>", ChartMetrics.SIDE, size.plotTop(), size.plotHeight());
    }
    plot();
    axis(chart.x(), true);
    axis(chart.y(), false);
    xml.append("<c:spPr><a:noFill/>" + NO_LINE + "</c:spPr></c:plotArea>");
    if (chart.legend()) {
      xml.append("<c:legend><c:legendPos val=\"b\"/>");
      if (!chart.y().visible()) {
        layout("", 0, size.height() - ChartMetrics.LEGEND, ChartMetrics.LEGEND);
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

  /** Places something across the chart; in points. */
  private void layout(String target, double side, double top, double height) {
    xml.append("<c:layout><c:manualLayout>" + target);
    value("xMode", "edge");
    value("yMode", "edge");
    value("x", share(side, size.width()));
    value("y", share(top, size.height()));
    value("w", share(size.width() - 2 * side, size.width()));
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
    xml.append(
        scatter
            ? "<c:scatterChart><c:scatterStyle val=\"lineMarker\"/>"
            : "<c:barChart><c:barDir val=\"col\"/><c:grouping val=\"clustered\"/>");
    value("varyColors", "0");
    for (int index = 0; index < chart.series().size(); index++) {
      series(index, chart.series().get(index));
    }
    if (!scatter) {
      value("gapWidth", Integer.toString(size.columnGap()));
    }
    xml.append(AXES).append(scatter ? "</c:scatterChart>" : "</c:barChart>");
  }

  private void series(int index, Series series) {
    xml.append("<c:ser><c:idx val=\"" + index + "\"/><c:order val=\"" + index + "\"/>");
    data("tx", series.name(), false);
    if (scatter) {
      marks(series);
      data("xVal", series.x(), true);
      data("yVal", series.y(), true);
      value("smooth", "0");
    } else {
      xml.append("<c:spPr>" + fill(series.colour()) + NO_LINE + "</c:spPr>");
      value("invertIfNegative", "0");
      Area labels = chart.series().get(0).x();
      data("cat", labels, sheet.values(labels).stream().allMatch(Cell.Numeric.class::isInstance));
      data("val", series.y(), true);
    }
    xml.append("</c:ser>");
  }

  private void marks(Series series) {
    Mark mark = series.mark();
    String line =
        switch (mark) {
          case LINE -> line(1, series.colour(), "solid");
          case THICK_LINE -> line(2.25, series.colour(), "solid");
          case DASHED_LINE -> line(1, series.colour(), "dash");
          case DOTS, DIAMONDS, NAME, COLUMN -> NO_LINE;
        };
    xml.append("<c:spPr>" + line + "</c:spPr><c:marker>");
    if (mark == Mark.DOTS || mark == Mark.DIAMONDS) {
      value("symbol", mark == Mark.DOTS ? "circle" : "diamond");
      value("size", mark == Mark.DOTS ? "5" : "9");
      xml.append("<c:spPr>" + fill(series.colour()) + NO_LINE + "</c:spPr>");
    } else {
      value("symbol", "none");
    }
    xml.append("</c:marker>");
    if (mark == Mark.NAME) {
      xml.append("<c:dLbls><c:spPr><a:noFill/>" + NO_LINE + "</c:spPr><c:txPr>")
          .append("<a:bodyPr wrap=\"none\"/>" + paragraph(font(9, false, series.colour()), ""))
          .append(
              "</c:txPr><c:dLblPos val=\"r\"/><c:showLegendKey val=\"0\"/><c:showVal val=\"0\"/>")
          .append("<c:showCatName val=\"0\"/><c:showSerName val=\"1\"/><c:showPercent val=\"0\"/>")
          .append("<c:showBubbleSize val=\"0\"/></c:dLbls>");
    }
  }

  private void data(String element, Area range, boolean numeric) {
    String kind = numeric ? "num" : "str";
    List<Cell> cells = sheet.values(range);
    xml.append("<c:" + element + "><c:" + kind + "Ref><c:f>" + Xml.escape(range.on(sheet.name())))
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

  private void axis(Axis axis, boolean horizontal) {
    boolean categories = horizontal && !scatter;
    xml.append(categories ? "<c:catAx>" : "<c:valAx>");
    value("axId", horizontal ? "1" : "2");
    xml.append("<c:scaling><c:orientation val=\"minMax\"/>");
    if (axis.bounds().isPresent() && !categories) {
      value("max", Xml.number(axis.bounds().get().maximum()));
      value("min", Xml.number(axis.bounds().get().minimum()));
    } else if (!horizontal && !scatter) {
      // Columns that do not start at zero mislead.
      value("min", "0");
    }
    xml.append("</c:scaling>");
    value("delete", axis.visible() ? "0" : "1");
    value("axPos", horizontal ? "b" : "l");
    if (!horizontal && axis.visible()) {
      xml.append("<c:majorGridlines><c:spPr>" + line(0.5, Colour.RULE, "solid"))
          .append("</c:spPr></c:majorGridlines>");
    }
    title(axis.title(), horizontal ? LEVEL : UPRIGHT, font(9, false, Colour.GREY));
    xml.append("<c:numFmt formatCode=\"" + Xml.escape(axis.numberFormat()))
        .append(
            "\" sourceLinked=\"0\"/><c:majorTickMark val=\"out\"/><c:minorTickMark val=\"none\"/>")
        .append(
            "<c:tickLblPos val=\"low\"/><c:spPr>" + line(0.75, Colour.GREY, "solid") + "</c:spPr>");
    textStyle(categories && isCrowded() ? SLANTED : LEVEL, font(8, false, Colour.GREY));
    value("crossAx", horizontal ? "2" : "1");
    value("crosses", scatter ? "min" : "autoZero");
    if (categories) {
      xml.append(
          "<c:auto val=\"0\"/><c:lblAlgn val=\"ctr\"/><c:noMultiLvlLbl val=\"1\"/></c:catAx>");
    } else {
      value("crossBetween", scatter ? "midCat" : "between");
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
        + fill(colour)
        + ("<a:latin typeface=\"" + Look.FONT + "\"/>");
  }

  private static String line(double points, Colour colour, String dash) {
    return ("<a:ln w=\"" + Math.round(points * EMU_PER_POINT) + "\" cap=\"flat\">")
        + fill(colour)
        + ("<a:prstDash val=\"" + dash + "\"/></a:ln>");
  }

  private static String fill(Colour colour) {
    return "<a:solidFill><a:srgbClr val=\"" + CellFormats.hex(colour) + "\"/></a:solidFill>";
  }
}
