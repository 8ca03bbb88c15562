package org.midrank.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.midrank.analysis.FrameReader.Found;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Place;
import org.midrank.cells.Reference;
import org.midrank.cells.Words;
import org.midrank.tables.Column;
import org.midrank.tables.Selection;
import org.midrank.tables.Table;
import org.midrank.tables.Tables;

/** Finds the cells that a user means by a heading, a range or a defined name. */
final class Locator {
  private static final List<Pattern> LIST_SEPARATORS =
      List.of(Pattern.compile("[;\n]"), Pattern.compile(","));

  private static final Pattern SPAN = Pattern.compile("(?s)((?:.*!)?)(\\[.+\\]) *: *(\\[.+\\])");
  private static final Pattern TWO_CELLS = Pattern.compile("([A-Za-z]+\\d*):([A-Za-z]+\\d*)");

  /** A column as a request names it. */
  record Named(Field field, String text) {}

  /**
   * One thing that a name could mean.
   *
   * @param column empty for a range
   */
  record Candidate(String sheet, Optional<Column> column, Area cells) {
    boolean holdsNumbers() {
      return column.filter(c -> c.kind() == Column.Kind.LABELS || !c.holdsData()).isEmpty();
    }
  }

  private final DataSheets data;
  private final List<String> sheets;
  private final NamingAdvice advice;

  /** Looks on the request's sheet, or on all of them where it names none. */
  Locator(DataSheets data, Request request) {
    this.data = data;
    this.sheets = FieldException.blaming(Field.SHEET, () -> data.within(request.get(Field.SHEET)));
    this.advice = new NamingAdvice(data, sheets, request);
  }

  /** The columns that a text names: itself, or else the items of a list such as {@code A; B; C}. */
  List<String> split(String text) {
    for (Pattern separator : LIST_SEPARATORS) {
      List<String> items =
          List.of(separator.split(text, -1)).stream()
              .map(String::strip)
              .filter(s -> !s.isEmpty())
              .toList();
      if (items.size() > 1 && candidates(text).isEmpty()) {
        return items.stream().flatMap(item -> spanned(item).stream()).toList();
      }
    }
    return spanned(text);
  }

  /** The columns from one heading to another, as in {@code [Q1]:[Q13]}; else the text itself. */
  private List<String> spanned(String text) {
    Matcher span = SPAN.matcher(text);
    if (!span.matches() || !candidates(text).isEmpty()) {
      return List.of(text);
    }
    List<Selection> ends =
        find(
                Stream.of(2, 3)
                    .map(end -> new Named(Field.DATA, span.group(1) + span.group(end)))
                    .toList(),
                List.of())
            .stream()
            .map(Found::cells)
            .toList();
    Table table =
        ends.get(0)
            .table()
            .filter(own -> ends.get(1).table().equals(Optional.of(own)))
            .orElseThrow(
                () -> InputException.value("the two ends of " + text + " are not in one table"));
    Area between = ends.get(0).range().span(ends.get(1).range());
    List<String> names =
        new ArrayList<>(
            table.columns().stream()
                .filter(
                    column ->
                        between.contains(between.firstRow(), column.index())
                            && column.kind() != Column.Kind.EMPTY)
                .map(this::nameOf)
                .toList());
    if (ends.get(0).range().firstColumn() > ends.get(1).range().firstColumn()) {
      Collections.reverse(names);
    }
    return names;
  }

  /** A text that names this column and no other. */
  String nameOf(Column column) {
    List<Candidate> same = column.heading().isEmpty() ? List.of() : candidates(column.heading());
    return same.size() == 1
            && same.get(0).column().equals(Optional.of(column))
            && Request.numberIn(column.heading()).isEmpty()
        ? column.heading()
        : column
            .headingCell()
            .on(column.table().sheet())
            .replaceFirst("\\$([A-Z]+)\\$(\\d+)$", "@$1$2");
  }

