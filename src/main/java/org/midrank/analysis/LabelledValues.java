package org.midrank.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;
import org.midrank.tables.Source;

/** The groups that a column of labels splits values into. */
public final class LabelledValues {
  private final Source values;
  private final Source labels;
  private final Set<Integer> leftOut = new HashSet<>();
  private final Map<Cell, String> keys = new HashMap<>();

  public LabelledValues(Source values, Source labels) {
    this.values = values;
    this.labels = labels;
    values.leftOutRows().forEach(row -> leftOut.add(row - values.range().firstRow()));
    labels.leftOutRows().forEach(row -> leftOut.add(row - labels.range().firstRow()));
    if (values.range().columns() != labels.range().columns()) {
      throw InputException.value(
          values.range()
              + " and "
              + labels.range()
              + " differ in size, but each value needs one label");
    }
  }

  /**
   * The labels that have a value, in order of first appearance.
   *
   * @param numbers whether only numbers are values; else any text is
   * @throws InputException for a value without a label, for labels that look alike, and for more
   *     than {@code most} groups
   */
  public List<Cell> groups(boolean numbers, int most) {
    Map<String, Cell> seen = new LinkedHashMap<>();
    Map<String, String> firstPlaces = new HashMap<>();
    Set<String> filled = new HashSet<>();
    Grid grid = labels.cells();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns() && !isLeftOut(row); column++) {
        String key = keyAt(row, column);
        if (seen.putIfAbsent(key, grid.cell(row, column)) == null) {
          firstPlaces.put(key, address(labels, row, column));
        }
        if (isValue(values.cells().cell(row, column), numbers)) {
          if (key.isEmpty()) {
            throw InputException.value(
                "cell %s is empty, so the value in %s has no group; label every value"
                    .formatted(address(labels, row, column), address(values, row, column)));
          }
          if (filled.add(key) && filled.size() > most) {
            throw InputException.num(
                "%s (%s) holds more than %s different labels, so it is probably the wrong column; it should name each value's group"
                    .formatted(Words.quote(labels.name()), labels.range(), most));
          }
        }
      }
    }
    if (filled.isEmpty()) {
      throw InputException.num(
          Words.quote(values.name()) + " (" + values.range() + ") has no values");
    }
    seen.keySet().retainAll(filled);
    List<Cell> groups =
        seen.values().stream()
            .map(cell -> cell instanceof Cell.Text ? Cell.of(Labels.text(cell)) : cell)
            .toList();
    List<String> alike =
        Labels.lookalikes(groups).stream()
            .map(groups::get)
            .map(
                label ->
                    Words.quote(Labels.text(label)) + " in " + firstPlaces.get(Labels.key(label)))
            .toList();
    if (!alike.isEmpty()) {
      throw InputException.value(
          "the labels "
              + Words.list(alike, "and")
              + " look like one group; spell them the same, or clearly apart");
    }
    return groups;
  }

  /** A source that is aligned with the labels, without the rows of the other groups. */
  public Source only(Cell label, Source source) {
    String key = Labels.key(label);
    List<Integer> others = new ArrayList<>(source.leftOutRows());
    for (int row = 0; row < labels.range().rows(); row++) {
      if (isLeftOut(row) || !keyAt(row, 0).equals(key)) {
        others.add(source.range().firstRow() + row);
      }
    }
    return new Source(source.heading(), source.sheet(), source.range(), source.cells(), others);
  }

  private boolean isLeftOut(int row) {
    return !leftOut.isEmpty() && leftOut.contains(row);
  }

  private String keyAt(int row, int column) {
    Cell label = labels.cells().cell(row, column);
    if (label instanceof Cell.Failure failure) {
      throw InputException.errorIn("cell " + address(labels, row, column), failure);
    }
    return keys.computeIfAbsent(label, Labels::key);
  }

  private static boolean isValue(Cell cell, boolean numbers) {
    return !(cell instanceof Cell.Text text)
        || (numbers
            ? NumberText.read(text.value()).kind() != NumberText.Kind.NO_DIGIT
            : !Labels.text(text).isEmpty());
  }

  private static String address(Source source, int row, int column) {
    return source.range().part(row, column, 1, 1).toString();
  }
}
