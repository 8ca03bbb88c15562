package org.midrank.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.midrank.cells.Aggregate;
import org.midrank.tables.Profile.Label;
import org.midrank.tables.Remark.Kind;

/**
 * Tells the summaries that no word marks by their formulas, their numbers and their place.
 *
 * @param tail the place after the last row that is surely a case
 */
record UnlabelledRows(
    Band body,
    Profile profile,
    SummaryFormulas formulas,
    RowLabels labels,
    Tallies tallies,
    ColumnFeet feet,
    SortedRows sorted,
    int tail) {
  private static final List<Aggregate> FIGURES =
      List.of(Aggregate.MEAN, Aggregate.MEDIAN, Aggregate.SPREAD, Aggregate.COUNT);

  /** Whether the row is left out. One that is not may get a remark all the same. */
  boolean isSummary(int place, Row row) {
    if (labels.at(place).isPresent() || !row.hasValues()) {
      return false;
    }
    if (formulas.isIn(row)) {
      boolean whole =
          row.all(c -> !tallies.isMeasurement(row, c) || formulas.isAt(row.index(), row.column(c)));
      Label label = profile.labelOf(row);
      boolean imputed =
          label == Label.FITS
              && tallies.measurements(row) == 1
              && !tallies.give(Aggregate.SUM, row);
      if (whole && (!imputed || place >= tail)) {
        return sorted.leaveOut(place, "formulas that sum up other rows");
      }
      if (label != Label.ABSENT && label != Label.ODD && !tallies.plainlyGive(Aggregate.SUM, row)) {
        return false;
      }
    }
    if (isMeanAboveSpread(place, row)) {
      return sorted.leaveOut(place, "the mean of the rows above");
    }
    boolean end = place >= tail - 1 || body.gapBefore(place + 1) || isBelowTotals(place);
    if (sorted.lastData() < 1 || (!end && profile.keyColumn() < 0)) {
      return false;
    }
    Label label = profile.labelOf(row);
    if (isBelowTotals(place) && listsGroupsAgain(place, row)) {
      sorted.remark(Kind.LEFT_OUT, place, "a figure for a whole group");
      return true;
    }
    return (end || label == Label.ABSENT || label == Label.ODD || profile.isUnusual(row))
        && !row.any(
            cell -> tallies.isMeasurement(row, cell) && feet.labelAbove(row, cell).isPresent())
        && sumsUp(place, row, label, end);
  }

  /** Among numbered rows, a count or a sum of the numbers breaks their sequence. */
  private boolean isNextId(int place, Row row) {
    int key = profile.keyColumn();
    return key >= 0
        && (row.cells().content(row.index(), key) != Content.NUMBER
            || row.cells().number(row.index(), key)
                == row.cells().number(body.index(place - 1), key) + 1);
  }

  private boolean isMeanAboveSpread(int place, Row row) {
    return place + 1 < body.size()
        && body.size() - place <= DataEnd.MOST_BELOW
        && profile.labelOf(row) != Label.FITS
        && tallies.plainlyGive(Aggregate.MEAN, row)
        && tallies.plainlyGive(Aggregate.SPREAD, body.row(place + 1));
  }

  /** Whether the groups of the data come once more, below a title such as "Means". */
  private boolean listsGroupsAgain(int place, Row row) {
    return !body.row(sorted.lastSummary()).hasValues()
        && sorted.isApart(sorted.lastSummary())
        && profile.keyColumn() == row.column(0)
        && profile.occurs(row.text(0), row.column(0), 3)
        && IntStream.range(sorted.lastSummary() + 1, body.size())
            .allMatch(p -> p == place || !body.row(p).text(0).equalsIgnoreCase(row.text(0)));
  }

  /** Whether it is one of a few rows after the only totals, and so no new group. */
  private boolean isBelowTotals(int place) {
    return sorted.lastSummary() > sorted.lastData()
        && !sorted.anySubtotal()
        && body.size() - place <= DataEnd.MOST_BELOW
        && (place >= tail
            || IntStream.range(place, body.size())
                .noneMatch(p -> labels.at(p).isPresent() || formulas.isIn(body.row(p))));
  }

  private boolean sumsUp(int place, Row row, Label label, boolean end) {
    boolean apart = sorted.isApart(place);
    boolean last = place >= tail - 1;
    boolean stranger = label == Label.ABSENT || label == Label.ODD;
    boolean several = tallies.measurements(row) > 1;
    boolean unusual = stranger || profile.isUnusual(row);
    // Small numbers add up by chance, but then they lie among the others.
    if (tallies.plainlyGive(Aggregate.SUM, row) && (stranger || !tallies.anyWithinRange(row))) {
      String reason = "the sum of the rows above";
      boolean outsized = !tallies.areLike(row);
      boolean striking = outsized && several && last && place > 3;
      if ((stranger ? apart || several || last : apart && label == Label.NONE)
          || (unusual && (several || end) && outsized)
          || (striking && label == Label.PLAIN)) {
        return sorted.leaveOut(place, reason);
      }
      boolean likely =
          stranger
              || (striking && !isNextId(place, row))
              || (label != Label.FITS && (apart || several || (label == Label.NONE && place > 2)));
      if (likely ? last || apart || stranger : last) {
        sorted.remark(likely ? Kind.DOUBTFUL : Kind.KEPT, place, reason);
      }
      return false;
    }
    boolean belowTotals = isBelowTotals(place);
    if (last && !apart && (unusual || several) && tallies.plainlyGive(Aggregate.MEAN, row)) {
      String reason = "the mean of the rows above";
      boolean fine = tallies.areFine(row);
      if (several && (stranger || (unusual && fine))) {
        return sorted.leaveOut(place, reason);
      }
      sorted.remark(
          stranger || (fine && (unusual || label != Label.FITS)) ? Kind.DOUBTFUL : Kind.KEPT,
          place,
          reason);
      return false;
    }
    if (last && stranger && several && tallies.plainlyGive(Aggregate.MEDIAN, row)) {
      return sorted.leaveOut(place, "the median of the rows above");
    }
    if ((place < tail && !belowTotals) || label == Label.FITS) {
      return false;
    }
    for (Aggregate aggregate : FIGURES) {
      String reason = aggregate.description() + " of the rows above";
      if ((stranger || belowTotals) && tallies.give(aggregate, row) && (apart || several)) {
        return sorted.leaveOut(place, reason);
      }
      if (apart && tallies.plainlyGive(aggregate, row)) {
        if (several && label == Label.NONE && aggregate == Aggregate.MEAN && tallies.areFine(row)) {
          return sorted.leaveOut(place, reason);
        }
        sorted.remark(Kind.DOUBTFUL, place, reason);
        return false;
      }
    }
    if (belowTotals || (stranger && apart)) {
      sorted.remark(Kind.DOUBTFUL, place, "something other than a case, set apart from the others");
    }
    return false;
  }
}
