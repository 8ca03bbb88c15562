package org.midrank.files.xlsx.draw;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.files.SheetNames;
import org.midrank.files.xlsx.NewSheet;
import org.midrank.files.xlsx.Styles;
import org.midrank.files.xlsx.Xml;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.SheetModel.ArrayFormula;
import org.midrank.sheet.model.SheetModel.Entry;
import org.midrank.sheet.model.SheetModel.Page;

/** Writes sheet models as worksheets of one workbook. */
public final class SheetDrawer {
  /** Widths count digits of the default font, which are 7 pixels in all the usual ones. */
  private static final double POINTS_PER_DIGIT = 5.25;

  private static final double HIDDEN_WIDTH = 12;
  private static final int MOST_BREAKS = 1023;

  private final CellFormats formats;

  public SheetDrawer(Styles styles) {
    this.formats = new CellFormats(styles);
  }

  /** The worksheet with its charts and print area. The model's name must be legal and unique. */
  public NewSheet draw(SheetModel model) {
    StringBuilder xml = new StringBuilder(48 * model.cells().size() + 2048);
    boolean folds = model.page().folded().isPresent();
    xml.append("<worksheet xmlns=\"" + Xml.MAIN + "\" xmlns:r=\"" + Xml.RELATIONSHIPS + "\">")
        .append("<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>")
        .append("<dimension ref=\"" + model.extent() + "\"/>")
        .append("<sheetViews><sheetView showGridLines=\"0\" workbookViewId=\"0\"/></sheetViews>")
        .append("<sheetFormatPr defaultRowHeight=\"15\"")
        .append(folds ? " outlineLevelRow=\"1\"/>" : "/>");
    columns(xml, model.columnWidths());
    rows(xml, model);
    merges(xml, model.merges());
    menus(xml, model.menus());
    links(xml, model.links());
    page(xml, model.page());
    xml.append(model.charts().isEmpty() ? "" : "<drawing r:id=\"rId1\"/>").append("</worksheet>");

    NewSheet sheet =
        new NewSheet(model.name(), xml.toString()).withPrintArea(model.page().printArea());
    if (model.page().repeatedRow().isPresent()) {
      int row = model.page().repeatedRow().get();
      sheet = sheet.withPrintTitles(row, row);
    }
    return model.charts().isEmpty() ? sheet : sheet.withPart(DrawingXml.of(model));
  }

  private static void columns(StringBuilder xml, List<Double> widths) {
    xml.append(widths.isEmpty() ? "" : "<cols>");
    for (int column = 1; column <= widths.size(); column++) {
      double points = widths.get(column - 1);
      double width = points == 0 ? HIDDEN_WIDTH : Math.rint(points / POINTS_PER_DIGIT * 100) / 100;
      xml.append("<col min=\"" + column + "\" max=\"" + column + "\" width=\"" + Xml.number(width))
          .append(points == 0 ? "\" hidden=\"1\"" : "\"")
          .append(" customWidth=\"1\"/>");
    }
    xml.append(widths.isEmpty() ? "" : "</cols>");
  }

