package org.midrank.sheet;

import java.util.List;
import java.util.Optional;
import org.midrank.analysis.Term;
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
  public static SheetModel of(String name, List<ResultSheet> results, Edition edition) {
    return edition.brief() ? new BriefOverview(name, results).lay() : full(name, results);
  }

  static String subtitle(List<ResultSheet> results) {
    long failed = results.stream().filter(result -> result.outcome().failed()).count();
    String count = results.size() == 1 ? "1 analysis" : results.size() + " analyses";
    return count + (failed > 0 ? ", of which " + failed + " failed" : "") + " · Midrank";
  }

  private static SheetModel full(String name, List<ResultSheet> results) {
    SheetBuilder sheet = new SheetBuilder(name, WIDTHS);
    sheet.text(across(0), NAME, Look.TITLE.style());
    sheet.text(across(1), subtitle(results), Look.SUBTITLE.style());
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
    Style body = Look.BODY.style();
    put(sheet, Area.cell(row, 0), result.digest().name(), body);
    // Calc does not wrap a link, so it is on the one text that is sure to be short.
    sheet.text(Area.cell(row, 1), result.model().name(), Look.LINK.style());
    sheet.link(row, 1, result.model().name());
    for (int i = 0; i < FIGURES.size(); i++) {
      Figure figure = FIGURES.get(i);
      Term value = result.digest().value(figure.role());
      String format = NumberFormats.of(figure.format(), value.cell(), result.isLive());
      put(
          sheet,
          Area.cell(row, FIRST_FIGURE + i),
          value,
          new Style(Look.BODY, Style.Align.RIGHT, format));
    }
    sheet.text(Area.cell(row, FINDING - 1), "", body);
    Area place = Area.cell(row, FINDING);
    Look look = result.outcome().failed() ? Look.PROBLEM : Look.BODY;
    Cell finding = result.model().values(ResultSheet.FINDING).get(0);
    // Blank, and not an error, once the sheet is deleted.
    String formula = "IFERROR(" + ResultSheet.FINDING.on(result.model().name()) + ",\"\")";
    sheet.put(place, finding, result.isLive() ? formula : "", look.style());
    sheet.fit(place, Terms.text(Term.of(finding)), look, result.isLive() ? 2 : 0);
    sheet.growRow(row, sheet.height(row) + 4);
  }

  private static void put(SheetBuilder sheet, Area place, Term term, Style style) {
    sheet.put(place, term.cell(), term.isConstant() ? "" : term.formula(), style);
  }
}
