package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.midrank.analysis.Term;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Words;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Options;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.ApaTable.Figure;
import org.midrank.sheet.ApaTable.Heading;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetModel;

/** Several analyses to hand in: one table with a row for each, and a forest plot of the effects. */
final class BriefOverview {
  /** A column of the table, which gives its figure for an index of the results. */
  private record Column(Heading heading, double width, IntFunction<Figure> figure) {}

  private static final double NAME_WIDTH = 130;
  private static final double FIGURE_WIDTH = 42;
  private static final double MEASURE_WIDTH = 56;
  private static final double WIDTH = 465;

  private final List<ResultSheet> results;
  private final List<Report> reports;
  private final boolean live;
  private final List<Column> columns = new ArrayList<>();
  private final List<Term> adjusted = new ArrayList<>();
  private final String adjustment;
  private final Optional<Double> confidence;

  /** Such as {@code , A vs B}, where every name ends so; else empty text. */
  private final String sharedEnd;

  private final Canvas canvas;

  BriefOverview(String name, List<ResultSheet> results) {
    this.results = results;
    reports = results.stream().flatMap(result -> result.outcome().report().stream()).toList();
    live = results.stream().anyMatch(ResultSheet::isLive);
    List<String> asked =
        results.stream()
            .filter(result -> !result.outcome().failed())
            .map(ResultSheet::adjustment)
            .toList();
    adjustment = Choice.word(Options.ADJUST.read(Cell.of(shared(asked).orElse(""))));
    confidence = shared(reports.stream().map(NumberFormats::confidence).toList());
    sharedEnd =
        shared(
                results.stream()
                    .map(result -> Terms.text(result.digest().name()))
                    .map(own -> own.contains(", ") ? own.substring(own.lastIndexOf(", ")) : "")
                    .toList())
            .filter(end -> end.contains(" vs "))
            .orElse("");
    chooseColumns();
    List<Double> widths = new ArrayList<>(columns.stream().map(Column::width).toList());
    widths.add(0, Math.max(NAME_WIDTH, WIDTH - columns.stream().mapToDouble(Column::width).sum()));
    canvas = new Canvas(name, widths, live);
  }

  SheetModel lay() {
    canvas.text(canvas.row(), Overview.NAME, Look.TITLE.style());
    canvas.text(canvas.row(), Overview.subtitle(results), Look.SUBTITLE.style());
    canvas.keepTogether();
    adjust();
    ApaTable table =
        new ApaTable("Analysis" + sharedEnd, columns.stream().map(Column::heading).toList());
    for (int i = 0; i < results.size(); i++) {
      int row = i;
      table.add(
          name(digest(row)), columns.stream().map(column -> column.figure.apply(row)).toList());
    }
    table.lay(canvas);
    canvas.text(canvas.row(), note(), Look.TABLE_NOTE.style());
    warnings();
    forests();
    canvas.endPage(false);
    canvas.section("The sheet of each analysis (this list does not print)");
    results.forEach(result -> canvas.link(canvas.row(), result.model().name()));
    return canvas.finish();
  }

  private void chooseColumns() {
    columns.add(
        new Column(
            Heading.symbol("n"), FIGURE_WIDTH, row -> Figure.count(digest(row).value(Role.N))));
    medians();
    if (any(Role.P)) {
      columns.add(new Column(Heading.words("Statistic"), MEASURE_WIDTH, this::statistic));
      columns.add(
          new Column(Heading.symbol("p"), FIGURE_WIDTH, row -> p(digest(row).value(Role.P), row)));
      columns.add(
          new Column(Heading.words("Adj. p"), FIGURE_WIDTH, row -> p(adjusted.get(row), row)));
    }
    // One interval is all that fits; that of the effect can be compared across the rows.
    boolean ofEffect = any(Role.EFFECT_LOWER);
    if (!ofEffect && any(Role.ESTIMATE)) {
      List<Role> roles = List.of(Role.ESTIMATE, Role.LOWER, Role.UPPER);
      withInterval(
          "Estimate",
          roles,
          row ->
              results.get(row).units().code(roles.stream().map(digest(row)::value).toList(), live));
    }
    if (any(Role.EFFECT)) {
      withInterval(
          "Effect",
          ofEffect
              ? List.of(Role.EFFECT, Role.EFFECT_LOWER, Role.EFFECT_UPPER)
              : List.of(Role.EFFECT),
          row -> NumberFormats.EFFECT);
    }
  }

