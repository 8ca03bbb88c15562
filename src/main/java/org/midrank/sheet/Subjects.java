package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Term;
import org.midrank.analysis.Variable;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.Workings.Described;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;

/** The charts that keep each subject's values together. */
record Subjects(Canvas canvas, Workings workings, Term data) {
  /** Each line is a series of its own, since hosts disagree on a gap within one. */
  private static final int MOST_LINES = 60;

  private static final int MOST_DOTS = 500;
  private static final int SHORTEST_NAME = 12;

  /** Beyond this, an exact interval takes long and looks no different. */
  private static final int MOST_FOR_EXACT_INTERVAL = 500;

  private static final double HEIGHT = 215;

  /** Those of the occasions. */
  ShortNames names() {
    return new ShortNames(workings.samples().stream().map(one -> Terms.text(one.name())).toList());
  }

  /**
   * A line for each subject across the occasions, under that of the medians.
   *
   * @param room the characters that fit across the chart; hosts slant names that take more
   */
  ChartPlan lines(int room) {
    List<Described> occasions = workings.samples();
    HiddenTable table = table(MOST_LINES);
    int longest = Math.max(SHORTEST_NAME, room / occasions.size());
    List<String> names = names().within(longest);
    Area x = canvas.hideCells(names.stream().map(Term::of).toList());
    boolean shortened = names().names().stream().anyMatch(name -> name.length() > longest);
    String measure =
        Stream.of(workings.design().measure(), shortened ? names().sharedStart() : "")
            .filter(words -> !words.isEmpty())
            .findFirst()
            .orElse("Value");
    Area subject = canvas.hideCells(Term.of("Subject"));
    List<Series> series = new ArrayList<>();
    for (int row = 0; row < table.range().rows(); row++) {
      series.add(new Series(subject, x, table.row(row), Mark.LINE, Colour.BLUE, 0.25));
    }
    Area median = canvas.hideCells(Term.of("Median"));
    Area medians =
        canvas.hideCells(occasions.stream().map(one -> Terms.numeric(one.median())).toList());
    series.add(new Series(median, x, medians, Mark.THICK_LINE, Colour.INK));
    series.add(new Series(median, x, medians, Mark.DIAMONDS, Colour.INK));
    Axis y =
        Axes.around(
            measure, values(table, 0, table.range().columns()), workings.units(), canvas.isLive());
    String title =
        (size() > MOST_LINES ? MOST_LINES + " of the subjects" : "Each subject")
            + ", and the medians";
    return new ChartPlan(
        HEIGHT,
        place -> new Chart(Chart.Kind.LINES, place, title, Axis.titled(""), y, series, false));
  }

  /** Each later occasion minus the first, with the Hodges–Lehmann estimate and its interval. */
  ChartPlan changes() {
    List<Variable> occasions = workings.design().samples();
    List<String> names = names().within(24);
    int bands = occasions.size() - 1;
    Strip strip = new Strip(canvas, bands);
    strip.nullValue(Term.of(0));
    Term confidence = Term.of(NumberFormats.confidence(workings.figures().report()));
    List<PlottedSample> changes = new ArrayList<>();
    for (Variable later : occasions.subList(1, occasions.size())) {
      Term data = Term.call("SAMPLE.DIFF", later.cells(), occasions.get(0).cells());
      int size = (int) Term.call("SAMPLE.N", data).number();
      int height = bands - changes.size();
      changes.add(
          PlottedSample.of(
              canvas, Term.of(names.get(changes.size() + 1)), data, size, height, Colour.BLUE));
      strip.dots(changes.get(changes.size() - 1));
      Term centre = canvas.hideIfLive(Term.call("HL.ESTIMATE", data)).at(0, 0);
      Term method = Term.of(size > MOST_FOR_EXACT_INTERVAL ? "normal" : "exact");
      List<Term> limits = List.of(centre, centre);
      try {
        HiddenTable interval =
            canvas.hideIfLive(
                Term.call("SIGNRANK.CI", data, confidence, Term.OMITTED, Term.OMITTED, method));
        limits = List.of(interval.at(0, 0), interval.at(0, 1));
      } catch (InputException tooFew) {
        // The estimate stands alone.
      }
      strip.estimate(
          "Hodges–Lehmann estimate",
          centre,
          limits.get(0),
          limits.get(1),
          height - Strip.BESIDE_DOTS);
    }
    strip.names(changes);
    String title = "Differences" + PlottedSample.thinned(changes) + ", with CIs";
    String from = "Difference from " + Naming.cut(names.get(0), 18);
    return strip.plan(
        65 + bands * Strip.BAND, title, strip.scale(from, workings.units().ofDifferences()), false);
  }

  /** The second variable against the first. */
  ChartPlan scatter() {
    HiddenTable table = table(MOST_DOTS);
    List<String> names = workings.design().names();
    Series dots =
        new Series(
            canvas.hideCells(Term.of("Subjects")),
            table.column(0),
            table.column(1),
            Mark.DOTS,
            Colour.NAVY);
    Axis x = Axes.around(names.get(0), values(table, 0, 1), Units.PLAIN, canvas.isLive());
    Axis y = Axes.around(names.get(1), values(table, 1, 2), Units.PLAIN, canvas.isLive());
    String title = size() > MOST_DOTS ? MOST_DOTS + " of the pairs" : "Each pair";
    return new ChartPlan(
        260, place -> new Chart(Chart.Kind.SCATTER, place, title, x, y, List.of(dots), false));
  }

  private int size() {
    return (int) workings.figures().value(Role.N).number();
  }

  private HiddenTable table(int most) {
    int rows = PlottedSample.rowsFor(size(), most, canvas.isLive());
    return canvas.hide(Term.call("PLOT.ROWS", data, Term.of(rows)));
  }

  private static List<Term> values(HiddenTable table, int from, int to) {
    return IntStream.range(0, table.range().rows())
        .boxed()
        .flatMap(row -> IntStream.range(from, to).mapToObj(column -> table.at(row, column)))
        .toList();
  }
}
