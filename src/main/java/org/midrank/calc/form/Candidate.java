package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.midrank.analysis.EdgeLabels;
import org.midrank.analysis.LayoutClues;
import org.midrank.analysis.Naming;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.IsoDate;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Scale;
import org.midrank.cells.SheetCells;
import org.midrank.tables.Column;
import org.midrank.tables.Selection;
import org.midrank.tables.Source;

/** A column or a row that can be chosen. What it holds is looked at once, when first asked for. */
final class Candidate {

  private final SheetCells sheet;
  private final int dayShift;
  private final Selection selection;
  private final String name;
  private final String reference;
  private final Map<Boolean, List<Cell>> distinct = new HashMap<>();
  private long size = -1;

  private Candidate(OpenDocument book, Selection selection, String name, String reference) {
    this.sheet = book.cells(selection.sheet());
    this.dayShift = book.usesDate1904() ? IsoDate.DAYS_TO_1904 : 0;
    this.selection = selection;
    this.name = name;
    this.reference = reference;
  }

  /** A table's column. It goes by its heading where it can, which outlasts a move. */
  static Candidate of(OpenDocument book, Column column) {
    String sheet = column.table().sheet();
    String range = column.headingCell().on(sheet);
    boolean unique = book.tables(sheet).headed(column.heading()).equals(List.of(column));
    return new Candidate(
        book,
        column.select(),
        column.name(),
        range.substring(0, range.lastIndexOf('!') + 1)
            + (unique && column.heading().matches("[^;,!\\[\\]\n]+")
                ? "[" + column.heading() + "]"
                : "@" + column.headingCell()));
  }

  /**
   * The cells of a range.
   *
   * @throws InputException if it holds no data, or runs through several tables
   */
  static Candidate of(OpenDocument book, TypedRange place) {
    Area range = place.clipped(book);
    Selection cells = book.tables(place.sheet()).select(range);
    return new Candidate(book, cells, cells.name(), range.on(place.sheet()));
  }

  /** Its name as a sample of a cross table, where a row goes by the label beside it. */
  String label() {
    String beside = selection.range().rows() == 1 ? EdgeLabels.ofCounts(selection).heading() : "";
    return beside.isEmpty() ? name : beside;
  }

  /** A row of a cross table. */
  static Candidate ofRow(OpenDocument book, String sheet, Area range, String name) {
    return new Candidate(book, book.tables(sheet).select(range), name, range.on(sheet));
  }

  String name() {
    return name;
  }

  String heading() {
    return selection.heading();
  }

  /** How a request names it. */
  String reference() {
    return reference;
  }

  Selection selection() {
    return selection;
  }

  Item item() {
    return new Item(reference, Naming.cut(name, 60));
  }

  Optional<Column> column() {
    return selection
        .table()
        .filter(table -> selection.range().columns() == 1)
        .flatMap(table -> table.column(selection.range().firstColumn()));
  }

  Column.Kind kind() {
    return column().map(Column::kind).orElse(Column.Kind.NUMBERS);
  }

  /** The heading of its column, or else the column's first cell. */
  Cell top() {
    Area cell = column().orElseThrow().headingCell();
    return sheet.cell(cell.firstRow(), cell.firstColumn());
  }

  boolean hasHiddenRows() {
    Area range = selection.range();
    for (int row = range.firstRow(); row <= range.lastRow(); row++) {
      if (sheet.isHidden(row)) {
        return true;
      }
    }
    return false;
  }

  /** Its cells, row by row, without totals, and with a merged label in each of its rows. */
  List<Cell> cells(boolean hiddenToo) {
    Area range = selection.range();
    BitSet leftOut = new BitSet();
    Grid grid =
        InputException.attempt(
            () -> {
              Source source =
                  kind() == Column.Kind.NUMBERS ? selection.answers() : selection.labels();
              source.leftOutRows().forEach(leftOut::set);
              return source.cells();
            },
            // The planner says what is wrong, if these cells are chosen.
            cause ->
                Grid.of(
                    range.rows(),
                    range.columns(),
                    (row, column) ->
                        sheet.cell(range.firstRow() + row, range.firstColumn() + column)));
    List<Cell> cells = new ArrayList<>();
    for (int row = range.firstRow(); row <= range.lastRow(); row++) {
      boolean out = leftOut.get(row) || (!hiddenToo && sheet.isHidden(row));
      for (int column = 0; column < grid.columns(); column++) {
        Cell cell = grid.cell(row - range.firstRow(), column);
        cells.add(out || cell instanceof Cell.Failure ? Cell.empty() : cell);
      }
    }
    return cells;
  }

  /** Whether it holds nothing but whole numbers from 0 up. */
  boolean couldBeCounts() {
    return kind() != Column.Kind.DATES && words().isEmpty() && LayoutClues.areCounts(levels());
  }

  /** Whether no two of its labels are alike. */
  boolean isUnique() {
    return levels().size()
            + cells(true).stream().map(Labels::text).filter(MissingMarks::isSure).count()
        == size();
  }

  /** How many of its cells are filled. */
  long size() {
    if (size < 0) {
      size = cells(true).stream().filter(cell -> !cell.equals(Cell.empty())).count();
    }
    return size;
  }

  /** Its different labels or answers in order of first appearance, up to one more than may be. */
  List<Cell> levels(boolean hiddenToo) {
    return distinct.computeIfAbsent(
        hiddenToo,
        all -> {
          Set<String> keys = new HashSet<>(Set.of(""));
          return cells(all).stream()
              .distinct()
              .filter(cell -> keys.add(Labels.key(cell)))
              .filter(cell -> !MissingMarks.isSure(Labels.text(cell)))
              .limit(Labels.MOST_GROUPS + 1)
              .toList();
        });
  }

  List<Cell> levels() {
    return levels(true);
  }

  /** One of its levels as people write it, which for a date is not its number. */
  Cell shown(Cell level) {
    Area range = selection.range();
    boolean dated =
        kind() == Column.Kind.DATES
            && sheet.format(range.firstRow(), range.firstColumn()) == SheetCells.Format.DATE;
    return dated && level instanceof Cell.Numeric day
        ? Cell.of(IsoDate.text(day.value() + dayShift))
        : level;
  }

  /** Those of its levels that are no numbers. */
  List<String> words() {
    return levels().stream()
        .filter(cell -> cell instanceof Cell.Text)
        .map(Labels::text)
        .filter(text -> Double.isNaN(NumberText.read(text).value()))
        .toList();
  }

  /** Whether its words are ratings, even if their order is in doubt. */
  boolean holdsRatings() {

    return InputException.attempt(() -> Scale.known(words()).isPresent(), cause -> true);
  }
}
