package org.midrank.calc.form;

import static org.midrank.calc.form.FormField.FIRST_COLUMN;
import static org.midrank.calc.form.FormField.GROUP;
import static org.midrank.calc.form.FormField.OCCASION;
import static org.midrank.calc.form.FormField.SECOND_COLUMN;
import static org.midrank.calc.form.FormField.SUBJECT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.midrank.analysis.LayoutClues;
import org.midrank.analysis.Naming;
import org.midrank.tables.Column;

/**
 * What the selected cells appear to be. Where they fit several designs it names them all, since a
 * guess would give a wrong p-value that looks right.
 */
final class Proposal {
  private final OpenDocument book;
  private final SelectedColumns selected;
  private final List<Candidate> parts;
  private final List<Candidate> groupings;
  private final List<Candidate> measures;
  private final List<Setup> setups;

  Proposal(OpenDocument book, SelectedColumns selected) {
    this.selected = selected;
    this.book = book;
    List<Candidate> samples =
        those(selected.parts(), part -> part.column().map(Column::isSample).orElse(true));
    parts = samples.isEmpty() ? selected.parts() : samples;
    groupings = new ArrayList<>(those(parts, Clues::namesGroups));
    groupings.sort(
        Comparator.comparing(Clues::namesSubjects)
            .thenComparing(part -> !Clues.isHeadedAsGroups(part)));
    measures = new ArrayList<>(those(parts, this::isMeasure));
    passOver(Clues::isAge, 1);
    passOver(part -> LayoutClues.isSummaryHeading(part.heading()), 3);
    // The column that a table is filtered by has one label left.
    groupings.removeIf(part -> measures.contains(part) || part.levels(false).size() < 2);
    CountedSetups counted = new CountedSetups(book, parts, groupings);
    setups =
        counted
            .crossTable()
            .or(this::longTable)
            .or(counted::frequencies)
            .orElseGet(
                () ->
                    Stream.concat(others().stream(), counted.numberedCrossTable().stream())
                        .toList());
  }

  /** Unless the user pointed at them, or fewer than so many measures would be left. */
  private void passOver(Predicate<Candidate> unlikely, int left) {
    if (!selected.isChoice() && those(measures, unlikely.negate()).size() >= left) {
      measures.removeIf(part -> unlikely.test(part) && !hasCursor(part));
    }
  }

  /** One, or those to ask about, the likeliest first. */
  List<Setup> setups() {
    return setups;
  }

  ColumnList list() {
    return selected.list();
  }

  /** The columns that hold something measured or rated. */
  List<Candidate> measures() {
    return measures;
  }

  List<Candidate> groupings() {
    return groupings;
  }

  /** Ratings such as Low and High name groups where nothing else does, beside measurements. */
  private boolean isMeasure(Candidate part) {
    if (part.kind() == Column.Kind.NUMBERS) {
      return !groupings.contains(part)
          && !(part == parts.get(0) && !groupings.isEmpty() && Clues.numbersRows(part));
    }
    boolean divides =
        groupings.equals(List.of(part))
            && parts.stream().anyMatch(p -> p.kind() == Column.Kind.NUMBERS && !Clues.isAge(p));
    return part.holdsRatings() && !Clues.isHeadedAsGroups(part) && !divides;
  }

  /** A row for each subject and occasion. Ids may also start afresh in each group. */
  private Optional<List<Setup>> longTable() {
    List<Candidate> occasions =
        Stream.concat(parts.stream().filter(Clues::namesOccasions), groupings.stream())
            .filter(part -> !Clues.namesSubjects(part))
            .distinct()
            .toList();
    for (Candidate occasion : occasions) {
      for (Candidate ids :
          those(parts, p -> Clues.namesSubjects(p) || p.kind() == Column.Kind.IDS)) {
        List<Candidate> values = outcomes(List.of(ids, occasion));
        boolean timed = Clues.namesOccasions(occasion);
        boolean tidy = !values.isEmpty() && Clues.eachOncePerGroup(ids, occasion);
        // A row entered twice, or many dropouts, must not turn pairs into groups unasked.
        if (tidy || (timed && !values.isEmpty() && !Clues.haveDistinctRows(List.of(ids)))) {
          Setup matched =
              Setup.of(
                      Arrangement.LONG,
                      "each " + name(ids) + " was measured at each " + name(occasion),
                      values)
                  .with(OCCASION, List.of(occasion))
                  .with(SUBJECT, List.of(ids));
          return Optional.of(
              timed && tidy ? List.of(matched) : List.of(matched, grouped(values, occasion)));
        }
      }
    }
    return Optional.empty();
  }

  private List<Setup> others() {
    List<Setup> found = new ArrayList<>();
    List<List<Candidate>> series =
        Clues.series(measures.isEmpty() ? groupings : measures, namesSubjects());
    if (!series.isEmpty() && Clues.lieAlike(series.get(0))) {
      found.add(repeated(series));
    }
    List<Candidate> groups = those(groupings, g -> found.stream().noneMatch(one -> one.uses(g)));
    if (measures.isEmpty() && groups.size() > 1) {
      // The answers usually stand to the right of the groups.
      groups = groups.subList(0, groups.size() - 1);
    }
    if (!groups.isEmpty() && !outcomes(List.of(preferred(groups))).isEmpty()) {
      found.add(grouped(outcomes(List.of(preferred(groups))), preferred(groups)));
    } else if (found.isEmpty()) {
      found.addAll(measures.size() > 1 ? sideBySide() : List.of(alone()));
    }
    return found;
  }

