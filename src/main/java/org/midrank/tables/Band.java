package org.midrank.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.cells.Area;

/** The rows that hold something between two columns. A row's <em>place</em> counts only those. */
final class Band {
  private final CellIndex cells;
  private final int firstColumn;
  private final int lastColumn;
  private final int[] rows;
  private final int from;
  private final int size;

  private Band(CellIndex cells, int firstColumn, int lastColumn, int[] rows, int from, int size) {
    this.cells = cells;
    this.firstColumn = firstColumn;
    this.lastColumn = lastColumn;
    this.rows = rows;
    this.from = from;
    this.size = size;
  }

  private Band(CellIndex cells, int firstColumn, int lastColumn, int[] rows) {
    this(cells, firstColumn, lastColumn, rows, 0, rows.length);
  }

  static Band of(CellIndex cells, Area range) {
    int[] rows = new int[16];
    int size = 0;
    for (int row = cells.nextRow(range.firstRow());
        row >= 0 && row <= range.lastRow();
        row = cells.nextRow(row + 1)) {
      if (!cells.row(row, range.firstColumn(), range.lastColumn()).isEmpty()) {
        rows = size < rows.length ? rows : Arrays.copyOf(rows, 2 * size);
        rows[size++] = row;
      }
    }
    return new Band(cells, range.firstColumn(), range.lastColumn(), Arrays.copyOf(rows, size));
  }

  CellIndex cells() {
    return cells;
  }

  int firstColumn() {
    return firstColumn;
  }

  int lastColumn() {
    return lastColumn;
  }

  int size() {
    return size;
  }

  /** The sheet's row at a place. */
  int index(int place) {
    return rows[from + place];
  }

  Row row(int place) {
    return cells.row(index(place), firstColumn, lastColumn);
  }

  /** Whether a blank row lies between this place and the one before it. */
  boolean gapBefore(int place) {
    return place > 0 && place < size && index(place) > index(place - 1) + 1;
  }

  /** The first place at or below a row of the sheet. */
  int placeFrom(int row) {
    int found = Arrays.binarySearch(rows, from, from + size, row);
    return (found >= 0 ? found : -found - 1) - from;
  }

  /** From one place up to, and not including, another. */
  Band slice(int start, int end) {
    return new Band(cells, firstColumn, lastColumn, rows, from + start, end - start);
  }

  /** The next row of the band that this one is a slice of. */
  Optional<Integer> rowAfter() {
    return from + size < rows.length ? Optional.of(index(size)) : Optional.empty();
  }

  /** The whole width of one row. */
  Area rangeAt(int place) {
    return new Area(index(place), firstColumn, index(place), lastColumn);
  }

  /** The bands that empty columns separate, from left to right. */
  List<Band> split() {
    BitSet used = new BitSet();
    // Mostly the first row already leaves no column empty.
    for (int place = 0; place < size && used.nextClearBit(firstColumn) <= lastColumn; place++) {
      Row row = row(place);
      for (int cell = 0; cell < row.size(); cell++) {
        used.set(row.column(cell));
      }
    }
    if (!used.isEmpty() && used.nextClearBit(used.nextSetBit(0)) == used.length()) {
      return List.of(new Band(cells, used.nextSetBit(0), used.length() - 1, rows, from, size));
    }
    int[] starts = used.stream().filter(column -> column == 0 || !used.get(column - 1)).toArray();
    List<IntStream.Builder> parts =
        Arrays.stream(starts).mapToObj(s -> IntStream.builder()).toList();
    for (int place = 0; place < size; place++) {
      Row row = row(place);
      for (int cell = 0, previous = -1; cell < row.size(); cell++) {
        int found = Arrays.binarySearch(starts, row.column(cell));
        int part = found >= 0 ? found : -found - 2;
        if (part != previous) {
          parts.get(part).add(row.index());
        }
        previous = part;
      }
    }
    List<Band> bands = new ArrayList<>();
    for (int part = 0; part < starts.length; part++) {
      int last = used.nextClearBit(starts[part]) - 1;
      bands.add(new Band(cells, starts[part], last, parts.get(part).build().toArray()));
    }
    return bands;
  }
}
