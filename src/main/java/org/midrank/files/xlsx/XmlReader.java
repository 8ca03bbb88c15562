package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Reference;
import org.midrank.files.Limits;
import org.midrank.files.WorkbookException;

/** Walks the elements of a part. They are known by their place and local name, whatever prefix. */
class XmlReader extends XmlTokenizer {
  private long kept;

  XmlReader(InputStream utf8, String part) {
    super(utf8, part);
  }

  static XmlReader of(String xml) {
    return new XmlReader(new ByteArrayInputStream(xml.getBytes(UTF_8)), "new XML");
  }

  /** Moves to the root element. */
  final void root() throws IOException {
    if (!nextChild(0)) {
      throw damaged("is empty");
    }
  }

  /** Moves to the next child of the open element at that depth, or else to that element's end. */
  final boolean nextChild(int parentDepth) throws IOException {
    while (nextWithin(parentDepth)) {
      if (depth() == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element anywhere inside the one at that depth, or else to its end. */
  final boolean nextWithin(int parentDepth) throws IOException {
    while (true) {
      Token next = next();
      if (next == Token.START) {
        return true;
      }
      if (next == Token.FINISHED || (next == Token.END && depth() == parentDepth)) {
        return false;
      }
    }
  }

  /** Moves to the end of the element that has just started. */
  final void skipChildren() throws IOException {
    int element = depth();
    while (token != Token.END || depth() > element) {
      next();
    }
  }

  /** Reads to the end of the part, which is where its checksum is verified. */
  final void finish() throws IOException {
    while (token != Token.FINISHED) {
      next();
    }
  }

  final boolean is(String localName) {
    return nameEnd - localStart == localName.length() && matches(localStart, localName);
  }

  final String localName() {
    return string(localStart, nameEnd);
  }

  /** The element's prefix with its colon, or empty text. */
  final String prefix() {
    return string(nameStart, localStart);
  }

  /** The attribute's value, or empty text. */
  final String attribute(String name) throws WorkbookException {
    int index = attributeIndex(name);
    return index < 0 ? "" : attributeValue(index);
  }

  /** The attribute's place in the tag, or −1. */
  final int attributeIndex(String name) {
    for (int i = 0; i < attributeCount; i++) {
      int from = attributes[4 * i];
      if (attributes[4 * i + 1] - from == name.length() && matches(from, name)) {
        return i;
      }
    }
    return -1;
  }

  /** An attribute as a cell's address, read from the bytes since every cell has one. */
  final Reference.@Nullable Corner address(int index) {
    return Reference.corner(bytes, attributes[4 * index + 2], attributes[4 * index + 3]);
  }

  final String attributeName(int index) {
    return string(attributes[4 * index], attributes[4 * index + 1]);
  }

  final String attributeValue(int index) throws WorkbookException {
    return XmlEncoding.text(bytes, attributes[4 * index + 2], attributes[4 * index + 3]);
  }

  final int integer(String name, int otherwise) throws WorkbookException {
    String value = attribute(name);
    try {
      return value.isEmpty() ? otherwise : Integer.parseInt(value.trim());
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  final boolean flag(String name) throws WorkbookException {
    return isTrue(attribute(name));
  }

  static boolean isTrue(String value) {
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** The {@code r:id} attribute, under any prefix. */
  final String relationshipId() throws WorkbookException {
    for (int i = 0; i < attributeCount; i++) {
      if (attributeName(i).endsWith(":id") && !attributeName(i).startsWith("xml")) {
        return attributeValue(i);
      }
    }
    return "";
  }

  /** All the text in the element that has just started; moves to its end. */
  final String text() throws IOException {
    int element = depth();
    String first = "";
    StringBuilder joined = null;
    while (next() != Token.END || depth() > element) {
      if (token != Token.TEXT && token != Token.CDATA) {
        continue;
      }
      String piece =
          token == Token.TEXT
              ? XmlEncoding.text(bytes, start, end)
              : string(start + "<![CDATA[".length(), end - "]]>".length());
      if (first.isEmpty()) {
        first = piece;
      } else {
        joined = append(joined == null ? new StringBuilder(first) : joined, piece);
      }
    }
    return joined == null ? first : joined.toString();
  }

  /** The text of an {@code si} or {@code is} element, without its phonetic guides. */
  final String richText() throws IOException {
    int element = depth();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextWithin(element)) {
      phonetic = depth() == element + 1 ? is("rPh") : phonetic;
      if (is("t") && !phonetic) {
        append(text, Xml.decode(text()));
      }
    }
    return text.toString();
  }

  final StringBuilder append(StringBuilder text, String more) throws WorkbookException {
    if (text.length() + more.length() > Limits.TOKEN_BYTES) {
      throw tooLong();
    }
    return text.append(more);
  }

  /** Counts memory that the caller keeps from this part. */
  final void keep(long size) throws WorkbookException {
    kept += size;
    if (kept > Limits.KEPT_BYTES) {
      throw WorkbookException.outOfMemory();
    }
  }

  final String keep(String text) throws WorkbookException {
    keep(48L + text.length());
    return text;
  }

  final String string(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }
}
