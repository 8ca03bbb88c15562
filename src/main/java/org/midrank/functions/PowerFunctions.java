package org.midrank.functions;

import static org.midrank.functions.input.Options.ALPHA;
import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CALCULATION;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.TARGET_POWER;
import static org.midrank.functions.report.BinomialReport.P0;
import static org.midrank.functions.report.BinomialReport.TRIALS;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Parameter;
import org.midrank.stats.Alternative;
import org.midrank.stats.Calculation;
import org.midrank.stats.Power;
import org.midrank.stats.PowerSimulation;
import org.midrank.stats.RankPower;

/** Power and sample size. */
final class PowerFunctions {
  private static final Parameter N = Parameter.required("n", "The number of values or pairs.");
  private static final Parameter P = Parameter.required("p", "The true probability of success.");
  private static final Parameter POSITIVE =
      Parameter.required("p", "The true probability that a difference is positive.");
  private static final Parameter EFFECT =
      Parameter.required("effect", "The true shift of the mean, signed, in standard deviations.");
  private static final Parameter MARGIN =
      Parameter.required("margin", "The margin of error, such as 0.03 for 3 percentage points.");
  private static final Parameter EXPECTED =
      Parameter.optional("p", "The proportion expected. Default 0.5, which needs the most.");
  private static final Parameter SHAPE =
      Parameter.required(
          "distribution",
          "\"normal\", \"laplace\", \"logistic\" or \"uniform\" (standard deviation 1); \"cauchy\" or Student's t, such as \"t(3)\" (scale 1).");
  private static final Parameter FIRST_SIZE =
      Parameter.required("n", "The size of the first sample.");
  private static final Parameter SECOND_SIZE =
      Parameter.required("m", "The size of the second sample.");
  private static final Parameter RANK_EFFECT =
      Parameter.required(
          "effect",
          "The true shift, signed, in standard deviations; for \"cauchy\" and Student's t, in units of their scale.");
  private static final Parameter RANK_SHAPE =
      Parameter.optional(
          SHAPE.name(),
          "The shape of the data: \"normal\" (default), \"laplace\", \"logistic\", \"uniform\", \"cauchy\" or Student's t, such as \"t(3)\".");
  private static final Parameter SHIFT =
      Parameter.required("shift", "The true centre; the null hypothesis says 0.");
  private static final Parameter TEST =
      Parameter.required("test", "\"sign\", \"signrank\", \"t\" or \"z\" (with sigma 1).");
  private static final Parameter RUNS =
      Parameter.optional(
          "runs", "How many samples to draw. Default 10,000; n times runs is at most 20,000,000.");
  private static final Parameter SEED =
      Parameter.optional(
          "seed",
          "A whole number from 1 to 2,000,000,000 that fixes the random numbers. Default 1.");
  private static final Choice<Calculation> MEAN_METHOD =
      Choice.of(
          "method",
          "The test: \"t\" (default) or \"z\".",
          List.of("t", "z"),
          List.of(Calculation.EXACT, Calculation.NORMAL));
  private static final Choice<PowerSimulation.Procedure> PROCEDURES =
      Choice.of(TEST.name(), TEST.help(), List.of(PowerSimulation.Procedure.values()));
  private static final Pattern STUDENT =
      Pattern.compile("t ?\\( ?([0-9]{1,20}(?:[.,][0-9]{1,20})?) ?\\)");
  private static final String SAWTOOTH =
      " Exact power is a sawtooth, so a larger sample can have less.";

  private PowerFunctions() {}

