package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.tables.Source;

/** What a range holds, as far as the form shows it or offers a choice of it. */
final class Contents {
  private Contents() {}

  /** The cells, row by row; those of a row that is left out are blank. */
  static List<Cell> kept(Source source) {
    Set<Integer> leftOut = Set.copyOf(source.leftOutRows());
    Grid grid = source.cells();
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      boolean out = leftOut.contains(source.range().firstRow() + row);
      for (int column = 0; column < grid.columns(); column++) {
        cells.add(out ? Cell.empty() : grid.cell(row, column));
      }
    }
    return cells;
  }

  static boolean isPresent(Cell cell) {
    return !(cell instanceof Cell.Failure)
        && !Labels.text(cell).isEmpty()
        && !MissingMarks.isSure(Labels.text(cell));
  }

  static boolean isNumber(Cell cell) {
    return cell instanceof Cell.Numeric
        || (cell instanceof Cell.Text text && !Double.isNaN(NumberText.read(text.value()).value()));
  }

  /** The first few different answers, without the marks for a missing one. */
  static List<Cell> distinct(List<Cell> cells, int most) {
    Set<String> keys = new HashSet<>();
    return cells.stream()
        .distinct()
        .filter(cell -> isPresent(cell) && keys.add(Labels.key(cell)))
        .limit(most)
        .toList();
  }
}
