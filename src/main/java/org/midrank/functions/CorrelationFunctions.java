package org.midrank.functions;

import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.report.Correlation.X;
import static org.midrank.functions.report.Correlation.Y;

import java.util.List;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.Correlation.Kind;
import org.midrank.functions.report.CorrelationReport;

/** Spearman's and Kendall's rank correlations. */
final class CorrelationFunctions {
  private static final String PAIRS = "(" + Examples.PAIRED + ")";

  private static final Parameter DIRECTION =
      ALTERNATIVE
          .withHelp(
              "\"two-sided\" (default), \"greater\" if x and y rise together, or \"less\" if one falls as the other rises.")
          .parameter();

  private CorrelationFunctions() {}

  static List<SheetFunction> all() {
    Family family = new Family();
    declare(
        family,
        Kind.SPEARMAN,
        "Spearman rank correlation test",
        "R",
        "Spearman's rank correlation, from -1 to 1: the correlation of the midranks.");
    declare(
        family,
        Kind.KENDALL,
        "Kendall rank correlation test",
        "TAU",
        "Kendall's tau-b, from -1 to 1: concordant less discordant comparisons, as a share that allows for ties.");
    return family.functions();
  }

  private static void declare(
      Family family, Kind kind, String test, String statistic, String help) {
    Parameter method = kind.method().parameter();
    family
        .number(
            kind + ".P" + PAIRS,
            "The p-value of the " + test + ". Exact for small samples, ties included.",
            List.of(X, Y, DIRECTION, method),
            a -> kind.read(a).pValue().apply(a.alternative(), a.choice(kind.method())).value())
        .number(
            kind + "." + statistic + PAIRS, help, List.of(X, Y), a -> kind.read(a).coefficient())
        .reports(
            kind.name(),
            PAIRS,
            test,
            List.of(X, Y, DIRECTION, method, CONFIDENCE, NAMES),
            () -> CorrelationReport.form(kind),
            a -> CorrelationReport.of(kind, a));
  }
}
