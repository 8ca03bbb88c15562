package org.midrank.files.xlsx.draw;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.midrank.files.xlsx.Styles;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/** Enters the styles of the model in a workbook, each once. */
final class CellFormats {
  private final Styles styles;
  private final Map<String, String> looks = new HashMap<>();
  private final Map<String, Integer> indexes = new HashMap<>();

  /** Most cells share their style object with many others. */
  private final IdentityHashMap<Style, Integer> unquoted = new IdentityHashMap<>();

  CellFormats(Styles styles) {
    this.styles = styles;
  }

  /** As {@code RRGGBB}. */
  static String hex(int rgb) {
    return HexFormat.of().withUpperCase().toHexDigits(rgb, 6);
  }

  /**
   * A cell's {@code s}.
   *
   * @param quoted for text that would turn into a formula if someone edited the cell
   */
  int index(Style style, boolean quoted) {
    Integer index = quoted ? null : unquoted.get(style);
    if (index == null) {
      String key =
          appearance(style) + " " + style.align() + " " + quoted + " " + style.numberFormat();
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
            + looks.computeIfAbsent(appearance(style), unused -> attributes(style))
            + (quoted ? " quotePrefix=\"1\"" : "")
            + " xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\"><alignment horizontal=\""
            + align
            + "\" vertical=\"center\""
            + (style.look().wraps() ? " wrapText=\"1\"" : "")
            + "/></xf>");
  }

  private static String appearance(Style style) {
    return style.look().name() + style.traits();
  }

  private String attributes(Style style) {
    Look look = style.look();
    String font =
        "<font>"
            + (look.bold() ? "<b/>" : "")
            + (style.has(Style.Trait.ITALIC) ? "<i/>" : "")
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
    String rules = rule("top", style.ruleAbove()) + rule("bottom", style.ruleBelow());
    return "fontId=\""
        + styles.font(font)
        + "\" fillId=\""
        + styles.fill("<fill>" + fill + "</fill>")
        + "\" borderId=\""
        + styles.border("<border><left/><right/>" + rules + "<diagonal/></border>")
        + "\"";
  }

  private static String rule(String side, Optional<Colour> colour) {
    return colour
        .map(c -> "<" + side + " style=\"thin\">" + colour("color", c) + "</" + side + ">")
        .orElse("<" + side + "/>");
  }

  private static String colour(String element, Colour colour) {
    return "<" + element + " rgb=\"FF" + hex(colour.rgb()) + "\"/>";
  }
}
