package org.midrank.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.midrank.cells.Cell;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/**
 * What flags, a row of a plan or the dialog ask for: checked, but not yet looked up in a workbook.
 *
 * @param fields what was given, as text
 * @param options the settings of the test among them, as its function takes them
 * @param notes sentences for the result sheet
 * @param passedOver in a plan, the fields that held a note and no setting, each with its text
 * @param naming what the user knows each field as, for messages
 */
public record Request(
    TestSpec test,
    Map<Field, List<String>> fields,
    Map<Field, Cell> options,
    List<String> notes,
    Map<Field, String> passedOver,
    boolean inPlan,
    Function<Field, String> naming) {

  /** Checks flags for all that can be wrong before a workbook is opened. */
  public static Request ofFlags(Map<Field, List<String>> fields) throws WrongCallException {
    return of(fields, field -> "--" + field.word());
  }

  /** The same for a form, whose fields have labels of their own. */
  public static Request of(Map<Field, List<String>> fields, Function<Field, String> naming)
      throws WrongCallException {
    return new RequestReader(fields, naming, false, List.of()).read();
  }

  /** The same for a row of a plan, in which a column that is named as a field may hold notes. */
  static Request ofPlanRow(Map<Field, List<String>> fields, List<String> notes)
      throws WrongCallException {
    try {
      return new RequestReader(fields, field -> Words.capitalised(field.word()), true, notes)
          .read();
    } catch (WrongCallException e) {
      return e.field().flatMap(field -> passingOver(fields, notes, field)).orElseThrow(() -> e);
    }
  }

  /** The row of a plan without a field that may be a note, if it is complete without it. */
  Optional<Request> passingOver(Field field) {
    return (inPlan ? passingOver(fields, notes, field) : Optional.<Request>empty())
        .map(rest -> rest.noting(passedOver, options));
  }

  private static Optional<Request> passingOver(
      Map<Field, List<String>> fields, List<String> notes, Field field) {
    Map<Field, List<String>> rest = new EnumMap<>(fields);
    List<String> note = rest.remove(field);
    try {
      return note == null || !field.mayHoldNotes()
          ? Optional.empty()
          : Optional.of(ofPlanRow(rest, notes).noting(Map.of(field, note.get(0)), Map.of()));
    } catch (WrongCallException incomplete) {
      return Optional.empty();
    }
  }

  private Request noting(Map<Field, String> more, Map<Field, Cell> moreOptions) {
    return new Request(
        test,
        fields,
        merged(moreOptions, options),
        notes,
        merged(more, passedOver),
        inPlan,
        naming);
  }

  List<String> warnings() {
    return passedOver.entrySet().stream()
        .map(
            note ->
                "The plan's %s, %s, is no setting for these data, and was passed over as a note."
                    .formatted(called(note.getKey()), Words.quote(note.getValue())))
        .toList();
  }

  /** The same with other texts in a field; with none, without the field. */
  Request with(Field field, List<String> texts) {
    Map<Field, List<String>> changed = merged(fields, Map.of(field, texts));
    changed.values().removeIf(List::isEmpty);
    return new Request(test, changed, options, notes, passedOver, inPlan, naming);
  }

  private static <T> Map<Field, T> merged(Map<Field, T> under, Map<Field, T> over) {
    Map<Field, T> both = new EnumMap<>(Field.class);
    both.putAll(under);
    both.putAll(over);
    return both;
  }

  /** Empty text where it was not given. */
  public String get(Field field) {
    return has(field) ? all(field).get(0) : "";
  }

  public List<String> all(Field field) {
    return fields.getOrDefault(field, List.of());
  }

  public boolean has(Field field) {
    return fields.containsKey(field);
  }

  /** The items of a field that holds a list such as {@code A; B}. */
  List<String> items(Field field) {
    return (all(field).size() > 1 ? all(field).stream() : Arrays.stream(get(field).split("[;\n]")))
        .map(NumberText::trim)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  String called(Field field) {
    return naming.apply(field);
  }

  /** The field's number, if it is one. */
  OptionalDouble number(Field field) {
    return numberIn(get(field));
  }

  /** As in a cell, {@code 1.234} is a decimal, and {@code 1,234} could be two things. */
  static OptionalDouble numberIn(String text) {
    NumberText.Reading reading = NumberText.read(text);
    return reading.isNumberAlone() ? OptionalDouble.of(reading.value()) : OptionalDouble.empty();
  }

  /** A test of two samples has no null value, so there a number can only be a heading. */
  boolean versusIsColumn() {
    return has(Field.VERSUS) && (!test.shape().takesOneSample() || number(Field.VERSUS).isEmpty());
  }

  /** The same, with what it leaves open taken from another. */
  public Request withDefaults(Request defaults) {
    Map<Field, List<String>> given = merged(defaults.fields, Map.of());
    given.keySet().removeIf(field -> !test.takes(field));
    return new Request(
        test,
        merged(given, fields),
        merged(defaults.options, options),
        notes,
        passedOver,
        inPlan,
        naming);
  }

  boolean readsHiddenRows() {
    return !get(Field.ROWS).equalsIgnoreCase("visible");
  }
}
