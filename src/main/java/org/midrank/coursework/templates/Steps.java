package org.midrank.coursework.templates;

import org.midrank.coursework.templates.Answers.Precision;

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
            "IF({alternative}=`less`,{lower tail},IF({alternative}=`greater`,{upper tail},MIN(1,2*MIN({lower tail},{upper tail}))))",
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

  /** Adds the questions from z to the interval, and gives the sheet. */
  static TemplateSheet lastQuestions(Answers answers, String estimate) {
    return answers
        .number("What is the exact p-value?", "{p1}", Precision.PROBABILITY)
        .number("What is z, without the continuity correction?", "{z score}", Precision.STATISTIC)
        .number("What approximate p-value does that z give?", "{p2}", Precision.LOOKED_UP)
        .decision()
        .number("What is " + estimate + "?", "{estimate1}", Precision.MEASURE)
        .number("What is the lower limit of its exact interval?", "{estimate2}", Precision.MEASURE)
        .number("What is the upper limit?", "{estimate3}", Precision.MEASURE)
        .finish();
  }
}
