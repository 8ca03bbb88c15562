package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Precision;

/** The steps of the working, and the questions, that several tests share. */
final class Steps {
  static final String SHEET = "Working";
  static final String ANSWERS = "Your answers";
  static final String SUBTITLE =
      "Everything here follows the data. Click a figure to see its formula.";

  private Steps() {}

  /**
   * The exact p from the two tails.
   *
   * @param call a call of the test's {@code .P}, with {@code %s} for the alternative
   */
  static void exact(Panel panel, String symbol, String call) {
    String tail = "Chance of %s at or %s the observed value";
    panel
        .figure(
            tail.formatted(symbol, "below"),
            "lower tail",
            call.formatted("`less`"),
            Formats.PROBABILITY)
        .figure(
            tail.formatted(symbol, "above"),
            "upper tail",
            call.formatted("`greater`"),
            Formats.PROBABILITY)
        .figure(
            "=IF({ready},IF({alternative}=`two-sided`,`Exact p: twice the smaller tail, at most 1`,`Exact p: the tail that the alternative names`),`Exact p`)",
            "exact p",
            fromTails("{lower tail}", "{upper tail}"),
            Formats.PROBABILITY);
  }

  /**
   * The critical values.
   *
   * @param call a call of the test's {@code .CRIT} as far as its {@code alpha}
   */
  static void critical(Panel panel, String symbol, String call) {
    String value = "_xlfn.IFNA(" + call + ",{alpha},`%s`,{alternative}),`never`)";
    panel
        .figure("A table rejects when " + symbol + " is at most", "", value.formatted("lower"))
        .figure("or when it is at least", "", value.formatted("upper"));
  }

  /** From the cells {@code observed} and {@code mean}, and a variance, to the approximate p. */
  static void normal(Panel panel, String symbol, String variance) {
    panel
        .figure(
            "z = (" + symbol + " − mean) / √variance",
            "z score",
            "({observed}-{mean})/SQRT(" + variance + ")",
            Formats.THREE_PLACES)
        .figure(
            "Approximate p, from the normal curve",
            "normal p",
            normalP("{z score}"),
            Formats.PROBABILITY)
        .figure(
            "z with the continuity correction of ½",
            "corrected z",
            "({observed}-{mean}-IF({alternative}=`greater`,1,IF({alternative}=`less`,-1,SIGN({observed}-{mean})*MIN(1,2*ABS({observed}-{mean}))))/2)/SQRT("
                + variance
                + ")",
            Formats.THREE_PLACES)
        .figure(
            "Approximate p with that correction",
            "corrected p",
            normalP("{corrected z}"),
            Formats.PROBABILITY);
  }

  private static String normalP(String z) {
    return "IF({alternative}=`less`,NORMSDIST(%1$s),IF({alternative}=`greater`,NORMSDIST(-%1$s),2*NORMSDIST(-ABS(%1$s))))"
        .formatted(z);
  }

  /** The positions of the confidence limits among values that are in order. */
  static void limits(Panel panel) {
    panel
        .figure("Position of the lower limit", "lower position", "{LOWER_RANK}")
        .figure("Position of the upper limit", "upper position", "{UPPER_RANK}");
  }

  /** Asks for the exact p, and knows the mistakes that any test with two sides invites. */
  static Answers askExactP(Answers answers, String convention) {
    String smaller = "MIN({lower tail},{upper tail})";
    return answers
        .number("What is the exact p-value" + convention + "?", "{p1}", Precision.PROBABILITY)
        .mistake(Mistake.ONE_SIDED, "IF({alternative}=`two-sided`," + smaller + ",``)")
        .mistake(Mistake.WRONG_TAIL, "{lower tail}")
        .mistake(Mistake.WRONG_TAIL, "{upper tail}")
        .mistake(Mistake.TWO_SIDED, "MIN(1,2*" + smaller + ")")
        .mistake(Mistake.APPROXIMATION, "{p2}")
        .mistake(Mistake.APPROXIMATION, "{p3}");
  }

  /** The p for the alternative, from expressions for its two tails. */
  static String fromTails(String lower, String upper) {
    return "IF({alternative}=`less`,%1$s,IF({alternative}=`greater`,%2$s,MIN(1,2*MIN(%1$s,%2$s))))"
        .formatted(lower, upper);
  }

  /**
   * The p from a table for data without ties.
   *
   * @param call a call of the test's {@code .DIST}, with {@code %s} for the statistic
   */
  static String fromTable(String call) {
    return fromTails(
        call.formatted("INT({observed})"), "1-" + call.formatted("ROUNDUP({observed},0)-1"));
  }

  /** Asks for z, its p, and the decision. */
  static Answers askApproximation(Answers answers, boolean ranked) {
    String plain = "({observed}-{mean})/SQRT({plain variance})";
    return answers
        .number(
            "What is z, "
                + (ranked ? "with the correction for ties, but " : "")
                + "without the continuity correction?",
            "{z score}",
            Precision.STATISTIC)
        .mistake(Mistake.OPPOSITE_SIGN, "-{z score}")
        .mistake(Mistake.CORRECTION_ADDED, "{corrected z}")
        .mistake(Mistake.TIES_IGNORED, plain)
        .number(
            "What approximate p-value does that z give, still without the continuity correction?",
            "{p2}",
            Precision.LOOKED_UP)
        .mistake(Mistake.ONE_SIDED, "IF({alternative}=`two-sided`,{p2}/2,``)")
        .mistake(Mistake.WRONG_TAIL, "IF({alternative}=`two-sided`,1-{p2}/2,1-{p2})")
        .mistake(Mistake.TWO_SIDED, "2*NORMSDIST(-ABS({z score}))")
        .mistake(Mistake.CORRECTION_ADDED, "{p3}")
        .mistake(Mistake.NOT_APPROXIMATED, "{p1}")
        .mistake(Mistake.TIES_IGNORED, normalP(plain))
        .decision();
  }

  /** Asks for an estimate that has a sign. */
  static Answers askEstimate(Answers answers, String estimate) {
    return answers
        .number("What is " + estimate + "?", "{estimate1}", Precision.MEASURE)
        .mistake(Mistake.OPPOSITE_SIGN, "-{estimate1}");
  }

  /** Asks for one limit of the exact interval. */
  static Answers askLimit(Answers answers, boolean lower) {
    return answers
        .number(
            lower
                ? "What is the lower limit of its exact interval?"
                : "What is the upper limit of that interval?",
            lower ? "{estimate2}" : "{estimate3}",
            Precision.MEASURE)
        .mistake(Mistake.OTHER_LIMIT, lower ? "{estimate3}" : "{estimate2}");
  }

  /** Asks for both limits of an estimate that has a sign, and gives the sheet. */
  static TemplateSheet askLimits(Answers answers) {
    for (boolean lower : List.of(true, false)) {
      askLimit(answers, lower)
          .mistake(Mistake.OPPOSITE_SIGN, "-{estimate2}")
          .mistake(Mistake.OPPOSITE_SIGN, "-{estimate3}");
    }
    return answers.finish();
  }

  /**
   * Hides, under that name, the ranks as they are when equal values all get the lowest of theirs.
   *
   * @param summed the condition for a row's rank to count
   */
  static void unsharedRanks(TemplateSheet form, String name, int rows, String summed) {
    form.hiddenColumn(
        name,
        rows,
        row -> TemplateSheet.whenReady("IF(" + summed + ",RANK({@step rank},{step rank},1),0)"));
  }
}
