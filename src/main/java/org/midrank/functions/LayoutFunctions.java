package org.midrank.functions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.cells.Scale;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.input.SampleReader;
import org.midrank.functions.layout.Coding;
import org.midrank.functions.layout.Criterion;
import org.midrank.functions.layout.CrossTable;
import org.midrank.functions.layout.Filters;
import org.midrank.functions.layout.Pivot;
import org.midrank.functions.layout.Repetition;

/** The functions that take data as people keep it, and give samples to other functions. */
final class LayoutFunctions {
  private static final Parameter VALUES =
      Parameter.required("values", "The column of values, with or without its heading.");
  private static final Parameter SUBJECTS =
      Parameter.required("subjects", "A column beside values that says whose each is.");
  private static final Parameter OCCASIONS =
      Parameter.required(
          "occasions", "A column beside values that says when, or under what treatment.");
  private static final Parameter OCCASION =
      Parameter.optional(
          "occasion",
          "The occasion to give, or a list of them. Omitted: all, by number, date or words such as Pre and Post.");
  private static final Parameter COUNTS =
      Parameter.required(
          "counts", "How often each value occurs: a whole number, or blank for none.");
  private static final Parameter ANSWERS =
      Parameter.required(
          "answers", "The range of answers, with or without headings. Numbers stay as they are.");
  private static final Parameter SCALE =
      Parameter.optional(
          "scale",
          "The answers in order: a range, or a text such as \"Poor; Fair; Good\" or \"Never=0; Often=3\". Omitted: a usual rating scale.");
  private static final Parameter COLUMN =
      Parameter.required("column", "A column beside values, whose cells are tested.");
  private static final Parameter CRITERION =
      Parameter.required(
          "criterion",
          "As for COUNTIF, such as \"North\", \"<>North\", \">=30\" or \">=2024-03-01\".");
  private static final Parameter COLUMNS =
      Parameter.required(
          "columns", "Columns beside values, without headings, whose cells are tested.");
  private static final Parameter CRITERIA =
      Parameter.required("criteria", "One criterion for each of the columns, as for SAMPLE.WHERE.");
  private static final Parameter MARKS =
      Parameter.required(
          "marks", "The values that mean missing: a range, or a text such as \"99; refused\".");
  private static final Parameter LABELS = Parameter.required("labels", "The column of labels.");
  private static final Parameter ROW_LABELS =
      Parameter.required("rows", "The column of labels that become the table's rows.");
  private static final Parameter COLUMN_LABELS =
      Parameter.required("columns", "A column beside it, whose labels become the table's columns.");
  private static final Parameter SUCCESS =
      Parameter.optional(
          "success",
          "For paired outcomes: the label to put first on both axes, as text. All others then count as one.");

  private LayoutFunctions() {}

  static List<SheetFunction> all() {
    return new Family()
        .add(
            "SAMPLE.WIDE({7;5;9;8},{\"a\";\"a\";\"b\";\"b\"},{\"Post\";\"Pre\";\"Post\";\"Pre\"})",
            "From one row for each subject and occasion: a row for each subject and a column for each occasion, for a paired test or FRIEDMAN.",
            List.of(VALUES, SUBJECTS, OCCASIONS, OCCASION),
            LayoutFunctions::wide)
        .add(
            "SAMPLE.REPEAT({1;2;3},{2;0;3})",
            "From a table of counts: each value as often as its count, to pass to another function.",
            List.of(VALUES, COUNTS),
            a -> Repetition.of(grid(a, VALUES), grid(a, COUNTS)))
        .add(
            "SAMPLE.CODE({\"Agree\";\"Neutral\";\"Strongly agree\"})",
            "Answers in words as the numbers of their scale, to pass to another function.",
            List.of(ANSWERS, SCALE),
            a ->
                Coding.of(
                    grid(a, ANSWERS),
                    a.isBlank(SCALE) ? Optional.empty() : Optional.of(Scale.of(grid(a, SCALE)))))
        .add(
            "SAMPLE.WHERE({5;9;7},{25;41;38},\">=30\")",
            "The values, blank where the cell beside them fails a criterion, to pass to another function.",
            List.of(VALUES, COLUMN, CRITERION),
            a -> Filters.where(grid(a, VALUES), grid(a, COLUMN), new Criterion(a.cell(CRITERION))))
        .add(
            "SAMPLE.FILTER({5;9;7},{25,\"f\";41,\"f\";38,\"f\"},{\">=30\",\"f\"})",
            "The rows of values that meet several criteria, closed up, so that the others do not count as skipped.",
            List.of(VALUES, COLUMNS, CRITERIA),
            a ->
                Filters.filter(
                    grid(a, VALUES),
                    grid(a, COLUMNS),
                    cells(a, CRITERIA).stream().map(Criterion::new).toList()))
        .add(
            "SAMPLE.OMIT({4;99;2},\"99; refused\")",
            "The values, with NA in place of the codes that mean missing, to pass to another function.",
            List.of(VALUES, MARKS),
            a -> Filters.omit(grid(a, VALUES), items(a, MARKS)))
        .add(
            "SAMPLE.FILL({\"drug\";\"\";\"control\";\"\"})",
            "Labels that are written once for a block of rows, or merged, repeated in each of its rows.",
            List.of(LABELS),
            a -> Filters.fill(grid(a, LABELS)))
        .add(
            "SAMPLE.CROSS({\"drug\";\"drug\";\"control\";\"control\"},{\"well\";\"well\";\"ill\";\"well\"})",
            "Two columns of labels counted into a table with headings, for FISHERTEST and MCNEMAR.",
            List.of(ROW_LABELS, COLUMN_LABELS, SUCCESS),
            a -> CrossTable.of(grid(a, ROW_LABELS), grid(a, COLUMN_LABELS), a.cell(SUCCESS)))
        .functions();
  }

  private static Grid grid(Arguments arguments, Parameter parameter) {
    return arguments.value(parameter).asGrid();
  }

  private static List<Cell> cells(Arguments arguments, Parameter parameter) {
    Grid grid = grid(arguments, parameter);
    int columns = grid.columns();
    return IntStream.range(0, Math.max(1, SampleReader.usedRows(parameter.name(), grid)) * columns)
        .mapToObj(index -> grid.cell(index / columns, index % columns))
        .toList();
  }

  /** The cells of a range, or the parts of one text between its semicolons. */
  private static List<Cell> items(Arguments arguments, Parameter parameter) {
    List<Cell> cells = cells(arguments, parameter);
    Stream<Cell> items =
        cells.size() == 1 && cells.get(0) instanceof Cell.Text text
            ? Arrays.stream(text.value().split(";")).map(Cell::of)
            : cells.stream();
    return items.filter(item -> !Labels.text(item).isEmpty()).toList();
  }

  private static Grid wide(Arguments arguments) {
    Pivot pivot =
        new Pivot(grid(arguments, VALUES), grid(arguments, SUBJECTS), grid(arguments, OCCASIONS));
    List<Cell> wanted = items(arguments, OCCASION);
    List<Cell> given = cells(arguments, OCCASION);
    if (given.size() == 1
        && pivot.occasions().stream().map(Labels::key).anyMatch(Labels.key(given.get(0))::equals)) {
      wanted = given;
    } else if (arguments.isBlank(OCCASION)) {
      // Calc passes a blank cell as 0, which is an occasion only where one is called so.
      wanted = pivot.occasions();
    }
    List<Grid> columns = wanted.stream().map(pivot::column).toList();
    return Grid.of(
        columns.get(0).rows(), columns.size(), (row, column) -> columns.get(column).cell(row, 0));
  }
}
