package org.midrank.files.xlsx;

import org.midrank.cells.Area;
import org.midrank.cells.Reference;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.XmlReader;

/** Follows the position in a sheet's XML, where a row or cell without {@code r} is the next one. */
final class CellCursor {
  private int row = -1;
  private int column = -1;

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  void enterRow(XmlReader xml) throws WorkbookException {
    row = xml.integer("r", row + 2) - 1;
    column = -1;
    if (row < 0 || row >= Area.SHEET_ROWS) {
      throw xml.damaged("has a row outside the sheet");
    }
  }

  void enterCell(XmlReader xml) throws WorkbookException {
    int address = xml.attributeIndex("r");
    if (address < 0) {
      column++;
    } else {
      Reference.Corner cell = xml.address(address);
      column = cell == null ? -1 : cell.column();
      row = cell == null || cell.row() < 0 ? row : cell.row();
    }
    if (column < 0 || column >= Area.SHEET_COLUMNS) {
      throw xml.damaged("has a cell outside the sheet");
    }
  }
}
