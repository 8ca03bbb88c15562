package org.midrank.tables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeMap;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Ditto;

/** A column of group labels, in which one label may stand for a block of rows. */
final class BlockLabels {

  private final CellIndex cells;
  private final boolean merged;

  /** The labels that ditto marks repeat, by the rows of the marks. */
  private final Map<Integer, Cell> repeated = new HashMap<>();

  /** The labels by their rows, if each is written once, at the top of its block. */
  private final NavigableMap<Integer, Cell> tops = new TreeMap<>();

  BlockLabels(Selection selection) {
    cells = selection.cells();
    merged =
        selection.range().columns() == 1
            && cells.sheet().merged().stream()
                .anyMatch(
                    area -> area.rows() > 1 && area.intersection(selection.range()).isPresent());
    int column = selection.range().firstColumn();
    if (selection.range().columns() > 1) {
      return;
    }
    BitSet rows = selection.rows();
    // A patient's ward is written where the patient is, though other patients share it.
    if (headsBlocks(rows, column)
        || selection.table().stream()
            .flatMap(table -> table.columns().stream())
            .anyMatch(
                ids ->
                    headsBlocks(rows, ids.index())
                        && rows.stream()
                            .allMatch(
                                row -> isFilled(row, column) == isFilled(row, ids.index())))) {
      rows.stream()
          .filter(row -> isFilled(row, column))
          .forEach(row -> tops.put(row, cells.sheet().cell(row, column)));
    }
    readDittoMarks(rows.stream().iterator(), column);
  }

  /** Whether a column has several labels, each written once and with a blank cell below it. */
  private boolean headsBlocks(BitSet rows, int column) {
    Set<String> seen = new HashSet<>();
    return !rows.isEmpty()
        && isFilled(rows.nextSetBit(0), column)
        && rows.stream()
            .filter(row -> isFilled(row, column))
            .allMatch(
                row ->
                    !isFilled(row + 1, column)
                        && seen.add(Wording.key(cells.text(row, column)))
                        && cells.mergedAt(row, column).filter(m -> m.rows() > 1).isEmpty())
        && seen.size() > 1;
  }

  private boolean isFilled(int row, int column) {
    return cells.content(row, column) != Content.BLANK;
  }

  private void readDittoMarks(PrimitiveIterator.OfInt rows, int column) {
    Cell above = Cell.empty();
    while (rows.hasNext()) {
      int row = rows.nextInt();
      Cell cell = cells.sheet().cell(row, column);
      if (Ditto.is(cell)) {
        repeated.put(row, above);
      } else if (cells.content(row, column) != Content.BLANK) {
        above = cell;
      }
    }
  }

  /** Whether blank cells take the label above them, though they are not merged with it. */
  boolean fillsDown() {
    return !tops.isEmpty();
  }

  boolean repeats() {
    return merged || fillsDown() || !repeated.isEmpty();
  }

  Cell at(int row, int column) {
    Cell ditto = repeated.isEmpty() ? null : repeated.get(row);
    if (ditto != null) {
      return ditto;
    }
    Map.Entry<Integer, Cell> top = tops.floorEntry(row);
    if (top != null) {
      return top.getValue();
    }
    Area block = cells.mergedAt(row, column).orElse(null);
    return block == null
        ? cells.sheet().cell(row, column)
        : cells.sheet().cell(block.firstRow(), block.firstColumn());
  }
}
