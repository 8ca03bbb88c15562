package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.analysis.FrameReader.Found;
import org.midrank.analysis.Locator.Named;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;
import org.midrank.tables.Selection;

/**
 * Looks a request up in a workbook, and gives the analyses that it comes to. A column is named in
 * the request, found by {@link Locator}, read by {@link FrameReader}, narrowed by {@link
 * RowChoice}, understood by {@link Meanings}, made into samples by {@link Splitter}, and arranged
 * for the test by {@link Designs}.
 */
public final class Planner {
  private static final List<Field> BESIDE =
      List.of(Field.GROUP, Field.SUBJECT, Field.BY, Field.COUNT, Field.WHERE);

  private final DataSheets data;
  private final Request request;
  private final List<Pending> planned = new ArrayList<>();

  /** The sheet to name if the step at hand fails. */
  private String sheet = "";

  /** A field of a plan that names nothing in the workbook, and so may be a note. */
  private Optional<Field> unresolved = Optional.empty();

  private Planner(DataSheets data, Request request) {
    this.data = data;
    this.request = request;
  }

  /** At least one analysis; each fault of the data becomes one that fails. */
  public static List<Pending> plan(DataSheets data, Request request) {
    Planner planner = new Planner(data, request);
    planner.attempt(request.all(Field.DATA), request, planner::planAll);
    Optional<Request> rest = planner.unresolved.flatMap(request::passingOver);
    if (rest.isPresent()) {
      return plan(data, rest.get());
    }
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
    return plan(data, request).stream().map(Pending::run);
  }

  private void planAll() {
    if (request.has(Field.TRIALS)) {
      Analysis counted = Designs.ofCounts(request);
      planned.add(new Pending(counted.name(), request.test(), "", "", () -> counted));
      return;
    }
    Locator locator = new Locator(data, request);
    if (!request.has(Field.DATA)) {
      everyColumn(locator);
      return;
    }
    List<String> names =
        request.all(Field.DATA).stream().flatMap(text -> locator.split(text).stream()).toList();
    if (request.test().shape().isSeveral()
        && !request.has(Field.GROUP)
        && request.all(Field.COUNT).size() < 2) {
      attempt(
          names,
          request,
          () ->
              asSamples(
                  find(
                      locator,
                      names.stream().map(name -> new Named(Field.DATA, name)).toList(),
                      names)));
      return;
    }
    List<String> others =
        request.versusIsColumn()
            ? FieldException.blaming(
                Field.VERSUS,
                () ->
                    request.all(Field.VERSUS).stream()
                        .flatMap(text -> locator.split(text).stream())
                        .toList())
            : List.of();
    if (others.size() > 1 && names.size() > 1 && others.size() != names.size()) {
      throw new FieldException(
          Field.VERSUS,
          "%s names %s and %s names %s, but they are paired in order"
              .formatted(
                  request.called(Field.DATA),
                  Words.count(names.size(), "column"),
                  request.called(Field.VERSUS),
                  others.size()));
    }
    for (int i = 0; i < Math.max(names.size(), others.size()); i++) {
      Request named = request.with(Field.DATA, List.of(names.get(i % names.size())));
      Request one =
          others.isEmpty()
              ? named
              : named.with(Field.VERSUS, List.of(others.get(i % others.size())));
      attempt(one.all(Field.DATA), one, () -> oneOutcome(locator, one, names));
    }
  }

  /** Finds some measures, and the columns that the request names beside them. */
  private List<Found> find(Locator locator, List<Named> measures, List<String> companions) {
    List<Found> found = findOnce(locator, measures, companions);
    try {
      return AnswerColumns.reread(data, request, found)
          .map(again -> findOnce(new Locator(again, request), measures, companions))
          .orElse(found);
    } catch (FieldException namedByAnAnswer) {
      return found;
    }
  }

  private List<Found> findOnce(Locator locator, List<Named> measures, List<String> companions) {
    List<Named> names = new ArrayList<>(measures);
    List<Found> first =
        request.has(Field.COUNT) && !measures.isEmpty()
            ? locator.find(measures, companions)
            : List.of();
    boolean countsInRows = first.size() == 1 && first.get(0).cells().isRow();
    for (Field field : BESIDE) {
      for (String text :
          field == Field.COUNT && countsInRows ? List.<String>of() : request.all(field)) {
        names.add(
            new Named(
                field, field == Field.WHERE ? Condition.parse(text).orElseThrow().column() : text));
      }
    }
    try {
      List<Found> found = new ArrayList<>(locator.find(names, companions));
      if (countsInRows) {
        Selection values = found.get(0).cells();
        // The corner of a 2 × 2 table names its rows, and not the outcomes.
        found.set(
            0,
            new Found(
                Field.DATA,
                request.test().shape().countsOutcomes()
                    ? values.headed("Outcome")
                    : EdgeLabels.ofCounts(values)));
        request
            .all(Field.COUNT)
            .forEach(
                name ->
                    found.add(
                        new Found(
                            Field.COUNT,
                            FieldException.blaming(
                                Field.COUNT, () -> locator.rowOf(name, values)))));
      }
      return found;
    } catch (FieldException e) {
      unresolved =
          Optional.of(e.field()).filter(field -> field == Field.SUBJECT || field == Field.COUNT);
      throw e;
    }
  }