  private void withInterval(String title, List<Role> roles, IntFunction<String> format) {
    List<Heading> headings = new ArrayList<>(List.of(Heading.words(title)));
    headings.addAll(Heading.limits(Term.of(interval())));
    for (int i = 0; i < roles.size(); i++) {
      Role role = roles.get(i);
      boolean lower = i == 1;
      columns.add(
          new Column(
              headings.get(i),
              roles.get(0) == Role.EFFECT ? FIGURE_WIDTH : MEASURE_WIDTH,
              row ->
                  new Figure(ApaTable.limit(digest(row).value(role), lower), format.apply(row))));
    }
  }

  private String interval() {
    return confidence.map(level -> NumberFormats.percent(level) + "% CI").orElse("CI");
  }

  private void medians() {
    List<List<String>> names =
        results.stream()
            .map(result -> result.digest().sampleNames())
            .filter(own -> !own.isEmpty())
            .toList();
    int count = names.stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < count; i++) {
      int sample = i;
      String name =
          shared(names)
              .map(all -> all.get(sample))
              .orElse(List.of("1st", "2nd", "3rd", "4th").get(sample));
      Heading heading =
          count == 1
              ? Heading.symbol("Mdn")
              : Heading.words(Terms.text(Terms.cut(Term.of(name), 24))).under(Term.of("Mdn"));
      columns.add(
          new Column(
              heading,
              MEASURE_WIDTH,
              row -> new Figure(digest(row).median(sample), medianFormat(row))));
    }
  }

  private String medianFormat(int row) {
    return results
        .get(row)
        .units()
        .code(IntStream.range(0, Digest.MOST_MEDIANS).mapToObj(digest(row)::median).toList(), live);
  }

  private Figure statistic(int row) {
    return report(row)
        .flatMap(report -> rowOf(report, Role.STATISTIC))
        .map(
            found ->
                new Figure(digest(row).value(Role.STATISTIC), NumberFormats.briefStatistic(found)))
        .orElse(Figure.BLANK);
  }

  private Figure p(Term p, int row) {
    return new Figure(
        p, NumberFormats.briefP(p.number(), results.get(row).outcome().number(Role.ALPHA)));
  }

  private void adjust() {
    if (any(Role.P)) {
      List<Term> raw = results.stream().map(result -> result.digest().value(Role.P)).toList();
      Area cells = canvas.hideCells(raw);
      Term all =
          new Term(cells.absolute(), Grid.of(raw.size(), 1, (row, column) -> raw.get(row).cell()));
      HiddenTable table = canvas.hideIfLive(Term.call("PVALUE.ADJUST", all, Term.of(adjustment)));
      for (int row = 0; row < raw.size(); row++) {
        // Reading the raw p keeps it up to date; see Canvas.watch.
        Term own = raw.get(row);
        adjusted.add(
            Terms.when(
                "ISNUMBER(" + own.formula() + ")", isNumber(own), table.at(row, 0), Term.OMITTED));
      }
    }
  }

  private String note() {
    List<String> sentences = new ArrayList<>(List.of("Note."));
    for (TestSpec test :
        results.stream().flatMap(r -> r.outcome().test().stream()).distinct().toList()) {
      results.stream()
          .filter(result -> result.outcome().test().equals(Optional.of(test)))
          .flatMap(result -> result.outcome().report().stream())
          .map(BriefOverview::described)
          .distinct()
          .forEach(sentences::add);
    }
    long tests = results.stream().filter(result -> isNumber(result.digest().value(Role.P))).count();
    if (tests > 0) {
      sentences.add(
          "Adj. p = p adjusted for "
              + Words.count(tests, "test")
              + ", by the method "
              + Words.quote(adjustment)
              + ".");
    }
    return String.join(" ", sentences.stream().filter(sentence -> !sentence.isEmpty()).toList());
  }

  /** The test, and what its statistic and its effect are. */
  private static String described(Report report) {
    Function<Role, Optional<Report.Row>> row = role -> rowOf(report, role);
    return row.apply(Role.TEST)
        .map(
            test ->
                Terms.text(Term.of(test.value()))
                    + row.apply(Role.STATISTIC).map(found -> ": " + found.label()).orElse("")
                    + row.apply(Role.EFFECT).map(found -> "; " + found.label()).orElse("")
                    + ".")
        .orElse("");
  }

  /** On a live sheet, one more row tells of warnings that have come since. */
  private void warnings() {
    List<String> later = new ArrayList<>();
    for (ResultSheet result : results) {
      Digest digest = result.digest();
      Term warnings =
          result.outcome().failed() ? Term.of(" " + result.outcome().finding()) : digest.warnings();
      if (!Terms.text(warnings).isEmpty()) {
        Term line = Terms.joined(digest.name(), Term.of(":"), warnings);
        canvas.sentence(
            canvas.row(),
            Terms.when(Terms.reads(warnings, ""), false, Term.OMITTED, line),
            Look.WARNING,
            0);
      } else if (result.isLive()) {
        later.add(canvas.pin(new Term("LEN(" + warnings.formula() + ")", Cell.of(0))).formula());
      }
    }
    if (!later.isEmpty()) {
      String any = "SUM(" + later.get(0) + ":" + later.get(later.size() - 1) + ")>0";
      Term text = Term.of("An analysis has a new warning: see its sheet.");
      canvas.show(
          canvas.row(), Terms.when(any, false, text, Term.OMITTED), "", Look.WARNING.style());
    }
  }

  private void forests() {
    String title =
        "The effects" + sharedEnd + (any(Role.EFFECT_LOWER) ? ", each with its " + interval() : "");
    String label =
        shared(
                reports.stream()
                    .flatMap(r -> rowOf(r, Role.EFFECT).stream())
                    .map(Report.Row::label)
                    .toList())
            .orElse("Effect size, as the note names it for each test");
    // The effect of several groups has no direction, unless it is that of a trend.
    boolean signed =
        reports.stream()
            .anyMatch(
                r ->
                    Double.isNaN(r.number(Role.GROUPS))
                        || Double.isNaN(r.number(Role.DEGREES_OF_FREEDOM)));
    new ForestPlot(canvas, title, label, signed)
        .lay(
            results.stream()
                .map(ResultSheet::digest)
                .filter(d -> isNumber(d.value(Role.EFFECT)))
                .toList(),
            this::name);
  }

  private Term name(Digest digest) {
    return sharedEnd.isEmpty() ? digest.name() : Terms.without(digest.name(), sharedEnd);
  }

  private Digest digest(int row) {
    return results.get(row).digest();
  }

  private Optional<Report> report(int row) {
    return results.get(row).outcome().report();
  }

  private boolean any(Role role) {
    return results.stream().anyMatch(result -> isNumber(result.digest().value(role)));
  }

  private static Optional<Report.Row> rowOf(Report report, Role role) {
    return report.rows().stream().filter(row -> row.role() == role).findFirst();
  }

  private static boolean isNumber(Term term) {
    return term.cell() instanceof Cell.Numeric;
  }

  /** The one value that all have. */
  private static <T> Optional<T> shared(List<T> values) {
    return values.stream().distinct().count() == 1 ? Optional.of(values.get(0)) : Optional.empty();
  }
}
