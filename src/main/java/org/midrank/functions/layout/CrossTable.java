package org.midrank.functions.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;

/** Two columns of labels, counted against each other. */
public final class CrossTable {
  private CrossTable() {}

  /**
   * The counts, under a row and beside a column of headings.
   *
   * @param success blank to keep every label; else the one to put first, with all others as one
   */
  public static Grid of(Grid first, Grid second, Cell success) {
    int size = Views.upright(first).rows();
    Grid rows = Views.column("rows", first, size);
    Grid columns = Views.column("columns", second, size);
    Grid both = stacked(rows, columns);

    boolean merged = !Labels.text(success).isEmpty();
    Cell failure = Cell.of("not " + Labels.text(success));
    // Against a plus, a dash is an outcome and no mark for missing.
    boolean signs =
        IntStream.range(0, both.rows()).anyMatch(row -> both.cell(row, 0).equals(Cell.of("+")));
    Predicate<Cell> succeeds = Filters.anyOf(List.of(success));
    Map<String, Cell> others = new HashMap<>();
    Map<String, Cell> labels = new LinkedHashMap<>();
    Map<Cell, String> keys = new HashMap<>();
    Function<Cell, String> keyOf =
        cell -> {
          if (Labels.text(cell).isEmpty()
              || (isMissing(Labels.text(cell), signs) && !succeeds.test(cell))) {
            return "";
          }
          Cell label = !merged ? cell : succeeds.test(cell) ? success : failure;
          if (merged && !succeeds.test(cell)) {
            others.putIfAbsent(Labels.key(cell), cell);
          }
          labels.putIfAbsent(Labels.key(label), label);
          return Labels.key(label);
        };
    List<String> start = merged ? List.of(Labels.key(success), Labels.key(failure)) : List.of();
    if (merged) {
      labels.put(start.get(0), success);
      labels.put(start.get(1), failure);
    }
    Set<String> down = new LinkedHashSet<>(start);
    Set<String> across = new LinkedHashSet<>(start);
    Map<List<String>, Integer> counts = new HashMap<>();
    for (int row = startsWithHeadings(rows, columns, success) ? 1 : 0; row < size; row++) {
      String one = keys.computeIfAbsent(Views.sound("rows", rows, row, 0), keyOf);
      String other = keys.computeIfAbsent(Views.sound("columns", columns, row, 0), keyOf);
      if (!one.isEmpty() && !other.isEmpty()) {
        down.add(one);
        across.add(other);
        counts.merge(List.of(one, other), 1, Integer::sum);
      }
      if (Math.max(down.size(), across.size()) > Labels.MOST_GROUPS) {
        throw InputException.num(
            "a column has more than " + Labels.MOST_GROUPS + " different labels");
      }
    }
    if (counts.isEmpty()) {
      throw InputException.num("no row has both of its labels");
    }
    if (others.size() == 1) {
      labels.put(Labels.key(failure), others.values().iterator().next());
    }
    List<String> rowKeys = List.copyOf(down);
    List<String> columnKeys = inOrderOf(rowKeys, across);
    Function<String, Cell> label = key -> labels.getOrDefault(key, Cell.empty());
    return Grid.of(
        rowKeys.size() + 1,
        columnKeys.size() + 1,
        (row, column) ->
            row == 0
                ? column == 0 ? Cell.empty() : label.apply(columnKeys.get(column - 1))
                : column == 0
                    ? label.apply(rowKeys.get(row - 1))
                    : Cell.of(
                        counts.getOrDefault(
                            List.of(rowKeys.get(row - 1), columnKeys.get(column - 1)), 0)));
  }

  /** Whether the first row of two columns is left out, as two words that are no outcomes. */
  public static boolean startsWithHeadings(Grid rows, Grid columns, Cell success) {
    Predicate<Cell> succeeds = Filters.anyOf(List.of(success));
    return rows.rows() > 2
        && Views.startsWithOwnWord(stacked(rows, columns), 0)
        && Views.startsWithOwnWord(stacked(columns, rows), 0)
        && !succeeds.test(rows.cell(0, 0))
        && !succeeds.test(columns.cell(0, 0));
  }

  private static Grid stacked(Grid upper, Grid lower) {
    int size = upper.rows();
    return Grid.of(2 * size, 1, (row, column) -> (row < size ? upper : lower).cell(row % size, 0));
  }

  private static boolean isMissing(String label, boolean signs) {
    return MissingMarks.isSure(label) && !(signs && label.matches("[-–—−]"));
  }

  /** The labels that are also those of rows come first, in the rows' order. */
  private static List<String> inOrderOf(List<String> rows, Set<String> columns) {
    return Stream.concat(rows.stream().filter(columns::contains), columns.stream())
        .distinct()
        .toList();
  }
}
