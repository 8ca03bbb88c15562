package org.midrank.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.midrank.cells.Cell;
import org.midrank.cells.NumberText;

/**
 * What the flags, or one row of a plan, ask for: checked, but not yet looked up in a workbook.
 *
 * @param data the columns as the user named them
 * @param fields the other fields that were given, as text
 * @param notes sentences for the result sheet
 */
public record Request(
    TestKind test,
    List<String> data,
    Map<Field, String> fields,
    Map<Option, Cell> options,
    List<String> notes) {

  /** Empty text where it was not given. */
  String get(Field field) {
    return fields.getOrDefault(field, "");
  }

  boolean has(Field field) {
    return fields.containsKey(field);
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

  /** The same, with the sheet and the options that it leaves open taken from another. */
  public Request withDefaults(Request defaults) {
    Map<Field, String> allFields = new EnumMap<>(Field.class);
    if (defaults.has(Field.SHEET)) {
      allFields.put(Field.SHEET, defaults.get(Field.SHEET));
    }
    allFields.putAll(fields);
    Map<Option, Cell> allOptions = new EnumMap<>(Option.class);
    allOptions.putAll(defaults.options);
    allOptions.putAll(options);
    return new Request(test, data, allFields, allOptions, notes);
  }
}
