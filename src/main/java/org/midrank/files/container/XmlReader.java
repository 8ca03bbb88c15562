package org.midrank.files.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Reference;
import org.midrank.files.Limits;
import org.midrank.files.MemoryBudget;
import org.midrank.files.WorkbookException;

/** Walks the elements of a part. They are known by their place and local name, whatever prefix. */
public class XmlReader extends XmlTokenizer {
  /** Gives the text that an element inside text stands for, when that element has just started. */
  @FunctionalInterface
  public interface Inline {
    String text() throws IOException;
  }

  private final MemoryBudget memory = new MemoryBudget();

  protected XmlReader(InputStream utf8, String part) {
    super(utf8, part);
  }

  /** XML in any encoding, at its root element. */
  public static XmlReader open(InputStream in, String part) throws IOException {
    XmlReader xml = new XmlReader(XmlEncoding.toUtf8(in), part);
    xml.root();
    return xml;
  }

  public static XmlReader of(String xml) {
    return new XmlReader(new ByteArrayInputStream(xml.getBytes(UTF_8)), "new XML");
  }

  /** Moves to the root element. */
  public final void root() throws IOException {
    if (!nextChild(0)) {
      throw damaged("is empty");
    }
  }

  /** Moves to the next child of the open element at that depth, or else to that element's end. */
  public final boolean nextChild(int parentDepth) throws IOException {
    while (nextWithin(parentDepth)) {
      if (depth() == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element anywhere inside the one at that depth, or else to its end. */
  public final boolean nextWithin(int parentDepth) throws IOException {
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
  public final void skipChildren() throws IOException {
    int element = depth();
    while (token != Token.END || depth() > element) {
      next();
    }
  }

  /** Reads to the end of the part, which is where its checksum is verified. */
  public final void finish() throws IOException {
    while (token != Token.FINISHED) {
      next();
    }
  }

  public final boolean is(String localName) {
    return nameEnd - localStart == localName.length() && matches(localStart, localName);
  }

  public final String localName() {
    return string(localStart, nameEnd);
  }

  /** The element's prefix with its colon, or empty text. */
  public final String prefix() {
    return string(nameStart, localStart);
  }

  /** The attribute's value, or empty text. */
  public final String attribute(String name) throws WorkbookException {
    int index = attributeIndex(name);
    return index < 0 ? "" : attributeValue(index);
  }

  /** The attribute's place in the tag, or −1. */
  public final int attributeIndex(String name) {
    for (int i = 0; i < attributeCount; i++) {
      int from = attributes[4 * i];
      if (attributes[4 * i + 1] - from == name.length() && matches(from, name)) {
        return i;
      }
    }
    return -1;
  }

  /** An attribute as a cell's address, read from the bytes since every cell has one. */
  public final Reference.@Nullable Corner address(int index) {
    return Reference.corner(bytes, attributes[4 * index + 2], attributes[4 * index + 3]);
  }

  public final int attributeCount() {
    return attributeCount;
  }

  public final String attributeName(int index) {
    return string(attributes[4 * index], attributes[4 * index + 1]);
  }

  public final String attributeValue(int index) throws WorkbookException {
    return XmlEncoding.text(bytes, attributes[4 * index + 2], attributes[4 * index + 3]);
  }

  public final int integer(String name, int otherwise) throws WorkbookException {
    String value = attribute(name);
    try {
      return value.isEmpty() ? otherwise : Integer.parseInt(value.trim());
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  public final boolean flag(String name) throws WorkbookException {
    return isTrue(attribute(name));
  }

  public static boolean isTrue(String value) {
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** The {@code r:id} attribute, under any prefix. */
  public final String relationshipId() throws WorkbookException {
    for (int i = 0; i < attributeCount; i++) {
      if (attributeName(i).endsWith(":id") && !attributeName(i).startsWith("xml")) {
        return attributeValue(i);
      }
    }
    return "";
  }

  /** All the text in the element that has just started; moves to its end. */
  public final String text() throws IOException {
    return text(() -> "");
  }

  public final String text(Inline inline) throws IOException {
    int element = depth();
    String first = "";
    StringBuilder joined = null;
    while (next() != Token.END || depth() > element) {
      String piece =
          switch (token) {
            case TEXT -> XmlEncoding.text(bytes, start, end);
            case CDATA -> string(start + "<![CDATA[".length(), end - "]]>".length());
            case START -> inline.text();
            default -> "";
          };
      if (first.isEmpty()) {
        first = piece;
      } else if (!piece.isEmpty()) {
        joined = append(joined == null ? new StringBuilder(first) : joined, piece);
      }
    }
    return joined == null ? first : joined.toString();
  }

  public final StringBuilder append(StringBuilder text, String more) throws WorkbookException {
    if (text.length() + more.length() > Limits.TOKEN_BYTES) {
      throw tooLong();
    }
    return text.append(more);
  }

  /** For what the caller keeps from this part. */
  public final MemoryBudget memory() {
    return memory;
  }

  public final void keep(long size) throws WorkbookException {
    memory.keep(size);
  }

  public final String keep(String text) throws WorkbookException {
    return memory.keep(text);
  }

  protected final String string(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }
}
