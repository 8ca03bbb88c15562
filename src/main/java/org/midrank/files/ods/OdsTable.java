package org.midrank.files.ods;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.midrank.cells.Area;
import org.midrank.cells.ErrorCode;
import org.midrank.files.CellKind;
import org.midrank.files.Cells;
import org.midrank.files.CellsBuilder;
import org.midrank.files.NumberKind;
import org.midrank.files.StoredValues;
import org.midrank.files.ValueFormat;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.XmlReader;

/** Gathers the cells of one sheet. Rows and cells that repeat cost nothing while they are empty. */
final class OdsTable {
  private static final Pattern ERROR =
      Pattern.compile("#(?:N/A|NAME\\?|(?:DIV/0|NULL|NUM|REF|VALUE)!)");

  /** Counts the bytes that repeats stand for, and refuses too many. */
  @FunctionalInterface
  interface Repeats {
    void count(double bytes) throws WorkbookException;
  }

  private record Content(CellKind kind, double number, String text, ValueFormat format) {
    static Content text(CellKind kind, String text) {
      return new Content(kind, Double.NaN, text, ValueFormat.GENERAL);
    }
  }

  /** Like cells side by side. */
  private record Run(long column, int count, Content content, String formula) {}

  private final OdsXml ods;
  private final XmlReader xml;
  private final OdsStyles styles;
  private final CellsBuilder cells;
  private final Repeats repeats;
  private final NavigableMap<Long, String> columnStyles = new TreeMap<>();
  private long describedColumns;
  private long row;

  OdsTable(OdsXml ods, OdsStyles styles, CellsBuilder cells, Repeats repeats) {
    this.ods = ods;
    this.xml = ods.xml;
    this.styles = styles;
    this.cells = cells;
    this.repeats = repeats;
  }

  /** Reads a child of the table: a row, a column, or a group of them. Skips any other. */
  void readChild() throws IOException {
    if (xml.is("table-row")) {
      readRow();
    } else if (xml.is("table-column")) {
      columnStyles.put(describedColumns, xml.keep(ods.get("table:default-cell-style-name")));
      describedColumns += ods.count("table:number-columns-repeated");
    } else if (xml.localName().matches("table-(header-)?(row|column)(s|-group)")) {
      for (int group = xml.depth(); xml.nextChild(group); ) {
        readChild();
      }
    }
  }

  Cells cells() throws WorkbookException {
    return cells.build();
  }

  private void readRow() throws IOException {
    int count = ods.count("table:number-rows-repeated");
    String visibility = ods.get("table:visibility");
    if ((visibility.equals("collapse") || visibility.equals("filter")) && row < Area.SHEET_ROWS) {
      cells.hideRows((int) row, (int) Math.min(count, Area.SHEET_ROWS - row));
    }
    List<Run> runs = readCells(ods.get("table:default-cell-style-name"));
    for (Run run : runs) {
      if (row + count > Area.SHEET_ROWS) {
        throw xml.damaged("has a row outside the sheet");
      }
      double copies = (double) count * run.count() - 1;
      repeats.count(copies * (CellsBuilder.BYTES_A_CELL + run.content().text().length()));
    }
    for (Run run : runs) {
      for (int right = 0; right < run.count(); right++) {
        for (int down = 0; down < count; down++) {
          put((int) row + down, (int) run.column() + right, run);
        }
      }
    }
    row += count;
  }

  /** A covered cell counts as any other, as it does in Calc's formulas. */
  private List<Run> readCells(String rowStyle) throws IOException {
    List<Run> runs = new ArrayList<>();
    long column = 0;
    for (int parent = xml.depth(); xml.nextChild(parent); ) {
      if (xml.is("table-cell") || xml.is("covered-table-cell")) {
        int count = ods.count("table:number-columns-repeated");
        readMerge(column);
        String formula = ods.get("table:formula");
        Content content = readContent(format(rowStyle, column), !formula.isEmpty());
        if (content.kind() != CellKind.BLANK) {
          if (column + count > Area.SHEET_COLUMNS) {
            throw xml.damaged("has a cell outside the sheet");
          }
          String plain =
              formula.isEmpty() ? "" : OpenFormula.formula(formula, UnaryOperator.identity());
          runs.add(new Run(column, count, content, plain));
        }
        column += count;
      }
    }
    return runs;
  }

