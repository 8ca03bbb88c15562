package org.midrank.coursework.marking;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.midrank.cells.Cell;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.exercise.Expected;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;

/**
 * The verdict on one answer.
 *
 * @param earned whether it gets the question's points
 * @param note for the student; empty for a right answer
 */
public record Judgement(Question question, Reply reply, boolean earned, String note) {
  static final String BLANK = "No answer.";

  /** For an answer that no known mistake explains. */
  public static final String WRONG = "Wrong.";

  /** Judges the answer to one question, in the light of the student's other answers. */
  static Judgement of(Question question, Solution solution, Map<Question, Reply> replies) {
    Reply reply = Objects.requireNonNull(replies.get(question));
    Expected expected = solution.to(question);
    if (!reply.isUsable()) {
      return new Judgement(question, reply, false, unusable(reply, expected));
    }
    if (expected.precision().accepts(reply.value(), expected.truth())) {
      return new Judgement(question, reply, true, "");
    }
    return source(question, solution, replies, reply.value())
        .map(
            earlier ->
                new Judgement(
                    question,
                    reply,
                    true,
                    "This follows from your " + earlier.word() + ", so it counts."))
        .orElseGet(() -> new Judgement(question, reply, false, mistake(expected, reply.value())));
  }

  private static String unusable(Reply reply, Expected expected) {
    if (reply.isBlank()) {
      return BLANK;
    }
    if (reply.cell() instanceof Cell.Failure) {
      return "The cell holds an error, or a formula that could not be computed.";
    }
    return expected.options().isEmpty()
        ? "This is not one number."
        : "This is none of the choices: " + Words.list(expected.options(), "or") + ".";
  }

  /** The earlier question from whose wrong or rounded answer this one follows. */
  private static Optional<Question> source(
      Question question, Solution solution, Map<Question, Reply> replies, double answer) {
    Expected expected = solution.to(question);
    Reply p = replies.get(Question.P);
    boolean byPAlone = question == Question.DECISION && p != null && p.isUsable();
    for (Expected.Sequel sequel : expected.sequels()) {
      Reply own = replies.get(sequel.earlier());
      if (own != null
          && own.isUsable()
          && (!byPAlone || sequel.earlier() == Question.P)
          && !Precision.EXACT.accepts(own.value(), solution.to(sequel.earlier()).truth())
          && expected.precision().accepts(answer, sequel.value().applyAsDouble(own.value()))) {
        return Optional.of(sequel.earlier());
      }
    }
    return Optional.empty();
  }

  private static String mistake(Expected expected, double answer) {
    Precision precision = expected.precision();
    if (precision.isTooShort(answer, expected.truth())) {
      return Mistake.TOO_FEW_DIGITS.note();
    }
    return expected.slips().stream()
        .filter(slip -> precision.accepts(answer, slip.value().getAsDouble()))
        .map(slip -> slip.mistake().note())
        .findFirst()
        .orElse(WRONG);
  }

  public double points(Assignment assignment) {
    return earned ? assignment.points(question) : 0;
  }

  /** Whether the note names a mistake. */
  public boolean isExplained() {
    return !earned && !note.equals(BLANK) && !note.equals(WRONG);
  }

  public boolean isBlank() {
    return reply.isBlank();
  }
}
