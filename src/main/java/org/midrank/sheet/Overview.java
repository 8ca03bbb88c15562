package org.midrank.sheet;

import java.util.List;
import java.util.Optional;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Outcome;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Words;
import org.midrank.functions.report.Report.Format;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.SheetBuilder;
import org.midrank.sheet.model.SheetModel;
import org.midrank.sheet.model.Style;

/** The sheet that lists several analyses, each with a link to its own. */
public final class Overview {
  /** A name for the sheet, which the host must still make unique. */
  public static final String NAME = "Overview";

  private record Figure(String heading, Role role, Format format) {}

  private static final List<Figure> FIGURES =
      List.of(
          new Figure("n", Role.N, Format.COUNT),
          new Figure("p", Role.P, Format.PROBABILITY),
          new Figure("Estimate", Role.ESTIMATE, Format.MEASURE),
          new Figure("Lower limit", Role.LOWER, Format.MEASURE),
          new Figure("Upper limit", Role.UPPER, Format.MEASURE));
  private static final List<Double> WIDTHS =
      List.of(115.0, 170.0, 48.0, 58.0, 68.0, 68.0, 68.0, 10.0, 255.0);
  private static final int FIRST_FIGURE = 2;
  private static final int FINDING = WIDTHS.size() - 1;
  private static final int HEADINGS = 3;

  private Overview() {}

  /** Lays it out. The row of a live sheet follows that sheet. */
  public static SheetModel of(String name, List<ResultSheet> results) {
    SheetBuilder sheet = new SheetBuilder(name, WIDTHS);
    long failed = results.stream().filter(result -> result.outcome().failed()).count();
    String count = results.size() == 1 ? "1 analysis" : results.size() + " analyses";
    sheet.text(across(0), NAME, Look.TITLE.style());
    sheet.text(
        across(1),
        count + (failed > 0 ? ", of which " + failed + " failed" : "") + " · Midrank",
        Look.SUBTITLE.style());
    sheet.growRow(2, 8);
    headings(sheet);
    int row = HEADINGS + 1;
    for (ResultSheet result : results) {
      line(sheet, row++, result);
    }
    long tests = results.stream().filter(r -> !Double.isNaN(r.outcome().number(Role.P))).count();
    if (tests > 1) {
      String note =
          "These p-values are not adjusted for making " + Words.count(tests, "test") + ".";
      sheet.text(across(row++), note, Look.NOTE.style());
    }
    Area printed = Area.sized(0, 0, row, WIDTHS.size());
    return sheet.build(new SheetModel.Page(printed, true, List.of(), Optional.of(HEADINGS)));
  }

  private static Area across(int row) {
    return Area.sized(row, 0, 1, WIDTHS.size());
  }

  private static void headings(SheetBuilder sheet) {
    Style style = Look.COLUMN_HEADING.style();
    sheet.text(Area.cell(HEADINGS, 0), "Analysis", style);
    sheet.text(Area.cell(HEADINGS, 1), "Sheet", style);
    for (int i = 0; i < FIGURES.size(); i++) {
      Area place = Area.cell(HEADINGS, FIRST_FIGURE + i);
      sheet.text(place, FIGURES.get(i).heading(), style.aligned(Style.Align.RIGHT));
    }
    sheet.text(Area.cell(HEADINGS, FINDING - 1), "", style);
    sheet.text(Area.cell(HEADINGS, FINDING), "Finding", style);
  }

  private static void line(SheetBuilder sheet, int row, ResultSheet result) {
    Outcome outcome = result.outcome();
    String title = outcome.name().isBlank() ? result.model().name() : outcome.name();
    Style body = Look.BODY.style();
    sheet.text(Area.cell(row, 0), Naming.cut(title, 120), body);
    // Calc does not wrap a link, so it is on the one text that is sure to be short.
    sheet.text(Area.cell(row, 1), result.model().name(), Look.LINK.style());
    sheet.link(row, 1, result.model().name());
    for (int i = 0; i < FIGURES.size(); i++) {
      Figure figure = FIGURES.get(i);
      Optional<Area> from = result.place(figure.role());
      Cell value = from.map(at -> valueAt(result, at)).orElse(Cell.empty());
      sheet.put(
          Area.cell(row, FIRST_FIGURE + i),
          value,
          from.map(at -> reference(result, at)).orElse(""),
          new Style(
              Look.BODY,
              Style.Align.RIGHT,
              NumberFormats.of(figure.format(), value, result.isLive())));
    }
    sheet.text(Area.cell(row, FINDING - 1), "", body);
    Area finding = Area.cell(row, FINDING);
    Look look = outcome.failed() ? Look.PROBLEM : Look.BODY;
    sheet.put(
        finding, Cell.of(outcome.finding()), reference(result, ResultSheet.FINDING), look.style());
    sheet.fit(finding, outcome.finding(), look, result.isLive() ? 1 : 0);
    sheet.growRow(row, sheet.height(row) + 4);
  }

  private static Cell valueAt(ResultSheet result, Area cell) {
    return result.model().value(cell.firstRow(), cell.firstColumn());
  }

  /** Blank, and not an error, once the sheet is deleted. */
  private static String reference(ResultSheet result, Area cell) {
    return result.isLive() ? "IFERROR(" + cell.on(result.model().name()) + ",\"\")" : "";
  }
}
