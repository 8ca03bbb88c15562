package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Design;
import org.midrank.analysis.Naming;
import org.midrank.analysis.SourceTerms;
import org.midrank.analysis.Term;
import org.midrank.analysis.TestCall;
import org.midrank.analysis.TestKind;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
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

  private final Canvas canvas;
  private final Analysis analysis;
  private final TestCall inputs;
  private final Figures figures;
  private final List<PlottedSample> samples = new ArrayList<>();

  Charts(Canvas canvas, Analysis analysis, TestCall inputs, Figures figures) {
    this.canvas = canvas;
    this.analysis = analysis;
    this.inputs = inputs;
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
    switch (analysis.test()) {
      case KRUSKAL, FRIEDMAN -> groups(groups.orElseThrow());
      case RANKSUM -> twoSamples();
      case BINOMIAL -> proportion();
      case SIGN, SIGNRANK, QUANTILE, MEAN, SHAPIRO, DESCRIBE -> oneSample();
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
    Term versus = inputs.argument("versus");
    boolean paired = versus.value() instanceof Grid;
    Term data = inputs.argument("data");
    PlottedSample sample =
        PlottedSample.of(
            canvas,
            Term.of(analysis.design() instanceof Design.Paired ? "Differences" : "Values"),
            paired ? Term.call("SAMPLE.DIFF", data, versus) : data,
            (int) figures.value(Role.N).number(),
            1,
            Colour.BLUE);
    samples.add(sample);
    Strip strip = new Strip(canvas, 1);
    strip.dots(sample);
    if (analysis.test() != TestKind.DESCRIBE && analysis.test() != TestKind.SHAPIRO) {
      strip.nullValue(paired ? Term.of(0) : versus);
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
    for (String side : List.of("x", "y")) {
      int index = samples.size();
      PlottedSample sample =
          PlottedSample.of(
              canvas,
              Term.of(Naming.cut(inputs.names().get(index), 30)),
              inputs.argument(side),
              (int) figures.value("Values used in " + side).number(),
              2 - index,
              index == 0 ? Colour.BLUE : Colour.ORANGE);
      samples.add(sample);
      data.dots(sample);
      data.quartiles(
          sample,
          2 - index,
          figures.value("Lower quartile of " + side),
          figures.value("Median of " + side),
          figures.value("Upper quartile of " + side));
    }
    data.names(samples);
    Area space = canvas.space(HEIGHT + 15);
    String title = "The data" + thinned(samples) + ", with medians and quartiles";
    data.draw(space.part(0, 0, space.rows(), 4), title, scale(), false);

    Strip shift = new Strip(canvas, 1);
    shift.nullValue(Term.of(0));
    shift.estimate(figures, "Shift", false);
    String order =
        Naming.cut(inputs.names().get(0), 14) + " − " + Naming.cut(inputs.names().get(1), 14);
    shift.draw(space.part(0, 4, space.rows(), 2), "The shift and its interval", order, false);
  }

  private void groups(HiddenTable table) {
    int all = table.values().rows() - 1;
    int count = Math.min(all, MOST_GROUPS);
    List<Term> columns =
        analysis.design() instanceof Design.Columns design
            ? SourceTerms.columns(design.sources(), analysis.test() == TestKind.FRIEDMAN).stream()
                .filter(PlottedSample::hasNumbers)
                .limit(count)
                .toList()
            : List.of();
    Strip strip = new Strip(canvas, count);
    List<PlottedSample> groups = new ArrayList<>();
    for (int row = 1; row <= count; row++) {
      Term name = table.at(row, 0);
      Term data =
          columns.isEmpty()
              ? Term.call("SAMPLE.GROUP", inputs.argument("data"), inputs.argument("groups"), name)
              : columns.get(row - 1);
      int height = count + 1 - row;
      // Friedman's n counts complete rows, and a column may hold more values.
      int size =
          (int)
              (analysis.test() == TestKind.FRIEDMAN
                      ? Term.call("SAMPLE.N", data)
                      : table.at(row, 1))
                  .number();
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
    String detail = analysis.test() == TestKind.FRIEDMAN ? " of the complete rows" : "";
    strip.draw(
        canvas.space(75 + count * (count > 8 ? BAND - 12 : BAND)),
        which + thinned(groups) + ", with medians and quartiles" + detail,
        scale(),
        false);
  }

  private void proportion() {
    Area space = canvas.space(HEIGHT + 15);
    Term p0 = inputs.argument("p0");
    Strip strip = new Strip(canvas, 1);
    strip.nullValue(p0);
    strip.estimate(figures, "Proportion", false);
    Axis share = Axis.titled("Proportion of successes").between(0, 1).formatted("0%");
    strip.draw(left(space), "The proportion, its interval and the null value", share, false);

    Term trials = figures.value(Role.N);
    Area outcomes = canvas.hideCells(Term.of("Successes"), Term.of("Failures"));
    Area seen = canvas.hideCells(figures.value("Successes"), figures.value("Failures"));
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
    Design design = analysis.design();
    if (design instanceof Design.Paired paired) {
      return Naming.cut(paired.data().name(), 18) + " − " + Naming.cut(paired.versus().name(), 18);
    }
    boolean several = design instanceof Design.TwoSamples || design instanceof Design.Columns;
    return several ? "Value" : design.sources().get(0).name();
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
