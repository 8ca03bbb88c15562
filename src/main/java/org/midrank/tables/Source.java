package org.midrank.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.SheetCells;

/**
 * Cells of a workbook that an analysis reads: usually one column of a table.
 *
 * @param heading what to call them; empty text where they have no heading
 * @param range where they are, without the heading
 * @param cells the content of the whole range, as a view
 * @param leftOutRows rows of the sheet, counted from 0, that lie inside the range and are not data,
 *     such as subtotals. Sources that are read row by row together lose each other's too
 * @param home what lies around the range, where that is known
 */
public record Source(
    String heading,
    String sheet,
    Area range,
    Grid cells,
    List<Integer> leftOutRows,
    Optional<Home> home) {
  /** The sheet of a source, and its table; or the source's own range where it lies in none. */
  public record Home(SheetCells sheet, Area table) {}

  public Source {
    if (cells.rows() != range.rows() || cells.columns() != range.columns()) {
      throw new IllegalArgumentException("the cells do not have the shape of " + range);
    }
    leftOutRows =
        leftOutRows.isEmpty()
            ? List.of()
            : leftOutRows.stream()
                .filter(row -> range.contains(row, range.firstColumn()))
                .distinct()
                .sorted()
                .toList();
  }

  public Source(String heading, String sheet, Area range, Grid cells) {
    this(heading, sheet, range, cells, List.of());
  }

  public Source(String heading, String sheet, Area range, Grid cells, List<Integer> leftOutRows) {
    this(heading, sheet, range, cells, leftOutRows, Optional.empty());
  }

  /** The same with more rows left out. */
  public Source without(List<Integer> rows) {
    return new Source(
        heading,
        sheet,
        range,
        cells,
        Stream.concat(leftOutRows.stream(), rows.stream()).toList(),
        home);
  }

  /** A cell of the range, by its position on the sheet. */
  public Cell at(int row, int column) {
    return cells.cell(row - range.firstRow(), column - range.firstColumn());
  }

  /** Its heading, or else its column or range. */
  public String name() {
    return nameOf(heading, range);
  }

  /** The heading, or else such as {@code column C}. */
  public static String nameOf(String heading, Area range) {
    if (!heading.isBlank()) {
      return heading.strip();
    }
    return range.columns() == 1
        ? "column " + Area.columnName(range.firstColumn())
        : range.toString();
  }
}
