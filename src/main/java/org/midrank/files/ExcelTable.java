package org.midrank.files;

import java.util.List;
import org.midrank.cells.Area;

/**
 * An Excel table.
 *
 * @param area with its header and totals rows
 */
public record ExcelTable(
    String name, Sheet sheet, Area area, int headerRows, int totalsRows, List<String> columnNames) {

  /** Without the header and totals rows. */
  public Area dataArea() {
    return new Area(
        area.firstRow() + headerRows,
        area.firstColumn(),
        area.lastRow() - totalsRows,
        area.lastColumn());
  }
}
