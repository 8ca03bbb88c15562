package org.midrank.files.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.midrank.cells.Area;
import org.midrank.files.Workbook;

/** Adds result sheets as the batch tool does: with a style, a chart and a print area. */
public final class Results {
  private static final String DRAWING_ML = "http://schemas.openxmlformats.org/drawingml/2006/";
  private static final Part CHART =
      Part.chart(
          "<chartSpace xmlns='"
              + DRAWING_ML
              + "chart'><chart><plotArea><pieChart/></plotArea></chart></chartSpace>");
  private static final Part DRAWING =
      Part.drawing(
          """
          <wsDr xmlns='%1$sspreadsheetDrawing' xmlns:a='%1$smain'><absoluteAnchor><pos x='0' y='900000'/>
          <ext cx='900000' cy='900000'/><graphicFrame><nvGraphicFramePr><cNvPr id='2' name='Chart'/>
          <cNvGraphicFramePr/></nvGraphicFramePr><xfrm/><a:graphic><a:graphicData uri='%1$schart'>
          <c:chart xmlns:c='%1$schart' xmlns:r='%2$s' r:id='rId1'/></a:graphicData></a:graphic>
          </graphicFrame><clientData/></absoluteAnchor></wsDr>"""
              .formatted(DRAWING_ML, Xml.RELATIONSHIPS),
          List.of(CHART));

  private Results() {}

  /** A draft whose earlier results are replaced by sheets with {@code value} in A1. */
  public static Draft replace(Workbook workbook, int value, String... names) throws IOException {
    Draft draft = new Draft(workbook);
    draft.removeResultSheets();
    for (String name : names) {
      Styles styles = draft.styles();
      int style =
          styles.cellFormat(
              "<xf numFmtId='%s' fontId='%s' fillId='%s' borderId='%s' xfId='0'/>"
                  .formatted(
                      styles.numberFormat("0.0\" <mg>\""),
                      styles.font("<font><b/><sz val='14'/></font>"),
                      styles.fill("<fill><patternFill patternType='lightUp'/></fill>"),
                      styles.border("<border><top style='thin'/></border>")));
      styles.differentialFormat("<dxf><font><i/></font></dxf>");
      String cells =
          new TestPackage.Rows().raw("A1", " s='" + style + "'><v>" + value + "</v>").xml();
      draft.addResultSheet(
          new NewSheet(
                  draft.reserveName(name),
                  TestPackage.element("worksheet", cells + "<drawing r:id='rId1'/>"))
              .withPart(DRAWING)
              .withPrintArea(new Area(0, 0, 9, 3))
              .withPrintTitles(0, 0));
    }
    return draft;
  }

  public static void fillInPlace(Path file, String... names) throws IOException {
    try (Workbook workbook = Workbook.open(file)) {
      replace(workbook, 1, names).save(file, Origin.USER);
    }
  }

  /** The names of the sheets, with a star after those of results. */
  public static List<String> tabs(Path file) throws IOException {
    try (Workbook workbook = Workbook.open(file)) {
      return workbook.sheets().stream().map(s -> s.name() + (s.isResult() ? "*" : "")).toList();
    }
  }
}
