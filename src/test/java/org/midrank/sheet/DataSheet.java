package org.midrank.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetBuilder;
import org.midrank.sheet.model.SheetModel;
import org.midrank.tables.Source;

/** A user's sheet, filled a column at a time, with headings in the first row. */
public final class DataSheet {
  public static final String NAME = "Ann's data";

  private final SheetBuilder sheet = new SheetBuilder(NAME, List.of());
  private int columns;

  /** Adds cells parted by commas; those that read as numbers become numbers. */
  public Source column(String heading, String cells, Integer... leftOutRows) {
    List<Cell> content = Arrays.stream(cells.split(",", -1)).map(DataSheet::cell).toList();
    return column(heading, Grid.of(content.size(), 1, (row, c) -> content.get(row)), leftOutRows);
  }

  public Source column(String heading, Grid cells, Integer... leftOutRows) {
    sheet.text(Area.cell(0, columns), heading, Look.WORKING.style());
    Area range = sheet.table(1, columns++, cells, "", column -> Look.WORKING.style());
    return new Source(heading, NAME, range, cells, List.of(leftOutRows));
  }

  public SheetModel model() {
    return sheet.build(new SheetModel.Page(Area.cell(0, 0), false, List.of(), Optional.empty()));
  }

  private static Cell cell(String text) {
    return text.matches("-?[0-9.]+(E-?[0-9]+)?")
        ? Cell.of(Double.parseDouble(text))
        : Cell.of(text);
  }
}
