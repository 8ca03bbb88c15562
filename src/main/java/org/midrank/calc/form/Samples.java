package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.midrank.analysis.LabelledValues;
import org.midrank.analysis.Naming;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.tables.Selection;
import org.midrank.tables.Source;

/**
 * The data that the range fields name, read and checked.
 *
 * @param sources in the order of the fields; the labels come last
 * @param categories the groups, or the answers, in order of first appearance
 * @param notes sentences on what was left out
 */
record Samples(List<Source> sources, List<Cell> categories, List<String> notes) {
  static final Samples NONE = new Samples(List.of(), List.of(), List.of());

  /**
   * Reads them.
   *
   * @param answers whether the cells are outcomes to count, and not numbers
   * @throws FormProblem for what is missing or cannot be read
   */
  static Samples read(EnteredRanges ranges, Arrangement arrangement, boolean answers) {
    if (arrangement == Arrangement.COUNTS) {
      return NONE;
    }
    List<Selection> given = new ArrayList<>(required(ranges, arrangement, FormField.FIRST));
    FormField last = arrangement.takesSecondRange() ? FormField.SECOND : FormField.FIRST;
    if (last == FormField.SECOND) {
      given.addAll(required(ranges, arrangement, last));
    }
    if (arrangement.takesColumns() && given.size() < 2) {
      throw new FormProblem(
          last, "give a column for each sample, such as B1:D20 or B1:B20; D1:D20");
    }
    requireApart(given, last);
    boolean matched = arrangement != Arrangement.INDEPENDENT && arrangement != Arrangement.SEVERAL;
    List<Selection> read =
        matched ? FormProblem.blaming(last, () -> Selection.aligned(given)) : given;
    if (answers) {
      return FormProblem.blaming(last, () -> ofAnswers(read.get(0)));
    }
    List<Source> sources = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    for (Selection selection : arrangement == Arrangement.LABELLED ? read.subList(0, 1) : read) {
      sources.add(
          FormProblem.blaming(
              sources.isEmpty() ? FormField.FIRST : last, () -> numbers(selection)));
      notes.addAll(selection.notes());
    }
    List<Cell> groups = List.of();
    if (arrangement == Arrangement.LABELLED) {
      sources.add(FormProblem.blaming(last, read.get(1)::labels));
      notes.addAll(read.get(1).labelNotes());
      groups = FormProblem.blaming(last, () -> groups(sources.get(0), sources.get(1)));
    }
    return new Samples(sources, groups, List.copyOf(notes));
  }

  private static List<Selection> required(
      EnteredRanges ranges, Arrangement arrangement, FormField field) {
    List<Selection> read = FormProblem.blaming(field, () -> ranges.read(arrangement, field));
    if (read.isEmpty()) {
      String what = field.noun(arrangement);
      throw new FormProblem(
          field, "type the range of the " + what + ", or pick it with the button beside the field");
    }
    return read;
  }

  private static void requireApart(List<Selection> selections, FormField field) {
    for (int i = 0; i < selections.size(); i++) {
      for (Selection earlier : selections.subList(0, i)) {
        Selection later = selections.get(i);
        Optional<Area> common = earlier.range().intersection(later.range());
        if (earlier.sheet().equals(later.sheet()) && common.isPresent()) {
          throw new FormProblem(
              field,
              "cell "
                  + common.get().part(0, 0, 1, 1)
                  + " is in two of the ranges; give each its own cells");
        }
      }
    }
  }

  private static Source numbers(Selection selection) {
    Source source = withoutErrors(selection.numbers());
    if (Contents.kept(source).stream().noneMatch(Contents::isNumber)) {
      throw InputException.value(selection + " holds no numbers");
    }
    return source;
  }

  private static Source withoutErrors(Source source) {
    List<Cell> cells = Contents.kept(source);
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i) instanceof Cell.Failure) {
        throw InputException.value(
            "cell " + address(source, i) + " shows an error; mend its formula, or empty it");
      }
    }
    return source;
  }

  private static Samples ofAnswers(Selection selection) {
    Source source = withoutErrors(selection.answers());
    List<Cell> answers = Contents.distinct(Contents.kept(source), Labels.MOST_GROUPS + 1);
    if (answers.isEmpty()) {
      throw InputException.value(selection + " holds no answers to count");
    }
    if (answers.size() > Labels.MOST_GROUPS) {
      throw InputException.value(
          "%s holds more than %s different entries, so it is probably the wrong column"
              .formatted(source.range(), Labels.MOST_GROUPS));
    }
    return new Samples(List.of(source), answers, selection.answerNotes());
  }

  private static List<Cell> groups(Source values, Source labels) {
    return new LabelledValues(values, withoutErrors(labels)).groups(true, Labels.MOST_GROUPS);
  }

  private static String address(Source source, int index) {
    int columns = source.range().columns();
    return source.range().part(index / columns, index % columns, 1, 1).toString();
  }

  /** What was found in a field, such as {@code Before (9 numbers)}. */
  String summary(Arrangement arrangement, FormField field) {
    if (sources.isEmpty()) {
      return "";
    }
    if (arrangement.takesColumns()) {
      return Words.count(sources.size(), "column")
          + ": "
          + Naming.cut(sources.stream().map(Source::name).collect(Collectors.joining(", ")), 70);
    }
    Source source = sources.get(field == FormField.FIRST ? 0 : 1);
    List<Cell> cells = Contents.kept(source);
    String count;
    if (field == FormField.SECOND && arrangement == Arrangement.LABELLED) {
      count = Words.count(categories.size(), "group");
    } else if (arrangement == Arrangement.ONE_SAMPLE && !categories.isEmpty()) {
      count = Words.count(cells.stream().filter(Contents::isPresent).count(), "answer");
    } else {
      count = Words.count(cells.stream().filter(Contents::isNumber).count(), "number");
    }
    return source.heading().isBlank() ? count : Naming.cut(source.name(), 18) + ": " + count;
  }
}
