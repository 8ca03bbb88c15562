package org.midrank.coursework.marking;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.AnswerKey.Paper;
import org.midrank.coursework.assignment.Student;
import org.midrank.coursework.exercise.Expected;
import org.midrank.coursework.exercise.Question;

/** Finds the students whose figures another has given in place of their own. */
final class Likeness {
  private static final int MOST_NAMED = 8;

  /** Fewer figures than this often agree by chance, in a class of hundreds. */
  private static final int TELLING = 4;

  private final List<Paper> papers;
  private final Map<Student, Map<Question, Reply>> handedIn;

  Likeness(List<Paper> papers, Map<Student, Map<Question, Reply>> handedIn) {
    this.papers = papers;
    this.handedIn = handedIn;
  }

  /** A sentence that states the fact; empty text if there is none. */
  String of(Paper paper, Map<Question, Reply> replies) {
    Map<Question, Double> figures = new EnumMap<>(Question.class);
    replies.forEach(
        (question, reply) -> {
          if (reply.isUsable() && paper.solution().to(question).options().isEmpty()) {
            figures.put(question, reply.value());
          }
        });
    List<Question> foreign =
        figures.keySet().stream()
            .filter(question -> !fits(paper, question, figures.get(question), true))
            .toList();
    if (foreign.size() < 2) {
      return "";
    }
    List<String> fitting =
        others(
            paper,
            figures,
            foreign,
            (other, question) -> fits(other, question, figures.get(question), false));
    List<String> same =
        others(
            paper,
            figures,
            foreign,
            (other, question) -> {
              Reply theirs = handedIn.getOrDefault(other.student(), Map.of()).get(question);
              return theirs != null && Objects.equals(theirs.value(), figures.get(question));
            });
    List<String> ids = fitting.isEmpty() ? same : fitting;
    if (ids.isEmpty()) {
      return "";
    }
    return (fitting.isEmpty()
            ? "The answers agree with those handed in by "
            : "The answers fit the data of ")
        + named(ids)
        + (figures.size() < TELLING || fitting.size() > 1
            ? "; a slip can also lead to that."
            : ".");
  }

  /** Those who match at least two foreign figures, and all figures or, of many, all but one. */
  private List<String> others(
      Paper paper,
      Map<Question, Double> figures,
      List<Question> foreign,
      BiFunction<Paper, Question, Boolean> matches) {
    int spare = figures.size() > TELLING ? 1 : 0;
    return papers.stream()
        .filter(other -> !other.student().equals(paper.student()))
        .filter(
            other ->
                figures.keySet().stream()
                        .filter(question -> !matches.apply(other, question))
                        .limit(spare + 1L)
                        .count()
                    <= spare)
        .filter(
            other ->
                foreign.stream().filter(question -> matches.apply(other, question)).count() >= 2)
        .map(other -> other.student().id())
        .toList();
  }

  private static boolean fits(
      Paper paper, Question question, @Nullable Double figure, boolean roughly) {
    Expected expected = paper.solution().to(question);
    return figure != null
        && (expected.precision().accepts(figure, expected.truth())
            || (roughly && expected.precision().isTooShort(figure, expected.truth())));
  }

  private static String named(List<String> ids) {
    return ids.size() <= MOST_NAMED
        ? Words.list(ids, "and")
        : String.join(", ", ids.subList(0, MOST_NAMED))
            + " and "
            + Words.count(ids.size() - MOST_NAMED, "other");
  }
}
