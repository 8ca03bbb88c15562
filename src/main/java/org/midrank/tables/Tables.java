package org.midrank.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Letters;
import org.midrank.cells.SheetCells;

/**
 * The tables of one sheet.
 *
 * <pre>{@code
 * Table table = Tables.of(sheet).around(row, column).orElseThrow();
 * Selection scores = table.columns().get(1).select();
 * Source source = scores.answers();
 * List<String> notes = scores.checkNumbers(row -> true, cell -> false);
 * }</pre>
 */
public final class Tables {
  /** Tables beside tables within tables; real sheets need two levels. */
  private static final int DEEPEST = 4;

  /** Past this a sheet is a form or a puzzle, and the rest of it is not looked at. */
  private static final int MOST_TABLES = 2000;

  private static final int LAST_COLUMN = Character.MAX_VALUE - 1;

  private final CellIndex cells;
  private final List<Table> tables = new ArrayList<>();
  private final List<Area> declared = new ArrayList<>();

  private Tables(SheetCells sheet, Map<Integer, Set<Cell>> answers) {
    cells = new CellIndex(sheet, answers);
    for (SheetCells.Declared table :
        sheet.declared().subList(0, Math.min(sheet.declared().size(), MOST_TABLES))) {
      addDeclared(table).ifPresent(declared::add);
    }
    CellIndex rest = declared.isEmpty() ? cells : cells.without(declared);
    int lastColumn = IntStream.of(sheet.usedColumns()).max().orElse(0);
    for (Band band : Band.of(rest, new Area(0, 0, cells.rows(), lastColumn)).split()) {
      search(band, 0);
    }
    tables.sort(
        Comparator.comparingInt((Table table) -> table.body().firstRow())
            .thenComparingInt(table -> table.body().firstColumn()));
    joinAcrossSpacers();
  }

  /** Finds them, in time proportional to the cells in use. */
  public static Tables of(SheetCells sheet) {
    return new Tables(sheet, Map.of());
  }

  /**
   * The tables again, where some words of some columns are answers, and so no headings or notes.
   */
  public Tables withAnswers(Map<Integer, Set<Cell>> answers) {
    return new Tables(cells.sheet(), answers);
  }

  /**
   * The first few different words of a column of the sheet, each with how often it stands there.
   */
  public Map<Cell, Integer> wordsIn(int column, int most) {
    Map<Cell, Integer> words = new LinkedHashMap<>();
    for (int row = cells.nextRow(0);
        row >= 0 && words.size() < most;
        row = cells.nextRow(row + 1)) {
      if (cells.content(row, column).isText()) {
        words.merge(cells.sheet().cell(row, column), 1, Integer::sum);
      }
    }
    return words;
  }

  /** From the top down, then from left to right. */
  public List<Table> all() {
    return List.copyOf(tables);
  }

  /** The table that holds a cell, or else one that the cell touches. */
  public Optional<Table> around(int row, int column) {
    Area near = new Area(row - 1, column - 1, row + 1, column + 1);
    return overlapping(Area.cell(row, column)).stream()
        .findFirst()
        .or(() -> overlapping(near).stream().findFirst());
  }

  /** The columns that have that heading, in any letter case and spacing; the best matches only. */
  public List<Column> headed(String heading) {
    String key = Wording.key(heading);
    Map<Column.Match, List<Column>> found = new HashMap<>();
    for (Table table : tables) {
      for (Column column : table.columns()) {
        found.computeIfAbsent(column.match(key), match -> new ArrayList<>()).add(column);
      }
    }
    for (Column.Match match : List.of(Column.Match.WHOLE, Column.Match.PART, Column.Match.LOOSE)) {
      if (found.containsKey(match)) {
        return found.get(match);
      }
    }
    return List.of();
  }

  /** The columns whose heading is in that cell, or that have none and start there. */
  public List<Column> startingAt(Area cell) {
    return tables.stream()
        .flatMap(table -> table.column(cell.firstColumn()).stream())
        .filter(column -> column.headingCell().equals(cell))
        .toList();
  }

  /** The columns that have no heading, and so go by such a name as {@code column C}. */
  public List<Column> unheaded(String name) {
    return columns(column -> column.heading().isEmpty() && column.name().equalsIgnoreCase(name));
  }

  /** The columns whose long headings begin so. */
  public List<Column> beginning(String start) {
    String key = Wording.key(start);
    return columns(column -> column.beginsWith(key));
  }

  private List<Column> columns(Predicate<Column> test) {
    return tables.stream().flatMap(table -> table.columns().stream()).filter(test).toList();
  }

