package org.midrank.cells;

/** A range on a sheet. */
public record Place(String sheet, Area range) {
  /** Whether it has every row of its columns. */
  public boolean isWholeColumns() {
    return range.firstRow() == 0 && range.lastRow() >= Area.SHEET_ROWS - 1;
  }

  /** Such as {@code 'My data'!$A$1:$B$9}. */
  public String absolute() {
    return range.on(sheet);
  }
}
