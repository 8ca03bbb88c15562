package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Look;

/**
 * Some columns of a {@link TemplateSheet}, filled from the top down with text, inputs and figures.
 */
final class Panel {
  /** About as many rows as fill a page. */
  private static final int PAGE_ROWS = 56;

  private final TemplateSheet form;
  private final int firstColumn;
  private final int columns;
  private final int top;
  private int row;

  Panel(TemplateSheet form, int top, int firstColumn, int columns) {
    this.form = form;
    this.top = top;
    this.row = top;
    this.firstColumn = firstColumn;
    this.columns = columns;
  }

  /** The columns from that one to the form's last, under the title. */
  static Panel from(TemplateSheet form, int firstColumn) {
    return new Panel(form, TemplateSheet.TOP, firstColumn, form.columns() - firstColumn);
  }

  TemplateSheet form() {
    return form;
  }

  /** The first row that is still free. */
  int row() {
    return row;
  }

  /** Takes the next rows. */
  Area take(int rows) {
    Area range = Area.sized(row, firstColumn, rows, columns);
    row += rows;
    form.print(row);
    return range;
  }

  Panel section(String title) {
    take(row == top ? 0 : 1);
    form.put(take(1), "", title, Look.SECTION.style());
    return this;
  }

  Panel text(String text) {
    return block(text, Look.TEXT, form.rowsFor(text, Look.TEXT, firstColumn, columns));
  }

  Panel note(String text) {
    return block(text, Look.NOTE, form.rowsFor(text, Look.NOTE, firstColumn, columns));
  }

  /** A note, named {@code citation}, that shows only while a condition holds. */
  Panel citeWhile(String condition, String text) {
    Area place = take(form.rowsFor(text, Look.NOTE, firstColumn, columns));
    form.put(
        place,
        "citation",
        TemplateSheet.whenReady("IF(" + condition + ",`" + text + "`,``)"),
        Look.NOTE.style());
    return this;
  }

  /** Text that follows the data, with room for its longest form. */
  Panel words(String expression, Look look, int rows) {
    return block(TemplateSheet.whenReady(expression), look, rows);
  }

  private Panel block(String content, Look look, int rows) {
    form.put(take(rows), "", content, look.style());
    return this;
  }

  /** A cell to type in. */
  Panel input(String label, String name, Cell value) {
    form.put(labelled(label, 1, Look.BODY), name, value, Formats.figure(Look.INPUT, Formats.PLAIN));
    return this;
  }

  Panel input(String label, String name, double value) {
    return input(label, name, Cell.of(value));
  }

  /** A cell with a list, whose first option it holds. */
  Panel choice(String label, String name, List<String> options) {
    input(label, name, Cell.of(options.get(0)));
    form.menu(form.names().place(name).range(), options);
    return this;
  }

  /** A computed figure; one that the data leave undefined reads n/a. */
  Panel figure(String label, String name, String expression, String format) {
    put(labelled(label, 1, Look.BODY), name, expression, format);
    return this;
  }

  Panel figure(String label, String name, String expression) {
    return figure(label, name, expression, Formats.PLAIN);
  }

  /** Headings for the rows of {@link #figures} that follow. */
  Panel headings(String label, List<String> headings) {
    Area cells = labelled(label, headings.size(), Look.COLUMN_HEADING);
    for (int i = 0; i < headings.size(); i++) {
      form.put(
          cells.part(0, i, 1, 1),
          "",
          headings.get(i),
          Formats.figure(Look.COLUMN_HEADING, Formats.PLAIN));
    }
    return this;
  }

  /** Figures side by side. Together they have the name, and each has it with a number from 1. */
  Panel figures(String label, String name, List<String> expressions, String format) {
    Area cells = labelled(label, expressions.size(), Look.BODY);
    form.define(name, cells);
    for (int i = 0; i < expressions.size(); i++) {
      put(cells.part(0, i, 1, 1), name.isEmpty() ? "" : name + (i + 1), expressions.get(i), format);
    }
    return this;
  }

  /** What a result is, or else why there is none. */
  Panel finding(String expression, int rows) {
    Area place = take(rows);
    form.put(
        place, "finding", "=IF({problem}=``," + expression + ",{problem})", Look.FINDING.style());
    form.highlight(place, "{ready}=0", Highlight.WRONG);
    return this;
  }

  Panel chart(Chart.Kind kind, int rows, Chart.Axis x, Chart.Axis y, List<Chart.Series> series) {
    form.chart(new Chart(kind, take(rows), "", x, y, series, series.size() > 1));
    return this;
  }

  /** Ends the printed page, and says so when a table beside this panel runs on below it. */
  void endPage(Area table) {
    take(Math.max(0, PAGE_ROWS - row));
    int printed = row + 2 - table.firstRow();
    String rest = table.part(printed, 0, table.rows() - printed, table.columns()).absolute();
    words(
        "IF(SUMPRODUCT(--(LEN(%s)>0))>0,`The table goes on below this page. To print all of it, select it and print the selection.`,``)"
            .formatted(rest),
        Look.NOTE,
        2);
  }

  private void put(Area cell, String name, String expression, String format) {
    form.put(
        cell,
        name,
        TemplateSheet.whenReady("IFERROR(" + expression + ",`n/a`)"),
        Formats.figure(Look.BODY, format));
  }

  /** Writes a label, and gives the cells to its right. */
  private Area labelled(String label, int cells, Look look) {
    int span = columns - cells;
    int rows = label.startsWith("=") ? 1 : form.rowsFor(label, look, firstColumn, span);
    if (rows > 1) {
      throw new IllegalArgumentException("too long for one row: " + label);
    }
    Area line = take(1);
    form.put(line.part(0, 0, 1, span), "", label, look.style());
    return line.part(0, span, 1, cells);
  }
}
