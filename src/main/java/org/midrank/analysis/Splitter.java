package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;

/** Turns the columns of a request into samples. No test knows how they were laid out. */
final class Splitter {
  /** Twenty groups make 190 pairs. */
  private static final int MOST_GROUPS_IN_PAIRS = 20;

  private final Request request;
  private final Shape shape;

  Splitter(Request request) {
    this.request = request;
    this.shape = request.test().shape();
  }

  Samples ofColumns(Frame frame) {
    List<Variable> columns =
        frame.measures().stream()
            .map(column -> Variable.of(column.name(), column.cells()))
            .toList();
    return new Samples(chosen(columns), "", "", !shape.isIndependent(), List.of(), frame.reading());
  }

  Samples ofGroups(Frame frame, ReadColumn labels) {
    ReadColumn values = frame.measures().get(0);
    List<LabelledValues.Group> groups = groups(values, labels);
    List<Variable> all =
        chosen(
            groups.stream()
                .map(LabelledValues.Group::label)
                .map(
                    label ->
                        new Variable(
                            label,
                            Naming.ofGroup(labels.source(), label),
                            () ->
                                Term.call(
                                    "SAMPLE.GROUP",
                                    values.cells(),
                                    labels.cells(),
                                    Term.of(label))))
                .toList());
    if (groups.size() < 2 && shape.isIndependent()) {
      throw new FieldException(
          Field.GROUP,
          "every value has the label %s in %s, but %s compares groups; check that it is the column of labels"
              .formatted(
                  Words.quote(Labels.text(groups.get(0).label())),
                  labels.source().range(),
                  request.test().word()));
    }
    List<Term> labelled = List.of(values.cells(), labels.cells());
    return new Samples(all, values.name(), labels.name(), false, labelled, frame.reading());
  }

  List<LabelledValues.Group> groups(ReadColumn values, ReadColumn labels) {
    boolean inPairs = shape == Shape.TWO_SAMPLES && !request.has(Field.LEVELS);
    return FieldException.blaming(
        Field.GROUP,
        () ->
            new LabelledValues(values, labels)
                .groups(
                    !shape.countsOutcomes(), inPairs ? MOST_GROUPS_IN_PAIRS : Labels.MOST_GROUPS));
  }

  /** Those that the request's levels name, in that order; all of them where it has none. */
  private List<Variable> chosen(List<Variable> samples) {
    if (!request.has(Field.LEVELS)) {
      return samples;
    }
    List<Variable> chosen = new ArrayList<>();
    for (String level : request.items(Field.LEVELS)) {
      Variable sample =
          samples.stream()
              .filter(one -> Labels.key(one.label()).equals(Labels.key(Cell.of(level))))
              .findFirst()
              .orElseThrow(
                  () ->
                      new FieldException(
                          Field.LEVELS,
                          "there is no %s; choose from %s"
                              .formatted(
                                  Words.quote(level),
                                  Reading.some(
                                      samples.stream()
                                          .map(one -> Words.quote(one.title()))
                                          .toList()))));
      if (chosen.contains(sample)) {
        throw new FieldException(
            Field.LEVELS, Words.quote(level) + " is named twice; choose different labels");
      }
      chosen.add(sample);
    }
    return chosen;
  }
}
