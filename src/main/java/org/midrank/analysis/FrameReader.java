package org.midrank.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.Sample;
import org.midrank.tables.Selection;
import org.midrank.tables.Source;

/** Reads the cells that were found for a request, and refuses what a function would misread. */
final class FrameReader {
  /** A column, with the field that named it. */
  record Found(Field field, Selection cells) {
    boolean isMeasure() {
      return field == Field.DATA || field == Field.VERSUS;
    }
  }

  private final Request request;
  private final Shape shape;
  private final List<String> notes = new ArrayList<>();

  private FrameReader(Request request) {
    this.request = request;
    this.shape = request.test().shape();
  }

  static Frame read(Request request, List<Found> found) {
    return new FrameReader(request).read(found);
  }

  private Frame read(List<Found> found) {
    Field last = found.get(found.size() - 1).field();
    boolean matched = !shape.isIndependent() || !found.stream().allMatch(Found::isMeasure);
    List<Selection> given = found.stream().map(Found::cells).toList();
    List<Selection> selections =
        FieldException.blaming(
            last,
            () -> {
              requireApart(found);
              return matched ? Selection.aligned(given) : given;
            });
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Found column = new Found(found.get(i).field(), selections.get(i));
      sources.add(FieldException.blaming(column.field(), () -> source(column)));
    }
    Map<Field, List<ReadColumn>> columns = new EnumMap<>(Field.class);
    for (int i = 0; i < found.size(); i++) {
      Found column = found.get(i);
      Source source = sources.get(i);
      Term cells = SourceTerms.of(source, matched ? sources : List.of(source));
      columns
          .computeIfAbsent(column.field(), field -> new ArrayList<>())
          .add(
              FieldException.blaming(
                  column.field(), () -> checked(column, new ReadColumn(source, cells))));
    }
    return new Frame(
        columns,
        Reading.of(sources, Optional.empty(), "", false)
            .withNotes(notes)
            .withNotes(request.notes()));
  }

  /** Paired ranges may overlap, as for successive differences; independent samples may not. */
  private void requireApart(List<Found> found) {
    for (int i = 0; i < found.size(); i++) {
      Selection later = found.get(i).cells();
      for (Found other : found.subList(0, i)) {
        Selection earlier = other.cells();
        Optional<Area> common = earlier.range().intersection(later.range());
        if (common.isEmpty() || !earlier.sheet().equals(later.sheet())) {
          continue;
        }
        if (earlier.range().equals(later.range())) {
          throw InputException.value(later + " is named twice; name different columns");
        }
        if (shape.isIndependent()) {
          throw InputException.value(
              "cell "
                  + common.get().part(0, 0, 1, 1)
                  + " is in two of the ranges; give each sample its own cells");
        }
      }
    }
  }

  private Source source(Found column) {
    Selection cells = column.cells();
    if (!column.isMeasure()) {
      notes.addAll(cells.labelNotes());
      return cells.labels();
    }
    notes.addAll(shape.countsOutcomes() ? cells.answerNotes() : cells.notes());
    return shape.countsOutcomes() ? cells.answers() : cells.numbers();
  }

  private ReadColumn checked(Found found, ReadColumn column) {
    if (found.isMeasure() && !shape.countsOutcomes()) {
      requireNoSecondHeading(column);
      // Among several independent samples, one without values is only passed over.
      boolean optional = shape == Shape.GROUPS && !request.has(Field.GROUP);
      if (!optional && Sample.read(column.toString(), column.cells().value()).size() == 0) {
        throw InputException.num(column + " has no numbers");
      }
    }
    return column;
  }

  /** Above the first number, a function takes text such as "about 12" for a heading. */
  private static void requireNoSecondHeading(ReadColumn column) {
    Grid cells = column.grid();
    if (column.source().heading().isBlank() || cells.columns() > 1) {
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
