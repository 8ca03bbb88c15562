package org.midrank.tables;

import java.util.HashMap;
import java.util.Map;
import org.midrank.cells.Aggregate;

/** The figures of the rows read so far, against which a row that may sum them up is checked. */
final class Tallies {
  /** A test of a number against some of those above it. */
  private interface Check {
    boolean holds(Tally tally, double value);
  }

  private static final class OfColumn {
    final Tally all = new Tally();
    final Tally ordinary = new Tally();
    Tally sinceSummary = new Tally();
    Tally sinceGap = new Tally();
    int summaries;
    int gaps;

    boolean anyPasses(Check check, double value) {
      return check.holds(sinceGap, value)
          || check.holds(sinceSummary, value)
          || check.holds(all, value)
          || check.holds(ordinary, value);
    }
  }

  private final Profile profile;
  private final Map<Integer, OfColumn> columns = new HashMap<>();
  private int summaries;
  private int gaps;

  Tallies(Profile profile) {
    this.profile = profile;
  }

  /** Starts a new group with the next number; until then, more rows may sum up the last one. */
  void passSummary() {
    summaries++;
    gaps++;
  }

  void passGap() {
    gaps++;
  }

  /** Takes in a number; one that is not {@code ordinary} does not show what the data are like. */
  void add(int column, double value, boolean ordinary) {
    OfColumn tallies = columns.computeIfAbsent(column, c -> new OfColumn());
    if (tallies.summaries != summaries) {
      tallies.summaries = summaries;
      tallies.sinceSummary = new Tally();
    }
    if (tallies.gaps != gaps) {
      tallies.gaps = gaps;
      tallies.sinceGap = new Tally();
    }
    tallies.all.add(value);
    tallies.sinceSummary.add(value);
    tallies.sinceGap.add(value);
    if (ordinary) {
      tallies.ordinary.add(value);
    }
  }

  boolean isMeasurement(Row row, int cell) {
    return row.content(cell) == Content.NUMBER && profile.holdsMeasurements(row.column(cell));
  }

  int measurements(Row row) {
    return row.count(cell -> isMeasurement(row, cell));
  }

  /** Whether at least half of the row's numbers are that figure, as rounded. */
  boolean mostlyGive(Aggregate aggregate, Row row) {
    int matches = count(row, (tally, value) -> tally.gives(aggregate, value));
    return matches > 0 && 2 * matches >= measurements(row);
  }

  /** The same of all of them. */
  boolean give(Aggregate aggregate, Row row) {
    int matches = count(row, (tally, value) -> tally.gives(aggregate, value));
    return matches > 0 && matches == measurements(row);
  }

  /** Whether all the row's numbers are that figure, beyond chance. */
  boolean plainlyGive(Aggregate aggregate, Row row) {
    int matches = count(row, (tally, value) -> tally.plainlyGives(aggregate, value));
    return matches > 0 && matches == measurements(row);
  }

  /** Whether one number is that figure of its whole column so far, beyond chance. */
  boolean plainlyGive(Aggregate aggregate, int column, double value) {
    OfColumn tallies = columns.get(column);
    return tallies != null
        && tallies.all.count() >= 3
        && tallies.all.plainlyGives(aggregate, value);
  }

  /** Whether each of the row's numbers could be one more of its column. */
  boolean areLike(Row row) {
    return row.all(
        cell -> {
          OfColumn tallies = columns.get(row.column(cell));
          return !isMeasurement(row, cell)
              || tallies == null
              || tallies.ordinary.isLike(row.number(cell));
        });
  }

  /** Whether all the row's numbers are too fine to hit a figure by chance, as 36.8 °C is not. */
  boolean areFine(Row row) {
    return count(row, Tally::isFine) == measurements(row);
  }

  /** Whether any of the row's numbers lies between the extremes of its column. */
  boolean anyWithinRange(Row row) {
    return count(row, Tally::spans) > 0;
  }

  private int count(Row row, Check check) {
    int count = 0;
    for (int cell = 0; cell < row.size(); cell++) {
      OfColumn tallies = columns.get(row.column(cell));
      if (tallies != null
          && isMeasurement(row, cell)
          && tallies.anyPasses(check, row.number(cell))) {
        count++;
      }
    }
    return count;
  }
}
