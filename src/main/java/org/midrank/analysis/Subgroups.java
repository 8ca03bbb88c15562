package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.Words;

/** Splits a frame into the parts that are analysed each by itself, and plans their analyses. */
final class Subgroups {
  private final Request request;
  private final Book book;
  private final Splitter splitter;
  private final Cell success;
  private final List<Pending> planned = new ArrayList<>();

  private Subgroups(Request request, Book book, Frame whole) {
    this.request = request;
    this.book = book;
    splitter = new Splitter(request, book, whole);
    success =
        request.has(Field.SUCCESS)
            ? Successes.meant(request.get(Field.SUCCESS), whole.measures())
            : Cell.empty();
  }

  static List<Pending> of(Request request, Book book, Frame whole) {
    Subgroups parts = new Subgroups(request, book, whole);
    Optional<ReadColumn> by = whole.one(Field.BY);
    if (by.isPresent()) {
      parts.eachOf(whole, by.get());
    } else {
      parts.planned.addAll(parts.ofPart(request, whole));
    }
    return parts.planned;
  }

  private void eachOf(Frame whole, ReadColumn by) {
    ReadColumn values = whole.measures().get(0);
    int[] unlabelled =
        IntStream.range(0, by.grid().rows())
            .filter(
                row ->
                    by.grid().cell(row, 0).equals(Cell.empty())
                        && !values.grid().cell(row, 0).equals(Cell.empty()))
            .toArray();
    Frame labelled =
        unlabelled.length == 0
            ? whole
            : whole
                .filtered(List.of(by.cells()), List.of("<>"))
                .orElseThrow(() -> new FieldException(Field.BY, by + " has no labels"));
    List<String> warnings =
        unlabelled.length == 0
            ? List.of()
            : List.of(
                "%s is empty in %s, from %s, which no analysis includes."
                    .formatted(
                        Words.quote(by.name()),
                        Words.count(unlabelled.length, "row"),
                        by.address(unlabelled[0], 0)));
    List<LabelledValues.Group> groups =
        splitter.groups(labelled.measures().get(0), labelled.one(Field.BY).orElseThrow());
    warnings =
        Stream.concat(
                warnings.stream(),
                LabelWarnings.of(request, book, by, groups, label -> false).stream())
            .toList();
    for (LabelledValues.Group group : groups) {
      String label = by.shown(group.label(), book);
      String own = by.name() + " = " + label;
      String subset =
          whole.reading().subset().isEmpty() ? own : whole.reading().subset() + " and " + own;
      Frame part = whole.only(by, group.label()).without(Field.BY);
      Request narrowed =
          request
              .with(Field.BY, List.of())
              .with(
                  Field.WHERE,
                  Stream.concat(
                          request.all(Field.WHERE).stream(),
                          Stream.of(new Condition(request.get(Field.BY), "=", label).toString()))
                      .toList());
      List<Pending> all;
      try {
        Reading reading =
            part.reading().withSubset(subset).with("Subgroup", own).withWarnings(warnings);
        all = FieldException.blaming(Field.DATA, () -> ofPart(narrowed, part.with(reading)));
      } catch (FieldException e) {
        all =
            List.of(
                Pending.refused(values.name(), request.test(), whole.reading().sheet(), subset, e));
      }
      String name = splitter.nameOf(by, group.label());
      all.forEach(one -> planned.add(one.named(name + ": " + one.name())));
    }
  }

  private List<Pending> ofPart(Request asked, Frame part) {
    return part.one(Field.GROUP)
        .filter(column -> part.measures().size() > 1)
        .map(labels -> pairsInGroups(asked, part, labels))
        .orElseGet(() -> designs(asked, part));
  }

  private List<Pending> designs(Request asked, Frame part) {
    Reading reading = part.reading().withWarnings(LayoutWarnings.of(asked, part));
    return new Designs(asked, splitter.of(part.with(reading)), success).all();
  }

  /** One analysis for each group. */
  private List<Pending> pairsInGroups(Request asked, Frame part, ReadColumn labels) {
    List<LabelledValues.Group> groups = splitter.groups(part.measures().get(0), labels);
    List<Variable> all =
        groups.stream()
            .map(group -> splitter.sample(labels, group.label(), labels::cells))
            .toList();
    List<Pending> each = new ArrayList<>();
    for (Variable group : Levels.chosen(asked, all)) {
      String note =
          "Only the rows in which %s is %s were read."
              .formatted(labels.name(), Words.quote(group.title()));
      Frame own = part.only(labels, group.label()).without(Field.GROUP);
      Reading reading =
          own.reading()
              .withNotes(List.of(note))
              .withWarnings(LabelWarnings.of(asked, book, labels, groups, group.label()::equals));
      designs(asked.with(Field.LEVELS, List.of(group.title())), own.with(reading))
          .forEach(one -> each.add(one.named(one.name() + ", " + group.title())));
    }
    return each;
  }
}
