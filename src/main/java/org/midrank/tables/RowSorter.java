package org.midrank.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.midrank.cells.Aggregate;
import org.midrank.cells.Letters;
import org.midrank.cells.SummaryLabel;
import org.midrank.cells.Words;
import org.midrank.tables.Profile.Label;
import org.midrank.tables.Remark.Kind;

/**
 * Sorts the rows below a table's headings into data and the rest. No single sign decides: a word
 * such as "Max" counts together with the row's place and with whether its numbers add up.
 */
final class RowSorter {
  /** A labelled row that is judged at the end, when it is known what the data are like. */
  private record Pending(int place, SummaryLabel.Found found) {}

  private final Band body;
  private final Headings headings;
  private final Profile profile;
  private final SummaryFormulas formulas;
  private final RowLabels labels;
  private final Tallies tallies;
  private final ColumnFeet feet;
  private final SortedRows sorted;
  private final UnlabelledRows unlabelled;
  private final List<Pending> pending = new ArrayList<>();
  private final Map<String, Integer> balance = new HashMap<>();
  private final int tail;

  private RowSorter(
      Band body, Headings headings, Profile profile, SummaryFormulas formulas, RowLabels labels) {
    this.body = body;
    this.headings = headings;
    this.profile = profile;
    this.formulas = formulas;
    this.labels = labels;
    this.tallies = new Tallies(profile);
    this.feet = new ColumnFeet(body, profile, formulas, tallies);
    this.tail = new DataEnd(body, profile, formulas, labels).find();
    this.sorted = new SortedRows(body, tallies);
    this.unlabelled =
        new UnlabelledRows(body, profile, formulas, labels, tallies, feet, sorted, tail);
  }

  /** What is to be said of the rows, from the top down. */
  static List<Remark> sort(Band body, Headings headings, Profile profile) {
    SummaryFormulas formulas = new SummaryFormulas(body);
    RowLabels labels = new RowLabels(body, profile);
    RowSorter first = new RowSorter(body, headings, profile, formulas, labels);
    List<Remark> remarks = first.sort();
    // A label that recurs, and mostly on rows that sum nothing up, names a group.
    Set<String> groups = new HashSet<>();
    first.balance.forEach(
        (key, matches) -> {
          if (matches <= 0 && labels.recurs(key)) {
            groups.add(key);
          }
        });
    if (groups.isEmpty()) {
      return remarks;
    }
    labels.forget(groups);
    return new RowSorter(body, headings, profile, formulas, labels).sort();
  }

  private List<Remark> sort() {
    for (int place = 0; place < body.size(); place++) {
      Row row = body.row(place);
      if (body.gapBefore(place)) {
        tallies.passGap();
      }
      if (headings.isRepeatedIn(row) || isRepeatedTitle(place, row)) {
        sorted.remark(Kind.LEFT_OUT, place, "repeated headings");
        tallies.passGap();
      } else if (place == 0 && Notes.numbersTheColumns(row, profile)) {
        sorted.remark(Kind.LEFT_OUT, place, "the numbers of the columns");
      } else if (place == 0 && Notes.isExample(body)) {
        sorted.remark(Kind.LEFT_OUT, place, "an example (" + Words.quote(row.text(0)) + ")");
      } else if (!isLabelledSummary(place, row)
          && !isNote(place, row)
          && !unlabelled.isSummary(place, row)) {
        take(place, row);
      }
    }
    pending.forEach(this::settle);
    return sorted.remarks();
  }

  private boolean isRepeatedTitle(int place, Row row) {
    return row.size() == 1
        && row.content(0) == Content.TEXT
        && place + 1 < body.size()
        && headings.isRepeatedIn(body.row(place + 1))
        && profile.labelOf(row) != Label.FITS
        && profile.valueColumns() > 0
        && !Wording.isMeasurement(row.text(0));
  }

  /** Among names, capitalised words in place of all the numbers may head another table. */
  private boolean mayBeHeadings(int place, Row row) {
    return !row.hasValues()
        && place < tail
        && profile.valueColumns() > 1
        && profile.labelOf(row) == Label.PLAIN
        && TableEnd.isWorded(row, profile)
        && row.all(cell -> !Character.isLowerCase(row.text(cell).charAt(0)));
  }

  private void take(int place, Row row) {
    if (mayBeHeadings(place, row)) {
      sorted.remark(Kind.DOUBTFUL, place, "the headings of another table");
    }
    boolean ordinary = pending.isEmpty() || pending.get(pending.size() - 1).place() != place;
    for (int cell = 0; cell < row.size(); cell++) {
      Optional<Remark> foot = feet.check(row, cell);
      if (foot.isPresent()) {
        sorted.add(foot.get());
      } else if (tallies.isMeasurement(row, cell) && (ordinary || sorted.lastData() >= 0)) {
        tallies.add(row.column(cell), row.number(cell), ordinary);
      }
    }
    if (ordinary || sorted.lastData() >= 0) {
      sorted.take(place);
    }
  }

