package org.midrank.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.cells.Area;
import org.midrank.cells.Words;
import org.midrank.files.ExcelTable;
import org.midrank.files.SheetArea;

/** Resolves a structured reference, such as {@code Scores[[#This Row],[Before]:[After]]}. */
final class TableReference {
  private static final Pattern ITEM = Pattern.compile("\\[((?:'.|[^\\[\\]'])*+)\\]");

  private TableReference() {}

  /** Empty where the table has no such row, which is #REF! in a sheet. */
  static Optional<SheetArea> resolve(String text, List<ExcelTable> tables, Position at) {
    int bracket = text.indexOf('[');
    ExcelTable table = find(bracket < 0 ? text : text.substring(0, bracket), tables, at);
    String items =
        bracket < 0 ? "" : text.substring(bracket).replaceFirst("^\\[@", "[[#This Row],");
    // In [@Before] the column has no brackets of its own.
    items = items.replaceFirst("^(\\[\\[#This Row\\],)(?=[^\\[\\]]*\\]$)", "$1[");
    Area rows = null;
    Area columns = null;
    for (Matcher item = ITEM.matcher(items); item.find(); ) {
      String name = item.group(1);
      if (name.startsWith("#")) {
        Optional<Area> part = part(name, table, at);
        if (part.isPresent()) {
          rows = rows == null ? part.get() : rows.span(part.get());
        } else if (!items.toLowerCase(Locale.ROOT).contains("[#data]")) {
          return Optional.empty();
        }
      } else if (!name.isEmpty()) {
        Area column = column(name.replaceAll("'(.)", "$1"), table);
        columns = columns == null ? column : columns.span(column);
      }
    }
    return (rows == null ? table.dataArea() : rows)
        .intersection(columns == null ? table.area() : columns)
        .map(area -> new SheetArea(table.sheet(), area));
  }

  private static ExcelTable find(String name, List<ExcelTable> tables, Position at) {
    for (ExcelTable table : tables) {
      if (name.isEmpty()
          ? table.sheet().equals(at.sheet()) && table.area().contains(at.row(), at.column())
          : table.name().equalsIgnoreCase(name)) {
        return table;
      }
    }
    throw new Uncomputable("there is no name or table " + Words.quote(name));
  }

  private static Optional<Area> part(String name, ExcelTable table, Position at) {
    Area all = table.area();
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "#all" -> Optional.of(all);
      case "#data" -> Optional.of(table.dataArea());
      case "#headers" -> row(all.firstRow(), all).filter(unused -> table.headerRows() > 0);
      case "#totals" -> row(all.lastRow(), all).filter(unused -> table.totalsRows() > 0);
      case "#this row" -> row(at.row(), table.dataArea());
      default -> throw Uncomputable.uses(Words.quote(name));
    };
  }

  private static Optional<Area> row(int row, Area within) {
    return new Area(row, 0, row, Area.SHEET_COLUMNS - 1).intersection(within);
  }

  private static Area column(String name, ExcelTable table) {
    for (int i = 0; i < table.columnNames().size(); i++) {
      if (table.columnNames().get(i).equalsIgnoreCase(name)) {
        int column = table.area().firstColumn() + i;
        return new Area(0, column, Area.SHEET_ROWS - 1, column);
      }
    }
    throw new Uncomputable("the table " + table.name() + " has no column " + Words.quote(name));
  }
}
