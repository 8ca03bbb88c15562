package org.midrank.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetBuilder;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.Style;
import org.midrank.tables.Source;

/**
 * A result sheet while it is laid out: six columns to read, filled from the top, and hidden columns
 * beside them for what formulas and charts need. Formulas are kept only if the sheet is live.
 */
final class Canvas {
  static final int COLUMNS = 6;
  static final int HALF = COLUMNS / 2;

  /** A little wider than a page, so that it prints at about 90%. */
  private static final List<Double> WIDTHS = List.of(129.0, 75.0, 75.0, 93.0, 93.0, 93.0);

  /** What fits US Letter at that scale; A4 holds more. */
  private static final double PAGE_HEIGHT = 750;

  private static final double GAP = 8;

  /** Of a section, at the foot or the head of a page. */
  private static final int FEWEST_ROWS = 3;

  private final SheetBuilder sheet;
  private final boolean live;
  private final NavigableSet<Integer> sectionStarts = new TreeSet<>();
  private final Set<Integer> withCharts = new HashSet<>();
  private int nextRow;
  private int nextHidden = COLUMNS + 1;
  private int nextSingle;
  private Optional<Area> watch = Optional.empty();

  Canvas(String name, boolean live) {
    this.sheet = new SheetBuilder(name, WIDTHS);
    this.live = live;
  }

  boolean isLive() {
    return live;
  }

  /**
   * Makes every formula that follows depend on the data directly. Calc opens the array formulas of
   * an .xlsx file as not yet computed, and in that state they tell no other cell of a change: a
   * figure that only read the report would keep its stored value when the data were edited.
   */
  void watch(List<Source> sources) {
    if (live && !sources.isEmpty()) {
      String formula =
          sources.stream()
              .map(source -> "ROWS(" + source.range().on(source.sheet()) + ")")
              .collect(Collectors.joining("+"));
      int rows = sources.stream().mapToInt(source -> source.range().rows()).sum();
      watch = Optional.of(hideCells(new Term(formula, Cell.of(rows))));
    }
  }

  private String watching(Term term) {
    return watch
        .map(cell -> "IF(" + cell.absolute() + ">0," + term.formula() + ")")
        .orElse(term.formula());
  }

  /** Takes the next row. */
  Area row() {
    return Area.sized(nextRow++, 0, 1, COLUMNS);
  }

  void gap() {
    sheet.growRow(nextRow++, GAP);
  }

  /** Starts rows that stay on one page if they can. */
  void keepTogether() {
    gap();
    sectionStarts.add(nextRow);
  }

  void section(String title) {
    keepTogether();
    text(row(), title, Look.SECTION.style());
  }

  void text(Area place, String text, Style style) {
    sheet.text(place, text, style);
  }

  /** Shows a term; on a live sheet, {@code instead} where it is an error. */
  void show(Area place, Term term, String instead, Style style) {
    Cell value = term.cell() instanceof Cell.Failure ? Cell.of(instead) : term.cell();
    String formula =
        live ? "IFERROR(" + watching(term) + "," + Term.of(instead).formula() + ")" : "";
    sheet.put(place, value, formula, style);
  }

  /** On a live sheet, makes room for a text and that many lines more. */
  void allow(Area place, String text, Look look, int spareLines) {
    if (live) {
      sheet.fit(place, text, look, spareLines);
    }
  }

  /** Takes rows for charts, about that many points high. */
  Area space(double height) {
    withCharts.add(sectionStarts.last());
    Area space = Area.sized(nextRow, 0, (int) (height / SheetBuilder.ROW_HEIGHT), COLUMNS);
    while (nextRow <= space.lastRow()) {
      sheet.growRow(nextRow++, SheetBuilder.ROW_HEIGHT);
    }
    return space;
  }

  void chart(Chart chart) {
    sheet.chart(chart);
  }

  /** Puts a table in the hidden columns, as one array formula. */
  HiddenTable hide(Term table) {
    Grid values = table.grid();
    Style style = Look.WORKING.style();
    Area range = sheet.table(0, nextHidden, values, live ? table.formula() : "", column -> style);
    nextHidden += values.columns();
    return new HiddenTable(range, values);
  }

  /** The same for a table that only formulas read, and a plain sheet can do without. */
  HiddenTable hideIfLive(Term table) {
    return live ? hide(table) : new HiddenTable(Area.cell(0, 0), table.grid());
  }

  /** Puts single values in the hidden columns, one below the other. */
  Area hideCells(Term... cells) {
    Area range = Area.sized(nextSingle, COLUMNS, cells.length, 1);
    for (Term cell : cells) {
      String formula = live && !cell.isConstant() ? watching(cell) : "";
      sheet.put(Area.cell(nextSingle++, COLUMNS), cell.cell(), formula, Look.WORKING.style());
    }
    return range;
  }

  SheetModel finish() {
    if (nextSingle > 0) {
      sheet.addColumns(Collections.nCopies(nextHidden - COLUMNS, 0.0));
    }
    Area printed = Area.sized(0, 0, nextRow, COLUMNS);
    return sheet.build(new SheetModel.Page(printed, false, breaks(), Optional.empty()));
  }

  /** Keeps each section on one page, unless that takes another page. */
  private List<Integer> breaks() {
    List<Integer> whole = breaks(true);
    List<Integer> tight = breaks(false);
    return whole.size() <= tight.size() ? whole : tight;
  }

  private List<Integer> breaks(boolean wholeSections) {
    List<Integer> breaks = new ArrayList<>();
    double used = 0;
    for (int row = 0; row < nextRow; ) {
      int end = row + 1;
      Integer next = sectionStarts.higher(row);
      int sectionEnd = next == null ? nextRow : next - 1;
      if (sectionStarts.contains(row)) {
        boolean whole =
            withCharts.contains(row) || (wholeSections && height(row, sectionEnd) <= PAGE_HEIGHT);
        end = whole || sectionEnd - row < 2 * FEWEST_ROWS ? sectionEnd : row + FEWEST_ROWS;
      } else if (sectionEnd - row == FEWEST_ROWS) {
        end = sectionEnd;
      }
      double needed = height(row, end);
      if (used > 0 && used + needed > PAGE_HEIGHT && needed > GAP) {
        breaks.add(row);
        used = 0;
      }
      used += needed;
      row = end;
    }
    return breaks;
  }

  private double height(int from, int to) {
    double height = 0;
    for (int row = from; row < to; row++) {
      height += sheet.height(row);
    }
    return height;
  }
}