  private boolean isNote(int place, Row row) {
    if (place >= tail
        ? Notes.isBelow(row, profile, sorted.isApart(place))
        : Notes.isWithin(row, profile)) {
      sorted.remark(Kind.LEFT_OUT, place, "a note (" + Words.quote(row.text(0)) + ")");
      tallies.passGap();
      return true;
    }
    return false;
  }

  private boolean isLabelledSummary(int place, Row row) {
    SummaryLabel.Found found = labels.at(place).orElse(null);
    if (found == null) {
      return false;
    }
    Aggregate aggregate = found.label().aggregate();
    boolean named = found.cell() > 0 && profile.labelOf(row) == Label.FITS;
    boolean sure = found.label().sure() && !named;
    boolean plain = tallies.plainlyGive(aggregate, row) || formulas.isIn(row);
    boolean adds =
        plain || (sure ? tallies.mostlyGive(aggregate, row) : tallies.give(aggregate, row));
    boolean empty = tallies.measurements(row) == 0;
    boolean company = sorted.lastSummary() == place - 1 || labels.isOtherAt(place + 1, found);
    boolean last = place >= tail;
    boolean apart = last && sorted.isApart(place);
    boolean always = aggregate == Aggregate.SUBTOTAL || (apart && sure);
    boolean fits = adds || always || (aggregate.isSum() && !tallies.areLike(row));
    balance.merge(labels.keyAt(place), fits ? 1 : -1, Integer::sum);
    boolean extreme = aggregate == Aggregate.MINIMUM || aggregate == Aggregate.MAXIMUM;
    // Such as "Geometric mean" or "Target": figures that the rows above cannot confirm.
    boolean unchecked =
        row.column(found.cell()) == profile.keyColumn()
            && (last || place == 0)
            && (aggregate == Aggregate.TARGET
                || (last && !aggregate.isSum() && Letters.words(found.text()).size() > 1));
    boolean amongIds =
        unchecked
            && (profile.labelOf(row) == Label.ODD
                || (Wording.hasDigit(found.text()) && profile.isUnusual(row)));
    boolean summary;
    if (always || formulas.isIn(row) || amongIds || (unchecked && sure && place == 0)) {
      summary = true;
    } else if (sure) {
      summary =
          adds
              || (empty && (last || profile.valueColumns() > 0))
              || (company
                  && (last
                      || sorted.lastSummary() == place - 1
                      || (place == 0 && !aggregate.isSum())))
              || (last && (!aggregate.isSum() || tallies.give(Aggregate.MEAN, row)));
    } else {
      boolean several = last && tallies.measurements(row) > 1 && !named;
      summary =
          (plain && !extreme && (!named || aggregate.isSum()))
              || (adds && !named && (company || apart || several))
              || (last && !named && sorted.lastSummary() == place - 1)
              || (empty && (apart || (last && profile.labelOf(row) == Label.ODD)))
              || (last && !named && aggregate.isSum() && isCentre(row));
    }
    if (summary) {
      if (aggregate == Aggregate.SUBTOTAL) {
        sorted.noteSubtotal();
      }
      return sorted.leaveOut(place, describe(found));
    }
    boolean exact = extreme || aggregate.isSum() || aggregate == Aggregate.COUNT;
    if (last
        && !named
        && ((adds && exact) || apart || (unchecked && aggregate != Aggregate.TARGET))
        && !empty) {
      sorted.remark(Kind.DOUBTFUL, place, describe(found));
    } else if (!named && !empty) {
      pending.add(new Pending(place, found));
    }
    return false;
  }

  /** A word such as "Overall" may stand for a mean as well as for a sum. */
  private boolean isCentre(Row row) {
    boolean stranger = profile.labelOf(row) == Label.ODD || profile.isUnusual(row);
    return Stream.of(Aggregate.MEAN, Aggregate.MEDIAN)
        .anyMatch(a -> tallies.plainlyGive(a, row) || (stranger && tallies.give(a, row)));
  }

  private void settle(Pending waiting) {
    Row row = body.row(waiting.place());
    SummaryLabel label = waiting.found().label();
    Aggregate aggregate = label.aggregate();
    boolean last = waiting.place() >= tail;
    boolean outsized = aggregate.isSum() && !tallies.areLike(row);
    boolean onTop =
        waiting.place() < DataEnd.MOST_BELOW && label.sure() && tallies.mostlyGive(aggregate, row);
    Kind kind;
    if ((onTop && isAboveData(waiting.place())) || (last && outsized)) {
      kind = Kind.LEFT_OUT;
    } else {
      boolean doubtful = outsized || (label.sure() && (last || !aggregate.isSum()));
      kind = doubtful ? Kind.DOUBTFUL : Kind.KEPT;
    }
    sorted.remark(kind, waiting.place(), describe(waiting.found()));
  }

  private boolean isAboveData(int place) {
    return place < pending.size() && pending.get(place).place() == place;
  }

  private static String describe(SummaryLabel.Found found) {
    return found.label().aggregate().description() + " (" + Words.quote(found.text()) + ")";
  }
}
