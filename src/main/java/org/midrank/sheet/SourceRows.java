package org.midrank.sheet;

import java.util.List;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Reading;
import org.midrank.cells.Area;
import org.midrank.sheet.model.Look;
import org.midrank.tables.Source;

/** Says which ranges were read, and what was left out. */
final class SourceRows {
  private SourceRows() {}

  static void lay(Canvas canvas, Reading reading) {
    if (reading.sources().isEmpty() && reading.notes().isEmpty()) {
      return;
    }
    canvas.section(canvas.isLive() ? "What was read when this sheet was made" : "What was read");
    reading.sources().forEach(source -> line(canvas, Naming.cut(source.name(), 80), place(source)));
    reading.facts().forEach(fact -> line(canvas, fact.label(), fact.text()));
    reading.notes().forEach(note -> canvas.text(canvas.row(), note, Look.BODY.style()));
  }

  private static String place(Source source) {
    String place = source.range() + " on sheet \"" + source.sheet() + "\"";
    List<String> rows =
        source.leftOutRows().stream().map(row -> Integer.toString(row + 1)).toList();
    return rows.isEmpty()
        ? place
        : place + ", without " + (rows.size() == 1 ? "row " : "rows ") + Reading.some(rows);
  }

  private static void line(Canvas canvas, String label, String text) {
    Area row = canvas.row();
    canvas.text(row.part(0, 0, 1, 1), label, Look.BODY.style());
    canvas.text(row.part(0, 1, 1, Canvas.COLUMNS - 1), text, Look.BODY.style());
  }
}