  private Setup repeated(List<List<Candidate>> series) {
    String meaning = "each row is one subject, measured on each occasion";
    if (series.stream().allMatch(columns -> columns.size() == 2)) {
      return Setup.of(Arrangement.PAIRED, meaning, series.get(0))
          .with(FIRST_COLUMN, series.stream().map(pair -> pair.get(0)).toList())
          .with(SECOND_COLUMN, series.stream().map(pair -> pair.get(1)).toList());
    }
    List<Candidate> columns =
        series.stream()
            .filter(own -> own.stream().anyMatch(this::hasCursor))
            .findFirst()
            .orElse(series.get(0));
    return Setup.of(
        columns.size() == 2 ? Arrangement.PAIRED : Arrangement.REPEATED, meaning, columns);
  }

  private static Setup grouped(List<Candidate> values, Candidate groups) {
    return Setup.of(
            Arrangement.LABELLED, "each " + name(groups) + " has subjects of its own", values)
        .with(GROUP, List.of(groups));
  }

  /** Columns whose headings tell nothing. */
  private List<Setup> sideBySide() {
    boolean two = measures.size() == 2;

    Setup apart = apart("each column is a group with subjects of its own", measures);
    if (!Clues.lieAlike(measures) || (!namesSubjects() && !Clues.endTogether(measures))) {
      return List.of(apart);
    }
    List<Setup> all =
        new ArrayList<>(
            List.of(
                Setup.of(
                    two ? Arrangement.PAIRED : Arrangement.REPEATED,
                    "each row is one subject, measured " + (two ? "twice" : "several times"),
                    measures),
                apart,
                two
                    ? Setup.of(
                        Arrangement.RELATED, "they are two measures that may go together", measures)
                    : Setup.of(
                        Arrangement.ONE_SAMPLE, "each column is to be tested alone", measures)));
    List<Candidate> codes = those(measures, Clues::couldBeCodes);
    List<Candidate> values = those(measures, part -> !codes.contains(part));
    if (!codes.isEmpty() && !values.isEmpty()) {
      all.add(grouped(List.of(preferred(values)), preferred(codes)));
    } else {
      rowsAsGroups().ifPresent(all::add);
    }
    return all;
  }

  private boolean namesSubjects() {
    return parts.stream().anyMatch(Clues::namesSubjects);
  }

  /** A row for each treatment, with its replicates beside its name. */
  private Optional<Setup> rowsAsGroups() {
    Candidate labels = parts.get(0);
    if (namesSubjects()
        || labels.kind() != Column.Kind.LABELS
        || !labels.isUnique()
        || labels.size() > Clues.MOST_GROUPS
        || measures.size() < 3
        || Collections.indexOfSubList(parts, measures) != 1) {
      return Optional.empty();
    }
    ColumnList rows = ColumnList.byRows(book, labels, measures);
    List<Candidate> groups = rows.candidates().subList(1, rows.candidates().size());
    return groups.size() < 2
        ? Optional.empty()
        : Optional.of(apart("each row is a group with subjects of its own", groups).from(rows));
  }

  private static Setup apart(String meaning, List<Candidate> groups) {
    return Setup.of(
        groups.size() == 2 ? Arrangement.INDEPENDENT : Arrangement.SEVERAL, meaning, groups);
  }

  /** One measure; or answers to count; or else ids or dates, since nothing else was selected. */
  private Setup alone() {
    List<Candidate> numeric = those(parts, part -> part.kind() != Column.Kind.LABELS);
    List<Candidate> best =
        Stream.of(measures, groupings, numeric, parts)
            .filter(l -> !l.isEmpty())
            .findFirst()
            .orElseThrow();
    return Setup.of(Arrangement.ONE_SAMPLE, "", List.of(preferred(best)));
  }

  /** The measures that the user chose, or the one at the cursor; failing these, the answers. */
  private List<Candidate> outcomes(List<Candidate> taken) {
    List<Candidate> free = those(measures, part -> !taken.contains(part));
    if (free.isEmpty()) {
      List<Candidate> answers = those(groupings, part -> !taken.contains(part));
      return answers.isEmpty() ? answers : List.of(answers.get(answers.size() - 1));
    }
    return selected.isChoice() ? free : List.of(preferred(free));
  }

  private Candidate preferred(List<Candidate> columns) {
    return columns.stream()
        .filter(part -> hasCursor(part) && !Clues.namesSubjects(part))
        .findFirst()
        .orElse(columns.get(0));
  }

  private boolean hasCursor(Candidate part) {
    // In the first column it is where it started, and points at nothing.
    return part != parts.get(0) && part.selection().range().firstColumn() == selected.cursor();
  }

  static String name(Candidate part) {
    return "“" + Naming.cut(part.name(), 14) + "”";
  }

  static List<Candidate> those(List<Candidate> all, Predicate<Candidate> test) {
    return all.stream().filter(test).toList();
  }
}
