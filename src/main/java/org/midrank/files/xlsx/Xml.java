package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.files.container.XmlReader;

/** Text as it must be written in a workbook's XML. */
public final class Xml {
  public static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>";
  public static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  public static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private static final int LONGEST_CELL = 32_767;
  private static final int TEN_THOUSAND = 10_000;
  private static final Pattern CODED = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private Xml() {}

  /** For an attribute or a chart's text. What XML cannot hold becomes U+FFFD. */
  public static String escape(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder xml = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      switch (c) {
        case '&' -> xml.append("&amp;");
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '"' -> xml.append("&quot;");
        case '\t', '\n', '\r' -> xml.append("&#").append(c).append(';');
        default -> xml.appendCodePoint(isLegal(c) ? c : 0xFFFD);
      }
    }
    return xml.toString();
  }

  /**
   * For a cell's {@code t} or {@code v} element: cut to what a cell holds, with control characters
   * as {@code _xHHHH_}.
   */
  public static String cellText(String text) {
    return formula(cut(text, LONGEST_CELL));
  }

  /**
   * For a formula or a name, in which {@code _xHHHH_} stands for a character as it does in a cell.
   */
  public static String formula(String text) {
    String kept = text.contains("_x") ? text.replaceAll("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_") : text;
    if (isPlain(kept)) {
      return kept;
    }
    StringBuilder coded = new StringBuilder(kept.length());
    for (int i = 0; i < kept.length(); i += Character.charCount(kept.codePointAt(i))) {
      int c = kept.codePointAt(i);
      if (isLegal(c) || c == '\t' || c == '\n' || c == '\r') {
        coded.appendCodePoint(c);
      } else {
        coded.append("_x").append(HexFormat.of().withUpperCase().toHexDigits((char) c)).append('_');
      }
    }
    return escape(coded.toString());
  }

  /** A finite number for a {@code v} element, at full precision. */
  public static String number(double value) {
    return appendNumber(new StringBuilder(), value).toString();
  }

  /** The same. Most numbers have a few decimals at most, which spares the search for the digits. */
  public static StringBuilder appendNumber(StringBuilder xml, double value) {
    double size = Math.abs(value);
    if (size < 1e15 && value == (long) value) {
      return xml.append((long) value);
    }
    long scaled = (long) (size * TEN_THOUSAND + 0.5);
    if (size >= 1e7 || (double) scaled / TEN_THOUSAND != size) {
      return xml.append(value);
    }
    if (value < 0) {
      xml.append('-');
    }
    xml.append((int) (scaled / TEN_THOUSAND)).append('.');
    for (int rest = (int) (scaled % TEN_THOUSAND); rest > 0; rest = 10 * rest % TEN_THOUSAND) {
      xml.append((char) ('0' + 10 * rest / TEN_THOUSAND));
    }
    return xml;
  }

  /** Undoes {@code _xHHHH_}. */
  static String decode(String text) {
    return text.contains("_x")
        ? CODED
            .matcher(text)
            .replaceAll(
                m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))))
        : text;
  }

  /** The text of an {@code si} or {@code is} element, without its phonetic guides. */
  static String richText(XmlReader xml) throws IOException {
    int element = xml.depth();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (xml.nextWithin(element)) {
      phonetic = xml.depth() == element + 1 ? xml.is("rPh") : phonetic;
      if (xml.is("t") && !phonetic) {
        xml.append(text, decode(xml.text()));
      }
    }
    return text.toString();
  }

  /** At most {@code length} chars, and never half a character. */
  static String cut(String text, int length) {
    return text.length() <= length
        ? text
        : text.substring(0, length - (Character.isHighSurrogate(text.charAt(length - 1)) ? 1 : 0));
  }

  static boolean isLegal(int c) {
    return (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }

  /** Whether text needs no escapes, as most does not. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= Character.MIN_SURROGATE || c == '&' || c == '<' || c == '>' || c == '"') {
        return false;
      }
    }
    return true;
  }
}
