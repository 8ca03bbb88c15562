package org.midrank.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Scale;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;
import org.midrank.tables.Column;
import org.midrank.tables.Source;
import org.midrank.tables.Table;

/** Signs that the table was kept for another question than the one asked. Each names its remedy. */
final class LayoutWarnings {
  /** A table of counts is short; it has a row for each answer in each group. */
  private static final int MOST_ROWS_OF_COUNTS = 2000;

  private static final Pattern ANSWER_HEADING =
      Pattern.compile(
          "score|rating|answer|response|value|grade|category|points|stars|note|antwort|reponse|respuesta|resposta");
  private static final Pattern CODE_FOR_MISSING =
      Pattern.compile("-?(?:9{2,}|9+[78]|7{2,}|8{2,})|-9");
  private static final int FEWEST_RATINGS = 5;
  private static final int TOP_RATING = 10;

  private final Request request;
  private final Frame frame;
  private final ReadColumn data;
  private final List<String> warnings = new ArrayList<>();

  private LayoutWarnings(Request request, Frame frame) {
    this.request = request;
    this.frame = frame;
    this.data = frame.measures().get(0);
  }

  /** On the rows and cells of a frame, before they are split into samples. */
  static List<String> of(Request request, Frame frame) {
    LayoutWarnings found = new LayoutWarnings(request, frame);
    if (!request.has(Field.COUNT) && !request.has(Field.SUBJECT)) {
      found
          .data
          .found()
          .table()
          .flatMap(table -> found.counts(table).or(() -> found.subjects(table)))
          .ifPresent(found.warnings::add);
    }
    found.hiddenRows();
    if (!request.test().shape().countsOutcomes()) {
      frame.measures().forEach(found::strayValues);
    }
    return found.warnings;
  }

  private Stream<Column> unused(Table table) {
    return table.columns().stream()
        .filter(column -> column.kind() != Column.Kind.EMPTY)
        .filter(
            column ->
                frame.columns().stream()
                    .map(ReadColumn::range)
                    .noneMatch(range -> range.contains(range.firstRow(), column.index())));
  }

  /** Another column of the table, in the frame's rows. */
  private Grid beside(Column column) {
    return InputException.attempt(
        () -> {
          Source cells = column.select().labels();
          return Grid.of(
              data.grid().rows(),
              1,
              (row, only) ->
                  frame.rows().applyAsInt(row) < 0
                      ? Cell.empty()
                      : cells.at(frame.rows().applyAsInt(row), column.index()));
        },
        unreadable -> Grid.of(0, 1, (row, only) -> Cell.empty()));
  }

  private List<Cell> cellsBeside(Column column) {
    Grid grid = beside(column);
    return IntStream.range(0, grid.rows()).mapToObj(row -> grid.cell(row, 0)).toList();
  }

