package org.midrank.functions;

import static org.midrank.functions.input.Options.ALPHA;
import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CALCULATION;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.COUNT_METHOD;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.input.Options.PART;
import static org.midrank.functions.input.Options.SIDES;
import static org.midrank.functions.input.Options.Z_METHOD;

import java.util.List;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.BinomialReport;
import org.midrank.stats.BinomialTest;

/** The binomial test and proportions. */
public final class BinomialFunctions {
  private static final Parameter SUCCESS_NAME =
      Parameter.optional(NAMES.name(), "What to call a success, such as \"recovery\".");

  private BinomialFunctions() {}

  static List<SheetFunction> all() {
    return new Family()
        .number(
            "BINOMTEST.P(15,20,0.5)",
            "The p-value of the binomial test of a probability of success.",
            List.of(
                BinomialReport.SUCCESSES,
                BinomialReport.TRIALS,
                BinomialReport.P0,
                ALTERNATIVE.parameter(),
                COUNT_METHOD.parameter()),
            a -> BinomialReport.test(a).pValue(a.alternative(), a.choice(COUNT_METHOD)).value())
        .number(
            "BINOMTEST.Z(15,20,0.5)",
            "The number of successes in standardised form.",
            List.of(
                BinomialReport.SUCCESSES,
                BinomialReport.TRIALS,
                BinomialReport.P0,
                Z_METHOD.parameter()),
            a -> BinomialReport.test(a).z(a.choice(Z_METHOD)))
        .critical(
            "BINOMTEST.CRIT(20,0.5)",
            "Critical counts: reject at or below lower, or at or above upper; level is the real type I error. With p0 = 0.5, those of the sign test.",
            List.of(
                BinomialReport.TRIALS,
                BinomialReport.P0,
                ALPHA,
                PART.parameter(),
                ALTERNATIVE.parameter(),
                CALCULATION.parameter()),
            a ->
                BinomialTest.criticalValues(
                    a.whole(BinomialReport.TRIALS),
                    a.number(BinomialReport.P0),
                    a.alpha(),
                    a.alternative(),
                    a.choice(CALCULATION)))
        .reports(
            "BINOMTEST",
            "(15,20,0.5)",
            "binomial test",
            List.of(
                BinomialReport.SUCCESSES,
                BinomialReport.TRIALS,
                BinomialReport.P0,
                ALTERNATIVE.parameter(),
                COUNT_METHOD.parameter(),
                CONFIDENCE,
                BinomialReport.INTERVAL.named("interval").parameter(),
                SUCCESS_NAME),
            BinomialReport::form,
            BinomialReport::of)
        .interval(
            "PROPORTION.CI(15,20)",
            "A confidence interval for a proportion: lower limit, upper limit and confidence.",
            List.of(
                BinomialReport.SUCCESSES,
                BinomialReport.TRIALS,
                CONFIDENCE,
                PART.parameter(),
                SIDES.parameter(),
                BinomialReport.INTERVAL.parameter()),
            a ->
                BinomialReport.counts(a, 0.5)
                    .interval(a.confidence(), a.alternative(), a.choice(BinomialReport.INTERVAL)))
        .number(
            "PROPORTION.SE(15,20)",
            "The estimated standard error of a proportion.",
            List.of(BinomialReport.SUCCESSES, BinomialReport.TRIALS),
            a -> BinomialReport.counts(a, 0.5).standardError())
        .functions();
  }
}
