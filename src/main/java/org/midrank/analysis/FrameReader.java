package org.midrank.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Place;
import org.midrank.functions.layout.PickedRows;
import org.midrank.tables.Selection;
import org.midrank.tables.Source;

/** Reads the cells that were found for a request, row for row where they belong together. */
final class FrameReader {
  /** A column, with the field that named it. */
  record Found(Field field, Selection cells) {
    boolean isMeasure() {
      return field == Field.DATA || field == Field.VERSUS;
    }

    /** Whether these cells have a role that keeps another column from being a measure too. */
    boolean occupies(Selection column) {
      return field != Field.WHERE
          && cells.sheet().equals(column.sheet())
          && cells.range().intersection(column.range()).isPresent();
    }
  }

  private final Request request;
  private final List<String> notes = new ArrayList<>();

  private FrameReader(Request request) {
    this.request = request;
  }

  static Frame read(Request request, List<Found> found) {
    return new FrameReader(request).read(found);
  }

  private Frame read(List<Found> given) {
    requireApart(given);
    boolean matched =
        !request.test().shape().isIndependent() || !given.stream().allMatch(Found::isMeasure);
    List<Selection> cells = given.stream().map(Found::cells).toList();
    List<Selection> selections =
        matched
            ? FieldException.blaming(
                given.get(given.size() - 1).field(), () -> Selection.aligned(cells))
            : cells;
    List<Found> found =
        IntStream.range(0, given.size())
            .mapToObj(i -> new Found(given.get(i).field(), selections.get(i)))
            .toList();
    List<Source> sources =
        found.stream().map(one -> FieldException.blaming(one.field(), () -> source(one))).toList();
    List<ReadColumn> columns = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Found one = found.get(i);
      Term term = SourceTerms.of(sources.get(i), matched ? sources : List.of(sources.get(i)));
      if (holdsLabels(one) && one.cells().repeatsLabels()) {
        term =
            new Term(
                Term.formula("SAMPLE.FILL", List.of(term)),
                new PickedRows(term.grid(), IntStream.range(0, term.grid().rows()).toArray()));
      }
      columns.add(new ReadColumn(one.field(), one.cells(), term));
    }
    Set<Place> listed = new HashSet<>();
    List<Source> distinct =
        sources.stream()
            .filter(source -> listed.add(new Place(source.sheet(), source.range())))
            .toList();
    String format =
        columns
            .get(0)
            .firstNumber()
            .map(at -> cells.get(0).sheetCells().numberFormat(at.firstRow(), at.firstColumn()))
            .orElse("");
    return new Frame(
        columns,
        rowsOf(matched ? sources : sources.subList(0, 1)),
        Reading.of(distinct, format, request.has(Field.COUNT)).withNotes(notes));
  }

  private static IntUnaryOperator rowsOf(List<Source> together) {
    BitSet leftOut = new BitSet();
    together.forEach(
        source ->
            source.leftOutRows().forEach(row -> leftOut.set(row - source.range().firstRow())));
    Area range = together.get(0).range();
    int[] rows = IntStream.range(0, range.rows()).filter(row -> !leftOut.get(row)).toArray();
    return row -> row < rows.length ? range.firstRow() + rows[row] : -1;
  }

  /** Paired ranges may overlap, as for successive differences; independent samples may not. */
  private void requireApart(List<Found> found) {
    List<Found> roles = found.stream().filter(one -> one.field() != Field.WHERE).toList();
    for (int i = 0; i < roles.size(); i++) {
      Selection later = roles.get(i).cells();
      for (Found other : roles.subList(0, i)) {
        Selection earlier = other.cells();
        Optional<Area> common = earlier.range().intersection(later.range());
        if (common.isEmpty() || !earlier.sheet().equals(later.sheet())) {
          continue;
        }
        if (earlier.range().equals(later.range())) {
          throw new FieldException(
              roles.get(i).field(), later + " is named twice; name different columns");
        }
        if (request.test().shape().isIndependent() || !roles.get(i).isMeasure()) {
          throw new FieldException(
              roles.get(i).field(),
              "cell "
                  + common.get().part(0, 0, 1, 1)
                  + " is in two of the ranges; give each its own cells");
        }
      }
    }
  }

  private static boolean holdsLabels(Found column) {
    return !column.isMeasure() && column.field() != Field.COUNT;
  }

  private Source source(Found column) {
    Selection cells = column.cells();
    if (!holdsLabels(column)) {
      return visible(cells.answers(), cells);
    }
    notes.addAll(cells.labelNotes());
    Source labels = cells.labels();
    Source visible = visible(labels, cells);
    if (cells.repeatsLabels() && visible.leftOutRows().size() > labels.leftOutRows().size()) {
      throw InputException.value(
          cells
              + " has one label for several rows, so hidden rows cannot be left out; write the label in each row");
    }
    return visible;
  }

  private Source visible(Source source, Selection cells) {
    if (request.readsHiddenRows()) {
      return source;
    }
    notes.add(
        "Only the rows that were visible when this sheet was made are read; a later filter does not change it.");
    Area range = source.range();
    return source.without(
        IntStream.rangeClosed(range.firstRow(), range.lastRow())
            .filter(cells.sheetCells()::isHidden)
            .boxed()
            .toList());
  }
}
