package org.midrank.calc.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.tables.Column;
import org.midrank.tables.Selection;
import org.midrank.tables.Table;

/** What headings and values give away about the design of a study. */
final class Clues {
  private static final int MOST_GROUPS = 30;
  private static final int MOST_CODES = 10;

  private static final Pattern OCCASION =
      words(
          "before|after|pre|post|pre-?test|post-?test|baseline|follow-?up|initial|final|vorher"
              + "|nachher|avant|après|antes|después|(?:time|visit|week|day|month|session|t) ?\\d+");
  private static final Pattern SUBJECT =
      words(
          "patient|subject|participant|respondent|person|student|pupil|name|pair|block|judge"
              + "|rater|animal|proband|teilnehmer|sujet|paciente|sujeto");
  private static final Pattern GROUPING =
      Pattern.compile(
          "(?iu)(?:group|grp|treatment|condition|arm|sex|gender|category|cohort|gruppe|groupe"
              + "|grupo)(?:[ _](?:code|id|no\\.?|number))?(?: ?\\(.*\\))?");

  private Clues() {}

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:" + alternatives + ")(?![\\p{L}\\d])");
  }

  /** Whether the headings tell of times at which the same subjects were measured. */
  static boolean areOccasions(List<Selection> samples) {
    List<String> occasions =
        samples.stream()
            .flatMap(sample -> OCCASION.matcher(sample.heading()).results().limit(1))
            .map(found -> found.group().toLowerCase(Locale.ROOT))
            .toList();
    return occasions.size() == samples.size() && Set.copyOf(occasions).size() == samples.size();
  }

  /** Whether the samples share a table in which a column says whose each row is. */
  static boolean namesSubjects(List<Selection> samples) {
    Optional<Table> table = samples.get(0).table();
    return samples.stream().allMatch(s -> s.table().equals(table) && s.range().columns() == 1)
        && table.stream()
            .flatMap(own -> own.columns().stream())
            .filter(
                column -> column.kind() == Column.Kind.IDS || column.kind() == Column.Kind.LABELS)
            .anyMatch(column -> SUBJECT.matcher(column.heading()).find());
  }

  /** Whether the samples can be matched cell for cell at all. */
  static boolean lieAlike(List<Selection> samples) {
    return InputException.attempt(() -> !Selection.aligned(samples).isEmpty(), cause -> false);
  }

  /** Whether the last values are level, as they are unless the groups differ in size. */
  static boolean endTogether(List<Selection> samples) {
    return samples.stream().map(Clues::length).distinct().count() == 1;
  }

  private static int length(Selection sample) {
    List<Cell> cells = cells(sample);
    int length = cells.size();
    while (length > 0 && cells.get(length - 1).equals(Cell.empty())) {
      length--;
    }
    return length;
  }

  /** Whether a column sorts the rows into a few groups, by words or by code numbers. */
  static boolean namesGroups(Selection part) {
    Column.Kind kind = Proposal.columnOf(part).map(Column::kind).orElse(Column.Kind.EMPTY);
    boolean words = kind == Column.Kind.LABELS || kind == Column.Kind.BOOLEANS;
    if (!words && !GROUPING.matcher(part.heading()).matches()) {
      return false;
    }
    List<Cell> cells =
        InputException.attempt(() -> Contents.kept(part.labels()), cause -> cells(part));
    List<Cell> groups = Contents.distinct(cells, MOST_GROUPS + 1);
    return groups.size() >= 2
        && groups.size() <= (words ? MOST_GROUPS : MOST_CODES)
        && 2L * groups.size() <= cells.stream().filter(Contents::isPresent).count()
        && (words || (!SUBJECT.matcher(part.heading()).find() && standsAlone(part)));
  }

  /** Scores under "Treatment" beside scores under "Control" are a sample, and not codes. */
  private static boolean standsAlone(Selection part) {
    return part.table().stream()
        .flatMap(table -> table.columns().stream())
        .noneMatch(column -> column.heading().matches("(?i).*\\b(?:control|placebo)\\b.*"));
  }

  static boolean holdsOnlyZerosAndOnes(Selection part) {
    return Set.copyOf(Contents.distinct(cells(part), 3)).equals(Set.of(Cell.of(0), Cell.of(1)));
  }

  /** None where the cells cannot be read as they stand; the form says why. */
  private static List<Cell> cells(Selection part) {
    return InputException.attempt(() -> Contents.kept(part.answers()), cause -> List.of());
  }
}
