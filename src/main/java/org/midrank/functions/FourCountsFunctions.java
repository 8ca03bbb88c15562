package org.midrank.functions;

import static org.midrank.functions.input.FourCounts.TABLE;
import static org.midrank.functions.input.Options.ALTERNATIVE;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.NAMES;
import static org.midrank.functions.input.Options.PART;
import static org.midrank.functions.input.Options.SIDES;

import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.FourCounts;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.report.FisherReport;
import org.midrank.functions.report.McNemarReport;

/** Fisher's and McNemar's tests of a 2 × 2 table. */
final class FourCountsFunctions {
  private static final String COUNTS = "({8,2;11,10})";

  private static final Parameter AXES =
      Parameter.optional(
          NAMES.name(), "A range of two texts: what the rows stand for, and what the columns do.");

  private FourCountsFunctions() {}

  static List<SheetFunction> all() {
    Parameter odds = direction("the odds ratio is above 1", "it is below");
    Parameter counts = direction("the upper right count is the larger", "the lower left is");
    return new Family()
        .number(
            "FISHERTEST.P" + COUNTS,
            "The p-value of Fisher's exact test that the rows and columns of a 2 x 2 table are independent.",
            List.of(TABLE, odds, FisherReport.METHOD.parameter()),
            a ->
                FisherReport.test(a).pValue(a.alternative(), a.choice(FisherReport.METHOD)).value())
        .number(
            "FISHERTEST.ODDS" + COUNTS,
            "The conditional estimate of the odds ratio, as R gives it. It is infinite, so #NUM!, when the upper right or lower left count is 0.",
            List.of(TABLE),
            FourCountsFunctions::oddsRatio)
        .interval(
            "FISHERTEST.CI" + COUNTS,
            "The exact confidence interval for the odds ratio: lower limit, upper limit and the confidence asked for, which it at least achieves.",
            List.of(TABLE, CONFIDENCE, PART.parameter(), SIDES.parameter()),
            a -> FisherReport.test(a).interval(a.confidence(), a.alternative()))
        .reports(
            "FISHERTEST",
            COUNTS,
            "Fisher exact test",
            List.of(TABLE, odds, FisherReport.METHOD.parameter(), CONFIDENCE, AXES),
            FisherReport::form,
            FisherReport::of)
        .number(
            "MCNEMAR.P" + COUNTS,
            "The exact p-value of McNemar's test of paired yes-or-no answers, with one measurement in the rows and the other in the columns.",
            List.of(TABLE, counts, McNemarReport.METHOD.parameter()),
            a ->
                McNemarReport.test(a)
                    .pValue(a.alternative(), a.choice(McNemarReport.METHOD))
                    .value())
        .add(
            "MCNEMAR.COUNTS" + COUNTS,
            "The two discordant counts, which alone decide McNemar's test, as a row: the upper right, then the lower left.",
            List.of(TABLE),
            a -> {
              FourCounts table = FourCounts.readPaired(a);
              return Grid.ofRows(List.of(List.of(Cell.of(table.b()), Cell.of(table.c()))));
            })
        .reports(
            "MCNEMAR",
            COUNTS,
            "McNemar test",
            List.of(TABLE, counts, McNemarReport.METHOD.parameter(), CONFIDENCE, AXES),
            McNemarReport::form,
            McNemarReport::of)
        .functions();
  }

  private static double oddsRatio(Arguments arguments) {
    double odds = FisherReport.test(arguments).oddsRatio();
    if (Double.isInfinite(odds)) {
      throw InputException.num(
          "the upper right or lower left count is 0, so the odds ratio is infinite");
    }
    return odds;
  }

  private static Parameter direction(String greater, String less) {
    return ALTERNATIVE
        .withHelp(
            "\"two-sided\" (default), \"greater\" if " + greater + ", or \"less\" if " + less + ".")
        .parameter();
  }
}
