package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.Spelling;
import org.midrank.cells.Words;

/** Signs that a label is no group of its own. */
final class LabelWarnings {
  private LabelWarnings() {}

  /** On marks for missing, and on groups of one value, which are often a mistyped label. */
  static List<String> of(
      Request request,
      Book book,
      ReadColumn labels,
      List<LabelledValues.Group> groups,
      Predicate<Cell> used) {
    List<String> warnings = new ArrayList<>();
    for (LabelledValues.Group group :
        request.has(Field.LEVELS) ? List.<LabelledValues.Group>of() : groups) {
      String label = Labels.text(group.label());
      if (used.test(group.label()) && meansMissing(label, groups)) {
        warnings.add(
            "In %s, %s was taken as a group; if it means missing, name it with %s."
                .formatted(
                    Words.quote(labels.name()), Words.quote(label), request.called(Field.MISSING)));
      }
    }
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
        single.add(Words.quote(labels.shown(group.label(), book)));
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

  /** Among codes as long as itself, NA is a region and a dash is the opposite of a plus. */
  private static boolean meansMissing(String label, List<LabelledValues.Group> groups) {
    return MissingMarks.isSure(label)
        && (label.equals("?")
            || groups.stream()
                .anyMatch(other -> Labels.text(other.label()).length() != label.length()));
  }
}
