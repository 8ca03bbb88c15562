package org.midrank.calc.draw;

import com.sun.star.awt.Size;
import com.sun.star.container.XNameAccess;
import com.sun.star.container.XNameContainer;
import com.sun.star.sheet.XHeaderFooterContent;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.style.XStyle;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.text.XText;
import com.sun.star.text.XTextContent;
import com.sun.star.text.XTextCursor;
import java.util.Map;
import org.midrank.calc.bridge.Uno;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.SheetModel;

/** A page style, one page wide, that the result sheets of a document share. */
record PageStyle(Object document, SheetModel.Page page) {
  private static final double FOOTER = 24;

  private String name() {
    return "Midrank" + (page.landscape() ? " landscape" : "") + (page.onePage() ? " one page" : "");
  }

  boolean exists() {
    return styles().hasByName(name());
  }

  private void add() {
    XStyle style = Uno.create(document, XStyle.class, "style.PageStyle");
    Uno.run(() -> styles().insertByName(name(), style));
    int margin = Target.length(SheetModel.Page.MARGIN);
    Uno.set(
        style,
        Map.of(
            "LeftMargin",
            margin,
            "RightMargin",
            margin,
            "TopMargin",
            margin,
            "BottomMargin",
            margin - Target.length(FOOTER),
            "CenterHorizontally",
            true,
            "HeaderIsOn",
            false,
            "FooterIsOn",
            true,
            "ScaleToPagesX",
            (short) 1,
            "ScaleToPagesY",
            (short) (page.onePage() ? 1 : 0)));
    if (page.landscape()) {
      Size paper = Uno.get(Size.class, style, "Size");
      Uno.set(style, Map.of("IsLandscape", true, "Size", new Size(paper.Height, paper.Width)));
    }
    XHeaderFooterContent footer =
        Uno.get(XHeaderFooterContent.class, style, "RightPageFooterContent");
    footer.getCenterText().setString("");
    write(footer.getLeftText(), "", "SheetName");
    write(footer.getRightText(), "Page ", "PageNumber");
    Uno.set(style, "RightPageFooterContent", footer);
  }

  void remove() {
    if (exists()) {
      Uno.run(() -> styles().removeByName(name()));
    }
  }

  /** Gives it to a sheet. One that the document has already stays as the user left it. */
  void apply(XSpreadsheet sheet) {
    if (!exists()) {
      add();
    }
    Uno.set(sheet, "PageStyle", name());
  }

  private void write(XText text, String words, String field) {
    text.setString(words);
    XTextContent content = Uno.create(document, XTextContent.class, "text.TextField." + field);
    XTextCursor cursor = text.createTextCursor();
    cursor.gotoEnd(false);
    text.insertTextContent(cursor, content, false);
    cursor.gotoStart(false);
    cursor.gotoEnd(true);
    Uno.set(cursor, CellDrawer.font(8, false, Colour.INK));
  }

  private XNameContainer styles() {
    XNameAccess families = Uno.as(XStyleFamiliesSupplier.class, document).getStyleFamilies();
    return Uno.as(XNameContainer.class, Uno.call(() -> families.getByName("PageStyles")));
  }
}
