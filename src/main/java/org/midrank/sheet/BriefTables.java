package org.midrank.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Shape;
import org.midrank.analysis.Term;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.sheet.ApaTable.Figure;
import org.midrank.sheet.ApaTable.Heading;
import org.midrank.sheet.Workings.Described;
import org.midrank.sheet.Workings.Pair;
import org.midrank.sheet.model.Look;

/** The tables of the brief sheet: the samples with the test beneath them, and the pairs. */
final class BriefTables {
  /** More pairs than this are a triangle of p-values. */
  private static final int MOST_LISTED_PAIRS = 6;

  private static final int MEAN_RANK = 5;
  private static final int LONGEST_NAME = 120;

  private final Canvas canvas;
  private final Workings workings;
  private final Figures figures;
  private final double alpha;

  BriefTables(Canvas canvas, Workings workings) {
    this.canvas = canvas;
    this.workings = workings;
    this.figures = workings.figures();
    this.alpha = figures.report().number(Role.ALPHA);
  }

  void lay() {
    canvas.keepTogether();
    (workings.shape().countsOutcomes() ? new Outcomes(canvas, workings).table() : samples())
        .lay(canvas);
    canvas.keepTogetherWithoutGap();
    test().lay(canvas);
    canvas.sentence(canvas.row(), note(), Look.TABLE_NOTE, 0);
    List<Pair> pairs = workings.pairs();
    int size = workings.samples().size();
    if (!pairs.isEmpty()) {
      canvas.keepTogether();
      if (pairs.size() > Math.max(MOST_LISTED_PAIRS, size)) {
        for (int first = 0; first < size - 1; first += canvas.columns() - 1) {
          triangle(pairs, first, Math.min(size - 1, first + canvas.columns() - 1)).lay(canvas);
        }
      } else {
        list(pairs).lay(canvas);
      }
      String marked = ". * Adjusted p ≤ " + NumberFormats.withoutZero(alpha) + ".";
      canvas.sentence(
          canvas.row(),
          Terms.joined(Term.of("Note. "), pairMethod(), Term.of(marked)),
          Look.TABLE_NOTE,
          0);
    } else if (!workings.noPairs().isEmpty()) {
      canvas.text(canvas.row(), workings.noPairs(), Look.WARNING.style());
    }
  }

  private ApaTable samples() {
    List<Heading> headings = new ArrayList<>();
    Stream.of("n", "Mdn", "Q1", "Q3").map(Heading::symbol).forEach(headings::add);
    String measure = workings.shape() == Shape.ONE_SAMPLE ? "" : workings.design().measure();
    for (int column = 1; column < headings.size(); column++) {
      headings.set(column, headings.get(column).under(Terms.cut(Term.of(measure), LONGEST_NAME)));
    }
    workings.groups().ifPresent(any -> headings.add(Heading.words("Mean rank")));
    String stub =
        measure.isEmpty() ? "Variable" : workings.shape().isIndependent() ? "Group" : "Occasion";
    ApaTable table = new ApaTable(stub, headings);
    List<Described> samples = workings.samples();
    List<Term> all = samples.stream().flatMap(one -> quartiles(one).stream()).toList();
    for (int row = 0; row < samples.size(); row++) {
      List<Figure> cells = cells(samples.get(row), workings.units(), all);
      if (workings.groups().isPresent()) {
        cells.add(new Figure(workings.groups().get().at(row + 1, MEAN_RANK), "0.00"));
      }
      table.add(Terms.cut(samples.get(row).name(), LONGEST_NAME), cells);
    }
    if (workings.isPaired()) {
      Described differences = workings.values();
      table.add(
          differences.name(),
          cells(differences, workings.units().ofDifferences(), quartiles(differences)));
    }
    return table;
  }

  private static List<Term> quartiles(Described sample) {
    return List.of(sample.median(), sample.lower(), sample.upper());
  }

  private List<Figure> cells(Described sample, Units units, List<Term> among) {
    List<Figure> cells = new ArrayList<>(List.of(Figure.count(sample.size())));
    cells.addAll(measures(quartiles(sample), units, among));
    return cells;
  }

  private List<Figure> measures(List<Term> values, Units units, List<Term> among) {
    String code = units.code(among, canvas.isLive());
    return values.stream()
        .map(
            one ->
                !canvas.isLive() && units.isNegativeTime(one.cell())
                    ? units.written(one, among)
                    : one)
        .map(one -> new Figure(one, code))
        .toList();
  }

  private ApaTable test() {
    List<Heading> headings = new ArrayList<>(List.of(Heading.words("Value")));
    if (figures.has(Role.LOWER) || figures.has(Role.EFFECT_LOWER)) {
      headings.addAll(Heading.limits(intervalHeading(figures)));
    }
    ApaTable table = new ApaTable("Statistic", headings);
    Shape shape = workings.shape();
    // In these designs the statistic is a count or the estimate, which have rows of their own.
    if (figures.has(Role.STATISTIC) && shape != Shape.TRIALS && shape != Shape.OUTCOME_BY_GROUP) {
      table.add(label(Role.STATISTIC), List.of(statistic(Role.STATISTIC)));
    }
    if (figures.value(Role.DEGREES_OF_FREEDOM).cell() instanceof Cell.Numeric) {
      table.add(Term.of("Degrees of freedom"), List.of(statistic(Role.DEGREES_OF_FREEDOM)));
    }
    if (figures.has(Role.P)) {
      Term p = figures.value(Role.P);
      table.add(ApaTable.P, List.of(new Figure(p, NumberFormats.briefP(p.number(), alpha))));
    }
    if (figures.has(Role.ESTIMATE)) {
      List<Term> values =
          List.of(
              figures.value(Role.ESTIMATE),
              ApaTable.limit(figures.value(Role.LOWER), true),
              ApaTable.limit(figures.value(Role.UPPER), false));
      boolean measured =
          figures.row(Role.ESTIMATE).format() == Format.MEASURE && !shape.countsOutcomes();
      Units units = shape == Shape.ONE_SAMPLE ? workings.units() : workings.units().ofDifferences();
      table.add(label(Role.ESTIMATE), measures(values, measured ? units : Units.PLAIN, values));
    }
    if (figures.has(Role.EFFECT) && shape != Shape.ASSOCIATION) {
      table.add(
          label(Role.EFFECT),
          values(Role.EFFECT, Role.EFFECT_LOWER, Role.EFFECT_UPPER).stream()
              .map(value -> new Figure(value, NumberFormats.EFFECT))
              .toList());
    }
    return table;
  }

