package org.midrank.calc.form;

import static org.midrank.calc.form.FormField.BY;
import static org.midrank.calc.form.FormField.CONFIDENCE;
import static org.midrank.calc.form.FormField.CONTROL;
import static org.midrank.calc.form.FormField.COUNT;
import static org.midrank.calc.form.FormField.COUNT_COLUMNS;
import static org.midrank.calc.form.FormField.FIRST_COLUMN;
import static org.midrank.calc.form.FormField.FIRST_GROUP;
import static org.midrank.calc.form.FormField.GROUP;
import static org.midrank.calc.form.FormField.LAYOUT;
import static org.midrank.calc.form.FormField.NULL_PROPORTION;
import static org.midrank.calc.form.FormField.NULL_VALUE;
import static org.midrank.calc.form.FormField.OCCASION;
import static org.midrank.calc.form.FormField.ONE_GROUP;
import static org.midrank.calc.form.FormField.ORDER;
import static org.midrank.calc.form.FormField.QUANTILE;
import static org.midrank.calc.form.FormField.ROWS;
import static org.midrank.calc.form.FormField.SCALE;
import static org.midrank.calc.form.FormField.SECOND_COLUMN;
import static org.midrank.calc.form.FormField.SECOND_GROUP;
import static org.midrank.calc.form.FormField.SUCCESS;
import static org.midrank.calc.form.FormField.TABLE;
import static org.midrank.calc.form.FormField.TEST;
import static org.midrank.calc.form.FormField.VALUES;
import static org.midrank.calc.form.FormField.WHERE;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.midrank.analysis.Field;
import org.midrank.analysis.Shape;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.Scale;
import org.midrank.functions.layout.LabelOrder;
import org.midrank.tables.Column;

/** Given what has been entered: which fields apply, what each offers, and what it stands at. */
final class Offer {
  private static final Item NONE = new Item("", "(none)");
  private static final List<Item> ROW_CHOICES =
      List.of(new Item("all", "All rows"), new Item("visible", "The visible rows"));

  private final Arrangement arrangement;
  private final ChosenColumns columns;
  private final Map<FormField, String> entered;
  private final TypedNumbers numbers;
  private final List<Candidate> values;
  private final boolean hasHiddenRows;
  private final List<Cell> levels;
  private final TestSpec test;

  Offer(
      Arrangement arrangement,
      ChosenColumns columns,
      Map<FormField, String> entered,
      TypedNumbers numbers) {
    this.arrangement = arrangement;
    this.columns = columns;
    this.entered = entered;
    this.numbers = numbers;
    values = chosen(VALUES, FIRST_COLUMN, SECOND_COLUMN);
    hasHiddenRows =
        chosen(VALUES, FIRST_COLUMN, SECOND_COLUMN, COUNT_COLUMNS).stream()
            .anyMatch(Candidate::hasHiddenRows);
    levels = findLevels();
    test =
        TestSpec.find(entered.getOrDefault(TEST, ""))
            .filter(arrangement.tests()::contains)
            .orElseGet(this::usualTest);
  }

  private List<Candidate> chosen(FormField... fields) {
    return Stream.of(fields)
        .filter(arrangement::has)
        .flatMap(field -> columns.candidates(field).stream())
        .toList();
  }

  /** The groups, the occasions, or the columns that are the samples. */
  private List<Cell> findLevels() {
    if (arrangement.listsSamples() || arrangement.has(COUNT_COLUMNS)) {
      return chosen(arrangement.listsSamples() ? VALUES : COUNT_COLUMNS).stream()
          .map(column -> Cell.of(arrangement.listsSamples() ? column.name() : column.label()))
          .toList();
    }
    List<Cell> labels =
        chosen(GROUP, OCCASION).stream()
            .flatMap(
                column ->
                    column.levels(!hasHiddenRows || text(ROWS).equalsIgnoreCase("all")).stream()
                        .map(column::shown))
            .toList();
    return arrangement.has(OCCASION) ? LabelOrder.ofOccasions(labels) : labels;
  }

