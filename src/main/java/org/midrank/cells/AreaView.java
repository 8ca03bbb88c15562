package org.midrank.cells;

import java.util.Optional;

/**
 * The cells of an area, which know their addresses.
 *
 * @param sheet gives a cell by its position on the sheet
 */
public record AreaView(Area area, Grid.Cells sheet) implements Grid {
  @Override
  public int rows() {
    return area.rows();
  }

  @Override
  public int columns() {
    return area.columns();
  }

  @Override
  public Cell cell(int row, int column) {
    return sheet.at(area.firstRow() + row, area.firstColumn() + column);
  }

  @Override
  public Optional<String> address(int row, int column) {
    return Optional.of(Area.address(area.firstRow() + row, area.firstColumn() + column));
  }
}
