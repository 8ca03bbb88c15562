package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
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
        new Design(Shape.TRIALS, name, "", List.of(), data, List.of()),
        Reading.of(List.of(), Optional.empty(), "", true).withNotes(request.notes()));
  }

  /** One for all the samples, for each pair of them, or for each. None is made until it is run. */
  List<Pending> all() {
    List<Variable> all = samples.all();
    if (shape.takesOneSample() && (!samples.matched() || all.size() == 1)) {
      return all.stream()
          .map(one -> pending(samples.name(one.title()), name -> single(name, one)))
          .toList();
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
    if (shape.isSeveral()) {
      String name =
          samples.divider().isEmpty()
              ? Words.list(all.stream().map(Variable::title).toList(), "and")
              : samples.measure() + " by " + samples.divider();
      return List.of(pending(name, this::several));
    }
    List<Pending> pairs = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Variable first = all.get(i);
      for (Variable second : all.subList(i + 1, all.size())) {
        pairs.add(
            pending(
                samples.name(first.title() + " vs " + second.title()),
                name -> pair(name, first, second)));
      }
    }
    return pairs;
  }

  private Pending pending(String name, Function<String, Analysis> maker) {
    return new Pending(name, samples.reading().sheet(), () -> maker.apply(name));
  }

  private Analysis single(String name, Variable sample) {
    Term cells = sample.cells();
    List<Variable> own = List.of(Variable.of(name, cells));
    if (shape != Shape.TRIALS) {
      return analysis(
          new Design(
              Shape.ONE_SAMPLE,
              name,
              measure(name),
              own,
              List.of(cells, nullValue(request)),
              List.of(name)));
    }
    List<Term> data =
        List.of(
            Term.call("SAMPLE.COUNT", cells, Term.of(success)),
            Term.call("SAMPLE.COUNT", cells, Term.of(success), Term.of("trials")),
            nullValue(request));
    List<String> names = List.of(measure(name) + " = " + Labels.text(success));
    return new Analysis(
        name,
        request,
        new Design(shape, name, measure(name), own, data, names),
        Successes.explained(samples.reading(), cells.grid(), success));
  }

  private Analysis pair(String name, Variable first, Variable second) {
    List<Term> data = List.of(first.cells(), second.cells());
    List<String> names = List.of(first.name(), second.name());
    List<Variable> both = List.of(first.read(data.get(0)), second.read(data.get(1)));
    if (shape == Shape.DIFFERENCES) {
      data = List.of(Term.call("SAMPLE.DIFF", data), Term.of(0));
      names = List.of(first.name() + " minus " + second.name());
    }
    return analysis(new Design(shape, name, samples.measure(), both, data, names));
  }

  private Analysis several(String name) {
    List<Variable> all = samples.all();
    if (!samples.labelled().isEmpty() && !request.has(Field.LEVELS)) {
      return analysis(
          new Design(shape, name, samples.measure(), all, samples.labelled(), List.of()));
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
            all.stream().map(Variable::name).toList()));
  }

  private String measure(String otherwise) {
    return samples.measure().isEmpty() ? otherwise : samples.measure();
  }

  private static Term nullValue(Request request) {
    return Term.of(
        request.number(Field.VERSUS).orElse(request.test().shape() == Shape.TRIALS ? 0.5 : 0));
  }

  private Analysis analysis(Design design) {
    Reading reading = samples.reading();
    if (!samples.labelled().isEmpty() && design.labels().isEmpty()) {
      long unused =
          size(samples.labelled().get(0))
              - design.samples().stream().mapToLong(one -> size(one.cells())).sum();
      if (unused > 0) {
        reading =
            reading.with("Not used", Words.count(unused, "value") + " with another label, or none");
      }
    }
    return new Analysis(design.name(), request, design, reading);
  }

  private static long size(Term cells) {
    return (long) Term.call("SAMPLE.N", cells).number();
  }
}
