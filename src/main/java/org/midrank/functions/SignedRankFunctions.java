package org.midrank.functions;

import static org.midrank.functions.input.Options.ALPHA;
import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CALCULATION;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.CUMULATIVE;
import static org.midrank.functions.input.Options.DATA;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.input.Options.PART;
import static org.midrank.functions.input.Options.RANK_INTERVAL;
import static org.midrank.functions.input.Options.SIDES;
import static org.midrank.functions.input.Options.VERSUS;
import static org.midrank.functions.input.Options.Z_METHOD;

import java.util.List;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.input.ResultTables;
import org.midrank.functions.input.Sample;
import org.midrank.functions.report.Estimation;
import org.midrank.functions.report.OneSample;
import org.midrank.functions.report.SignedRankReport;
import org.midrank.stats.Alternative;
import org.midrank.stats.Estimator;
import org.midrank.stats.Interval;
import org.midrank.stats.RankDistribution;
import org.midrank.stats.SignedRankTest;
import org.midrank.stats.Values;
import org.midrank.stats.Zeros;

/** The Wilcoxon signed-rank test. */
public final class SignedRankFunctions {
  private static final Parameter N =
      Parameter.required("n", "The number of differences that are not zero.");
  private static final Parameter V =
      Parameter.required("v", "A value of V, the sum of positive ranks.");

  private SignedRankFunctions() {}

  static List<SheetFunction> all() {
    String paired = "(" + Examples.PAIRED + ")";
    List<Parameter> plain = List.of(DATA, VERSUS, SignedRankReport.ZEROS.parameter());
    return new Family()
        .number(
            "SIGNRANK.P" + paired,
            "The p-value of the Wilcoxon signed-rank test, for one sample or pairs. Exact, ties included.",
            List.of(
                DATA,
                VERSUS,
                ALTERNATIVE.parameter(),
                SignedRankReport.METHOD.parameter(),
                SignedRankReport.ZEROS.parameter()),
            a -> test(a).pValue(a.alternative(), a.choice(SignedRankReport.METHOD)).value())
        .alsoAs("WILCOXON.P")
        .number(
            "SIGNRANK.V" + paired,
            "The sum of the ranks of the positive differences: V, also called T+. Some books call it W.",
            plain,
            a -> test(a).positiveSum())
        .number(
            "SIGNRANK.W" + paired,
            "The sum of the signed ranks: the positive ranks minus the negative ones.",
            plain,
            a -> signedSum(test(a)))
        .number(
            "SIGNRANK.Z" + paired,
            "The signed-rank statistic V in standardised form.",
            List.of(DATA, VERSUS, Z_METHOD.parameter(), SignedRankReport.ZEROS.parameter()),
            a -> test(a).z(a.choice(Z_METHOD)))
        .number(
            "SIGNRANK.EFFECT" + paired,
            "The rank-biserial correlation, from -1 (all differences negative) to 1 (all positive).",
            plain,
            a -> test(a).effect())
        .interval(
            "SIGNRANK.EFFECTCI" + paired,
            "A confidence interval around SIGNRANK.EFFECT, by Fisher's z on the differences that are not zero: lower limit, upper limit and the confidence.",
            List.of(DATA, VERSUS, CONFIDENCE, PART.parameter()),
            SignedRankFunctions::effectInterval)
        .interval(
            "SIGNRANK.CI(" + Examples.SCORES + ")",
            "Tukey's confidence interval around HL.ESTIMATE: lower limit, upper limit and the confidence really achieved. For pairs, give it SAMPLE.DIFF.",
            List.of(
                DATA, CONFIDENCE, PART.parameter(), SIDES.parameter(), RANK_INTERVAL.parameter()),
            a -> Estimation.interval(Estimator.hodgesLehmann(a.values(DATA)), a, RANK_INTERVAL))
        .number(
            "SIGNRANK.DIST(8,10)",
            "The exact null distribution of V without ties: the probability of v or less, or of just v.",
            List.of(V, N, CUMULATIVE),
            a -> chance(RankDistribution.signedRank(a.whole(N)), a.number(V), a))
        .critical(
            "SIGNRANK.CRIT(10)",
            "Critical values of V: reject at or below lower, or at or above upper; level is the real type I error. A side that never rejects is #N/A.",
            List.of(N, ALPHA, PART.parameter(), ALTERNATIVE.parameter(), CALCULATION.parameter()),
            a ->
                RankDistribution.signedRank(a.whole(N))
                    .criticalValues(a.alpha(), a.alternative(), a.choice(CALCULATION)))
        .add(
            "SIGNRANK.STEPS" + paired,
            "The working of the signed-rank test, as a table with a row for each cell of data: difference, absolute difference, rank, signed rank.",
            plain,
            SignedRankFunctions::steps)
        .reports(
            "SIGNRANK",
            paired,
            "signed-rank test",
            List.of(
                DATA,
                VERSUS,
                ALTERNATIVE.parameter(),
                SignedRankReport.METHOD.parameter(),
                SignedRankReport.ZEROS.parameter(),
                CONFIDENCE,
                RANK_INTERVAL.named("interval").parameter(),
                NAMES,
                DataFormat.FORMAT),
            SignedRankReport::form,
            SignedRankReport::of)
        .functions();
  }

  /** The result of a {@code .DIST} function. */
  static double chance(RankDistribution distribution, double statistic, Arguments arguments) {
    double cleaned = Values.of(statistic).get(0);
    return arguments.flag(CUMULATIVE)
        ? distribution.atMost(cleaned)
        : distribution.probability(cleaned);
  }

  private static SignedRankTest test(Arguments arguments) {
    return SignedRankTest.of(
        OneSample.read(arguments).differences(), arguments.choice(SignedRankReport.ZEROS));
  }

  private static Interval effectInterval(Arguments arguments) {
    return SignedRankTest.of(OneSample.read(arguments).differences())
        .effectInterval(arguments.confidence(), Alternative.TWO_SIDED)
        .orElseThrow(() -> InputException.num("every difference is zero, so there is no effect"));
  }

  private static double signedSum(SignedRankTest test) {
    return test.positiveSum() - test.negativeSum();
  }

  private static Grid steps(Arguments arguments) {
    OneSample sample = OneSample.read(arguments);
    Zeros rule = arguments.choice(SignedRankReport.ZEROS);
    Sample cells = sample.cells();
    Sample differences = cells.with(sample.differences()::get);
    double[] ranked = SignedRankTest.of(sample.differences(), rule).ranks();
    Sample ranks = cells.with(i -> ranked[i]);
    long all = (long) cells.rows() * cells.columns();
    // A whole column and a heading would not fit, so its blank end is left off.
    long rows = all < Grid.SHEET_ROWS ? all : (long) cells.usedRows() * cells.columns();
    return ResultTables.headed(
        List.of("Difference", "Absolute difference", "Rank", "Signed rank"),
        rows,
        (row, column) -> {
          double difference = differences.at(row);
          double sign = difference == 0 && rule == Zeros.POSITIVE ? 1 : Math.signum(difference);
          return ResultTables.orBlank(
              switch (column) {
                case 0 -> difference;
                case 1 -> Math.abs(difference);
                case 2 -> ranks.at(row);
                default -> sign * ranks.at(row);
              });
        });
  }
}
