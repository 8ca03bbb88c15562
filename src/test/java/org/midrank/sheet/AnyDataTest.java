package org.midrank.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.midrank.analysis.Asked;
import org.midrank.analysis.Field;
import org.midrank.analysis.Result;
import org.midrank.analysis.Shape;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.SheetModel;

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
      @ForAll long seed, @ForAll TestSpec test, @ForAll boolean brief, @ForAll boolean live) {
    Random random = new Random(seed);
    DataSheet data = new DataSheet();
    int rows = 1 + random.nextInt(8);
    String x = column(data, random, rows);
    String y = column(data, random, rows);
    String z = column(data, random, 1 + random.nextInt(8));
    String labels =
        data.column("Group", Grid.column(random.ints(rows, 0, 3).asDoubleStream().toArray()));
    List<String> designs = new ArrayList<>(List.of(x + "; " + y + "; " + z));
    if (test.takes(Field.GROUP)) {
      designs.add(x + " --group " + labels);
    }
    if (test.takes(Field.VERSUS)) {
      designs.add(x + " --versus " + (test.shape() == Shape.TRIALS ? "0.4" : y));
    }
    String line =
        test.word()
            + " --data "
            + designs.get(random.nextInt(designs.size()))
            + (test.takes(Field.QUANTILE) ? " --quantile 0.25" : "")
            + (test.takes(Field.SUCCESS) ? " --success 0" : "")
            + (test.takes(Field.ALTERNATIVE) && random.nextBoolean() ? " --alternative less" : "");
    Result result = new Asked(data).all(line).get(0);
    SheetModel sheet = ResultSheet.of("Result", result, new Edition(brief, live)).model();
    assertThat(((Cell.Text) sheet.value(3, 0)).value()).startsWith(result.outcome().finding());
    assertThat(sheet.cells())
        .filteredOn(entry -> sheet.page().printArea().contains(entry.row(), entry.column()))
        .noneMatch(entry -> entry.value() instanceof Cell.Failure);
    for (Chart chart : sheet.charts()) {
      chart.x().bounds().ifPresent(ends -> assertThat(ends.minimum()).isLessThan(ends.maximum()));
      assertThat(chart.series()).allMatch(series -> series.x().size() == series.y().size());
    }
  }

  private static String column(DataSheet data, Random random, int rows) {
    double scale = SCALES[random.nextInt(SCALES.length)];
    Cell[] cells = new Cell[rows];
    for (int row = 0; row < rows; row++) {
      cells[row] =
          random.nextInt(8) == 0
              ? STRAYS.get(random.nextInt(STRAYS.size()))
              : Cell.of(scale * random.nextInt(-4, 5));
    }
    return data.column(
        random.nextBoolean() ? "x" : "", Grid.of(rows, 1, (row, column) -> cells[row]));
  }
}
