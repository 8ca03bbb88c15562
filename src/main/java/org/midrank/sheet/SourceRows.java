package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Reading;
import org.midrank.analysis.Term;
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

  /** The same as running text, each sentence before a space. */
  static String inOneLine(Reading reading) {
    List<String> sentences = new ArrayList<>();
    for (String sheet : reading.sources().stream().map(Source::sheet).distinct().toList()) {
      List<String> ranges =
          reading.sources().stream()
              .filter(source -> source.sheet().equals(sheet))
              .map(
                  source ->
                      Naming.cut(source.name(), 40)
                          + " ("
                          + without(source.range().toString(), source)
                          + ")")
              .toList();
      sentences.add("Read from sheet \"" + sheet + "\": " + Reading.some(ranges) + ".");
    }
    for (Reading.Fact fact : reading.facts()) {
      sentences.add(fact.label() + ": " + fact.text() + (fact.text().endsWith(".") ? "" : "."));
    }
    sentences.addAll(reading.notes());
    return sentences.stream().map(sentence -> sentence + " ").collect(Collectors.joining());
  }

  /** Writes a line of small print, which on a live sheet goes on to say what it follows. */
  static void note(Canvas canvas, Term start, Growth growth) {
    String follows =
        growth.takesRows()
            ? "This sheet follows the data, and rows added beneath them, wherever Midrank is installed."
            : "This sheet follows the data wherever Midrank is installed, but not rows added beneath them.";
    Term text =
        canvas.isLive()
            ? Terms.joined(start, Term.of(follows), growth.ifAdded(" New rows taken in: ", "."))
            : Term.of(Terms.text(start).strip());
    canvas.sentence(canvas.row(), text, Look.NOTE, 0);
  }

  private static String place(Source source) {
    return without(source.range() + " on sheet \"" + source.sheet() + "\"", source);
  }

  private static String without(String place, Source source) {
    List<String> rows =
        source.leftOutRows().stream().map(row -> Integer.toString(row + 1)).toList();
    return rows.isEmpty()
        ? place
        : place + ", without " + (rows.size() == 1 ? "row " : "rows ") + Reading.some(rows);
  }

  private static void line(Canvas canvas, String label, String text) {
    Area row = canvas.row();
    canvas.text(row.part(0, 0, 1, 1), label, Look.BODY.style());
    canvas.text(row.part(0, 1, 1, canvas.columns() - 1), text, Look.BODY.style());
  }
}
