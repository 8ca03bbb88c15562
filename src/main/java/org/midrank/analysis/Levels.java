package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.layout.Filters;

/** Finds the samples that a request names, by its levels and its control. */
final class Levels {
  private Levels() {}

  /** Those that the request's levels name, in that order; all of them where it has none. */
  static List<Variable> chosen(Request request, List<Variable> samples) {
    if (!request.has(Field.LEVELS)) {
      return samples;
    }
    // A label may itself hold a semicolon.
    boolean whole =
        request.all(Field.LEVELS).size() == 1
            && find(request.get(Field.LEVELS), samples).isPresent();
    List<Variable> chosen = new ArrayList<>();
    for (String level : whole ? request.all(Field.LEVELS) : request.items(Field.LEVELS)) {
      Variable sample = named(Field.LEVELS, level, samples);
      if (chosen.contains(sample)) {
        throw new FieldException(
            Field.LEVELS, Words.quote(level) + " is named twice; choose different labels");
      }
      chosen.add(sample);
    }
    if (chosen.isEmpty()) {
      throw new FieldException(Field.LEVELS, request.called(Field.LEVELS) + " names no label");
    }
    // A control is compared with the levels, and need not be listed among them.
    control(request, samples).filter(control -> !chosen.contains(control)).ifPresent(chosen::add);
    return chosen;
  }

  static Optional<Variable> control(Request request, List<Variable> samples) {
    return request.all(Field.CONTROL).stream()
        .findFirst()
        .map(label -> named(Field.CONTROL, label, samples));
  }

  private static Variable named(Field field, String level, List<Variable> samples) {
    return find(level, samples)
        .orElseThrow(
            () ->
                new FieldException(
                    field,
                    "there is no %s; choose from %s"
                        .formatted(
                            Words.quote(level),
                            Reading.some(
                                samples.stream()
                                    .map(one -> '"' + Words.oneLine(one.title()) + '"')
                                    .toList()))));
  }

  private static Optional<Variable> find(String level, List<Variable> samples) {
    String key = Labels.key(Cell.of(level));
    Predicate<Cell> sameNumber = Filters.anyOf(List.of(Cell.of(level)));
    return Stream.<Predicate<Variable>>of(
            one -> Labels.key(one.label()).equals(key),
            one -> Labels.key(Cell.of(Words.oneLine(one.name()))).equals(key),
            one -> sameNumber.test(one.label()))
        .flatMap(match -> samples.stream().filter(match))
        .findFirst();
  }
}
