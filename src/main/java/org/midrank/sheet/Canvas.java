package org.midrank.sheet;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Place;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetBuilder;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.SheetModel.Page;
import org.midrank.sheet.model.Style;

/**
 * A sheet while it is laid out: some columns to read, filled from the top, and hidden columns
 * beside them for what formulas and charts need. Formulas are kept only if the sheet is live.
 *
 * <p>The first hidden column holds single values: the {@linkplain #watch watch}, the {@link
 * Digest}, and then any others. Each table has columns of its own.
 */
final class Canvas {
  static final double GAP = 8;

  /** So much of a second page is better shrunk onto the first. */
  private static final double MOST_SHRUNK = 1.2;

  private static final Style HIDDEN = Look.WORKING.style();

  private final String name;
  private final List<Double> widths;
  private final SheetBuilder sheet;
  private final PageBreaks breaks;
  private final boolean live;
  private int nextRow;
  private int nextHidden;
  private int nextSingle = 1 + Digest.SIZE;
  private Optional<Area> watch = Optional.empty();
  private Optional<Page> page = Optional.empty();
  private UnaryOperator<String> rewriting = formula -> formula;

  Canvas(String name, List<Double> widths, boolean live) {
    this.name = name;
    this.widths = widths;
    this.sheet = new SheetBuilder(name, widths);
    this.breaks = new PageBreaks(sheet, width(columns()));
    this.live = live;
    this.nextHidden = columns() + 1;
  }

  String name() {
    return name;
  }

  boolean isLive() {
    return live;
  }

  int columns() {
    return widths.size();
  }

  /** Of the first columns, in points. */
  double width(int columns) {
    return widths.stream().limit(columns).mapToDouble(Double::doubleValue).sum();
  }

  /**
   * Makes every formula that follows depend on the data directly. Calc opens the array formulas of
   * an .xlsx file as not yet computed, and in that state they tell no other cell of a change: a
   * figure that only read the report would keep its stored value when the data were edited.
   */
  void watch(List<Place> data) {
    if (!data.isEmpty()) {
      String formula =
          data.stream()
              .map(place -> "ROWS(" + place.range().on(place.sheet()) + ")")
              .collect(Collectors.joining("+"));
      int rows = data.stream().mapToInt(place -> place.range().rows()).sum();
      watch = Optional.of(putCells(0, List.of(new Term(formula, Cell.of(rows)))));
    }
  }

  /** Passes every formula that follows through a step. */
  void rewriteWith(UnaryOperator<String> step) {
    rewriting = step;
  }

  private String watching(Term term) {
    String formula = rewriting.apply(term.formula());
    return watch.map(cell -> "IF(" + cell.absolute() + ">0," + formula + ")").orElse(formula);
  }

  /** Takes the next row. */
  Area row() {
    return Area.sized(nextRow++, 0, 1, columns());
  }

  /** The same, at least that many points high. */
  Area row(double height) {
    sheet.growRow(nextRow, height);
    return row();
  }

  void gap() {
    row(GAP);
  }

  /** Starts rows that stay on one page if they can. */
  void keepTogether() {
    gap();
    keepTogetherWithoutGap();
  }

  void keepTogetherWithoutGap() {
    breaks.startSection(nextRow);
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
        live && !term.isConstant()
            ? "IFERROR(" + watching(term) + "," + Term.of(instead).formula() + ")"
            : "";
    sheet.put(place, value, formula, style);
  }

  /** Shows a text that changes with the data, mostly by a few words. */
  void sentence(Area place, Term text, Look look, int spareLines) {
    show(place, text, "", look.style());
    allow(place, Terms.text(text) + (spareLines > 0 ? "" : " 0000 0000 0000"), look, spareLines);
  }

  /** On a live sheet, makes room for a text and that many lines more. */
  void allow(Area place, String text, Look look, int spareLines) {
    if (live) {
      sheet.fit(place, text, look, spareLines);
    }
  }

  void link(Area place, String otherSheet) {
    sheet.text(place, otherSheet, Look.LINK.style());
    sheet.link(place.firstRow(), place.firstColumn(), otherSheet);
  }

