package org.midrank.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.SheetCells;

/** Finds the formulas that sum up a table, as opposed to those that work out one row's value. */
final class SummaryFormulas {
  private static final int LONGEST_FORMULA = 8192;

  /** After so many like formulas in a row, a column is taken to be filled with them. */
  private static final int FILLED = 50;

  private static final Pattern TEXT = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?<![\\w.!'$:])(?:((?:'[^']*+')++|[\\p{L}\\w.]++)!)?\\$?([A-Z]{1,3})\\$?([0-9]{1,7})"
              + "(?::\\$?([A-Z]{1,3})\\$?([0-9]{1,7}))?(?![\\w(])");

  /** Such as {@code SUM(Scores)} or {@code SUBTOTAL(109,Table1[After])}. */
  private static final Pattern OF_NAME =
      Pattern.compile(
          "(?i)\\b(?:SUM|AVERAGEA?|MEDIAN|COUNTA?|MIN|MAX|STDEV[.\\w]*+|VAR[.\\w]*+|SUBTOTAL)"
              + "\\((?:[0-9]++[,;] ?)?(?:[\\w.]*+\\[[^\\[\\]@#]++\\]|[\\p{L}_][\\p{L}_.]*+)\\)");

  private final Band body;
  private final Set<Area> found = new HashSet<>();

  private static final class OfColumn {
    final List<Area> summaries = new ArrayList<>();
    int values;
    int run;
  }

  SummaryFormulas(Band body) {
    this.body = body;
    List<OfColumn> columns =
        Stream.generate(OfColumn::new).limit(body.lastColumn() - body.firstColumn() + 1L).toList();
    SheetCells sheet = body.cells().sheet();
    int rows = sheet.mayHaveFormulas() ? body.size() : 0;
    for (int place = 0; place < rows; place++) {
      Row row = body.row(place);
      for (int cell = 0; cell < row.size(); cell++) {
        if (row.content(cell).isValue()) {
          OfColumn column = columns.get(row.column(cell) - body.firstColumn());
          column.values++;
          if (column.run < FILLED || place + FILLED >= body.size()) {
            String formula = sheet.formula(row.index(), row.column(cell));
            visit(formula, row, cell, column);
          }
        }
      }
    }
    for (OfColumn column : columns) {
      dropFilled(column);
    }
  }

  private void visit(String formula, Row row, int cell, OfColumn column) {
    if (!formula.isEmpty() && sumsUp(formula, Area.cell(row.index(), row.column(cell)))) {
      Area place = Area.cell(row.index(), row.column(cell));
      column.summaries.add(place);
      found.add(place);
      column.run++;
    } else if (column.run < FILLED) {
      column.run = 0;
    }
  }

  /** Moving averages and the like read other rows too, but fill their column, and are data. */
  private void dropFilled(OfColumn column) {
    SheetCells sheet = body.cells().sheet();
    Set<String> shapes = new HashSet<>();
    for (Area cell : column.summaries) {
      shapes.add(sheet.formula(cell.firstRow(), cell.firstColumn()).replaceAll("[0-9]", ""));
    }
    int count = column.summaries.size();
    if (column.run >= FILLED || (2 * count > column.values && count > 2 * shapes.size())) {
      column.summaries.forEach(found::remove);
    }
  }

  boolean isIn(Row row) {
    return !found.isEmpty() && row.any(cell -> isAt(row.index(), row.column(cell)));
  }

  boolean isAt(int row, int column) {
    return !found.isEmpty() && found.contains(Area.cell(row, column));
  }

  /** Whether it reads several of the table's rows, or a summary, and nothing of its own row. */
  private boolean sumsUp(String formula, Area at) {
    if (formula.length() > LONGEST_FORMULA) {
      return false;
    }
    String bare = formula.indexOf('"') < 0 ? formula : TEXT.matcher(formula).replaceAll("");
    int rowsRead = 0;
    boolean readsSummary = false;
    for (Matcher reference = REFERENCE.matcher(bare); reference.find(); ) {
      Area range = rangeOf(reference);
      if (!isOnThisSheet(reference.group(1)) || !overlapsTable(range)) {
        continue;
      }
      if (range.isCell() && found.contains(range)) {
        readsSummary = true;
      } else if (range.rows() == 1 && range.firstRow() == at.firstRow()) {
        return false;
      } else if (range.rows() > 1 || range.firstColumn() == at.firstColumn()) {
        rowsRead += range.rows() > 1 || reference.group(4) != null ? 2 : 1;
      }
    }
    return rowsRead > 1 || readsSummary || (bare.indexOf('(') > 0 && isOfName(bare));
  }

  private static boolean isOfName(String formula) {
    return !formula.contains("@") && !formula.contains("#") && OF_NAME.matcher(formula).find();
  }

  private boolean isOnThisSheet(@Nullable String sheet) {
    return sheet == null
        || sheet.replace("'", "").equalsIgnoreCase(body.cells().sheet().name().replace("'", ""));
  }

  private boolean overlapsTable(Area range) {
    return range.lastColumn() >= body.firstColumn()
        && range.firstColumn() <= body.lastColumn()
        && range.lastRow() >= body.index(0)
        && range.firstRow() <= body.index(body.size() - 1);
  }

  private static Area rangeOf(Matcher reference) {
    int last = reference.group(4) == null ? 2 : 4;
    return new Area(
        Integer.parseInt(reference.group(3)) - 1,
        columnOf(reference.group(2)),
        Integer.parseInt(reference.group(last + 1)) - 1,
        columnOf(reference.group(last)));
  }

  private static int columnOf(String letters) {
    return letters.chars().reduce(0, (column, letter) -> 26 * column + letter - 'A' + 1) - 1;
  }
}
