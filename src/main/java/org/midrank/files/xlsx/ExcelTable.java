package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.Reference;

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

  /** Reads on from the root element; empty where the table has no usable range. */
  static Optional<ExcelTable> read(XmlReader xml, Sheet sheet) throws IOException {
    String displayName = xml.attribute("displayName");
    String name = Xml.decode(displayName.isEmpty() ? xml.attribute("name") : displayName);
    Optional<Area> area = Reference.parseArea(xml.attribute("ref"));
    int headerRows = xml.integer("headerRowCount", 1) > 0 ? 1 : 0;
    int totalsRows = xml.integer("totalsRowCount", 0) > 0 ? 1 : 0;
    List<String> columns = new ArrayList<>();
    while (xml.nextWithin(1)) {
      if (xml.is("tableColumn")) {
        columns.add(xml.keep(Xml.decode(xml.attribute("name"))));
      }
    }
    xml.finish();
    return area.filter(a -> a.rows() > headerRows + totalsRows)
        .map(a -> new ExcelTable(name, sheet, a, headerRows, totalsRows, List.copyOf(columns)));
  }
}
