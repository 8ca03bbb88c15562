package org.midrank.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.NumberText;
import org.midrank.cells.SheetCells;

/**
 * What each cell of a sheet holds, row by row, in three bytes a cell. Walking it takes time in
 * proportion to the cells that are in use, however far apart they lie.
 */
final class CellIndex {
  private static final Content[] CONTENTS = Content.values();

  private final SheetCells sheet;
  private final int[] rowStarts;
  private final char[] columns;
  private final byte[] contents;
  private final BitSet usedRows = new BitSet();
  private final Map<Integer, NavigableMap<Integer, Area>> mergedByColumn = new HashMap<>();
  private final List<Area> merged;
  private final int rows;

  CellIndex(SheetCells sheet, Map<Integer, Set<Cell>> answers) {
    this.sheet = sheet;
    this.merged = sheet.merged();
    int[] used = sheet.usedColumns();
    int[] ends = new int[64];
    int height = 0;
    for (int column : used) {
      for (int row = sheet.nextRow(0, column); row >= 0; row = sheet.nextRow(row + 1, column)) {
        if (row >= ends.length) {
          ends = Arrays.copyOf(ends, row + row / 2);
        }
        ends[row]++;
        height = Math.max(height, row + 1);
      }
    }
    rowStarts = new int[height + 1];
    for (int row = 0; row < height; row++) {
      rowStarts[row + 1] = rowStarts[row] + ends[row];
      ends[row] = rowStarts[row];
    }
    columns = new char[rowStarts[height]];
    contents = new byte[rowStarts[height]];
    for (int column : used) {
      Set<Cell> words = answers.getOrDefault(column, Set.of());
      for (int row = sheet.nextRow(0, column); row >= 0; row = sheet.nextRow(row + 1, column)) {
        boolean answer = !words.isEmpty() && words.contains(sheet.cell(row, column));
        columns[ends[row]] = (char) column;
        contents[ends[row]++] = code(answer ? Content.ANSWER : Content.of(sheet, row, column));
      }
    }
    dropBlanks();
    rows = usedRows.length();
  }

  private CellIndex(CellIndex whole, List<Area> hidden) {
    sheet = whole.sheet;
    merged = whole.merged;
    rowStarts = whole.rowStarts.clone();
    columns = whole.columns.clone();
    contents = whole.contents.clone();
    for (Area range : hidden) {
      for (int row = range.firstRow(); row <= Math.min(range.lastRow(), whole.rows()); row++) {
        Row cells = whole.row(row, range.firstColumn(), range.lastColumn());
        Arrays.fill(contents, cells.firstSlot(), cells.endSlot(), code(Content.BLANK));
      }
    }
    dropBlanks();
    rows = usedRows.length();
  }

  /** The same sheet with those ranges blank. */
  CellIndex without(List<Area> ranges) {
    return new CellIndex(this, ranges);
  }

  @SuppressWarnings("EnumOrdinal") // The codes never leave this class.
  private static byte code(Content content) {
    return (byte) content.ordinal();
  }

  /** Empty text and cells of spaces count as blank. */
  private void dropBlanks() {
    int kept = 0;
    for (int row = 0, slot = 0; row + 1 < rowStarts.length; row++) {
      for (rowStarts[row] = kept; slot < rowStarts[row + 1]; slot++) {
        if (content(slot) != Content.BLANK) {
          columns[kept] = columns[slot];
          contents[kept++] = contents[slot];
          usedRows.set(row);
        }
      }
    }
    rowStarts[rowStarts.length - 1] = kept;
  }

  SheetCells sheet() {
    return sheet;
  }

  /** The first row from {@code row} down that holds anything, or −1. */
  int nextRow(int row) {
    return usedRows.nextSetBit(row);
  }

  /** One more than the last row that holds anything. */
  int rows() {
    return rows;
  }

  /** The cells of a row between two columns, both included. */
  Row row(int row, int firstColumn, int lastColumn) {
    return row < 0 || row >= rows()
        ? new Row(this, row, 0, 0)
        : new Row(this, row, slotFrom(row, firstColumn), slotFrom(row, lastColumn + 1));
  }

  private int slotFrom(int row, int column) {
    int from = rowStarts[row];
    int to = rowStarts[row + 1];
    if (from == to || column <= columns[from]) {
      return from;
    }
    if (column > columns[to - 1]) {
      return to;
    }
    int found = Arrays.binarySearch(columns, from, to, (char) column);
    return found >= 0 ? found : -found - 1;
  }

  int column(int slot) {
    return columns[slot];
  }

  Content content(int slot) {
    return CONTENTS[contents[slot]];
  }

  Content content(int row, int column) {
    if (row < 0 || row >= rows()) {
      return Content.BLANK;
    }
    int slot = slotFrom(row, column);
    return slot < rowStarts[row + 1] && columns[slot] == column ? content(slot) : Content.BLANK;
  }

  /** A cell as trimmed text; empty for an error. */
  String text(int row, int column) {
    Cell cell = sheet.cell(row, column);
    return cell instanceof Cell.Failure ? "" : Labels.text(cell);
  }

  /** A cell's number, or NaN. */
  double number(int row, int column) {
    Cell cell = sheet.cell(row, column);
    if (cell instanceof Cell.Text text) {
      return NumberText.read(text.value()).value();
    }
    return cell instanceof Cell.Numeric number ? number.value() : Double.NaN;
  }

  /** The merged range that a cell is part of. */
  Optional<Area> mergedAt(int row, int column) {
    if (merged.isEmpty()) {
      return Optional.empty();
    }
    return Optional.ofNullable(
            mergedByColumn.computeIfAbsent(column, this::mergedIn).floorEntry(row))
        .map(Map.Entry::getValue)
        .filter(range -> range.contains(row, column));
  }

  private NavigableMap<Integer, Area> mergedIn(int column) {
    NavigableMap<Integer, Area> found = new TreeMap<>();
    for (Area range : merged) {
      if (range.contains(range.firstRow(), column)) {
        found.put(range.firstRow(), range);
      }
    }
    return found;
  }
}
