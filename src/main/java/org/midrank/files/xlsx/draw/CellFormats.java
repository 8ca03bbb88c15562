package org.midrank.files.xlsx.draw;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Map;
import org.midrank.files.xlsx.Styles;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/** Enters the styles of the model in a workbook, each once. */
final class CellFormats {
  private final Styles styles;
  private final Map<Look, String> looks = new EnumMap<>(Look.class);
  private final Map<String, Integer> indexes = new HashMap<>();

  /** Most cells share their style object with many others. */
  private final IdentityHashMap<Style, Integer> unquoted = new IdentityHashMap<>();

  CellFormats(Styles styles) {
    this.styles = styles;
  }

  /** As {@code RRGGBB}. */
  static String hex(Colour colour) {
    return HexFormat.of().withUpperCase().toHexDigits(colour.rgb(), 6);
  }

  /**
   * A cell's {@code s}.
   *
   * @param quoted for text that would turn into a formula if someone edited the cell
   */
  int index(Style style, boolean quoted) {
    Integer index = quoted ? null : unquoted.get(style);
    if (index == null) {
      String key = style.look() + " " + style.align() + " " + quoted + " " + style.numberFormat();
      index = indexes.computeIfAbsent(key, unused -> add(style, quoted));
      if (!quoted) {
        unquoted.put(style, index);
      }
    }
    return index;
  }

  private int add(Style style, boolean quoted) {
    String align =
        switch (style.align()) {
          case LEFT -> "left";
          case CENTRE -> "center";
          case RIGHT -> "right";
        };
    return styles.cellFormat(
        "<xf numFmtId=\""
            + styles.numberFormat(style.numberFormat())
            + "\" "
            + looks.computeIfAbsent(style.look(), this::attributes)
            + (quoted ? " quotePrefix=\"1\"" : "")
            + " xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\"><alignment horizontal=\""
            + align
            + "\" vertical=\"center\""
            + (style.look().wraps() ? " wrapText=\"1\"" : "")
            + "/></xf>");
  }

  private String attributes(Look look) {
    String font =
        "<font>"
            + (look.bold() ? "<b/>" : "")
            + (look.underlined() ? "<u/>" : "")
            + ("<sz val=\"" + look.points() + "\"/>")
            + colour("color", look.ink())
            + ("<name val=\"" + Look.FONT + "\"/><family val=\"2\"/></font>");
    String fill =
        look.fill()
            .map(
                c ->
                    "<patternFill patternType=\"solid\">" + colour("fgColor", c) + "</patternFill>")
            .orElse("<patternFill patternType=\"none\"/>");
    String rule =
        look.rule()
            .map(c -> "<bottom style=\"thin\">" + colour("color", c) + "</bottom>")
            .orElse("<bottom/>");
    return "fontId=\""
        + styles.font(font)
        + "\" fillId=\""
        + styles.fill("<fill>" + fill + "</fill>")
        + "\" borderId=\""
        + styles.border("<border><left/><right/><top/>" + rule + "<diagonal/></border>")
        + "\"";
  }

  private static String colour(String element, Colour colour) {
    return "<" + element + " rgb=\"FF" + hex(colour) + "\"/>";
  }
}
