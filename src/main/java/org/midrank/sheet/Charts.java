package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.analysis.Design;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Shape;
import org.midrank.analysis.Term;
import org.midrank.analysis.Variable;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.Workings.Described;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;
import org.midrank.sheet.model.Look;

/** The charts of a result sheet: those that show the finding, and those of the data's shape. */
final class Charts {
  private static final int MOST_GROUPS = 12;

  /** With more occasions, their lines need the whole width. */
  private static final int MOST_BESIDE_DIFFERENCES = 6;

  private static final double HEIGHT = 170;

  private final Canvas canvas;
  private final Workings workings;
  private final Design design;
  private final Figures figures;

  /** The one or two samples whose shape is shown. */
  private final List<PlottedSample> samples = new ArrayList<>();

  Charts(Canvas canvas, Workings workings) {
    this.canvas = canvas;
    this.workings = workings;
    this.design = workings.design();
    this.figures = workings.figures();
  }

  void ofFinding() {
    canvas.keepTogether();
    try {
      List<ChartPlan> plans = plans();
      double height = plans.stream().mapToDouble(ChartPlan::height).max().orElseThrow();
      place(plans, canvas.space(rows(), height), design.shape() == Shape.TWO_SAMPLES ? 0.62 : 0.55);
    } catch (InputException e) {
      // A column of numbers stored as text may be readable only beside the others.
      samples.clear();
      canvas.text(canvas.row(), "There is no chart: " + e.reason() + ".", Look.NOTE.style());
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
    List<Series> series = new ArrayList<>();
    List<Term> extremes = new ArrayList<>();
    for (PlottedSample sample : samples) {
      series.addAll(sample.againstNormal(samples.size() == 1 ? Colour.GREY : sample.colour()));
      extremes.addAll(sample.extremesAgainstNormal());
    }
    Axis x = Axis.titled("Normal score (normal data follow the line)");
    Axis y = Axes.around(Naming.cut(scale(), 26), extremes, units(), canvas.isLive());
    String title = "Normal Q-Q plot" + PlottedSample.thinned(samples);
    place(
        List.of(
            new ChartPlan(HEIGHT, place -> Histogram.of(canvas, samples, place, scale(), units())),
            new ChartPlan(
                HEIGHT, place -> new Chart(Chart.Kind.SCATTER, place, title, x, y, series, false))),
        canvas.space(HEIGHT + 12),
        0.5);
  }

  /** The rows that the charts take. These never change, since the figures beneath would move. */
  private int rows() {
    if (design.shape().isSeveral()) {
      int count = Math.min(workings.samples().size(), MOST_GROUPS);
      return (75 + count * (count > 8 ? 40 : 52)) / 14;
    }
    return design.shape() == Shape.ONE_SAMPLE || workings.isPaired() ? 12 : 13;
  }

  /** Sets one chart across the space, or two side by side, the first with about that share. */
  private void place(List<ChartPlan> plans, Area space, double share) {
    int all = space.columns();
    int split = plans.size() == 1 ? all : 1;
    while (split < all
        && (canvas.width(split) + canvas.width(split + 1)) / 2 < share * canvas.width(all)) {
      split++;
    }
    canvas.chart(plans.get(0).placed().apply(space.part(0, 0, space.rows(), split)));
    if (plans.size() > 1) {
      canvas.chart(plans.get(1).placed().apply(space.part(0, split, space.rows(), all - split)));
    }
  }

  private List<ChartPlan> plans() {
    return switch (design.shape()) {
      case ONE_SAMPLE -> oneSample();
      case PAIRED, DIFFERENCES -> pairs();
      case TWO_SAMPLES -> twoSamples();
      case GROUPS -> groups();
      case REPEATED -> repeated();
      case TRIALS -> List.of(new Outcomes(canvas, workings).bars(), proportion());
      case OUTCOME_BY_GROUP, PAIRED_OUTCOMES -> List.of(new Outcomes(canvas, workings).bars());
      case ASSOCIATION -> List.of(subjects().scatter());
    };
  }

  private List<ChartPlan> oneSample() {
    ChartPlan dots = values("Values", true);
    return List.of(shares(List.of(design.values())).orElse(dots));
  }

  private List<ChartPlan> pairs() {
    if (workings.samples().isEmpty()) {
      return List.of(values("Differences", true));
    }
    ChartPlan differences = values("Differences", false);
    return List.of(occasions(), differences);
  }

  private ChartPlan occasions() {
    Subjects subjects = subjects();
    return shares(List.of(subjects.data()))
        .orElseGet(
            () -> subjects.lines(workings.samples().size() > MOST_BESIDE_DIFFERENCES ? 80 : 36));
  }

  private Subjects subjects() {
    Term data =
        workings.subjects().orElseThrow(() -> InputException.value("the data are not in columns"));
    return new Subjects(canvas, workings, data);
  }

  /** The one sample, or the differences, with the estimate. */
  private ChartPlan values(String name, boolean alone) {
    int size = (int) figures.value(Role.N).number();
    samples.add(PlottedSample.of(canvas, Term.of(name), design.values(), size, 1, Colour.BLUE));
    Strip strip = new Strip(canvas, 1);
    strip.dots(samples.get(0));
    if (!workings.analysis().test().onlyDescribes()) {
      strip.nullValue(design.nullValue());
    }
    boolean estimated = !Double.isNaN(figures.report().number(Role.ESTIMATE));
    if (estimated) {
      estimate(strip, 1 - Strip.BESIDE_DOTS);
    }
    String title = name + PlottedSample.thinned(samples) + (estimated ? ", with CI" : "");
    return strip.plan(HEIGHT, title, strip.scale(scale(), units()), estimated && alone);
  }

  private void estimate(Strip strip, double height) {
    strip.estimate(
        figures.row(Role.ESTIMATE).label(),
        figures.value(Role.ESTIMATE),
        figures.value(Role.LOWER),
        figures.value(Role.UPPER),
        height);
  }

  private List<ChartPlan> twoSamples() {
    samples.addAll(plotted(design.data(), Colour.NAVY));
    Optional<ChartPlan> bars = shares(design.data());
    if (bars.isPresent()) {
      return List.of(bars.get());
    }
    ChartPlan dots =
        dots(
            samples,
            "The data" + PlottedSample.thinned(samples) + ", with medians and quartiles",
            16);
    if (!figures.has(Role.ESTIMATE) || figures.row(Role.ESTIMATE).format() != Format.MEASURE) {
      return List.of(dots);
    }
    Strip shift = new Strip(canvas, 1);
    shift.nullValue(Term.of(0));
    estimate(shift, 1);
    Units units = workings.units().ofDifferences();
    return List.of(
        dots, shift.plan(HEIGHT, "The shift, with CI", shift.scale(difference(14), units), false));
  }

  private List<ChartPlan> groups() {
    List<Described> all = workings.samples();
    List<Term> data = groupData(Math.min(all.size(), MOST_GROUPS));
    Optional<ChartPlan> bars = all.size() > MOST_GROUPS ? Optional.empty() : shares(data);
    if (bars.isPresent()) {
      return List.of(bars.get());
    }
    List<PlottedSample> groups = plotted(data, Colour.BLUE);
    String title =
        (all.size() > MOST_GROUPS
                ? "The first " + MOST_GROUPS + " of " + all.size() + " groups"
                : "The data")
            + PlottedSample.thinned(groups)
            + ", with medians and quartiles"
            + (workings.pairs().isEmpty() ? "" : "; brackets join any pairs that differ");
    return List.of(dots(groups, title, 52));
  }

  /** The values of the first groups, in the order of their table. */
  private List<Term> groupData(int count) {
    if (design.labels().isEmpty()) {
      return design.samples().stream()
          .map(Variable::cells)
          .filter(PlottedSample::hasNumbers)
          .limit(count)
          .toList();
    }
    return workings.samples().stream()
        .limit(count)
        .map(
            group ->
                Term.call(
                    "SAMPLE.GROUP",
                    design.data().get(0),
                    design.labels().orElseThrow(),
                    group.name()))
        .toList();
  }

  private List<PlottedSample> plotted(List<Term> data, Colour second) {
    return IntStream.range(0, data.size())
        .mapToObj(
            i -> {
              Described sample = workings.samples().get(i);
              Term name = Terms.cut(sample.name(), data.size() == 2 ? 50 : 70);
              int size = (int) sample.size().number();
              return PlottedSample.of(
                  canvas, name, data.get(i), size, data.size() - i, i == 1 ? second : Colour.BLUE);
            })
        .toList();
  }

  /** The dots of each group over its median and quartiles, and the pairs that differ. */
  private ChartPlan dots(List<PlottedSample> groups, String title, int longestInMargin) {
    Strip strip = new Strip(canvas, groups.size());
    List<Term> names = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      strip.dots(groups.get(i));
      strip.quartiles(workings.samples().get(i), groups.size() - i);
      names.add(Terms.cut(workings.samples().get(i).name(), longestInMargin + 1));
    }
    strip.brackets(workings.pairs(), figures.report().number(Role.ALPHA));
    Axis scale = strip.scale(measure(), workings.units());
    boolean inMargin =
        names.stream().allMatch(name -> Terms.text(name).length() <= longestInMargin);
    if (inMargin) {
      strip.namesInMargin(names, scale);
    } else {
      strip.names(groups);
    }
    double band = inMargin ? Math.max(28, Math.min(Strip.BAND, 200.0 / groups.size())) : Strip.BAND;
    return strip.plan(Math.max(HEIGHT + 15, 65 + groups.size() * band), title, scale, false);
  }

