package org.midrank.coursework.marking;

import java.util.List;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.assignment.Student;

/**
 * One row of the grades: a student, or a file that belongs to no one.
 *
 * @param judgements empty unless the status is {@code OK}
 * @param dataChanged whether the workbook's data are not those handed out
 */
public record Grade(
    Student student,
    String file,
    Status status,
    String message,
    List<Judgement> judgements,
    boolean dataChanged) {
  /** What became of a student's work, or of a file. */
  public enum Status {
    OK,
    MISSING,
    DUPLICATE,
    UNREADABLE,
    UNKNOWN;

    /** Whether a file was left unmarked. */
    public boolean isFault() {
      return this != OK && this != MISSING;
    }
  }

  static Grade unmarked(Student student, String file, Status status, String message) {
    return new Grade(student, file, status, message, List.of(), false);
  }

  public double points(Assignment assignment) {
    return Assignment.total(judgements.stream().map(one -> one.points(assignment)));
  }
}
