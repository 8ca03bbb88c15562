package org.midrank.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.AreaView;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Words;

/** Cells to analyse: a column of a table, or a range, with what is to be left out of it. */
public final class Selection {
  private final CellIndex cells;
  private final String heading;
  private final Area range;
  private final Optional<Table> table;
  private final List<Remark> remarks;

  /** Whether the user gave its first and last rows, which settles what is in doubt. */
  private final boolean bounded;

  private @Nullable BlockLabels blockLabels;

  private Selection(
      CellIndex cells,
      String heading,
      Area range,
      Optional<Table> table,
      List<Remark> remarks,
      boolean bounded) {
    this.cells = cells;
    this.heading = heading;
    this.range = range;
    this.table = table;
    this.remarks = remarks;
    this.bounded = bounded;
  }

  static Selection of(Column column) {
    Area body = column.table().body();
    Area range = new Area(body.firstRow(), column.index(), body.lastRow(), column.index());
    return within(column.table(), range, false);
  }

  static Selection of(CellIndex cells, Area range, List<Table> touched) {
    boolean bounded = range.firstRow() > 0 || range.lastRow() < Math.max(cells.rows(), 1 << 16);
    List<Table> tables = touched.stream().filter(table -> holdsDataIn(table, range)).toList();
    if (!bounded && tables.stream().anyMatch(table -> table.rows().size() > 2)) {
      tables =
          tables.stream().filter(table -> table.hasHeadings() || table.rows().size() > 2).toList();
    }
    if (tables.size() == 1) {
      Table table = tables.get(0);
      // Blank rows that the user gave stay, since they decide how two ranges pair up.
      boolean fromTop =
          !bounded || (table.hasHeadings() && range.firstRow() <= table.lastHeadingRow());
      int first = fromTop ? table.body().firstRow() : range.firstRow();
      int last = bounded ? range.lastRow() : table.body().lastRow();
      return within(table, rowsOf(range, first, last), bounded);
    }
    if (!bounded) {
      throw InputException.value(
          tables.isEmpty()
              ? "column " + Area.columnName(range.firstColumn()) + " is empty; check its letter"
              : "the column runs through several tables, at "
                  + Words.list(
                      tables.stream().limit(5).map(t -> t.range().toString()).toList(), "and")
                  + "; give the range of one");
    }
    List<Remark> remarks = new ArrayList<>();
    for (Table table : tables) {
      table.remarks().stream().filter(remark -> remark.touches(range)).forEach(remarks::add);
    }
    return new Selection(cells, "", range, Optional.empty(), remarks, true);
  }

  private static boolean holdsDataIn(Table table, Area range) {
    Band rows = table.rows();
    return IntStream.range(rows.placeFrom(range.firstRow()), rows.placeFrom(range.lastRow() + 1))
        .anyMatch(
            place ->
                !table
                    .cells()
                    .row(rows.index(place), range.firstColumn(), range.lastColumn())
                    .isEmpty());
  }

  private static Selection within(Table table, Area range, boolean bounded) {
    List<Remark> remarks = table.remarks().stream().filter(r -> r.touches(range)).toList();
    BitSet leftOut = new BitSet();
    for (Remark remark : remarks) {
      if (remark.kind() == Remark.Kind.LEFT_OUT
          && (range.columns() == 1 || !remark.cells().isCell())) {
        leftOut.set(remark.cells().firstRow());
      }
    }
    int last = range.lastRow();
    while (!bounded
        && last > range.firstRow()
        && (leftOut.get(last)
            || table.cells().row(last, range.firstColumn(), range.lastColumn()).isEmpty())) {
      last--;
    }
    String heading =
        range.columns() == 1
            ? table.column(range.firstColumn()).map(Column::heading).orElse("")
            : "";
    return new Selection(
        table.cells(),
        heading,
        rowsOf(range, range.firstRow(), last),
        Optional.of(table),
        remarks,
        bounded);
  }

  private static Area rowsOf(Area range, int first, int last) {
    return new Area(first, range.firstColumn(), last, range.lastColumn());
  }

  /**
   * The same selections, made to match row for row, as pairs, blocks and labels must.
   *
   * @throws InputException if their rows do not belong together
   */
  public static List<Selection> aligned(List<Selection> given) {
    List<Selection> selections = given.stream().map(s -> s.settledByAny(given)).toList();
    Selection first = selections.get(0);
    int last = Collections.max(selections.stream().map(s -> s.range.lastRow()).toList());
    boolean level =
        selections.stream()
            .allMatch(
                s ->
                    s.sheet().equals(first.sheet())
                        && s.range.firstRow() == first.range.firstRow());
    List<Selection> aligned =
        selections.stream()
            .map(s -> level && !s.bounded ? s.over(rowsOf(s.range, s.range.firstRow(), last)) : s)
            .toList();
    for (Selection other : aligned) {
      Pairing.check(aligned.get(0), other);
    }
    return aligned;
  }

  /** A range that settles a doubtful row does so for the whole columns beside it too. */
  private Selection settledByAny(List<Selection> others) {
    for (Selection other : others) {
      int last = other.range.lastRow();
      if (!bounded
          && other.bounded
          && table.equals(other.table)
          && other.range.firstRow() == range.firstRow()
          && remarks.stream()
              .anyMatch(
                  r -> r.kind() == Remark.Kind.DOUBTFUL && r.cells().firstRow() - 1 <= last)) {
        return within(table.orElseThrow(), rowsOf(range, range.firstRow(), last), true);
      }
    }
    return this;
  }

