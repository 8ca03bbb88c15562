package org.midrank.functions;

import static org.midrank.functions.input.Options.ADJUST;
import static org.midrank.functions.input.Options.CONFIDENCE;
import static org.midrank.functions.input.Options.DATA;
import static org.midrank.functions.input.Options.NAMES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Pairs;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.input.Sample;
import org.midrank.functions.input.SampleReader;
import org.midrank.functions.report.DescriptionReport;

/** The functions that prepare and describe samples, and adjust p-values. */
final class HelperFunctions {
  private static final Parameter MINUEND = Parameter.required("x", "The first value of each pair.");
  private static final Parameter SUBTRAHEND =
      Parameter.required("y", "The second value of each pair, in a range shaped like x.");
  private static final Parameter VALUES = Parameter.required("values", "The values of all groups.");
  private static final Parameter LABELS =
      Parameter.required("labels", "Each value's group, in a range shaped like values.");
  private static final Parameter LABEL =
      Parameter.required("label", "The group to pick. Letter case and outer spaces are ignored.");
  private static final Parameter P =
      Parameter.required("p", "The range of p-values that belong together.");

  private HelperFunctions() {}

  static List<SheetFunction> all() {
    return new Family()
        .add(
            "SAMPLE.DIFF({5.3,7.1,6.4},{5.1,\"NA\",6.9})",
            "The paired differences x minus y, in decimal arithmetic, to pass to another function. An incomplete pair has no number.",
            List.of(MINUEND, SUBTRAHEND),
            HelperFunctions::differences)
        .add(
            "SAMPLE.GROUP({5,9,7,12},{\"a\",\"b\",\"A\",\"b\"},\"a\")",
            "The values that have a given label, as a column, to pass to another function. Two such columns pair by row order alone; to pair by subject, use SAMPLE.WIDE.",
            List.of(VALUES, LABELS, LABEL),
            HelperFunctions::group)
        .number(
            "SAMPLE.N({4,7,\"NA\",9})",
            "How many values a Midrank function would use from a range.",
            List.of(DATA),
            a -> a.sample(DATA).size())
        .reports(
            "SAMPLE",
            "(" + Examples.SCORES + ")",
            "description of a sample (quartiles, median, Hodges-Lehmann estimate, intervals)",
            List.of(DATA, CONFIDENCE, NAMES, DataFormat.FORMAT),
            DescriptionReport::form,
            DescriptionReport::of)
        .add(
            "PVALUE.ADJUST({0.01,0.04,0.03})",
            "The p-values adjusted for multiple tests, in the same shape.",
            List.of(P, ADJUST.parameter()),
            HelperFunctions::adjust)
        .functions();
  }

  private static Grid differences(Arguments arguments) {
    Sample differences =
        Pairs.of("x", arguments.sample(MINUEND), "y", arguments.sample(SUBTRAHEND)).cells();
    return differences.passedOn(
        IntStream.range(0, differences.usedRows() * differences.columns()).toArray(),
        differences.rows(),
        differences.columns());
  }

  private static Grid group(Arguments arguments) {
    Sample values = arguments.sample(VALUES);
    Grid labels = arguments.value(LABELS).asGrid();
    Sample.requireSameShape(
        "values", values.rows(), values.columns(), "labels", labels.rows(), labels.columns());
    Cell label = arguments.cell(LABEL);
    String wanted = Labels.key(label);
    if (wanted.isEmpty()) {
      throw InputException.value("label is empty");
    }
    IntStream.Builder picked = IntStream.builder();
    Map<Cell, Boolean> matches = new HashMap<>();
    Function<Cell, Boolean> isWanted = cell -> Labels.key(cell).equals(wanted);
    int usedRows = SampleReader.usedRows("labels", labels);
    for (int row = 0; row < usedRows; row++) {
      for (int column = 0; column < labels.columns(); column++) {
        if (matches.computeIfAbsent(labels.cell(row, column), isWanted)) {
          picked.add(row * labels.columns() + column);
        }
      }
    }
    int[] group = picked.build().toArray();
    if (group.length == 0) {
      throw InputException.num("no value has the label " + Words.quote(Labels.text(label)));
    }
    // One cell is refused as a sample, so a group of one gets a blank below it.
    return values.passedOn(group, Math.max(2, group.length), 1);
  }

  private static Grid adjust(Arguments arguments) {
    Sample p = SampleReader.read("p", arguments.value(P).asGrid());
    p.requireNumbers("p");
    double[] adjusted = arguments.choice(ADJUST).apply(p.values());
    return p.with(i -> adjusted[i]).toGrid();
  }
}