  private void readMerge(long column) throws WorkbookException {
    int rows = Math.min(Area.SHEET_ROWS, ods.count("table:number-rows-spanned"));
    int columns = Math.min(Area.SHEET_COLUMNS, ods.count("table:number-columns-spanned"));
    if (rows + columns > 2 && row < Area.SHEET_ROWS && column < Area.SHEET_COLUMNS) {
      cells.merge(Area.sized((int) row, (int) column, rows, columns));
    }
  }

  private ValueFormat format(String rowStyle, long column) throws WorkbookException {
    String style = ods.get("table:style-name");
    if (style.isEmpty() && rowStyle.isEmpty() && column < describedColumns) {
      return styles.format(columnStyles.floorEntry(column).getValue());
    }
    return styles.format(style.isEmpty() ? rowStyle : style);
  }

  private Content readContent(ValueFormat format, boolean computed) throws IOException {
    String type = ods.get("office:value-type");
    String value =
        ods.get(
            switch (type) {
              case "date" -> "office:date-value";
              case "time" -> "office:time-value";
              case "boolean" -> "office:boolean-value";
              case "string" -> "office:string-value";
              default -> "office:value";
            });
    boolean error = xml.attribute("calcext:value-type").equals("error");
    StringBuilder shown = new StringBuilder();
    int paragraphs = 0;
    for (int cell = xml.depth(); xml.nextChild(cell); ) {
      if (xml.is("p") || xml.is("h")) {
        xml.append(shown, (paragraphs++ > 0 ? "\n" : "") + ods.paragraph());
      }
    }
    String text = shown.toString();
    // Other programs than LibreOffice store 0 for an error, and show its name.
    if (error || (computed && (text.startsWith("Err:") || ERROR.matcher(text).matches()))) {
      return Content.text(
          CellKind.ERROR, ERROR.matcher(text).matches() ? text : ErrorCode.VALUE.display());
    }
    if (computed && value.isEmpty() && paragraphs == 0 && !type.equals("string")) {
      return Content.text(CellKind.UNCOMPUTED, "");
    }
    Content typed = typed(type, value.strip(), format);
    if (!Double.isNaN(typed.number())) {
      return typed;
    }
    text = value.isEmpty() || (!type.equals("string") && paragraphs > 0) ? text : value;
    return Content.text(
        text.isEmpty() ? CellKind.BLANK : CellKind.TEXT, text.isEmpty() ? "" : xml.keep(text));
  }

  /** The number is NaN if the value is none. Its type counts for more than its style. */
  private static Content typed(String type, String value, ValueFormat format) {
    if (value.isEmpty() || type.equals("string")) {
      return Content.text(CellKind.BLANK, "");
    }
    if (type.equals("boolean")) {
      return new Content(CellKind.BOOLEAN, XmlReader.isTrue(value) ? 1 : 0, "", format);
    }
    NumberKind kind =
        switch (type) {
          case "date" -> NumberKind.DATE;
          case "time" -> NumberKind.TIME;
          case "percentage" -> NumberKind.PERCENT;
          case "currency" -> NumberKind.CURRENCY;
          default -> format.kind();
        };
    boolean moment = type.equals("date") || type.equals("time");
    double number = moment ? StoredValues.date(value, false) : StoredValues.number(value);
    ValueFormat usual =
        kind == NumberKind.DATE && number % 1 != 0
            ? ValueFormat.DATE_TIME
            : ValueFormat.usual(kind);
    return new Content(CellKind.NUMBER, number, "", format.kind() == kind ? format : usual);
  }

  private void put(int atRow, int column, Run run) throws WorkbookException {
    Content content = run.content();
    switch (content.kind()) {
      case NUMBER -> cells.number(atRow, column, content.number(), content.format());
      case BOOLEAN -> cells.truth(atRow, column, content.number() != 0);
      case TEXT, BLANK -> cells.text(atRow, column, content.text());
      case ERROR -> cells.error(atRow, column, content.text());
      case UNCOMPUTED -> cells.uncomputed(atRow, column);
    }
    if (!run.formula().isEmpty()) {
      cells.formula(column, run.formula());
    }
  }
}
