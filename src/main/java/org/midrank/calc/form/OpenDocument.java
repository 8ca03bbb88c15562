package org.midrank.calc.form;

import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.tables.Tables;

/** What the form needs to know of the open document. */
public interface OpenDocument {
  /** The sheet that was in view when the dialog opened. */
  String home();

  List<String> sheetNames();

  Tables tables(String sheet);

  /** From A1 to the last row and column that hold anything. */
  Area used(String sheet);

  /** The cells that a range name stands for. */
  Optional<TypedRange> named(String name);

  /** Whether the user's locale writes a half as 0,5. */
  boolean hasDecimalComma();
}
