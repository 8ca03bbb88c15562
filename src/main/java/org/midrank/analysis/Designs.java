package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/** Arranges samples into the designs that a request's test takes. */
final class Designs {
  private final Request request;
  private final Shape shape;
  private final Samples samples;
  private final Cell success;

  Designs(Request request, Samples samples, Cell success) {
    this.request = request;
    this.shape = request.test().shape();
    this.samples = samples;
    this.success = success;
  }

  /** Trials that were counted already. */
  static Analysis ofCounts(Request request) {
    double successes = request.number(Field.SUCCESSES).orElseThrow();
    double trials = request.number(Field.TRIALS).orElseThrow();
    String name = Words.exact(successes) + " of " + Words.exact(trials);
    List<Term> data = List.of(Term.of(successes), Term.of(trials), nullValue(request));
    return new Analysis(
        name,
        request,
        new Design(Shape.TRIALS, name, "", List.of(), data, List.of(), Optional.empty()),
        Reading.of(List.of(), "", true)
            .withNotes(request.notes())
            .withWarnings(request.warnings()));
  }

  /** One for all the samples, for each pair of them, or for each. None is made until it is run. */
  List<Pending> all() {
    List<Variable> all = samples.all();
    if (shape.takesOneSample()
        && (!samples.matched() || (all.size() == 1 && samples.subjects().isEmpty()))) {
      return all.stream().map(one -> pending(nameOf(one), name -> single(name, one))).toList();
    }
    if (all.size() < 2) {
      throw new FieldException(
          request.has(Field.LEVELS) ? Field.LEVELS : Field.DATA,
          request.test().word()
              + (request.has(Field.LEVELS)
                  ? " needs at least two levels"
                  : shape == Shape.REPEATED
                      ? " needs a column of data for each treatment"
                      : " needs several columns of data, or a column of group labels"));
    }
    Optional<Variable> control = Levels.control(request, all);
    if (shape.isSeveral()) {
      String name =
          samples.divider().isEmpty()
              ? samples.name(Words.list(all.stream().map(Variable::title).toList(), "and"))
              : samples.measure() + " by " + samples.divider();
      return List.of(pending(name, own -> several(own, control)));
    }
    List<Pending> pairs = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Variable first = all.get(i);
      for (Variable second : control.map(List::of).orElse(all.subList(i + 1, all.size()))) {
        if (!first.equals(second)) {
          pairs.add(
              pending(
                  samples.name(first.title() + " vs " + second.title()),
                  name -> pair(name, first, second)));
        }
      }
    }
    return pairs;
  }

  /** A column that is only headed Count names no sample. */
  private String nameOf(Variable sample) {
    return samples.reading().counted()
            && samples.divider().isEmpty()
            && LayoutClues.isCountHeading(sample.title())
        ? measure(sample.title())
        : samples.name(sample.title());
  }

  private Pending pending(String name, Function<String, Analysis> maker) {
    return new Pending(
        name,
        request.test(),
        samples.reading().sheet(),
        samples.reading().subset(),
        () -> maker.apply(name));
  }

  private Analysis single(String name, Variable sample) {
    Term cells = sample.cells();
    List<Variable> own = List.of(new Variable(sample.label(), sample.title(), name, () -> cells));
    if (shape != Shape.TRIALS) {
      return analysis(
          design(Shape.ONE_SAMPLE, name, own, List.of(cells, nullValue(request)), List.of(name)));
    }
    List<Term> data =
        List.of(
            Successes.count(cells, success), Successes.trials(cells, success), nullValue(request));
    return analysis(
        design(shape, name, own, data, List.of(measure(name) + " = " + Labels.text(success))));
  }

  private Analysis pair(String name, Variable one, Variable other) {
    List<Variable> both = List.of(one.read(one.cells()), other.read(other.cells()));
    List<Term> data = both.stream().map(Variable::cells).toList();
    List<String> names = both.stream().map(Variable::name).toList();
    return analysis(
        switch (shape) {
          case DIFFERENCES ->
              design(
                  shape,
                  name,
                  both,
                  List.of(Term.call("SAMPLE.DIFF", data), Term.of(0)),
                  List.of(String.join(" minus ", names)));
          case OUTCOME_BY_GROUP ->
              design(
                  shape,
                  name,
                  both,
                  List.of(Successes.byGroup(both, success)),
                  List.of(
                      samples.divider().isEmpty() ? "Group" : samples.divider(),
                      measure("Outcome")));
          case PAIRED_OUTCOMES ->
              design(
                  shape,
                  name,
                  both,
                  List.of(Successes.paired(data.get(0), data.get(1), success)),
                  names);
          default -> design(shape, name, both, data, names);
        });
  }

  private Analysis several(String name, Optional<Variable> control) {
    List<Variable> all = samples.all();
    if (!samples.labelled().isEmpty() && !request.has(Field.LEVELS)) {
      return analysis(
          new Design(
              shape,
              name,
              samples.measure(),
              all,
              samples.labelled(),
              List.of(),
              control.map(Variable::label)));
    }
    List<Variable> read = all.stream().map(one -> one.read(one.cells())).toList();
    Term columns = SourceTerms.beside(read.stream().map(Variable::cells).toList());
    return analysis(
        new Design(
            shape,
            name,
            samples.measure(),
            read,
            List.of(columns),
            all.stream().map(Variable::name).toList(),
            control.map(one -> Term.names(List.of(one.name())).cell())));
  }

  private Design design(
      Shape own, String name, List<Variable> used, List<Term> data, List<String> names) {
    return new Design(
        own,
        name,
        used.size() == 1 ? measure(name) : samples.measure(),
        used,
        data,
        names,
        Optional.empty());
  }

  private String measure(String otherwise) {
    return samples.measure().isEmpty() ? otherwise : samples.measure();
  }

  private static Term nullValue(Request request) {
    return Term.of(
        request.number(Field.VERSUS).orElse(request.test().shape() == Shape.TRIALS ? 0.5 : 0));
  }

  private Analysis analysis(Design design) {
    List<Variable> used = design.samples();
    Reading reading = samples.reading();
    if (shape.countsOutcomes()) {
      reading = Successes.explained(reading, used, samples.subjects().isPresent(), success);
    } else if (!samples.labelled().isEmpty() && design.labels().isEmpty()) {
      long unused =
          size(samples.labelled().get(0)) - used.stream().mapToLong(one -> size(one.cells())).sum();
      reading =
          unused > 0
              ? reading.with(
                  "Not used", Words.count(unused, "value") + " with another label, or none")
              : reading;
    }
    if (used.size() > 1 && !samples.measure().isEmpty()) {
      reading =
          reading.with(
              "Order", used.stream().map(Variable::name).collect(Collectors.joining(", then ")));
    }
    if (samples.subjects().isPresent()) {
      reading = reading.withWarnings(incomplete(samples.subjects().get(), used));
    }
    boolean picked = !shape.isSeveral() && used.size() < samples.all().size();
    return new Analysis(
        design.name(),
        picked ? request.with(Field.LEVELS, used.stream().map(Variable::title).toList()) : request,
        design,
        reading);
  }

  /** Names the subjects who lack one of the occasions. */
  private List<String> incomplete(Grid subjects, List<Variable> occasions) {
    List<Grid> columns = occasions.stream().map(one -> one.cells().grid()).toList();
    List<String> lacking = new ArrayList<>();
    for (int row = 1; row < columns.get(0).rows(); row++) {
      int present = 0;
      for (Grid column : columns) {
        present += isPresent(column.cell(row, 0)) ? 1 : 0;
      }
      if (present < columns.size()) {
        lacking.add(Words.shorten(Labels.text(subjects.cell(row - 1, 0))));
      }
    }
    if (lacking.size() == columns.get(0).rows() - 1) {
      throw new FieldException(
          Field.SUBJECT,
          "no subject has a value for each of %s; check that %s names the column of ids"
              .formatted(
                  Reading.some(occasions.stream().map(Variable::name).toList()),
                  request.called(Field.SUBJECT)));
    }
    return lacking.isEmpty()
        ? List.of()
        : List.of(
            "Left out, for lack of a value on an occasion: %s (%s)."
                .formatted(Words.count(lacking.size(), "subject"), Reading.some(lacking)));
  }

  private boolean isPresent(Cell cell) {
    return !(cell instanceof Cell.Text text)
        || (shape.countsOutcomes()
            ? !Labels.text(text).isEmpty() && !MissingMarks.isSure(text.value())
            : NumberText.read(text.value()).kind() != NumberText.Kind.NO_DIGIT);
  }

  private static long size(Term cells) {
    return (long) Term.call("SAMPLE.N", cells).number();
  }
}
