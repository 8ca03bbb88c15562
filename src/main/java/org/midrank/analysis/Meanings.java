package org.midrank.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.Scale;
import org.midrank.cells.Words;
import org.midrank.functions.input.Sample;
import org.midrank.functions.layout.Coding;
import org.midrank.functions.layout.Filters;
import org.midrank.functions.layout.Repetition;

/** Says what the cells of the measures mean: missing, an answer of a scale, or a number. */
final class Meanings {
  private Meanings() {}

  /** The frame with its marks for missing taken out, its words coded, and its cells checked. */
  static Frame interpreted(Request request, Frame read) {
    Frame frame = read;
    if (request.has(Field.MISSING)) {
      String marks = String.join("; ", request.items(Field.MISSING));
      frame =
          frame
              .through(ReadColumn::isMeasure, "SAMPLE.OMIT", Term.of(marks))
              .with(frame.reading().with("Taken as missing", marks));
    }
    frame.all(Field.COUNT).forEach(Meanings::requireCounts);
    if (request.test().shape().countsOutcomes()) {
      return frame.with(
          frame
              .reading()
              .withNotes(
                  frame.measures().stream()
                      .flatMap(
                          column ->
                              column.found().answerNotes(rowsRead(request, read, column)).stream())
                      .toList()));
    }
    // A correlation is of two different things, each on a scale of its own.
    return request.test().shape() == Shape.ASSOCIATION && frame.measures().size() > 1
        ? asNumbers(
            request,
            asNumbers(request, frame, column -> column.field() == Field.DATA),
            column -> column.field() == Field.VERSUS)
        : asNumbers(request, frame, ReadColumn::isMeasure);
  }

  /** Codes and checks some measures that share a scale. */
  private static Frame asNumbers(Request request, Frame read, Predicate<ReadColumn> chosen) {
    List<ReadColumn> columns = read.measures().stream().filter(chosen).toList();
    boolean all = columns.size() == read.measures().size();
    Optional<Scale> scale =
        FieldException.blaming(
            Field.SCALE, () -> all ? scale(request, columns) : ownScale(request, columns.get(0)));
    Frame frame = read;
    if (scale.isPresent()) {
      columns.forEach(column -> requireAnswers(request, column, scale.get()));
      String coding = scale.get().text();
      frame =
          read.through(chosen, "SAMPLE.CODE", Term.of(coding))
              .with(
                  (all ? read.reading().coded(scale.get()) : read.reading())
                      .with(
                          all ? "Coding" : "Coding of " + columns.get(0).name(),
                          coding.replace("=", " = ")));
    }
    Predicate<Cell> spared =
        marks(request)
            .or(
                cell ->
                    cell instanceof Cell.Text text
                        && scale
                            .filter(
                                known ->
                                    known.code(text.value()).isPresent()
                                        || known.isMissing(text.value()))
                            .isPresent());
    Reading reading = frame.reading();
    for (ReadColumn column : frame.measures().stream().filter(chosen).toList()) {
      IntPredicate rows = rowsRead(request, frame, column);
      reading =
          reading.withNotes(
              FieldException.blaming(column.field(), () -> checked(request, column, rows, spared)));
    }
    return frame.with(reading);
  }

  static Predicate<Cell> marks(Request request) {
    return request.has(Field.MISSING)
        ? Filters.anyOf(request.items(Field.MISSING).stream().map(Cell::of).toList())
        : cell -> false;
  }

  /** The scale that the request gives, or else the usual one that the columns' words belong to. */
  static Optional<Scale> scale(Request request, List<ReadColumn> columns) {
    return request.has(Field.SCALE)
        ? Optional.of(Scale.parse(request.get(Field.SCALE)))
        : usualScale(request, columns);
  }

  private static Optional<Scale> usualScale(Request request, List<ReadColumn> columns) {
    return columns.stream().map(ReadColumn::found).allMatch(EdgeLabels::areItsOnlyWords)
        ? Optional.empty()
        : Coding.known(
            columns.stream().map(ReadColumn::grid).toList(), request.called(Field.SCALE));
  }

  /** The request's scale is for the column that has its words. */
  private static Optional<Scale> ownScale(Request request, ReadColumn column) {
    Set<String> words = Coding.words(column.grid()).keySet();
    return request.all(Field.SCALE).stream()
        .map(Scale::parse)
        .filter(given -> words.stream().anyMatch(word -> given.code(word).isPresent()))
        .findFirst()
        .or(() -> usualScale(request, List.of(column)));
  }

  /** SAMPLE.CODE would take a first word that is no answer for a heading. */
  private static void requireAnswers(Request request, ReadColumn column, Scale scale) {
    try {
      Coding.requireAnswers(Coding.words(column.grid()), scale);
    } catch (InputException e) {
      throw new FieldException(
          Field.SCALE,
          "%s with %s, or name it with %s"
              .formatted(e.reason(), request.called(Field.SCALE), request.called(Field.MISSING)));
    }
  }

  private static void requireCounts(ReadColumn counts) {
    Grid grid = counts.grid();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        try {
          Repetition.count(grid, row, column);
        } catch (InputException e) {
          throw new FieldException(Field.COUNT, e.reason());
        }
      }
    }
  }

  /** The rows of the sheet that the frame takes from a column. */
  static IntPredicate rowsRead(Request request, Frame frame, ReadColumn column) {
    if (!request.has(Field.WHERE)) {
      return row -> request.readsHiddenRows() || !column.found().sheetCells().isHidden(row);
    }
    int shift = column.range().firstRow() - frame.columns().get(0).range().firstRow();
    BitSet rows = new BitSet();
    IntStream.range(0, column.grid().rows())
        .map(frame.rows())
        .filter(row -> row >= 0)
        .forEach(row -> rows.set(row + shift));
    return rows::get;
  }

  private static List<String> checked(
      Request request, ReadColumn column, IntPredicate rows, Predicate<Cell> spared) {
    List<String> notes = column.found().checkNumbers(rows, spared);
    requireNoSecondHeading(column);
    // Among several independent samples, one without values is only passed over.
    boolean optional = request.test().shape() == Shape.GROUPS && !request.has(Field.GROUP);
    if (!optional && Sample.read(column.toString(), column.cells().value()).size() == 0) {
      boolean words =
          Coding.words(column.grid()).keySet().stream()
              .anyMatch(word -> !MissingMarks.amongNumbers(word));
      throw InputException.num(
          column
              + " has no numbers"
              + (words
                  ? "; if its words have an order, give it with " + request.called(Field.SCALE)
                  : ""));
    }
    return notes;
  }

  /** Above the first number, a function takes text such as "about 12" for a heading. */
  private static void requireNoSecondHeading(ReadColumn column) {
    Grid cells = column.grid();
    if (column.found().heading().isBlank() || cells.columns() > 1) {
      return;
    }
    for (int row = 0; row < cells.rows() && cells.cell(row, 0) instanceof Cell.Text cell; row++) {
      String text = Labels.text(cell);
      if (text.chars().anyMatch(Character::isDigit)) {
        if (Character.isLetter(text.codePointAt(0))) {
          throw InputException.value(
              "cell " + column.address(row, 0) + ", " + Words.quote(text) + ", is not a number");
        }
        return;
      }
    }
  }
}