  static List<SheetFunction> all() {
    Parameter alternative = ALTERNATIVE.parameter();
    Parameter method = CALCULATION.parameter();
    return new Family()
        .number(
            "BINOMTEST.POWER(40,0.3,0.5)",
            "The power of the binomial test: its chance of rejecting p0 when the true probability is p.",
            List.of(TRIALS, P0, P, ALPHA, alternative, method),
            a -> power(a, CALCULATION).ofBinomial(a.whole(TRIALS), a.number(P0), a.number(P)))
        .number(
            "BINOMTEST.SIZE(0.3,0.5,0.8)",
            "The fewest trials with which the binomial test reaches a power." + SAWTOOTH,
            List.of(P0, P, TARGET_POWER, ALPHA, alternative, method),
            a ->
                power(a, CALCULATION)
                    .binomialSize(a.number(P0), a.number(P), a.number(TARGET_POWER)))
        .number(
            "SIGNTEST.POWER(20,0.8)",
            "The power of the sign test when a difference is positive with probability p.",
            List.of(N, POSITIVE, ALPHA, alternative, method),
            a -> power(a, CALCULATION).ofBinomial(a.whole(N), 0.5, a.number(POSITIVE)))
        .number(
            "SIGNTEST.SIZE(0.8,0.9)",
            "The smallest sample with which the sign test reaches a power." + SAWTOOTH,
            List.of(POSITIVE, TARGET_POWER, ALPHA, alternative, method),
            a ->
                power(a, CALCULATION).binomialSize(0.5, a.number(POSITIVE), a.number(TARGET_POWER)))
        .number(
            "MEANTEST.POWER(20,0.5)",
            "The power of the one-sample or paired t-test or z-test.",
            List.of(N, EFFECT, ALPHA, alternative, MEAN_METHOD.parameter()),
            a -> power(a, MEAN_METHOD).ofMean(a.whole(N), a.number(EFFECT)))
        .number(
            "MEANTEST.SIZE(0.5,0.8)",
            "The smallest sample with which the one-sample or paired t-test or z-test reaches a power.",
            List.of(EFFECT, TARGET_POWER, ALPHA, alternative, MEAN_METHOD.parameter()),
            a -> power(a, MEAN_METHOD).meanSize(a.number(EFFECT), a.number(TARGET_POWER)))
        .number(
            "RANKSUM.POWER(10,16,0.7)",
            "The power of the exact rank-sum test against a shift of x, to within 0.01.",
            List.of(FIRST_SIZE, SECOND_SIZE, RANK_EFFECT, ALPHA, alternative, RANK_SHAPE),
            a ->
                rankPower(a)
                    .rankSum(a.whole(FIRST_SIZE), a.whole(SECOND_SIZE), a.number(RANK_EFFECT)))
        .number(
            "RANKSUM.SIZE(0.8,0.8)",
            "The size of each of two samples with which the exact rank-sum test reaches a power.",
            List.of(RANK_EFFECT, TARGET_POWER, ALPHA, alternative, RANK_SHAPE),
            a -> rankPower(a).rankSumSize(a.number(RANK_EFFECT), a.number(TARGET_POWER)))
        .number(
            "SIGNRANK.POWER(20,0.5)",
            "The power of the exact signed-rank test against a shift of the differences, to within 0.01.",
            List.of(N, RANK_EFFECT, ALPHA, alternative, RANK_SHAPE),
            a -> rankPower(a).signedRank(a.whole(N), a.number(RANK_EFFECT)))
        .number(
            "SIGNRANK.SIZE(0.5,0.8)",
            "The number of values or pairs with which the exact signed-rank test reaches a power.",
            List.of(RANK_EFFECT, TARGET_POWER, ALPHA, alternative, RANK_SHAPE),
            a -> rankPower(a).signedRankSize(a.number(RANK_EFFECT), a.number(TARGET_POWER)))
        .number(
            "PROPORTION.SIZE(0.03)",
            "The sample size that estimates a proportion within a margin of error.",
            List.of(MARGIN, CONFIDENCE, EXPECTED),
            a -> Power.proportionSize(a.number(MARGIN), a.confidence(), a.number(EXPECTED, 0.5)))
        .number(
            "POWER.SIM(\"signrank\",\"laplace\",20,0.5)",
            "The power of a one-sample test, by simulation. The same arguments give the same value on every machine.",
            List.of(TEST, SHAPE, N, SHIFT, ALPHA, alternative, RUNS, SEED),
            a ->
                simulation(a)
                    .power(procedure(a), a.whole(N), a.number(SHIFT), a.alpha(), a.alternative()))
        .functions();
  }

  private static Power power(Arguments arguments, Choice<Calculation> method) {
    return Power.at(arguments.alpha(), arguments.alternative(), arguments.choice(method));
  }

  private static PowerSimulation.Procedure procedure(Arguments arguments) {
    if (arguments.isBlank(TEST)) {
      throw InputException.value(
          "test is empty, but must be " + TEST.help().replaceFirst("\\.$", ""));
    }
    return arguments.choice(PROCEDURES);
  }

  private static PowerSimulation simulation(Arguments arguments) {
    int runs = arguments.whole(RUNS, 10_000);
    int seed = arguments.whole(SEED, 1);
    if (seed < 1 || seed > 2_000_000_000) {
      throw InputException.num("seed must be from 1 to 2,000,000,000");
    }
    return withShape(
        Labels.key(arguments.cell(SHAPE)),
        shape -> PowerSimulation.of(shape, runs, seed),
        degrees -> PowerSimulation.ofStudent(degrees, runs, seed));
  }

  private static RankPower rankPower(Arguments arguments) {
    double alpha = arguments.alpha();
    Alternative alternative = arguments.alternative();
    return withShape(
        arguments.isBlank(RANK_SHAPE)
            ? Choice.word(PowerSimulation.Shape.NORMAL)
            : Labels.key(arguments.cell(RANK_SHAPE)),
        shape -> RankPower.of(shape, alpha, alternative),
        degrees -> RankPower.ofStudent(degrees, alpha, alternative));
  }

  private static <T> T withShape(
      String word, Function<PowerSimulation.Shape, T> ofShape, DoubleFunction<T> ofStudent) {
    Matcher student = STUDENT.matcher(word);
    if (student.matches()) {
      return ofStudent.apply(Double.parseDouble(student.group(1).replace(',', '.')));
    }
    return Arrays.stream(PowerSimulation.Shape.values())
        .filter(shape -> Choice.word(shape).equals(word))
        .findFirst()
        .map(ofShape)
        .orElseThrow(
            () ->
                InputException.value(
                    "distribution is "
                        + Words.quote(word)
                        + ", but must be normal, laplace, logistic, uniform, cauchy or t(df)"));
  }
}
