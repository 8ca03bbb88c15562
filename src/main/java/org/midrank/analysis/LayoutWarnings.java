package org.midrank.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Scale;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Words;
import org.midrank.functions.layout.LabelOrder;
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
          .flatMap(
              table ->
                  found
                      .counts(table)
                      .or(() -> found.subjects(table))
                      .or(() -> found.matchedColumns(table))
                      .or(() -> found.repeatedSubjects(table)))
          .ifPresent(found.warnings::add);
    }
    found.hiddenRows();

    found.warnings.addAll(ValueWarnings.of(request, frame));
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
                    (LayoutClues.isCountHeading(column.heading())
                            || countsEachCombination(table, column))
                        && LayoutClues.areCounts(cellsBeside(column)))
            .findFirst()
            .map(
                column ->
                    "Each row was counted once, though the column %s looks like counts; if it says how often each value occurs, set %s to %s."
                        .formatted(Words.quote(column.name()), count, Words.quote(column.name())));
    boolean tallied =
        frame.reading().numberFormat().contains("%")
            || frame.measures().stream()
                .allMatch(column -> LayoutClues.areCounts(column.distinct()));
    if (beside.isPresent() || !tallied || frame.reading().scale().isPresent()) {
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
            Math.min(table.range().firstColumn() + 1, span.firstColumn()),
            data.range().lastRow(),
            table.range().lastColumn());
    SheetCells sheet = data.found().sheetCells();
    Optional<Area> top =
        LayoutClues.scaleAbove(
            table, sheet, data.range().rows() == 1 ? span.part(0, 0, 1, span.columns()) : wide);
    if (top.isPresent() && (span.columns() > 1 || Scale.isRatingWord(data.name()))) {
      return Optional.of(
          start.formatted(top.get(), request.called(Field.DATA), top.get(), "each row"));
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

  /**
   * Whether the rows list each pair of two columns' labels once, and only this stands beside them.
   */
  private boolean countsEachCombination(Table table, Column column) {
    List<ReadColumn> two = frame.columns();
    int rows = data.grid().rows();
    return two.size() == 2
        && column.kind() == Column.Kind.NUMBERS
        && unused(table).count() == 1
        && two.stream().allMatch(one -> one.grid().rows() == rows && one.distinct().size() > 1)
        && two.get(0).distinct().size() * two.get(1).distinct().size() == rows
        && IntStream.range(0, rows)
            .mapToObj(
                row -> List.of(two.get(0).grid().cell(row, 0), two.get(1).grid().cell(row, 0)))
            .allMatch(new HashSet<List<Cell>>()::add);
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
    // Grades such as A to D are a scale too, where they head the rows.
    boolean grades =
        column.kind() == Column.Kind.LABELS
            && column.index() == column.table().range().firstColumn()
            && cells.size() <= LayoutClues.LONGEST_SCALE
            && !LayoutClues.isCountHeading(data.name());
    return once
        && (LayoutClues.areScaleWords(cells)
            || (named && (grades || LayoutClues.areScalePoints(cells))));
  }

  private Optional<String> subjects(Table table) {
    Optional<ReadColumn> labels =
        frame
            .one(Field.GROUP)
            .filter(
                column ->
                    frame.measures().size() == 1
                        && column.range().columns() == 1
                        && request.test() != TestSpec.DESCRIBE);
    TestSpec test = TestSpec.forSameSubjects(request.test());
    return labels.flatMap(
        groups ->
            unused(table)
                .filter(column -> LayoutClues.holdsEachOncePerGroup(beside(column), groups.grid()))
                .findFirst()
                .map(
                    ids ->
                        "The same %1$s occurs under more than one %2$s, but the rows were taken as different subjects; if they are the same, %3$sset %4$s to %1$s."
                            .formatted(
                                Words.quote(ids.name()),
                                Words.quote(groups.name()),
                                test == request.test() ? "" : "use " + test.word() + " and ",
                                request.called(Field.SUBJECT))));
  }

  private Optional<Column> ids(Table table) {
    return unused(table)
        .filter(
            column ->
                LayoutClues.namesSubjects(
                    column,
                    data.found().sheetCells().cell(table.body().firstRow(), column.index())))
        .findFirst();
  }

  /** Several visits of each patient, in a test that takes each row for another. */
  private Optional<String> repeatedSubjects(Table table) {
    Shape shape = request.test().shape();
    return ids(table)
        .filter(
            ids ->
                (shape.isIndependent() || shape == Shape.ASSOCIATION)
                    && LayoutClues.mostRepeat(beside(ids)))
        .map(
            ids ->
                "Most ids in %s have several rows, but each row was taken as another subject; keep one row for each with %s, or split the occasions with %s."
                    .formatted(
                        Words.quote(ids.name()),
                        request.called(Field.WHERE),
                        request.called(Field.BY)));
  }

  /** Columns of the same length, of outcomes or of occasions beside ids, are mostly matched. */
  private Optional<String> matchedColumns(Table table) {
    List<ReadColumn> all = frame.measures();
    Shape shape = request.test().shape();
    boolean matched =
        shape.isIndependent()
            && all.size() > 1
            && all.stream()
                .allMatch(
                    column ->
                        column.range().firstRow() == data.range().firstRow()
                            && column.range().rows() == data.range().rows())
            && (shape.countsOutcomes()
                || (ids(table).isPresent()
                    && all.stream().allMatch(column -> LabelOrder.isOccasion(column.name()))));
    return matched
        ? Optional.of(
            "The columns were taken as groups of different subjects; if each row is one subject, use %s for its occasions, or name a column of groups with %s."
                .formatted(
                    TestSpec.forSameSubjects(request.test()).word(), request.called(Field.GROUP)))
        : Optional.empty();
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
}