  private Selection over(Area other) {
    return new Selection(cells, heading, other, table, remarks, bounded);
  }

  /** Each of its columns, under its own heading. */
  public List<Selection> columns() {
    return IntStream.rangeClosed(range.firstColumn(), range.lastColumn())
        .mapToObj(column -> new Area(range.firstRow(), column, range.lastRow(), column))
        .map(part -> table.map(t -> within(t, part, bounded)).orElseGet(() -> over(part)))
        .toList();
  }

  /** Those of its columns that do not merely name or date the rows. */
  public List<Selection> samples() {
    return columns().stream()
        .filter(
            part ->
                table
                    .flatMap(t -> t.column(part.range.firstColumn()))
                    .filter(column -> column.kind() == Column.Kind.EMPTY || column.namesRows())
                    .isEmpty())
        .toList();
  }

  /** Empty text where it has none. */
  public String heading() {
    return heading;
  }

  /** Its heading, or else its range. */
  public String name() {
    return heading.isEmpty() ? range.toString() : heading;
  }

  /** Empty for a range that lies in none, or in several. */
  public Optional<Table> table() {
    return table;
  }

  public String sheet() {
    return cells.sheet().name();
  }

  /** Without the headings. */
  public Area range() {
    return range;
  }

  /** Whether it is several cells of one row. */
  public boolean isRow() {
    return range.rows() == 1 && range.columns() > 1;
  }

  /** Such as {@code "After" (C2:C10)}. */
  @Override
  public String toString() {
    return heading.isEmpty() ? range.toString() : Words.quote(heading) + " (" + range + ")";
  }

  /**
   * Checks the cells as numbers to analyse.
   *
   * @param read the rows of the sheet that matter
   * @param spared cells that the request itself gives a meaning, such as the words of a scale
   * @return sentences on what was left out, and on what a reader might not expect to be read
   * @throws InputException for what is ambiguous, or is unlike the other values
   */
  public List<String> checkNumbers(IntPredicate read, Predicate<Cell> spared) {
    Oddities oddities = new Oddities(this, read, spared);
    oddities.requireNumbers();
    return oddities.notes();
  }

  /** The cells as they stand. */
  public Source answers() {
    return source(cells.sheet()::cell);
  }

  /**
   * The cells as group labels; one that is merged or written once for a block names all its rows.
   */
  public Source labels() {
    return source(blockLabels()::at);
  }

  /** What to tell the reader of {@link #answers}. */
  public List<String> answerNotes(IntPredicate read) {
    return new Oddities(this, read, cell -> true).rowNotes();
  }

  /** What to tell the reader of {@link #labels}. */
  public List<String> labelNotes() {
    return blockLabels().fillsDown()
        ? List.of("Each label of " + this + " also stands for the blank cells below it.")
        : List.of();
  }

  /** Whether some of its {@link #labels} come from a cell above. */
  public boolean repeatsLabels() {
    return blockLabels().repeats();
  }

  private BlockLabels blockLabels() {
    if (blockLabels == null) {
      blockLabels = new BlockLabels(this);
    }
    return blockLabels;
  }

  /** The same cells under another name. */
  public Selection headed(String name) {
    return new Selection(cells, name, range, table, remarks, bounded);
  }

  /** The sheet that it is on. */
  public SheetCells sheetCells() {
    return cells.sheet();
  }

  private Source source(Grid.Cells sheet) {
    for (Remark remark : remarks()) {
      boolean ragged =
          remark.kind() == Remark.Kind.LEFT_OUT && remark.cells().isCell() && range.columns() > 1;
      if (ragged || (remark.kind() == Remark.Kind.DOUBTFUL && !bounded)) {
        throw InputException.value(
            remark.place()
                + (remark.cells().isCell() ? "" : " (" + remark.cells() + ")")
                + " could be data or "
                + remark.reason()
                + "; move it away from the table, or give the range to read"
                + (ragged ? ", one column at a time" : rangesAround(remark)));
      }
    }
    List<Integer> leftOut =
        remarks().stream()
            .filter(r -> r.kind() == Remark.Kind.LEFT_OUT)
            .map(r -> r.cells().firstRow())
            .toList();
    Source.Home home = new Source.Home(cells.sheet(), table.map(Table::range).orElse(range));
    return new Source(
        heading, sheet(), range, new AreaView(range, sheet), leftOut, Optional.of(home));
  }

  private String rangesAround(Remark doubt) {
    int row = doubt.cells().firstRow();
    String with =
        rowsOf(range, range.firstRow(), Math.max(row, range.lastRow())) + " takes it as data";
    return row > range.firstRow()
        ? ": " + rowsOf(range, range.firstRow(), row - 1) + " stops above it, and " + with
        : ": " + with;
  }

  CellIndex cells() {
    return cells;
  }

  public boolean isBounded() {
    return bounded;
  }

  /** Also those on the rows below its last value. */
  List<Remark> remarks() {
    Area columns = rowsOf(range, 0, Integer.MAX_VALUE);
    return remarks.stream().filter(remark -> remark.touches(columns)).toList();
  }

  /** The rows that are not left out. */
  BitSet rows() {
    BitSet rows = new BitSet();
    rows.set(
        range.firstRow(), Math.max(range.firstRow(), Math.min(range.lastRow(), cells.rows()) + 1));
    for (Remark remark : remarks()) {
      if (remark.kind() == Remark.Kind.LEFT_OUT) {
        rows.clear(remark.cells().firstRow());
      }
    }
    return rows;
  }
}
