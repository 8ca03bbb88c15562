package org.midrank.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Place;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;
import org.midrank.tables.Column;
import org.midrank.tables.Selection;
import org.midrank.tables.Table;
import org.midrank.tables.Tables;

/** Finds the cells that a user means by a heading, a range or a defined name. */
final class Locator {
  private static final List<Pattern> LIST_SEPARATORS =
      List.of(Pattern.compile("[;\n]"), Pattern.compile(","));

  private static final int MOST_LISTED = 12;

  /**
   * One thing that a name could mean.
   *
   * @param column empty for a range
   */
  private record Candidate(String sheet, Optional<Column> column, Area cells) {
    boolean holdsNumbers() {
      return column.filter(c -> c.kind() == Column.Kind.LABELS || !c.holdsData()).isEmpty();
    }
  }

  private final DataSheets data;
  private final List<String> sheets;

  /** Looks on the sheet of that name, or on all of them for empty text. */
  Locator(DataSheets data, String sheet) {
    this.data = data;
    this.sheets = data.within(sheet);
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
        return items;
      }
    }
    return List.of(text);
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
   * @throws InputException if a name means nothing, or several things
   */
  List<Selection> find(List<String> names, List<String> companions) {
    List<List<Candidate>> found = new ArrayList<>();
    for (String name : names) {
      List<Candidate> candidates = candidates(name);
      if (candidates.isEmpty()) {
        throw notFound(name);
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
    List<Selection> selections = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      selections.add(select(names.get(i), found.get(i)));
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
      throw ambiguous(name, candidates);
    }
    Column column = first.column().orElse(null);
    if (column == null) {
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

  private List<Candidate> candidates(String name) {
    List<Candidate> found = candidates(name, sheets);
    int bang = name.lastIndexOf('!');
    if (found.isEmpty() && bang > 0) {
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
    if (found.isEmpty()) {
      found = ranges(name, among);
    }
    // A list of variables on a sheet of notes must not hide the real heading.
    if (!found.stream().anyMatch(Candidate::holdsNumbers)) {
      List<Candidate> below = columns(among, tables -> tables.below(name));
      return found.isEmpty() || below.stream().anyMatch(Candidate::holdsNumbers) ? below : found;
    }
    return found;
  }

  private List<Candidate> headed(String name, List<String> among) {
    List<Candidate> found = columns(among, tables -> tables.headed(name));
    return found.isEmpty() ? columns(among, tables -> tables.below(name)) : found;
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

  private static InputException ambiguous(String name, List<Candidate> candidates) {
    List<String> on = candidates.stream().map(Candidate::sheet).distinct().toList();
    if (on.size() > 1) {
      return InputException.value(
          Words.quote(name)
              + " is found on the sheets "
              + DataSheets.namesOf(on)
              + "; choose one with --sheet");
    }
    List<Column> columns =
        candidates.stream().flatMap(c -> c.column().stream()).limit(MOST_LISTED).toList();
    List<String> headings = columns.stream().map(c -> Words.quote(c.heading())).distinct().toList();
    return InputException.value(
        "on the sheet %s, %s heads several columns, in %s; %s, or give a range such as %s"
            .formatted(
                Words.quote(on.get(0)),
                Words.quote(name),
                Words.list(columns.stream().map(c -> c.headingCell().toString()).toList(), "and"),
                headings.size() == columns.size()
                    ? "write " + Words.list(headings, "or")
                    : "rename all but one",
                columns.isEmpty() ? "B2:B10" : columns.get(0).select().range()));
  }

  private InputException notFound(String name) {
    String start = "no column is headed " + Words.quote(name);
    List<String> headings = new ArrayList<>();
    for (String sheet : sheets) {
      if (data.book().definesName(name, sheet)) {
        return InputException.value(
            "the defined name %s does not stand for one range of several cells; give a heading or a range, or type the number itself"
                .formatted(Words.quote(name)));
      }
      Tables tables = data.tables(sheet);
      for (Area cell :
          Request.numberIn(name).isEmpty() ? tables.cellsSaying(name) : List.<Area>of()) {
        Table table = tables.around(cell.firstRow(), cell.firstColumn()).orElse(null);
        if (table != null && table.range().lastColumn() > cell.firstColumn() + 1) {
          return InputException.value(
              "%s, but cell %s on the sheet %s says so; for the values beside it, give the range %s"
                  .formatted(
                      start,
                      cell,
                      Words.quote(sheet),
                      new Area(
                          cell.firstRow(),
                          cell.firstColumn() + 1,
                          cell.firstRow(),
                          table.range().lastColumn())));
        }
      }
      for (Table table : tables.all()) {
        table.columns().stream()
            .map(Column::heading)
            .filter(h -> !h.isEmpty())
            .forEach(headings::add);
      }
    }
    List<String> nearest =
        Spelling.byLikeness(name, headings).stream().limit(MOST_LISTED).map(Words::quote).toList();
    return InputException.value(
        start
            + (sheets.size() == 1 ? " on the sheet " + DataSheets.namesOf(sheets) : "")
            + (nearest.isEmpty()
                ? "; give"
                : "; choose from " + Words.list(nearest, "and") + ", or give")
            + " a range such as B2:B10");
  }
}
