package org.midrank.functions.layout;

import java.util.Optional;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;

/**
 * Some rows of a grid, which keep their addresses. Functions refuse one cell as a sample, so a
 * single row gets a blank one below it.
 */
public final class PickedRows implements Grid {
  /** In place of a row's index: a blank row. */
  static final int BLANK = -1;

  private final Grid from;
  private final int[] picked;

  public PickedRows(Grid from, int[] picked) {
    this.from = from;
    this.picked = picked;
  }

  @Override
  public int rows() {
    return Math.max(2, picked.length);
  }

  @Override
  public int columns() {
    return from.columns();
  }

  @Override
  public Cell cell(int row, int column) {
    return isPicked(row) ? from.cell(picked[row], column) : Cell.empty();
  }

  @Override
  public Optional<String> address(int row, int column) {
    return isPicked(row) ? from.address(picked[row], column) : Optional.empty();
  }

  private boolean isPicked(int row) {
    return row < picked.length && picked[row] != BLANK;
  }
}
