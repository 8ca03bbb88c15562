package org.midrank.files.xlsx.draw;

import java.util.ArrayList;
import java.util.List;
import org.midrank.cells.Area;
import org.midrank.files.xlsx.Part;
import org.midrank.files.xlsx.Xml;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.SheetModel;

/** The drawing part, which places the charts of a sheet. */
final class DrawingXml {
  static final String MAIN = "http://schemas.openxmlformats.org/drawingml/2006/main";
  static final String CHART = "http://schemas.openxmlformats.org/drawingml/2006/chart";

  private static final String SHEET =
      "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";

  private DrawingXml() {}

  static Part of(SheetModel model) {
    StringBuilder xml =
        new StringBuilder("<xdr:wsDr xmlns:xdr=\"" + SHEET + "\" xmlns:a=\"" + MAIN + "\">");
    List<Part> charts = new ArrayList<>();
    for (Chart chart : model.charts()) {
      charts.add(Part.chart(ChartXml.of(chart, model)));
      int number = charts.size();
      Area place = chart.place();
      xml.append("<xdr:twoCellAnchor>")
          .append(corner("from", place.firstRow(), place.firstColumn()))
          .append(corner("to", place.lastRow() + 1, place.lastColumn() + 1))
          .append("<xdr:graphicFrame macro=\"\"><xdr:nvGraphicFramePr>")
          .append("<xdr:cNvPr id=\"" + (number + 1) + "\" name=\"Chart " + number + "\" descr=\"")
          .append(Xml.escape(chart.title()))
          .append("\"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>")
          .append("<xdr:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"0\" cy=\"0\"/></xdr:xfrm>")
          .append("<a:graphic><a:graphicData uri=\"" + CHART + "\"><c:chart xmlns:c=\"" + CHART)
          .append("\" xmlns:r=\"" + Xml.RELATIONSHIPS + "\" r:id=\"rId" + number + "\"/>")
          .append("</a:graphicData></a:graphic></xdr:graphicFrame>")
          .append("<xdr:clientData/></xdr:twoCellAnchor>");
    }
    return Part.drawing(xml.append("</xdr:wsDr>").toString(), charts);
  }

  private static String corner(String element, int row, int column) {
    return ("<xdr:" + element + ">")
        + ("<xdr:col>" + column + "</xdr:col><xdr:colOff>0</xdr:colOff>")
        + ("<xdr:row>" + row + "</xdr:row><xdr:rowOff>0</xdr:rowOff>")
        + ("</xdr:" + element + ">");
  }
}