  /**
   * The counts of a row of values: those beside a label, or a range. Each is named by its label.
   */
  Selection rowOf(String name, Selection values) {
    Tables tables = data.tables(values.sheet());
    Area across = values.range();
    List<Area> rows =
        tables.cellsSaying(name).stream()
            .filter(
                cell ->
                    cell.firstColumn() < across.firstColumn()
                        && cell.firstRow() != across.firstRow())
            .map(cell -> Area.sized(cell.firstRow(), across.firstColumn(), 1, across.columns()))
            .toList();
    if (rows.size() > 1) {
      throw InputException.value(
          "%s labels several rows; give a range such as %s"
              .formatted(Words.quote(name), rows.get(0)));
    }
    Place place =
        rows.stream()
            .findFirst()
            .map(row -> new Place(values.sheet(), row))
            .or(() -> data.range(name, values.sheet()))
            .orElseThrow(
                () ->
                    InputException.value(
                        "no row beside %s is labelled %s; give its label, or its range"
                            .formatted(across, Words.quote(name))));
    if (place.range().rows() > 1 || place.range().columns() != across.columns()) {
      throw InputException.value(
          "%s must be one row of counts, as wide as the values in %s"
              .formatted(place.range(), across));
    }
    return EdgeLabels.ofCounts(data.tables(place.sheet()).select(place.range()));
  }

  /** The cell of a heading that is that very text, on the sheet of a selection. */
  Optional<Area> headingBeside(Selection selection, String text) {
    List<Column> columns = new ArrayList<>(selection.table().map(Table::columns).orElse(List.of()));
    columns.removeIf(column -> !column.heading().equals(text));
    columns.addAll(data.tables(selection.sheet()).headed(text));
    return columns.stream().findFirst().map(Column::headingCell);
  }

