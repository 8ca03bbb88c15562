package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.midrank.files.ResultMark;
import org.midrank.files.Sheet;
import org.midrank.files.SheetNames;

/** Edits the main part for removed and added sheets, and all in it that counts sheets. */
final class SheetListEditor {
  /** An added sheet; {@code marked} if it is a result. */
  record Added(NewSheet sheet, String relationshipId, boolean marked, boolean visible) {}

  /** The children of {@code workbook} that the schema puts between its sheets and its names. */
  private static final Set<String> BEFORE_NAMES = Set.of("functionGroups", "externalReferences");

  private final XlsxWorkbook workbook;
  private final Set<Sheet> removed;
  private final List<Added> added;
  private final Map<Sheet, Integer> newIndexes = new LinkedHashMap<>();
  private final Map<String, String> workbookNames;
  private final int firstNewId;
  private String prefix = "";

  SheetListEditor(
      XlsxWorkbook workbook, Set<Sheet> removed, List<Added> added, Map<String, String> names) {
    this.workbookNames = names;
    this.workbook = workbook;
    this.removed = removed;
    this.added = added;
    int lastId = 0;
    for (Sheet sheet : workbook.sheets()) {
      if (!removed.contains(sheet)) {
        newIndexes.put(sheet, newIndexes.size());
        lastId = Math.max(lastId, workbook.entry(sheet).id());
      }
    }
    firstNewId = lastId + 1;
  }

  void edit(XmlEditor xml) throws IOException {
    prefix = xml.prefix();
    boolean namesDue = false;
    while (xml.nextChild(1)) {
      if (xml.is("definedNames")) {
        editNames(xml);
        namesDue = false;
        continue;
      }
      if (namesDue && !BEFORE_NAMES.contains(xml.localName())) {
        insertNames(xml);
        namesDue = false;
      }
      if (xml.is("sheets")) {
        editSheets(xml);
        namesDue = workbook.namesAsStored().isEmpty();
      } else if (xml.is("bookViews") || xml.is("customWorkbookViews")) {
        editViews(xml);
      }
    }
    if (namesDue) {
      insertNames(xml);
    }
  }

  private void editViews(XmlEditor xml) throws IOException {
    while ((!removed.isEmpty() || workbook.sheets().isEmpty()) && xml.nextChild(2)) {
      if (xml.is("workbookView")) {
        xml.set("activeTab", tabFor(xml.integer("activeTab", 0)));
        xml.remove("firstSheet");
      }
      int active = xml.integer("activeSheetId", -1);
      if (removed.stream().anyMatch(sheet -> workbook.entry(sheet).id() == active)) {
        xml.set(
            "activeSheetId",
            newIndexes.keySet().stream()
                .mapToInt(s -> workbook.entry(s).id())
                .findFirst()
                .orElse(firstNewId));
      }
    }
  }

  /** The same sheet, else the one that takes its name, else the first new or visible one. */
  private int tabFor(int oldIndex) {
    if (oldIndex >= 0 && oldIndex < workbook.sheets().size()) {
      Sheet old = workbook.sheets().get(oldIndex);
      Integer kept = newIndexes.get(old);
      if (kept != null) {
        return kept;
      }
      for (int i = 0; i < added.size(); i++) {
        if (added.get(i).sheet().name().equals(old.name())) {
          return newIndexes.size() + i;
        }
      }
    }
    return added.isEmpty()
        ? (int) newIndexes.keySet().stream().takeWhile(sheet -> !sheet.isVisible()).count()
        : newIndexes.size() + (int) added.stream().takeWhile(sheet -> !sheet.visible()).count();
  }

  private void editSheets(XmlEditor xml) throws IOException {
    xml.unfold();
    for (int index = 0; xml.nextChild(2); index++) {
      if (removed.contains(workbook.sheets().get(index))) {
        xml.drop();
      }
    }
    // The prefix r may be declared anywhere, or mean something else, so each sheet declares it.
    String r = prefix.equals("r:") ? "rel" : "r";
    int id = firstNewId;
    for (Added sheet : added) {
      xml.insert(
          "<"
              + prefix
              + "sheet xmlns:"
              + r
              + "=\""
              + Xml.RELATIONSHIPS
              + "\" name=\""
              + Xml.formula(sheet.sheet().name())
              + "\" sheetId=\""
              + id++
              + (sheet.visible() ? "\" " : "\" state=\"hidden\" ")
              + r
              + ":id=\""
              + sheet.relationshipId()
              + "\"/>");
    }
  }

  private void editNames(XmlEditor xml) throws IOException {
    String names = newNames();
    if (names.isEmpty()
        && workbook.namesAsStored().stream().noneMatch(n -> stays(n.name(), n.sheet()))) {
      // Excel repairs an empty list.
      xml.drop();
      return;
    }
    xml.unfold();
    while (xml.nextChild(2)) {
      int scope = xml.integer("localSheetId", -1);
      if (!stays(xml.attribute("name"), scope)) {
        xml.drop();
      } else if (scope >= 0 && scope < workbook.sheets().size()) {
        xml.set("localSheetId", tabFor(scope));
      }
    }
    xml.insert(names);
  }

  /** A mark that was copied to a user's sheet goes, lest that sheet be taken for a result later. */
  private boolean stays(String name, int scope) {
    if (scope < 0 || scope >= workbook.sheets().size()) {
      return !ResultMark.isMark(name);
    }
    Sheet sheet = workbook.sheets().get(scope);
    return !removed.contains(sheet) && (sheet.isResult() || !ResultMark.isMark(name));
  }

  private void insertNames(XmlEditor xml) throws IOException {
    String names = newNames();
    if (!names.isEmpty()) {
      xml.insert("<" + prefix + "definedNames>" + names + "</" + prefix + "definedNames>");
    }
  }

  private String newNames() {
    StringBuilder xml = new StringBuilder();
    workbookNames.forEach((name, formula) -> xml.append(name(name, "", formula)));
    int index = newIndexes.size();
    for (Added each : added) {
      NewSheet sheet = each.sheet();
      Map<String, String> names = new TreeMap<>(sheet.names());
      if (each.marked()) {
        names.put(ResultMark.of(sheet.name()), SheetNames.quote(sheet.name()) + "!$A$1");
      }
      for (Map.Entry<String, String> name : names.entrySet()) {
        xml.append(name(name.getKey(), " localSheetId=\"" + index + "\"", name.getValue()));
      }
      index++;
    }
    return xml.toString();
  }

  private String name(String name, String scope, String formula) {
    return "<"
        + prefix
        + "definedName name=\""
        + Xml.formula(name)
        + "\""
        + scope
        + (ResultMark.isMark(name) ? " hidden=\"1\">" : ">")
        + Xml.formula(formula)
        + "</"
        + prefix
        + "definedName>";
  }
}