  private TestSpec usualTest() {
    Predicate<Candidate> counted =
        arrangement == Arrangement.ONE_SAMPLE
            ? column -> Clues.holdsTwoOutcomes(column) || Clues.holdsUnknownWords(column)
            : Clues::holdsTwoOutcomes;
    boolean outcomes =
        !values.isEmpty() && values.stream().allMatch(counted) && text(SCALE).isEmpty();
    List<TestSpec> tests = arrangement.tests();
    return tests.stream()
        .filter(
            one ->
                outcomes
                    ? one.shape().countsOutcomes()
                    : levels.size() > 2 && one.shape().isSeveral())
        .findFirst()
        .orElse(tests.get(0));
  }

  Arrangement arrangement() {
    return arrangement;
  }

  TestSpec test() {
    return test;
  }

  /** The fields that apply, from the top down. */
  List<FormField> fields() {
    return FormField.all().stream().filter(this::applies).toList();
  }

  boolean applies(FormField field) {
    if (field.equals(LAYOUT) || field.equals(TEST) || arrangement.has(field)) {
      return true;
    }
    if (field.fills(Field.ADJUST) && givesSeveralPValues()) {
      return true;
    }
    boolean ofCells = arrangement != Arrangement.TYPED;
    if (field.target().isEmpty() || !field.suits(test)) {
      return field.equals(TABLE) && ofCells;
    }
    Shape shape = test.shape();
    return switch (field.target().get()) {
      case DATA, GROUP, SUBJECT, SUCCESSES, TRIALS -> false;
      case VERSUS ->
          field.equals(shape.countsOutcomes() ? NULL_PROPORTION : NULL_VALUE)
              && isOfOneSample()
              && test.figure().isPresent();
      case COUNT ->
          field.equals(COUNT)
              && ofCells
              && (takesCounts() || !columns.get(COUNT).isEmpty())
              && hasUse(field);
      case BY -> ofCells && hasUse(field);
      case SCALE -> !shape.countsOutcomes() && (!words().isEmpty() || !text(SCALE).isEmpty());
      case ROWS -> hasHiddenRows;
      case SUCCESS, WHERE, MISSING -> ofCells;
      case LEVELS -> levels.size() > 1 && levelFields().contains(field);
      case CONTROL ->
          levels.size() > 2
              && !isOfOneSample()
              && (shape.isSeveral() || value(FIRST_GROUP).isEmpty());
      default -> true;
    };
  }

  /** Whether there will be an overview, whose p-values are adjusted for their number. */
  private boolean givesSeveralPValues() {
    boolean eachInTurn =
        Stream.of(FIRST_GROUP, ONE_GROUP)
            .anyMatch(field -> applies(field) && value(field).isEmpty());
    boolean outcomes =
        !arrangement.listsSamples() && values.size() > (arrangement.has(SECOND_COLUMN) ? 2 : 1);
    return !test.onlyDescribes() && (eachInTurn || outcomes || !columns.get(BY).isEmpty());
  }

  private boolean takesCounts() {
    return !arrangement.has(COUNT_COLUMNS)
        && !arrangement.has(OCCASION)
        && !arrangement.listsSamples()
        && arrangement != Arrangement.INDEPENDENT;
  }

  /** Whether a field that may stay empty has a column to offer. */
  private boolean hasUse(FormField field) {
    return columns.list().isEmpty() || items(field).size() > 1;
  }

  /** Whether each sample is compared with a number, and not with another. */
  boolean isOfOneSample() {
    return test.shape().takesOneSample()
        && !arrangement.has(SECOND_COLUMN)
        && !arrangement.has(OCCASION);
  }

  private List<FormField> levelFields() {
    if (test.shape().isSeveral() || isOfOneSample()) {
      return List.of(isOfOneSample() ? ONE_GROUP : ORDER);
    }
    return levels.size() > 2 && !value(FIRST_GROUP).isEmpty()
        ? List.of(FIRST_GROUP, SECOND_GROUP)
        : List.of(FIRST_GROUP);
  }

  /** The words among the values that could be answers. */
  List<String> words() {
    return values.stream()
        .flatMap(column -> column.words().stream())
        .filter(
            word -> !MissingMarks.amongNumbers(word) || values.get(0).kind() == Column.Kind.LABELS)
        .distinct()
        .toList();
  }

  /** Whether the values are nothing but words, of no known order. */
  boolean lacksScale() {
    return applies(SCALE)
        && value(SCALE).isEmpty()
        && values.stream().anyMatch(Clues::holdsUnknownWords);
  }

