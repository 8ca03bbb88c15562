package org.midrank.files.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.midrank.cells.Words;
import org.midrank.files.ByteSource;
import org.midrank.files.Limits;
import org.midrank.files.StoredValues;
import org.midrank.files.WorkbookException;

/** The parts of a package, open for reading. */
public final class Archive implements Closeable {
  public static final String CONTENT_TYPES = "[Content_Types].xml";

  private static final Set<Integer> METHODS =
      Set.of(ZipEntry.STORED, ZipEntry.DEFLATED, ZipMethod.ENHANCED_DEFLATED.getCode());

  private final ByteSource file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  /** Closing it closes the file, and so does dropping it, once it is collected. */
  public Archive(ByteSource file) throws IOException {
    this.file = file;
    zip = directory(file);
    long packed = 0;
    long unpacked = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (entry.getGeneralPurposeBit().usesEncryption()) {
        throw WorkbookException.passwordProtected();
      }
      if (entry.isDirectory() && entry.getSize() == 0) {
        continue;
      }
      if (entries.put(key(entry.getName()), entry) != null) {
        throw WorkbookException.damaged("it has two parts named " + Words.quote(entry.getName()));
      }
      if (entries.size() > Limits.PARTS) {
        throw WorkbookException.oversized("it has more than " + Limits.PARTS + " parts");
      }
      // Parts that share their packed bytes count in full, as they would in a copy.
      long size = Math.max(entry.getSize(), entry.getCompressedSize());
      unpacked += Math.min(size, Limits.UNPACKED_BYTES + 1);
      if (unpacked > Limits.UNPACKED_BYTES) {
        throw WorkbookException.oversized("unpacked, it is over the limit of 4 GB");
      }
      packed += entry.getCompressedSize();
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

  /**
   * The library stops without a word at a damaged entry, whose part would then be missing from the
   * output. So the entries are held to their count in the end record (PKWARE's APPNOTE, 4.3.16).
   */
  private static ZipFile directory(ByteSource file) throws IOException {
    String tail =
        new String(file.from(Math.max(0, file.size() - 0x10016)).readAllBytes(), ISO_8859_1);
    int end = tail.lastIndexOf("PK\5\6", tail.length() - 22);
    int count = end < 0 ? 0 : tail.charAt(end + 10) | (tail.charAt(end + 11) << 8);
    try {
      ZipFile zip =
          ZipFile.builder()
              .setSeekableByteChannel(file.channel())
              .setIgnoreLocalFileHeader(true)
              .get();
      if (count != 0xFFFF && Collections.list(zip.getEntries()).size() < count) {
        throw WorkbookException.cutShort();
      }
      return zip;
    } catch (IOException | RuntimeException e) {
      throw WorkbookException.reading(e);
    }
  }

  /** Part names are the same in any letter case, and with or without percent escapes. */
  public static String key(String part) {
    String name = part.replace('\\', '/');
    if (name.indexOf('%') >= 0 && !Pattern.compile("%(?!\\p{XDigit}{2})").matcher(name).find()) {
      name = URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    }
    return name.substring(name.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
  }

  public boolean has(String part) {
    return entries.containsKey(key(part));
  }

  public Collection<ZipArchiveEntry> entries() {
    return entries.values();
  }

  public InputStream packedBytes(ZipArchiveEntry entry) throws IOException {
    // Nothing unpacks these, so no checksum would tell if they were taken from the wrong place.
    byte[] signature = file.from(entry.getLocalHeaderOffset()).readNBytes(4);
    if (!new String(signature, ISO_8859_1).equals("PK\3\4")) {
      throw WorkbookException.cutShort();
    }
    return opened(() -> zip.getRawInputStream(entry));
  }

  public InputStream bytes(ZipArchiveEntry entry) throws IOException {
    if (!METHODS.contains(entry.getMethod())) {
      throw WorkbookException.damaged("it is packed by a method that workbooks do not use");
    }
    return new UnpackedPart(entry, opened(() -> zip.getInputStream(entry)));
  }

  private static InputStream opened(WorkbookException.Reading<InputStream> opening)
      throws WorkbookException {
    try {
      return opening.get();
    } catch (IOException | RuntimeException e) {
      throw WorkbookException.reading(e);
    }
  }

  public InputStream bytes(String part) throws IOException {
    ZipArchiveEntry entry = entries.get(key(part));
    if (entry == null) {
      throw WorkbookException.damaged("its part " + Words.quote(part) + " is missing");
    }
    return bytes(entry);
  }

  /** An XML part, in UTF-8. */
  public InputStream utf8(String part) throws IOException {
    return XmlEncoding.toUtf8(bytes(part));
  }

  /** An XML part, at its root element. */
  public XmlReader read(String part) throws IOException {
    return XmlReader.open(bytes(part), part);
  }

  /** The links from a part to others in the package; external ones are never followed. */
  public List<Relationship> relationships(String source) throws IOException {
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

  /** The document in an Office Open XML package. */
  public Optional<String> mainPart() throws IOException {
    return find(relationships(""), "officeDocument");
  }

  /** The time of saving in an Office Open XML package. */
  public Optional<Instant> savedAt() throws IOException {
    Optional<String> part = find(relationships(""), "core-properties");
    if (part.isPresent()) {
      try (XmlReader xml = read(part.get())) {
        while (xml.nextChild(1)) {
          if (xml.is("modified")) {
            return StoredValues.instant(xml.text());
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The first of the related parts of that type that is really there. */
  public Optional<String> find(List<Relationship> relationships, String type) {
    for (Relationship relationship : relationships) {
      if (relationship.type().equals(type) && has(relationship.target())) {
        return Optional.of(relationship.target());
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
