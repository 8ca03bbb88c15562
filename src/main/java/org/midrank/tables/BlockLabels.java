package org.midrank.tables;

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
    Set<String> seen = new HashSet<>();
    boolean blocks =
        selection.range().columns() == 1
            && cells.content(selection.range().firstRow(), column) != Content.BLANK
            && selection.rows().stream()
                .filter(row -> cells.content(row, column) != Content.BLANK)
                .allMatch(
                    row -> {
                      tops.put(row, cells.sheet().cell(row, column));
                      return seen.add(Wording.key(cells.text(row, column)))
                          && cells.content(row + 1, column) == Content.BLANK
                          && cells.mergedAt(row, column).filter(m -> m.rows() > 1).isEmpty();
                    });
    if (!blocks || tops.size() < 2) {
      tops.clear();
    }
    if (selection.range().columns() == 1) {
      readDittoMarks(selection.rows().stream().iterator(), column);
    }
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
