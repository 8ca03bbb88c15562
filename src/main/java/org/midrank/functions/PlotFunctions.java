package org.midrank.functions;

import static org.midrank.functions.input.Options.DATA;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.OutcomeCounts;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.input.ResultTables;
import org.midrank.functions.input.RowsBeneath;
import org.midrank.functions.input.Sample;

/** The functions that let a result sheet and its charts follow the data. */
final class PlotFunctions {
  private enum Direction {
    BELOW,
    BESIDE
  }

  private enum Counted {
    SUCCESSES,
    TRIALS
  }

  private static final int MOST_ROWS = 10_000;

  private static final Parameter FIRST = Parameter.required("first", "A range.");
  private static final Parameter SECOND =
      Parameter.required("second", "The range to join to it. It may differ in size.");
  private static final Choice<Direction> DIRECTION =
      Choice.of(
          "direction",
          "Where second goes: \"below\" (default) or \"beside\".",
          List.of(Direction.values()));
  private static final Parameter OUTCOMES =
      Parameter.required(
          "outcomes", "One cell for each trial. Blanks and marks such as NA are not trials.");
  private static final Parameter SUCCESS =
      Parameter.required(
          "success", "What a success is written as. Letter case and outer spaces are ignored.");
  private static final Choice<Counted> COUNTED =
      Choice.of(
          "part",
          "What to count: \"successes\" (default) or \"trials\".",
          List.of(Counted.values()));
  private static final Parameter ROWS =
      Parameter.required(
          "rows",
          "The rows of the table, from 2 to 10,000. More values are thinned; with fewer, the last repeats.");
  private static final Parameter HEIGHT =
      Parameter.optional("height", "The height that the dots gather around. Default 0.");
  private static final Parameter BINS =
      Parameter.required(
          "bins", "The rows of the table, from 2 to 10,000. The last bins may be empty.");
  private static final Parameter OTHER =
      Parameter.optional(
          "other", "Another sample that the bins must cover, so that two histograms share them.");

  private static final Parameter SUBJECTS =
      Parameter.required("data", "One column for each variable, and one row for each subject.");
  private static final Parameter ANSWERS =
      Parameter.required("answers", "The values whose shares are wanted.");
  private static final Parameter COLUMN =
      Parameter.optional(
          "column",
          "Counts only this column of data, in the rows that are complete. Default: all the values.");
  private static final Parameter VALUES =
      Parameter.required(
          "values", "The columns that are analysed, from the first case to far beneath the last.");
  private static final Parameter TABLE =
      Parameter.required(
          "rows",
          "All the columns of the table, from the last known case down to where values ends.");
  private static final Parameter FORMULAS = Parameter.required("formulas", "ISFORMULA of rows.");
  private static final Parameter END =
      Parameter.required(
          "end",
          "The first row that is not to be taken; 1 is the row beneath the last known case.");

  private PlotFunctions() {}

