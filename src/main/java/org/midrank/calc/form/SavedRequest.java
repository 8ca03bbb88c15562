package org.midrank.calc.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.analysis.Field;
import org.midrank.analysis.Request;
import org.midrank.analysis.Shape;
import org.midrank.analysis.TestSpec;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/** The request that a result sheet was made with, by the dialog or by the batch tool. */
record SavedRequest(OpenDocument book, Map<Field, List<String>> fields) {
  /** Fills in the form's fields, and gives the arrangement that has them. */
  Arrangement restore(ChosenColumns columns, Map<FormField, String> entered, TypedNumbers numbers) {
    TestSpec test = test();
    Arrangement arrangement = arrangement(test.shape());
    Map<FormField, List<String>> named = new HashMap<>();
    for (FormField field : FormField.all()) {
      Field part = field.target().filter(fields::containsKey).orElse(null);
      if (part == null || part == Field.LEVELS) {
        continue;
      }
      if (!field.takesColumns()) {
        entered.put(
            field, field.kind() == FormField.Kind.NUMBER ? typed(part, numbers) : text(part));
      } else if (arrangement.has(field)
          || field.equals(FormField.BY)
          || (field.equals(FormField.COUNT) && arrangement != Arrangement.CROSS)) {
        named.put(field, items(part));
      }
    }
    entered.put(FormField.TEST, test.word());
    entered.putIfAbsent(FormField.ROWS, "all");
    List<String> levels = items(Field.LEVELS);
    if (arrangement.has(FormField.SECOND_COLUMN)
        && fields.containsKey(Field.GROUP)
        && levels.size() == 1) {
      // The batch tool's pairs within a group are those of the rows that have its label.
      entered.merge(
          FormField.WHERE, text(Field.GROUP) + "=" + levels.get(0), (a, b) -> a + "; " + b);
    } else if (!levels.isEmpty()) {
      entered.put(FormField.ORDER, String.join("; ", levels));
      entered.put(FormField.ONE_GROUP, levels.size() == 1 ? levels.get(0) : "");
    }
    if (levels.size() == 2) {
      entered.put(FormField.FIRST_GROUP, levels.get(0));
      entered.put(FormField.SECOND_GROUP, levels.get(1));
    }
    restoreColumns(columns, named);
    return arrangement;
  }

  /** Some names, such as wilcoxon, mean a test only together with the other fields. */
  private TestSpec test() {
    try {
      return Request.ofFlags(fields).test();
    } catch (WrongCallException e) {
      return TestSpec.find(text(Field.TEST)).orElse(TestSpec.DESCRIBE);
    }
  }

  private Arrangement arrangement(Shape shape) {
    if (fields.containsKey(Field.TRIALS)) {
      return Arrangement.TYPED;
    }
    boolean twoColumns =
        fields.containsKey(Field.VERSUS)
            && (!shape.takesOneSample() || Double.isNaN(number(Field.VERSUS)));
    if (fields.containsKey(Field.GROUP) && !twoColumns) {
      return fields.containsKey(Field.SUBJECT) ? Arrangement.LONG : Arrangement.LABELLED;
    }
    if (items(Field.COUNT).size() > 1) {
      return Arrangement.CROSS;
    }
    if (shape.isSeveral()) {
      return shape.isIndependent() ? Arrangement.SEVERAL : Arrangement.REPEATED;
    }
    if (shape.takesOneSample() && !twoColumns) {
      return Arrangement.ONE_SAMPLE;
    }
    return shape == Shape.ASSOCIATION
        ? Arrangement.RELATED
        : shape.isIndependent() ? Arrangement.INDEPENDENT : Arrangement.PAIRED;
  }

  /** From the list of the table that has them all, or else as ranges. */
  private void restoreColumns(ChosenColumns columns, Map<FormField, List<String>> named) {
    List<String> all = named.values().stream().flatMap(List::stream).toList();
    Optional<ColumnList> table =
        book.sheetNames().stream()
            .filter(
                sheet ->
                    !fields.containsKey(Field.SHEET) || sheet.equalsIgnoreCase(text(Field.SHEET)))
            .flatMap(sheet -> columns.offerTables(sheet).stream())
            .filter(list -> all.stream().allMatch(name -> list.named(name).isPresent()))
            .findFirst();
    table.ifPresent(list -> columns.use(list, Map.of()));
    named.forEach(
        (field, names) ->
            columns.set(
                field,
                names.stream()
                    .map(
                        name ->
                            table
                                .flatMap(list -> list.named(name))
                                .map(Candidate::reference)
                                .orElseGet(() -> asTyped(name)))
                    .toList()));
  }

  private String asTyped(String name) {
    return TypedRange.find(name, book)
        .filter(place -> name.contains("!"))
        .map(place -> place.text(book))
        .orElse(name);
  }

  private String typed(Field part, TypedNumbers numbers) {
    double number = number(part);
    if (Double.isNaN(number)) {
      return "0";
    }
    return numbers.local(
        Words.exact(part == Field.CONFIDENCE && number < 1 ? 100 * number : number));
  }

  private double number(Field part) {
    return NumberText.read(text(part)).value();
  }

  private String text(Field part) {
    return String.join("; ", fields.getOrDefault(part, List.of()));
  }

  /** A flag may hold a list. The dialog names each column alone, after its sheet. */
  private List<String> items(Field part) {
    List<String> given = fields.getOrDefault(part, List.of());
    return given.size() != 1 || given.get(0).startsWith("'")
        ? given
        : Stream.of(given.get(0).split(";")).map(String::strip).toList();
  }
}
