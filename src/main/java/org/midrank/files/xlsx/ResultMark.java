package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.midrank.files.FormulaWord;
import org.midrank.files.xlsx.WorkbookPart.Entry;

/**
 * The mark by which Midrank knows its result sheets. It is written twice: as the sheet's code name,
 * which Excel and openpyxl keep, and as a hidden name local to the sheet, which Calc keeps.
 *
 * <p>Copying a sheet copies its mark. So the mark holds a checksum of the name that the sheet was
 * given, and of sheets with the same mark only the one that still has that name is a result.
 */
final class ResultMark {
  private static final Pattern MARK = Pattern.compile("Midrank_result_[0-9a-f]{8}");

  private ResultMark() {}

  static String of(String sheetName) {
    CRC32 checksum = new CRC32();
    checksum.update(sheetName.getBytes(UTF_8));
    return "Midrank_result_" + HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  static boolean isMark(String name) {
    return MARK.matcher(name).matches();
  }

  static Set<Entry> find(Archive archive, List<Entry> sheets, List<WorkbookPart.Name> names)
      throws IOException {
    Map<Entry, String> marks = new LinkedHashMap<>();
    for (WorkbookPart.Name name : names) {
      if (isMark(name.name()) && name.sheet() >= 0 && name.sheet() < sheets.size()) {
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
          if (xml.nextChild(1) && xml.is("sheetPr") && isMark(xml.attribute("codeName"))) {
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
          if (carriers.getOrDefault(mark, 0) == 1 || mark.equals(of(sheet.name()))) {
            results.add(sheet);
          }
        });
    return results;
  }

  /** Sets the code name in a new sheet's XML. */
  static void stamp(XmlEditor xml, String sheetName) throws IOException {
    String prefix = xml.prefix();
    if (xml.nextChild(1) && xml.is("sheetPr")) {
      xml.set("codeName", of(sheetName));
    } else {
      xml.insert("<" + prefix + "sheetPr codeName=\"" + of(sheetName) + "\"/>");
    }
    xml.copyRest();
  }
}
