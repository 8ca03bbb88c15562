package org.midrank.sheet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.analysis.Field;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.SheetCells;

/**
 * How a result sheet was asked for, so that it can be made again. The sheet carries it as text in
 * its last two hidden columns, which every format and program keeps.
 *
 * @param fields as for a request
 */
public record Recipe(Map<Field, List<String>> fields, Edition edition) {
  private static final String HEADING = "Midrank settings";
  private static final String BRIEF = "brief";
  private static final String LIVE = "live";

  /** The heading is in the first row, unless rows were inserted above it. */
  private static final int TOP_ROWS = 50;

  /** Empty for any sheet but that of one analysis. */
  public static Optional<Recipe> on(SheetCells sheet) {
    for (int column : sheet.usedColumns()) {
      int row = sheet.nextRow(0, column);
      while (row >= 0 && text(sheet, row, column).isEmpty() && row < TOP_ROWS) {
        row = sheet.nextRow(row + 1, column);
      }
      if (row >= 0 && text(sheet, row, column).equals(HEADING)) {
        return Optional.of(read(sheet, row, column));
      }
    }
    return Optional.empty();
  }

  private static Recipe read(SheetCells sheet, int top, int column) {
    Map<Field, List<String>> fields = new EnumMap<>(Field.class);
    for (int row = top; row >= 0; row = sheet.nextRow(row + 1, column)) {
      for (Field field : Field.values()) {
        if (field.word().equals(text(sheet, row, column))) {
          fields
              .computeIfAbsent(field, first -> new ArrayList<>())
              .add(text(sheet, row, column + 1));
        }
      }
    }
    String kind = text(sheet, top, column + 1);
    return new Recipe(fields, new Edition(kind.contains(BRIEF), kind.contains(LIVE)));
  }

  private static String text(SheetCells sheet, int row, int column) {
    return sheet.cell(row, column) instanceof Cell.Text text ? text.value() : "";
  }

  /** The two columns that {@link #on} reads. */
  Grid table() {
    String kind = (edition.brief() ? BRIEF : "full") + ", " + (edition.live() ? LIVE : "plain");
    List<List<Cell>> rows = new ArrayList<>(List.of(List.of(Cell.of(HEADING), Cell.of(kind))));
    for (Field field : Field.values()) {
      for (String value : fields.getOrDefault(field, List.of())) {
        rows.add(List.of(Cell.of(field.word()), Cell.of(value)));
      }
    }
    return Grid.ofRows(rows);
  }
}
