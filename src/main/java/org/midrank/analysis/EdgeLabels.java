package org.midrank.analysis;

import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.Scale;
import org.midrank.functions.layout.Criterion;
import org.midrank.tables.Selection;

/** The names that stand beside a range, or at its edge. */
public final class EdgeLabels {
  private EdgeLabels() {}

  /** A row under the label at its left, since its own first cell may be an answer. */
  public static Selection ofCounts(Selection row) {
    Cell left = at(row, -1);
    return left instanceof Cell.Failure ? row : row.headed(Labels.text(left));
  }

  /** A row under the words at its left, or in its first cell. A number may be one more value. */
  static Selection ofValues(Selection row) {
    return Stream.of(at(row, -1), at(row, 0))
        .filter(cell -> cell instanceof Cell.Text && Criterion.number(cell).isEmpty())
        .map(Labels::text)
        .filter(text -> !text.isEmpty() && !MissingMarks.isSure(text))
        .findFirst()
        .map(row::headed)
        .orElse(row);
  }

  /**
   * Whether a range that the user gave has numbers, and no answer past its first row and column. A
   * word such as Low is then a name, as it is in a formula.
   */
  static boolean areItsOnlyWords(Selection cells) {
    Area range = cells.range();
    int top = Math.min(1, range.rows() - 1);
    int left = Math.min(1, range.columns() - 1);
    boolean numbers = false;
    for (int column = range.firstColumn() + left;
        cells.isBounded() && column <= range.lastColumn();
        column++) {
      for (int row = cells.sheetCells().nextRow(range.firstRow() + top, column);
          row >= 0 && row <= range.lastRow();
          row = cells.sheetCells().nextRow(row + 1, column)) {
        Cell cell = cells.sheetCells().cell(row, column);
        if (cell instanceof Cell.Text text && Scale.isRatingWord(text.value())) {
          return false;
        }
        numbers |= cell instanceof Cell.Numeric;
      }
    }
    return numbers;
  }

  private static Cell at(Selection row, int offset) {
    Area range = row.range();
    int column = range.firstColumn() + offset;
    return column < 0 ? Cell.empty() : row.sheetCells().cell(range.firstRow(), column);
  }
}
