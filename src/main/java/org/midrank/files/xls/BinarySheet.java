package org.midrank.files.xls;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.poi.hssf.util.RKUtil;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.files.CellsBuilder;
import org.midrank.files.MemoryBudget;
import org.midrank.files.ValueFormat;
import org.midrank.files.WorkbookException;

/** Gathers the cells of one sheet of an .xlsb file. The constants are its records' types. */
final class BinarySheet implements BinaryPart.Handler {
  private static final int ROW = 0;
  private static final int PACKED_NUMBER = 2;
  private static final int ERROR = 3;
  private static final int TRUTH = 4;
  private static final int NUMBER = 5;
  private static final int TEXT = 6;
  private static final int SHARED_TEXT = 7;
  private static final int FORMULA_TEXT = 8;
  private static final int FORMULA_NUMBER = 9;
  private static final int FORMULA_TRUTH = 10;
  private static final int FORMULA_ERROR = 11;
  private static final int RICH_TEXT = 62;
  private static final int MERGED = 176;
  private static final int SHARED_FORMULA = 427;

  /** Types 12 to 18 are types 1 to 7 without a column, which is then the next one. */
  private static final int SHORT = 11;

  private static final int ROW_FLAGS = 11;
  private static final int HIDDEN = 0x10;

  private final CellsBuilder cells;
  private final MemoryBudget memory;
  private final List<String> strings;
  private final List<ValueFormat> formats;

  /** The last shared formula, and the cells that have it. */
  private @Nullable BinaryFormula shared;

  private Area sharing = Area.cell(-1, -1);
  private int row;
  private int column = -1;
  private boolean awaitsShared;

  BinarySheet(
      CellsBuilder cells, MemoryBudget memory, List<String> strings, List<ValueFormat> formats) {
    this.cells = cells;
    this.memory = memory;
    this.strings = strings;
    this.formats = formats;
  }

  @Override
  public void handle(int type, ByteBuffer data) throws WorkbookException {
    if (type == ROW) {
      row = data.getInt();
      column = -1;
      if (row < 0 || row >= Area.SHEET_ROWS) {
        throw WorkbookException.damaged("it has a row outside the sheet");
      }
      if ((data.get(ROW_FLAGS) & HIDDEN) != 0) {
        cells.hideRows(row, 1);
      }
    } else if (type <= FORMULA_ERROR || type == RICH_TEXT) {
      column = data.getInt();
      readCell(type, data);
    } else if (type <= SHORT + SHARED_TEXT) {
      column++;
      readCell(type - SHORT, data);
    } else if (type == MERGED) {
      cells.merge(BinaryPart.area(data));
    } else if (type == SHARED_FORMULA && awaitsShared) {
      readShared(data);
    }
  }

  private void readCell(int type, ByteBuffer data) throws WorkbookException {
    int style = data.getInt() & 0xFFFFFF;
    ValueFormat format = style < formats.size() ? formats.get(style) : ValueFormat.GENERAL;
    switch (type) {
      case PACKED_NUMBER -> cells.number(row, column, RKUtil.decodeNumber(data.getInt()), format);
      case NUMBER, FORMULA_NUMBER -> cells.number(row, column, data.getDouble(), format);
      case ERROR, FORMULA_ERROR -> cells.error(row, column, XlsImport.errorName(data.get()));
      case TRUTH, FORMULA_TRUTH -> cells.truth(row, column, data.get() != 0);
      case TEXT, FORMULA_TEXT -> cells.text(row, column, memory.keep(BinaryPart.text(data)));
      case RICH_TEXT ->
          cells.text(row, column, memory.keep(BinaryPart.text(BinaryPart.skip(data, 1))));
      case SHARED_TEXT -> cells.text(row, column, strings.get(data.getInt()));
      default -> {}
    }
    awaitsShared = false;
    if (type == FORMULA_NUMBER) {
      BinaryFormula formula = new BinaryFormula(BinaryPart.skip(data, 2));
      awaitsShared = formula.isShared();
      attach(awaitsShared && shared != null && sharing.contains(row, column) ? shared : formula);
    }
  }

  /** It follows the first of its cells. */
  private void readShared(ByteBuffer data) throws WorkbookException {
    sharing = BinaryPart.area(data);
    shared = new BinaryFormula(data);
    attach(shared);
  }

  private void attach(BinaryFormula formula) throws WorkbookException {
    String total = formula.total(row, column);
    if (!total.isEmpty()) {
      cells.formula(column, total);
    }
  }
}
