package org.midrank.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cell or a range as a formula writes it, with its dollar signs.
 *
 * @param last the same as {@code first} for one cell
 */
public record Reference(Corner first, Corner last, boolean isRange) {
  private static final int ABSENT = -1;

  /** One end of a range. Whole columns have the row −1, and whole rows the column −1. */
  public record Corner(int row, int column, boolean fixedRow, boolean fixedColumn) {
    /** Past the sheet's edge a reference wraps round, which relative defined names rely on. */
    private Corner shifted(int rows, int columns) {
      return new Corner(
          fixedRow || row == ABSENT ? row : Math.floorMod(row + rows, Area.SHEET_ROWS),
          fixedColumn || column == ABSENT
              ? column
              : Math.floorMod(column + columns, Area.SHEET_COLUMNS),
          fixedRow,
          fixedColumn);
    }

    private void appendTo(StringBuilder text) {
      if (column != ABSENT) {
        text.append(fixedColumn ? "$" : "").append(Area.columnName(column));
      }
      if (row != ABSENT) {
        text.append(fixedRow ? "$" : "").append(row + 1);
      }
    }
  }

  public static Optional<Reference> parse(String text) {
    int colon = text.indexOf(':');
    Corner first = corner(colon < 0 ? text : text.substring(0, colon));
    Corner last = colon < 0 ? first : corner(text.substring(colon + 1));
    if (first == null || last == null) {
      return Optional.empty();
    }
    boolean valid =
        colon < 0
            ? first.row != ABSENT && first.column != ABSENT
            : (first.row == ABSENT) == (last.row == ABSENT)
                && (first.column == ABSENT) == (last.column == ABSENT);
    return valid ? Optional.of(new Reference(first, last, colon >= 0)) : Optional.empty();
  }

  private static @Nullable Corner corner(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return corner(bytes, 0, bytes.length);
  }

  public static @Nullable Corner corner(byte[] text, int start, int end) {
    int at = start;
    boolean fixedColumn = at < end && text[at] == '$';
    at += fixedColumn ? 1 : 0;
    int column = 0;
    for (; at < end && column <= Area.SHEET_COLUMNS; at++) {
      int letter = (text[at] | 0x20) - 'a';
      if (letter < 0 || letter >= 26) {
        break;
      }
      column = column * 26 + letter + 1;
    }
    boolean fixedRow = column == 0 ? fixedColumn : at < end && text[at] == '$';
    at += fixedRow && column > 0 ? 1 : 0;
    int digits = at;
    int row = 0;
    for (; at < end && row <= Area.SHEET_ROWS; at++) {
      int digit = text[at] - '0';
      if (digit < 0 || digit > 9) {
        break;
      }
      row = row * 10 + digit;
    }
    boolean noRow = at == digits && !fixedRow && column > 0;
    return at == end && column <= Area.SHEET_COLUMNS && row <= Area.SHEET_ROWS && (row > 0 || noRow)
        ? new Corner(row - 1, column - 1, fixedRow, fixedColumn)
        : null;
  }

  /** The reference as it reads when its formula is copied that far down and right. */
  public Reference shifted(int rows, int columns) {
    Corner moved = first.shifted(rows, columns);
    return new Reference(moved, isRange ? last.shifted(rows, columns) : moved, isRange);
  }

  public Area area() {
    return new Area(
        Math.max(0, Math.min(first.row, last.row)),
        Math.max(0, Math.min(first.column, last.column)),
        first.row == ABSENT ? Area.SHEET_ROWS - 1 : Math.max(first.row, last.row),
        first.column == ABSENT ? Area.SHEET_COLUMNS - 1 : Math.max(first.column, last.column));
  }

  public void appendTo(StringBuilder text) {
    first.appendTo(text);
    if (isRange) {
      last.appendTo(text.append(':'));
    }
  }

  /** Reads {@code C5}, {@code $A$1:$B$9}, {@code a:b} or {@code 2:7}, without a sheet's name. */
  public static Optional<Area> parseArea(String text) {
    return parse(text).map(Reference::area);
  }
}
