package org.midrank.files;

import java.util.Optional;
import java.util.Set;

/** How a workbook's sheets will differ when it is saved, which its formulas must follow. */
public interface SheetChanges {
  /** The earlier result sheets that will be gone. */
  Set<Sheet> removedSheets() throws WorkbookException;

  /** The cells of the new sheet that takes the place of an earlier result sheet, if one does. */
  Optional<Cells> replacementOf(Sheet sheet) throws WorkbookException;
}
