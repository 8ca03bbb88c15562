package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Groups;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.input.SampleReader;
import org.midrank.functions.layout.LabelOrder;
import org.midrank.stats.Alternative;
import org.midrank.stats.JonckheereTest;
import org.midrank.stats.PMethod;
import org.midrank.stats.PValue;
import org.midrank.stats.PageTest;

/**
 * Jonckheere's or Page's test, as far as tables and reports treat them alike.
 *
 * @param groups in the order of the trend
 */
public record Trend(
    Groups groups,
    boolean matched,
    double statistic,
    double nullMean,
    double z,
    double effect,
    BiFunction<Alternative, PMethod, PValue> pValue,
    ToDoubleFunction<Alternative> smallestP) {
  public static final Parameter LEVELS =
      Parameter.optional(
          "levels",
          "The groups' labels in the order of the trend. Default: that of the columns; with groups, sorted if numbers, dates or words of a known scale, else as they first appear.");

  public static Trend jonckheere(Arguments arguments) {
    Groups groups = inOrder(Groups.independent(arguments), arguments);
    JonckheereTest test = JonckheereTest.of(groups.samples());
    return new Trend(
        groups,
        false,
        test.statistic(),
        test.nullMean(),
        test.z(),
        test.effect(),
        test::pValue,
        test::smallestP);
  }

  public static Trend page(Arguments arguments) {
    Groups groups = Groups.matched(arguments);
    PageTest test = PageTest.of(groups.samples());
    return new Trend(
        groups,
        true,
        test.statistic(),
        test.nullMean(),
        test.z(),
        test.effect(),
        test::pValue,
        test::smallestP);
  }

  /** The same samples, ranked as by the test that knows no order. */
  public SeveralTest ranks() {
    return matched ? SeveralTest.friedman(groups) : SeveralTest.kruskal(groups);
  }

  /** Whether three or more groups are in their order only because they first appear so. */
  boolean followsAppearance(Arguments arguments) {
    List<Cell> reversed = new ArrayList<>(groups.names());
    Collections.reverse(reversed);
    return groups.size() > 2
        && arguments.isBlank(LEVELS)
        && !arguments.isBlank(Groups.GROUPS)
        && LabelOrder.ofTrend(reversed).equals(reversed);
  }

  private static Groups inOrder(Groups groups, Arguments arguments) {
    if (arguments.isBlank(LEVELS) && arguments.isBlank(Groups.GROUPS)) {
      return groups;
    }
    List<String> order =
        arguments.isBlank(LEVELS)
            ? LabelOrder.ofTrend(groups.names()).stream().map(Labels::key).toList()
            : keys(arguments.value(LEVELS).asGrid());
    List<String> names = groups.names().stream().map(Labels::key).toList();
    for (Cell name : groups.names()) {
      int place = order.indexOf(Labels.key(name));
      if (place < 0 || place != order.lastIndexOf(Labels.key(name))) {
        throw InputException.value(
            "levels "
                + (place < 0 ? "lacks" : "repeats")
                + " the group "
                + Words.quote(Labels.text(name))
                + "; it must be a range that names each group once");
      }
    }
    List<Integer> places = order.stream().map(names::indexOf).filter(place -> place >= 0).toList();
    return groups.reordered(places);
  }

  private static List<String> keys(Grid levels) {
    List<String> keys = new ArrayList<>();
    int rows = SampleReader.usedRows(LEVELS.name(), levels);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < levels.columns(); column++) {
        keys.add(Labels.key(levels.cell(row, column)));
      }
    }
    return keys;
  }
}
