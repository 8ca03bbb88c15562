package org.midrank.sheet;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Outcome;
import org.midrank.analysis.Result;
import org.midrank.analysis.Term;
import org.midrank.analysis.TestCall;
import org.midrank.cells.Area;
import org.midrank.functions.report.Report;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetModel;

/** The sheet of one analysis: the finding, a chart of it, the report, and what was read. */
public final class ResultSheet {
  private static final int LONGEST_FORMULA = 8192;
  private static final int LONGEST_TITLE = 120;

  /** The cell of the finding, below the title, the name of the test and a gap. */
  static final Area FINDING = Area.cell(3, 0);

  private static final String UNREADABLE =
      "No result: the data hold an error value, text that is not a number or a group without values; or this program does not have the Midrank extension.";
  private static final String LIVE =
      "This sheet follows the data wherever Midrank is installed. Add rows inside the ranges that were read: rows below them are not included.";
  private static final String NOT_LIVE =
      "This sheet holds plain values and does not follow the data: its ranges have too many separate parts for a formula.";

  private final SheetModel model;
  private final Outcome outcome;
  private final Map<Report.Role, Area> places;
  private final boolean live;

  private ResultSheet(Canvas canvas, Outcome outcome, Map<Report.Role, Area> places) {
    this.model = canvas.finish();
    this.outcome = outcome;
    this.places = places;
    this.live = canvas.isLive();
  }

  /**
   * Lays out a result. The sheet holds none of the data but the points of its charts.
   *
   * @param name the sheet's final name
   * @param live whether it is to hold formulas that follow the data. A failure never does
   */
  public static ResultSheet of(String name, Result result, boolean live) {
    if (result.outcome().failed()) {
      return failure(new Canvas(name, false), result);
    }
    ResultSheet sheet = success(new Canvas(name, live), result, live ? LIVE : "");
    return sheet.hasOverlongFormula() ? success(new Canvas(name, false), result, NOT_LIVE) : sheet;
  }

  public SheetModel model() {
    return model;
  }

  Outcome outcome() {
    return outcome;
  }

  boolean isLive() {
    return live;
  }

  /** The cell that shows a figure. */
  Optional<Area> place(Report.Role role) {
    return Optional.ofNullable(places.get(role));
  }

  private static ResultSheet failure(Canvas canvas, Result result) {
    Area finding = head(canvas, result.outcome());
    canvas.text(finding, result.outcome().finding(), Look.FAILURE.style());
    result.analysis().ifPresent(analysis -> SourceRows.lay(canvas, analysis.reading()));
    return new ResultSheet(canvas, result.outcome(), Map.of());
  }

  private static ResultSheet success(Canvas canvas, Result result, String footnote) {
    Analysis analysis = result.analysis().orElseThrow();
    Report report = result.outcome().report().orElseThrow();
    TestCall inputs = analysis.call();
    canvas.watch(analysis.reading().sources());
    Figures figures =
        new Figures(report, canvas.hideIfLive(new Term(inputs.reportFormula(), report.table())));
    boolean several = analysis.design().shape().isSeveral();
    Optional<HiddenTable> groups =
        several ? Optional.of(canvas.hideIfLive(inputs.call("GROUPS"))) : Optional.empty();

    Area finding = head(canvas, result.outcome());
    canvas.show(finding, figures.value(0), UNREADABLE, Look.FINDING.style());
    canvas.allow(finding, report.finding(), Look.FINDING, 1);
    Charts charts = new Charts(canvas, analysis, figures);
    charts.ofFinding(groups);
    Map<Report.Role, Area> places =
        new ReportRows(canvas, figures).lay(analysis.design().shape(), inputs, groups);
    SourceRows.lay(canvas, analysis.reading());
    if (!footnote.isEmpty()) {
      canvas.text(canvas.row(), footnote, Look.NOTE.style());
    }
    charts.ofShape();
    return new ResultSheet(canvas, result.outcome(), places);
  }

  /** Writes the titles, and gives the row of the finding. */
  private static Area head(Canvas canvas, Outcome outcome) {
    String title = outcome.name().isBlank() ? "Result" : Naming.cut(outcome.name(), LONGEST_TITLE);
    canvas.text(canvas.row(), title, Look.TITLE.style());
    String test = outcome.test().map(kind -> kind.title() + " · ").orElse("");
    canvas.text(canvas.row(), test + "Midrank", Look.SUBTITLE.style());
    canvas.gap();
    return canvas.row();
  }

  private boolean hasOverlongFormula() {
    return live
        && Stream.concat(
                model.arrays().stream().map(SheetModel.ArrayFormula::formula),
                model.cells().stream().map(SheetModel.Entry::formula))
            .anyMatch(formula -> formula.length() >= LONGEST_FORMULA);
  }
}
