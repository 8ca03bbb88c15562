package org.midrank.coursework.exercise;

import static org.midrank.coursework.exercise.Question.DECISION;
import static org.midrank.coursework.exercise.Question.HYPOTHESES;
import static org.midrank.coursework.exercise.Question.P;
import static org.midrank.coursework.exercise.Question.STATISTIC;
import static org.midrank.coursework.exercise.Question.Z;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.midrank.cells.Words;
import org.midrank.functions.input.Choice;
import org.midrank.stats.Alternative;
import org.midrank.stats.NullMoments;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;
import org.midrank.stats.RankDistribution;

/** The questions from the statistic to the decision, which the tests share. */
final class PQuestions {
  private static final List<PMethod> NORMAL_METHODS =
      List.of(PMethod.NORMAL, PMethod.NORMAL_CC, PMethod.NORMAL_PLAIN);
  private static final List<Alternative> SIDES = List.of(Alternative.values());
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private PQuestions() {}

  /** The exact method, its variants, and the normal ones. */
  static List<PMethod> methods(PMethod... variants) {
    return Stream.of(List.of(PMethod.EXACT), List.of(variants), NORMAL_METHODS)
        .flatMap(List::stream)
        .toList();
  }

  /** Asks for p and the decision, and gives the question for p. */
  static Expected pAndDecision(
      Solution solution, Function<PMethod, PValue> p, PMethod approximation) {
    TestTerms terms = solution.terms();
    Expected asked =
        solution.ask(
            P,
            terms.isExact() ? "What is the exact p-value?" : "What is the approximate p-value?",
            terms.isExact() ? Precision.PROBABILITY : Precision.LOOKED_UP,
            () -> p.apply(terms.method()).value());
    if (terms.isExact()) {
      asked.mistake(Mistake.APPROXIMATION, () -> p.apply(approximation).value());
    } else {
      asked.minorMistake(Mistake.NOT_APPROXIMATED, () -> p.apply(PMethod.EXACT).value());
    }
    solution
        .choose(
            DECISION,
            "What do you decide about the null hypothesis?",
            List.of("reject", "do not reject"),
            () -> decision(terms, asked.truth()))
        .convention("Reject when p is at most " + Words.exact(terms.alpha()) + ".")
        .minorMistake(Mistake.OPPOSITE_DECISION, () -> 1 - decision(terms, asked.truth()))
        .follows(P, own -> decision(terms, own));
    return asked;
  }

  private static double decision(TestTerms terms, double p) {
    if (p >= 0 && p <= 1) {
      return new PValue(p, terms.method()).rejectsAt(terms.alpha()) ? 0 : 1;
    }
    return Double.NaN;
  }

  /** Lets p, and with it the decision, follow from a student's own earlier answer. */
  static void follow(Solution solution, Question earlier, DoubleUnaryOperator p) {
    solution.to(P).follows(earlier, p);
    solution.to(DECISION).follows(earlier, own -> decision(solution.terms(), p.applyAsDouble(own)));
  }

  /**
   * The same for a test with two sides, and the question for its hypotheses.
   *
   * @param parameter what the hypotheses are about
   */
  static Expected sided(
      Solution solution,
      String symbol,
      String parameter,
      BiFunction<Alternative, PMethod, PValue> test,
      PMethod approximation) {
    TestTerms terms = solution.terms();
    ToDoubleFunction<Alternative> p = side -> test.apply(side, terms.method()).value();
    solution
        .choose(
            HYPOTHESES,
            "The null hypothesis is that "
                + parameter
                + " is "
                + Words.exact(terms.nullValue())
                + ". Which alternative does the task call for?",
            SIDES.stream().map(Choice::word).toList(),
            () -> SIDES.indexOf(terms.alternative()))
        .convention("Greater means that it is above that, and less that it is below.");
    Expected asked =
        pAndDecision(solution, method -> test.apply(terms.alternative(), method), approximation);
    follow(solution, HYPOTHESES, own -> p.applyAsDouble(SIDES.get((int) own)));
    String kind = terms.isExact() ? "Exact" : "Approximate";
    DoubleSupplier below = Expected.once(() -> p.applyAsDouble(Alternative.LESS));
    DoubleSupplier above = Expected.once(() -> p.applyAsDouble(Alternative.GREATER));
    if (terms.alternative() == Alternative.TWO_SIDED) {
      asked
          .mistake(Mistake.ONE_SIDED, () -> Math.min(below.getAsDouble(), above.getAsDouble()))
          .mistake(Mistake.WRONG_TAIL, () -> Math.max(below.getAsDouble(), above.getAsDouble()));
    } else {
      asked
          .mistake(Mistake.TWO_SIDED, () -> p.applyAsDouble(Alternative.TWO_SIDED))
          .mistake(Mistake.WRONG_TAIL, terms.alternative() == Alternative.LESS ? above : below);
    }
    solution.show(
        shown ->
            shown
                .step(
                    kind + " chance of " + symbol + " at or below the observed value",
                    below.getAsDouble())
                .step(
                    kind + " chance of " + symbol + " at or above the observed value",
                    above.getAsDouble())
                .step(
                    kind + " p, " + terms.bySide("two-sided", "the upper tail", "the lower tail"),
                    asked.truth()));
    // Worded for every alternative, so as not to give the hypotheses away.
    return asked.convention(
        switch (terms.method()) {
          case EXACT_DISTANCE ->
              "A two-sided p is the chance of being at least as far from the mean.";
          case EXACT_MINLIKE ->
              "A two-sided p adds up all outcomes that are no likelier than yours.";
          default ->
              "A tail includes the observed value, and a two-sided p is twice the smaller tail.";
        });
  }