  static List<SheetFunction> all() {
    return new Family()
        .add(
            "SAMPLE.JOIN({4;7},{9;12;15})",
            "Two ranges as one, to pass to another function: to leave out the rows between them, or to set columns side by side.",
            List.of(FIRST, SECOND, DIRECTION.parameter()),
            a ->
                join(
                    a.value(FIRST).asGrid(),
                    a.value(SECOND).asGrid(),
                    a.choice(DIRECTION) == Direction.BELOW))
        .number(
            "SAMPLE.COUNT({\"yes\",\"no\",\"NA\",\"Yes\"},\"yes\",\"trials\")",
            "The successes, or the trials, in a range of outcomes, to pass to the binomial test.",
            List.of(OUTCOMES, SUCCESS, COUNTED.parameter()),
            a -> {
              OutcomeCounts tally = OutcomeCounts.of(a.value(OUTCOMES).asGrid(), a.cell(SUCCESS));
              return a.choice(COUNTED) == Counted.TRIALS ? tally.trials() : tally.successes();
            })
        .add(
            "PLOT.POINTS({4,7,7,9,15},5)",
            "Points to chart, as three pairs of x and y columns: a dot plot, a normal Q-Q plot, and the two ends of the line through its quartiles.",
            List.of(DATA, ROWS, HEIGHT),
            a -> Plots.points(numbers(a, DATA), rows(a, ROWS), a.number(HEIGHT, 0)))
        .add(
            "PLOT.BINS({4,7,7,9,15},4)",
            "A histogram with bins of a round width, as a table: the middle of each bin, its count, and its share of the values.",
            List.of(DATA, BINS, OTHER),
            a ->
                Plots.bins(
                    numbers(a, DATA),
                    rows(a, BINS),
                    a.isBlank(OTHER) ? new double[0] : numbers(a, OTHER)))
        .add(
            "PLOT.ROWS({4,6;7,\"NA\";9,8;5,5},3)",
            "The complete rows of data, to chart as a line or a dot for each subject.",
            List.of(SUBJECTS, ROWS),
            a -> Plots.rows(a.sample(SUBJECTS), rows(a, ROWS)))
        .add(
            "PLOT.SHARES({1,2,2,3,3},{1,2,3})",
            "The share of each answer among the values, as a row, to chart as a stacked bar.",
            List.of(DATA, ANSWERS, COLUMN),
            a ->
                Plots.shares(a.isBlank(COLUMN) ? numbers(a, DATA) : column(a), numbers(a, ANSWERS)))
        .add(
            "SAMPLE.BENEATH({4;7;9;20},{\"b\";\"c\";\"Total\"},{0;0;1},3)",
            "For live result sheets, as a column: how many rows beneath a table continue it, up to a blank or totals row; and the numbers and the texts that are left.",
            List.of(VALUES, TABLE, FORMULAS, END),
            PlotFunctions::beneath)
        .functions();
  }

  private static Grid beneath(Arguments arguments) {
    RowsBeneath.Count count =
        new RowsBeneath(
                arguments.value(VALUES).asGrid(),
                arguments.value(TABLE).asGrid(),
                arguments.value(FORMULAS).asGrid())
            .count(arguments.whole(END));
    return Grid.column(count.taken(), count.numbersLeft(), count.textsLeft());
  }

  private static double[] column(Arguments arguments) {
    Sample data = arguments.sample(DATA);
    int column = arguments.whole(COLUMN);
    if (column < 1 || column > data.columns()) {
      throw InputException.num("column must be from 1 to " + data.columns());
    }
    return IntStream.of(Plots.completeRows(data))
        .mapToDouble(row -> data.at(row, column - 1))
        .toArray();
  }

  private static double[] numbers(Arguments arguments, Parameter parameter) {
    Sample sample = arguments.sample(parameter);
    sample.requireNumbers(parameter.name());
    return sample.values();
  }

  private static int rows(Arguments arguments, Parameter parameter) {
    int rows = arguments.whole(parameter);
    if (rows < 2 || rows > MOST_ROWS) {
      throw InputException.num(parameter.name() + " must be from 2 to 10,000");
    }
    return rows;
  }

  private static Grid join(Grid first, Grid second, boolean below) {
    int down = below ? first.rows() : 0;
    int across = below ? 0 : first.columns();
    int rows = Math.max(first.rows(), down + second.rows());
    int columns = Math.max(first.columns(), across + second.columns());
    ResultTables.requireFit(rows - 1L);
    if ((long) rows * columns > 8L * Grid.SHEET_ROWS) {
      throw InputException.num("the joined ranges have more than 8,388,608 cells");
    }
    return new Joined(rows, columns, first, second, down, across);
  }

  /** A view of two grids, with the second at an offset, and blanks where neither reaches. */
  private record Joined(int rows, int columns, Grid first, Grid second, int down, int across)
      implements Grid {
    @Override
    public Cell cell(int row, int column) {
      return row >= down && column >= across
          ? cellOf(second, row - down, column - across)
          : cellOf(first, row, column);
    }

    @Override
    public Optional<String> address(int row, int column) {
      return row >= down && column >= across
          ? second.address(row - down, column - across)
          : first.address(row, column);
    }

    private static Cell cellOf(Grid grid, int row, int column) {
      return row < grid.rows() && column < grid.columns() ? grid.cell(row, column) : Cell.empty();
    }
  }
}
