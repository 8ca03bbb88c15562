package org.midrank.calc.form;

import static org.midrank.calc.form.FormField.COUNT;
import static org.midrank.calc.form.FormField.COUNT_COLUMNS;
import static org.midrank.calc.form.FormField.GROUP;
import static org.midrank.calc.form.Proposal.name;
import static org.midrank.calc.form.Proposal.those;

import java.util.List;
import java.util.Optional;
import org.midrank.analysis.LayoutClues;
import org.midrank.cells.Cell;
import org.midrank.functions.layout.LabelOrder;
import org.midrank.tables.Column;

/** The ways in which some columns may be a table of counts. */
record CountedSetups(OpenDocument book, List<Candidate> parts, List<Candidate> groupings) {
  /** Counts beside the answers of a scale, or below them; or two rows of two counts. */
  Optional<List<Setup>> crossTable() {
    Candidate first = parts.get(0);
    List<Candidate> counts = counts();
    if (counts.isEmpty() || first.kind() != Column.Kind.LABELS || !first.isUnique()) {
      return Optional.empty();
    }
    List<Cell> top = counts.stream().map(Candidate::top).toList();
    boolean twoByTwo =
        counts.size() == 2 && first.size() == 2 && !counts.get(0).heading().isEmpty();
    if (first.holdsRatings()
        || (twoByTwo && first.words().stream().anyMatch(Choices::soundsLikeSuccess))) {
      return Optional.of(List.of(counted(first, counts)));
    }
    return twoByTwo || LayoutClues.areScaleWords(top)
        ? Optional.of(List.of(byRows()))
        : Optional.empty();
  }

  /** Whole numbers beside or below the points of a scale may be counts. */
  Optional<Setup> numberedCrossTable() {
    Candidate first = parts.get(0);
    List<Candidate> counts = counts();
    if (counts.size() < 2 || !first.isUnique() || Clues.isHeadedAsSubjects(first)) {
      return Optional.empty();
    }
    List<Cell> values = first.levels();
    if (LayoutClues.areScalePoints(values) && LabelOrder.ofTrend(values).equals(values)) {
      return Optional.of(counted(first, counts));
    }
    return first.kind() == Column.Kind.LABELS
            && LayoutClues.areScalePoints(counts.stream().map(Candidate::top).toList())
        ? Optional.of(byRows())
        : Optional.empty();
  }

  /** A row for each value and group, with its count. Counts of insects are a measure instead. */
  Optional<List<Setup>> frequencies() {
    for (Candidate count : those(parts, part -> LayoutClues.isCountHeading(part.heading()))) {
      List<Candidate> others = those(parts, part -> part != count && !Clues.namesSubjects(part));
      boolean whole =
          parts.stream()
              .allMatch(part -> part.kind() != Column.Kind.NUMBERS || part.couldBeCounts());
      if (!whole || !count.couldBeCounts() || !Clues.haveDistinctRows(others)) {
        continue;
      }
      List<Candidate> scores =
          those(
              others,
              part -> part.holdsRatings() || (part.couldBeCounts() && !groupings.contains(part)));
      List<Candidate> answers = those(others, Clues::holdsTwoOutcomes);
      List<Candidate> possible = scores.isEmpty() ? answers : scores;
      if (possible.isEmpty()) {
        continue;
      }
      Candidate values = possible.get(possible.size() - 1);
      List<Candidate> groups = those(others, part -> part != values);
      Setup alone = counted(values, List.of(count));
      if (groups.isEmpty()) {
        return Optional.of(List.of(alone));
      }
      Setup counted =
          Setup.of(Arrangement.LABELLED, alone.meaning(), List.of(values))
              .with(GROUP, groups.subList(0, 1))
              .with(COUNT, List.of(count));
      Setup measured =
          Setup.of(Arrangement.LABELLED, name(count) + " is what was measured", List.of(count))
              .with(GROUP, groups.subList(0, 1));
      return Optional.of(
          scores.isEmpty() || groups.size() > 1 ? List.of(counted, measured) : List.of(counted));
    }
    return Optional.empty();
  }

  private List<Candidate> counts() {
    List<Candidate> rest = those(parts.subList(1, parts.size()), part -> !Clues.isTotal(part));
    return rest.stream().allMatch(part -> part.column().isPresent() && part.couldBeCounts())
        ? rest
        : List.of();
  }

  private Setup byRows() {
    ColumnList rows = ColumnList.byRows(book, parts.get(0), counts());
    List<Candidate> all = rows.candidates();
    return counted(all.get(0), all.subList(1, all.size())).from(rows);
  }

  private static Setup counted(Candidate values, List<Candidate> counts) {
    boolean one = counts.size() == 1;
    return Setup.of(
            one ? Arrangement.ONE_SAMPLE : Arrangement.CROSS,
            "the numbers are counts of how often each value occurs",
            List.of(values))
        .with(one ? COUNT : COUNT_COLUMNS, counts);
  }
}