  private String text(FormField field) {
    return entered.getOrDefault(field, "").strip();
  }

  /** A field's text, or the key of its item. A choice that no longer applies is the default. */
  String value(FormField field) {
    if (field.equals(TABLE)) {
      return columns.list().map(ColumnList::item).orElse(ChosenColumns.RANGES).key();
    }
    if (field.equals(LAYOUT) || field.equals(TEST)) {
      return field.equals(TEST) ? test.word() : arrangement.name();
    }
    if (field.kind() == FormField.Kind.NUMBER || field.kind() == FormField.Kind.TEXT) {
      return entered.containsKey(field) ? entered.get(field) : usual(field);
    }
    List<Item> items = items(field);
    return items.stream()
        .filter(item -> entered.containsKey(field) && item.key().equalsIgnoreCase(text(field)))
        .findFirst()
        .or(
            () ->
                items.stream()
                    .filter(item -> field.equals(SUCCESS) && Choices.soundsLikeSuccess(item.key()))
                    .findFirst())
        .or(() -> items.stream().skip(field.equals(ROWS) ? 1 : 0).findFirst())
        .map(Item::key)
        .orElse("");
  }

  /** What a field for typing shows until something is typed. */
  String usual(FormField field) {
    if (field.equals(SCALE)) {
      return InputException.attempt(
          () -> Scale.known(words()).map(Scale::text).orElse(""), cause -> "");
    }
    return numbers.local(
        Map.of(NULL_VALUE, "0", NULL_PROPORTION, "0.5", QUANTILE, "0.75", CONFIDENCE, "95")
            .getOrDefault(field, ""));
  }

  List<Item> items(FormField field) {
    if (field.target().isEmpty()) {
      return field.equals(TABLE)
          ? columns.tables()
          : Stream.of(Arrangement.values())
              .filter(one -> !one.tests().isEmpty())
              .map(Arrangement::item)
              .toList();
    }
    if (field.takesColumns()) {
      return columnItems(field);
    }
    List<Item> labels = Choices.categories(levels);
    return switch (field.target().get()) {
      case TEST -> Choices.tests(arrangement);
      case ROWS -> ROW_CHOICES;
      case SUCCESS -> answers();
      case CONTROL -> after(NONE, labels);
      case LEVELS -> levelItems(field, labels);
      case SCALE -> Choices.eitherWay(words());
      case WHERE -> columns.list().map(Choices::conditions).orElse(List.of());
      case MISSING -> answers().stream().filter(item -> item.key().matches("-?9{2,}")).toList();
      default -> Choices.words(test, field.target().get());
    };
  }

  private List<Item> answers() {
    return Choices.categories(
        values.stream().flatMap(one -> one.levels().stream()).distinct().toList());
  }

  private List<Item> columnItems(FormField field) {
    List<Candidate> all = columns.list().map(ColumnList::candidates).orElse(List.of());
    if (arrangement.has(field)) {
      return all.stream().map(Candidate::item).toList();
    }
    List<Candidate> taken = chosen(arrangement.required().toArray(FormField[]::new));
    return after(
        NONE,
        all.stream()
            .filter(
                one ->
                    columns.get(field).contains(one.reference())
                        || (!taken.contains(one)
                            && (field.equals(BY) ? Clues.couldSplit(one) : Clues.couldWeigh(one))))
            .map(Candidate::item)
            .toList());
  }

  private List<Item> levelItems(FormField field, List<Item> labels) {
    if (field.equals(ORDER)) {
      return Choices.eitherWay(labels.stream().map(Item::key).toList());
    }
    if (field.equals(SECOND_GROUP)) {
      return labels.stream().filter(item -> !item.key().equals(value(FIRST_GROUP))).toList();
    }
    return field.equals(ONE_GROUP) || labels.size() > 2
        ? after(
            new Item("", field.equals(ONE_GROUP) ? "Each in turn" : "Each pair in turn"), labels)
        : labels;
  }

  private static List<Item> after(Item first, List<Item> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  String label(FormField field) {
    if (!field.fills(Field.LEVELS) || arrangement.has(GROUP) || arrangement.has(COUNT_COLUMNS)) {
      return field.label();
    }
    return field.label().replace("group", arrangement.has(OCCASION) ? "occasion" : "column");
  }
}
