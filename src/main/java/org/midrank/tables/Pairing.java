package org.midrank.tables;

import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;

/** Checks that two selections can be read together, row by row. */
final class Pairing {
  private Pairing() {}

  static void check(Selection first, Selection second) {
    if (first.range().rows() != second.range().rows()) {
      throw InputException.value(
          first
              + " and "
              + second
              + " must match row for row, but differ in length; put them side by side in one"
              + " table, or give two ranges of the same size");
    }
    Table one = first.table().orElse(null);
    Table other = second.table().orElse(null);
    if (one != null && other != null && !first.isBounded() && !one.equals(other)) {
      requireSameCases(first, one, second, other);
    }
  }

  /** Two tables that each name their cases must name the same ones, in the same order. */
  private static void requireSameCases(Selection first, Table one, Selection second, Table other) {
    if (one.keyColumn() < 0 || other.keyColumn() < 0) {
      return;
    }
    int shift = second.range().firstRow() - first.range().firstRow();
    for (int row : first.rows().stream().toArray()) {
      String name = one.cells().text(row, one.keyColumn());
      String otherName = other.cells().text(row + shift, other.keyColumn());
      if (!name.isEmpty()
          && !otherName.isEmpty()
          && !Wording.key(name).equals(Wording.key(otherName))) {
        throw InputException.value(
            "%s and %s are in two tables whose rows do not match: %s is %s, but %s is %s; put them in one table, or give their ranges"
                .formatted(
                    first,
                    second,
                    Area.cell(row, one.keyColumn()),
                    Words.quote(name),
                    Area.cell(row + shift, other.keyColumn()),
                    Words.quote(otherName)));
      }
    }
  }
}