  /**
   * The same for a test with a normal approximation, and the question for z.
   *
   * @param ranked whether the statistic is a sum of ranks, and not a count
   */
  static Expected normal(
      Solution solution,
      String symbol,
      String parameter,
      BiFunction<Alternative, PMethod, PValue> test,
      NullMoments moments,
      boolean ranked) {
    TestTerms terms = solution.terms();
    Alternative side = terms.alternative();
    PMethod method = terms.isExact() ? PMethod.NORMAL : terms.method();
    double observed = solution.to(STATISTIC).truth();
    DoubleUnaryOperator z = statistic -> moments.z(statistic, side, method);
    String corrections =
        (method == PMethod.NORMAL_CC ? "with" : "without")
            + " the continuity correction"
            + (!ranked
                ? "."
                : method == PMethod.NORMAL_PLAIN
                    ? ", and the variance for data without ties."
                    : ", and the variance corrected for ties.");
    Expected score =
        solution
            .ask(
                Z,
                "What is z, the standardised " + symbol + "?",
                Precision.STATISTIC,
                () -> z.applyAsDouble(observed))
            .convention("Use (" + symbol + " − mean) / standard deviation, " + corrections)
            .minorMistake(Mistake.OPPOSITE_SIGN, () -> -z.applyAsDouble(observed))
            .follows(STATISTIC, z);
    solution.show(
        shown ->
            shown
                .step("Mean of " + symbol + " under the null hypothesis", moments.mean())
                .step(
                    "Its variance",
                    method == PMethod.NORMAL_PLAIN ? moments.plainVariance() : moments.variance())
                .step(
                    "z, "
                        + (method == PMethod.NORMAL_CC ? "with" : "without")
                        + " the continuity correction",
                    score.truth()));
    Expected p = sided(solution, symbol, parameter, test, PMethod.NORMAL);
    for (PMethod other : NORMAL_METHODS) {
      if (other != method) {
        Mistake mistake = slip(method, other);
        DoubleSupplier otherP = () -> test.apply(side, other).value();
        score.minorMistake(mistake, () -> moments.z(observed, side, other));
        // With the correction, a count's approximation is too good to tell from the exact p.
        if (terms.isExact() && other == PMethod.NORMAL_CC && ranked) {
          p.mistake(Mistake.APPROXIMATION, otherP);
        } else {
          p.minorMistake(terms.isExact() ? Mistake.APPROXIMATION : mistake, otherP);
        }
      }
    }
    if (!terms.isExact()) {
      DoubleUnaryOperator fromZ =
          own -> combined(side, NORMAL.cumulativeProbability(own), NORMAL.survivalProbability(own));
      follow(solution, Z, fromZ);
      follow(solution, STATISTIC, z.andThen(fromZ));
      p.convention("Use the normal curve, " + corrections);
    }
    return p;
  }

  private static Mistake slip(PMethod asked, PMethod used) {
    if (asked == PMethod.NORMAL_CC || used == PMethod.NORMAL_CC) {
      return used == PMethod.NORMAL_CC ? Mistake.CORRECTION_ADDED : Mistake.CORRECTION_OMITTED;
    }
    return used == PMethod.NORMAL_PLAIN ? Mistake.TIES_IGNORED : Mistake.TIE_CORRECTION_ADDED;
  }

  /** Tells what the exact p of a rank sum is, with the ties and by a table without them. */
  static void exactRanks(
      Solution solution,
      BiFunction<Double, Alternative, Double> tied,
      Supplier<RankDistribution> untied) {
    Alternative side = solution.terms().alternative();
    if (solution.terms().isExact()) {
      solution
          .to(P)
          .convention(
              "Allow for the ties: use your own midranks, not a table for data without ties.")
          .mistake(
              Mistake.TIES_IGNORED,
              () -> tableP(untied.get(), solution.to(STATISTIC).truth(), side));
      follow(solution, STATISTIC, own -> tied.apply(own, side));
      // A student who ranked wrongly may have seen no ties.
      follow(solution, STATISTIC, own -> tableP(untied.get(), own, side));
    }
  }

  private static double tableP(RankDistribution table, double sum, Alternative side) {
    return combined(side, table.atMost(sum), 1 - table.atMost(Math.ceil(sum) - 1));
  }

  /** The p from two tails; NaN when one is empty, since the statistic is then impossible. */
  static double combined(Alternative side, double below, double above) {
    double smaller = Math.min(below, above);
    return smaller <= 0
        ? Double.NaN
        : switch (side) {
          case LESS -> below;
          case GREATER -> above;
          case TWO_SIDED -> Math.min(1, 2 * smaller);
        };
  }

  /** A count that a student gave, or −1, which every test of counts refuses. */
  static int count(double own) {
    return own == Math.rint(own) && own >= 0 ? (int) own : -1;
  }
}