  /**
   * For a heading that {@link #headed} does not know: the columns below the cells that say it,
   * where these can be headings at all. The user's word outweighs the look of the sheet.
   */
  public List<Column> below(String heading) {
    List<Column> found = new ArrayList<>();
    for (Area cell : cellsSaying(heading)) {
      for (Table table : overlapping(cell)) {
        int row = cell.firstRow();
        Optional<Column> known =
            table
                .column(cell.firstColumn())
                .filter(
                    column ->
                        table.hasHeadings()
                            && row == table.lastHeadingRow()
                            && row == table.range().firstRow());
        if (known.isPresent()) {
          // Reading a long table again from its own headings would only cost time.
          found.add(known.get());
          continue;
        }
        Area range = table.range();
        Band band =
            Band.of(cells, new Area(row, range.firstColumn(), range.lastRow(), range.lastColumn()));
        boolean top = row == table.body().firstRow() && !isFullyHeaded(table);
        if (band.size() > 1 && (top || !band.row(0).hasValues())) {
          HeadingRows headingRows = HeadingRows.at(band, 0);
          Band own = band.slice(0, TableEnd.find(band, headingRows));
          new Table(own, headingRows, false).column(cell.firstColumn()).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  /** Below a heading of its own for each column, a first row of numbers can only be data. */
  private static boolean isFullyHeaded(Table table) {
    List<String> headings =
        table.columns().stream().filter(Column::holdsData).map(Column::heading).toList();
    return headings.size() > 1
        && !headings.contains("")
        && Set.copyOf(headings).size() == headings.size();
  }

  /** Up to a few cells that hold that text, in any letter case and spacing. */
  public List<Area> cellsSaying(String text) {
    String key = Wording.key(text);
    List<Area> found = new ArrayList<>();
    boolean numeric = Wording.hasDigit(key) && Letters.words(key).isEmpty();
    for (int index = cells.nextRow(0); index >= 0; index = cells.nextRow(index + 1)) {
      Row row = cells.row(index, 0, LAST_COLUMN);
      boolean numbersToo = numeric && startsTable(index);
      for (int cell = 0; cell < row.size() && found.size() < 10; cell++) {
        if (numbersToo || row.content(cell).isText()) {
          String own = row.text(cell);
          if (Wording.hasDigit(own) == Wording.hasDigit(key) && Wording.key(own).equals(key)) {
            found.add(Area.cell(index, row.column(cell)));
          }
        }
      }
    }
    return found;
  }

  private boolean startsTable(int row) {
    return tables.stream().anyMatch(table -> table.rows().index(0) == row);
  }

  /**
   * The data in a range that the user chose, without the headings, totals and notes in it.
   *
   * @throws InputException if it holds no data, or runs through several tables
   */
  public Selection select(Area range) {
    return Selection.of(cells, range, overlapping(range));
  }

  /** Whether a range holds a value, or else any cell that is not blank. */
  public boolean holdsAnything(Area range, boolean valuesOnly) {
    Band band = Band.of(cells, range);
    return IntStream.range(0, band.size()).anyMatch(p -> !valuesOnly || band.row(p).hasValues());
  }

  private List<Table> overlapping(Area range) {
    return tables.stream().filter(table -> overlap(table.range(), range)).toList();
  }

  private static boolean overlap(Area a, Area b) {
    return a.firstRow() <= b.lastRow()
        && b.firstRow() <= a.lastRow()
        && a.firstColumn() <= b.lastColumn()
        && b.firstColumn() <= a.lastColumn();
  }

  /** Gives the cells that it takes. */
  private Optional<Area> addDeclared(SheetCells.Declared table) {
    Area range = table.range();
    int last = range.lastRow();
    // Rows typed right below belong to it, though the program that added them did not say so.
    while (!table.hasTotals()
        && !cells.row(last + 1, range.firstColumn(), range.lastColumn()).isEmpty()
        && !startsDeclared(last + 1)) {
      last++;
    }
    Area whole = new Area(range.firstRow(), range.firstColumn(), last, range.lastColumn());
    Band band = Band.of(cells, whole);
    int body = table.hasHeadings() ? band.placeFrom(range.firstRow() + 1) : 0;
    boolean totals = table.hasTotals() && band.placeFrom(last) < band.size();
    if (band.size() <= body + (totals ? 1 : 0)) {
      return Optional.empty();
    }
    tables.add(new Table(band, new HeadingRows(0, body), totals));
    return Optional.of(whole);
  }

  private boolean startsDeclared(int row) {
    return cells.sheet().declared().stream().anyMatch(table -> table.range().firstRow() == row);
  }

  /** Takes the tables off the top of a band, one by one. */
  private void search(Band band, int depth) {
    Band rest = band;
    while (rest.size() > 0 && tables.size() < MOST_TABLES) {
      Band clear = rest.slice(0, aboveDeclared(rest));
      HeadingRows headingRows = HeadingRows.find(clear);
      int end = TableEnd.find(clear, headingRows);
      if (end > headingRows.body()) {
        // Titles and notes may bridge the empty column between two tables.
        int main = Math.max(headingRows.first(), headingRows.body() - 1);
        List<Band> parts = rest.slice(main, end).split();
        if (parts.size() > 1 && depth < DEEPEST) {
          for (Band part : parts) {
            search(widenedUp(part, rest.index(headingRows.first())), depth + 1);
          }
        } else {
          tables.add(new Table(rest.slice(0, end), headingRows, false));
        }
      }
      rest = rest.slice(end, rest.size());
    }
  }

  /** No table goes on below a declared one that lies in its way. */
  private int aboveDeclared(Band band) {
    Area below = new Area(band.index(0), band.firstColumn(), cells.rows(), band.lastColumn());
    int first = band.size();
    for (Area range : declared) {
      if (range.firstRow() > below.firstRow() && overlap(range, below)) {
        first = Math.min(first, band.placeFrom(range.firstRow()));
      }
    }
    return first;
  }

  private static Band widenedUp(Band part, int top) {
    int bottom = part.index(part.size() - 1);
    return Band.of(part.cells(), new Area(top, part.firstColumn(), bottom, part.lastColumn()));
  }

  private void joinAcrossSpacers() {
    for (int i = 0; i + 1 < tables.size(); ) {
      Optional<Table> joined = tables.get(i).joinedWith(tables.get(i + 1));
      if (joined.isPresent()) {
        tables.set(i, joined.get());
        tables.remove(i + 1);
      } else {
        i++;
      }
    }
  }
}
