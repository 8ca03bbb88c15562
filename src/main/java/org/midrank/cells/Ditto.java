package org.midrank.cells;

import java.util.Set;

/** The marks that people write for "the same as above". */
public final class Ditto {
  private static final Set<String> MARKS =
      Set.of("\"", "''", "“", "”", "„", "〃", "-\"-", "ditto", "Ditto", "dito", "dto.", "idem");

  private Ditto() {}

  public static boolean is(Cell cell) {
    return cell instanceof Cell.Text text && MARKS.contains(text.value().strip());
  }
}
