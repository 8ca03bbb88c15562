package org.midrank.formula;

import java.util.BitSet;
import org.midrank.cells.Area;
import org.midrank.files.CellKind;
import org.midrank.files.Sheet;
import org.midrank.files.StoredColumn;

/** A column that has formulas, and how far each of them has got. */
final class FormulaColumn {
  final Sheet sheet;
  final int index;
  final StoredColumn cells;

  /** Midrank formulas and their dependents: the values that the file stores do not count. */
  final SlotSet stale;

  /** Formulas without a usable value: stale, never computed, or failed. */
  final SlotSet unsettled;

  final BitSet failed = new BitSet();

  /** Formulas with a value in memory that is not saved. */
  final BitSet shown = new BitSet();

  /** Formulas that are being computed. */
  final SlotSet open;

  FormulaColumn(Sheet sheet, int index, StoredColumn cells) {
    this.sheet = sheet;
    this.index = index;
    this.cells = cells;
    stale = new SlotSet(cells.size());
    open = new SlotSet(cells.size());
    unsettled = new SlotSet(cells.size());
    for (int slot = 0; slot < cells.size(); slot++) {
      if (cells.kind(slot) == CellKind.UNCOMPUTED) {
        unsettled.add(slot);
      }
    }
  }

  /** The first member of {@code set} in the rows of an area, or −1. */
  int first(SlotSet set, Area area) {
    return set.first(cells.slotFrom(area.firstRow()), cells.slotFrom(area.lastRow() + 1));
  }
}
