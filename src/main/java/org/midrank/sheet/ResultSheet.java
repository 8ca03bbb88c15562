package org.midrank.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Field;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Outcome;
import org.midrank.analysis.Result;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetModel;

/** The sheet of one analysis: brief, to hand in, or full, with every figure of the report. */
public final class ResultSheet {
  private static final int LONGEST_FORMULA = 8192;
  private static final int LONGEST_TITLE = 120;
  private static final int MOST_GROUPS_ON_ONE_PAGE = 6;

  /** Wider than a page, so that it prints at about 85% and takes two. */
  private static final List<Double> FULL_WIDTHS = List.of(140.0, 80.0, 80.0, 100.0, 100.0, 100.0);

  /** Narrow enough for a table to fit the page of a word processor. */
  private static final List<Double> BRIEF_WIDTHS = List.of(155.0, 62.0, 62.0, 62.0, 62.0, 62.0);

  /** A long sheet shrinks to its page, and then has room for wider columns and fewer lines. */
  private static final List<Double> WIDE_BRIEF_WIDTHS =
      List.of(260.0, 72.0, 72.0, 72.0, 72.0, 72.0);

  private static final int MOST_GROUPS_AT_FULL_SIZE = 4;

  /** The cell of the finding, below the title, the name of the test and a gap. */
  static final Area FINDING = Area.cell(3, 0);

  private static final String NOT_LIVE =
      "This sheet holds plain values and does not follow the data: its ranges have too many separate parts for a formula.";

  private final SheetModel model;
  private final Outcome outcome;
  private final Digest digest;
  private final Units units;
  private final String adjustment;
  private final boolean live;

  private ResultSheet(Canvas canvas, Result result, Edition edition, Digest digest) {
    result
        .analysis()
        .map(analysis -> new Recipe(analysis.settings(), edition).table())
        .ifPresent(canvas::hideText);
    this.model = canvas.finish();
    this.outcome = result.outcome();
    this.digest = digest;
    this.units = result.analysis().map(a -> Units.of(a.reading())).orElse(Units.PLAIN);
    this.adjustment = result.analysis().map(a -> a.request().get(Field.ADJUST)).orElse("");
    this.live = canvas.isLive();
  }

  /**
   * Lays out a result. The sheet holds none of the data but the points of its charts. That of a
   * failure is never live.
   *
   * @param name the sheet's final name
   */
  public static ResultSheet of(String name, Result result, Edition edition) {
    boolean many = result.outcome().number(Role.GROUPS) > MOST_GROUPS_AT_FULL_SIZE;
    List<Double> widths = !edition.brief() ? FULL_WIDTHS : many ? WIDE_BRIEF_WIDTHS : BRIEF_WIDTHS;
    if (result.outcome().failed()) {
      return failure(new Canvas(name, widths, false), result, edition);
    }
    ResultSheet sheet = success(new Canvas(name, widths, edition.live()), result, edition, "");
    return sheet.hasOverlongFormula()
        ? success(new Canvas(name, widths, false), result, edition, NOT_LIVE)
        : sheet;
  }

  public SheetModel model() {
    return model;
  }

  Outcome outcome() {
    return outcome;
  }

  Digest digest() {
    return digest;
  }

  Units units() {
    return units;
  }

  /** The adjustment for multiple tests that was asked for, or empty text. */
  String adjustment() {
    return adjustment;
  }

  boolean isLive() {
    return live;
  }

  private static ResultSheet failure(Canvas canvas, Result result, Edition edition) {
    Area finding = head(canvas, result.outcome());
    canvas.text(finding, result.outcome().finding(), Look.FAILURE.style());
    result.analysis().ifPresent(analysis -> SourceRows.lay(canvas, analysis.reading()));
    return new ResultSheet(canvas, result, edition, Digest.ofFailure(listed(canvas, result)));
  }

  private static ResultSheet success(Canvas canvas, Result result, Edition edition, String remark) {
    Analysis analysis = result.analysis().orElseThrow();
    Workings workings = new Workings(canvas, analysis, result.outcome().report().orElseThrow());
    Area finding = head(canvas, result.outcome());
    if (edition.brief()) {
      brief(canvas, workings, finding, remark);
    } else {
      full(canvas, workings, finding, remark);
    }
    return new ResultSheet(
        canvas, result, edition, Digest.of(canvas, workings, listed(canvas, result)));
  }

  /** Users' formulas read this sheet's figures by address, so no row may be added above one. */
  private static void full(Canvas canvas, Workings workings, Area finding, String remark) {
    new Notices(canvas, workings).together(finding);
    Charts charts = new Charts(canvas, workings);
    charts.ofFinding();
    ReportRows rows = new ReportRows(canvas, workings);
    rows.lay(topic -> topic != Topic.FURTHER);
    SourceRows.lay(canvas, workings.analysis().reading());
    if (canvas.isLive() || !remark.isEmpty()) {
      SourceRows.note(canvas, Term.of(remark), workings.growth());
    }
    charts.ofShape();
    rows.lay(topic -> topic == Topic.FURTHER);
  }

  private static void brief(Canvas canvas, Workings workings, Area finding, String remark) {
    new Notices(canvas, workings).apart(finding);
    Charts charts = new Charts(canvas, workings);
    charts.ofFinding();
    if (workings.analysis().test().onlyDescribes()) {
      charts.ofShape();
    }
    new BriefTables(canvas, workings).lay();
    canvas.keepTogether();
    canvas.text(canvas.row(), "To paste into a report", Look.CAPTION.style());
    canvas.sentence(canvas.row(), workings.figures().value(Role.APA), Look.TEXT, 0);
    canvas.gap();
    String read = SourceRows.inOneLine(workings.analysis().reading()) + remark;
    SourceRows.note(canvas, Term.of(read), workings.growth());
    canvas.endPage(workings.samples().size() <= MOST_GROUPS_ON_ONE_PAGE);
    canvas.fold(
        "The other figures are folded above this line (+ in the margin), and do not print.",
        () -> new ReportRows(canvas, workings).lay(topic -> topic != Topic.NOTES));
  }

  /** Writes the titles, and gives the row of the finding. */
  private static Area head(Canvas canvas, Outcome outcome) {
    String title = outcome.name().isBlank() ? "Result" : Naming.cut(outcome.name(), LONGEST_TITLE);
    canvas.text(canvas.row(), title, Look.TITLE.style());
    String test = outcome.test().map(kind -> kind.title() + " · ").orElse("");
    String subset = title.contains(outcome.subset()) ? "" : outcome.subset() + " · ";
    canvas.text(canvas.row(), test + subset + "Midrank", Look.SUBTITLE.style());
    canvas.gap();
    return canvas.row();
  }

  /** What an overview calls it. */
  private static String listed(Canvas canvas, Result result) {
    String name = result.outcome().name();
    return Naming.cut(name.isBlank() ? canvas.name() : name, LONGEST_TITLE);
  }

  private boolean hasOverlongFormula() {
    return live
        && Stream.concat(
                model.arrays().stream().map(SheetModel.ArrayFormula::formula),
                model.cells().stream().map(SheetModel.Entry::formula))
            .anyMatch(formula -> formula.length() >= LONGEST_FORMULA);
  }
}
