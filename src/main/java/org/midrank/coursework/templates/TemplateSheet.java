package org.midrank.coursework.templates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetBuilder;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.SheetModel.ArrayFormula;
import org.midrank.sheet.model.SheetModel.Entry;
import org.midrank.sheet.model.SheetModel.Page;
import org.midrank.sheet.model.Style;

/**
 * One sheet of a template, which prints on one page. Its rows have one height, so that a table can
 * stand beside running text. What only feeds other formulas lies in hidden columns on the right.
 *
 * <p>Content that starts with {@code =} is a formula, in the notation of {@link Names}.
 */
final class TemplateSheet {
  static final double ROW_HEIGHT = 15;

  private static final double TITLE_HEIGHT = 28;
  private static final double NAME_WIDTH = 140;

  /** The first row under the title. */
  static final int TOP = 3;

  /** A conditional format. Its condition is written for the first cell of the range. */
  record Rule(Area range, String condition, Highlight highlight) {}

  private final String name;
  private final Names names;
  private final List<Double> widths;
  private final SheetBuilder sheet;
  private final List<Rule> rules = new ArrayList<>();

  private int nextHiddenColumn;
  private int nextHiddenRow;
  private int printedRows;

  /** Starts a sheet whose visible columns have those widths, in points. */
  TemplateSheet(String name, Names names, String title, String subtitle, List<Double> widths) {
    this.name = name;
    this.names = names;
    this.widths = widths;
    this.sheet = new SheetBuilder(name, widths);
    sheet.addColumns(List.of(0.0));
    nextHiddenColumn = widths.size() + 1;
    put(Area.sized(0, 0, 1, widths.size()), "", title, Look.TITLE.style());
    put(Area.sized(1, 0, 1, widths.size()), "", subtitle, Look.SUBTITLE.style());
  }

  /**
   * A formula that is blank while the input has a problem. {@code ready} depends on a Midrank
   * function, so this is also what makes the batch tool recompute the cell.
   */
  static String whenReady(String expression) {
    return "=IF({ready}," + expression + ",``)";
  }

  /** The same row of a column of {@link #hiddenArray}, as a number or a true blank. */
  static String numberIn(String column) {
    return "IF(ISNUMBER({@%1$s}),{@%1$s},``)".formatted(column);
  }

  /** Adds a place for the student's name, under the title. */
  void askStudent() {
    student("student", "", Look.INPUT);
  }

  /** Repeats there the name that was typed on the first sheet. */
  void showStudent() {
    student("", whenReady("{student}&``"), Look.BODY);
  }

  private void student(String called, String content, Look look) {
    // The last columns, as many as a name needs.
    int first = columns() - 1;
    for (double width = widths.get(first); width < NAME_WIDTH; width += widths.get(first)) {
      first--;
    }
    put(Area.cell(TOP - 1, first - 1), "", "Name: ", Formats.figure(Look.TEXT, Formats.PLAIN));
    put(Area.sized(TOP - 1, first, 1, columns() - first), called, content, look.style());
  }

  Names names() {
    return names;
  }

  int columns() {
    return widths.size();
  }

  void define(String called, Area range) {
    names.define(called, name, range);
  }

  /** Puts text or a formula in a cell, or in several merged into one. */
  void put(Area place, String called, String content, Style style) {
    boolean formula = content.startsWith("=");
    sheet.put(place, Cell.of(formula ? "" : content), formula ? content.substring(1) : "", style);
    define(called, place.part(0, 0, 1, 1));
  }

  void put(Area place, String called, Cell value, Style style) {
    sheet.put(place, value, "", style);
    define(called, place.part(0, 0, 1, 1));
  }

  /** How many rows a text takes across those columns. */
  int rowsFor(String text, Look look, int firstColumn, int columns) {
    SheetBuilder trial = new SheetBuilder(name, widths);
    trial.fit(Area.sized(0, firstColumn, 1, columns), text, look, 0);
    return (int) Math.ceil(trial.height(0) / ROW_HEIGHT);
  }