  private void rows(StringBuilder xml, SheetModel model) {
    Map<Area, ArrayFormula> arrays = new HashMap<>();
    model.arrays().forEach(array -> arrays.put(array.range().part(0, 0, 1, 1), array));
    List<Entry> cells = model.cells();
    BitSet rows = new BitSet();
    model.rowHeights().keySet().forEach(rows::set);
    for (Entry entry : cells) {
      rows.set(entry.row());
    }
    xml.append("<sheetData>");
    int next = 0;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      Double height = model.rowHeights().get(row);
      xml.append("<row r=\"").append(row + 1);
      xml.append(outline(model.page(), row));
      xml.append(
          height == null ? "\">" : "\" ht=\"" + Xml.number(height) + "\" customHeight=\"1\">");
      for (; next < cells.size() && cells.get(next).row() == row; next++) {
        Entry entry = cells.get(next);
        ArrayFormula array = arrays.isEmpty() ? null : arrays.get(Area.cell(row, entry.column()));
        String formula =
            entry.formula().isEmpty() ? "" : "<f>" + Xml.formula(entry.formula()) + "</f>";
        if (array != null) {
          formula =
              "<f t=\"array\" ref=\""
                  + array.range()
                  + "\">"
                  + Xml.formula(array.formula())
                  + "</f>";
        }
        cell(xml, entry, formula, !formula.isEmpty() || isTextOfArray(entry, model.arrays()));
      }
      xml.append("</row>");
    }
    xml.append("</sheetData>");
  }

  private static String outline(Page page, int row) {
    if (page.folded().isEmpty()) {
      return "";
    }
    Area folded = page.folded().get();
    if (folded.contains(row, 0)) {
      return "\" hidden=\"1\" outlineLevel=\"1";
    }
    return row == folded.lastRow() + 1 ? "\" collapsed=\"1" : "";
  }

  private static boolean isTextOfArray(Entry entry, List<ArrayFormula> arrays) {
    return entry.value() instanceof Cell.Text
        && !arrays.isEmpty()
        && arrays.stream().anyMatch(array -> array.range().contains(entry.row(), entry.column()));
  }

  private void cell(StringBuilder xml, Entry entry, String formula, boolean computed) {
    String text = entry.value() instanceof Cell.Text content ? content.value() : "";
    boolean blank = !computed && entry.value() instanceof Cell.Text && text.isEmpty();
    if (blank && entry.style().look() == Look.WORKING) {
      return;
    }
    boolean quoted = !computed && !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0;
    xml.append("<c r=\"").append(Area.columnName(entry.column())).append(entry.row() + 1);
    xml.append("\" s=\"").append(formats.index(entry.style(), quoted));
    if (entry.value() instanceof Cell.Numeric number) {
      xml.append("\">").append(formula).append("<v>");
      Xml.appendNumber(xml, number.value()).append("</v></c>");
    } else if (entry.value() instanceof Cell.Failure failure) {
      xml.append("\" t=\"e\">" + formula + "<v>" + failure.code().display() + "</v></c>");
    } else if (computed) {
      xml.append("\" t=\"str\">" + formula + "<v>" + Xml.cellText(text) + "</v></c>");
    } else if (blank) {
      xml.append("\"/>");
    } else {
      // Excel needs xml:space to keep outer spaces, though the schema does not list it.
      xml.append("\" t=\"inlineStr\"><is>");
      xml.append(text.equals(text.strip()) ? "<t>" : "<t xml:space=\"preserve\">");
      xml.append(Xml.cellText(text)).append("</t></is></c>");
    }
  }

  private static void merges(StringBuilder xml, List<Area> merges) {
    if (!merges.isEmpty()) {
      xml.append("<mergeCells count=\"" + merges.size() + "\">");
      merges.forEach(range -> xml.append("<mergeCell ref=\"" + range + "\"/>"));
      xml.append("</mergeCells>");
    }
  }

  private static void menus(StringBuilder xml, List<SheetModel.Menu> menus) {
    if (!menus.isEmpty()) {
      xml.append("<dataValidations>");
      for (SheetModel.Menu menu : menus) {
        xml.append("<dataValidation type=\"list\" allowBlank=\"1\" showErrorMessage=\"1\"")
            .append(" error=\"Choose one of: " + Xml.escape(String.join(", ", menu.options())))
            .append(".\" sqref=\"" + menu.cell() + "\"><formula1>\"")
            .append(Xml.formula(String.join(",", menu.options())))
            .append("\"</formula1></dataValidation>");
      }
      xml.append("</dataValidations>");
    }
  }

  private static void links(StringBuilder xml, List<SheetModel.Link> links) {
    if (!links.isEmpty()) {
      xml.append("<hyperlinks>");
      for (SheetModel.Link link : links) {
        xml.append("<hyperlink ref=\"" + Area.cell(link.row(), link.column()) + "\" location=\"")
            .append(Xml.formula(SheetNames.quote(link.sheet())) + "!A1\"/>");
      }
      xml.append("</hyperlinks>");
    }
  }

  /** No paper size is named, so that the reader's printer decides. */
  private static void page(StringBuilder xml, Page page) {
    String inches = "=\"" + Xml.number(Math.rint(Page.MARGIN / 72 * 100) / 100) + "\"";
    xml.append("<printOptions horizontalCentered=\"1\"/><pageMargins");
    List.of(" left", " right", " top", " bottom").forEach(side -> xml.append(side + inches));
    xml.append(" header=\"0.3\" footer=\"0.3\"/><pageSetup fitToHeight=\"")
        .append(page.onePage() ? 1 : 0)
        .append("\" orientation=\"")
        .append(page.landscape() ? "landscape" : "portrait")
        .append("\"/><headerFooter><oddFooter>")
        .append(
            "&amp;L&amp;\"Arial,Regular\"&amp;8&amp;A&amp;R&amp;\"Arial,Regular\"&amp;8Page &amp;P")
        .append("</oddFooter></headerFooter>");
    List<Integer> breaks = page.breaks().subList(0, Math.min(page.breaks().size(), MOST_BREAKS));
    if (!breaks.isEmpty()) {
      xml.append(
          "<rowBreaks count=\"" + breaks.size() + "\" manualBreakCount=\"" + breaks.size() + "\">");
      breaks.forEach(row -> xml.append("<brk id=\"" + row + "\" max=\"16383\" man=\"1\"/>"));
      xml.append("</rowBreaks>");
    }
  }
}
