package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.analysis.FrameReader.Found;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.tables.Selection;

/**
 * Looks a request up in a workbook, and gives the analyses that it comes to. A column is named in
 * the request, found by {@link Locator}, read by {@link FrameReader}, made into samples by {@link
 * Splitter}, and arranged for the test by {@link Designs}.
 */
public final class Planner {
  private final DataSheets data;
  private final Request request;
  private final Shape shape;
  private final List<Pending> planned = new ArrayList<>();

  /** The sheet to name if the step at hand fails. */
  private String sheet = "";

  private Planner(DataSheets data, Request request) {
    this.data = data;
    this.request = request;
    this.shape = request.test().shape();
  }

  /** At least one analysis; each fault of the data becomes one that fails. */
  public static List<Pending> plan(DataSheets data, Request request) {
    Planner planner = new Planner(data, request);
    planner.attempt(request.all(Field.DATA), planner::planAll);
    String given = request.get(Field.NAME);
    List<Pending> all = planner.planned;
    // The user's name stands alone, or before the analyses' own where there are several.
    return given.isEmpty()
        ? all
        : all.stream()
            .map(one -> one.named(all.size() == 1 ? given : given + ": " + one.name()))
            .toList();
  }

  /** Plans and runs them, each when it is asked for. */
  public static Stream<Result> run(DataSheets data, Request request) {
    return plan(data, request).stream().map(one -> one.run(request.test()));
  }

  private void planAll() {
    if (request.has(Field.TRIALS)) {
      Analysis counted = Designs.ofCounts(request);
      planned.add(new Pending(counted.name(), "", () -> counted));
      return;
    }
    Locator locator =
        FieldException.blaming(Field.SHEET, () -> new Locator(data, request.get(Field.SHEET)));
    if (!request.has(Field.DATA)) {
      everyColumn(locator);
      return;
    }
    List<String> names =
        request.all(Field.DATA).stream().flatMap(text -> locator.split(text).stream()).toList();
    if (shape.isSeveral() && !request.has(Field.GROUP)) {
      attempt(names, () -> asSamples(locator.find(names, List.of())));
    } else {
      names.forEach(name -> attempt(List.of(name), () -> oneColumn(locator, name, names)));
    }
  }

  private void asSamples(List<Selection> blocks) {
    // Of a block that takes in a whole table, the names of the cases are no sample.
    List<Found> columns =
        blocks.stream()
            .flatMap(
                block -> (block.range().columns() == 1 ? List.of(block) : block.samples()).stream())
            .map(column -> new Found(Field.DATA, column))
            .toList();
    add(columns.isEmpty() ? List.of(new Found(Field.DATA, blocks.get(0))) : columns, List.of());
  }

  private void oneColumn(Locator locator, String name, List<String> companions) {
    List<Field> fields = new ArrayList<>(List.of(Field.DATA));
    if (request.versusIsColumn()) {
      fields.add(Field.VERSUS);
    }
    if (request.has(Field.GROUP)) {
      fields.add(Field.GROUP);
    }
    List<Selection> found =
        locator.find(
            fields.stream().map(field -> field == Field.DATA ? name : request.get(field)).toList(),
            companions);
    Selection values = found.get(0);
    sheet = values.sheet();
    if (request.has(Field.VERSUS) && !request.versusIsColumn() && shape != Shape.TRIALS) {
      requireNullValue(locator, values);
    }
    if (request.test() == TestSpec.DESCRIBE && fields.size() == 1 && values.range().rows() > 1) {
      for (Selection column : values.range().columns() > 1 ? values.columns() : found) {
        attempt(
            List.of(column.name()), () -> add(List.of(new Found(Field.DATA, column)), List.of()));
      }
    } else {
      add(
          IntStream.range(0, found.size())
              .mapToObj(i -> new Found(fields.get(i), found.get(i)))
              .toList(),
          List.of());
    }
  }

  private void requireNullValue(Locator locator, Selection values) {
    String text = request.get(Field.VERSUS);
    Optional<Area> heading = locator.headingBeside(values, text);
    if (heading.isPresent()) {
      throw new FieldException(
          Field.VERSUS,
          "versus %s could be the number or the heading in %s; write %s for the number, or [%s] for the column"
              .formatted(
                  text,
                  heading.get(),
                  text.matches("[-+]?[0-9]+") ? text + ".0" : "+" + text,
                  text));
    }
    if (request.test().onlyDescribes()) {
      throw new FieldException(
          Field.VERSUS,
          request.test().word() + " has no null value; leave versus out, or name a paired column");
    }
  }

  private void everyColumn(Locator locator) {
    List<Selection> labels = locator.find(request.all(Field.GROUP), List.of());
    for (NumericColumns.Measured column :
        NumericColumns.in(data, request.get(Field.SHEET), labels)) {
      List<Found> found = new ArrayList<>(List.of(new Found(Field.DATA, column.values())));
      labels.forEach(cells -> found.add(new Found(Field.GROUP, cells)));
      attempt(List.of(column.values().name()), () -> add(found, column.notes()));
    }
  }

  private void add(List<Found> found, List<String> notes) {
    sheet = found.get(0).cells().sheet();
    Frame read = FrameReader.read(request, found);
    Frame frame =
        new Frame(read.columns(), read.reading().withNotes(notes).withNotes(data.book().notes()));
    Cell success =
        shape.countsOutcomes()
            ? Successes.meant(request.get(Field.SUCCESS), frame.measures())
            : Cell.empty();
    Splitter splitter = new Splitter(request);
    ReadColumn labels = frame.one(Field.GROUP).orElse(null);
    if (labels == null) {
      planned.addAll(new Designs(request, splitter.ofColumns(frame), success).all());
    } else if (frame.measures().size() == 1 && !shape.countsOutcomes()) {
      planned.addAll(new Designs(request, splitter.ofGroups(frame, labels), success).all());
    } else {
      for (LabelledValues.Group group : splitter.groups(frame.measures().get(0), labels)) {
        new Designs(request, splitter.ofColumns(frame.only(labels, group.label())), success)
            .all()
            .forEach(one -> planned.add(one.named(one.name() + ", " + Labels.text(group.label()))));
      }
    }
  }

  private void attempt(List<String> names, Runnable step) {
    sheet = request.get(Field.SHEET);
    try {
      step.run();
    } catch (InputException e) {
      refuse(names, new FieldException(Field.DATA, e.reason()));
    } catch (FieldException e) {
      refuse(names, e);
    }
  }

  private void refuse(List<String> names, FieldException cause) {
    String name = names.isEmpty() ? request.test().title() : Words.list(names, "and");
    planned.add(
        Pending.refused(
            name + (request.versusIsColumn() ? " vs " + request.get(Field.VERSUS) : ""),
            sheet,
            cause));
  }
}
