package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64RequiredException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.midrank.files.AtomicFile;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Archive;
import org.midrank.files.container.Relationship;
import org.midrank.files.container.XmlReader;

/** Writes a package as its source with edits, keeping content types and relationships in step. */
final class PackageWriter {
  private record Link(String id, String type, String target) {}

  private final Archive source;
  private final Map<String, List<XmlEditor.Edit>> edits = new HashMap<>();
  private final Map<String, AtomicFile.Content> newParts = new LinkedHashMap<>();
  private final Map<String, String> newTypes = new LinkedHashMap<>();
  private final Map<String, List<Link>> newLinks = new LinkedHashMap<>();
  private final Map<String, Set<String>> usedIds = new HashMap<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final Set<String> removed = new HashSet<>();

  PackageWriter(Archive source) {
    this.source = source;
  }

  /** Edits a part of the source, or a new one, after any earlier edit of it. */
  void edit(String part, XmlEditor.Edit edit) {
    edits.computeIfAbsent(Archive.key(part), key -> new ArrayList<>()).add(edit);
  }

  /** Leaves out a part and its relationships; call this before adding any. */
  void remove(String part) {
    removed.add(Archive.key(part));
    removed.add(Archive.key(Relationship.partFor(part)));
  }

  /** Drops the links from {@code part} that lead to removed parts. */
  void unlinkRemoved(String part) {
    links(part);
  }

  /** Adds a part under a free name, which it returns: {@code stem}, a number if needed, .xml. */
  String add(String stem, boolean numbered, String contentType, String xml) {
    return add(stem, numbered, contentType, part -> out -> writeNew(part, xml, out));
  }

  /** The same for a part that is too large to hold, and that is not edited. */
  String addStreamed(String stem, String contentType, AtomicFile.Content content) {
    return add(stem, true, contentType, part -> content);
  }

  private String add(
      String stem,
      boolean numbered,
      String contentType,
      Function<String, AtomicFile.Content> content) {
    String part = stem + ".xml";
    for (boolean number = numbered; number || isTaken(part); number = false) {
      part = stem + lastNumbers.merge(stem, 1, Integer::sum) + ".xml";
    }
    newParts.put(part, content.apply(part));
    newTypes.put(part, contentType);
    // An old link to a missing part of this name must not lead to the new one.
    removed.add(Archive.key(part));
    return part;
  }

  private boolean isTaken(String part) {
    return newParts.containsKey(part) || isKept(part) || isKept(Relationship.partFor(part));
  }

  private boolean isKept(String part) {
    return source.has(part) && !removed.contains(Archive.key(part));
  }

  /** Links two parts, and returns the first free id of rId1, rId2 and so on. */
  String link(String from, String type, String to) throws IOException {
    Set<String> used = usedIds.get(from);
    if (used == null) {
      used = new HashSet<>();
      usedIds.put(from, used);
      if (isKept(Relationship.partFor(from))) {
        try (XmlReader xml = source.read(Relationship.partFor(from))) {
          while (xml.nextChild(1)) {
            if (!leadsToRemoved(xml, from)) {
              used.add(xml.attribute("Id"));
            }
          }
        }
      }
    }
    int number = links(from).size() + 1;
    while (!used.add("rId" + number)) {
      number++;
    }
    links(from).add(new Link("rId" + number, type, relative(from, to)));
    return "rId" + number;
  }

  private List<Link> links(String from) {
    return newLinks.computeIfAbsent(from, unused -> new ArrayList<>());
  }

  private static String relative(String from, String to) {
    String folder = Relationship.folderOf(from);
    String up = "";
    while (!to.startsWith(folder)) {
      folder = Relationship.folderOf(folder.substring(0, folder.length() - 1));
      up += "../";
    }
    return up + to.substring(folder.length());
  }

  private boolean leadsToRemoved(XmlReader link, String from) throws WorkbookException {
    return !link.attribute("TargetMode").equalsIgnoreCase("External")
        && removed.contains(Archive.key(Relationship.resolve(from, link.attribute("Target"))));
  }

