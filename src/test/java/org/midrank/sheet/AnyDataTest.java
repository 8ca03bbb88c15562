package org.midrank.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Design;
import org.midrank.analysis.Option;
import org.midrank.analysis.Result;
import org.midrank.analysis.TestKind;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.SheetModel;
import org.midrank.tables.Source;

class AnyDataTest {
  private static final double[] SCALES = {0, 1, 1, 0.1, 1e-5, 1e-310, 1e14, 4e307};
  private static final List<Cell> STRAYS =
      List.of(
          Cell.empty(),
          Cell.of("NA"),
          Cell.of("absent"),
          Cell.of("1,234"),
          Cell.of("2,5"),
          Cell.of("Week 1"),
          new Cell.Failure(ErrorCode.NUM, "#NUM!"));

  @Property(seed = "1", tries = 400)
  void everyAnalysisGetsASheetThatShowsNoErrorValue(
      @ForAll long seed, @ForAll TestKind test, @ForAll boolean live) {
    Random random = new Random(seed);
    List<Design> designs = designs(random).stream().filter(test::accepts).toList();
    Design design = designs.get(random.nextInt(designs.size()));
    Map<Option, Cell> options =
        Map.of(
            Option.QUANTILE,
            Cell.of(0.25),
            Option.ALTERNATIVE,
            Cell.of(random.nextBoolean() ? "less" : ""));
    Result result = Result.of(new Analysis("", test, design, options, List.of()));
    SheetModel sheet = ResultSheet.of("Result", result, live).model();

    assertThat(sheet.value(3, 0)).isEqualTo(Cell.of(result.outcome().finding()));
    assertThat(sheet.cells())
        .filteredOn(entry -> sheet.page().printArea().contains(entry.row(), entry.column()))
        .noneMatch(entry -> entry.value() instanceof Cell.Failure);
    for (Chart chart : sheet.charts()) {
      chart.x().bounds().ifPresent(ends -> assertThat(ends.minimum()).isLessThan(ends.maximum()));
      assertThat(chart.series()).allMatch(series -> series.x().rows() == series.y().rows());
    }
  }

  private static List<Design> designs(Random random) {
    DataSheet data = new DataSheet();
    int rows = 1 + random.nextInt(8);
    Source x = column(data, random, rows);
    Source y = column(data, random, rows);
    Source z = column(data, random, 1 + random.nextInt(8));
    Source labels =
        data.column("", Grid.column(random.ints(rows, 0, 3).asDoubleStream().toArray()));
    return List.of(
        new Design.OneSample(x, 1),
        new Design.OneGroup(x, labels, Cell.of(0), 0),
        new Design.Paired(x, y),
        new Design.TwoSamples(x, z),
        new Design.TwoGroups(x, labels, Cell.of(0), Cell.of(1)),
        new Design.AllGroups(x, labels),
        new Design.Columns(List.of(x, y, z)),
        new Design.Successes(x, Cell.of(0), 0.5),
        new Design.Counts(random.nextInt(5), random.nextInt(9), 0.5));
  }

  private static Source column(DataSheet data, Random random, int rows) {
    double scale = SCALES[random.nextInt(SCALES.length)];
    Cell[] cells = new Cell[rows];
    for (int row = 0; row < rows; row++) {
      cells[row] =
          random.nextInt(8) == 0
              ? STRAYS.get(random.nextInt(STRAYS.size()))
              : Cell.of(scale * random.nextInt(-4, 5));
    }
    return data.column(
        random.nextBoolean() ? "x" : "",
        Grid.of(rows, 1, (row, column) -> cells[row]),
        random.nextInt(20));
  }
}
