package org.midrank.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.IsoDate;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.layout.LabelOrder;
import org.midrank.functions.layout.Pivot;

/** Turns the columns of a request into samples. No test knows how they were laid out. */
final class Splitter {
  /** Twenty groups make 190 pairs. */
  private static final int MOST_GROUPS_IN_PAIRS = 20;

  private final Request request;
  private final Book book;
  private final Shape shape;

  /** Each label's place in the whole table, so that every subgroup is compared the same way. */
  private final Map<String, Integer> order = new HashMap<>();

  Splitter(Request request, Book book, Frame whole) {
    this.request = request;
    this.book = book;
    this.shape = request.test().shape();
    if (request.has(Field.BY)) {
      whole.one(Field.GROUP).stream()
          .flatMap(labels -> labels.distinct().stream())
          .filter(label -> !(label instanceof Cell.Failure))
          .forEach(label -> order.putIfAbsent(Labels.key(label), order.size()));
    }
  }

  Samples of(Frame frame) {
    List<ReadColumn> counts = frame.all(Field.COUNT);
    if (counts.size() > 1 || (counts.size() == 1 && frame.columns().size() == 2)) {
      return ofCounts(frame, counts);
    }
    Frame rows = counts.isEmpty() ? frame : frame.repeated(counts.get(0));
    Optional<ReadColumn> labels = rows.one(Field.GROUP);
    if (labels.isEmpty()) {
      return ofColumns(rows);
    }
    return rows.one(Field.SUBJECT)
        .map(subjects -> ofOccasions(rows, subjects, labels.get()))
        .orElseGet(() -> ofGroups(rows, labels.get()));
  }

  private Samples ofColumns(Frame frame) {
    if (shape == Shape.GROUPS
        && frame.measures().size() > 1
        && frame.measures().stream().allMatch(column -> column.range().isCell())) {
      throw new FieldException(
          Field.DATA,
          "each column is a sample, and here has only one value; if each row is a sample, name the range of each, and if the rows are counts, name each with "
              + request.called(Field.COUNT));
    }
    List<Variable> columns =
        toldApart(
            frame.measures(),
            column -> shape == Shape.GROUPS ? SourceTerms.upright(column.cells()) : column.cells());
    // Where groups only split the rows, the levels are theirs.
    List<Variable> chosen = request.has(Field.GROUP) ? columns : Levels.chosen(request, columns);
    return new Samples(
        chosen, "", "", !shape.isIndependent(), List.of(), Optional.empty(), frame.reading());
  }

  private Samples ofCounts(Frame frame, List<ReadColumn> counts) {
    ReadColumn values = frame.measures().get(0);
    if (frame.measures().size() > 1) {
      throw new FieldException(
          Field.DATA,
          "with several counts, "
              + request.called(Field.DATA)
              + " is the one column or row of values");
    }
    List<Variable> samples =
        Levels.chosen(
            request,
            toldApart(
                counts, column -> Term.call("SAMPLE.REPEAT", values.cells(), column.cells())));
    return new Samples(
        samples,
        values.found().heading().strip(),
        "",
        false,
        List.of(),
        Optional.empty(),
        frame.reading());
  }

  /** Ranges of one column share its heading, so sentences add their addresses. */
  private static List<Variable> toldApart(
      List<ReadColumn> columns, Function<ReadColumn, Term> reader) {
    List<Variable> samples = new ArrayList<>();
    for (ReadColumn column : columns) {
      List<ReadColumn> alike =
          columns.stream().filter(other -> other.name().equalsIgnoreCase(column.name())).toList();
      boolean oneSheet =
          alike.stream().allMatch(other -> other.found().sheet().equals(column.found().sheet()));
      String place =
          oneSheet ? column.range().toString() : column.found().sheet() + " " + column.range();
      samples.add(
          new Variable(
              Cell.of(column.name()),
              Labels.text(Cell.of(column.name())),
              column.name() + (alike.size() > 1 ? " in " + place : ""),
              () -> reader.apply(column)));
    }
    return samples;
  }

