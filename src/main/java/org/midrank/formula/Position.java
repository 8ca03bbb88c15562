package org.midrank.formula;

import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.files.Sheet;

/**
 * Where a formula is evaluated.
 *
 * @param sheet null where there is no workbook
 * @param down how far its relative references have moved from those in its text
 * @param array the cells of an array formula
 */
record Position(
    @Nullable Sheet sheet, int row, int column, int down, int right, @Nullable Area array) {
  /**
   * A formula that stands in no cell has no row to pick from a range, so it is an array formula.
   */
  static Position free(@Nullable Sheet sheet) {
    return new Position(sheet, 0, 0, 0, 0, Area.cell(0, 0));
  }

  /** For the formula of a defined name, whose relative references count from A1. */
  Position inName() {
    return new Position(sheet, row, column, row, column, array);
  }
}
