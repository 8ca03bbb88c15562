package org.midrank.calc.draw;

import com.sun.star.awt.FontSlant;
import com.sun.star.awt.FontUnderline;
import com.sun.star.awt.FontWeight;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XArrayFormulaTokens;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XPrintAreas;
import com.sun.star.sheet.XSheetCellRangeContainer;
import com.sun.star.sheet.XSheetOutline;
import com.sun.star.table.BorderLine2;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.CellVertJustify2;
import com.sun.star.table.TableOrientation;
import com.sun.star.table.XCell;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableRows;
import com.sun.star.text.XText;
import com.sun.star.text.XTextContent;
import com.sun.star.text.XTextRange;
import com.sun.star.util.XMergeable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.Style;

/** Draws the cells of a model. Formats are direct, so that no style outlives the sheet. */
record CellDrawer(Target target, SheetModel model) {
  private static final int RULE_WIDTH = Target.length(0.75);

  /** All but {@link #drawUnrecorded}. */
  void draw() {
    styles();
    model.merges().forEach(range -> Uno.as(XMergeable.class, target.cells(range)).merge(true));
    widths();
    pages(model.page());
    for (SheetModel.Entry entry : model.cells()) {
      if (model.arrays().stream().noneMatch(a -> a.range().contains(entry.row(), entry.column()))) {
        content(entry);
      }
    }
    model.links().forEach(this::link);
  }

  private void link(SheetModel.Link link) {
    XTextContent field = Uno.create(target.document(), XTextContent.class, "text.TextField.URL");
    String address = "#'" + link.sheet().replace("'", "''") + "'.A1";
    XText text = Uno.as(XText.class, target.cell(link.row(), link.column()));
    Uno.set(field, Map.of("URL", address, "Representation", text.getString()));
    text.setString("");
    text.insertTextContent(text.createTextCursor(), field, false);
  }

  /** Row heights, folds and array formulas, which Calc's own Redo would lose. */
  void drawUnrecorded() {
    model
        .rowHeights()
        .forEach(
            (row, points) -> {
              XTableRows rows = lines(Area.cell(row, 0)).getRows();
              target.unrecorded(() -> Uno.set(rows, "Height", Target.length(points)));
            });
    for (SheetModel.ArrayFormula array : model.arrays()) {
      Area range = array.range();
      FormulaToken[] tokens = target.tokens(array.formula(), range.firstRow(), range.firstColumn());
      XArrayFormulaTokens cells = Uno.as(XArrayFormulaTokens.class, target.cells(range));
      target.unrecorded(() -> cells.setArrayTokens(tokens));
    }
    XSheetOutline outline = Uno.as(XSheetOutline.class, target.sheet());
    model
        .page()
        .folded()
        .map(target::address)
        .ifPresent(
            rows -> {
              target.unrecorded(() -> outline.group(rows, TableOrientation.ROWS));
              target.unrecorded(() -> outline.hideDetail(rows));
            });
  }

  private void content(SheetModel.Entry entry) {
    String formula =
        entry.formula().isEmpty() && entry.value() instanceof Cell.Failure
            ? "NA()"
            : entry.formula();
    if (formula.isEmpty() && entry.value().equals(Cell.empty())) {
      return;
    }
    XCell cell = target.cell(entry.row(), entry.column());
    if (!formula.isEmpty()) {
      Uno.as(XFormulaTokens.class, cell)
          .setTokens(target.tokens(formula, entry.row(), entry.column()));
    } else if (entry.value() instanceof Cell.Numeric number) {
      cell.setValue(number.value());
    } else if (entry.value() instanceof Cell.Text text) {
      // Unlike setFormula, this never reads the text as a number or a formula.
      Uno.as(XTextRange.class, cell).setString(text.value());
    }
  }

