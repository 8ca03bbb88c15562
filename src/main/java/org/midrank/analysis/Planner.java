package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;
import org.midrank.tables.Selection;

/** Looks a request up in a workbook, and gives the analyses that it comes to. */
public final class Planner {
  private final DataSheets data;
  private final Request request;
  private final List<Result> results = new ArrayList<>();

  /** The sheet to name if the step at hand fails. */
  private String sheet;

  private Planner(DataSheets data, Request request) {
    this.data = data;
    this.request = request;
    this.sheet = request.get(Field.SHEET);
  }

  /** At least one result; each fault of the data becomes a failed one. */
  public static List<Result> plan(DataSheets data, Request request) {
    Planner planner = new Planner(data, request);
    planner.attempt(request.data(), planner::plan);
    return planner.named();
  }

  private void plan() {
    if (request.has(Field.TRIALS)) {
      Design counts =
          new Design.Counts(
              request.number(Field.SUCCESSES).orElseThrow(),
              request.number(Field.TRIALS).orElseThrow(),
              request.number(Field.VERSUS).orElse(0.5));
      results.add(
          Result.of(new Analysis("", request.test(), counts, request.options(), request.notes())));
      return;
    }
    Locator locator = new Locator(data, request.get(Field.SHEET));
    if (request.data().isEmpty()) {
      everyColumn(locator);
      return;
    }
    List<String> names = new ArrayList<>();
    for (String text : request.data()) {
      names.addAll(locator.split(text));
    }
    if (Designs.takesColumns(request)) {
      attempt(names, () -> add(designs(locator.find(names, List.of())).ofColumns()));
      return;
    }
    for (String name : names) {
      attempt(List.of(name), () -> oneColumn(locator, name, names));
    }
  }

  private void oneColumn(Locator locator, String name, List<String> companions) {
    List<String> names = new ArrayList<>(List.of(name));
    boolean paired = versusIsColumn();
    if (paired) {
      names.add(request.get(Field.VERSUS));
    }
    if (request.has(Field.GROUP)) {
      names.add(request.get(Field.GROUP));
    }
    List<Selection> found = locator.find(names, companions);
    Selection values = found.get(0);
    sheet = values.sheet();
    if (!paired && request.has(Field.VERSUS)) {
      requireNoSuchHeading(locator, values);
    }
    boolean oneSample = paired || request.has(Field.GROUP) || values.range().rows() == 1;
    if (request.test() == TestKind.DESCRIBE && !oneSample && values.range().columns() > 1) {
      for (Selection column : values.columns()) {
        attempt(List.of(column.name()), () -> add(designs(List.of(column)).of(false)));
      }
    } else {
      add(designs(found).of(paired));
    }
  }

  /** A rank-sum test has no null value, so there a number can only be a heading. */
  private boolean versusIsColumn() {
    return request.has(Field.VERSUS)
        && (request.test() == TestKind.RANKSUM || request.number(Field.VERSUS).isEmpty());
  }

  private void requireNoSuchHeading(Locator locator, Selection values) {
    String text = request.get(Field.VERSUS);
    if (request.test() == TestKind.BINOMIAL) {
      return;
    }
    locator
        .headingBeside(values, text)
        .ifPresent(
            cell -> {
              throw InputException.value(
                  "versus %s could be the number or the heading in %s; write %s for the number, or [%s] for the column"
                      .formatted(
                          text,
                          cell,
                          text.matches("[-+]?[0-9]+") ? text + ".0" : "+" + text,
                          text));
            });
    if (request.test() == TestKind.DESCRIBE || request.test() == TestKind.SHAPIRO) {
      throw InputException.value(
          request.test().word() + " has no null value; leave versus out, or name a paired column");
    }
  }

  private void everyColumn(Locator locator) {
    List<Selection> labels =
        request.has(Field.GROUP)
            ? locator.find(List.of(request.get(Field.GROUP)), List.of())
            : List.of();
    for (NumericColumns.Found found : NumericColumns.in(data, request.get(Field.SHEET), labels)) {
      List<Selection> selections = new ArrayList<>(List.of(found.values()));
      selections.addAll(labels);
      attempt(
          List.of(found.values().name()),
          () -> add(designs(selections).withNotes(found.notes()).of(false)));
    }
  }

  private Designs designs(List<Selection> selections) {
    sheet = selections.get(0).sheet();
    return new Designs(request, selections, request.notes());
  }

  private void add(List<Analysis> analyses) {
    analyses.forEach(analysis -> results.add(Result.of(analysis)));
  }

  private void attempt(List<String> names, Runnable step) {
    sheet = request.get(Field.SHEET);
    try {
      step.run();
    } catch (InputException e) {
      String name = names.isEmpty() ? request.test().title() : Words.list(names, "and");
      name += versusIsColumn() ? " vs " + request.get(Field.VERSUS) : "";
      results.add(
          Result.failure(Outcome.failure(name, Optional.of(request.test()), sheet, e.reason())));
    }
  }

  /**
   * The name that the user gave stands alone, or before the analyses' own where there are several.
   */
  private List<Result> named() {
    String given = request.get(Field.NAME);
    return given.isEmpty()
        ? results
        : results.stream()
            .map(
                result ->
                    rename(
                        result,
                        results.size() == 1 ? given : given + ": " + result.outcome().name()))
            .toList();
  }

  private static Result rename(Result result, String name) {
    Outcome old = result.outcome();
    return new Result(
        result
            .analysis()
            .map(a -> new Analysis(name, a.test(), a.design(), a.options(), a.notes())),
        new Outcome(name, old.test(), old.sheet(), old.report(), old.reason()));
  }
}