  private List<Term> values(Role... roles) {
    return Stream.of(roles).map(figures::value).toList();
  }

  private Term label(Role role) {
    return Term.of(figures.row(role).label());
  }

  private Figure statistic(Role role) {
    Term value = figures.value(role);
    return workings.shape() == Shape.ASSOCIATION
        ? new Figure(value, NumberFormats.EFFECT)
        : new Figure(value, NumberFormats.briefStatistic(figures.row(role)));
  }

  /** Such as {@code 95% CI}. It never claims more than was achieved. */
  private static Term intervalHeading(Figures figures) {
    Term asked = Term.of(NumberFormats.confidence(figures.report()));
    Term achieved = Terms.orElse(figures.value(Role.LEVEL), asked);
    Term rounded =
        new Term(
            "ROUND(" + achieved.formula() + "*1000,0)/10",
            Cell.of(Math.round(achieved.number() * 1000) / 10.0));
    Term lower =
        Terms.least(List.of(rounded, Term.of(Math.ceil(asked.number() * 1000 - 1 - 1e-6) / 10)));
    return Terms.joined(
        Terms.when(
            achieved.formula() + "+1E-9<" + asked.formula(),
            achieved.number() + 1e-9 < asked.number(),
            lower,
            Term.of(NumberFormats.percent(asked.number()))),
        Term.of("% CI"));
  }

  private Term note() {
    List<Term> parts = new ArrayList<>(List.of(Term.of("Note.")));
    if (figures.has(Role.TEST) && figures.has(Role.METHOD)) {
      parts.addAll(
          List.of(
              Term.of(" "),
              figures.value(Role.TEST),
              Term.of(". Method of p: "),
              figures.value(Role.METHOD),
              Term.of(".")));
    }
    List<String> names =
        workings.design().samples().stream()
            .map(one -> Naming.cut(one.name(), LONGEST_NAME))
            .toList();
    if (workings.isPaired()) {
      parts.add(Term.of(" Difference = " + String.join(" − ", names) + "."));
    } else if (workings.shape() == Shape.TWO_SAMPLES) {
      parts.add(Term.of(" x = " + names.get(0) + "; y = " + names.get(1) + "."));
    }
    if (!workings.shape().countsOutcomes()) {
      parts.add(Term.of(" Q1, Q3 = quartiles."));
    }
    parts.add(new Notices(canvas, workings).onMethod());
    return Terms.joined(parts.toArray(Term[]::new));
  }

  /** The row before the list of pairs says how they were tested. */
  private Term pairMethod() {
    List<Topic> topics = figures.rows().stream().map(Report.Row::topic).toList();
    return figures.value(topics.indexOf(Topic.PAIRS) - 1);
  }

  private ApaTable list(List<Pair> pairs) {
    String symbol = Labels.text(workings.pairTable().orElseThrow().values().cell(0, 2));
    ApaTable table =
        new ApaTable(
            "Pair",
            List.of(Heading.symbol(symbol), Heading.symbol("p"), Heading.words("Adjusted p")));
    boolean counts = workings.pairsHaveCounts();
    for (Pair pair : pairs) {
      table.add(
          Terms.joined(name(pair.first()), Term.of(" vs "), name(pair.second())),
          List.of(
              counts ? Figure.count(pair.statistic()) : new Figure(pair.statistic(), "0.00"),
              new Figure(pair.p(), NumberFormats.briefP(pair.p().number(), alpha)),
              adjusted(pair)));
    }
    return table;
  }

  /** The columns of the triangle for the samples from one index up to another. */
  private ApaTable triangle(List<Pair> pairs, int from, int to) {
    ApaTable table =
        new ApaTable(
            "Adjusted p of each pair",
            IntStream.range(from, from + Math.min(canvas.columns(), workings.samples().size()) - 1)
                .mapToObj(i -> Heading.words(i < to ? Integer.toString(i + 1) : ""))
                .toList());
    Map<Integer, List<Pair>> byRow =
        pairs.stream()
            .collect(Collectors.groupingBy(pair -> Math.max(pair.first(), pair.second())));
    for (int row = from == 0 ? 0 : from + 1; row < workings.samples().size(); row++) {
      List<Figure> cells = new ArrayList<>(Collections.nCopies(to - from, Figure.BLANK));
      for (Pair pair : byRow.getOrDefault(row, List.of())) {
        int column = Math.min(pair.first(), pair.second());
        if (column >= from && column < to) {
          cells.set(column - from, adjusted(pair));
        }
      }
      table.add(Terms.joined(Term.of((row + 1) + ". "), name(row)), cells);
    }
    return table;
  }

  private Figure adjusted(Pair pair) {
    return new Figure(pair.adjusted(), NumberFormats.markedP(pair.adjusted().number(), alpha));
  }

  private Term name(int sample) {
    return workings.samples().get(sample).name();
  }
}
