package org.midrank.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.functions.layout.Criterion;
import org.midrank.functions.layout.Filters;
import org.midrank.functions.layout.PickedRows;

/**
 * The columns of one request. Each step gives another frame.
 *
 * @param rows the row of the sheet that each row of the first column comes from
 */
record Frame(List<ReadColumn> columns, IntUnaryOperator rows, Reading reading) {
  List<ReadColumn> all(Field field) {
    return columns.stream().filter(column -> column.field() == field).toList();
  }

  Optional<ReadColumn> one(Field field) {
    return all(field).stream().findFirst();
  }

  /** The data, and then the column that they are compared with. */
  List<ReadColumn> measures() {
    return columns.stream().filter(ReadColumn::isMeasure).toList();
  }

  Frame with(Reading other) {
    return new Frame(columns, rows, other);
  }

  Frame without(Field field) {
    return new Frame(
        columns.stream().filter(column -> column.field() != field).toList(), rows, reading);
  }

  /** Some columns, each through a function that leaves every cell in its place. */
  Frame through(Predicate<ReadColumn> chosen, String function, Term argument) {
    return new Frame(
        columns.stream()
            .map(
                column ->
                    chosen.test(column)
                        ? column.with(Term.call(function, column.cells(), argument))
                        : column)
            .toList(),
        rows,
        reading);
  }

  /** The rows in which each of some columns meets its criterion; empty if there is none. */
  Optional<Frame> filtered(List<Term> tested, List<String> criteria) {
    Term block = SourceTerms.beside(tested);
    Term wanted = SourceTerms.beside(criteria.stream().map(Term::of).toList());
    if (block.grid().columns() != criteria.size()) {
      throw InputException.value("rows are chosen by single columns, and not by a block of them");
    }
    int[] kept =
        Filters.meeting(
            block.grid(), criteria.stream().map(text -> new Criterion(Cell.of(text))).toList());
    // The rows are found once for all the columns, as SAMPLE.FILTER would find them for each.
    List<ReadColumn> picked =
        columns.stream()
            .map(
                column ->
                    column.with(
                        new Term(
                            Term.formula("SAMPLE.FILTER", List.of(column.cells(), block, wanted)),
                            new PickedRows(column.grid(), kept))))
            .toList();
    return kept.length == 0
        ? Optional.empty()
        : Optional.of(
            new Frame(picked, row -> row < kept.length ? rows.applyAsInt(kept[row]) : -1, reading));
  }

  /** The rows that have a label, which one of them must have. */
  Frame only(ReadColumn labels, Cell label) {
    return filtered(List.of(labels.cells()), List.of("=" + Criterion.literal(Labels.text(label))))
        .orElseThrow();
  }

  /** Each row as often as its count. */
  Frame repeated(ReadColumn counts) {
    return new Frame(
        without(Field.COUNT).columns.stream()
            .map(column -> column.with(Term.call("SAMPLE.REPEAT", column.cells(), counts.cells())))
            .toList(),
        row -> -1,
        reading);
  }
}