  private List<ChartPlan> repeated() {
    int count = workings.samples().size();
    boolean beside = count <= MOST_BESIDE_DIFFERENCES && count == design.samples().size();
    return beside ? List.of(occasions(), subjects().changes()) : List.of(occasions());
  }

  private ChartPlan proportion() {
    Strip strip = new Strip(canvas, 1);
    strip.nullValue(design.nullValue());
    estimate(strip, 1);
    Axis share = Axis.titled("Proportion of successes").between(0, 1).formatted("0.0#");
    return strip.plan(HEIGHT, "The proportion, with CI", share, false);
  }

  private Optional<ChartPlan> shares(List<Term> data) {
    List<Term> names =
        workings.subjects().isPresent()
            ? subjects().names().within(18).stream().map(Term::of).toList()
            : workings.samples().stream().map(Described::name).toList();
    return names.size() > MOST_GROUPS
        ? Optional.empty()
        : Shares.ofAnswers(canvas, workings.analysis().reading(), names, data, design.measure());
  }

  /** What the values of {@link #samples} are of. */
  private String scale() {
    return workings.isPaired() ? difference(18) : measure();
  }

  private Units units() {
    return workings.isPaired() ? workings.units().ofDifferences() : workings.units();
  }

  private String measure() {
    return design.measure().isEmpty() ? "Value" : design.measure();
  }

  /** Such as {@code After − Before}. */
  private String difference(int longest) {
    return String.join(
        " − ",
        new ShortNames(design.samples().stream().map(Variable::name).toList()).within(longest));
  }
}
