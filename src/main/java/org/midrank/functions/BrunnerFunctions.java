package org.midrank.functions;

import static org.midrank.functions.input.DataFormat.FORMAT;
import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.input.Options.X;
import static org.midrank.functions.input.Options.Y;

import java.util.List;
import org.midrank.cells.InputException;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.BrunnerReport;
import org.midrank.stats.BrunnerMunzelTest;

/** The Brunner–Munzel test. */
final class BrunnerFunctions {
  private BrunnerFunctions() {}

  static List<SheetFunction> all() {
    String samples = "(" + Examples.TWO_SAMPLES + ")";
    Parameter method = BrunnerReport.METHOD.parameter();
    return new Family()
        .number(
            "BRUNNER.P" + samples,
            "The p-value of the Brunner-Munzel test of two independent samples, which may differ in spread. By all permutations for small samples, ties included.",
            List.of(X, Y, ALTERNATIVE.parameter(), method),
            a -> test(a).pValue(a.alternative(), a.choice(BrunnerReport.METHOD)).value())
        .number(
            "BRUNNER.T" + samples,
            "The Brunner-Munzel statistic, positive when x tends to be larger. It is infinite, so #NUM!, when the samples do not overlap.",
            List.of(X, Y),
            BrunnerFunctions::statistic)
        .reports(
            "BRUNNER",
            samples,
            "Brunner-Munzel test",
            List.of(X, Y, ALTERNATIVE.parameter(), method, CONFIDENCE, NAMES, FORMAT),
            BrunnerReport::form,
            BrunnerReport::of)
        .functions();
  }

  private static double statistic(Arguments arguments) {
    double t = test(arguments).t();
    if (Double.isInfinite(t)) {
      throw InputException.num("the samples do not overlap, so the statistic is infinite");
    }
    return t;
  }

  private static BrunnerMunzelTest test(Arguments arguments) {
    return BrunnerMunzelTest.of(arguments.values(X), arguments.values(Y));
  }
}
