package org.midrank.tables;

import java.util.function.IntPredicate;

/**
 * The cells of one row that hold something, within a band of columns, counted from 0.
 *
 * @param index its row in the sheet
 */
record Row(CellIndex cells, int index, int firstSlot, int endSlot) {
  int size() {
    return endSlot - firstSlot;
  }

  boolean isEmpty() {
    return size() == 0;
  }

  int column(int cell) {
    return cells.column(firstSlot + cell);
  }

  Content content(int cell) {
    return cells.content(firstSlot + cell);
  }

  String text(int cell) {
    return cells.text(index, column(cell));
  }

  double number(int cell) {
    return cells.number(index, column(cell));
  }

  boolean hasValues() {
    for (int cell = 0; cell < size(); cell++) {
      if (content(cell).isValue()) {
        return true;
      }
    }
    return false;
  }

  int count(IntPredicate test) {
    int count = 0;
    for (int cell = 0; cell < size(); cell++) {
      count += test.test(cell) ? 1 : 0;
    }
    return count;
  }

  boolean any(IntPredicate test) {
    for (int cell = 0; cell < size(); cell++) {
      if (test.test(cell)) {
        return true;
      }
    }
    return false;
  }

  boolean all(IntPredicate test) {
    for (int cell = 0; cell < size(); cell++) {
      if (!test.test(cell)) {
        return false;
      }
    }
    return true;
  }
}
