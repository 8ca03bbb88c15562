package org.midrank.cells;

import java.util.Optional;

/** A rectangle of cells; rows and columns count from 0, and the last ones are included. */
public record Area(int firstRow, int firstColumn, int lastRow, int lastColumn) {
  public static final int SHEET_ROWS = Grid.SHEET_ROWS;
  public static final int SHEET_COLUMNS = 1 << 14;

  private static final String[] LETTERS =
      "A B C D E F G H I J K L M N O P Q R S T U V W X Y Z".split(" ");

  public static Area cell(int row, int column) {
    return new Area(row, column, row, column);
  }

  /** The area of that size whose first cell is given. */
  public static Area sized(int row, int column, int rows, int columns) {
    return new Area(row, column, row + rows - 1, column + columns - 1);
  }

  /** Such as {@code C5}. */
  public static String address(int row, int column) {
    return columnName(column) + (row + 1);
  }

  /** Such as {@code AB}. */
  public static String columnName(int column) {
    return column < 26 ? LETTERS[column] : columnName(column / 26 - 1) + LETTERS[column % 26];
  }

  public int rows() {
    return lastRow - firstRow + 1;
  }

  public int columns() {
    return lastColumn - firstColumn + 1;
  }

  public long size() {
    return (long) rows() * columns();
  }

  public boolean isCell() {
    return firstRow == lastRow && firstColumn == lastColumn;
  }

  public boolean contains(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }

  /** The smallest area that holds both. */
  public Area span(Area other) {
    return new Area(
        Math.min(firstRow, other.firstRow),
        Math.min(firstColumn, other.firstColumn),
        Math.max(lastRow, other.lastRow),
        Math.max(lastColumn, other.lastColumn));
  }

  public Optional<Area> intersection(Area other) {
    Area common =
        new Area(
            Math.max(firstRow, other.firstRow),
            Math.max(firstColumn, other.firstColumn),
            Math.min(lastRow, other.lastRow),
            Math.min(lastColumn, other.lastColumn));
    return common.rows() > 0 && common.columns() > 0 ? Optional.of(common) : Optional.empty();
  }

  /** A part of this area, placed from its first cell. */
  public Area part(int row, int column, int rows, int columns) {
    return sized(firstRow + row, firstColumn + column, rows, columns);
  }

  /** Such as {@code $A$1:$B$9}. */
  public String absolute() {
    return write("$");
  }

  /** Such as {@code 'My data'!$A$1:$B$9}, as a formula in an .xlsx file writes it. */
  public String on(String sheet) {
    return "'" + sheet.replace("'", "''") + "'!" + absolute();
  }

  /** Such as {@code A1:B9}, or {@code C5} for one cell. */
  @Override
  public String toString() {
    return write("");
  }

  private String write(String fix) {
    String first = fix + columnName(firstColumn) + fix + (firstRow + 1);
    return isCell() ? first : first + ":" + fix + columnName(lastColumn) + fix + (lastRow + 1);
  }
}
