package org.midrank.analysis;

import java.util.function.Supplier;
import org.midrank.cells.Cell;

/**
 * One sample of a design: a column, a group or an occasion.
 *
 * @param label the heading or label that the user knows it by
 * @param title what the name of an analysis calls it; a date is no serial number there
 * @param name what sentences and charts call it
 * @param reader picks its cells, which takes a pass over the data
 */
public record Variable(Cell label, String title, String name, Supplier<Term> reader) {

  /** Its cells, without a heading. Matched samples have the same subject in the same row. */
  public Term cells() {
    return reader.get();
  }

  /** The same, once its cells have been picked. */
  Variable read(Term cells) {
    return new Variable(label, title, name, () -> cells);
  }
}
