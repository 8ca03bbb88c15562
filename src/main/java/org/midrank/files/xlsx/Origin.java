package org.midrank.files.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.midrank.cells.Words;
import org.midrank.files.ByteSource;
import org.midrank.files.container.Archive;
import org.midrank.files.container.XmlReader;

/**
 * Whose a workbook is. An output carries a custom document property that holds its own file name,
 * so one that was renamed or saved under another name has become the user's.
 */
public enum Origin {
  /** A user's file, also after filling it in place: an input, and never to be overwritten. */
  USER,
  /** A file that Midrank made, and may make again. */
  OUTPUT;

  private static final Pattern UNSTORABLE = Pattern.compile("\\p{Cntrl}|_x");

  static final String PROPERTY = "Midrank output";
  static final String RELATIONSHIP = "custom-properties";
  static final String NAMESPACE =
      "http://schemas.openxmlformats.org/officeDocument/2006/custom-properties";

  /** Reads two small parts. Whatever is not a readable workbook is the user's. */
  public static Origin of(Path file) {
    try (ByteSource bytes = ByteSource.open(file);
        Archive archive = new Archive(bytes)) {
      Optional<String> part = archive.find(archive.relationships(""), RELATIONSHIP);
      if (part.isPresent()) {
        try (XmlReader xml = archive.read(part.get())) {
          while (xml.nextChild(1)) {
            if (xml.attribute("name").equals(PROPERTY)) {
              return xml.text().strip().equalsIgnoreCase(markFor(file)) ? OUTPUT : USER;
            }
          }
        }
      }
      return USER;
    } catch (IOException | OutOfMemoryError e) {
      return USER;
    }
  }

  /** The name in one Unicode form, since macOS has another than Windows. */
  private static String markFor(Path file) {
    String name = Words.composed(String.valueOf(file.getFileName()));
    return UNSTORABLE.matcher(name).replaceAll("_").strip();
  }

  /** Sets or removes the property in the part that holds custom properties. */
  void stamp(XmlEditor xml, Path file) throws IOException {
    String element = xml.prefix() + "property";
    int lastId = 1;
    xml.unfold();
    while (xml.nextChild(1)) {
      if (xml.attribute("name").equals(PROPERTY)) {
        xml.drop();
      } else {
        lastId = Math.max(lastId, xml.integer("pid", 1));
      }
    }
    if (this == OUTPUT) {
      xml.insert(
          "<"
              + element
              + " fmtid=\"{D5CDD505-2E9C-101B-9397-08002B2CF9AE}\" pid=\""
              + (lastId + 1)
              + "\" name=\""
              + PROPERTY
              + "\"><vt:lpwstr xmlns:vt=\"http://schemas.openxmlformats.org"
              + "/officeDocument/2006/docPropsVTypes\">"
              + Xml.escape(markFor(file))
              + "</vt:lpwstr></"
              + element
              + ">");
    }
  }
}