  private Samples ofGroups(Frame frame, ReadColumn labels) {
    ReadColumn values = frame.measures().get(0);
    List<LabelledValues.Group> groups = groups(values, labels);
    if (groups.size() < 2 && shape.isIndependent()) {
      throw new FieldException(
          Field.GROUP,
          "every value has the label %s in %s, but %s compares groups; check that it is the column of labels"
              .formatted(
                  Words.quote(Labels.text(groups.get(0).label())),
                  labels.range(),
                  request.test().word()));
    }
    List<Cell> found = inOrder(groups.stream().map(LabelledValues.Group::label).toList());
    Function<Cell, Term> reader =
        label ->
            shape.countsOutcomes()
                ? frame.only(labels, label).measures().get(0).cells()
                : Term.call("SAMPLE.GROUP", values.cells(), labels.cells(), Term.of(label));
    List<Variable> chosen =
        Levels.chosen(
            request,
            (request.test().isTrend() ? LabelOrder.ofTrend(found) : found)
                .stream().map(label -> sample(labels, label, () -> reader.apply(label))).toList());
    Predicate<Cell> used = label -> chosen.stream().anyMatch(one -> one.label().equals(label));
    Reading reading =
        frame.reading().withWarnings(LabelWarnings.of(request, book, labels, groups, used));
    return new Samples(
        chosen,
        values.name(),
        labels.name(),
        false,
        List.of(values.cells(), labels.cells()),
        Optional.empty(),
        reading);
  }

  private Samples ofOccasions(Frame frame, ReadColumn subjects, ReadColumn labels) {
    ReadColumn values = frame.measures().get(0);
    List<Cell> found =
        inOrder(groups(values, labels).stream().map(LabelledValues.Group::label).toList());
    Pivot pivot =
        FieldException.blaming(
            Field.SUBJECT, () -> new Pivot(values.grid(), subjects.grid(), labels.grid()));
    if (found.size() < 2) {
      throw new FieldException(
          Field.GROUP,
          labels + " names only one occasion; check that it is the column of occasions");
    }
    // The rows are matched once for all the occasions, as SAMPLE.WIDE would match them for each.
    Function<Cell, Term> reader =
        label ->
            new Term(
                Term.formula(
                    "SAMPLE.WIDE",
                    List.of(values.cells(), subjects.cells(), labels.cells(), Term.of(label))),
                FieldException.blaming(Field.SUBJECT, () -> pivot.column(label)));
    boolean trend = request.test().isTrend();
    Optional<List<Cell>> natural =
        LabelOrder.inTime(found).or(() -> LabelOrder.inDegree(found).filter(order -> trend));
    List<String> warnings =
        trend && natural.map(LabelOrder::isInDoubt).orElse(true) && !request.has(Field.LEVELS)
            ? List.of(
                "The occasions have no sure order, and the trend takes them as %s; to set another, give %s."
                    .formatted(
                        Reading.some(
                            natural.orElse(found).stream()
                                .map(label -> labels.shown(label, book))
                                .toList()),
                        request.called(Field.LEVELS)))
            : List.of();
    List<Variable> occasions =
        natural.orElse(found).stream()
            .map(label -> sample(labels, label, () -> reader.apply(label)))
            .toList();
    return new Samples(
        Levels.chosen(request, occasions),
        values.name(),
        labels.name(),
        true,
        List.of(),
        Optional.of(pivot.subjects()),
        frame.reading().withWarnings(warnings));
  }

  /** The groups that have values; it is no column of groups if each has only one. */
  List<LabelledValues.Group> groups(ReadColumn values, ReadColumn labels) {
    boolean inPairs =
        labels.field() == Field.GROUP
            && !shape.isSeveral()
            && (shape.isIndependent() || request.has(Field.SUBJECT))
            && !request.has(Field.LEVELS)
            && !request.has(Field.CONTROL);
    List<LabelledValues.Group> groups =
        FieldException.blaming(
            labels.field(),
            () ->
                new LabelledValues(values, labels)
                    .groups(
                        !shape.countsOutcomes(),
                        inPairs ? MOST_GROUPS_IN_PAIRS : Labels.MOST_GROUPS));
    if (groups.size() > 1
        && groups.stream().allMatch(group -> group.size() == 1)
        && !request.has(Field.COUNT)) {
      throw new FieldException(
          labels.field(),
          "each label in %s has only one value, so it is probably the wrong column; with %s, name each value's group%s"
              .formatted(
                  labels,
                  request.called(labels.field()),
                  labels.field() == Field.GROUP && shape.isIndependent()
                      ? ", or if each row is a sample, give the range of each in its place"
                      : ""));
    }
    return groups;
  }

  private List<Cell> inOrder(List<Cell> labels) {
    return labels.stream()
        .sorted(Comparator.comparing(label -> order.getOrDefault(Labels.key(label), 0)))
        .toList();
  }

  Variable sample(ReadColumn labels, Cell label, Supplier<Term> reader) {
    return new Variable(label, labels.shown(label, book), nameOf(labels, label), reader);
  }

  /** A number alone would not read as a group in a sentence, so it gets its column's heading. */
  String nameOf(ReadColumn labels, Cell label) {
    String text = labels.shown(label, book);
    boolean bare = text.chars().noneMatch(Character::isLetter) && IsoDate.serial(text).isEmpty();
    return bare
        ? (labels.found().heading().isBlank() ? "group" : labels.name()) + " " + text
        : text;
  }
}