  private Optional<String> counts(Table table) {
    if (data.grid().rows() > MOST_ROWS_OF_COUNTS) {
      return Optional.empty();
    }
    String count = request.called(Field.COUNT);
    Optional<String> beside =
        unused(table)
            .filter(
                column ->
                    LayoutClues.isCountHeading(column.heading())
                        && LayoutClues.areCounts(cellsBeside(column)))
            .findFirst()
            .map(
                column ->
                    "Each row was counted once, though the column %s looks like counts; if it says how often each value occurs, set %s to %s."
                        .formatted(Words.quote(column.name()), count, Words.quote(column.name())));
    if (beside.isPresent()
        || !frame.measures().stream()
            .allMatch(column -> LayoutClues.areCounts(column.distinct()))) {
      return beside;
    }
    String start =
        "The values look like counts of the answers in %s, but were read as measurements; if they are counts, set %s to %s, and name %s with "
            + count.replace("%", "%%")
            + ".";
    Area span = frame.measures().stream().map(ReadColumn::range).reduce(Area::span).orElseThrow();
    Area wide =
        new Area(
            data.range().firstRow(),
            table.range().firstColumn(),
            data.range().lastRow(),
            table.range().lastColumn());
    SheetCells sheet = data.found().sheetCells();
    boolean underAnswers =
        LayoutClues.scaleAbove(table, sheet, data.range().rows() == 1 ? data.range() : wide)
                .isPresent()
            && (data.range().rows() == 1 || Scale.isRatingWord(data.name()) || span.columns() > 1);
    if (underAnswers) {
      int row = table.body().firstRow() - (table.hasHeadings() ? 1 : 0);
      Area top =
          data.range().rows() == 1
              ? new Area(row, span.firstColumn(), row, span.lastColumn())
              : new Area(row, wide.firstColumn() + 1, row, wide.lastColumn());
      return Optional.of(start.formatted(top, request.called(Field.DATA), top, "each row"));
    }
    return unused(table)
        .filter(this::listsAnswers)
        .findFirst()
        .map(
            column ->
                start.formatted(
                    Words.quote(column.name()),
                    request.called(Field.DATA),
                    Words.quote(column.name()),
                    "the counts"));
  }

  /** Whether a column has each answer of a scale once, or once for each group. */
  private boolean listsAnswers(Column column) {
    List<Cell> cells = cellsBeside(column);
    Optional<Grid> labels = frame.one(Field.GROUP).map(ReadColumn::grid);
    boolean once =
        labels.isPresent()
            ? LayoutClues.holdsEachOncePerGroup(beside(column), labels.get())
            : cells.stream()
                .filter(cell -> !cell.equals(Cell.empty()))
                .allMatch(new HashSet<Cell>()::add);
    boolean named =
        ANSWER_HEADING.matcher(Words.folded(column.heading())).matches()
            || LayoutClues.isCountHeading(data.name());
    return once
        && (LayoutClues.areScaleWords(cells) || (named && LayoutClues.areScalePoints(cells)));
  }

  private Optional<String> subjects(Table table) {
    Optional<ReadColumn> labels =
        frame
            .one(Field.GROUP)
            .filter(column -> frame.measures().size() == 1 && column.range().columns() == 1);
    TestSpec test = TestSpec.forSameSubjects(request.test());
    return labels.flatMap(
        groups ->
            unused(table)
                .filter(column -> LayoutClues.holdsEachOncePerGroup(beside(column), groups.grid()))
                .findFirst()
                .map(
                    ids ->
                        "Each %1$s occurs once in each %2$s, but the rows were taken as different subjects; if they are the same, %3$sset %4$s to %1$s."
                            .formatted(
                                Words.quote(ids.name()),
                                Words.quote(groups.name()),
                                test == request.test() ? "" : "use " + test.word() + " and ",
                                request.called(Field.SUBJECT))));
  }

  private void hiddenRows() {
    List<String> hidden = new ArrayList<>();
    for (ReadColumn column : request.has(Field.ROWS) ? List.<ReadColumn>of() : frame.measures()) {
      SheetCells sheet = column.found().sheetCells();
      Area range = column.range();
      IntStream.rangeClosed(range.firstRow(), range.lastRow())
          .filter(sheet::isHidden)
          .filter(Meanings.rowsRead(request, frame, column))
          .filter(row -> !sheet.cell(row, range.firstColumn()).equals(Cell.empty()))
          .forEach(row -> hidden.add(Integer.toString(row + 1)));
    }
    List<String> rows = hidden.stream().distinct().toList();
    if (!rows.isEmpty()) {
      warnings.add(
          "Hidden or filtered rows were read too (%s, from row %s); to leave them out, set %s to visible."
              .formatted(Words.count(rows.size(), "row"), rows.get(0), request.called(Field.ROWS)));
    }
  }

