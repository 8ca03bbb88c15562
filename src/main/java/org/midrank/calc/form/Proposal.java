package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.analysis.Naming;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;
import org.midrank.tables.Column;
import org.midrank.tables.Selection;
import org.midrank.tables.Tables;

/**
 * What the selected cells appear to be.
 *
 * @param arrangement empty where the columns could as well be paired as independent: a guess would
 *     give a wrong p-value that looks right
 * @param answers whether the values are outcomes to count, such as yes and no
 * @param passedOver the names of the selected columns that are of no use, such as ids
 */
record Proposal(
    Optional<Arrangement> arrangement,
    List<Selection> values,
    Optional<Selection> labels,
    boolean answers,
    List<String> passedOver) {

  private static final Proposal NOTHING =
      new Proposal(
          Optional.of(Arrangement.ONE_SAMPLE), List.of(), Optional.empty(), false, List.of());

  /** A block of two rows with at least so many columns is two samples that lie flat. */
  private static final int FLAT = 6;

  static Proposal of(OpenDocument book, List<TypedRange> selection) {
    if (selection.size() > 1 || (selection.size() == 1 && !selection.get(0).range().isCell())) {
      return of(selection.stream().flatMap(place -> parts(book, place).stream()).toList(), -1);
    }
    Tables tables = book.tables(selection.isEmpty() ? book.home() : selection.get(0).sheet());
    Optional<Area> cursor = selection.stream().map(TypedRange::range).findFirst();
    return cursor
        .flatMap(cell -> tables.around(cell.firstRow(), cell.firstColumn()))
        .or(() -> tables.all().stream().findFirst().filter(only -> tables.all().size() == 1))
        .map(table -> table.columns().stream().filter(Column::isSample).map(Column::select))
        .map(columns -> of(columns.toList(), cursor.map(Area::firstColumn).orElse(-1)))
        .orElse(NOTHING);
  }

  /** Sentences on what was assumed and passed over. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    switch (arrangement.orElse(Arrangement.ONE_SAMPLE)) {
      case PAIRED, REPEATED -> remarks.add("Going by the headings, each row is one subject.");
      case INDEPENDENT, SEVERAL ->
          remarks.add("The columns differ in length, so they are taken for separate groups.");
      default -> {}
    }
    if (!passedOver.isEmpty()) {
      remarks.add("Not used: " + Naming.cut(Words.list(passedOver, "and"), 90) + ".");
    }
    return remarks;
  }

  static Optional<Column> columnOf(Selection part) {
    return part.table()
        .filter(table -> part.range().columns() == 1)
        .flatMap(table -> table.column(part.range().firstColumn()));
  }

  /** The samples in a place: its columns, or its rows where it is flat. */
  private static List<Selection> parts(OpenDocument book, TypedRange place) {
    Area range = place.range();
    int columns =
        Math.min(range.lastColumn(), book.used(place.sheet()).lastColumn())
            - range.firstColumn()
            + 1;
    Tables tables = book.tables(place.sheet());
    boolean flat =
        range.rows() == 1
            || (range.rows() == 2
                && columns >= FLAT
                && tables.holdsAnything(range.part(0, 0, 1, columns), true));
    return IntStream.range(0, flat ? range.rows() : columns)
        .mapToObj(i -> flat ? range.part(i, 0, 1, columns) : range.part(0, i, range.rows(), 1))
        .flatMap(part -> dataIn(book, new TypedRange(place.sheet(), part), flat))
        .toList();
  }

  /** A row of headings stands for the columns below it. */
  private static Stream<Selection> dataIn(OpenDocument book, TypedRange place, boolean flat) {
    Area range = place.range();
    Tables tables = book.tables(place.sheet());
    if (flat && !tables.holdsAnything(range, true)) {
      return tables.around(range.firstRow(), range.firstColumn()).stream()
          .flatMap(table -> table.columns().stream())
          .filter(column -> range.contains(range.firstRow(), column.index()) && column.isSample())
          .map(Column::select);
    }
    return InputException.attempt(
        () -> Stream.of(EnteredRanges.select(book, place)),
        // Such as a column that runs through several tables: the cursor's is as good as any.
        cause ->
            tables.all().stream()
                .filter(table -> place.isWholeColumns())
                .flatMap(table -> table.column(range.firstColumn()).stream())
                .filter(Column::isSample)
                .limit(1)
                .map(Column::select));
  }

  private static Proposal of(List<Selection> parts, int cursorColumn) {
    List<Selection> numbers = new ArrayList<>(ofKinds(parts, Column.Kind.NUMBERS));
    List<Selection> groupings = parts.stream().filter(Clues::namesGroups).toList();
    if (numbers.stream().anyMatch(part -> !groupings.contains(part))) {
      numbers.removeAll(groupings);
    }
    if (numbers.isEmpty()) {
      return withoutNumbers(parts, groupings, cursorColumn);
    }
    Optional<Selection> labels =
        preferring(groupings.stream().filter(g -> !numbers.contains(g)).toList(), cursorColumn);
    boolean repeated = numbers.size() > 1 && Clues.areOccasions(numbers);
    List<Selection> used = new ArrayList<>(numbers);
    Optional<Arrangement> arrangement;
    if (labels.isPresent() && !repeated) {
      Selection first = preferring(numbers, cursorColumn).orElseThrow();
      numbers.remove(first);
      numbers.add(0, first);
      used = List.of(first, labels.get());
      arrangement = Optional.of(Arrangement.LABELLED);
    } else if (numbers.size() == 1) {
      arrangement = Optional.of(Arrangement.ONE_SAMPLE);
    } else if (!Clues.lieAlike(numbers)) {
      arrangement = Optional.of(independent(numbers));
    } else if (repeated || Clues.namesSubjects(numbers)) {
      arrangement = Optional.of(numbers.size() == 2 ? Arrangement.PAIRED : Arrangement.REPEATED);
    } else {
      arrangement =
          Clues.endTogether(numbers) ? Optional.empty() : Optional.of(independent(numbers));
    }
    boolean answers = used.size() == 1 && Clues.holdsOnlyZerosAndOnes(used.get(0));
    boolean matched =
        arrangement
            .filter(chosen -> chosen == Arrangement.PAIRED || chosen == Arrangement.REPEATED)
            .isPresent();
    List<Selection> values = matched ? Selection.aligned(numbers) : numbers;
    return new Proposal(arrangement, values, labels, answers, namesOfOthers(parts, used));
  }

  /** Answers to count; or else what looked like ids or dates, since the user chose nothing else. */
  private static Proposal withoutNumbers(
      List<Selection> parts, List<Selection> groupings, int cursorColumn) {
    List<Selection> numeric = ofKinds(parts, Column.Kind.IDS, Column.Kind.DATES);
    List<Selection> candidates =
        !groupings.isEmpty() ? groupings : !numeric.isEmpty() ? numeric : parts;
    List<Selection> chosen = preferring(candidates, cursorColumn).stream().toList();
    return new Proposal(
        NOTHING.arrangement(),
        chosen,
        Optional.empty(),
        !numeric.containsAll(chosen),
        namesOfOthers(parts, chosen));
  }

  private static Arrangement independent(List<Selection> samples) {
    return samples.size() == 2 ? Arrangement.INDEPENDENT : Arrangement.SEVERAL;
  }

  private static List<Selection> ofKinds(List<Selection> parts, Column.Kind... kinds) {
    return parts.stream()
        .filter(
            part ->
                List.of(kinds)
                    .contains(columnOf(part).map(Column::kind).orElse(Column.Kind.NUMBERS)))
        .toList();
  }

  private static Optional<Selection> preferring(List<Selection> parts, int column) {
    return parts.stream()
        .filter(part -> part.range().firstColumn() == column)
        .findFirst()
        .or(() -> parts.stream().findFirst());
  }

  private static List<String> namesOfOthers(List<Selection> parts, List<Selection> used) {
    return parts.stream()
        .filter(part -> !used.contains(part))
        .map(part -> Words.quote(part.name()))
        .toList();
  }
}
