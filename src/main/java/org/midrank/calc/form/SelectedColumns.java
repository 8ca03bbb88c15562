package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.SheetCells;
import org.midrank.tables.Column;
import org.midrank.tables.Table;
import org.midrank.tables.Tables;

/**
 * The columns that the user had selected, or those of the table at the cursor.
 *
 * @param list all that there are to choose from
 * @param cursor the cursor's column in the sheet, or −1
 */
record SelectedColumns(ColumnList list, List<Candidate> parts, int cursor) {
  /** A block of two rows with at least so many columns is two samples that lie flat. */
  private static final int FLAT = 6;

  static SelectedColumns all(ColumnList list, int cursor) {
    return new SelectedColumns(list, list.candidates(), cursor);
  }

  /** Empty where nothing is selected that holds data. */
  static Optional<SelectedColumns> of(OpenDocument book, List<TypedRange> selection) {
    if (selection.size() > 1 || (selection.size() == 1 && !selection.get(0).range().isCell())) {
      return ofRanges(book, selection);
    }
    Tables tables = book.tables(selection.isEmpty() ? book.home() : selection.get(0).sheet());
    Optional<Area> cursor = selection.stream().map(TypedRange::range).findFirst();
    return cursor
        .flatMap(cell -> tables.around(cell.firstRow(), cell.firstColumn()))
        .or(() -> tables.all().stream().findFirst().filter(only -> tables.all().size() == 1))
        .map(table -> all(ColumnList.of(book, table), cursor.map(Area::firstColumn).orElse(-1)))
        .filter(found -> !found.parts.isEmpty());
  }

  /** Whether the user left out some of the table's columns, and so means all of the others. */
  boolean isChoice() {
    return parts.size() < list.candidates().size();
  }

  private static Optional<SelectedColumns> ofRanges(OpenDocument book, List<TypedRange> selection) {
    List<Candidate> parts =
        acrossHiddenRows(book, selection).stream().flatMap(place -> parts(book, place)).toList();
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Optional<Table> table = parts.get(0).selection().table();
    if (!parts.stream().allMatch(part -> part.selection().table().equals(table) && isWhole(part))) {
      return Optional.of(all(ColumnList.titled(selection.get(0).sheet(), "Selected", parts), -1));
    }
    ColumnList list = ColumnList.of(book, table.orElseThrow());
    List<Optional<Column>> columns = parts.stream().map(Candidate::column).toList();
    return Optional.of(
        new SelectedColumns(
            list,
            list.candidates().stream().filter(one -> columns.contains(one.column())).toList(),
            -1));
  }

  private static boolean isWhole(Candidate part) {
    Area own = part.selection().range();
    return part.column()
        .filter(Column::holdsData)
        .map(column -> column.select().range())
        .filter(whole -> own.span(whole).equals(own))
        .isPresent();
  }

  /** Calc gives a filtered table as its runs of visible rows, which are one range to the user. */
  private static List<TypedRange> acrossHiddenRows(OpenDocument book, List<TypedRange> runs) {
    List<TypedRange> joined = new ArrayList<>();
    for (TypedRange run : runs) {
      SheetCells sheet = book.cells(run.sheet());
      int first = run.range().firstRow();
      int last = run.range().lastRow();
      while (first > 0 && sheet.isHidden(first - 1)) {
        first--;
      }
      while (sheet.isHidden(last + 1)) {
        last++;
      }
      Area range = new Area(first, run.range().firstColumn(), last, run.range().lastColumn());
      if (!joined.isEmpty()) {
        Area above = joined.get(joined.size() - 1).range();
        if (above
            .intersection(range)
            .filter(both -> both.columns() == above.columns())
            .isPresent()) {
          range = joined.remove(joined.size() - 1).range().span(range);
        }
      }
      joined.add(new TypedRange(run.sheet(), range));
    }
    return joined;
  }

  /** The samples in a place: its columns, or its rows where it is flat. */
  private static Stream<Candidate> parts(OpenDocument book, TypedRange place) {
    Area range = place.range();
    Tables tables = book.tables(place.sheet());
    int columns =
        Math.min(range.lastColumn(), book.used(place.sheet()).lastColumn())
            - range.firstColumn()
            + 1;
    if (columns < 1) {
      return Stream.empty();
    }
    boolean startsWithValues = tables.holdsAnything(range.part(0, 0, 1, columns), true);
    if (range.rows() == 1 && !startsWithValues) {
      // A row of headings stands for the columns below it.
      return tables.around(range.firstRow(), range.firstColumn()).stream()
          .flatMap(table -> table.columns().stream())
          .filter(column -> range.contains(range.firstRow(), column.index()) && column.isSample())
          .map(column -> Candidate.of(book, column));
    }
    boolean flat = range.rows() == 1 || (range.rows() == 2 && columns >= FLAT && startsWithValues);
    return IntStream.range(0, flat ? range.rows() : columns)
        .mapToObj(i -> flat ? range.part(i, 0, 1, columns) : range.part(0, i, range.rows(), 1))
        .filter(part -> tables.holdsAnything(part, false))
        .flatMap(part -> dataIn(book, new TypedRange(place.sheet(), part)));
  }

  private static Stream<Candidate> dataIn(OpenDocument book, TypedRange place) {
    return InputException.attempt(
        () -> Stream.of(Candidate.of(book, place)),
        // Such as a column that runs through several tables: the first is as good as any.
        cause ->
            book.tables(place.sheet()).all().stream()
                .filter(table -> place.isWholeColumns())
                .flatMap(table -> table.column(place.range().firstColumn()).stream())
                .filter(Column::isSample)
                .limit(1)
                .map(column -> Candidate.of(book, column)));
  }
}
