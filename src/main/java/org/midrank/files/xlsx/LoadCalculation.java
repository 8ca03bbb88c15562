package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.Set;
import org.midrank.files.Cells;
import org.midrank.files.Sheet;
import org.midrank.files.StoredColumn;
import org.midrank.files.WorkbookException;

/**
 * Keeps Excel from calculating a workbook on loading, which turns Midrank's formulas into #NAME?.
 * It does so when the file asks for it, or is from an older engine (ECMA-376 part 1, 18.2.2).
 */
final class LoadCalculation {
  private static final String NEWEST_ENGINE = "999999";

  /** The children of {@code workbook} that may follow its sheets and come before {@code calcPr}. */
  private static final Set<String> EARLIER =
      Set.of("sheets", "functionGroups", "externalReferences", "definedNames");

  private LoadCalculation() {}

  /**
   * Whether there is a formula of Midrank's to protect, and no other that needs the calculation: a
   * stale number would be worse than an error.
   */
  static boolean isToBeStopped(XlsxWorkbook workbook, Set<Sheet> gone, boolean liveResults)
      throws WorkbookException {
    boolean wanted = liveResults;
    for (Sheet sheet : workbook.sheets()) {
      Cells cells = gone.contains(sheet) ? Cells.empty() : sheet.storedCells();
      for (int index : cells.usedColumns()) {
        StoredColumn column = cells.column(index);
        for (int slot = 0; column.hasFormulas() && slot < column.size(); slot++) {
          if (column.isRecomputed(slot)) {
            wanted = true;
          } else if (column.formula(slot) != null
              && (column.lacksValue(slot) || workbook.asksForCalculation())) {
            return false;
          }
        }
      }
    }
    return wanted;
  }

  /** Edits the main part. */
  static void stop(XmlEditor xml) throws IOException {
    String settings = "<" + xml.prefix() + "calcPr calcId=\"" + NEWEST_ENGINE + "\"/>";
    boolean afterSheets = false;
    while (xml.nextChild(1)) {
      if (xml.is("calcPr")) {
        xml.set("calcId", NEWEST_ENGINE);
        xml.remove("fullCalcOnLoad");
        xml.remove("forceFullCalc");
        return;
      }
      if (afterSheets && !EARLIER.contains(xml.localName()) && !xml.is("AlternateContent")) {
        break;
      }
      afterSheets |= xml.is("sheets");
    }
    xml.insert(settings);
  }
}
