package org.midrank.functions;

import static org.midrank.functions.input.Options.ALPHA;
import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CALCULATION;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.CUMULATIVE;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.input.Options.PART;
import static org.midrank.functions.input.Options.RANK_INTERVAL;
import static org.midrank.functions.input.Options.SIDES;
import static org.midrank.functions.input.Options.X;
import static org.midrank.functions.input.Options.Y;
import static org.midrank.functions.input.Options.Z_METHOD;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.input.ResultTables;
import org.midrank.functions.report.Estimation;
import org.midrank.functions.report.RankSumReport;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.Interval;
import org.midrank.stats.IntervalMethod;
import org.midrank.stats.RankDistribution;
import org.midrank.stats.RankSumTest;
import org.midrank.stats.Values;

/** The Wilcoxon rank-sum (Mann–Whitney) test. */
public final class RankSumFunctions {
  private static final Parameter N =
      Parameter.required("n", "The size of the sample whose ranks are summed.");
  private static final Parameter M = Parameter.required("m", "The size of the other sample.");
  private static final Parameter W =
      Parameter.required("w", "A value of W, the rank sum of the sample of size n.");
  private static final Choice<IntervalMethod> EFFECT_INTERVAL =
      Choice.of(
          "method",
          "\"cliff\" (default; Cliff's asymmetric interval, as R's effsize) or \"fisher\" (Fisher's z, as JASP and R's effectsize).",
          List.of(IntervalMethod.CLIFF, IntervalMethod.FISHER));

  private RankSumFunctions() {}

  static List<SheetFunction> all() {
    String samples = "(" + Examples.TWO_SAMPLES + ")";
    return new Family()
        .number(
            "RANKSUM.P" + samples,
            "The p-value of the Wilcoxon rank-sum (Mann-Whitney) test of two independent samples. Exact, ties included.",
            List.of(X, Y, ALTERNATIVE.parameter(), RankSumReport.METHOD.parameter()),
            a -> test(a).pValue(a.alternative(), a.choice(RankSumReport.METHOD)).value())
        .alsoAs("MANNWHITNEY.P")
        .number(
            "RANKSUM.W" + samples,
            "The sum of the ranks of x among all the values. Some books call it U.",
            List.of(X, Y),
            a -> test(a).rankSum())
        .number(
            "RANKSUM.U" + samples,
            "Mann and Whitney's U: the pairs in which x is larger, a tie counting half. R prints it as W.",
            List.of(X, Y),
            a -> test(a).u())
        .number(
            "RANKSUM.Z" + samples,
            "The rank sum W in standardised form.",
            List.of(X, Y, Z_METHOD.parameter()),
            a -> test(a).z(a.choice(Z_METHOD)))
        .number(
            "RANKSUM.EFFECT" + samples,
            "The rank-biserial correlation (Cliff's delta), from -1 (every x below every y) to 1 (every x above).",
            List.of(X, Y),
            a -> test(a).effect())
        .interval(
            "RANKSUM.EFFECTCI" + samples,
            "A confidence interval around RANKSUM.EFFECT: lower limit, upper limit and the confidence.",
            List.of(X, Y, CONFIDENCE, PART.parameter(), EFFECT_INTERVAL.parameter()),
            RankSumFunctions::effectInterval)
        .interval(
            "RANKSUM.CI" + samples,
            "Moses' confidence interval around HL.SHIFT: lower limit, upper limit and the confidence really achieved.",
            List.of(
                X, Y, CONFIDENCE, PART.parameter(), SIDES.parameter(), RANK_INTERVAL.parameter()),
            a -> Estimation.interval(Estimator.shift(a.values(X), a.values(Y)), a, RANK_INTERVAL))
        .number(
            "RANKSUM.DIST(24,6,5)",
            "The exact null distribution of W without ties: the probability of w or less, or of just w.",
            List.of(W, N, M, CUMULATIVE),
            a -> SignedRankFunctions.chance(distribution(a), a.number(W), a))
        .critical(
            "RANKSUM.CRIT(6,5)",
            "Critical values of W: reject at or below lower, or at or above upper; level is the real type I error. A side that never rejects is #N/A.",
            List.of(
                N, M, ALPHA, PART.parameter(), ALTERNATIVE.parameter(), CALCULATION.parameter()),
            a -> distribution(a).criticalValues(a.alpha(), a.alternative(), a.choice(CALCULATION)))
        .add(
            "RANKSUM.STEPS" + samples,
            "The working of the rank-sum test, as a table of all the values in order: value, sample (x or y), rank.",
            List.of(X, Y),
            RankSumFunctions::steps)
        .reports(
            "RANKSUM",
            samples,
            "rank-sum test",
            List.of(
                X,
                Y,
                ALTERNATIVE.parameter(),
                RankSumReport.METHOD.parameter(),
                CONFIDENCE,
                RANK_INTERVAL.named("interval").parameter(),
                NAMES,
                DataFormat.FORMAT),
            RankSumReport::form,
            RankSumReport::of)
        .functions();
  }

  private static RankSumTest test(Arguments arguments) {
    return RankSumTest.of(arguments.values(X), arguments.values(Y));
  }

  private static Interval effectInterval(Arguments arguments) {
    return test(arguments)
        .effectInterval(
            arguments.confidence(), Alternative.TWO_SIDED, arguments.choice(EFFECT_INTERVAL))
        .orElseThrow(
            () ->
                InputException.num(
                    "Cliff's interval needs at least two values in each sample, and values that differ"));
  }

  private static RankDistribution distribution(Arguments arguments) {
    return RankDistribution.rankSum(arguments.whole(N), arguments.whole(M));
  }

  private static Grid steps(Arguments arguments) {
    Values x = arguments.values(X);
    Values y = arguments.values(Y);
    ResultTables.requireFit((long) x.size() + y.size());
    double[] ranks = RankSumTest.of(x, y).ranks();
    int[] order =
        IntStream.range(0, ranks.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> ranks[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    return ResultTables.headed(
        List.of("Value", "Sample", "Rank"),
        order.length,
        (row, column) -> {
          int i = order[row];
          return switch (column) {
            case 0 -> Cell.of(i < x.size() ? x.get(i) : y.get(i - x.size()));
            case 1 -> Cell.of(i < x.size() ? "x" : "y");
            default -> Cell.of(ranks[i]);
          };
        });
  }
}
