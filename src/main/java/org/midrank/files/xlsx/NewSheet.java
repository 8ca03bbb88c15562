package org.midrank.files.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.midrank.cells.Area;
import org.midrank.files.SheetNames;

/**
 * A sheet to add.
 *
 * @param name from {@link Draft#reserveName}
 * @param xml the whole {@code worksheet} element. Text is written inline, and no {@code sheetView}
 *     is {@code tabSelected}, which would group it with the user's selected sheet
 * @param related what its XML refers to as {@code rId1}, {@code rId2} and so on
 * @param names names local to the sheet, each with its formula
 */
public record NewSheet(String name, String xml, List<Part> related, Map<String, String> names) {
  public NewSheet(String name, String xml) {
    this(name, xml, List.of(), Map.of());
  }

  public NewSheet withPart(Part part) {
    List<Part> more = new ArrayList<>(related);
    more.add(part);
    return new NewSheet(name, xml, more, names);
  }

  public NewSheet withName(String definedName, String formula) {
    Map<String, String> more = new TreeMap<>(names);
    more.put(definedName, formula);
    return new NewSheet(name, xml, related, more);
  }

  public NewSheet withPrintArea(Area area) {
    return withName("_xlnm.Print_Area", area.on(name));
  }

  /** Repeats those rows on every printed page. */
  public NewSheet withPrintTitles(int firstRow, int lastRow) {
    return withName(
        "_xlnm.Print_Titles",
        SheetNames.quote(name) + "!$" + (firstRow + 1) + ":$" + (lastRow + 1));
  }
}
