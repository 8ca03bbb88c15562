package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.analysis.LayoutClues;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.layout.Criterion;
import org.midrank.functions.layout.LabelOrder;
import org.midrank.tables.Column;
import org.midrank.tables.Selection;

/** What headings and values give away about the design of a study. */
final class Clues {
  static final int MOST_GROUPS = 30;

  /** As on a scale from 0 to 10. */
  private static final int MOST_CODES = 11;

  private static final Pattern TIME =
      words(
          "time|timepoint|visit|week|day|month|session|occasion|wave|phase|zeit|zeitpunkt|woche|temps"
              + "|visite|semaine|tiempo|momento|visita|semana|tempo");
  private static final Pattern WORD_AND_NUMBER = Pattern.compile("\\p{L}+ ?\\d+");
  private static final Pattern NUMBER_AND_WORD = Pattern.compile("\\d+ ?\\p{L}+");
  private static final Pattern WORD = Pattern.compile("follow.up|\\p{L}+");
  private static final Pattern TERM = words("spring|summer|autumn|fall|winter|mock");
  private static final Pattern FILLER = Pattern.compile("\\b(?:at|on|in|of|the)\\b|[^\\p{L}\\d]");
  private static final Pattern SUBJECT =
      words(
          "id|no|nr|patient|subject|participant|respondent|person|student|pupil|name|pair|block"
              + "|judge|rater|animal|proband|teilnehmer|sujet|paciente|sujeto");
  private static final Pattern GROUPING =
      Pattern.compile(
          "(?:group|grp|treatment|condition|arm|dose|sex|gender|category|cohort|gruppe|groupe"
              + "|grupo)(?: (?:code|id|no\\.?|number))?(?: ?\\(.*\\))?");
  private static final Pattern CONTROL = words("control|placebo");
  private static final Pattern AGE = words("age|alter|edad|idade");
  private static final Pattern TOTAL = words("total|sum|summe|gesamt");

