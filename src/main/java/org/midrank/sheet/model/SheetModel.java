package org.midrank.sheet.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;

/**
 * A whole sheet, made with a {@link SheetBuilder}. It shows no grid lines, and prints one page wide
 * with its name and the page number in the footer.
 *
 * @param cells in order of row, then column. They include the cells that a merge or an array
 *     formula covers
 * @param columnWidths in points, from the first column on; the others keep the host's default. A
 *     column of width 0 is hidden, and charts still show its cells
 * @param rowHeights in points; the rows not named keep the host's default
 */
public record SheetModel(
    String name,
    List<Entry> cells,
    List<ArrayFormula> arrays,
    List<Double> columnWidths,
    Map<Integer, Double> rowHeights,
    List<Area> merges,
    List<Link> links,
    List<Menu> menus,
    List<Chart> charts,
    Page page) {

  /**
   * One cell.
   *
   * @param value its content, or the stored result of its formula. Text is never a formula
   * @param formula in the notation of .xlsx files, without the {@code =}; or empty text
   */
  public record Entry(int row, int column, Cell value, String formula, Style style) {}

  /** One formula, in the same notation, whose result fills a range. */
  public record ArrayFormula(Area range, String formula) {}

  /** A cell of text that leads to the top of another sheet. */
  public record Link(int row, int column, String sheet) {}

  /** A drop-down of the only texts that a cell takes. None of them holds a comma. */
  public record Menu(Area cell, List<String> options) {}

  /**
   * The page set-up.
   *
   * @param breaks the rows that start a new page
   * @param repeatedRow a row of headings to print on every page
   * @param onePage whether it shrinks to fit the height of a page too
   * @param folded rows that are hidden until the reader unfolds them
   */
  public record Page(
      Area printArea,
      boolean landscape,
      List<Integer> breaks,
      Optional<Integer> repeatedRow,
      boolean onePage,
      Optional<Area> folded) {
    /** On all four sides, in points; the footer lies inside it. */
    public static final double MARGIN = 50;

    public Page(
        Area printArea, boolean landscape, List<Integer> breaks, Optional<Integer> repeatedRow) {
      this(printArea, landscape, breaks, repeatedRow, false, Optional.empty());
    }

    public Page onOnePage() {
      return new Page(printArea, landscape, List.of(), repeatedRow, true, folded);
    }

    public Page folding(Area rows) {
      return new Page(printArea, landscape, breaks, repeatedRow, onePage, Optional.of(rows));
    }
  }

  /** From the first cell of the sheet to the last that it has. */
  public Area extent() {
    int lastColumn = cells.stream().mapToInt(Entry::column).max().orElse(0);
    return new Area(0, 0, cells.isEmpty() ? 0 : cells.get(cells.size() - 1).row(), lastColumn);
  }

  /** In points, taking a column without a width for a usual one. */
  public double width(Area range) {
    return SheetBuilder.width(columnWidths, range);
  }

  /** In points, taking a row without a height for a usual one. */
  public double height(Area range) {
    double height = 0;
    for (int row = range.firstRow(); row <= range.lastRow(); row++) {
      height += rowHeights.getOrDefault(row, SheetBuilder.ROW_HEIGHT);
    }
    return height;
  }

  /** The content of a range, row by row; empty where the sheet has no cell. */
  public List<Cell> values(Area range) {
    Cell[] values = new Cell[(int) range.size()];
    Arrays.fill(values, Cell.empty());
    for (int at = firstFrom(range.firstRow()), end = firstFrom(range.lastRow() + 1);
        at < end;
        at++) {
      Entry entry = cells.get(at);
      int column = entry.column() - range.firstColumn();
      if (column >= 0 && entry.column() <= range.lastColumn()) {
        values[(entry.row() - range.firstRow()) * range.columns() + column] = entry.value();
      }
    }
    return Arrays.asList(values);
  }

  /** The content of one cell. */
  public Cell value(int row, int column) {
    return values(Area.cell(row, column)).get(0);
  }

  /** The place of the first cell in that row or below it. */
  private int firstFrom(int row) {
    int low = 0;
    for (int high = cells.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (cells.get(middle).row() < row) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
