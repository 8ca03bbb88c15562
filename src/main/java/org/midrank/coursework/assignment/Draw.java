package org.midrank.coursework.assignment;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.midrank.coursework.exercise.Exercise;
import org.midrank.coursework.exercise.Expected;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;
import org.midrank.coursework.exercise.TestTerms;
import org.midrank.stats.Alternative;

/**
 * Draws a student's data from the seed, the settings and the id alone. A coin settles which
 * decision they should lead to, and the best of many tries is kept.
 */
public final class Draw {
  /** An exact p can be dear, so only the most promising of so many tries is solved in full. */
  private static final int TRIES_FOR_ONE_SOLVED = 20;

  private static final int MOST_SOLVED = 25;

  /** The usual sizes are cheap, and chosen so that the mistakes can all be told apart. */
  private static final int MOST_SOLVED_AS_USUAL = 300;

  /** Among more values, the slighter mistakes hardly show, and it is not worth looking for long. */
  private static final int MANY_VALUES = 48;

  private static final int MOST_SOLVED_OF_MANY = 3;

  // What can be wrong with a try. Each outweighs all that come after it.
  private static final int NO_ANSWER = 1 << 20;
  private static final int AT_THE_EDGE = 1 << 16;
  private static final int OTHER_DECISION = 1 << 15;
  private static final int UNHANDY = 1 << 14;
  private static final int EXTREME_P = 1 << 13;
  private static final int MISTAKE_LOOKS_RIGHT = 1 << 7;
  private static final int MISTAKES_LOOK_ALIKE = 1;

  /** A p within this factor of α is at its edge. */
  private static final double EDGE = 1.25;

  private final Assignment assignment;
  private final Optional<OwnData> own;

  public Draw(Assignment assignment, Optional<OwnData> own) {
    this.assignment = assignment;
    this.own = own;
  }

  /**
   * The student's data, solved.
   *
   * @throws StatisticsException if the exact p is out of reach
   */
  public Solution forStudent(Student student) {
    // The sequence of java.util.Random is part of Java's specification.
    Random dice =
        new Random(
            ByteBuffer.wrap(
                    Assignment.digest(
                        assignment.seed(), assignment.exercise().outline().word(), student.key()))
                .getLong());
    boolean reject = dice.nextBoolean();
    int direction = dice.nextBoolean() ? 1 : -1;
    List<Integer> sizes = sizes(dice);
    Supplier<Solution> attempt = () -> attempt(dice, sizes, reject, direction);
    Solution best = promising(attempt, reject);
    int least = flaws(best, reject, Integer.MAX_VALUE);
    for (int solved = 1; least > 0 && solved < patience(sizes, least); solved++) {
      Solution next = promising(attempt, reject);
      int flaws = next.isHandy() || least > UNHANDY ? flaws(next, reject, least) : least;
      if (flaws < least) {
        best = next;
        least = flaws;
      }
    }
    return best;
  }

  /** Judges by the ties, the statistic and the approximate p. */
  private Solution promising(Supplier<Solution> attempt, boolean reject) {
    Solution best = attempt.get();
    int least = roughFlaws(best, reject);
    for (int tries = 1; least > 0 && tries < TRIES_FOR_ONE_SOLVED; tries++) {
      Solution next = attempt.get();
      int flaws = roughFlaws(next, reject);
      if (flaws < least) {
        best = next;
        least = flaws;
      }
    }
    return best;
  }

  private int roughFlaws(Solution solution, boolean reject) {
    return flaws(solution, solution.roughP(), reject)
        + flaws(solution.to(Question.STATISTIC), Question.STATISTIC);
  }

  private int patience(List<Integer> sizes, int flaws) {
    if (own.isEmpty() && assignment.sizes().isEmpty()) {
      return MOST_SOLVED_AS_USUAL;
    }
    boolean many = sizes.stream().mapToInt(Integer::intValue).sum() > MANY_VALUES;
    return many && flaws < OTHER_DECISION ? MOST_SOLVED_OF_MANY : MOST_SOLVED;
  }

  private List<Integer> sizes(Random dice) {
    if (!assignment.sizes().isEmpty()) {
      return assignment.sizes();
    }
    List<Integer> sizes = new ArrayList<>();
    for (int i = 0; i < assignment.terms().names().size(); i++) {
      int usual = assignment.exercise().usualSize(i, dice);
      // Students who got nearly all of the teacher's data would have nearly the same.
      sizes.add(
          own.isEmpty()
              ? usual
              : Math.min(usual, (int) Math.ceil(0.7 * own.get().samples().get(i).size())));
    }
    return sizes;
  }

  private Solution attempt(Random dice, List<Integer> sizes, boolean reject, int direction) {
    Exercise exercise = assignment.exercise();
    TestTerms terms = assignment.terms();
    if (own.isPresent()) {
      return assignment.solve(own.get().part(dice, sizes, exercise.outline().shape().inRows()));
    }
    boolean twoSided = terms.alternative() == Alternative.TWO_SIDED;
    double critical =
        NormalDistribution.of(0, 1).inverseSurvivalProbability(terms.alpha() / (twoSided ? 2 : 1));
    int sign = twoSided ? direction : terms.alternative() == Alternative.GREATER ? 1 : -1;
    return assignment.solve(
        exercise.invent(
            dice, sizes, sign * (reject ? critical + 0.6 : critical / 2), terms.nullValue()));
  }

  /** Stops counting once the try is known to be no better than {@code bound}. */
  private int flaws(Solution solution, boolean reject, int bound) {
    int flaws = flaws(solution, solution.to(Question.P).truth(), reject);
    for (Question question : solution.questions()) {
      if (flaws < bound) {
        flaws += flaws(solution.to(question), question);
      }
    }
    return flaws;
  }

  private int flaws(Solution solution, double p, boolean reject) {
    double alpha = assignment.terms().alpha();
    return (p > alpha / EDGE && p < alpha * EDGE ? AT_THE_EDGE : 0)
        + ((p <= alpha) == reject ? 0 : OTHER_DECISION)
        + (solution.isHandy() ? 0 : UNHANDY)
        + (p < alpha / 50 || p > 0.9 ? EXTREME_P : 0);
  }

  private static int flaws(Expected expected, Question question) {
    if (!Double.isFinite(expected.truth())) {
      // Only the size decides whether there is an interval, so no other try would have one.
      return question == Question.LOWER || question == Question.UPPER ? 0 : NO_ANSWER;
    }
    Precision precision = expected.precision();
    List<Expected.Slip> slips = expected.slips().stream().filter(Expected.Slip::usual).toList();
    int flaws = 0;
    for (int i = 0; i < slips.size(); i++) {
      Expected.Slip slip = slips.get(i);
      double value = slip.value().getAsDouble();
      if (Double.isFinite(value)) {
        flaws += precision.confuses(value, expected.truth()) ? MISTAKE_LOOKS_RIGHT : 0;
        for (Expected.Slip earlier : slips.subList(0, i)) {
          boolean alike =
              earlier.mistake() != slip.mistake()
                  && precision.confuses(value, earlier.value().getAsDouble());
          flaws += alike ? MISTAKES_LOOK_ALIKE : 0;
        }
      }
    }
    return flaws;
  }
}