  private Clues() {}

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?<![\\p{L}\\d])(?:" + alternatives + ")(?![\\p{L}\\d])");
  }

  private static String folded(String heading) {
    return Words.folded(heading).replace('_', ' ');
  }

  private static boolean says(Pattern words, Candidate column) {
    return words.matcher(folded(column.heading())).find();
  }

  static boolean namesSubjects(Candidate column) {
    return isHeadedAsSubjects(column)
        && (column.kind() == Column.Kind.IDS || column.kind() == Column.Kind.LABELS);
  }

  /** Whether many numbers run on from row to row, as ids do under any heading. */
  static boolean numbersRows(Candidate column) {
    List<OptionalDouble> numbers = column.levels().stream().map(Criterion::number).toList();
    return numbers.size() > MOST_CODES
        && IntStream.range(1, numbers.size())
            .allMatch(
                i ->
                    numbers.get(i).orElse(Double.NaN) == numbers.get(i - 1).orElse(Double.NaN) + 1);
  }

  static boolean isAge(Candidate column) {
    return says(AGE, column);
  }

  static boolean isTotal(Candidate column) {
    return says(TOTAL, column);
  }

  /**
   * For each measure that was taken on several occasions, as in Pain before, its columns.
   *
   * @param named whether the rows are of named subjects; otherwise a season may have others
   */
  static List<List<Candidate>> series(List<Candidate> columns, boolean named) {
    Map<String, List<Candidate>> byMeasure = new LinkedHashMap<>();
    for (Candidate column : columns) {
      String heading = folded(column.heading());
      occasionIn(heading)
          .or(() -> TERM.matcher(heading).results().filter(term -> named).findFirst())
          .map(found -> heading.substring(0, found.start()) + heading.substring(found.end()))
          .map(rest -> FILLER.matcher(rest).replaceAll(""))
          .ifPresent(rest -> byMeasure.computeIfAbsent(rest, key -> new ArrayList<>()).add(column));
    }
    return byMeasure.values().stream().filter(series -> series.size() > 1).toList();
  }

  private static Optional<MatchResult> occasionIn(String heading) {
    return Stream.of(WORD, WORD_AND_NUMBER, NUMBER_AND_WORD)
        .flatMap(pattern -> pattern.matcher(heading).results())
        .filter(found -> LabelOrder.isOccasion(found.group()))
        .findFirst();
  }

  /** Whether a column says when each row was measured. */
  static boolean namesOccasions(Candidate column) {
    boolean inWords =
        column.levels().stream().allMatch(cell -> LabelOrder.isOccasion(Labels.text(cell)));
    return repeatsFew(column, MOST_GROUPS)
        && (inWords || says(TIME, column) || column.kind() == Column.Kind.DATES);
  }

  /** Whether a column sorts the rows into a few groups, by words or by code numbers. */
  static boolean namesGroups(Candidate column) {
    if (column.kind() == Column.Kind.LABELS || column.kind() == Column.Kind.BOOLEANS) {
      return repeatsFew(column, MOST_GROUPS);
    }
    // Scores under "Treatment" beside scores under "Control" are a sample, and not codes.
    return isHeadedAsGroups(column)
        && repeatsFew(column, MOST_CODES)
        && column.selection().table().stream()
            .flatMap(table -> table.columns().stream())
            .noneMatch(other -> CONTROL.matcher(folded(other.heading())).find());
  }

  /** Whether it could say how often each row occurs. */
  static boolean couldWeigh(Candidate column) {
    return column.kind() == Column.Kind.NUMBERS && column.couldBeCounts() && !isAge(column);
  }

  /** Whether its labels or codes repeat enough to give an analysis each. */
  static boolean couldSplit(Candidate column) {
    return repeatsFew(column, MOST_GROUPS);
  }

  /** Whether its numbers could stand for groups, whatever its heading. */
  static boolean couldBeCodes(Candidate column) {
    return column.couldBeCounts()
        && repeatsFew(column, MOST_CODES)
        && 3L * column.levels().size() <= column.size();
  }

  static boolean isHeadedAsGroups(Candidate column) {
    return GROUPING.matcher(folded(column.heading())).matches();
  }

  private static boolean repeatsFew(Candidate column, int most) {
    int levels = column.levels().size();
    return levels >= 2 && levels <= most && 3L * levels <= 2 * column.size();
  }

  static boolean isHeadedAsSubjects(Candidate column) {
    return says(SUBJECT, column);
  }

  static boolean eachOncePerGroup(Candidate ids, Candidate groups) {
    return lieAlike(List.of(ids, groups))
        && ids.selection().range().rows() == groups.selection().range().rows()
        && LayoutClues.holdsEachOncePerGroup(grid(ids), grid(groups));
  }

  private static Grid grid(Candidate column) {
    List<Cell> cells = column.cells(true);
    return Grid.of(cells.size(), 1, (row, unused) -> cells.get(row));
  }

  /** Whether no two rows are alike in all of these columns, as in a frequency table. */
  static boolean haveDistinctRows(List<Candidate> columns) {
    List<List<Cell>> cells = columns.stream().map(column -> column.cells(true)).toList();
    int rows = cells.stream().mapToInt(List::size).min().orElse(0);
    List<List<Cell>> filled =
        IntStream.range(0, rows)
            .mapToObj(row -> cells.stream().map(column -> column.get(row)).toList())
            .filter(row -> !row.contains(Cell.empty()))
            .toList();
    return rows > 0 && Set.copyOf(filled).size() == filled.size();
  }

  /** Whether the samples can be matched cell for cell at all. */
  static boolean lieAlike(List<Candidate> samples) {
    return InputException.attempt(
        () -> !Selection.aligned(samples.stream().map(Candidate::selection).toList()).isEmpty(),
        cause -> false);
  }

  /** Whether the last values are level, as they are unless the groups differ in size. */
  static boolean endTogether(List<Candidate> samples) {
    return samples.stream().map(Clues::length).distinct().count() == 1;
  }

  private static int length(Candidate sample) {
    List<Cell> cells = sample.cells(true);
    int length = cells.size();
    while (length > 0 && cells.get(length - 1).equals(Cell.empty())) {
      length--;
    }
    return length;
  }

  /** Whether a column holds one of two outcomes, such as yes or no, and 1 or 0. */
  static boolean holdsTwoOutcomes(Candidate column) {
    List<Cell> levels = column.levels();
    return Set.copyOf(levels).equals(Set.of(Cell.of(0), Cell.of(1)))
        || (levels.size() <= 2 && holdsUnknownWords(column));
  }

  static boolean holdsUnknownWords(Candidate column) {
    return !column.words().isEmpty()
        && column.words().size() == column.levels().size()
        && !column.holdsRatings();
  }
}
