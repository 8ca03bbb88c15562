package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.midrank.files.Limits;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Archive;
import org.midrank.files.container.Relationship;
import org.midrank.files.container.XmlReader;

/** What the package's main part says: the sheets, the names and a few settings. */
record WorkbookPart(
    List<Entry> sheets, List<Name> names, boolean date1904, boolean asksForCalculation) {

  /** What the list of sheets says; {@code part} is empty for a sheet that has none. */
  record Entry(String name, int id, boolean visible, String part, boolean worksheet) {}

  /** A defined name; {@code sheet} is the index of its scope, or −1. */
  record Name(String name, int sheet, String formula, boolean hidden) {}

  /** Reads on from the root element. */
  static WorkbookPart read(XmlReader xml, List<Relationship> relationships) throws IOException {
    if (!xml.is("workbook")) {
      throw WorkbookException.noWorkbook(
          xml.is("document") ? "a Word document" : "another Office document");
    }
    Map<String, Relationship> byId = new HashMap<>();
    relationships.forEach(relationship -> byId.put(relationship.id(), relationship));
    List<Entry> sheets = new ArrayList<>();
    List<Name> names = new ArrayList<>();
    boolean date1904 = false;
    boolean calculate = false;
    while (xml.nextChild(1)) {
      date1904 |= xml.is("workbookPr") && xml.flag("date1904");
      calculate |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
      if (xml.is("sheets")) {
        while (xml.nextChild(2)) {
          sheets.add(sheet(xml, byId.get(xml.relationshipId())));
        }
      } else if (xml.is("definedNames")) {
        while (xml.nextChild(2)) {
          String name = xml.keep(Xml.decode(xml.attribute("name")));
          int scope = xml.integer("localSheetId", -1);
          boolean hidden = xml.flag("hidden");
          names.add(new Name(name, scope, xml.keep(Xml.decode(xml.text())), hidden));
        }
      }
    }
    xml.finish();
    if (sheets.size() > Limits.PARTS) {
      throw WorkbookException.oversized("it has more than " + Limits.PARTS + " sheets");
    }
    Set<String> parts = new HashSet<>();
    for (Entry sheet : sheets) {
      if (!sheet.part().isEmpty() && !parts.add(Archive.key(sheet.part()))) {
        throw xml.damaged("gives two sheets the same part");
      }
    }
    return new WorkbookPart(sheets, names, date1904, calculate);
  }

  /** Whether the root element is that of Strict Open XML. */
  static boolean isStrict(XmlReader xml) throws WorkbookException {
    String prefix = xml.prefix();
    String declaration = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix.replace(":", "");
    return xml.attribute(declaration).contains("purl.oclc.org/ooxml");
  }

  private static Entry sheet(XmlReader xml, @Nullable Relationship part) throws IOException {
    if (part == null && !xml.relationshipId().isEmpty()) {
      throw xml.damaged("lists a sheet that is missing");
    }
    xml.keep(200);
    return new Entry(
        xml.keep(Xml.decode(xml.attribute("name"))),
        xml.integer("sheetId", 0),
        !xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden"),
        part == null ? "" : part.target(),
        part != null && part.type().equals("worksheet"));
  }
}
