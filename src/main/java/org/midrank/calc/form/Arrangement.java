package org.midrank.calc.form;

import static org.midrank.analysis.Shape.DIFFERENCES;
import static org.midrank.analysis.Shape.GROUPS;
import static org.midrank.analysis.Shape.OUTCOME_BY_GROUP;
import static org.midrank.analysis.Shape.PAIRED_OUTCOMES;
import static org.midrank.analysis.Shape.TRIALS;
import static org.midrank.analysis.Shape.TWO_SAMPLES;
import static org.midrank.calc.form.FormField.COUNT_COLUMNS;
import static org.midrank.calc.form.FormField.FIRST_COLUMN;
import static org.midrank.calc.form.FormField.GROUP;
import static org.midrank.calc.form.FormField.OCCASION;
import static org.midrank.calc.form.FormField.SECOND_COLUMN;
import static org.midrank.calc.form.FormField.SUBJECT;
import static org.midrank.calc.form.FormField.VALUES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.midrank.analysis.Shape;
import org.midrank.analysis.TestSpec;

/** How the data are laid out: the fields that must be filled, and the shapes of test that fit. */
enum Arrangement {
  ONE_SAMPLE("One sample", List.of(VALUES), Shape.PAIRED, DIFFERENCES, TRIALS),
  LABELLED(
      "Groups: values beside their labels",
      List.of(VALUES, GROUP),
      TWO_SAMPLES,
      GROUPS,
      OUTCOME_BY_GROUP,
      Shape.PAIRED,
      DIFFERENCES,
      TRIALS),
  INDEPENDENT("Groups: two columns", List.of(FIRST_COLUMN, SECOND_COLUMN), TWO_SAMPLES),
  SEVERAL("Groups: three or more columns", List.of(VALUES), GROUPS),
  PAIRED(
      "Same subjects: two columns",
      List.of(FIRST_COLUMN, SECOND_COLUMN),
      Shape.PAIRED,
      DIFFERENCES,
      PAIRED_OUTCOMES),
  REPEATED("Same subjects: three or more columns", List.of(VALUES), Shape.REPEATED),
  LONG(
      "Same subjects: a row for each occasion",
      List.of(VALUES, OCCASION, SUBJECT),
      Shape.PAIRED,
      Shape.REPEATED,
      DIFFERENCES,
      PAIRED_OUTCOMES),
  RELATED(
      "Two measures that may go together", List.of(FIRST_COLUMN, SECOND_COLUMN), Shape.ASSOCIATION),
  CROSS(
      "Cross table: counts for each group",
      List.of(VALUES, COUNT_COLUMNS),
      TWO_SAMPLES,
      GROUPS,
      OUTCOME_BY_GROUP,
      Shape.PAIRED,
      DIFFERENCES,
      TRIALS),
  TYPED(
      "So many successes in so many trials",
      List.of(FormField.SUCCESSES, FormField.TRIALS),
      TRIALS);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<FormField> required;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Shape> shapes;

  Arrangement(String label, List<FormField> required, Shape... shapes) {
    this.label = label;
    this.required = required;
    this.shapes = List.of(shapes);
  }

  Item item() {
    return new Item(name(), label);
  }

  List<FormField> required() {
    return required;
  }

  boolean has(FormField field) {
    return required.contains(field);
  }

  /** Whether the samples are the columns of one list. */
  boolean listsSamples() {
    return this == SEVERAL || this == REPEATED;
  }

  /** The tests that fit, the usual one first. */
  List<TestSpec> tests() {
    return Arrays.stream(TestSpec.values())
        .filter(test -> shapes.contains(test.shape()))
        .filter(test -> required.stream().allMatch(field -> field.suits(test)))
        .sorted(
            Comparator.comparingInt((TestSpec test) -> shapes.indexOf(test.shape()))
                .thenComparing(test -> test != TestSpec.SIGNRANK))
        .toList();
  }
}
