package org.midrank.files;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.Reference;

/**
 * A formula as written for one cell. All the cells of a shared formula, an array formula or a
 * formula filled down a column have the same instance, so it is compared by identity.
 */
public final class Formula {
  private final String text;
  private final int row;
  private final int column;
  private final @Nullable Area array;
  private final boolean spills;

  public Formula(String text, int row, int column) {
    this(text, row, column, null, false);
  }

  public Formula(String text, int row, int column, @Nullable Area array, boolean spills) {
    this.spills = spills;
    this.text = text;
    this.row = row;
    this.column = column;
    this.array = array;
  }

  /** Without the {@code =}, as it reads at {@link #row} and {@link #column}. */
  public String text() {
    return text;
  }

  public int row() {
    return row;
  }

  public int column() {
    return column;
  }

  /** The cells that an array formula fills. */
  public Optional<Area> array() {
    return Optional.ofNullable(array);
  }

  /**
   * Whether its array takes the size of its result, as in Excel 365, and not the other way round.
   */
  public boolean spills() {
    return spills;
  }

  /** As it reads in one of its cells. */
  public String textAt(int cellRow, int cellColumn) {
    return array != null || (cellRow == row && cellColumn == column)
        ? text
        : textAt(cellRow, cellColumn, FormulaWord.in(text));
  }

  public String textAt(int cellRow, int cellColumn, List<FormulaWord> words) {
    StringBuilder moved = new StringBuilder(text.length() + 8);
    int copied = 0;
    for (FormulaWord word : words) {
      Reference reference = word.reference();
      if (reference != null) {
        moved.append(text, copied, word.end() - word.text().length());
        reference.shifted(cellRow - row, cellColumn - column).appendTo(moved);
        copied = word.end();
      }
    }
    return moved.append(text, copied, text.length()).toString();
  }
}