  /** One hidden cell. */
  Area hidden(String called, String content) {
    Area cell = Area.cell(nextHiddenRow++, widths.size());
    put(cell, called, content, Look.WORKING.style());
    return cell;
  }

  /** A hidden column, with the content of each row. */
  Area hiddenColumn(String called, int rows, IntFunction<String> content) {
    Area range = reserve(called, rows, 1);
    for (int row = 0; row < rows; row++) {
      put(range.part(row, 0, 1, 1), "", Names.inRow(content.apply(row), row), Look.WORKING.style());
    }
    return range;
  }

  /**
   * A hidden array formula, which is blank where it fails. In Calc, text in an add-in's array is
   * not equal to the same text until it is joined to something: use ISNUMBER, or join empty text.
   */
  Area hiddenArray(String called, int rows, int columns, String expression) {
    Area range = reserve(called, rows, columns);
    return sheet.table(
        0,
        range.firstColumn(),
        Grid.of(rows, columns, (row, column) -> Cell.empty()),
        "IFERROR(" + expression + ",``)",
        column -> Look.WORKING.style());
  }

  /** The same for a table whose length depends on the data: blanks follow it, and not #N/A. */
  Area hiddenTable(int rows, int columns, String expression) {
    String blanks = reserve("", rows, 1).absolute();
    return hiddenArray("", rows, columns, "SAMPLE.JOIN(" + expression + "," + blanks + ")");
  }

  private Area reserve(String called, int rows, int columns) {
    Area range = Area.sized(0, nextHiddenColumn, rows, columns);
    nextHiddenColumn += columns;
    sheet.addColumns(Collections.nCopies(columns, 0.0));
    define(called, range);
    return range;
  }

  /** Adds a conditional format, in whose condition <code>{.}</code> is the cell itself. */
  void highlight(Area range, String condition, Highlight highlight) {
    String first = range.part(0, 0, 1, 1).toString();
    rules.add(new Rule(range, Names.inRow(condition, 0).replace("{.}", first), highlight));
  }

  void menu(Area cell, List<String> options) {
    sheet.menu(cell, options);
  }

  void chart(Chart chart) {
    sheet.chart(chart);
  }

  /** Makes the printed page reach at least so far. */
  void print(int rows) {
    printedRows = Math.max(printedRows, rows);
  }

  List<Rule> rules() {
    return rules.stream()
        .map(rule -> new Rule(rule.range(), resolve(rule.condition()), rule.highlight()))
        .toList();
  }

  /** The sheet, with a value for each formula from {@code computed}. */
  SheetModel model(Grid.Cells computed) {

    boolean landscape = widths.stream().mapToDouble(Double::doubleValue).sum() > 800;
    Area printed = Area.sized(0, 0, printedRows, widths.size());
    SheetModel bare =
        sheet.build(new Page(printed, landscape, List.of(), Optional.empty()).onOnePage());
    Map<Integer, Double> heights = new HashMap<>(bare.rowHeights());
    IntStream.range(0, printedRows).forEach(row -> heights.put(row, ROW_HEIGHT));
    heights.replaceAll((row, height) -> row == 0 ? TITLE_HEIGHT : ROW_HEIGHT);
    List<Entry> cells = new ArrayList<>();
    for (Entry entry : bare.cells()) {
      int row = entry.row();
      int column = entry.column();
      boolean formula =
          !entry.formula().isEmpty()
              || bare.arrays().stream().anyMatch(array -> array.range().contains(row, column));
      cells.add(
          formula
              ? new Entry(
                  row, column, computed.at(row, column), resolve(entry.formula()), entry.style())
              : entry);
    }
    return new SheetModel(
        name,
        cells,
        bare.arrays().stream().map(a -> new ArrayFormula(a.range(), resolve(a.formula()))).toList(),
        bare.columnWidths(),
        heights,
        bare.merges(),
        bare.links(),
        bare.menus(),
        bare.charts(),
        bare.page());
  }

  private String resolve(String formula) {
    return names.resolve(formula, name);
  }
}
