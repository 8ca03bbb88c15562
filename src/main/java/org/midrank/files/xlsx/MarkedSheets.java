package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.midrank.files.FormulaWord;
import org.midrank.files.ResultMark;
import org.midrank.files.container.Archive;
import org.midrank.files.container.XmlReader;
import org.midrank.files.xlsx.WorkbookPart.Entry;

/**
 * Finds and sets the {@link ResultMark}s in a package. Of sheets with the same mark, only the one
 * that still has the name that it was given is a result.
 */
final class MarkedSheets {
  private MarkedSheets() {}

  static Set<Entry> find(Archive archive, List<Entry> sheets, List<WorkbookPart.Name> names)
      throws IOException {
    Map<Entry, String> marks = new LinkedHashMap<>();
    for (WorkbookPart.Name name : names) {
      if (ResultMark.isMark(name.name()) && name.sheet() >= 0 && name.sheet() < sheets.size()) {
        // Some libraries move sheets and leave the scopes behind, so the name must point home too.
        Entry sheet = sheets.get(name.sheet());
        if (FormulaWord.in(name.formula()).stream().anyMatch(w -> w.sheet().equals(sheet.name()))) {
          marks.put(sheet, name.name());
        }
      }
    }
    for (Entry sheet : sheets) {
      if (sheet.worksheet() && !marks.containsKey(sheet)) {
        try (XmlReader xml = archive.read(sheet.part())) {
          if (xml.nextChild(1)
              && xml.is("sheetPr")
              && ResultMark.isMark(xml.attribute("codeName"))) {
            marks.put(sheet, xml.attribute("codeName"));
          }
        }
      }
    }
    Map<String, Integer> carriers = new HashMap<>();
    marks.values().forEach(mark -> carriers.merge(mark, 1, Integer::sum));
    Set<Entry> results = new HashSet<>();
    marks.forEach(
        (sheet, mark) -> {
          if (carriers.getOrDefault(mark, 0) == 1 || mark.equals(ResultMark.of(sheet.name()))) {
            results.add(sheet);
          }
        });
    return results;
  }

  /** Sets the code name in a new sheet's XML. */
  static void stamp(XmlEditor xml, String sheetName) throws IOException {
    String prefix = xml.prefix();
    if (xml.nextChild(1) && xml.is("sheetPr")) {
      xml.set("codeName", ResultMark.of(sheetName));
    } else {
      xml.insert("<" + prefix + "sheetPr codeName=\"" + ResultMark.of(sheetName) + "\"/>");
    }
    xml.copyRest();
  }
}
