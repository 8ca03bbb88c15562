package org.midrank.coursework.assignment;

import java.util.List;
import org.midrank.coursework.exercise.Solution;

/** An assignment with its class, in the order of the roster: all that marking needs. */
public record AnswerKey(Assignment assignment, List<Paper> papers) {
  /** One student's data, with the answers. */
  public record Paper(Student student, Solution solution) {}
}
