package org.midrank.analysis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/** The groups that a column of labels splits values into. */
record LabelledValues(ReadColumn values, ReadColumn labels) {
  /**
   * One group.
   *
   * @param place the first cell with its label
   * @param size how many values it has
   */
  record Group(Cell label, String place, int size) {}

  private static final class Count {
    final Cell label;
    final String place;
    int size;

    Count(Cell label, String place) {
      this.label = label instanceof Cell.Text ? Cell.of(Labels.text(label)) : label;
      this.place = place;
    }
  }

  /**
   * The groups that have a value, in order of first appearance.
   *
   * @param numbers whether only numbers are values; else any text is
   * @throws InputException for a value without a label, for labels that look alike, and for more
   *     than {@code most} groups
   */
  List<Group> groups(boolean numbers, int most) {
    Grid grid = labels.grid();
    Grid cells = values.grid();
    if (cells.columns() != grid.columns()) {
      throw InputException.value(
          "%s and %s differ in size, but each value needs one label"
              .formatted(values.range(), labels.range()));
    }
    Map<String, Count> byKey = new LinkedHashMap<>();
    Map<Cell, Count> byCell = new HashMap<>();
    int filled = 0;
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        Cell label = grid.cell(row, column);
        Count count = byCell.get(label);
        if (count == null) {
          String place = labels.address(row, column);
          if (label instanceof Cell.Failure failure) {
            throw InputException.errorIn("cell " + place, failure);
          }
          count = byKey.computeIfAbsent(Labels.key(label), key -> new Count(label, place));
          byCell.put(label, count);
        }
        if (isValue(cells.cell(row, column), numbers) && count.size++ == 0) {
          requireLabel(count.label, row, column);
          if (++filled > most) {
            throw InputException.num(
                "%s holds more than %s different labels, so it is probably the wrong column; it should name each value's group"
                    .formatted(labels, most));
          }
        }
      }
    }
    if (filled == 0) {
      throw InputException.num(values + " has no values");
    }
    return withoutLookalikes(
        byKey.values().stream()
            .filter(count -> count.size > 0)
            .map(count -> new Group(count.label, count.place, count.size))
            .toList());
  }

  private void requireLabel(Cell label, int row, int column) {
    if (label.equals(Cell.empty())) {
      throw InputException.value(
          "cell %s is empty, so the value in %s has no group; label every value"
              .formatted(labels.address(row, column), values.address(row, column)));
    }
  }

  private static List<Group> withoutLookalikes(List<Group> groups) {
    List<String> alike =
        Labels.lookalikes(groups.stream().map(Group::label).toList()).stream()
            .map(groups::get)
            .map(group -> Words.quote(Labels.text(group.label())) + " in " + group.place())
            .toList();
    if (!alike.isEmpty()) {
      throw InputException.value(
          "the labels "
              + Words.list(alike, "and")
              + " look like one group; spell them the same, or clearly apart");
    }
    return groups;
  }

  private static boolean isValue(Cell cell, boolean numbers) {
    return !(cell instanceof Cell.Text text)
        || (numbers
            ? NumberText.read(text.value()).kind() != NumberText.Kind.NO_DIGIT
            : !Labels.text(text).isEmpty());
  }
}
