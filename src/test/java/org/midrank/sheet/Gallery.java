package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Design;
import org.midrank.analysis.Option;
import org.midrank.analysis.Outcome;
import org.midrank.analysis.Result;
import org.midrank.analysis.TestKind;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.tables.Source;

/** Every test and design, on ordinary data and on awkward data. */
public final class Gallery {
  public final DataSheet data = new DataSheet();

  /** Hollander and Wolfe's depression scores, as on R's help page for wilcox.test. */
  public final Source before = data.column("Before", "1.83,0.5,1.62,2.48,1.68,1.88,1.55,3.06,1.3");

  public final Source after =
      data.column("After", "0.878,0.647,0.598,2.05,1.06,1.29,1.06,3.14,1.29");

  /** Row 7 holds subtotals. */
  public final Source harvest =
      data.column(
          "Harvest", "4.2,5.6,5.2,6.1,4.5,25.6,4.8,4.2,,3.6,5.9,3.8,6.3,5.1,5.5,5.5,NA,6.2", 6);

  public final Source plot =
      data.column(
          "Plot",
          "control,control,Control,control,control,Total 1,dry,dry,dry,dry,dry,dry,wet,wet,wet,wet,wet,wet");

  private final List<Result> results = new ArrayList<>();

  public Gallery() {
    ordinary();
    awkward();
    add(TestKind.SIGN, new Design.OneSample(data.column("Weight", "3,4,12 kg,5"), 0));
    results.add(
        Result.failure(Outcome.failure("", Optional.empty(), "", "no column holds numbers")));
  }

  public List<Result> results() {
    return List.copyOf(results);
  }

  private void ordinary() {
    Source later = data.column("A year on", "0.9,0.4,,1.7,1.1,1,0.8,2.6,1.2");
    Source answers = data.column("Recovered", "yes,no,Yes,yes,NA,yes,,yes,no,yes,yes,YES");
    add(TestKind.SIGNRANK, new Design.Paired(after, before));
    add(
        TestKind.SIGN,
        new Design.OneSample(harvest, 4),
        Map.of(Option.ALTERNATIVE, Cell.of("greater")));
    add(TestKind.RANKSUM, new Design.TwoGroups(harvest, plot, Cell.of("wet"), Cell.of("dry")));
    add(
        TestKind.RANKSUM,
        new Design.TwoSamples(before, later),
        Map.of(Option.ALTERNATIVE, Cell.of("less")));
    add(TestKind.KRUSKAL, new Design.AllGroups(harvest, plot));
    add(
        TestKind.KRUSKAL,
        new Design.Columns(List.of(before, harvest, later)),
        Map.of(Option.ADJUST, Cell.of("bh")));
    add(TestKind.FRIEDMAN, new Design.Columns(List.of(before, after, later)));
    add(TestKind.BINOMIAL, new Design.Successes(answers, Cell.of("yes"), 0.5));
    add(TestKind.BINOMIAL, new Design.Counts(9000, 10_000, 0.3));
    add(TestKind.MEAN, new Design.Paired(after, before), Map.of(Option.CONFIDENCE, Cell.of(0.9)));
    add(
        TestKind.QUANTILE,
        new Design.Paired(later, before),
        Map.of(Option.QUANTILE, Cell.of(0.75)));
    add(TestKind.SHAPIRO, new Design.OneSample(before, 0));
    add(TestKind.DESCRIBE, new Design.OneGroup(harvest, plot, Cell.of("control"), 0));
  }

  private void awkward() {
    Random random = new Random(1);
    Grid skewed =
        Grid.column(
            DoubleStream.generate(() -> 1000 * Math.exp(random.nextGaussian() / 2))
                .limit(3000)
                .toArray());
    Grid ratings = Grid.column(random.ints(150, 1, 6).asDoubleStream().toArray());
    String wordy =
        "=SUM(A1) <&> \"How satisfied were you, all things considered, with the service\nat the front desk on your last visit?\" _x0041_ \u0007 "
            .repeat(3)
            .concat("?");
    add(TestKind.SIGNRANK, new Design.OneSample(data.column("Income", skewed), 800));
    add(TestKind.SIGNRANK, new Design.OneSample(data.column(wordy, ratings), 3));
    add(TestKind.SIGN, new Design.OneSample(data.column("Constant", "7,7,7,7,7,7,7"), 7));
    add(TestKind.DESCRIBE, new Design.OneSample(data.column("Alone", "2.5"), 0));
    add(TestKind.MEAN, new Design.OneSample(data.column("Minute", "1.2E-9,3.1E-9,2.2E-9,4E-9"), 0));
    add(TestKind.DESCRIBE, new Design.OneSample(data.column("Vast", "-1E20,3E20,2.5E20,4E21"), 0));
  }

  private void add(TestKind test, Design design) {
    add(test, design, Map.of());
  }

  private void add(TestKind test, Design design, Map<Option, Cell> options) {
    List<String> notes =
        design.sources().contains(harvest) ? List.of("Row 7 holds a subtotal.") : List.of();
    results.add(Result.of(new Analysis("", test, design, options, notes)));
  }
}
