package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.midrank.cells.Words;

/** The parts of a package, open for reading. */
final class Archive implements Closeable {
  static final String CONTENT_TYPES = "[Content_Types].xml";

  private final ByteSource file;
  private final ZipReader zip;
  private final Map<String, ZipPart> entries = new LinkedHashMap<>();

  private Archive(ByteSource file) throws IOException {
    FileKind.requireZip(file);
    this.file = file;
    this.zip = new ZipReader(file);
    long packed = 0;
    long unpacked = 0;
    for (ZipPart entry : zip.parts()) {
      if (entries.put(key(entry.name()), entry) != null) {
        throw WorkbookException.damaged("it has two parts named " + Words.quote(entry.name()));
      }
      // Parts that share their packed bytes count in full, as they would in a copy.
      unpacked += Math.min(Math.max(entry.size(), entry.packedSize()), Limits.UNPACKED_BYTES + 1);
      if (unpacked > Limits.UNPACKED_BYTES) {
        throw WorkbookException.oversized("unpacked, it is over the limit of 4 GB");
      }
      packed += entry.packedSize();
    }
    if (unpacked > Limits.SMALL_PART_BYTES && unpacked / Limits.PACKING_RATIO > packed) {
      throw WorkbookException.oversized(
          "like a zip bomb, it unpacks to "
              + unpacked / 1_000_000
              + " MB, which is over the limit of "
              + Limits.PACKING_RATIO
              + " times its size");
    }
  }

  static Archive open(Path file) throws IOException {
    return open(ByteSource.open(file));
  }

  static Archive of(byte[] file) throws IOException {
    return open(new ByteSource.InMemory(file));
  }

  private static Archive open(ByteSource file) throws IOException {
    Archive archive = null;
    try {
      archive = new Archive(file);
      return archive;
    } finally {
      if (archive == null) {
        file.close();
      }
    }
  }

  /** Part names are the same in any letter case, and with or without percent escapes. */
  static String key(String part) {
    String name = part.replace('\\', '/');
    if (name.indexOf('%') >= 0 && !Pattern.compile("%(?!\\p{XDigit}{2})").matcher(name).find()) {
      name = URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    }
    return name.substring(name.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  Collection<ZipPart> entries() {
    return entries.values();
  }

  InputStream packedBytes(ZipPart entry) throws IOException {
    return zip.packedBytes(entry);
  }

  /** An XML part, in UTF-8. */
  InputStream utf8(String part) throws IOException {
    ZipPart entry = entries.get(key(part));
    if (entry == null) {
      throw WorkbookException.damaged("its part " + Words.quote(part) + " is missing");
    }
    return XmlEncoding.toUtf8(new UnpackedPart(entry, zip.packedBytes(entry)));
  }

  /** An XML part, at its root element. */
  XmlReader read(String part) throws IOException {
    XmlReader xml = new XmlReader(utf8(part), part);
    xml.root();
    return xml;
  }

  /** The links from a part to others in the package; external ones are never followed. */
  List<Relationship> relationships(String source) throws IOException {
    List<Relationship> found = new ArrayList<>();
    String part = Relationship.partFor(source);
    if (has(part)) {
      try (XmlReader xml = read(part)) {
        while (xml.nextChild(1)) {
          if (!xml.attribute("TargetMode").equalsIgnoreCase("External")) {
            String type = xml.keep(xml.attribute("Type"));
            found.add(
                new Relationship(
                    xml.keep(xml.attribute("Id")),
                    type.substring(type.lastIndexOf('/') + 1),
                    Relationship.resolve(source, xml.keep(xml.attribute("Target")))));
          }
        }
        xml.finish();
      }
    }
    return found;
  }

  /** The first of the related parts of that type that is really there. */
  Optional<String> find(List<Relationship> relationships, String type) {
    for (Relationship relationship : relationships) {
      if (relationship.type().equals(type) && has(relationship.target())) {
        return Optional.of(relationship.target());
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