  private void asSamples(List<Found> found) {
    List<Found> beside = found.stream().filter(one -> !one.isMeasure()).toList();
    List<Found> blocks = found.subList(0, found.size() - beside.size());
    boolean inRows =
        request.test().shape() == Shape.GROUPS
            && blocks.size() > 1
            && blocks.stream().allMatch(block -> block.cells().isRow());
    List<Found> columns = new ArrayList<>();
    for (Found block : blocks) {
      (inRows ? List.of(EdgeLabels.ofValues(block.cells())) : columnsOf(block.cells(), beside))
          .forEach(column -> columns.add(new Found(Field.DATA, column)));
    }
    add(
        request,
        columns.isEmpty() ? found : Stream.concat(columns.stream(), beside.stream()).toList(),
        List.of());
  }

  /**
   * Of a block that takes in a whole table, the names of the cases and the labels are no sample.
   */
  private static List<Selection> columnsOf(Selection block, List<Found> beside) {
    return block.range().columns() == 1
        ? List.of(block)
        : block.samples().stream()
            .filter(column -> beside.stream().noneMatch(other -> other.occupies(column)))
            .toList();
  }

  private void oneOutcome(Locator locator, Request one, List<String> companions) {
    List<Named> measures = new ArrayList<>(List.of(new Named(Field.DATA, one.get(Field.DATA))));
    if (request.versusIsColumn()) {
      measures.add(new Named(Field.VERSUS, one.get(Field.VERSUS)));
    }
    List<Found> found = find(locator, measures, companions);
    Selection values = found.get(0).cells();
    List<Found> beside = found.subList(1, found.size());
    sheet = values.sheet();
    if (request.has(Field.VERSUS)
        && !request.versusIsColumn()
        && request.test().shape() != Shape.TRIALS) {
      requireNullValue(locator, values);
    }
    boolean described = request.test() == TestSpec.DESCRIBE && beside.isEmpty();
    boolean besideColumns =
        !beside.isEmpty()
            && beside.stream().allMatch(other -> other.cells().range().columns() == 1);
    if (values.range().columns() == 1
        || values.range().rows() == 1
        || !(described || besideColumns)) {
      add(one, found, List.of());
      return;
    }
    List<Selection> columns = described ? values.columns() : columnsOf(values, beside);
    if (columns.isEmpty()) {
      throw InputException.num(values + " has no column of values");
    }
    for (Selection column : columns) {
      Request own = one.with(Field.DATA, List.of(column.range().on(column.sheet())));
      attempt(
          List.of(column.name()),
          own,
          () ->
              add(
                  own,
                  Stream.concat(Stream.of(new Found(Field.DATA, column)), beside.stream()).toList(),
                  List.of()));
    }
  }

  private void requireNullValue(Locator locator, Selection values) {
    String text = request.get(Field.VERSUS);
    Optional<Area> heading = locator.headingBeside(values, text);
    if (heading.isPresent() && !request.has(Field.COUNT)) {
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
    List<Found> beside = find(locator, List.of(), List.of());
    for (NumericColumns.Measured column :
        NumericColumns.in(data, request.get(Field.SHEET), beside)) {
      Selection values = column.values();
      Request own = request.with(Field.DATA, List.of(values.range().on(values.sheet())));
      attempt(
          List.of(values.name()),
          own,
          () ->
              add(
                  own,
                  Stream.concat(Stream.of(new Found(Field.DATA, values)), beside.stream()).toList(),
                  column.notes()));
    }
  }

  private void add(Request one, List<Found> found, List<String> notes) {
    sheet = found.get(0).cells().sheet();
    Frame frame =
        Meanings.interpreted(one, RowChoice.apply(one, data.book(), FrameReader.read(one, found)));
    Reading reading =
        frame
            .reading()
            .withNotes(one.notes())
            .withNotes(notes)
            .withNotes(data.book().notes())
            .withWarnings(one.warnings());
    planned.addAll(Subgroups.of(one, data.book(), frame.with(reading)));
  }

  private void attempt(List<String> names, Request one, Runnable step) {
    sheet = request.get(Field.SHEET);
    try {
      step.run();
    } catch (InputException e) {
      refuse(names, one, new FieldException(Field.DATA, e.reason()));
    } catch (FieldException e) {
      // A list of levels with a slip in it is no note.
      boolean label =
          e.field() == Field.CONTROL
              || (e.field() == Field.LEVELS && request.items(Field.LEVELS).size() < 2);
      unresolved = unresolved.or(() -> Optional.of(e.field()).filter(field -> label));
      refuse(names, one, e);
    }
  }

  private void refuse(List<String> names, Request one, FieldException cause) {
    String name = names.isEmpty() ? request.test().title() : Words.list(names, "and");
    planned.add(
        Pending.refused(
            name + (one.versusIsColumn() ? " vs " + one.get(Field.VERSUS) : ""),
            request.test(),
            sheet,
            String.join(" and ", request.all(Field.WHERE)),
            cause));
  }
}