  /** One call for each property of each style, however many cells have it. */
  private void styles() {
    Map<Style, List<Area>> runs = new LinkedHashMap<>();
    List<SheetModel.Entry> downwards = new ArrayList<>(model.cells());
    downwards.sort(Comparator.comparingInt(SheetModel.Entry::column));
    for (SheetModel.Entry entry : downwards) {
      List<Area> own = runs.computeIfAbsent(entry.style(), style -> new ArrayList<>());
      boolean continues =
          !own.isEmpty() && own.get(own.size() - 1).contains(entry.row() - 1, entry.column());
      int top = continues ? own.remove(own.size() - 1).firstRow() : entry.row();
      own.add(new Area(top, entry.column(), entry.row(), entry.column()));
    }
    runs.forEach(
        (style, ranges) -> {
          XSheetCellRangeContainer cells =
              Uno.create(
                  target.document(), XSheetCellRangeContainer.class, "sheet.SheetCellRanges");
          cells.addRangeAddresses(
              ranges.stream().map(target::address).toArray(CellRangeAddress[]::new), false);
          SortedMap<String, Object> properties = properties(style);
          Uno.run(
              () ->
                  Uno.as(XMultiPropertySet.class, cells)
                      .setPropertyValues(
                          properties.keySet().toArray(String[]::new),
                          properties.values().toArray()));
        });
  }

  private SortedMap<String, Object> properties(Style style) {
    Look look = style.look();
    SortedMap<String, Object> properties =
        new TreeMap<>(font(look.points(), look.bold(), look.ink()));
    properties.put("CharUnderline", look.underlined() ? FontUnderline.SINGLE : FontUnderline.NONE);
    properties.put("IsTextWrapped", look.wraps());
    properties.put("NumberFormat", target.numberFormat(style.numberFormat()));
    properties.put("VertJustify", CellVertJustify2.CENTER);
    properties.put(
        "HoriJustify",
        switch (style.align()) {
          case LEFT -> CellHoriJustify.LEFT;
          case CENTRE -> CellHoriJustify.CENTER;
          case RIGHT -> CellHoriJustify.RIGHT;
        });
    look.fill().ifPresent(colour -> properties.put("CellBackColor", colour.rgb()));
    style.ruleAbove().ifPresent(colour -> properties.put("TopBorder2", rule(colour)));
    style.ruleBelow().ifPresent(colour -> properties.put("BottomBorder2", rule(colour)));
    if (style.has(Style.Trait.ITALIC)) {
      properties.put("CharPosture", FontSlant.ITALIC);
    }
    return properties;
  }

  /** The properties of text, in a cell or in a chart. */
  static Map<String, Object> font(int points, boolean bold, Colour colour) {
    return Map.of(
        "CharFontName",
        Look.FONT,
        "CharHeight",
        (float) points,
        "CharWeight",
        bold ? FontWeight.BOLD : FontWeight.NORMAL,
        "CharColor",
        colour.rgb());
  }

  private static BorderLine2 rule(Colour colour) {
    BorderLine2 line = new BorderLine2();
    line.Color = colour.rgb();
    line.LineWidth = RULE_WIDTH;
    return line;
  }

  private void widths() {
    List<Double> widths = model.columnWidths();
    for (int column = 0; column < widths.size(); column++) {
      Object columns = lines(Area.cell(0, column)).getColumns();
      if (widths.get(column) == 0) {
        Uno.set(columns, "IsVisible", false);
      } else {
        Uno.set(columns, "Width", Target.length(widths.get(column)));
      }
    }
  }

  private void pages(SheetModel.Page page) {
    XPrintAreas areas = Uno.as(XPrintAreas.class, target.sheet());
    areas.setPrintAreas(new CellRangeAddress[] {target.address(page.printArea())});
    page.repeatedRow().ifPresent(row -> areas.setTitleRows(target.address(Area.cell(row, 0))));
    for (int row : page.breaks()) {
      Uno.set(lines(Area.cell(row, 0)).getRows(), "IsStartOfNewPage", true);
    }
  }

  private XColumnRowRange lines(Area range) {
    return Uno.as(XColumnRowRange.class, target.cells(range));
  }
}
