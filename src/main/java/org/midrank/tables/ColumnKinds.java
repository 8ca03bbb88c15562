package org.midrank.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.midrank.tables.Column.Kind;

/** Says what each column of a table holds, going by its heading and its first values. */
final class ColumnKinds {
  private static final int SAMPLE = 500;

  private static final int FEW = 5;
  private static final int MANY = 12;

  /** Nearly all, since a total or a count may stand below. */
  private static final double NEARLY_ALL = 0.75;

  private static final class Values {
    int count;
    int booleans;
    int whole;
    int years;
    int days;
    int steps;
    double first = Double.NaN;
    double previous = Double.NaN;
    final Set<Double> distinct = new HashSet<>();
  }

  private final Profile profile;
  private final int firstColumn;
  private final Map<Integer, Values> columns = new HashMap<>();

  ColumnKinds(Band body, Profile profile) {
    this.profile = profile;
    this.firstColumn = body.firstColumn();
    for (int place = 0; place < Math.min(body.size(), SAMPLE); place++) {
      Row row = body.row(place);
      for (int cell = 0; cell < row.size(); cell++) {
        if (row.content(cell) == Content.NUMBER || row.content(cell) == Content.BOOLEAN) {
          add(columns.computeIfAbsent(row.column(cell), c -> new Values()), row, cell);
        }
      }
    }
  }

  private static void add(Values values, Row row, int cell) {
    double number = row.number(cell);
    values.first = values.count++ == 0 ? number : values.first;
    values.booleans += row.content(cell) == Content.BOOLEAN ? 1 : 0;
    values.whole += number == Math.rint(number) ? 1 : 0;
    values.years += Identifiers.isYear(number) ? 1 : 0;
    values.days += Identifiers.isDay(number) ? 1 : 0;
    values.steps += number == values.previous + 1 ? 1 : 0;
    values.previous = number;
    values.distinct.add(number);
  }

  Kind of(int column, String heading) {
    if (!profile.holdsValues(column)) {
      return profile.isUsed(column) ? Kind.LABELS : Kind.EMPTY;
    }
    Values values = columns.getOrDefault(column, new Values());
    if (profile.holdsDates(column)
        || (Identifiers.isDateHeading(heading) && values.days > NEARLY_ALL * values.count)
        || (Identifiers.isYearHeading(heading) && values.years > NEARLY_ALL * values.count)) {
      return Kind.DATES;
    }
    if (2 * values.booleans > values.count) {
      return Kind.BOOLEANS;
    }
    return namesRows(column, heading, values) ? Kind.IDS : Kind.NUMBERS;
  }

  private boolean namesRows(int column, String heading, Values values) {
    if (values.whole < values.count - 1 || values.count == 0) {
      return false;
    }
    if (Identifiers.isHeading(heading)) {
      // "Number" and "No" may also head counts, which repeat and stand further to the right.
      return values.whole == values.count
          && (column == firstColumn
              || values.distinct.size() == values.count
              || !Wording.key(heading).matches("number|num|no"));
    }
    // A few values in sequence may be a textbook's sample; many are row numbers.
    boolean many = values.count >= MANY && values.steps >= values.count - 2;
    boolean leading = column == firstColumn && values.first <= 1 && values.count >= FEW;
    return profile.valueColumns() > 1 && (many || (leading && values.steps == values.count - 1));
  }
}
