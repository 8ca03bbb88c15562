package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;
import org.midrank.tables.Column;
import org.midrank.tables.Selection;
import org.midrank.tables.Table;

/** Finds the columns to describe when the user names none. */
final class NumericColumns {
  /** A column, with sentences on what was passed over beside it. */
  record Measured(Selection values, List<String> notes) {}

  private static final int MOST_LISTED = 12;

  private NumericColumns() {}

  /**
   * The columns of measurements on the visible sheets, or on the one that is named.
   *
   * @param beside the columns that the request names, if any: then only the others in their table
   * @throws InputException if there are none
   */
  static List<Measured> in(DataSheets data, String sheetName, List<FrameReader.Found> beside) {
    List<String> sheets = data.within(sheetName);
    List<String> hidden =
        sheets.stream().filter(s -> !data.book().isVisible(s) && sheetName.isEmpty()).toList();
    List<Measured> found = new ArrayList<>();
    List<String> allPassed = new ArrayList<>();
    for (String sheet : sheets) {
      for (Table table : hidden.contains(sheet) ? List.<Table>of() : data.tables(sheet).all()) {
        if (beside.stream().allMatch(column -> column.cells().table().equals(Optional.of(table)))) {
          List<String> passed =
              table.columns().stream()
                  .map(NumericColumns::whyPassed)
                  .filter(s -> !s.isEmpty())
                  .toList();
          allPassed.addAll(passed);
          List<String> notes = notes(passed, hidden);
          table.columns().stream()
              .filter(column -> column.kind() == Column.Kind.NUMBERS && column.isSample())
              .map(Column::select)
              .filter(column -> beside.stream().noneMatch(other -> other.occupies(column)))
              .forEach(column -> found.add(new Measured(column, notes)));
        }
      }
    }
    if (found.isEmpty()) {
      throw InputException.num(
          "there is no column of measurements to analyse"
              + (allPassed.isEmpty() ? "" : " (passed over: " + list(allPassed) + ")")
              + "; name a column with --data");
    }
    return found;
  }

  private static List<String> notes(List<String> passed, List<String> hidden) {
    List<String> notes = new ArrayList<>();
    if (!passed.isEmpty()) {
      notes.add("Columns passed over: " + list(passed) + ".");
    }
    if (!hidden.isEmpty()) {
      notes.add("Hidden sheets passed over: " + DataSheets.namesOf(hidden) + ".");
    }
    return notes;
  }

  /** Empty text for a column that is analysed, or that is empty. */
  private static String whyPassed(Column column) {
    String why =
        switch (column.kind()) {
          case IDS -> "row numbers or ids";
          case DATES -> "dates";
          case BOOLEANS -> "TRUE and FALSE";
          case LABELS -> "text";
          case NUMBERS -> column.isSample() ? "" : "too few values";
          case EMPTY -> "";
        };
    return why.isEmpty() ? "" : Words.quote(column.name()) + " (" + why + ")";
  }

  private static String list(List<String> items) {
    return items.size() <= MOST_LISTED
        ? Words.list(items, "and")
        : String.join(", ", items.subList(0, MOST_LISTED))
            + " and "
            + (items.size() - MOST_LISTED)
            + " more";
  }
}
