package org.midrank.sheet.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.sheet.model.SheetModel.ArrayFormula;
import org.midrank.sheet.model.SheetModel.Entry;
import org.midrank.sheet.model.SheetModel.Link;
import org.midrank.sheet.model.SheetModel.Page;

/**
 * Collects a {@link SheetModel}. Rows grow to fit their wrapped text, since no host fits a row to a
 * merged cell.
 */
public final class SheetBuilder {
  /** The height of a row with one line, in points. */
  public static final double ROW_HEIGHT = 14;

  private static final double TALLEST_ROW = 409;
  private static final double DEFAULT_WIDTH = 48;
  private static final int SPARE_COLUMNS = 16;
  private static final Entry[] NO_CELLS = {};

  private final String name;
  private final List<Double> widths;

  /** By row, then column. */
  private final List<@Nullable Entry[]> rows = new ArrayList<>();

  private final Map<Integer, Double> heights = new HashMap<>();
  private final List<ArrayFormula> arrays = new ArrayList<>();
  private final List<Area> merges = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<SheetModel.Menu> menus = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();

  /** Starts a sheet whose first columns have these widths, in points. */
  public SheetBuilder(String name, List<Double> columnWidths) {
    this.name = name;
    this.widths = new ArrayList<>(columnWidths);
  }

  /** Gives the next columns their widths; 0 hides one. */
  public void addColumns(List<Double> columnWidths) {
    widths.addAll(columnWidths);
  }

  /** Puts text in a cell, or in several merged into one. */
  public void text(Area place, String text, Style style) {
    put(place, Cell.of(text), "", style);
  }

  /**
   * Fills a cell, or several merged into one.
   *
   * @param formula empty for a plain value
   */
  public void put(Area place, Cell value, String formula, Style style) {
    for (int row = place.firstRow(); row <= place.lastRow(); row++) {
      for (int column = place.firstColumn(); column <= place.lastColumn(); column++) {
        add(new Entry(row, column, Cell.empty(), "", style));
      }
    }
    add(new Entry(place.firstRow(), place.firstColumn(), value, formula, style));
    if (!place.isCell()) {
      merges.add(place);
    }
    if (style.look().wraps()) {
      fit(place, value instanceof Cell.Text text ? text.value() : "", style.look(), 0);
    }
  }

  /**
   * Puts a table with its first cell at a position, and gives the range that it fills.
   *
   * @param formula the array formula that gives the table; empty for plain values
   * @param styles the style of each of its columns
   */
  public Area table(int row, int column, Grid values, String formula, IntFunction<Style> styles) {
    Area range = Area.sized(row, column, values.rows(), values.columns());
    for (int c = 0; c < values.columns(); c++) {
      Style style = styles.apply(c);
      for (int r = 0; r < values.rows(); r++) {
        add(new Entry(row + r, column + c, values.cell(r, c), "", style));
      }
    }
    if (!formula.isEmpty()) {
      arrays.add(new ArrayFormula(range, formula));
    }
    return range;
  }

  /** Makes the rows of a place tall enough for a text, and for that many lines more. */
  public void fit(Area place, String text, Look look, int spareLines) {
    double width = width(widths, place);
    double needed = TextSize.height(TextSize.lines(text, look, width) + spareLines, look);
    for (int row = place.firstRow(); row <= place.lastRow(); row++) {
      growRow(row, Math.max(ROW_HEIGHT, needed / place.rows()));
    }
  }

  /** Gives a row at least that height, in points. */
  public void growRow(int row, double points) {
    heights.merge(row, Math.min(points, TALLEST_ROW), Math::max);
  }

  /**
   * Puts a space in each empty cell at the right edge of a range. Beside an empty one, Calc prints
   * the next cell that has content, even a hidden one: unseen, but in the text of a PDF file.
   */
  public void closeRightEdge(Area range) {
    int column = range.lastColumn();
    BitSet merged = new BitSet();
    merges.stream()
        .filter(merge -> merge.lastColumn() == column)
        .forEach(merge -> merged.set(merge.firstRow(), merge.lastRow() + 1));
    for (int row = range.firstRow(); row <= range.lastRow(); row++) {
      Entry entry =
          row < rows.size() && column < rows.get(row).length ? rows.get(row)[column] : null;
      if (!merged.get(row)
          && (entry == null || (entry.formula().isEmpty() && entry.value().equals(Cell.empty())))) {
        add(
            new Entry(
                row,
                column,
                Cell.of("\u00a0"),
                "",
                entry == null ? Look.WORKING.style() : entry.style()));
      }
    }
  }

  public double height(int row) {
    return heights.getOrDefault(row, ROW_HEIGHT);
  }

  public void link(int row, int column, String sheet) {
    links.add(new Link(row, column, sheet));
  }

  /** Gives a cell a drop-down. Only .xlsx files draw it. */
  public void menu(Area cell, List<String> options) {
    menus.add(new SheetModel.Menu(cell, options));
  }

  public void chart(Chart chart) {
    charts.add(chart);
  }

  public SheetModel build(Page page) {
    return new SheetModel(
        name,
        cells(),
        List.copyOf(arrays),
        List.copyOf(widths),
        Map.copyOf(heights),
        List.copyOf(merges),
        List.copyOf(links),
        List.copyOf(menus),
        List.copyOf(charts),
        page);
  }

  static double width(List<Double> widths, Area range) {
    double width = 0;
    for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
      width += column < widths.size() ? widths.get(column) : DEFAULT_WIDTH;
    }
    return width;
  }

  private void add(Entry entry) {
    while (rows.size() <= entry.row()) {
      rows.add(NO_CELLS);
    }
    @Nullable Entry[] row = rows.get(entry.row());
    if (entry.column() >= row.length) {
      row = Arrays.copyOf(row, entry.column() + SPARE_COLUMNS);
      rows.set(entry.row(), row);
    }
    row[entry.column()] = entry;
  }

  private List<Entry> cells() {
    List<Entry> cells = new ArrayList<>();
    for (@Nullable Entry[] row : rows) {
      for (Entry entry : row) {
        if (entry != null) {
          cells.add(entry);
        }
      }
    }
    return List.copyOf(cells);
  }
}
