package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Design;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Shape;
import org.midrank.analysis.Term;
import org.midrank.analysis.Variable;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.Look;

/** The charts of a result sheet: those that show the finding, and those of the data's shape. */
final class Charts {
  private static final int MOST_GROUPS = 12;
  private static final double HEIGHT = 170;
  private static final double BAND = 52;
  private static final List<List<Role>> SIDES =
      List.of(
          List.of(Role.X_N, Role.X_LOWER_QUARTILE, Role.X_MEDIAN, Role.X_UPPER_QUARTILE),
          List.of(Role.Y_N, Role.Y_LOWER_QUARTILE, Role.Y_MEDIAN, Role.Y_UPPER_QUARTILE));

  private final Canvas canvas;
  private final Analysis analysis;
  private final Design design;
  private final Figures figures;
  private final List<PlottedSample> samples = new ArrayList<>();

  Charts(Canvas canvas, Analysis analysis, Figures figures) {
    this.canvas = canvas;
    this.analysis = analysis;
    this.design = analysis.design();
    this.figures = figures;
  }

  void ofFinding(Optional<HiddenTable> groups) {
    canvas.keepTogether();
    try {
      draw(groups);
    } catch (InputException e) {
      // A column of numbers stored as text may be readable only beside the others.
      samples.clear();
      canvas.text(canvas.row(), "There is no chart: " + e.reason() + ".", Look.NOTE.style());
    }
  }

  private void draw(Optional<HiddenTable> groups) {
    switch (design.shape()) {
      case GROUPS, REPEATED -> groups(groups.orElseThrow());
      case TWO_SAMPLES -> twoSamples();
      case TRIALS -> proportion();
      case ASSOCIATION, OUTCOME_BY_GROUP, PAIRED_OUTCOMES -> {}
      case ONE_SAMPLE, PAIRED, DIFFERENCES -> oneSample();
    }
  }

  /** Call after {@link #ofFinding}, which finds the samples. */
  void ofShape() {
    boolean constant = samples.stream().allMatch(s -> s.least().number() == s.greatest().number());
    if (samples.isEmpty() || (constant && !canvas.isLive())) {
      return;
    }
    canvas.section("Shape of the data");
    canvas.gap();
    Area space = canvas.space(HEIGHT + 30);
    canvas.chart(Histogram.of(canvas, samples, left(space), scale()));
    List<Series> series = new ArrayList<>();
    List<Term> extremes = new ArrayList<>();
    for (PlottedSample sample : samples) {
      series.addAll(sample.againstNormal(samples.size() == 1 ? Colour.GREY : sample.colour()));
      extremes.addAll(sample.extremesAgainstNormal());
    }
    canvas.chart(
        new Chart(
            Chart.Kind.SCATTER,
            right(space),
            "Normal Q-Q plot" + thinned(samples),
            Axis.titled("Normal score (normal data follow the line)"),
            Axes.around(Naming.cut(scale(), 26), extremes, canvas.isLive()),
            series,
            false));
  }

  private void oneSample() {

    PlottedSample sample =
        PlottedSample.of(
            canvas,
            Term.of(design.shape() == Shape.ONE_SAMPLE ? "Values" : "Differences"),
            design.values(),
            (int) figures.value(Role.N).number(),
            1,
            Colour.BLUE);
    samples.add(sample);
    Strip strip = new Strip(canvas, 1);
    strip.dots(sample);
    if (!analysis.test().onlyDescribes()) {
      strip.nullValue(design.nullValue());
    }
    boolean estimated = !Double.isNaN(figures.report().number(Role.ESTIMATE));
    if (estimated) {
      strip.estimate(figures, figures.label(Role.ESTIMATE), true);
    }
    String title =
        "The data" + thinned(samples) + (estimated ? ", the estimate and its interval" : "");
    strip.draw(canvas.space(HEIGHT), title, scale(), estimated);
  }

  private void twoSamples() {
    Strip data = new Strip(canvas, 2);
    for (List<Role> side : SIDES) {
      int index = samples.size();
      PlottedSample sample =
          PlottedSample.of(
              canvas,
              Term.of(Naming.cut(design.names().get(index), 30)),
              design.data().get(index),
              (int) figures.value(side.get(0)).number(),
              2 - index,
              index == 0 ? Colour.BLUE : Colour.ORANGE);
      samples.add(sample);
      data.dots(sample);
      data.quartiles(
          sample,
          2 - index,
          figures.value(side.get(1)),
          figures.value(side.get(2)),
          figures.value(side.get(3)));
    }
    data.names(samples);
    Area space = canvas.space(HEIGHT + 15);
    String title = "The data" + thinned(samples) + ", with medians and quartiles";
    data.draw(space.part(0, 0, space.rows(), 4), title, scale(), false);

    Strip shift = new Strip(canvas, 1);
    shift.nullValue(Term.of(0));
    shift.estimate(figures, "Shift", false);
    String order =
        Naming.cut(design.names().get(0), 14) + " − " + Naming.cut(design.names().get(1), 14);
    shift.draw(space.part(0, 4, space.rows(), 2), "The shift and its interval", order, false);
  }

