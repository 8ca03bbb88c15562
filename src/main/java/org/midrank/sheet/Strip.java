package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.functions.report.Report;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;

/** A chart along one horizontal scale. Heights only keep its samples and intervals apart. */
final class Strip {
  /** Below and above the dots, which reach a quarter either side of their height. */
  private static final double BESIDE_DOTS = 0.34;

  private final Canvas canvas;
  private final double bottom;
  private final double top;
  private final List<Series> series = new ArrayList<>();
  private final List<Term> shown = new ArrayList<>();

  /** A chart with room for samples at the heights 1 to {@code bands}. */
  Strip(Canvas canvas, int bands) {
    this.canvas = canvas;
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
    Term left = extreme("MIN", samples.stream().map(PlottedSample::least).toList());
    Area x = canvas.hideCells(left);
    for (int i = 0; i < samples.size(); i++) {
      Area y = canvas.hideCells(Term.of(samples.size() - i + BESIDE_DOTS));
      series.add(new Series(samples.get(i).name(), x, y, Mark.NAME, darker(samples.get(i))));
    }
  }

  void quartiles(PlottedSample sample, int height, Term lower, Term median, Term upper) {
    Area y = level(height - BESIDE_DOTS);
    span(
        "Quartiles",
        "Median",
        List.of(numeric(lower), numeric(upper), numeric(median)),
        y,
        darker(sample));
  }

  private static Colour darker(PlottedSample sample) {
    return sample.colour() == Colour.BLUE ? Colour.NAVY : sample.colour();
  }

  void nullValue(Term value) {
    Area y = canvas.hideCells(Term.of(bottom), Term.of(top));
    Area name = canvas.hideCells(Term.of("Null value"));
    series.add(new Series(name, canvas.hideCells(value, value), y, Mark.DASHED_LINE, Colour.GREY));
    shown.add(value);
  }

  /** The report's estimate and interval. An open end runs a little past all else that is shown. */
  void estimate(Figures figures, String name, boolean belowDots) {
    Term estimate = numeric(figures.value(Role.ESTIMATE));
    Term lower = figures.value(Role.LOWER);
    Term upper = figures.value(Role.UPPER);
    List<Term> all = new ArrayList<>(shown);
    all.add(estimate);
    all.add(orElse(lower, estimate));
    all.add(orElse(upper, estimate));
    Term least = extreme("MIN", all);
    Term greatest = extreme("MAX", all);
    boolean oneSided = isOpen(lower) || isOpen(upper);
    span(
        oneSided ? "Confidence interval (one end open)" : "Confidence interval",
        name,
        List.of(
            orElse(lower, isOpen(lower) ? beyond(least, greatest) : estimate),
            orElse(upper, isOpen(upper) ? beyond(greatest, least) : estimate),
            estimate),
        level(belowDots ? 1 - BESIDE_DOTS : 1),
        belowDots ? Colour.ORANGE : Colour.NAVY);
  }

  void draw(Area place, String title, String scale, boolean legend) {
    draw(place, title, Axes.around(scale, shown, canvas.isLive()), legend);
  }

  void draw(Area place, String title, Axis scale, boolean legend) {
    canvas.chart(
        new Chart(
            Chart.Kind.SCATTER, place, title, scale, Axis.hidden(bottom, top), series, legend));
  }

  private Area level(double height) {
    return canvas.hideCells(Term.of(height), Term.of(height));
  }

  /** A line between the first two values, and a diamond at the third. */
  private void span(String line, String point, List<Term> values, Area y, Colour colour) {
    Area x = canvas.hideCells(values.toArray(Term[]::new));
    Area names = canvas.hideCells(Term.of(line), Term.of(point));
    series.add(new Series(names.part(0, 0, 1, 1), x.part(0, 0, 2, 1), y, Mark.THICK_LINE, colour));
    series.add(
        new Series(
            names.part(1, 0, 1, 1), x.part(2, 0, 1, 1), y.part(0, 0, 1, 1), Mark.DIAMONDS, colour));
    shown.addAll(values);
  }

  private static boolean isOpen(Term limit) {
    return limit.cell().equals(Report.UNBOUNDED);
  }

  /** A chart leaves out an error, but would draw text as a number. */
  private static Term numeric(Term term) {
    return orElse(term, new Term("NA()", Cell.empty()));
  }

  private static Term orElse(Term term, Term other) {
    return new Term(
        "IF(ISNUMBER(" + term.formula() + ")," + term.formula() + "," + other.formula() + ")",
        term.cell() instanceof Cell.Numeric ? term.cell() : other.cell());
  }

  private static Term beyond(Term end, Term start) {
    return new Term(
        end.formula() + "+(" + end.formula() + "/8-" + start.formula() + "/8)",
        Cell.of(end.number() + (end.number() / 8 - start.number() / 8)));
  }

  private static Term extreme(String function, List<Term> terms) {
    double sign = function.equals("MAX") ? 1 : -1;
    double most = Double.NEGATIVE_INFINITY;
    StringJoiner formula = new StringJoiner(",", function + "(", ")");
    for (Term term : terms) {
      most = Math.max(most, sign * term.number());
      formula.add(term.formula());
    }
    return new Term(formula.toString(), Cell.of(sign * most));
  }
}
