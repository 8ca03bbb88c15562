package org.midrank.functions.input;

import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;

/** The tables that functions return. */
public final class ResultTables {

  private ResultTables() {}

  /** A heading row above a body, whose rows are indexed from 0. */
  public static Grid headed(List<String> headings, long bodyRows, Grid.Cells body) {
    requireFit(bodyRows);
    return Grid.of(
        (int) bodyRows + 1,
        headings.size(),
        (row, column) -> row == 0 ? Cell.of(headings.get(column)) : body.at(row - 1, column));
  }

  /** A number, or empty text for NaN. */
  public static Cell orBlank(double number) {
    return Double.isNaN(number) ? Cell.empty() : Cell.of(number);
  }

  public static void requireFit(long bodyRows) {
    if (bodyRows >= Grid.SHEET_ROWS) {
      throw InputException.num("a sheet cannot hold a table of " + (bodyRows + 1) + " rows");
    }
  }
}
