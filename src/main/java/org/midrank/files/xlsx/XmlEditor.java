package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.files.container.XmlReader;

/** A reader that copies all it passes to an output, byte for byte, apart from the edits. */
final class XmlEditor extends XmlReader {
  /** Changes a part, starting at its root element. */
  @FunctionalInterface
  interface Edit {
    void apply(XmlEditor xml) throws IOException;
  }

  private final OutputStream out;

  /** Tokens are a few bytes each, and BufferedOutputStream would take a lock for every one. */
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 12);

  private final Map<String, Optional<String>> changedAttributes = new LinkedHashMap<>();
  private boolean dropping;
  private boolean dropCurrent;
  private boolean unfolded;

  private XmlEditor(InputStream utf8, String part, OutputStream out) {
    super(utf8, part);
    this.out = out;
  }

  /** Applies the edits in turn. With more than one, the part is held in memory between them. */
  static void edit(InputStream utf8, String part, OutputStream target, List<Edit> edits)
      throws IOException {
    InputStream in = utf8;
    for (Edit edit : edits.subList(0, edits.size() - 1)) {
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      edit(in, part, edited, edit);
      in = new ByteArrayInputStream(edited.toByteArray());
    }
    edit(in, part, target, edits.get(edits.size() - 1));
  }

  static void edit(InputStream utf8, String part, OutputStream target, Edit edit)
      throws IOException {
    try (XmlEditor xml = new XmlEditor(utf8, part, target)) {
      xml.root();
      edit.apply(xml);
      xml.finish();
      xml.flush();
    }
  }

  @Override
  protected Token next() throws IOException {
    if (!dropping && !dropCurrent) {
      copyCurrent();
    }
    dropCurrent = false;
    return super.next();
  }

  private void copyCurrent() throws IOException {
    if (token == Token.DECLARATION) {
      insert(Xml.DECLARATION);
    } else if (token == Token.START && (unfolded || !changedAttributes.isEmpty())) {
      writeStartTag();
    } else if (token == Token.END && unfolded) {
      insert("</" + string(nameStart, nameEnd) + ">");
      unfolded = false;
    } else if (token != Token.TEXT || depth() > 0) {
      write(bytes, start, end - start);
    }
  }

  private void writeStartTag() throws IOException {
    write(bytes, start, nameEnd - start);
    for (int i = 0; i < attributeCount; i++) {
      String name = attributeName(i);
      Optional<String> changed = changedAttributes.remove(name);
      if (changed == null) {
        insert(" ");
        write(bytes, attributes[4 * i], attributes[4 * i + 3] + 1 - attributes[4 * i]);
      } else {
        writeAttribute(name, changed);
      }
    }
    for (Map.Entry<String, Optional<String>> added : changedAttributes.entrySet()) {
      writeAttribute(added.getKey(), added.getValue());
    }
    changedAttributes.clear();
    insert(selfClosing && !unfolded ? "/>" : ">");
  }

  private void writeAttribute(String name, Optional<String> value) throws IOException {
    if (value.isPresent()) {
      insert(" " + name + "=\"" + Xml.escape(value.get()) + "\"");
    }
  }

  /** Writes before the current tag. Before an element's end, call {@link #unfold} at its start. */
  void insert(String xml) throws IOException {
    byte[] utf8 = xml.getBytes(UTF_8);
    write(utf8, 0, utf8.length);
  }

  private void write(byte[] source, int from, int length) throws IOException {
    if (length > pending.remaining()) {
      flush();
    }
    if (length > pending.remaining()) {
      out.write(source, from, length);
    } else {
      pending.put(source, from, length);
    }
  }

  private void flush() throws IOException {
    out.write(pending.array(), 0, pending.position());
    pending.clear();
  }

  /**
   * Gives the element that has just started an end tag of its own, so that it can take children.
   */
  void unfold() {
    unfolded = selfClosing;
  }

  void set(String attribute, String value) {
    changedAttributes.put(attribute, Optional.of(value));
  }

  void set(String attribute, int value) {
    set(attribute, Integer.toString(value));
  }

  void remove(String attribute) {
    if (attributeIndex(attribute) >= 0) {
      changedAttributes.put(attribute, Optional.empty());
    }
  }

  /** Copies all that follows without reading it, and so without checking it. */
  void copyRest() throws IOException {
    copyCurrent();
    flush();
    transferRest(out);
  }

  /** Leaves out the element that has just started. */
  void drop() throws IOException {
    dropping = true;
    skipChildren();
    dropping = false;
    dropCurrent = true;
  }
}