  /** Takes that many rows for charts, and makes them that many points high in all. */
  Area space(int rows, double height) {
    breaks.keepWhole();
    Area space = Area.sized(nextRow, 0, rows, columns());
    while (nextRow <= space.lastRow()) {
      sheet.growRow(nextRow++, Math.rint(height / rows * 4) / 4);
    }
    return space;
  }

  Area space(double height) {
    return space((int) (height / SheetBuilder.ROW_HEIGHT), height);
  }

  void chart(Chart chart) {
    sheet.chart(chart);
  }

  /** Puts a table in the hidden columns, as one array formula. */
  HiddenTable hide(Term table) {
    return hideRows(List.of(table));
  }

  /** The same for tables of one size, one beneath the other. */
  HiddenTable hideRows(List<Term> tables) {
    int rows = 0;
    for (Term table : tables) {
      rows += putTable(rows, nextHidden, table).rows();
    }
    Area range = Area.sized(0, nextHidden, rows, tables.get(0).grid().columns());
    nextHidden += range.columns();
    int each = rows / tables.size();
    List<Grid> grids = tables.stream().map(Term::grid).toList();
    return new HiddenTable(
        range,
        Grid.of(
            rows,
            range.columns(),
            (row, column) -> grids.get(row / each).cell(row % each, column)));
  }

  /** The same for a table that only formulas read, and a plain sheet can do without. */
  HiddenTable hideIfLive(Term table) {
    return live ? hide(table) : new HiddenTable(Area.cell(0, 0), table.grid());
  }

  /** The same for a short column, which goes among the single values. */
  HiddenTable hideColumn(Term column) {
    Area range = putTable(nextSingle, columns(), column);
    nextSingle += range.rows();
    return new HiddenTable(range, column.grid());
  }

  void hideText(Grid table) {
    hide(new Term("", table));
  }

  private Area putTable(int row, int column, Term table) {
    String formula = live ? rewriting.apply(table.formula()) : "";
    return sheet.table(row, column, table.grid(), formula, any -> HIDDEN);
  }

  /** Puts single values in the hidden columns, one below the other. */
  Area hideCells(Term... cells) {
    return hideCells(List.of(cells));
  }

  Area hideCells(List<Term> cells) {
    nextSingle += cells.size();
    return putCells(nextSingle - cells.size(), cells);
  }

  /** Hides one value, and gives a reference to it. */
  Term pin(Term cell) {
    return new Term(hideCells(cell).absolute(), cell.cell());
  }

  /** Gives the place of the digest, and on a live sheet fills it. */
  Area publish(List<Term> digest) {
    return live ? putCells(1, digest) : Area.cell(1, columns());
  }

  private Area putCells(int firstRow, List<Term> cells) {
    int row = firstRow;
    for (Term cell : cells) {
      String formula = live && !cell.isConstant() ? watching(cell) : "";
      sheet.put(Area.cell(row++, columns()), cell.cell(), formula, HIDDEN);
    }
    return Area.sized(firstRow, columns(), cells.size(), 1);
  }

  /**
   * Ends what is printed, and shrinks it to one page if it is not much more.
   *
   * @param always however long it is
   */
  void endPage(boolean always) {
    boolean one = always || breaks.pages(nextRow) <= MOST_SHRUNK;
    page = Optional.of(one ? pages().onOnePage() : pages());
  }

  /** After {@link #endPage}, lays out rows that are folded away above a line of text. */
  void fold(String line, Runnable rows) {
    int first = nextRow;
    rows.run();
    page = page.map(printed -> printed.folding(Area.sized(first, 0, nextRow - first, columns())));
    text(row(2 * SheetBuilder.ROW_HEIGHT), line, Look.NOTE.style());
  }

  private Page pages() {
    Area printed = Area.sized(0, 0, nextRow, columns());
    return new Page(printed, false, breaks.within(nextRow), Optional.empty());
  }

  SheetModel finish() {
    sheet.addColumns(Collections.nCopies(nextHidden - columns(), 0.0));
    Page printed = page.orElseGet(this::pages);
    sheet.closeRightEdge(printed.printArea());
    return sheet.build(printed);
  }
}
