package org.midrank.functions;

import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.DATA;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.input.Options.PART;
import static org.midrank.functions.input.Options.SIDES;
import static org.midrank.functions.input.Options.VERSUS;

import java.util.List;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.report.MeanReport;
import org.midrank.functions.report.OneSample;
import org.midrank.functions.report.ShapiroReport;
import org.midrank.stats.ShapiroWilkTest;

/** The parametric counterparts, and the test of their assumption. */
public final class MeanFunctions {

  private MeanFunctions() {}

  static List<SheetFunction> all() {
    String paired = "(" + Examples.PAIRED + ")";
    String scores = "(" + Examples.SCORES + ")";
    return new Family()
        .number(
            "MEANTEST.P" + paired,
            "The p-value of the one-sample or paired t-test; with sigma, of the z-test.",
            List.of(DATA, VERSUS, ALTERNATIVE.parameter(), MeanReport.SIGMA),
            a ->
                MeanReport.test(OneSample.read(a).differences(), a).pValue(a.alternative()).value())
        .number(
            "MEANTEST.T" + paired,
            "The statistic t of the one-sample or paired t-test; with sigma, z.",
            List.of(DATA, VERSUS, MeanReport.SIGMA),
            a -> MeanReport.test(OneSample.read(a).differences(), a).statistic())
        .reports(
            "MEANTEST",
            paired,
            "t-test or z-test",
            List.of(
                DATA,
                VERSUS,
                ALTERNATIVE.parameter(),
                MeanReport.SIGMA,
                CONFIDENCE,
                NAMES,
                DataFormat.FORMAT),
            MeanReport::form,
            MeanReport::of)
        .interval(
            "MEAN.CI" + scores,
            "The t interval for a mean, or with sigma the z interval: lower limit, upper limit and confidence.",
            List.of(DATA, CONFIDENCE, PART.parameter(), SIDES.parameter(), MeanReport.SIGMA),
            a -> MeanReport.test(a.values(DATA), a).interval(a.confidence(), a.alternative()))
        .number(
            "SHAPIRO.W" + scores,
            "The Shapiro-Wilk statistic W, which is near 1 for normal data. 3 to 5,000 values.",
            List.of(DATA),
            a -> ShapiroWilkTest.of(a.values(DATA)).statistic())
        .number(
            "SHAPIRO.P" + scores,
            "The p-value of the Shapiro-Wilk test that the data are normal. 3 to 5,000 values.",
            List.of(DATA),
            a -> ShapiroWilkTest.of(a.values(DATA)).pValue().value())
        .reports(
            "SHAPIRO",
            scores,
            "Shapiro-Wilk test",
            List.of(DATA, CONFIDENCE, NAMES),
            ShapiroReport::form,
            ShapiroReport::of)
        .functions();
  }
}
