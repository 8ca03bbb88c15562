package org.midrank.tables;

import org.midrank.cells.Cell;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.SheetCells;

/** What a cell holds, as far as it tells a table's layout. */
enum Content {
  BLANK,
  /** Also one that is stored as text. */
  NUMBER,
  DATE,
  BOOLEAN,
  ERROR,
  /** A word that is known to be an answer of a scale, and so as good as a number. */
  ANSWER,
  /** A mark for a missing value, such as NA. */
  MISSING,
  TEXT;

  static Content of(SheetCells sheet, int row, int column) {
    Cell cell = sheet.cell(row, column);
    if (cell instanceof Cell.Text text) {
      return ofText(NumberText.trim(text.value()));
    }
    if (cell instanceof Cell.Failure) {
      return ERROR;
    }
    return switch (sheet.format(row, column)) {
      case DATE -> DATE;
      case BOOLEAN -> BOOLEAN;
      case PLAIN, PERCENT, TIME -> NUMBER;
    };
  }

  private static Content ofText(String text) {
    if (text.isEmpty()) {
      return BLANK;
    }
    if (!Character.isLetter(text.charAt(0)) && !Double.isNaN(NumberText.read(text).value())) {
      return NUMBER;
    }
    return MissingMarks.amongNumbers(text) ? MISSING : TEXT;
  }

  /** Whether it is something measured or recorded, as opposed to words. */
  boolean isValue() {
    return this == NUMBER || this == DATE || this == BOOLEAN || this == ERROR || this == ANSWER;
  }

  boolean isText() {
    return this == TEXT || this == MISSING;
  }
}