  private void groups(HiddenTable table) {
    int all = table.values().rows() - 1;
    int count = Math.min(all, MOST_GROUPS);
    boolean matched = design.shape() == Shape.REPEATED;
    List<Term> columns =
        design.labels().isPresent()
            ? List.of()
            : design.samples().stream()
                .map(Variable::cells)
                .filter(PlottedSample::hasNumbers)
                .limit(count)
                .toList();
    Strip strip = new Strip(canvas, count);
    List<PlottedSample> groups = new ArrayList<>();
    for (int row = 1; row <= count; row++) {
      Term name = table.at(row, 0);
      Term data =
          columns.isEmpty()
              ? Term.call("SAMPLE.GROUP", design.data().get(0), design.labels().orElseThrow(), name)
              : columns.get(row - 1);
      int height = count + 1 - row;
      // Friedman's n counts complete rows, and a column may hold more values.
      int size = (int) (matched ? Term.call("SAMPLE.N", data) : table.at(row, 1)).number();
      Term shown = new Term("IFERROR(" + name.formula() + ",\"\")", name.cell());
      PlottedSample group =
          PlottedSample.of(
              canvas, shown, data, size, height, row % 2 == 1 ? Colour.BLUE : Colour.ORANGE);
      groups.add(group);
      strip.dots(group);
      strip.quartiles(group, height, table.at(row, 3), table.at(row, 2), table.at(row, 4));
    }
    strip.names(groups);
    String which = all > count ? "The first " + count + " of " + all + " samples" : "The data";
    String detail = matched ? " of the complete rows" : "";
    strip.draw(
        canvas.space(75 + count * (count > 8 ? BAND - 12 : BAND)),
        which + thinned(groups) + ", with medians and quartiles" + detail,
        scale(),
        false);
  }

  private void proportion() {
    Area space = canvas.space(HEIGHT + 15);
    Term p0 = design.nullValue();
    Strip strip = new Strip(canvas, 1);
    strip.nullValue(p0);
    strip.estimate(figures, "Proportion", false);
    Axis share = Axis.titled("Proportion of successes").between(0, 1).formatted("0%");
    strip.draw(left(space), "The proportion, its interval and the null value", share, false);

    Term trials = figures.value(Role.N);
    Area outcomes = canvas.hideCells(Term.of("Successes"), Term.of("Failures"));
    Area seen = canvas.hideCells(figures.value(Role.STATISTIC), figures.value(Role.FAILURES));
    Area expected = canvas.hideCells(times(trials, p0.number()), times(trials, 1 - p0.number()));
    List<Series> series =
        List.of(
            new Series(canvas.hideCells(Term.of("Seen")), outcomes, seen, Mark.COLUMN, Colour.NAVY),
            new Series(
                canvas.hideCells(Term.of("Expected under the null")),
                outcomes,
                expected,
                Mark.COLUMN,
                Colour.BLUE));
    canvas.chart(
        new Chart(
            Chart.Kind.COLUMNS,
            right(space),
            "Counts",
            Axis.titled(""),
            Axis.titled("Trials"),
            series,
            true));
  }

  private static Term times(Term term, double factor) {
    return new Term(
        term.formula() + "*" + Term.of(factor).formula(), Cell.of(term.number() * factor));
  }

  /** What the values are of. */
  private String scale() {
    if (design.shape() == Shape.PAIRED || design.shape() == Shape.DIFFERENCES) {
      return design.samples().stream()
          .map(one -> Naming.cut(one.name(), 18))
          .collect(Collectors.joining(" − "));
    }
    return design.measure().isEmpty() ? "Value" : design.measure();
  }

  private static String thinned(List<PlottedSample> shown) {
    return shown.stream().anyMatch(PlottedSample::isThinned) ? " (thinned)" : "";
  }

  private static Area left(Area space) {
    return space.part(0, 0, space.rows(), Canvas.HALF);
  }

  private static Area right(Area space) {
    return space.part(0, Canvas.HALF, space.rows(), Canvas.HALF);
  }
}
