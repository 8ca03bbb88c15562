package org.midrank.coursework.assignment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Words;
import org.midrank.tables.Column;
import org.midrank.tables.Source;
import org.midrank.tables.Tables;

/**
 * A class list: a table with the heading {@code id}, and perhaps {@code name}.
 *
 * @param notes on the rows that were left out
 */
public record Roster(List<Student> students, List<String> notes) {
  private static final int LONGEST_ID = 80;

  /** Throws {@link InputException} unless there is one such table, with an id for everyone. */
  public static Roster of(Book book) {
    List<Column> found = new ArrayList<>();
    for (String sheet : book.sheetNames()) {
      if (book.isVisible(sheet)) {
        Tables tables = Tables.of(book.cells(sheet));
        List<Column> headed = tables.headed("id");
        found.addAll(headed.isEmpty() ? tables.below("id") : headed);
      }
    }
    if (found.size() != 1) {
      throw InputException.value(
          found.isEmpty()
              ? "it has no list under the heading id; write id above the students' ids"
              : "it has " + found.size() + " columns headed id; keep the one of this class");
    }
    return read(found.get(0), book.cells(found.get(0).table().sheet()));
  }

  private static Roster read(Column ids, SheetCells cells) {
    Optional<Column> names =
        ids.table().columns().stream()
            .filter(column -> column.heading().strip().equalsIgnoreCase("name"))
            .findFirst();
    Area body = ids.table().body();
    Map<String, Student> byFile = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    Source listed = ids.select().labels();
    for (int row = body.firstRow(); row <= body.lastRow(); row++) {
      String place = Area.address(row, ids.index());
      Student student =
          new Student(
              Words.oneLine(Labels.text(cells.cell(row, ids.index()))),
              names.isEmpty() ? "" : Labels.text(cells.cell(row, names.get().index())));
      if (student.id().isEmpty()) {
        if (!student.name().isEmpty()) {
          throw InputException.value(
              place + " has no id for " + Words.quote(student.name()) + "; give everyone one");
        }
      } else if (isNoStudent(
          student,
          ids.heading(),
          !listed.range().contains(row, ids.index()) || listed.leftOutRows().contains(row))) {
        notes.add(place + ", " + Words.quote(student.id()) + ", was not taken for a student.");
      } else if (student.id().length() > LONGEST_ID) {
        throw InputException.value(
            place + " is too long for an id; use at most " + LONGEST_ID + " characters");
      } else if (byFile.putIfAbsent(Student.key(student.fileName()), student) != null) {
        throw InputException.value(
            "the id "
                + Words.quote(student.id())
                + " in "
                + place
                + " repeats an earlier one, or would share its file; give everyone their own");
      }
    }
    if (byFile.isEmpty()) {
      throw InputException.value("it has no students under the heading id");
    }
    int below = cells.nextRow(body.lastRow() + 1, ids.index());
    if (below >= 0 && !cells.cell(below, ids.index()).equals(Cell.empty())) {
      notes.add(
          "The list ends in row %s; %s and what follows it were not taken for students."
              .formatted(body.lastRow() + 1, Area.address(below, ids.index())));
    }
    return new Roster(List.copyOf(byFile.values()), notes);
  }

  /**
   * A row that looks like a total or a note is a student all the same if it has a name, or a code.
   */
  private static boolean isNoStudent(Student row, String heading, boolean looksLikeANote) {
    boolean named = row.name().codePoints().anyMatch(Character::isLetter);
    return row.id().equals(heading)
        || (looksLikeANote && !named && !row.id().matches("\\S*\\d\\S*"));
  }
}
