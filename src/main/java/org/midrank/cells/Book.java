package org.midrank.cells;

import java.util.List;
import java.util.Optional;

/**
 * A workbook to read data from: a file of any format, or a document that is open in Calc. A file
 * that turns out to be unreadable throws {@link java.io.UncheckedIOException}.
 */
public interface Book {
  /** The sheets that may hold data, in their order: no chart sheets, and no earlier results. */
  List<String> sheetNames();

  boolean isVisible(String sheet);

  SheetCells cells(String sheet);

  /** The cells that a reference, a table or a defined name stands for, if typed on that sheet. */
  Optional<Place> range(String text, String sheet);

  /** Whether the text is a defined name on that sheet, for a range or for anything else. */
  boolean definesName(String text, String sheet);

  /** Whether day 0 is 1 January 1904, and not 30 December 1899. */
  default boolean usesDate1904() {
    return false;
  }

  /** Sentences on what was guessed in reading the file, such as its decimal mark. */
  default List<String> notes() {
    return List.of();
  }
}
