package org.midrank.functions.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.midrank.stats.Adjustment;
import org.midrank.stats.Alternative;
import org.midrank.stats.Calculation;
import org.midrank.stats.IntervalMethod;
import org.midrank.stats.PMethod;

/** The arguments that several families share. */
public final class Options {
  /** Which of an interval's or a critical region's three values to give. */
  public enum Part {
    ALL,
    LOWER,
    UPPER,
    LEVEL
  }

  public static final Parameter DATA =
      Parameter.required(
          "data", "The range of values. Blanks, headings and marks such as NA are skipped.");
  public static final Parameter X = Parameter.required("x", "The range of the first sample.");
  public static final Parameter Y =
      Parameter.required("y", "The range of the second sample. It may differ in size from x.");
  public static final Parameter VERSUS =
      Parameter.optional(
          "versus",
          "The value under the null hypothesis (default 0), or a range shaped like data, for a paired test of data minus versus.");
  public static final Parameter CONFIDENCE =
      Parameter.optional(
          "confidence", "From 0.5 to below 1, or a percentage from 50 to below 100. Default 0.95.");
  public static final Parameter ALPHA =
      Parameter.optional("alpha", "The significance level, above 0 and below 1. Default 0.05.");
  public static final Parameter CUMULATIVE =
      Parameter.optional(
          "cumulative", "TRUE (default) for that value or less; FALSE for just that value.");
  public static final Parameter NAMES =
      Parameter.optional(
          "names",
          "What to call the samples: one text, or a range with one for each. Default: their headings.");
  public static final Parameter TARGET_POWER =
      Parameter.required("power", "The chance of rejecting that is wanted, such as 0.8.");

  public static final Choice<Alternative> ALTERNATIVE =
      Choice.of(
              "alternative",
              "\"two-sided\" (default), \"greater\" or \"less\": whether the data, or x, tend to be larger or smaller. Also \"<>\", \">\", \"<\".",
              List.of(Alternative.values()))
          .also(
              spellings(
                  Alternative.TWO_SIDED,
                  "<>",
                  "2",
                  "two.sided",
                  "two sided",
                  "twosided",
                  "two-tailed",
                  "2-sided",
                  "2-tailed",
                  "both"))
          .also(spellings(Alternative.GREATER, ">", "larger", "higher"))
          .also(spellings(Alternative.LESS, "<", "smaller", "lower"));

  public static final Choice<Adjustment> ADJUST =
      Choice.of(
          "adjust",
          "The correction for multiple tests: \"holm\" (default), \"bonferroni\", \"hochberg\", \"bh\", \"by\" or \"none\".",
          List.of(Adjustment.values()));

  public static final Choice<Alternative> SIDES =
      ALTERNATIVE.withHelp(
          "\"two-sided\" (default), \"greater\" for a lower bound only, or \"less\" for an upper bound only.");

  public static final Choice<Part> PART =
      Choice.of(
          "part",
          "\"lower\", \"upper\" or \"level\" for that one value. Omitted: a row of all three, as an array formula.",
          List.of(Part.values()));

  public static final Choice<PMethod> COUNT_METHOD =
      pMethod(
          "\"auto\" (default) or \"exact\"; \"exact-minlike\" (two-sided as in R and SciPy); or \"normal\", \"normal-cc\", \"normal-plain\" to approximate.",
          List.of(PMethod.EXACT_MINLIKE));

  public static final Choice<PMethod> Z_METHOD =
      Choice.of(
          "method",
          "\"normal\" (default; corrected for ties), \"normal-cc\" (also for continuity) or \"normal-plain\" (for neither).",
          List.of(PMethod.NORMAL, PMethod.NORMAL_CC, PMethod.NORMAL_PLAIN));

  public static final Choice<IntervalMethod> RANK_INTERVAL =
      Choice.of(
          "method",
          "How the ranks of the interval's ends are found: \"exact\" (default) or \"normal\".",
          List.of(IntervalMethod.EXACT, IntervalMethod.NORMAL));

  public static final Choice<Calculation> CALCULATION =
      Choice.of(
          "method",
          "\"exact\" (default) or \"normal\", the approximation without continuity correction.",
          List.of(Calculation.values()));

  private Options() {}

  private static <E> Map<String, E> spellings(E meaning, String... words) {
    return Stream.of(words).collect(Collectors.toMap(word -> word, word -> meaning));
  }

  /** The methods of a p-value, with the variants of the exact one that a family has. */
  public static Choice<PMethod> pMethod(String help, List<PMethod> variants) {
    return Choice.of(
        "method",
        help,
        Stream.of(
                List.of(PMethod.AUTO, PMethod.EXACT),
                variants,
                List.of(PMethod.NORMAL, PMethod.NORMAL_CC, PMethod.NORMAL_PLAIN))
            .flatMap(List::stream)
            .toList());
  }
}
