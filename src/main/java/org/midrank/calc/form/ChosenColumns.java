package org.midrank.calc.form;

import static org.midrank.calc.form.FormField.COUNT;
import static org.midrank.calc.form.FormField.COUNT_COLUMNS;
import static org.midrank.calc.form.FormField.FIRST_COLUMN;
import static org.midrank.calc.form.FormField.GROUP;
import static org.midrank.calc.form.FormField.OCCASION;
import static org.midrank.calc.form.FormField.SECOND_COLUMN;
import static org.midrank.calc.form.FormField.SUBJECT;
import static org.midrank.calc.form.FormField.VALUES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;

/** The columns in each field: chosen from a table's list, or else typed as ranges. */
final class ChosenColumns {
  static final Item RANGES = new Item("", "Ranges, typed or picked with the mouse");

  private static final int MOST_TABLES = 50;

  private final OpenDocument book;
  private final Map<Item, ColumnList> lists = new LinkedHashMap<>();

  /** The references of a list's columns, or the ranges as they were typed. */
  private final Map<FormField, List<String>> texts = new HashMap<>();

  private final Map<String, Optional<Candidate>> typed = new HashMap<>();
  private Optional<ColumnList> list = Optional.empty();

  ChosenColumns(OpenDocument book) {
    this.book = book;
  }

  /** Adds the tables of a sheet to those on offer, and gives them. */
  List<ColumnList> offerTables(String sheet) {
    List<ColumnList> found =
        book.tables(sheet).all().stream()
            .limit(MOST_TABLES)
            .map(table -> ColumnList.of(book, table))
            .filter(table -> !table.candidates().isEmpty())
            .toList();
    found.forEach(table -> lists.putIfAbsent(table.item(), table));
    return found;
  }

  List<Item> tables() {
    return Stream.concat(lists.keySet().stream(), Stream.of(RANGES)).toList();
  }

  Optional<ColumnList> table(String key) {
    return lists.values().stream().filter(table -> table.item().key().equals(key)).findFirst();
  }

  /** Empty while ranges are typed. */
  Optional<ColumnList> list() {
    return list;
  }

  /** Starts afresh with the columns of a list. */
  void use(ColumnList table, Map<FormField, List<Candidate>> chosen) {
    lists.put(table.item(), table);
    list = Optional.of(table);
    texts.clear();
    chosen.forEach((field, columns) -> set(field, references(columns)));
  }

  /** Turns what is chosen into ranges, which can then be edited. */
  void useRanges() {
    if (list.isPresent()) {
      Map<FormField, List<String>> ranges = new HashMap<>(texts);
      ranges.replaceAll((field, keys) -> candidates(field).stream().map(this::range).toList());
      texts.putAll(ranges);
      list = Optional.empty();
    }
  }

  private String range(Candidate column) {
    Area own = column.selection().range();
    // Columns of one table end together, so that they still pair up where the last cell is blank.
    int last =
        texts.keySet().stream()
            .flatMap(field -> candidates(field).stream())
            .filter(other -> own.columns() == 1 && other.selection().table().isPresent())
            .filter(other -> other.selection().table().equals(column.selection().table()))
            .filter(other -> other.selection().range().firstRow() == own.firstRow())
            .mapToInt(other -> other.selection().range().lastRow())
            .max()
            .orElse(own.lastRow());
    return new TypedRange(
            column.selection().sheet(),
            new Area(own.firstRow(), own.firstColumn(), last, own.lastColumn()))
        .text(book);
  }

  void set(FormField field, List<String> given) {
    texts.put(field, given.stream().filter(text -> !text.isBlank()).toList());
  }

  /** Takes a field's columns out of the fields that may stay empty. */
  void reserve(FormField field) {
    for (FormField optional : List.of(COUNT, FormField.BY)) {
      set(optional, get(optional).stream().filter(text -> !get(field).contains(text)).toList());
    }
  }

  List<String> get(FormField field) {
    return texts.getOrDefault(field, List.of());
  }

  boolean isEmpty() {
    return texts.values().stream().allMatch(List::isEmpty);
  }

  /** As a request names them. Text that is no range may be a heading, and goes as it is. */
  List<String> references(FormField field) {
    return get(field).stream()
        .map(
            text ->
                TypedRange.find(text, book)
                    .filter(place -> list.isEmpty() && !place.range().isCell())
                    .map(place -> place.clipped(book).on(place.sheet()))
                    .orElse(text))
        .toList();
  }

  /** Those that can be found. */
  List<Candidate> candidates(FormField field) {
    return get(field).stream()
        .flatMap(
            text ->
                (list.isPresent()
                        ? list.get().named(text)
                        : typed.computeIfAbsent(text, this::find))
                    .stream())
        .toList();
  }

  private Optional<Candidate> find(String text) {
    return InputException.attempt(
        () -> Optional.of(Candidate.of(book, TypedRange.read(text, book))),
        cause -> lists.values().stream().flatMap(table -> table.named(text).stream()).findFirst());
  }

  /** Moves the columns into the fields of another arrangement, and fills those left empty. */
  void rearrange(Arrangement from, Arrangement to, Optional<Proposal> proposal) {
    List<String> samples = new ArrayList<>();
    (from.has(COUNT_COLUMNS)
            ? List.of(COUNT_COLUMNS)
            : List.of(VALUES, FIRST_COLUMN, SECOND_COLUMN))
        .forEach(field -> samples.addAll(get(field)));
    List<String> labels = new ArrayList<>(get(from.has(OCCASION) ? OCCASION : GROUP));
    Optional<Proposal> guesses = proposal.filter(any -> list.isPresent());
    guesses.ifPresent(found -> labels.addAll(references(found.groupings())));
    List<String> more =
        Stream.concat(
                samples.stream(), guesses.stream().flatMap(p -> references(p.measures()).stream()))
            .distinct()
            .toList();
    List.of(VALUES, FIRST_COLUMN, SECOND_COLUMN, COUNT_COLUMNS, COUNT).forEach(texts::remove);
    if (to.has(SECOND_COLUMN)) {
      set(FIRST_COLUMN, first(more));
      set(SECOND_COLUMN, first(more.stream().skip(1).toList()));
    } else if (to.has(COUNT_COLUMNS)) {
      set(VALUES, first(references(list.map(ColumnList::candidates).orElse(List.of()))));
      set(COUNT_COLUMNS, more.stream().filter(one -> !get(VALUES).contains(one)).toList());
    } else {
      set(VALUES, to.listsSamples() ? more : first(more));
    }
    set(GROUP, first(labels));
    set(OCCASION, first(labels));
    to.required().forEach(this::reserve);
    if (get(SUBJECT).isEmpty()) {
      list.ifPresent(
          table ->
              set(
                  SUBJECT,
                  first(
                      references(
                          table.candidates().stream().filter(Clues::namesSubjects).toList()))));
    }
  }

  private static List<String> first(List<String> all) {
    return all.subList(0, Math.min(1, all.size()));
  }

  private static List<String> references(List<Candidate> columns) {
    return columns.stream().map(Candidate::reference).toList();
  }
}
