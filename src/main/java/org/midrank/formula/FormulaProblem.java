package org.midrank.formula;

import org.midrank.cells.Area;
import org.midrank.files.Sheet;
import org.midrank.files.SheetNames;

/**
 * Formulas that cannot be computed, and are left as they were.
 *
 * @param cells one cell, an array formula's range, or neighbours in a column with the same reason
 * @param reason a clause without a full stop
 */
public record FormulaProblem(Sheet sheet, Area cells, String reason) {
  static final String DEPENDS = "it depends on ";

  /** Whether the cause lies in another cell, which the reason names. */
  public boolean isInherited() {
    return reason.startsWith(DEPENDS);
  }

  /** One line for the user, without the file's name. */
  public String message() {
    return SheetNames.quote(sheet.name())
        + "!"
        + cells
        + ": the formula was left as it was, because "
        + reason
        + "; change it, or recalculate the workbook in LibreOffice with the Midrank extension";
  }
}
