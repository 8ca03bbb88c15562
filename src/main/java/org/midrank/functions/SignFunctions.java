package org.midrank.functions;

import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.COUNT_METHOD;
import static org.midrank.functions.input.Options.DATA;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.input.Options.PART;
import static org.midrank.functions.input.Options.SIDES;
import static org.midrank.functions.input.Options.VERSUS;
import static org.midrank.functions.input.Options.Z_METHOD;

import java.util.List;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Estimation;
import org.midrank.functions.report.OneSample;
import org.midrank.functions.report.QuantileReport;
import org.midrank.functions.report.SignReport;
import org.midrank.stats.Estimator;
import org.midrank.stats.SignTest;

/** The sign test, the quantile test and the intervals that go with them. */
public final class SignFunctions {

  private SignFunctions() {}

  static List<SheetFunction> all() {
    String scores = Examples.SCORES;
    Parameter interval = QuantileReport.INTERVAL.named("interval").parameter();
    return new Family()
        .number(
            "SIGNTEST.P(" + scores + ",10)",
            "The p-value of the sign test of a median, for one sample or pairs. Zero differences are dropped.",
            List.of(DATA, VERSUS, ALTERNATIVE.parameter(), COUNT_METHOD.parameter()),
            a -> test(a).pValue(a.alternative(), a.choice(COUNT_METHOD)).value())
        .number(
            "SIGNTEST.S(" + scores + ",10)",
            "The sign test's statistic S: the number of positive differences.",
            List.of(DATA, VERSUS),
            a -> test(a).positives())
        .number(
            "SIGNTEST.Z(" + scores + ",10)",
            "The sign test's statistic in standardised form.",
            List.of(DATA, VERSUS, Z_METHOD.parameter()),
            a -> test(a).z(a.choice(Z_METHOD)))
        .reports(
            "SIGNTEST",
            "(" + scores + ",10)",
            "sign test",
            List.of(
                DATA,
                VERSUS,
                ALTERNATIVE.parameter(),
                COUNT_METHOD.parameter(),
                CONFIDENCE,
                interval,
                NAMES,
                DataFormat.FORMAT),
            SignReport::form,
            SignReport::of)
        .interval(
            "MEDIAN.CI(" + scores + ")",
            "A confidence interval for the median: lower limit, upper limit and the confidence really achieved.",
            List.of(
                DATA,
                CONFIDENCE,
                PART.parameter(),
                SIDES.parameter(),
                QuantileReport.INTERVAL.parameter()),
            a ->
                Estimation.interval(
                    Estimator.quantile(a.values(DATA), 0.5), a, QuantileReport.INTERVAL))
        .number(
            "QUANTILETEST.P(" + scores + ",0.75,13)",
            "The exact p-value that a quantile has a given value. Values equal to it stay in, and count against the alternative.",
            List.of(DATA, QuantileReport.Q, QuantileReport.NULL_QUANTILE, ALTERNATIVE.parameter()),
            a ->
                SignTest.of(QuantileReport.quantileSample(a).differences())
                    .quantilePValue(a.number(QuantileReport.Q), a.alternative())
                    .value())
        .reports(
            "QUANTILETEST",
            "(" + scores + ",0.75,13,\"greater\")",
            "quantile test",
            List.of(
                DATA,
                QuantileReport.Q,
                QuantileReport.NULL_QUANTILE,
                ALTERNATIVE.parameter(),
                CONFIDENCE,
                interval,
                NAMES,
                DataFormat.FORMAT),
            QuantileReport::form,
            QuantileReport::of)
        .interval(
            "QUANTILE.CI(" + scores + ",0.75,0.8)",
            "A confidence interval for a quantile: lower limit, upper limit and the confidence really achieved.",
            List.of(
                DATA,
                QuantileReport.Q,
                CONFIDENCE,
                PART.parameter(),
                SIDES.parameter(),
                QuantileReport.INTERVAL.parameter()),
            a ->
                Estimation.interval(
                    Estimator.quantile(a.values(DATA), a.number(QuantileReport.Q)),
                    a,
                    QuantileReport.INTERVAL))
        .functions();
  }

  private static SignTest test(Arguments arguments) {
    return SignTest.of(OneSample.read(arguments).differences());
  }
}
