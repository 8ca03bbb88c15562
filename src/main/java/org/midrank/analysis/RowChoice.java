package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.IsoDate;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.Scale;
import org.midrank.cells.Words;
import org.midrank.functions.layout.Criterion;
import org.midrank.functions.layout.Filters;

/**
 * Keeps the rows that a request asks for: by its conditions, and without labels that mean missing.
 */
final class RowChoice {
  private static final double MOST_BLANK = 0.4;

  private final Request request;
  private final Book book;
  private final List<Term> tested = new ArrayList<>();
  private final List<String> criteria = new ArrayList<>();
  private final List<String> shown = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private RowChoice(Request request, Book book) {
    this.request = request;
    this.book = book;
  }

  static Frame apply(Request request, Book book, Frame frame) {
    return FieldException.blaming(Field.WHERE, () -> new RowChoice(request, book).apply(frame));
  }

  private Frame apply(Frame frame) {
    List<ReadColumn> columns = frame.all(Field.WHERE);
    for (int i = 0; i < columns.size(); i++) {
      add(Condition.parse(request.all(Field.WHERE).get(i)).orElseThrow(), columns.get(i));
    }
    Stream.of(Field.GROUP, Field.BY)
        .flatMap(field -> frame.one(field).stream())
        .forEach(this::withoutMissing);
    if (tested.isEmpty()) {
      return frame;
    }
    String subset = String.join(" and ", shown);
    Frame kept =
        frame
            .without(Field.WHERE)
            .filtered(tested, criteria)
            .orElseThrow(
                () ->
                    InputException.num(
                        "no row is left"
                            + (subset.isEmpty() ? "" : " where " + subset + choices(columns))));
    Reading reading = kept.reading().withSubset(subset).withWarnings(warnings);
    return kept.with(subset.isEmpty() ? reading : reading.with("Only the rows where", subset));
  }

  private void add(Condition condition, ReadColumn column) {
    Set<Cell> cells = column.distinct();
    cells.removeIf(Cell.Failure.class::isInstance);
    Term term = column.cells();
    String criterion = condition.criterion();
    String value = condition.value();
    OptionalDouble day = IsoDate.serial(value);
    if (day.isPresent()) {
      criterion =
          condition.sign()
              + IsoDate.text(day.getAsDouble() - column.dayShift(book).orElse(0))
              + (value.endsWith("00:00") && day.getAsDouble() % 1 == 0 ? " 00:00" : "");
      warnOfText(new Criterion(Cell.of(criterion)), column, cells);
    } else if (condition.orders() && Request.numberIn(value).isEmpty()) {
      // Answers such as Agree go by their scale, and not by the alphabet.
      Optional<Scale> scale =
          Meanings.scale(request, List.of(column))
              .filter(known -> known.code(condition.value()).isPresent());
      if (scale.isPresent()) {
        term = Term.call("SAMPLE.CODE", term, Term.of(scale.get().text()));
        criterion = condition.sign() + Words.exact(scale.get().code(value).orElseThrow());
      } else if (cells.stream().anyMatch(Cell.Numeric.class::isInstance)) {
        throw InputException.value(
            "%s holds numbers or dates, but %s is neither; write a date as 2024-03-01"
                .formatted(column, Words.quote(value)));
      } else {
        warnOfAlphabet(new Criterion(Cell.of(criterion)), column, cells);
      }
    } else if (condition.orders()) {
      warnOfText(new Criterion(Cell.of(criterion)), column, cells);
    } else {
      Criterion same = new Criterion(Cell.of("=" + Criterion.literal(value)));
      Optional<Cell> label = cells.stream().filter(same).findFirst();
      if (label.isEmpty() && condition.sign().equals("<>")) {
        warnings.add(
            "No cell of %s is %s, so %s left out no row for it."
                .formatted(column, Words.quote(value), request.called(Field.WHERE)));
      }
      value = label.filter(Cell.Text.class::isInstance).map(Labels::text).orElse(value);
    }
    if (condition.orders()) {
      withoutMissing(column);
    } else if (condition.sign().equals("=") && !value.isEmpty()) {
      warnOfBlocks(column, cells);
    }
    tested.add(term);
    criteria.add(criterion);
    shown.add(column.name() + " " + condition.sign() + " " + (value.isEmpty() ? "(blank)" : value));
  }

  /** By the alphabet, 120 kg comes before 80 kg, and April before March. */
  private void warnOfAlphabet(Criterion criterion, ReadColumn column, Set<Cell> cells) {
    List<String> kept =
        cells.stream().filter(criterion).map(Labels::text).map(Words::quote).toList();
    if (criterion.isAlphabetical()) {
      warnings.add(
          "The labels of %s were compared by the alphabet, so %s kept %s."
              .formatted(
                  Words.quote(column.name()), request.called(Field.WHERE), Reading.some(kept)));
    }
  }

  /** Labels in the first row and few others may each be meant for the rows below. */
  private void warnOfBlocks(ReadColumn column, Set<Cell> cells) {
    Grid grid = column.grid();
    long blank =
        cells.size() > 2 && cells.contains(Cell.empty()) && !grid.cell(0, 0).equals(Cell.empty())
            ? IntStream.range(0, grid.rows())
                .filter(row -> grid.cell(row, 0).equals(Cell.empty()))
                .count()
            : 0;
    if (blank > MOST_BLANK * grid.rows()) {
      warnings.add(
          "%s is empty in %s, which %s left out; if a label also stands for the rows below it, write it in each."
              .formatted(
                  Words.quote(column.name()),
                  Words.count(blank, "row"),
                  request.called(Field.WHERE)));
    }
  }

  private void warnOfText(Criterion criterion, ReadColumn column, Set<Cell> cells) {
    List<String> words =
        cells.stream()
            .filter(criterion::cannotJudge)
            .map(Labels::text)
            .filter(text -> !text.isEmpty() && !MissingMarks.isSure(text))
            .map(Words::quote)
            .toList();
    if (!words.isEmpty()) {
      warnings.add(
          "%s left out the rows in which %s is no number or date: %s."
              .formatted(
                  request.called(Field.WHERE), Words.quote(column.name()), Reading.some(words)));
    }
  }

  /** A label that is asked for by name is a group, whatever else it means among the values. */
  private void withoutMissing(ReadColumn labels) {
    Predicate<Cell> named =
        Filters.anyOf(
            Stream.concat(request.items(Field.LEVELS).stream(), request.all(Field.CONTROL).stream())
                .map(Cell::of)
                .toList());
    for (Cell label : request.has(Field.MISSING) ? labels.distinct() : Set.<Cell>of()) {
      if (Meanings.marks(request).test(label) && !named.test(label)) {
        tested.add(labels.cells());
        criteria.add("<>" + Criterion.literal(Labels.text(label)));
        warnings.add(
            "The rows in which %s is %s were left out, since %s names that value."
                .formatted(
                    Words.quote(labels.name()),
                    Words.quote(Labels.text(label)),
                    request.called(Field.MISSING)));
      }
    }
  }

  private String choices(List<ReadColumn> columns) {
    ReadColumn column = columns.get(0);
    List<String> labels =
        column.distinct().stream()
            .filter(cell -> !(cell instanceof Cell.Failure))
            .map(cell -> column.shown(cell, book))
            .filter(text -> !text.isEmpty())
            .map(Words::quote)
            .toList();
    return columns.size() > 1 ? "" : "; the column holds " + Reading.some(labels);
  }
}