  /** Words that were skipped, and numbers such as 99 among ratings. */
  private void strayValues(ReadColumn column) {
    Map<String, Integer> words = new LinkedHashMap<>();
    Map<String, Integer> codes = new TreeMap<>();
    int[] ratings = {0};
    boolean[] measured = {false};
    column.forEach(
        cell -> {
          if (cell instanceof Cell.Text text && !text.value().isEmpty()) {
            words.merge(Labels.text(text), 1, Integer::sum);
          } else if (cell instanceof Cell.Numeric number && !measured[0]) {
            double value = number.value();
            if (value % 0.5 == 0 && value >= -TOP_RATING / 2.0 && value <= TOP_RATING) {
              ratings[0]++;
            } else if (CODE_FOR_MISSING.matcher(Words.exact(value)).matches()) {
              codes.merge(Words.exact(value), 1, Integer::sum);
            } else {
              measured[0] = true;
            }
          }
        });
    boolean named =
        column.found().heading().isBlank() && column.grid().cell(0, 0) instanceof Cell.Text;
    words
        .keySet()
        .removeIf(
            word ->
                word.isEmpty()
                    || MissingMarks.amongNumbers(word)
                    || NumberText.read(word).kind() != NumberText.Kind.NO_DIGIT
                    || (named && word.equals(Labels.text(column.grid().cell(0, 0)))));
    if (!words.isEmpty()) {
      warnings.add(
          "Words in %s were skipped: %s; give them numbers with %s, or name them with %s."
              .formatted(
                  Words.quote(column.name()),
                  counted(words, Words::quote),
                  request.called(Field.SCALE),
                  request.called(Field.MISSING)));
    }
    if (!codes.isEmpty() && !measured[0] && ratings[0] >= FEWEST_RATINGS) {
      warnings.add(
          "Among the ratings in %s, %s lies far off the scale, but was read as a value; if it means missing, name it with %s."
              .formatted(
                  Words.quote(column.name()),
                  counted(codes, code -> code),
                  request.called(Field.MISSING)));
    }
  }

  private static String counted(Map<String, Integer> counts, UnaryOperator<String> shown) {
    return Reading.some(
        counts.entrySet().stream()
            .map(
                one -> shown.apply(one.getKey()) + " (" + Words.count(one.getValue(), "cell") + ")")
            .toList());
  }

  /** On groups of one value, which are often a label that was mistyped. */
  static List<String> ofGroups(
      Request request, ReadColumn labels, List<LabelledValues.Group> groups, Predicate<Cell> used) {
    List<String> warnings = new ArrayList<>();
    List<String> single = new ArrayList<>();
    for (LabelledValues.Group group : groups.stream().filter(one -> one.size() == 1).toList()) {
      String label = Labels.text(group.label());
      Optional<String> twin =
          groups.stream()
              .filter(other -> other.size() > 1)
              .map(other -> Labels.text(other.label()))
              .filter(other -> isSlipFor(label, other))
              .findFirst();
      if (twin.isPresent()) {
        warnings.add(
            "The label %s occurs once, in %s, and nearly matches %s; correct it, or leave it out with %s."
                .formatted(
                    Words.quote(label),
                    group.place(),
                    Words.quote(twin.get()),
                    request.called(Field.LEVELS)));
      } else if (used.test(group.label())) {
        single.add(Words.quote(label));
      }
    }
    if (!single.isEmpty()) {
      warnings.add(
          "In %s, there is only one value for %s; check the labels, or choose the groups with %s."
              .formatted(
                  Words.quote(labels.name()), Reading.some(single), request.called(Field.LEVELS)));
    }
    return warnings;
  }

  /** Ward A and Ward B, or Dose 1 and Dose 2, differ by one letter on purpose. */
  private static boolean isSlipFor(String label, String other) {
    UnaryOperator<String> marks =
        text -> Labels.key(Cell.of(text)).replaceAll("\\p{L}{3,}|\\s", "");
    return Spelling.isNear(label, other) && marks.apply(label).equals(marks.apply(other));
  }
}
