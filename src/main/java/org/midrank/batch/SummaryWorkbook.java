package org.midrank.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.draw.SheetDrawer;
import org.midrank.functions.report.Report.Format;
import org.midrank.sheet.NumberFormats;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetBuilder;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.Style;

/** The summary as a workbook of one sheet, with its headings in the first row. */
final class SummaryWorkbook {
  private static final String SHEET = "Summary";

  private SummaryWorkbook() {}

  /** Whether a file is an earlier summary, and neither a user's workbook nor one with results. */
  static boolean isOne(Path file) throws WorkbookException {
    try (Workbook workbook = Workbook.open(file)) {
      return workbook.sheets().size() == 1
          && workbook.sheet(SHEET).isPresent()
          && Origin.of(file) == Origin.OUTPUT;
    }
  }

  static void write(Path file, List<List<Cell>> rows) throws WorkbookException {
    List<String> columns = Summary.COLUMNS;
    SheetBuilder sheet =
        new SheetBuilder(SHEET, columns.stream().map(SummaryWorkbook::width).toList());
    for (int column = 0; column < columns.size(); column++) {
      Format format = format(columns.get(column));
      Style.Align align = format == Format.TEXT ? Style.Align.LEFT : Style.Align.RIGHT;
      align =
          List.of("method", "status").contains(columns.get(column)) ? Style.Align.CENTRE : align;
      sheet.text(
          Area.cell(0, column), columns.get(column), Look.COLUMN_HEADING.style().aligned(align));
      for (int row = 0; row < rows.size(); row++) {
        Cell cell = rows.get(row).get(column);
        boolean failed = rows.get(row).get(columns.indexOf("status")).equals(Cell.of("error"));
        Style style =
            new Style(
                failed ? Look.PROBLEM : Look.BODY, align, NumberFormats.of(format, cell, false));
        sheet.put(Area.cell(row + 1, column), cell, "", style);
      }
    }
    Area all = Area.sized(0, 0, rows.size() + 1, columns.size());
    SheetModel model = sheet.build(new SheetModel.Page(all, true, List.of(), Optional.of(0)));
    try (Workbook empty = Workbook.empty()) {
      Draft draft = new Draft(empty);
      draft.addSheet(new SheetDrawer(draft.styles()).draw(model));
      draft.save(file, Origin.OUTPUT);
    }
  }

  private static Format format(String column) {
    return switch (column) {
      case "n" -> Format.COUNT;
      case "p", "p_adjusted" -> Format.PROBABILITY;
      case "statistic", "estimate", "lower", "upper" -> Format.MEASURE;
      case "level" -> Format.LEVEL;
      case "effect", "effect_lower", "effect_upper" -> Format.STATISTIC;
      default -> Format.TEXT;
    };
  }

  /** In points. */
  private static double width(String column) {
    return switch (column) {
      case "message", "warnings" -> 380;
      case "file", "analysis", "subset" -> 140;
      case "sheet", "method", "statistic", "effect_lower", "effect_upper" -> 82;
      case "n", "status", "effect" -> 52;
      default -> 66;
    };
  }
}