  void writeTo(OutputStream out) throws IOException {
    newLinks.forEach(
        (from, links) -> {
          String part = Relationship.partFor(from);
          if (!isKept(part)) {
            newParts.put(part, to -> writeNew(part, EmptyPackage.NO_RELATIONSHIPS, to));
          }
          edit(part, xml -> editLinks(xml, from, links));
        });
    if (!removed.isEmpty()) {
      edit(Archive.CONTENT_TYPES, this::editTypes);
    }
    ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
    // At the default level, packing a patched sheet takes longer than all else.
    zip.setLevel(Deflater.BEST_SPEED);
    try {
      for (ZipArchiveEntry old : source.entries()) {
        if (!removed.contains(Archive.key(old.getName()))) {
          takeOver(old, zip);
        }
      }
      for (Map.Entry<String, AtomicFile.Content> added : newParts.entrySet()) {
        zip.putArchiveEntry(entry(added.getKey()));
        added.getValue().writeTo(zip);
        zip.closeArchiveEntry();
      }
      zip.finish();
    } catch (Zip64RequiredException e) {
      throw WorkbookException.oversized("with its results it is over the limit of 4 GB");
    }
  }

  /** Calc cannot unpack Deflate64, so such a part is packed anew. */
  private void takeOver(ZipArchiveEntry old, ZipArchiveOutputStream zip) throws IOException {
    String name = old.getName();
    ZipArchiveEntry entry = entry(name);
    List<XmlEditor.Edit> edit = edits.get(Archive.key(name));
    if (edit == null && old.getMethod() != ZipMethod.ENHANCED_DEFLATED.getCode()) {
      entry.setMethod(old.getMethod());
      entry.setCrc(old.getCrc());
      entry.setSize(old.getSize());
      entry.setCompressedSize(old.getCompressedSize());
      zip.addRawArchiveEntry(entry, source.packedBytes(old));
      return;
    }
    zip.putArchiveEntry(entry);
    if (edit == null) {
      source.bytes(old).transferTo(zip);
    } else {
      XmlEditor.edit(source.utf8(name), name, zip, edit);
    }
    zip.closeArchiveEntry();
  }

  /** With a fixed time, so that the same work gives the same bytes. */
  private static ZipArchiveEntry entry(String name) throws WorkbookException {
    if (name.getBytes(UTF_8).length > 0xFFFF) {
      throw WorkbookException.damaged("a part has an overlong name");
    }
    ZipArchiveEntry entry = new ZipArchiveEntry(name.replace('\\', '/'));
    entry.setTime(
        LocalDate.of(2000, 1, 1).atStartOfDay(ZoneId.systemDefault()).toInstant().toEpochMilli());
    return entry;
  }

  private void writeNew(String part, String text, OutputStream out) throws IOException {
    if (!text.startsWith("<?xml")) {
      out.write(Xml.DECLARATION.getBytes(UTF_8));
    }
    byte[] xml = text.getBytes(UTF_8);
    List<XmlEditor.Edit> edit = edits.get(Archive.key(part));
    if (edit == null) {
      out.write(xml);
    } else {
      XmlEditor.edit(new ByteArrayInputStream(xml), part, out, edit);
    }
  }

  private void editLinks(XmlEditor xml, String from, List<Link> links) throws IOException {
    String prefix = xml.prefix();
    xml.unfold();
    while (xml.nextChild(1)) {
      if (leadsToRemoved(xml, from)) {
        xml.drop();
      }
    }
    for (Link link : links) {
      xml.insert(linkXml(prefix, link.id(), link.type(), link.target()));
    }
  }

  static String linkXml(String prefix, String id, String type, String target) {
    return "<"
        + prefix
        + "Relationship Id=\""
        + id
        + "\" Type=\""
        + Xml.RELATIONSHIPS
        + "/"
        + type
        + "\" Target=\""
        + Xml.escape(target)
        + "\"/>";
  }

  private void editTypes(XmlEditor xml) throws IOException {
    String prefix = xml.prefix();

    boolean knowsRelationships = false;
    xml.unfold();
    while (xml.nextChild(1)) {
      knowsRelationships |= xml.attribute("Extension").equalsIgnoreCase("rels");
      if (xml.is("Override") && removed.contains(Archive.key(xml.attribute("PartName")))) {
        xml.drop();
      }
    }
    if (!knowsRelationships) {
      xml.insert(
          "<"
              + prefix
              + "Default Extension=\"rels\" ContentType=\""
              + "application/vnd.openxmlformats-package.relationships+xml\"/>");
    }
    for (Map.Entry<String, String> type : newTypes.entrySet()) {
      xml.insert(
          "<"
              + prefix
              + "Override PartName=\"/"
              + Xml.escape(type.getKey())
              + "\" ContentType=\""
              + type.getValue()
              + "\"/>");
    }
  }
}
