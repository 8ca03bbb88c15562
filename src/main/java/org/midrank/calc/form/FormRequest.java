package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.analysis.Field;
import org.midrank.analysis.Reading;
import org.midrank.analysis.Request;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Words;

/** Fills in a request from the form, and leads the planner's messages back to its fields. */
record FormRequest(Offer offer, ChosenColumns columns, TypedNumbers numbers) {
  /**
   * @throws FormProblem for what is still to be entered, and for what the planner refuses
   */
  Request request() {
    Map<Field, List<String>> fields = new EnumMap<>(Field.class);
    for (FormField field : offer.fields()) {
      List<String> texts = texts(field);
      if (texts.isEmpty() && offer.arrangement().has(field)) {
        throw FormProblem.prompt(field, prompt(field));
      }
      field
          .target()
          .ifPresent(part -> fields.computeIfAbsent(part, any -> new ArrayList<>()).addAll(texts));
    }
    if (offer.lacksScale()) {
      throw FormProblem.prompt(
          FormField.SCALE,
          "under "
              + FormField.SCALE.name()
              + ", list these from lowest to highest, with semicolons between: "
              + Reading.some(offer.words().stream().map(Words::quote).toList()));
    }
    // Headings in a condition are looked for beside the values.
    fieldFor(Field.DATA)
        .flatMap(field -> columns.candidates(field).stream().findFirst())
        .ifPresent(values -> fields.put(Field.SHEET, List.of(values.selection().sheet())));
    try {
      return Request.of(fields, this::name);
    } catch (WrongCallException e) {
      throw FormProblem.fault(e.field().flatMap(this::fieldFor), e.reason());
    }
  }

  private String prompt(FormField field) {
    String name = field.name();
    if (!field.takesColumns()) {
      return "enter a number under " + name;
    }
    return columns.list().isPresent()
        ? "choose a column under " + name
        : "type a range under " + name + ", or pick it with the button beside the field";
  }

  /** None for a field that stands at what the planner would take anyway. */
  private List<String> texts(FormField field) {
    if (field.takesColumns()) {
      return columns.references(field);
    }
    String value = offer.value(field).strip();
    if (value.isEmpty() || (field.equals(FormField.SCALE) && value.equals(offer.usual(field)))) {
      return List.of();
    }
    if (field.equals(FormField.FIRST_GROUP) && !offer.applies(FormField.SECOND_GROUP)) {
      return List.of(value, offer.value(FormField.SECOND_GROUP));
    }
    if (field.equals(FormField.WHERE)) {
      return Stream.of(value.split(";")).filter(one -> !one.isBlank()).toList();
    }
    return List.of(field.kind() == FormField.Kind.NUMBER ? numbers.standard(field, value) : value);
  }

  Optional<FormField> fieldFor(Field part) {
    return offer.fields().stream().filter(field -> field.fills(part)).findFirst();
  }

  /** A field that does not show is named with the layout that has it. */
  private String name(Field part) {
    Optional<FormField> shown = fieldFor(part);
    FormField field =
        shown
            .or(() -> FormField.all().stream().filter(one -> one.fills(part)).findFirst())
            .orElse(FormField.TABLE);
    String name = Words.quote(offer.label(field).replace("~", ""));
    return Stream.of(Arrangement.values())
        .filter(other -> shown.isEmpty() && other.has(field))
        .findFirst()
        .map(other -> name + " (in the layout " + Words.quote(other.item().text()) + ")")
        .orElse(name);
  }
}
