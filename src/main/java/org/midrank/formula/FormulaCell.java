package org.midrank.formula;

import static java.util.Objects.requireNonNull;

import org.midrank.cells.Area;
import org.midrank.files.Formula;
import org.midrank.files.SheetNames;

/** A cell that holds a formula. */
record FormulaCell(FormulaColumn column, int slot) {
  Formula formula() {
    return requireNonNull(column.cells.formula(slot));
  }

  int row() {
    return column.cells.row(slot);
  }

  /** Where its formula is evaluated: for an array formula, in the first cell. */
  Position position() {
    Formula formula = formula();
    return formula.array().isPresent()
        ? new Position(column.sheet, formula.row(), formula.column(), 0, 0, formula.array().get())
        : new Position(
            column.sheet,
            row(),
            column.index,
            row() - formula.row(),
            column.index - formula.column(),
            null);
  }

  String address() {
    return SheetNames.quote(column.sheet.name()) + "!" + Area.address(row(), column.index);
  }
}
