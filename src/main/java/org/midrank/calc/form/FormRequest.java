package org.midrank.calc.form;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.midrank.analysis.Field;

/** Fills in a request from what the form holds. */
record FormRequest(Form form, TypedNumbers numbers) {
  /** The fields of the form that fill one of a request as they stand. */
  private static final Map<FormField, Field> PLAIN =
      Map.of(
          FormField.SUCCESSES, Field.SUCCESSES,
          FormField.TRIALS, Field.TRIALS,
          FormField.NULL_VALUE, Field.VERSUS,
          FormField.NULL_PROPORTION, Field.VERSUS);

  /** The ranges alone, for a first look at the data with a test that suits them. */
  Map<Field, List<String>> data(String test) {
    Map<Field, List<String>> fields = new EnumMap<>(Field.class);
    fields.put(Field.TEST, List.of(test));
    if (form.applies(FormField.FIRST)) {
      fields.put(Field.DATA, form.references(FormField.FIRST));
    }
    if (form.applies(FormField.SECOND)) {
      fields.put(
          form.layout() == Arrangement.LABELLED ? Field.GROUP : Field.VERSUS,
          form.references(FormField.SECOND));
    }
    return fields;
  }

  /** Throws a {@link FormProblem} for a number that is wrong. */
  Map<Field, List<String>> all() {
    Map<Field, List<String>> fields = data(form.test().word());
    for (FormField field : FormField.values()) {
      if (!form.applies(field) || (field == FormField.SIGMA && form.value(field).isBlank())) {
        continue;
      }
      Field target = field.option().orElse(PLAIN.get(field));
      if (target != null) {
        fields.put(
            target,
            List.of(field.kind() == FormField.Kind.LIST ? form.value(field) : number(field)));
      } else if (field == FormField.SUCCESS) {
        fields.put(Field.SUCCESS, List.of(form.value(field)));
      } else if (field == FormField.GROUP || field == FormField.OTHER_GROUP) {
        fields.merge(
            Field.LEVELS,
            List.of(form.value(field)),
            (first, second) -> List.of(first.get(0) + ";" + second.get(0)));
      }
    }
    return fields;
  }

  private String number(FormField field) {
    return Double.toString(numbers.read(field, form.value(field)));
  }
}
