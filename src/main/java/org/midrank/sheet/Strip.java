package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.functions.report.Report;
import org.midrank.sheet.Workings.Described;
import org.midrank.sheet.Workings.Pair;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;

/** A chart along one horizontal scale. Heights only keep its samples and intervals apart. */
final class Strip {
  /** Below and above the dots, which reach a quarter either side of their height. */
  static final double BESIDE_DOTS = 0.34;

  /** The height that each sample needs, in points. */
  static final double BAND = 40;

  /** As shares of the data's range: the room for one bracket, and for all of them. */
  private static final double LANE = 0.04;

  private static final double ALL_LANES = 0.6;

  private final Canvas canvas;
  private final int bands;
  private final double bottom;
  private final double top;
  private final List<Series> series = new ArrayList<>();
  private final List<Term> shown = new ArrayList<>();

  /** A chart with room for samples at the heights 1 to {@code bands}. */
  Strip(Canvas canvas, int bands) {
    this.canvas = canvas;
    this.bands = bands;
    this.bottom = 0.45;
    this.top = bands + 0.55;
  }

  void dots(PlottedSample sample) {
    series.add(sample.dots());
    shown.add(sample.least());
    shown.add(sample.greatest());
  }

  /** Names each sample above its dots, flush with the least value of all. */
  void names(List<PlottedSample> samples) {
    Area x = canvas.hideCells(Terms.least(samples.stream().map(PlottedSample::least).toList()));
    for (int i = 0; i < samples.size(); i++) {
      Area y = canvas.hideCells(Term.of(samples.size() - i + BESIDE_DOTS));
      series.add(new Series(samples.get(i).name(), x, y, Mark.NAME, Colour.INK));
    }
  }

  /** Names the heights from the top down, left of the scale; or of the values, where it is free. */
  void namesInMargin(List<Term> names, Axis scale) {
    Area x =
        canvas.hideCells(
            scale
                .bounds()
                .map(ends -> Term.of(ends.minimum()))
                .orElseGet(() -> Terms.least(shown)));
    for (int i = 0; i < names.size(); i++) {
      Area name = canvas.hideCells(Terms.joined(names.get(i), Term.of("\u00a0".repeat(4))));
      series.add(
          new Series(name, x, canvas.hideCells(Term.of(bands - i)), Mark.NAME_BEFORE, Colour.INK));
    }
  }

  void quartiles(Described sample, int height) {
    span(
        "Quartiles",
        "Median",
        List.of(
            Terms.numeric(sample.lower()),
            Terms.numeric(sample.upper()),
            Terms.numeric(sample.median())),
        height - BESIDE_DOTS);
  }

  void nullValue(Term value) {
    Area y = canvas.hideCells(Term.of(bottom), Term.of(top));
    Area name = canvas.hideCells(Term.of("Null value"));
    series.add(new Series(name, canvas.hideCells(value, value), y, Mark.DASHED_LINE, Colour.GREY));
    shown.add(value);
  }

  /** An estimate and its interval. An open end runs a little past all else that is shown. */
  void estimate(String name, Term value, Term lower, Term upper, double height) {
    Term estimate = Terms.numeric(value);
    Term from = Terms.orElse(lower, estimate);
    Term to = Terms.orElse(upper, estimate);
    boolean oneSided = isOpen(lower) || isOpen(upper);
    if (oneSided) {
      List<Term> all = new ArrayList<>(shown);
      all.addAll(List.of(from, to));
      Term least = canvas.pin(Terms.least(all));
      Term greatest = canvas.pin(Terms.greatest(all));
      from = isOpen(lower) ? Terms.orElse(lower, beyond(least, greatest)) : from;
      to = isOpen(upper) ? Terms.orElse(upper, beyond(greatest, least)) : to;
    }
    span(
        oneSided ? "Confidence interval (one end open)" : "Confidence interval",
        name,
        List.of(from, to, estimate),
        height);
  }

  /**
   * Joins each two samples that differ by a bracket, right of the dots. A live sheet has one for
   * every pair, and keeps those that are not needed below the plot.
   */
  void brackets(List<Pair> pairs, double alpha) {
    List<Pair> drawn =
        pairs.stream()
            .filter(pair -> Math.max(pair.first(), pair.second()) < bands)
            .filter(pair -> canvas.isLive() || pair.adjusted().number() <= alpha)
            .toList();
    if (drawn.isEmpty()) {
      return;
    }
    List<Term> marks = new ArrayList<>();
    List<Term> lanes = new ArrayList<>(List.of(Term.of(0)));
    for (Pair pair : drawn) {
      Term p = Terms.orElse(pair.adjusted(), Term.of(1));
      String differs = p.formula() + "<=" + Term.of(alpha).formula();
      marks.add(canvas.pin(Terms.when(differs, p.number() <= alpha, Term.of(1), Term.of(0))));
      lanes.add(canvas.pin(Terms.plus(lanes.get(lanes.size() - 1), marks.get(marks.size() - 1))));
    }
    Term right = canvas.pin(Terms.greatest(shown));
    Term count = Terms.greatest(List.of(lanes.get(drawn.size()), Term.of(ALL_LANES / LANE)));
    Term range = Terms.minus(right, Terms.least(shown));
    Term step = canvas.pin(Terms.times(range, Terms.over(Term.of(ALL_LANES), count)));
    Area name = canvas.hideCells(Term.of("Pair that differs"));
    for (int i = 0; i < drawn.size(); i++) {
      Term outer = Terms.plus(right, Terms.times(step, Terms.plus(lanes.get(i + 1), marks.get(i))));
      Term inner = Terms.minus(outer, Terms.times(step, Term.of(0.5)));
      Term first = Terms.times(marks.get(i), Term.of(bands - drawn.get(i).first()));
      Term second = Terms.times(marks.get(i), Term.of(bands - drawn.get(i).second()));
      Area x = canvas.hideCells(inner, outer, outer, inner);
      series.add(
          new Series(
              name, x, canvas.hideCells(first, first, second, second), Mark.LINE, Colour.INK));
      shown.add(outer);
    }
  }

  /** A scale for all that is shown so far. */
  Axis scale(String title, Units units) {
    return Axes.around(title, shown, units, canvas.isLive());
  }

  ChartPlan plan(double height, String title, Axis scale, boolean legend) {
    return new ChartPlan(
        height,
        place ->
            new Chart(
                Chart.Kind.SCATTER, place, title, scale, Axis.hidden(bottom, top), series, legend));
  }

  /** A line between the first two values, and a diamond at the third. */
  private void span(String line, String point, List<Term> values, double height) {
    Area x = canvas.hideCells(values);
    Area y = canvas.hideCells(Term.of(height), Term.of(height));
    Area names = canvas.hideCells(Term.of(line), Term.of(point));
    series.add(
        new Series(names.part(0, 0, 1, 1), x.part(0, 0, 2, 1), y, Mark.THICK_LINE, Colour.INK));
    series.add(
        new Series(
            names.part(1, 0, 1, 1),
            x.part(2, 0, 1, 1),
            y.part(0, 0, 1, 1),
            Mark.DIAMONDS,
            Colour.INK));
    for (int i = 0; i < values.size(); i++) {
      shown.add(new Term(x.part(i, 0, 1, 1).absolute(), values.get(i).cell()));
    }
  }

  private static boolean isOpen(Term limit) {
    return limit.cell().equals(Report.UNBOUNDED);
  }

  private static Term beyond(Term end, Term start) {
    Term eight = Term.of(8);
    return Terms.plus(end, Terms.minus(Terms.over(end, eight), Terms.over(start, eight)));
  }
}
