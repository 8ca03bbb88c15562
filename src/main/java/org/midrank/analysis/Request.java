package org.midrank.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.midrank.cells.Cell;
import org.midrank.cells.NumberText;

/**
 * What flags, a row of a plan or the dialog ask for: checked, but not yet looked up in a workbook.
 *
 * @param fields what was given, as text
 * @param options the settings of the test among them, as its function takes them
 * @param notes sentences for the result sheet
 * @param naming what the user knows each field as, for messages
 */
public record Request(
    TestSpec test,
    Map<Field, List<String>> fields,
    Map<Field, Cell> options,
    List<String> notes,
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
    return Arrays.stream(get(field).split("[;\n]"))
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
    boolean clear =
        reading.kind() == NumberText.Kind.NUMBER
            || (reading.kind() == NumberText.Kind.AMBIGUOUS
                && reading.mark() == NumberText.Mark.POINT);
    return clear ? OptionalDouble.of(reading.value()) : OptionalDouble.empty();
  }

  /** A test of two samples has no null value, so there a number can only be a heading. */
  boolean versusIsColumn() {
    return has(Field.VERSUS) && (!test.shape().takesOneSample() || number(Field.VERSUS).isEmpty());
  }

  /** The same, with what it leaves open taken from another. */
  public Request withDefaults(Request defaults) {
    Map<Field, List<String>> allFields = new EnumMap<>(Field.class);
    allFields.putAll(defaults.fields);
    allFields.putAll(fields);
    Map<Field, Cell> allOptions = new EnumMap<>(Field.class);
    allOptions.putAll(defaults.options);
    allOptions.putAll(options);
    return new Request(test, allFields, allOptions, notes, naming);
  }
}
