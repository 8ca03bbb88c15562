package org.midrank.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.midrank.cells.Aggregate;
import org.midrank.cells.Area;
import org.midrank.cells.SummaryLabel;
import org.midrank.cells.Words;
import org.midrank.tables.Remark.Kind;

/**
 * Finds what sums up one column in a row that is data for others, as under samples of unequal size.
 */
final class ColumnFeet {
  private final Profile profile;
  private final SummaryFormulas formulas;
  private final Tallies tallies;
  private final Band body;
  private final Map<Integer, Integer> lastTyped = new HashMap<>();

  ColumnFeet(Band body, Profile profile, SummaryFormulas formulas, Tallies tallies) {
    this.body = body;
    this.profile = profile;
    this.formulas = formulas;
    this.tallies = tallies;
  }

  /** What is to be said of a cell, given the tallies of the rows above it. */
  Optional<Remark> check(Row row, int cell) {
    int column = row.column(cell);
    if (formulas.isAt(row.index(), column)) {
      // Amid the data, it may stand in for a missing value.
      boolean foot =
          row.index() > lastTypedRow(column) && profile.labelOf(row) != Profile.Label.FITS;
      boolean apart = row.cells().content(row.index() - 1, column) != Content.NUMBER;
      Kind kind =
          foot || (apart && row.index() > lastTypedRow(column)) ? Kind.LEFT_OUT : Kind.DOUBTFUL;
      return remark(kind, row, cell, "a formula that sums up other rows");
    }
    if (!tallies.isMeasurement(row, cell)) {
      return Optional.empty();
    }

    Optional<SummaryLabel> label = labelAbove(row, cell);
    if (label.isPresent()) {
      Aggregate aggregate = label.get().aggregate();
      boolean sure = label.get().sure() || tallies.plainlyGive(aggregate, column, row.number(cell));
      String reason =
          aggregate.description()
              + " ("
              + Words.quote(row.cells().text(row.index() - 1, column))
              + ")";
      return remark(sure ? Kind.LEFT_OUT : Kind.DOUBTFUL, row, cell, reason);
    }
    if (cell > 1
        && row.content(cell - 1) == Content.TEXT
        && RowLabels.standsBeside(row, cell - 1, profile)) {
      // Two tables may stand side by side with no empty column between them.
      Optional<Aggregate> beside =
          SummaryLabel.of(row.text(cell - 1))
              .map(SummaryLabel::aggregate)
              .filter(a -> tallies.plainlyGive(a, column, row.number(cell)));
      if (beside.isPresent() && isLoneNumber(row.cells(), row.index(), column)) {
        return remark(
            Kind.LEFT_OUT,
            row,
            cell,
            beside.get().description() + " (" + Words.quote(row.text(cell - 1)) + ")");
      }
    }
    if (row.size() > 1
        && profile.keyColumn() < 0
        && row.cells().content(row.index() - 1, column) == Content.BLANK
        && row.index() == lastTypedRow(column)
        && tallies.plainlyGive(Aggregate.SUM, column, row.number(cell))) {
      return remark(Kind.LEFT_OUT, row, cell, "the sum of the cells above");
    }
    return Optional.empty();
  }

  /** Such as "Mean", in the cell above. */
  Optional<SummaryLabel> labelAbove(Row row, int cell) {
    int above = row.index() - 1;
    return above >= body.index(0)
            && isLoneNumber(row.cells(), row.index(), row.column(cell))
            && row.cells().content(above, row.column(cell)) == Content.TEXT
        ? SummaryLabel.of(row.cells().text(above, row.column(cell)))
        : Optional.empty();
  }

  /** Whether a cell holds a number that no other follows. */
  static boolean isLoneNumber(CellIndex cells, int row, int column) {
    return cells.content(row, column) == Content.NUMBER
        && cells.content(row + 1, column) != Content.NUMBER;
  }

  /** The last row in which a column has a number that no formula sums up. */
  private int lastTypedRow(int column) {
    return lastTyped.computeIfAbsent(
        column,
        c -> {
          int place = body.size() - 1;
          while (place > 0
              && (body.cells().content(body.index(place), column) != Content.NUMBER
                  || formulas.isAt(body.index(place), column))) {
            place--;
          }
          return body.index(place);
        });
  }

  private static Optional<Remark> remark(Kind kind, Row row, int cell, String reason) {
    return Optional.of(new Remark(kind, Area.cell(row.index(), row.column(cell)), reason));
  }
}
