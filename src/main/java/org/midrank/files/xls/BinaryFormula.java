package org.midrank.files.xls;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.midrank.cells.Area;

/**
 * The tokens of a formula in an .xlsb file ([MS-XLSB] 2.5.97). Only the shapes that matter for
 * values are known: a name for one range, and a total such as {@code AVERAGE(B2:B9)}.
 */
final class BinaryFormula {
  private static final int SHARED = 0x01;
  private static final int ATTRIBUTE = 0x19;
  private static final int SUM = 0x10;
  private static final int FUNCTION = 0x22;
  private static final int AREA = 0x25;
  private static final int RELATIVE_AREA = 0x2D;
  private static final int CELL_ON_SHEET = 0x3A;
  private static final int AREA_ON_SHEET = 0x3B;
  private static final int AREA_BYTES = 13;
  private static final int COLUMN_BITS = 0x3FFF;
  private static final int RELATIVE_COLUMN = 0x4000;
  private static final int RELATIVE_ROW = 0x8000;

  /** A range on the sheets that an entry of the workbook's list of references stands for. */
  record Target(int entry, Area area) {}

  private final ByteBuffer tokens;

  /** Reads on from the count of bytes. */
  BinaryFormula(ByteBuffer data) {
    int length = data.getInt();
    tokens = data.slice(data.position(), length).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean isShared() {
    return tokens.limit() > 0 && tokens.get(0) == SHARED;
  }

  Optional<Target> target() {
    Area area;
    if (tokens.limit() == 9 && operand(0) == CELL_ON_SHEET) {
      area = Area.cell(tokens.getInt(3) & (Area.SHEET_ROWS - 1), tokens.getChar(7) & COLUMN_BITS);
    } else if (tokens.limit() == AREA_BYTES + 2 && operand(0) == AREA_ON_SHEET) {
      area = area(3, 0, 0);
    } else {
      return Optional.empty();
    }
    return Optional.of(new Target(tokens.getChar(1), area));
  }

  /** The function of one range that it starts with, as it reads in a cell; else empty text. */
  String total(int row, int column) {
    if (tokens.limit() < AREA_BYTES + 4 || (operand(0) != AREA && operand(0) != RELATIVE_AREA)) {
      return "";
    }
    Area area = operand(0) == AREA ? area(1, 0, 0) : area(1, row, column);
    if (tokens.get(AREA_BYTES) == ATTRIBUTE && tokens.get(AREA_BYTES + 1) == SUM) {
      return "SUM(" + area + ")";
    }
    FunctionMetadata function =
        operand(AREA_BYTES) == FUNCTION && tokens.get(AREA_BYTES + 1) == 1
            ? FunctionMetadataRegistry.getFunctionByIndex(tokens.getChar(AREA_BYTES + 2) & 0x7FFF)
            : null;
    return function == null ? "" : function.getName() + "(" + area + ")";
  }

  /** A token in any of its three classes: reference, value and array. */
  private int operand(int at) {
    int token = tokens.get(at) & 0x7F;
    return token < 0x20 ? token : (token & 0x1F) | 0x20;
  }

  /** Two rows, then two columns with the flags of what counts from the given cell. */
  private Area area(int at, int row, int column) {
    return corner(tokens.getInt(at), tokens.getChar(at + 8), row, column)
        .span(corner(tokens.getInt(at + 4), tokens.getChar(at + 10), row, column));
  }

  private static Area corner(int row, int flaggedColumn, int fromRow, int fromColumn) {
    int down = (flaggedColumn & RELATIVE_ROW) == 0 ? 0 : fromRow;
    int right = (flaggedColumn & RELATIVE_COLUMN) == 0 ? 0 : fromColumn;
    return Area.cell((row + down) & (Area.SHEET_ROWS - 1), (flaggedColumn + right) & COLUMN_BITS);
  }
}
