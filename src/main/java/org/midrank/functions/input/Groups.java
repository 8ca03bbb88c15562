package org.midrank.functions.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.stats.Values;

/**
 * Three or more samples, as read from columns or from values beside labels.
 *
 * @param names a heading or label for each sample, or its number
 * @param skipped the cells, or for matched samples the rows, that were left out
 * @param empty the names of the groups that were left out for having no numbers
 */
public record Groups(
    List<Cell> names, List<Values> samples, int skipped, List<String> empty, SkippedWords words) {
  public static final Parameter DATA =
      Parameter.required(
          "data",
          "One column for each group, with or without headings; or, with groups, one column of all the values.");
  public static final Parameter GROUPS =
      Parameter.optional(
          "groups",
          "A column beside data with each value's label. Letter case and outer spaces are ignored.");
  public static final Parameter SUBJECTS =
      Parameter.required(
          "data",
          "One column for each treatment and one row for each subject. An incomplete row is dropped.");

  public Groups {
    List<Cell> given = names;
    List<String> texts = SampleNames.distinct(given.stream().map(Labels::text).toList());
    names =
        IntStream.range(0, given.size())
            .mapToObj(
                i ->
                    texts.get(i).equals(Labels.text(given.get(i)))
                        ? given.get(i)
                        : Cell.of(texts.get(i)))
            .toList();
  }

  /** Independent groups: a column each, or split by {@code groups}. */
  public static Groups independent(Arguments arguments) {
    Sample data = arguments.sample(DATA);
    boolean labelled = !arguments.isBlank(GROUPS);
    Collector groups =
        labelled ? byLabel(data, arguments.value(GROUPS).asGrid()) : byColumn(data, arguments);
    data.requireNumbers("data");
    if (groups.samples.size() < 2) {
      throw InputException.num(
          "only one group has numbers, and the test needs at least two; "
              + (labelled
                  ? "check that groups is the column of labels"
                  : "give one column for each group, or a column of labels as groups"));
    }
    return new Groups(
        groups.names, groups.samples, data.skipped(), groups.empty, data.skippedWords());
  }

  /** Matched samples: a column for each treatment and a row for each subject. */
  public static Groups matched(Arguments arguments) {
    Sample data = arguments.sample(SUBJECTS);
    data.requireNumbers("data");
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < data.columns(); column++) {
      if (data.column(column).findAny().isPresent()) {
        columns.add(column);
      } else if (!data.heading(column).isEmpty()) {
        throw InputException.num(
            "column "
                + (column + 1)
                + " of data has no numbers, so no row is complete; give only the treatments' columns");
      }
    }
    if (columns.size() < 2) {
      throw InputException.num(
          "only one column has numbers, and the test needs one for each of at least two treatments");
    }
    requireFew(columns.size(), "columns; each should be a treatment, with a row for each subject");
    int[] rows = data.completeRows(columns.stream().mapToInt(Integer::intValue).toArray());
    int headingRows = columns.stream().mapToInt(data::headingRows).min().orElse(0);
    return new Groups(
        columns.stream().map(column -> columnName(data, column, arguments)).toList(),
        columns.stream()
            .map(
                column ->
                    Values.of(
                        Arrays.stream(rows).mapToDouble(row -> data.at(row, column)).toArray()))
            .toList(),
        data.usedRows() - headingRows - rows.length,
        List.of(),
        data.skippedWords());
  }

  /** The samples at these places, in that order. */
  public Groups reordered(List<Integer> places) {
    return new Groups(
        places.stream().map(names::get).toList(),
        places.stream().map(samples::get).toList(),
        skipped,
        empty,
        words);
  }

  /** A sample's name in a sentence. */
  public String name(int index) {
    return SampleNames.inSentences(names.stream().map(Labels::text).toList()).get(index);
  }

  public int size() {
    return samples.size();
  }

  private static Collector byColumn(Sample data, Arguments arguments) {
    Collector groups = new Collector();
    for (int column = 0; column < data.columns(); column++) {
      groups.add(
          columnName(data, column, arguments),
          data.column(column).toArray(),
          !data.heading(column).isEmpty());
    }
    requireFew(groups.samples.size(), "columns; each should be a group");
    return groups;
  }

  private static Cell columnName(Sample data, int column, Arguments arguments) {
    String name = arguments.name(column, data.heading(column));
    return name.isEmpty() ? Cell.of(column + 1) : Cell.of(name);
  }

  /** The values that one label has so far. */
  private record Labelled(Cell label, DoubleStream.Builder values) {}

  private static Collector byLabel(Sample data, Grid labels) {
    Sample.requireSameShape(
        "data", data.rows(), data.columns(), "groups", labels.rows(), labels.columns());
    Map<String, Labelled> found = new LinkedHashMap<>();
    Map<Cell, String> keys = new HashMap<>();
    for (int row = 0; row < data.usedRows(); row++) {
      for (int column = 0; column < data.columns(); column++) {
        double value = data.at(row, column);
        Cell label = labels.cell(row, column);
        String key = keys.computeIfAbsent(label, Labels::key);
        if (key.isEmpty() && !Double.isNaN(value)) {
          throw InputException.value(
              SampleReader.place("groups", labels, row, column)
                  + " is empty, so the value "
                  + Words.exact(value)
                  + " has no label; label every value");
        }
        boolean heading = row == 0 && data.headingRows(column) > 0;
        if (!key.isEmpty() && !heading) {
          Labelled group =
              found.computeIfAbsent(
                  key,
                  k ->
                      new Labelled(
                          label instanceof Cell.Text ? Cell.of(Labels.text(label)) : label,
                          DoubleStream.builder()));
          if (!Double.isNaN(value)) {
            group.values.add(value);
          }
        }
      }
      if (found.size() > Labels.MOST_GROUPS) {
        throw InputException.num(
            "groups holds more than "
                + Labels.MOST_GROUPS
                + " different labels, so it is probably the wrong column; it should name each value's group");
      }
    }
    Collector groups = new Collector();
    found.values().forEach(group -> groups.add(group.label, group.values.build().toArray(), true));
    return groups;
  }

  private static void requireFew(int count, String what) {
    if (count > Labels.MOST_GROUPS) {
      throw InputException.num("data has more than " + Labels.MOST_GROUPS + " " + what);
    }
  }

  /** Keeps the groups that have numbers, and the names of those that should have had some. */
  private static final class Collector {
    private final List<Cell> names = new ArrayList<>();
    private final List<Values> samples = new ArrayList<>();
    private final List<String> empty = new ArrayList<>();

    void add(Cell name, double[] values, boolean named) {
      if (values.length > 0) {
        names.add(name);
        samples.add(Values.of(values));
      } else if (named) {
        empty.add(Words.quote(Labels.text(name)));
      }
    }
  }
}
