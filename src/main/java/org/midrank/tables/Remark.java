package org.midrank.tables;

import org.midrank.cells.Area;

/**
 * Something to say about cells within a table.
 *
 * @param cells one cell, or the table's part of one row
 * @param reason what they are, such as {@code a total ("Sum")}
 */
public record Remark(Kind kind, Area cells, String reason) {
  /** What becomes of the cells. */
  public enum Kind {
    /** They are not data. */
    LEFT_OUT,
    /** They are data, though they look like something else. */
    KEPT,
    /** They could be either: only a range that the user gives settles it. */
    DOUBTFUL
  }

  /** Such as {@code row 12} or {@code cell C12}. */
  String place() {
    return cells.isCell() ? "cell " + cells : "row " + (cells.firstRow() + 1);
  }

  boolean touches(Area range) {
    return cells.firstRow() >= range.firstRow()
        && cells.firstRow() <= range.lastRow()
        && cells.lastColumn() >= range.firstColumn()
        && cells.firstColumn() <= range.lastColumn();
  }
}
