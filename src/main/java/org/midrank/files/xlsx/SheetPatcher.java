package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.midrank.cells.Area;
import org.midrank.cells.Reference;
import org.midrank.files.CellKind;
import org.midrank.files.Cells;
import org.midrank.files.StoredColumn;

/** Writes recomputed values into a sheet's XML, and leaves all else as it is. */
final class SheetPatcher {
  private final XmlEditor xml;
  private final Cells cells;
  private final CellCursor cursor = new CellCursor();

  /** The positions of the changed cells that had no content in the file, in reading order. */
  private final long[] absent;

  private int nextAbsent;
  private String prefix = "";

  private SheetPatcher(XmlEditor xml, Cells cells) {
    this.xml = xml;
    this.cells = cells;
    this.absent = changed(cells, true).sorted().toArray();
  }

  static boolean isNeeded(Cells cells) {
    return changed(cells, false).findAny().isPresent();
  }

  static void patch(XmlEditor xml, Cells cells) throws IOException {
    new SheetPatcher(xml, cells).patch();
  }

  private static LongStream changed(Cells cells, boolean onlyAbsent) {
    return Arrays.stream(cells.usedColumns())
        .filter(index -> cells.column(index).hasFormulas())
        .asLongStream()
        .flatMap(
            index -> {
              StoredColumn column = cells.column((int) index);
              return IntStream.range(0, column.size())
                  .filter(
                      slot ->
                          column.isChanged(slot) && (!onlyAbsent || column.isAbsentFromFile(slot)))
                  .mapToLong(slot -> position(column.row(slot), (int) index));
            });
  }

  private static long position(int row, int column) {
    return (long) row * Area.SHEET_COLUMNS + column;
  }

  private void patch() throws IOException {
    while (xml.nextChild(1)) {
      if (xml.is("dimension") && absent.length > 0) {
        Area used = cells.usedArea().orElseThrow();
        xml.set(
            "ref", Reference.parseArea(xml.attribute("ref")).orElse(used).span(used).toString());
      } else if (xml.is("sheetData")) {
        prefix = xml.prefix();
        while (xml.nextChild(2)) {
          if (xml.is("row")) {
            patchRow();
          }
        }
        insertRowsBefore(Area.SHEET_ROWS);
      }
    }
  }

  private void patchRow() throws IOException {
    cursor.enterRow(xml);
    insertRowsBefore(cursor.row());
    if (isAbsentBefore(position(cursor.row() + 1, 0))) {
      xml.remove("spans");
      xml.unfold();
    }
    while (xml.nextChild(3)) {
      if (xml.is("c")) {
        cursor.enterCell(xml);
        patchCell();
      } else {
        insertCellsBefore(position(cursor.row() + 1, 0));
      }
    }
    insertCellsBefore(position(cursor.row() + 1, 0));
  }

  private void patchCell() throws IOException {
    long position = position(cursor.row(), cursor.column());
    insertCellsBefore(position);
    // A cell with a style and no content is there already.
    nextAbsent += isAbsentBefore(position + 1) ? 1 : 0;
    StoredColumn column = cells.column(cursor.column());
    int slot = column.hasFormulas() ? column.slot(cursor.row()) : -1;
    if (slot < 0 || !column.isChanged(slot)) {
      return;
    }
    if (column.kind(slot) == CellKind.NUMBER) {
      xml.remove("t");
    } else {
      xml.set("t", type(column.kind(slot)));
    }
    // Value metadata describes the old value.
    xml.remove("vm");
    xml.unfold();
    String value = value(column, slot);
    while (xml.nextChild(4)) {
      if (xml.is("v") || xml.is("is")) {
        xml.drop();
      } else if (xml.is("f")) {
        // Excel sets these for a function that it does not know, and then computes it on loading.
        xml.remove("ca");
        xml.remove("aca");
      } else if (xml.is("extLst")) {
        xml.insert(value);
        value = "";
      }
    }
    xml.insert(value);
  }

  private boolean isAbsentBefore(long position) {
    return nextAbsent < absent.length && absent[nextAbsent] < position;
  }

  private void insertRowsBefore(int row) throws IOException {
    while (isAbsentBefore(position(row, 0))) {
      int missing = (int) (absent[nextAbsent] / Area.SHEET_COLUMNS);
      xml.insert("<" + prefix + "row r=\"" + (missing + 1) + "\">");
      insertCellsBefore(position(missing + 1, 0));
      xml.insert("</" + prefix + "row>");
    }
  }

  private void insertCellsBefore(long position) throws IOException {
    for (; isAbsentBefore(position); nextAbsent++) {
      int row = (int) (absent[nextAbsent] / Area.SHEET_COLUMNS);
      int index = (int) (absent[nextAbsent] % Area.SHEET_COLUMNS);
      StoredColumn column = cells.column(index);
      int slot = column.slot(row);
      xml.insert(
          "<"
              + prefix
              + "c r=\""
              + Area.address(row, index)
              + "\" t=\""
              + type(column.kind(slot))
              + "\">"
              + value(column, slot)
              + "</"
              + prefix
              + "c>");
    }
  }

  private static String type(CellKind kind) {
    return switch (kind) {
      case NUMBER -> "n";
      case BOOLEAN -> "b";
      case ERROR -> "e";
      case TEXT, BLANK, UNCOMPUTED -> "str";
    };
  }

  private String value(StoredColumn column, int slot) {
    double number = column.number(slot);
    String text = Double.isNaN(number) ? Xml.cellText(column.text(slot)) : Xml.number(number);
    return "<" + prefix + "v>" + text + "</" + prefix + "v>";
  }
}
