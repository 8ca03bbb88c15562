package org.midrank.coursework.templates;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/**
 * A table on a {@link TemplateSheet}, filled from left to right, under headings that take two rows.
 */
final class WorkingTable {
  /** How many rows of data a template takes. */
  static final int DATA_ROWS = 200;

  private static final int HEADING_ROWS = 2;
  private static final int WATCHED_ROWS = 5000;
  private static final Style HEADING = Formats.figure(Look.COLUMN_HEADING, Formats.PLAIN);

  /** A column of the data that a template comes with. */
  record Sample(String heading, List<Double> values) {
    static Sample of(String heading, double... values) {
      return new Sample(heading, Arrays.stream(values).boxed().toList());
    }
  }

  private final TemplateSheet form;
  private final int top;
  private final int firstColumn;
  private final int rows;
  private int columns;

  WorkingTable(TemplateSheet form, int top, int firstColumn, int rows) {
    this.form = form;
    this.top = top;
    this.firstColumn = firstColumn;
    this.rows = rows;
  }

  /** A table at the top left, under a title that spans its columns. */
  static WorkingTable titled(TemplateSheet form, String title, int columns, int rows) {
    return new WorkingTable(
        form, new Panel(form, TemplateSheet.TOP, 0, columns).section(title).row(), 0, rows);
  }

  /**
   * The cells for a student's data. Names {@code data} and {@code headings}, each column as {@code
   * data1} and {@code heading1}, and the cells below as {@code overflow}.
   */
  static Area inputs(TemplateSheet form, List<Sample> samples) {
    WorkingTable table = titled(form, "Your data", samples.size() + 1, DATA_ROWS);
    Area numbers = table.next("Row", "");
    for (int row = 0; row < DATA_ROWS; row++) {
      form.put(
          numbers.part(row, 0, 1, 1),
          "",
          Cell.of(row + 1),
          Formats.figure(Look.NOTE, Formats.PLAIN));
    }
    for (Sample sample : samples) {
      int number = table.columns;
      Area cells = table.reserve("data" + number);
      // The name is not merged, so that a column can be pasted together with its heading.
      form.put(cells.part(-2, 0, 1, 1), "", "Column " + Area.columnName(number), HEADING);
      form.put(
          cells.part(-1, 0, 1, 1),
          "heading" + number,
          sample.heading(),
          Formats.figure(Look.INPUT, Formats.PLAIN));
      for (int row = 0; row < DATA_ROWS; row++) {
        form.put(
            cells.part(row, 0, 1, 1),
            "",
            row < sample.values().size() ? Cell.of(sample.values().get(row)) : Cell.empty(),
            Formats.figure(Look.INPUT, Formats.PLAIN));
      }
    }
    Area data = table.body().part(0, 1, DATA_ROWS, samples.size());
    form.define("data", data);
    form.define("headings", data.part(-1, 0, 1, data.columns()));
    form.define("overflow", data.part(DATA_ROWS, 0, WATCHED_ROWS, data.columns()));
    form.put(data.part(DATA_ROWS, -1, 1, 1), "", "End", Formats.figure(Look.NOTE, Formats.PLAIN));
    return data;
  }

  /** A column with one expression for every row, as {@link Names#inRow} reads it. */
  WorkingTable column(String heading, String name, String expression, String format) {
    return column(heading, name, row -> expression, format);
  }

  WorkingTable column(String heading, String name, String expression) {
    return column(heading, name, expression, Formats.PLAIN);
  }

  WorkingTable column(String heading, String name, IntFunction<String> expression, String format) {
    Area cells = next(heading, name);
    for (int row = 0; row < rows; row++) {
      form.put(
          cells.part(row, 0, 1, 1),
          "",
          TemplateSheet.whenReady(Names.inRow(expression.apply(row), row)),
          Formats.figure(Look.TEXT, format));
    }
    return this;
  }

  /** Draws a line under each row whose first cell is in use, and gives the table's body. */
  Area ruled() {
    String first = "$" + body().part(0, 0, 1, 1);
    form.highlight(body(), "LEN(" + first + ")>0", Highlight.RULED);
    return body();
  }

  Area body() {
    return Area.sized(top + HEADING_ROWS, firstColumn, rows, columns);
  }

  private Area next(String heading, String name) {
    Area cells = reserve(name);
    form.put(cells.part(-HEADING_ROWS, 0, HEADING_ROWS, 1), "", heading, HEADING);
    return cells;
  }

  private Area reserve(String name) {
    Area cells = Area.sized(top + HEADING_ROWS, firstColumn + columns++, rows, 1);
    form.define(name, cells);
    return cells;
  }
}
