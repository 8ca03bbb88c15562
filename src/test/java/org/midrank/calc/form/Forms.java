package org.midrank.calc.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.midrank.analysis.Field;
import org.midrank.analysis.Outcome;
import org.midrank.functions.report.Report;

/** Reads and works a form by the texts that a user sees. */
final class Forms {
  private Forms() {}

  static Optional<Entry> entry(Form form, FormField field) {
    return form.entries().stream().filter(entry -> entry.field().equals(field)).findFirst();
  }

  static FormField option(Field part) {
    return FormField.all().stream().filter(field -> field.fills(part)).findFirst().orElseThrow();
  }

  static List<String> offered(Form form, FormField field) {
    return entry(form, field).orElseThrow().items().stream().map(Item::text).toList();
  }

  /** Chooses the items with these texts or keys, or types the text. */
  static void set(Form form, FormField field, String... texts) {
    List<Item> items = entry(form, field).orElseThrow().items();
    form.set(
        field,
        List.of(texts).stream()
            .map(
                text ->
                    items.stream()
                        .filter(item -> item.text().equals(text))
                        .map(Item::key)
                        .findFirst()
                        .orElse(text))
            .toList());
  }

  static void choose(Form form, Arrangement arrangement) {
    set(form, FormField.LAYOUT, arrangement.name());
  }

  static void typeRanges(Form form) {
    set(form, FormField.TABLE, ChosenColumns.RANGES.text());
  }

  /** Such as {@code LABELLED ranksum: Gain / Diet}. */
  static String summary(Form form) {
    return entry(form, FormField.LAYOUT).orElseThrow().text()
        + " "
        + entry(form, FormField.TEST).orElseThrow().text()
        + ": "
        + form.entries().stream()
            .filter(entry -> entry.field().takesColumns() && !entry.values().isEmpty())
            .map(Forms::shown)
            .collect(Collectors.joining(" / "));
  }

  private static String shown(Entry entry) {
    return entry.asRanges()
        ? entry.text()
        : entry.items().stream()
            .filter(item -> entry.values().contains(item.key()))
            .map(Item::text)
            .collect(Collectors.joining(", "));
  }

  /** Such as {@code a 3 2; b 3 5}. */
  static String preview(Form form) {
    return form.preview().lines().stream()
        .map(line -> line.name() + " " + line.n() + " " + line.figure())
        .collect(Collectors.joining("; "));
  }

  static Outcome outcome(Form form) {
    return form.run().get(0).outcome();
  }

  static List<Double> ps(Form form) {
    return form.run().stream().map(result -> result.outcome().number(Report.Role.P)).toList();
  }
}
