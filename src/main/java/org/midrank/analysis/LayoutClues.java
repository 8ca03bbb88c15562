package org.midrank.analysis;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Scale;
import org.midrank.cells.SheetCells;
import org.midrank.cells.SummaryLabel;
import org.midrank.cells.Words;
import org.midrank.functions.layout.Criterion;
import org.midrank.tables.Column;
import org.midrank.tables.Table;

/** What a table gives away about its layout, for the warnings and for the dialog's proposals. */
public final class LayoutClues {
  private static final Pattern COUNT =
      Pattern.compile(
          "(?:n|count|counts|freq\\.?|frequency|frequencies|tally|anzahl|haufigkeit|effectifs?|frequence|frecuencia|recuento|frequencia|contagem"
              + "|(?:number|no\\.?) of (?:cases|patients|people|persons|respondents|responses|students|subjects|participants))(?: ?\\(.*\\))?");
  private static final Pattern SUBJECT =
      Pattern.compile(
          "(?:patient|subject|participant|respondent|person|student|pupil|animal|proband|teilnehmer|sujet|paciente|sujeto|participante)[ _]?(?:id|no\\.?|nr\\.?|number)?|id|mrn");
  private static final Pattern TOTAL =
      Pattern.compile("(?:grand )?total|totals|sum|all|summe|gesamt|suma|soma");
  private static final int FEWEST_SUBJECTS = 3;
  static final int LONGEST_SCALE = 11;

  /** Not all, since some subjects drop out. */
  private static final double MOST = 0.75;

  private LayoutClues() {}

  /** Such as Count, n or Frequency. */
  public static boolean isCountHeading(String heading) {
    return COUNT.matcher(Words.folded(heading.strip())).matches();
  }

  /** Such as Total or Mean. */
  public static boolean isSummaryHeading(String heading) {
    return SummaryLabel.of(heading).filter(SummaryLabel::sure).isPresent();
  }

  /** Such as Patient or Subject ID. At school, a Subject in words is Art or Music. */
  static boolean namesSubjects(Column column, Cell first) {
    String heading = Words.folded(column.heading().strip());
    return SUBJECT.matcher(heading).matches()
        && !(heading.equals("subject")
            && first instanceof Cell.Text text
            && text.value().matches("\\D{3,}"));
  }

  /** Whether there are several ids, and most have several rows. */
  static boolean mostRepeat(Grid ids) {
    Set<Cell> seen = new HashSet<>();
    Set<Cell> repeated = new HashSet<>();
    for (int row = 0; row < ids.rows() && seen.size() <= ids.rows() / (1 + MOST); row++) {
      Cell id = ids.cell(row, 0);
      if (!id.equals(Cell.empty()) && !seen.add(id)) {
        repeated.add(id);
      }
    }
    return repeated.size() >= Math.max(FEWEST_SUBJECTS, MOST * seen.size());
  }

  /** Whether no id has a label twice, and most ids have more than one. */
  public static boolean holdsEachOncePerGroup(Grid ids, Grid labels) {
    Map<Cell, Integer> groups = new HashMap<>();
    Map<Cell, BitSet> seen = new HashMap<>();
    int repeated = 0;
    int rows = Math.min(ids.rows(), labels.rows());
    for (int row = 0; row < rows; row++) {
      Cell id = ids.cell(row, 0);
      Cell label = labels.cell(row, 0);
      if (id instanceof Cell.Numeric number && number.value() % 1 != 0) {
        return false;
      }
      if (id.equals(Cell.empty()) || label.equals(Cell.empty())) {
        continue;
      }
      int group = groups.computeIfAbsent(label, first -> groups.size());
      BitSet own = seen.computeIfAbsent(id, first -> new BitSet());
      if (own.get(group) || seen.size() > rows / (1 + MOST) || group > Labels.MOST_GROUPS) {
        return false;
      }
      own.set(group);
      repeated += own.cardinality() == 2 ? 1 : 0;
    }
    return repeated >= FEWEST_SUBJECTS && repeated >= MOST * seen.size();
  }

  /** Whether some cells are the words of a usual rating scale, at least three of them. */
  public static boolean areScaleWords(Collection<Cell> cells) {
    List<String> words =
        cells.stream()
            .filter(Cell.Text.class::isInstance)
            .map(Labels::text)
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    return words.size() >= 3
        && words.size() <= 2 * LONGEST_SCALE
        && InputException.attempt(
            () ->
                Scale.known(words)
                    .filter(
                        scale ->
                            words.stream().filter(word -> scale.code(word).isPresent()).count()
                                >= 3)
                    .isPresent(),
            twoScales -> true);
  }

  /** Whether some cells are the points of a scale, such as 1 to 5. */
  public static boolean areScalePoints(Collection<Cell> cells) {
    double[] points =
        cells.stream()
            .filter(cell -> !(cell instanceof Cell.Failure))
            .map(Criterion::number)
            .flatMapToDouble(OptionalDouble::stream)
            .distinct()
            .sorted()
            .toArray();
    return points.length >= 3
        && points.length <= LONGEST_SCALE
        && Math.abs(points[0]) <= 3
        && IntStream.range(0, points.length).allMatch(i -> points[i] == Math.rint(points[0]) + i);
  }

  /** Whether every number among some cells could be a count. */
  public static boolean areCounts(Collection<Cell> cells) {
    return cells.stream().anyMatch(Cell.Numeric.class::isInstance)
        && cells.stream()
            .allMatch(
                cell ->
                    !(cell instanceof Cell.Numeric number)
                        || (number.value() >= 0 && number.value() % 1 == 0));
  }

  /** The cells of an area, row by row. */
  static List<Cell> cellsOf(SheetCells sheet, Area area) {
    return IntStream.range(0, (int) area.size())
        .mapToObj(
            i ->
                sheet.cell(
                    area.firstRow() + i / area.columns(), area.firstColumn() + i % area.columns()))
        .toList();
  }

  /**
   * The top row of a table over some columns, without a total at its end, if it holds the answers
   * of a scale. Over several rows, 1 to 5 could as well be occasions, unless they are summed.
   */
  static Optional<Area> scaleAbove(Table table, SheetCells sheet, Area cells) {
    int row = table.hasHeadings() ? table.body().firstRow() - 1 : table.body().firstRow();
    boolean summed =
        cells.columns() > 1
            && sheet.cell(row, cells.lastColumn()) instanceof Cell.Text last
            && (TOTAL.matcher(Words.folded(last.value().strip())).matches()
                || isCountHeading(last.value()));
    Area top = new Area(row, cells.firstColumn(), row, cells.lastColumn() - (summed ? 1 : 0));
    List<Cell> headings = cellsOf(sheet, top);
    return Optional.of(top)
        .filter(
            above ->
                row < cells.firstRow()
                    && (areScaleWords(headings)
                        || ((cells.rows() == 1 || summed) && areScalePoints(headings))));
  }
}
