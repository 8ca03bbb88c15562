package org.midrank.files.ods;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.midrank.files.Limits;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.XmlReader;

/** A part of an OpenDocument file, whose attributes are known under any prefix. */
final class OdsXml {
  private static final String OASIS = "urn:oasis:names:tc:opendocument:xmlns:";
  private static final Map<String, String> USUAL_PREFIXES =
      Map.of(
          OASIS + "office:1.0", "office:",
          OASIS + "table:1.0", "table:",
          OASIS + "text:1.0", "text:",
          OASIS + "style:1.0", "style:",
          OASIS + "datastyle:1.0", "number:");

  final XmlReader xml;

  /** For each usual prefix that this file does not use, the one that it does. */
  private final Map<String, String> otherPrefixes = new HashMap<>();

  /** Starts at the root element, which declares the namespaces. */
  OdsXml(XmlReader xml) throws WorkbookException {
    this.xml = xml;
    for (int i = 0; i < xml.attributeCount(); i++) {
      String usual = USUAL_PREFIXES.get(xml.attributeValue(i));
      String own = xml.attributeName(i).replaceFirst("^xmlns:", "") + ":";
      if (usual != null && !usual.equals(own)) {
        otherPrefixes.put(usual, own);
      }
    }
  }

  /** The value of an attribute such as {@code table:name}, or empty text. */
  String get(String name) throws WorkbookException {
    return xml.attribute(own(name));
  }

  /** A count such as {@code table:number-rows-repeated}, which is 1 or more. */
  int count(String name) throws WorkbookException {
    String value = get(name);
    try {
      return value.isEmpty()
          ? 1
          : (int) Math.max(1, Math.min(Integer.MAX_VALUE, Long.parseLong(value.strip())));
    } catch (NumberFormatException e) {
      throw xml.damaged("has a count that is no number");
    }
  }

  private String own(String name) {
    if (otherPrefixes.isEmpty()) {
      return name;
    }
    String usual = name.substring(0, name.indexOf(':') + 1);
    return otherPrefixes.getOrDefault(usual, usual) + name.substring(usual.length());
  }

  /** The text of the paragraph that has just started. */
  String paragraph() throws IOException {
    return xml.text(this::inline);
  }

  private String inline() throws IOException {
    if (xml.is("s")) {
      return " ".repeat(Math.min(count("text:c"), Limits.TOKEN_BYTES + 1));
    }
    if (xml.is("annotation") || xml.is("ruby-text")) {
      xml.skipChildren();
      return "";
    }
    return xml.is("tab") ? "\t" : xml.is("line-break") ? "\n" : "";
  }
}
