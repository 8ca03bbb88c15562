package org.midrank.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;

/** An Analyses sheet: one request a row, under headings named as the flags. */
public record Plan(List<Row> rows) {
  /** A row that can be run, or one that says why not. */
  public sealed interface Row {}

  public record Valid(Request request) implements Row {}

  public record Invalid(Outcome failure) implements Row {}

  static final String SHEET = "Analyses";

  /** Rows above the headings that are looked through. */
  private static final int MOST_TITLES = 50;

  private static final int MOST_ROWS = 1000;
  private static final int MOST_COLUMNS = 256;

  /** Headings that would change a result if they were understood, so they are never passed over. */
  private static final Set<String> MISLEADING =
      Set.of(
          "alpha", "level", "tails", "tail", "sides", "sided", "vs", "mu", "null", "q", "paired",
          "column", "columns");

  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remark", "remarks", "description");

  /** Empty for a sheet that only shares the name, such as a laboratory's list of its analyses. */
  public static Optional<Plan> read(SheetCells sheet) {
    Reader reader = new Reader(sheet);
    return reader.findHeadings() ? Optional.of(new Plan(reader.rows())) : Optional.empty();
  }

  private static final class Reader {
    private final SheetCells sheet;
    private final int[] columns;
    private final TreeSet<Integer> usedRows = new TreeSet<>();
    private final Map<Integer, Field> fields = new TreeMap<>();
    private int headingRow;

    Reader(SheetCells sheet) {
      this.sheet = sheet;
      this.columns = Arrays.stream(sheet.usedColumns()).limit(MOST_COLUMNS).toArray();
      for (int column : columns) {
        int row = sheet.nextRow(0, column);
        for (int read = 0;
            row >= 0 && read <= MOST_TITLES + MOST_ROWS;
            row = sheet.nextRow(row + 1, column)) {
          if (!text(row, column).isEmpty()) {
            usedRows.add(row);
            read++;
          }
        }
      }
    }

    boolean findHeadings() {
      for (int row : usedRows.stream().limit(MOST_TITLES).toList()) {
        fields.clear();
        headingRow = row;
        for (int column : columns) {
          fieldOf(text(row, column)).ifPresent(field -> fields.put(column, field));
        }
        if (fields.containsValue(Field.TEST)
            && (fields.containsValue(Field.DATA) || namesATest())) {
          return true;
        }
      }
      return false;
    }

    private boolean namesATest() {
      return fields.entrySet().stream()
          .filter(entry -> entry.getValue() == Field.TEST)
          .anyMatch(
              entry ->
                  usedRows.tailSet(headingRow + 1).stream()
                      .anyMatch(row -> TestSpec.find(text(row, entry.getKey())).isPresent()));
    }

    /** Also {@code --data} and {@code Data 2}. */
    private static Optional<Field> fieldOf(String heading) {
      String word = wordOf(heading);
      return Arrays.stream(Field.values()).filter(field -> field.word().equals(word)).findFirst();
    }

    private static String wordOf(String heading) {
      return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}]", "");
    }

    List<Row> rows() {
      List<Row> rows = new ArrayList<>();
      for (int row : usedRows.tailSet(headingRow + 1)) {
        if (rows.size() == MOST_ROWS) {
          rows.add(
              invalid(row, Map.of(), "a plan holds at most " + MOST_ROWS + " analyses; split it"));
          break;
        }
        read(row).ifPresent(rows::add);
      }
      return rows;
    }

    private Optional<Row> read(int row) {
      Map<Field, List<String>> given = new EnumMap<>(Field.class);
      List<String> notes = new ArrayList<>();
      List<String> faults = new ArrayList<>();
      boolean repeatsHeadings = true;
      for (int column : columns) {
        String text = text(row, column);
        Field field = fields.get(column);
        if (text.isEmpty()) {
          continue;
        }
        if (field == null) {
          checkUnknown(column, notes, faults);
          continue;
        }
        repeatsHeadings &= fieldOf(text).equals(Optional.of(field));
        if (sheet.cell(row, column) instanceof Cell.Failure) {
          faults.add("cell " + Area.cell(row, column) + " holds an error; correct it");
        } else if (field.repeats() || !given.containsKey(field)) {
          given.computeIfAbsent(field, first -> new ArrayList<>()).add(text);
        } else {
          faults.add(
              "two columns are headed " + Words.quote(text(headingRow, column)) + "; keep one");
        }
      }
      if (repeatsHeadings || (faults.isEmpty() && isNote(given))) {
        return Optional.empty();
      }
      if (!faults.isEmpty()) {
        return Optional.of(invalid(row, given, faults.get(0)));
      }
      try {
        return Optional.of(new Valid(Request.ofPlanRow(given, notes)));
      } catch (WrongCallException e) {
        return Optional.of(invalid(row, given, e.reason()));
      }
    }

    /** A lone name, or a lone sentence in the place of the test. */
    private static boolean isNote(Map<Field, List<String>> given) {
      String test = first(given, Field.TEST, "");
      return given.size() == 1
          && (given.containsKey(Field.NAME)
              || (test.split(" ", 5).length > 3 && TestSpec.find(test).isEmpty()));
    }

    private void checkUnknown(int column, List<String> notes, List<String> faults) {
      String heading = text(headingRow, column);
      String word = wordOf(heading);
      if (word.isEmpty() || REMARKS.contains(word)) {
        return;
      }
      List<String> known = Arrays.stream(Field.values()).map(Field::word).toList();
      // "Country" and "Subject area" were notes in release 1.0.0, and stay so.
      boolean near =
          Arrays.stream(Field.values())
              .filter(field -> !field.mayHoldNotes() && field != Field.BY)
              .map(Field::word)
              .anyMatch(name -> Spelling.isNear(word, name) || word.startsWith(name));
      if (MISLEADING.contains(word) || (near && !word.equals("date"))) {
        faults.add(
            "the heading %s in %s is not known; use %s"
                .formatted(
                    Words.quote(heading), Area.cell(headingRow, column), Words.list(known, "or")));
      } else {
        notes.add(
            "The plan's column " + Words.quote(heading) + " is no setting, and was not used.");
      }
    }

    private Invalid invalid(int row, Map<Field, List<String>> given, String reason) {
      return new Invalid(
          Outcome.failure(
              first(given, Field.NAME, "Row " + (row + 1)),
              TestSpec.find(first(given, Field.TEST, "")),
              sheet.name(),
              "in row " + (row + 1) + " of the plan, " + reason));
    }

    private static String first(Map<Field, List<String>> given, Field field, String otherwise) {
      return given.getOrDefault(field, List.of(otherwise)).get(0);
    }

    private String text(int row, int column) {
      Cell cell = sheet.cell(row, column);
      return cell instanceof Cell.Failure failure ? failure.code().display() : Labels.text(cell);
    }
  }
}
