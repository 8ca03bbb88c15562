package org.midrank.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.analysis.Asked;
import org.midrank.analysis.Result;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.SheetCells;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetBuilder;
import org.midrank.sheet.model.SheetModel;

/** A user's sheet, filled a column at a time, with headings in the first row. */
public final class DataSheet implements SheetCells {
  public static final String NAME = "Ann's data";

  private final List<List<Cell>> columns = new ArrayList<>();

  /** Adds cells parted by commas; those that read as numbers become numbers. Gives their range. */
  public String column(String heading, String cells) {
    List<Cell> content = Arrays.stream(cells.split(",", -1)).map(DataSheet::parse).toList();
    return column(heading, Grid.of(content.size(), 1, (row, c) -> content.get(row)));
  }

  public String column(String heading, Grid cells) {
    List<Cell> content = new ArrayList<>(List.of(Cell.of(heading)));
    IntStream.range(0, cells.rows()).forEach(row -> content.add(cells.cell(row, 0)));
    columns.add(content);
    return Area.sized(0, columns.size() - 1, content.size(), 1).toString();
  }

  /** Leaves room, so that the next column starts another table. */
  public DataSheet apart() {
    columns.addAll(List.of(List.of(), List.of()));
    return this;
  }

  /** Runs a request, written as for {@link Asked}. */
  public Result run(String line, Object... ranges) {
    return new Asked(this).one(String.format(Locale.ROOT, line, ranges));
  }

  public SheetModel model() {
    SheetBuilder sheet = new SheetBuilder(NAME, List.of());
    for (int column = 0; column < columns.size(); column++) {
      for (int row = 0; row < columns.get(column).size(); row++) {
        sheet.put(Area.cell(row, column), cell(row, column), "", Look.WORKING.style());
      }
    }
    return sheet.build(new SheetModel.Page(Area.cell(0, 0), false, List.of(), Optional.empty()));
  }

  private static Cell parse(String text) {
    return text.matches("-?[0-9.]+(E-?[0-9]+)?")
        ? Cell.of(Double.parseDouble(text))
        : Cell.of(text);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int[] usedColumns() {
    return IntStream.range(0, columns.size()).toArray();
  }

  @Override
  public int nextRow(int row, int column) {
    return row < columns.get(column).size() ? row : -1;
  }

  @Override
  public Cell cell(int row, int column) {
    return column < columns.size() && nextRow(row, column) >= 0
        ? columns.get(column).get(row)
        : Cell.empty();
  }

  @Override
  public Format format(int row, int column) {
    return Format.PLAIN;
  }

  @Override
  public String formula(int row, int column) {
    return "";
  }

  @Override
  public List<Area> merged() {
    return List.of();
  }

  @Override
  public boolean isHidden(int row) {
    return false;
  }
}
