package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.midrank.cells.Area;
import org.midrank.cells.ErrorCode;
import org.midrank.files.CellKind;
import org.midrank.files.Cells;
import org.midrank.files.StoredColumn;
import org.midrank.files.ValueFormat;

/** Streams the values of a sheet from another format as a worksheet. */
final class ValuesSheet {
  private static final int BLOCK = 1 << 15;
  private static final int MEASURED_CELLS = 100;
  private static final int LEAST_WIDTH = 10;
  private static final int MOST_WIDTH = 30;

  /** A column's next cell. */
  private static final class Head {
    final StoredColumn cells;
    final int index;
    final String letters;
    int slot;

    Head(StoredColumn cells, int index) {
      this.cells = cells;
      this.index = index;
      this.letters = Area.columnName(index);
    }

    long position() {
      return (long) cells.row(slot) * Area.SHEET_COLUMNS + index;
    }
  }

  private final Cells cells;
  private final Map<ValueFormat, Integer> styleOf = new HashMap<>();
  private final StringBuilder xml = new StringBuilder();

  /** Adds the number formats that the sheet needs to the styles. */
  ValuesSheet(Cells cells, Styles styles) {
    this.cells = cells;
    styleOf.put(ValueFormat.GENERAL, 0);
    for (int index : cells.usedColumns()) {
      StoredColumn column = cells.column(index);
      for (int slot = 0; slot < column.size(); slot++) {
        styleOf.computeIfAbsent(column.format(slot), format -> style(format, styles));
      }
    }
  }

  private static int style(ValueFormat format, Styles styles) {
    return styles.cellFormat(
        "<xf numFmtId=\""
            + styles.numberFormat(format.code())
            + "\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"/>");
  }

  void writeTo(OutputStream out) throws IOException {
    xml.append(Xml.DECLARATION).append("<worksheet xmlns=\"").append(Xml.MAIN).append("\">");
    cells.usedArea().ifPresent(this::appendSizes);
    xml.append("<sheetData>");
    writeRows(out);
    xml.append("</sheetData>");
    if (!cells.mergedAreas().isEmpty()) {
      xml.append("<mergeCells>");
      cells.mergedAreas().forEach(a -> xml.append("<mergeCell ref=\"").append(a).append("\"/>"));
      xml.append("</mergeCells>");
    }
    xml.append("</worksheet>");
    flush(out);
  }

  /** A date in too narrow a column would show as ###. */
  private void appendSizes(Area used) {
    xml.append("<dimension ref=\"").append(used).append("\"/><cols>");
    for (int index : cells.usedColumns()) {
      StoredColumn column = cells.column(index);
      int width = LEAST_WIDTH;
      for (int slot = 0; slot < Math.min(MEASURED_CELLS, column.size()); slot++) {
        width = Math.max(width, column.text(slot).length());
        width = Math.max(width, column.format(slot).code().split(";", 2)[0].length());
      }
      xml.append("<col min=\"").append(index + 1).append("\" max=\"").append(index + 1);
      xml.append("\" width=\"").append(Math.min(width, MOST_WIDTH) + 2);
      xml.append("\" customWidth=\"1\"/>");
    }
    xml.append("</cols>");
  }

  private void writeRows(OutputStream out) throws IOException {
    PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparingLong(Head::position));
    for (int index : cells.usedColumns()) {
      heads.add(new Head(cells.column(index), index));
    }
    int hidden = cells.nextHiddenRow(0);
    while (!heads.isEmpty()) {
      int row = heads.element().cells.row(heads.element().slot);
      for (; hidden >= 0 && hidden < row; hidden = cells.nextHiddenRow(hidden + 1)) {
        xml.append("<row r=\"").append(hidden + 1).append("\" hidden=\"1\"/>");
      }
      xml.append("<row r=\"").append(row + 1).append(hidden == row ? "\" hidden=\"1\">" : "\">");
      hidden = hidden == row ? cells.nextHiddenRow(row + 1) : hidden;
      while (!heads.isEmpty() && heads.element().cells.row(heads.element().slot) == row) {
        Head head = heads.remove();
        appendCell(head, row);
        if (++head.slot < head.cells.size()) {
          heads.add(head);
        }
        if (xml.length() > BLOCK) {
          flush(out);
        }
      }
      xml.append("</row>");
    }
  }

  private void appendCell(Head head, int row) {
    StoredColumn column = head.cells;
    CellKind kind = column.kind(head.slot);
    xml.append("<c r=\"").append(head.letters).append(row + 1).append('"');
    int style = requireNonNull(styleOf.get(column.format(head.slot)));
    if (style != 0) {
      xml.append(" s=\"").append(style).append('"');
    }
    switch (kind) {
      case NUMBER, BOOLEAN -> {
        xml.append(kind == CellKind.BOOLEAN ? " t=\"b\"><v>" : "><v>");
        Xml.appendNumber(xml, column.number(head.slot)).append("</v></c>");
      }
      case ERROR, UNCOMPUTED -> {
        String name =
            kind == CellKind.ERROR ? column.text(head.slot) : ErrorCode.NOT_AVAILABLE.display();
        xml.append(" t=\"e\"><v>").append(Xml.escape(name)).append("</v></c>");
      }
      case TEXT, BLANK -> {
        String text = column.text(head.slot);
        boolean spaced = text.length() != text.trim().length();
        xml.append(
            spaced
                ? " t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                : " t=\"inlineStr\"><is><t>");
        xml.append(Xml.cellText(text)).append("</t></is></c>");
      }
    }
  }

  private void flush(OutputStream out) throws IOException {
    out.write(xml.toString().getBytes(UTF_8));
    xml.setLength(0);
  }
}
