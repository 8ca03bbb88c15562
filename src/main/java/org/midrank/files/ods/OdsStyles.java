package org.midrank.files.ods;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.midrank.files.Limits;
import org.midrank.files.ValueFormat;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.XmlReader;

/** What the styles say about values: their number formats, and which sheets are hidden. */
final class OdsStyles {
  private static final int MOST_DIGITS = 30;

  private record CellStyle(String parent, String dataStyle) {}

  private final Map<String, CellStyle> cellStyles = new HashMap<>();
  private final Map<String, String> codes = new HashMap<>();
  private final Map<String, ValueFormat> formats = new HashMap<>();
  private final Set<String> hiding = new HashSet<>();

  /** Reads the list of styles that has just started. */
  void read(OdsXml ods) throws IOException {
    XmlReader xml = ods.xml;
    while (xml.nextChild(2)) {
      String name = xml.keep(ods.get("style:name"));
      if (xml.localName().endsWith("-style")) {
        codes.put(name, xml.keep(code(ods)));
      } else if (xml.is("style") && ods.get("style:family").equals("table-cell")) {
        String parent = xml.keep(ods.get("style:parent-style-name"));
        cellStyles.put(name, new CellStyle(parent, xml.keep(ods.get("style:data-style-name"))));
      } else if (xml.is("style")) {
        while (xml.nextChild(3)) {
          if (xml.is("table-properties") && ods.get("table:display").equals("false")) {
            hiding.add(name);
          }
        }
      }
    }
  }

  boolean hides(String tableStyle) {
    return hiding.contains(tableStyle);
  }

  ValueFormat format(String cellStyle) {
    return cellStyles.containsKey(cellStyle)
        ? formats.computeIfAbsent(cellStyle, this::inherited)
        : ValueFormat.GENERAL;
  }

  private ValueFormat inherited(String name) {
    CellStyle style = cellStyles.get(name);
    for (int step = 0; style != null && step < Limits.NESTING; step++) {
      if (!style.dataStyle().isEmpty()) {
        return ValueFormat.of(codes.getOrDefault(style.dataStyle(), ""));
      }
      style = cellStyles.get(style.parent());
    }
    return ValueFormat.GENERAL;
  }

  /** A data style (OpenDocument 1.3 part 3, 16.29) as Excel's code; of several parts, the first. */
  private String code(OdsXml ods) throws IOException {
    XmlReader xml = ods.xml;
    boolean percent = xml.is("percentage-style");
    boolean elapsed = ods.get("number:truncate-on-overflow").equals("false");
    StringBuilder code = new StringBuilder();
    String positive = null;
    boolean known = true;
    while (xml.nextChild(3)) {
      boolean wide = ods.get("number:style").equals("long");
      String part =
          switch (xml.localName()) {
            case "number" -> ods.get("number:decimal-places").isEmpty() ? "General" : digits(ods);
            case "scientific-number" -> digits(ods) + "E+00";
            case "currency-symbol" -> "[$" + xml.text().replaceAll("[\\[\\]\"-]", "") + "]";
            case "text" -> literal(xml.text(), percent);
            case "year" -> wide ? "yyyy" : "yy";
            case "month" ->
                (ods.get("number:textual").equals("true") ? "mm" : "") + (wide ? "mm" : "m");
            case "day" -> wide ? "dd" : "d";
            case "day-of-week" -> wide ? "dddd" : "ddd";
            case "hours" -> wide ? "hh" : "h";
            case "minutes" -> wide ? "mm" : "m";
            case "seconds" -> (wide ? "ss" : "s") + decimals(ods);
            case "am-pm" -> "AM/PM";
            default -> "";
          };
      known &= !xml.is("fraction") && !xml.is("boolean") && !xml.is("text-content");
      if (xml.is("map") && positive == null) {
        positive = codes.get(ods.get("style:apply-style-name"));
      }
      if (elapsed && part.matches("[hms]+")) {
        part = "[" + part + "]";
        elapsed = false;
      }
      xml.append(code, part);
    }
    return positive != null ? positive : known ? code.toString() : "";
  }

  private static String digits(OdsXml ods) throws WorkbookException {
    String whole = zeros(ods, "number:min-integer-digits");
    return (ods.get("number:grouping").equals("true") ? "#,##" : "")
        + (whole.isEmpty() ? "#" : whole)
        + decimals(ods);
  }

  private static String decimals(OdsXml ods) throws WorkbookException {
    String zeros = zeros(ods, "number:decimal-places");
    return zeros.isEmpty() ? "" : "." + zeros;
  }

  private static String zeros(OdsXml ods, String attribute) throws WorkbookException {
    String count = ods.get(attribute);
    return count.matches("\\d\\d?")
        ? "0".repeat(Math.min(MOST_DIGITS, Integer.parseInt(count)))
        : "";
  }

  private static String literal(String text, boolean percent) {
    if (percent && text.contains("%")) {
      return text.startsWith("%") ? "%" : " %";
    }
    return text.matches("[ :/()-]*") ? text : "\"" + text.replace("\"", "") + "\"";
  }
}
