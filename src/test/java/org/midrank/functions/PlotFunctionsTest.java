package org.midrank.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.cells.Value;

class PlotFunctionsTest {
  /** R: qnorm(ppoints(5)), and qqline through the quartiles 7 and 9. */
  @Test
  void plotsQuantilesAsRDoes() {
    Grid points = call("PLOT.POINTS", Grid.column(15, 7, 4, 9, 7), Cell.of(6), Cell.of(2));

    assertThat(column(points, 0)).containsExactly(4, 7, 7, 9, 15, 15);
    assertThat(column(points, 1)).containsExactly(2, 1.96, 2.04, 2, 2, 2);
    assertThat(column(points, 2)).containsExactly(-1.1798, -0.4972, 0, 0.4972, 1.1798, 1.1798);
    assertThat(((Cell.Numeric) points.cell(1, 5)).value())
        .isCloseTo(8 + 1.482602 * 1.1798, within(1e-5));
  }

  @Test
  void countsAValueOnAnEdgeInTheUpperBin() {
    Grid bins = call("PLOT.BINS", Grid.column(0.1, 0.15, 0.25, 0.35, 0.44), Cell.of(5));

    assertThat(column(bins, 0)).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5);
    assertThat(column(bins, 1)).containsExactly(1, 1, 1, 2, 0);
  }

  @Test
  void subjectsAndSharesAreOfTheCompleteRows() {
    double[][] table = {{9, 9}, {1, 2}, {3, Double.NaN}, {1, 1}, {2, 2}};
    Grid data =
        Grid.of(
            5, 2, (row, c) -> Double.isNaN(table[row][c]) ? Cell.of("NA") : Cell.of(table[row][c]));

    assertThat(column(call("PLOT.ROWS", data, Cell.of(5)), 0)).containsExactly(9, 1, 1, 2, 2);
    assertThat(column(call("PLOT.ROWS", data, Cell.of(2)), 1)).containsExactly(1, 9);
    assertThat(column(call("PLOT.SHARES", data, Grid.column(1, 3), Cell.of(1)), 0))
        .containsExactly(0.5);
  }

  @Test
  void twoSamplesShareTheirBins() {
    Grid x = Grid.column(1, 2, 2);
    Grid y = Grid.column(4, 4);

    assertThat(column(call("PLOT.BINS", x, Cell.of(4), y), 1)).containsExactly(1, 2, 0, 0);
    assertThat(column(call("PLOT.BINS", y, Cell.of(4), x), 2)).containsExactly(0, 0, 0, 1);
  }

  @Property(seed = "1", tries = 300)
  void binsHoldEveryValueAndThinningKeepsTheExtremes(
      @ForAll @Size(min = 2, max = 60) List<@DoubleRange(min = -1000, max = 1000) Double> numbers,
      @ForAll @IntRange(min = -320, max = 305) int exponent,
      @ForAll @IntRange(min = 2, max = 30) int rows) {
    double[] values =
        numbers.stream().mapToDouble(n -> n * Math.pow(10, exponent) + 0.0).sorted().toArray();
    Grid bins = call("PLOT.BINS", Grid.column(values), Cell.of(rows));
    Grid points = call("PLOT.POINTS", Grid.column(values), Cell.of(rows));

    assertThat(Arrays.stream(column(bins, 1)).sum()).isEqualTo(values.length);
    for (int index : new int[] {0, 3}) {
      assertThat(column(points, index))
          .hasSize(rows)
          .isSorted()
          .startsWith(values[0])
          .endsWith(values[values.length - 1]);
    }
  }

  @Test
  void joinsRangesOfDifferentSizes() {
    Grid beside = call("SAMPLE.JOIN", Grid.column(1), Grid.column(2, 3), Cell.of("beside"));

    assertThat(column(call("SAMPLE.JOIN", Grid.column(1), Grid.column(2, 3)), 0))
        .containsExactly(1, 2, 3);
    assertThat(column(beside, 1)).containsExactly(2, 3);
    assertThat(beside.cell(1, 0)).isEqualTo(Cell.empty());
  }

  @ParameterizedTest
  @CsvSource({
    "yes|No| YES ||NA|?, yes, 2, 3",
    "yes|no|-, yes, 1, 2",
    "yes|-|-, yes, 1, 3",
    "+|-|0|+, +, 2, 4",
    "1|0|1.0|TRUE, true, 3, 4",
    "no|no, yes, 0, 2"
  })
  void countsSuccessesAndTrials(String cells, String success, int successes, int trials) {
    Grid outcomes =
        Grid.ofRows(List.of(Arrays.stream(cells.split("\\|", -1)).map(Cell::of).toList()));

    assertThat(column(call("SAMPLE.COUNT", outcomes, Cell.of(success)), 0))
        .containsExactly(successes);
    assertThat(column(call("SAMPLE.COUNT", outcomes, Cell.of(success), Cell.of("trials")), 0))
        .containsExactly(trials);
  }

  @Test
  void refusesTablesOfAbsurdSize() {
    assertThat(call("PLOT.BINS", Grid.column(1, 2), Cell.of(1e9)).cell(0, 0))
        .isEqualTo(new Cell.Failure(ErrorCode.NUM, "bins must be from 2 to 10,000"));
  }

  private static Grid call(String name, Value... arguments) {
    return Catalogue.find(name).orElseThrow().call(List.of(arguments)).asGrid();
  }

  private static double[] column(Grid table, int column) {
    return IntStream.range(0, table.rows())
        .mapToDouble(row -> ((Cell.Numeric) table.cell(row, column)).value())
        .toArray();
  }
}
