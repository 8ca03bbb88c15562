package org.midrank.functions;

import static org.midrank.functions.input.Options.DATA;
import static org.midrank.functions.input.Options.X;
import static org.midrank.functions.input.Options.Y;

import java.util.List;
import org.midrank.cells.Grid;
import org.midrank.stats.Estimator;

/** The estimates that go with the two Wilcoxon tests. */
final class HodgesLehmannFunctions {
  private HodgesLehmannFunctions() {}

  static List<SheetFunction> all() {
    return new Family()
        .number(
            "HL.ESTIMATE(" + Examples.SCORES + ")",
            "The Hodges-Lehmann estimate of the centre: the median of the averages of all pairs. For paired data, give it SAMPLE.DIFF.",
            List.of(DATA),
            a -> Estimator.hodgesLehmann(a.values(DATA)).estimate())
        .number(
            "HL.SHIFT(" + Examples.TWO_SAMPLES + ")",
            "The Hodges-Lehmann shift between two independent samples: the median of all differences x minus y.",
            List.of(X, Y),
            a -> Estimator.shift(a.values(X), a.values(Y)).estimate())
        .add(
            "HL.WALSH({2,5,9})",
            "The averages of all pairs, each value with itself included, as a sorted column. Up to 1,447 values.",
            List.of(DATA),
            a -> Grid.column(Estimator.walshAverages(a.values(DATA))))
        .functions();
  }
}
