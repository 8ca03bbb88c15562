package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Design;
import org.midrank.analysis.Shape;
import org.midrank.analysis.SourceTerms;
import org.midrank.analysis.Term;
import org.midrank.analysis.Variable;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Role;
import org.midrank.tables.Source;

/** All that is computed for one analysis, once, for whichever parts of its sheet show it. */
final class Workings {
  /** The size, median and quartiles of a group or an occasion. */
  record Described(Term name, Term size, Term median, Term lower, Term upper) {}

  /** A row of the table of pairs. The two are indexes of {@link #samples}. */
  record Pair(int first, int second, Term statistic, Term p, Term adjusted) {}

  private static final List<List<Role>> SIDES =
      List.of(
          List.of(Role.X_N, Role.X_MEDIAN, Role.X_LOWER_QUARTILE, Role.X_UPPER_QUARTILE),
          List.of(Role.Y_N, Role.Y_MEDIAN, Role.Y_LOWER_QUARTILE, Role.Y_UPPER_QUARTILE));

  private final Canvas canvas;
  private final Analysis analysis;
  private final Growth growth;
  private final Figures figures;
  private final Optional<HiddenTable> groups;
  private final Optional<HiddenTable> counts;
  private final Optional<Term> subjects;
  private final List<Described> samples;
  private Optional<HiddenTable> pairs = Optional.empty();
  private String noPairs = "";

  Workings(Canvas canvas, Analysis analysis, Report report) {
    this.canvas = canvas;
    this.analysis = analysis;
    growth = new Growth(canvas, analysis);
    figures =
        new Figures(
            report, canvas.hideIfLive(new Term(analysis.call().reportFormula(), report.table())));
    groups =
        shape().isSeveral()
            ? Optional.of(canvas.hideIfLive(analysis.call().call("GROUPS")))
            : Optional.empty();
    counts =
        shape().countsOutcomes() && shape() != Shape.TRIALS
            ? Optional.of(canvas.hideIfLive(design().data().get(0)))
            : Optional.empty();
    subjects = findSubjects();
    samples = describe();
    if (analysis.test().has("PAIRS")) {
      try {
        pairs = Optional.of(canvas.hideIfLive(analysis.call().call("PAIRS")));
      } catch (InputException e) {
        noPairs = "There are no pairwise tests: " + e.reason() + ".";
      }
    }
  }

  Analysis analysis() {
    return analysis;
  }

  Design design() {
    return analysis.design();
  }

  Shape shape() {
    return design().shape();
  }

  Growth growth() {
    return growth;
  }

  Figures figures() {
    return figures;
  }

  Units units() {
    return Units.of(analysis.reading());
  }

  /** The table of a {@code .GROUPS} function. */
  Optional<HiddenTable> groups() {
    return groups;
  }

  /** Two by two counts, with their headings. */
  Optional<HiddenTable> counts() {
    return counts;
  }

  /** The table of a {@code .PAIRS} function. */
  Optional<HiddenTable> pairTable() {
    return pairs;
  }

  /** Why a test that has pairs has none here; else empty text. */
  String noPairs() {
    return noPairs;
  }

  /** Matched samples side by side, a row for each subject. */
  Optional<Term> subjects() {
    return subjects;
  }

  /** None for counts of outcomes, and for pairs that are not in columns. */
  List<Described> samples() {
    return samples;
  }

  boolean isPaired() {
    return shape() == Shape.PAIRED || shape() == Shape.DIFFERENCES;
  }

  /** The one sample, or the differences. */
  Described values() {
    String name = isPaired() ? "Difference" : design().names().get(0);
    Role median = figures.has(Role.MEDIAN) ? Role.MEDIAN : Role.ESTIMATE;
    return described(name, List.of(Role.N, median, Role.LOWER_QUARTILE, Role.UPPER_QUARTILE));
  }

  List<Pair> pairs() {
    List<String> names = samples.stream().map(one -> Labels.text(one.name.cell())).toList();
    List<Pair> rows = new ArrayList<>();
    pairs.ifPresent(
        table -> {
          for (int row = 1; row < table.values().rows(); row++) {
            rows.add(
                new Pair(
                    names.indexOf(Labels.text(table.values().cell(row, 0))),
                    names.indexOf(Labels.text(table.values().cell(row, 1))),
                    table.at(row, 2),
                    table.at(row, 3),
                    table.at(row, 4)));
          }
        });
    return rows;
  }

  /** Whether the statistics of the pairs are sums of ranks, rather than z or t. */
  boolean pairsHaveCounts() {
    return pairs().stream().allMatch(pair -> pair.statistic.number() % 0.5 == 0)
        && pairs().stream().anyMatch(pair -> pair.statistic.number() != 0);
  }

  private Optional<Term> findSubjects() {
    if (shape() == Shape.REPEATED) {
      return Optional.of(design().data().get(0));
    }
    if (!isPaired() && shape() != Shape.ASSOCIATION) {
      return Optional.empty();
    }
    List<Term> columns =
        (isPaired() ? inTheirOrder() : design().samples()).stream().map(Variable::cells).toList();
    return columns.stream().allMatch(column -> column.grid().columns() == 1)
        ? Optional.of(SourceTerms.beside(columns))
        : Optional.empty();
  }

  /** Two occasions as their columns stand, which is mostly the order of time. */
  private List<Variable> inTheirOrder() {
    List<Variable> both = design().samples();
    List<Source> sources = analysis.reading().sources();
    boolean reversed =
        design().measure().isEmpty()
            && sources.size() > 1
            && sources.get(0).name().equals(both.get(0).name())
            && sources.get(0).range().firstColumn() > sources.get(1).range().firstColumn();
    return reversed ? List.of(both.get(1), both.get(0)) : both;
  }

  private List<Described> describe() {
    if (groups.isPresent()) {
      HiddenTable table = groups.get();
      return IntStream.range(1, table.values().rows())
          .mapToObj(row -> described(table.at(row, 0), table, row))
          .toList();
    }
    if (isPaired()) {
      return subjects.map(this::occasions).orElse(List.of());
    }
    if (figures.has(Role.X_MEDIAN)) {
      return IntStream.range(0, SIDES.size())
          .mapToObj(side -> described(design().names().get(side), SIDES.get(side)))
          .toList();
    }
    return shape() == Shape.ONE_SAMPLE ? List.of(values()) : List.of();
  }

  /** Of the complete pairs, as the test takes them. */
  private List<Described> occasions(Term columns) {
    try {
      Term computed = Term.call("FRIEDMAN.GROUPS", columns);
      if (!computed.grid().cell(1, 1).equals(figures.value(Role.N).cell())) {
        return List.of();
      }
      HiddenTable table = canvas.hideIfLive(computed);
      return IntStream.range(0, 2)
          .mapToObj(i -> described(Term.of(inTheirOrder().get(i).name()), table, i + 1))
          .toList();
    } catch (InputException e) {
      // Numbers stored as text may be readable in each column, and not in both at once.
      return List.of();
    }
  }

  private static Described described(Term name, HiddenTable table, int row) {
    return new Described(
        name, table.at(row, 1), table.at(row, 2), table.at(row, 3), table.at(row, 4));
  }

  private Described described(String name, List<Role> roles) {
    List<Term> values = roles.stream().map(figures::value).toList();
    Term size = figures.has(roles.get(0)) ? values.get(0) : figures.value(Role.N);
    return new Described(Term.of(name), size, values.get(1), values.get(2), values.get(3));
  }
}
