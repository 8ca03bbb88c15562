package org.midrank.calc.form;

import java.util.Optional;
import org.midrank.analysis.DataSheets;
import org.midrank.cells.Area;
import org.midrank.cells.Book;
import org.midrank.cells.Place;
import org.midrank.tables.Tables;

/** What the form needs to know of the open document. */
public interface OpenDocument extends Book {
  /** The sheet that was in view when the dialog opened. */
  String home();

  DataSheets data();

  default Tables tables(String sheet) {
    return data().tables(sheet);
  }

  @Override
  default Optional<Place> range(String text, String sheet) {
    return TypedRange.find(text, this).map(typed -> new Place(typed.sheet(), typed.range()));
  }

  @Override
  default boolean definesName(String text, String sheet) {
    return named(text).isPresent();
  }

  /** From A1 to the last row and column that hold anything. */
  Area used(String sheet);

  /** The cells that a range name stands for. */
  Optional<TypedRange> named(String name);

  /** Whether the user's locale writes a half as 0,5. */
  boolean hasDecimalComma();
}