  /**
   * Finds columns that belong together, so that each helps to settle where the others are.
   *
   * @param companions more names from the same call, which only help
   * @throws FieldException if a name means nothing, or several things
   */
  List<Found> find(List<Named> names, List<String> companions) {
    List<List<Candidate>> found = new ArrayList<>();
    for (Named name : names) {
      List<Candidate> candidates =
          FieldException.blaming(name.field(), () -> candidates(name.text()));
      if (candidates.isEmpty()) {
        throw new FieldException(name.field(), advice.notFound(name.text()));
      }
      found.add(candidates);
    }
    if (found.isEmpty()) {
      return List.of();
    }
    narrow(found, Candidate::sheet);
    narrow(found, candidate -> candidate.column().map(Column::table));
    found.replaceAll(candidates -> prefer(candidates, Candidate::holdsNumbers));
    found.replaceAll(
        candidates -> prefer(candidates, candidate -> data.book().isVisible(candidate.sheet())));
    if (found.stream().anyMatch(candidates -> candidates.size() > 1)) {
      List<List<Candidate>> all = new ArrayList<>(found);
      for (String companion : companions) {
        all.add(candidates(companion));
      }
      narrow(all, Candidate::sheet);
      narrow(all, candidate -> candidate.column().map(Column::table));
      found = all;
    }
    List<Found> selections = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Named name = names.get(i);
      List<Candidate> candidates = found.get(i);
      selections.add(
          new Found(
              name.field(),
              FieldException.blaming(name.field(), () -> select(name.text(), candidates))));
    }
    return selections;
  }

  /** Keeps the candidates in the places that all the names share, if there are any. */
  private static <T> void narrow(List<List<Candidate>> found, Function<Candidate, T> place) {
    Set<T> shared = new LinkedHashSet<>(found.get(0).stream().map(place).toList());
    found.forEach(
        candidates -> shared.retainAll(Set.copyOf(candidates.stream().map(place).toList())));
    found.replaceAll(candidates -> prefer(candidates, c -> shared.contains(place.apply(c))));
  }

  private static List<Candidate> prefer(List<Candidate> candidates, Predicate<Candidate> better) {
    List<Candidate> kept =
        candidates.size() < 2 ? candidates : candidates.stream().filter(better).toList();
    return kept.isEmpty() ? candidates : kept;
  }

  private Selection select(String name, List<Candidate> candidates) {
    Candidate first = candidates.get(0);
    if (candidates.size() > 1) {
      throw InputException.value(advice.ambiguous(name, candidates));
    }
    Column column = first.column().orElse(null);
    if (column == null) {
      requireNoSpan(name, data.tables(first.sheet()));
      return data.tables(first.sheet()).select(first.cells());
    }
    if (data.book().definesName(name, first.sheet())) {
      Place named = data.range(name, first.sheet()).orElse(null);
      if (named != null
          && !(named.sheet().equals(first.sheet())
              && named.range().firstColumn() == column.index())) {
        throw InputException.value(
            "%s is both the heading in %s and a name for %s; write [%s] for the heading, or give the range"
                .formatted(Words.quote(name), first.cells(), named.absolute(), name));
      }
    }
    return column.select();
  }

  private static void requireNoSpan(String name, Tables tables) {
    Matcher ends = TWO_CELLS.matcher(name);
    if (ends.matches()
        && !ends.group(1).equalsIgnoreCase(ends.group(2))
        && Stream.of(1, 2).noneMatch(end -> tables.headed(ends.group(end)).isEmpty())) {
      throw InputException.value(
          "%s could be the headings or the cells; write [%s]:[%s] for the columns with those headings, or %s for the cells"
              .formatted(
                  name, ends.group(1), ends.group(2), name.replaceAll("[A-Za-z]+|\\d+", "\\$$0")));
    }
  }

  private List<Candidate> candidates(String name) {
    List<Candidate> found = candidates(name, sheets);
    int bang = name.contains("![") ? name.indexOf("![") : name.lastIndexOf('!');
    if (found.isEmpty() && bang > 0 && bang < name.length() - 1) {
      String sheet = name.substring(name.startsWith("=") ? 1 : 0, bang);
      String bare =
          sheet.matches("'.*'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet;
      return candidates(name.substring(bang + 1), data.within(bare));
    }
    return found;
  }

  private List<Candidate> candidates(String name, List<String> among) {
    List<Candidate> found = columns(among, tables -> tables.headed(name));
    if (found.isEmpty() && name.matches("(?s)\\[.+\\]")) {
      return headed(name.substring(1, name.length() - 1), among);
    }
    if (found.isEmpty() && name.startsWith("@")) {
      return Reference.parseArea(name.substring(1))
          .map(cell -> columns(among, tables -> tables.startingAt(cell)))
          .orElse(found);
    }
    if (found.isEmpty()) {
      found = ranges(name, among);
    }
    // A list of variables on a sheet of notes must not hide the real heading.
    if (!found.stream().anyMatch(Candidate::holdsNumbers)) {
      List<Candidate> below = columns(among, tables -> tables.below(name));
      found = found.isEmpty() || below.stream().anyMatch(Candidate::holdsNumbers) ? below : found;
    }
    found = found.isEmpty() ? columns(among, tables -> tables.beginning(name)) : found;
    return found.isEmpty() ? columns(among, tables -> tables.unheaded(name)) : found;
  }

  private List<Candidate> headed(String name, List<String> among) {
    List<Candidate> found = columns(among, tables -> tables.headed(name));
    found = found.isEmpty() ? columns(among, tables -> tables.below(name)) : found;
    return found.isEmpty() ? columns(among, tables -> tables.beginning(name)) : found;
  }

  private List<Candidate> columns(List<String> among, Function<Tables, List<Column>> search) {
    List<Candidate> found = new ArrayList<>();
    for (String sheet : among) {
      for (Column column : search.apply(data.tables(sheet))) {
        found.add(new Candidate(sheet, Optional.of(column), column.headingCell()));
      }
    }
    return found;
  }

  /** A range that names no sheet may be on any sheet that has something there. */
  private List<Candidate> ranges(String name, List<String> among) {
    Set<Candidate> found = new LinkedHashSet<>();
    for (String sheet : among) {
      data.range(name, sheet)
          .ifPresent(at -> found.add(new Candidate(at.sheet(), Optional.empty(), at.range())));
    }
    List<Candidate> best = new ArrayList<>(found);
    for (boolean numbersOnly : List.of(false, true)) {
      List<Candidate> filled = new ArrayList<>();
      for (Candidate candidate : best.size() > 1 ? best : List.<Candidate>of()) {
        if (data.tables(candidate.sheet()).holdsAnything(candidate.cells(), numbersOnly)) {
          filled.add(candidate);
        }
      }
      best = filled.isEmpty() ? best : filled;
    }
    return best;
  }
}
