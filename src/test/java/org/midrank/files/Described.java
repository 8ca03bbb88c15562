package org.midrank.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.midrank.cells.Area;

/** Cells and workbooks as short text, to compare. */
public final class Described {
  private Described() {}

  /** Text is in quotation marks, and a number that is no plain one has its kind after it. */
  public static String cell(Cells cells, int row, int column) {
    return cell(
        cells.kind(row, column),
        cells.number(row, column),
        cells.text(row, column),
        cells.format(row, column).kind());
  }

  static String cell(CellKind kind, double number, String text, NumberKind format) {
    return switch (kind) {
      case BLANK -> "";
      case NUMBER ->
          (number == (long) number ? Long.toString((long) number) : Double.toString(number))
              + (format == NumberKind.GENERAL ? "" : " " + format.name().toLowerCase(Locale.ROOT));
      case BOOLEAN -> number != 0 ? "TRUE" : "FALSE";
      case TEXT -> "'" + text + "'";
      case ERROR -> text;
      case UNCOMPUTED -> "?";
    };
  }

  /** Each row from the first on, with bars between its cells. */
  public static List<String> rows(Sheet sheet) throws WorkbookException {
    Cells cells = sheet.storedCells();
    Area used = cells.usedArea().orElse(Area.cell(-1, -1));
    List<String> rows = new ArrayList<>();
    for (int row = 0; row <= used.lastRow(); row++) {
      List<String> line = new ArrayList<>();
      for (int column = 0; column <= used.lastColumn(); column++) {
        line.add(cell(cells, row, column));
      }
      rows.add(row(line, cells.isRowHidden(row)));
    }
    return rows;
  }

  static String row(List<String> cells, boolean hidden) {
    return (hidden ? "hidden " : "") + String.join("|", cells).replaceAll("\\|+\\z", "");
  }

  /** Its sheets with their rows and merged cells, and its names. */
  public static List<String> workbook(Workbook workbook) throws WorkbookException {
    List<String> lines = new ArrayList<>();
    for (Sheet sheet : workbook.sheets()) {
      lines.add(
          sheet.name()
              + (sheet.isVisible() ? "" : " hidden")
              + " "
              + sheet.storedCells().mergedAreas());
      lines.addAll(rows(sheet));
    }
    workbook.names().stream()
        .map(
            name ->
                name.scope().map(sheet -> sheet + "!").orElse("")
                    + name.name()
                    + "="
                    + name.formula().replace("'", ""))
        .sorted()
        .forEach(lines::add);
    return lines;
  }
}
