package org.midrank.functions.layout;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.SampleReader;

/** Other ways to look at a grid. Nothing is copied, and each cell keeps its address. */
public final class Views {
  private record View(int rows, int columns, Grid.Cells cells, Addresses addresses)
      implements Grid {
    @Override
    public Cell cell(int row, int column) {
      return cells.at(row, column);
    }

    @Override
    public Optional<String> address(int row, int column) {
      return addresses.at(row, column);
    }
  }

  private interface Addresses {
    Optional<String> at(int row, int column);
  }

  private Views() {}

  /** Other cells in the places of a grid's. */
  static Grid over(Grid grid, Grid.Cells cells) {
    return new View(grid.rows(), grid.columns(), cells, grid::address);
  }

  /** A row as a column; any other grid as it is. */
  public static Grid upright(Grid grid) {
    return grid.rows() > 1
        ? grid
        : new View(
            grid.columns(),
            1,
            (row, column) -> grid.cell(0, row),
            (row, column) -> grid.address(0, row));
  }

  /** One column or one row, as a column that must match another. */
  static Grid column(String name, Grid grid, int rows) {
    Grid column = upright(grid);
    if (column.columns() > 1 || column.rows() != rows) {
      throw InputException.value(
          name + " must be one column of " + Words.count(rows, "cell") + ", to match row for row");
    }
    return column;
  }

  /** A cell that holds no error value. */
  static Cell sound(String name, Grid grid, int row, int column) {
    Cell cell = grid.cell(row, column);
    if (cell instanceof Cell.Failure failure) {
      throw InputException.errorIn(SampleReader.place(name, grid, row, column), failure);
    }
    return cell;
  }

  /** Whether a column starts with a word that stands nowhere else in it, as its heading would. */
  static boolean startsWithOwnWord(Grid grid, int column) {
    if (!(grid.cell(0, column) instanceof Cell.Text first)
        || Labels.text(first).isEmpty()
        || Criterion.number(first).isPresent()) {
      return false;
    }
    String key = Labels.key(first);
    Set<Cell> seen = new HashSet<>();
    for (int row = 1; row < grid.rows(); row++) {
      if (grid.cell(row, column) instanceof Cell.Text text
          && seen.add(text)
          && Labels.key(text).equals(key)) {
        return false;
      }
    }
    return true;
  }
}
