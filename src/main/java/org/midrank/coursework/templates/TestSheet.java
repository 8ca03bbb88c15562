package org.midrank.coursework.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.coursework.pages.Widths;
import org.midrank.functions.Catalogue;
import org.midrank.functions.report.Report;
import org.midrank.sheet.model.Look;

/** What the first sheets of all tests share: the data on the left, and the result beside them. */
final class TestSheet {
  /** The {@code confidence} argument of a report. */
  static final String CONFIDENCE = "1-N({alpha})";

  private static final String HOW_TO =
      "Type only in the yellow cells. Clear the example with the Delete key, name each column in its first yellow cell, and enter up to 200 rows.";

  private final TemplateSheet form;
  private final Panel panel;
  private final Area data;

  /**
   * Starts the sheet, as far as the heading of the settings.
   *
   * @param purpose what the test is for, and how to lay out its data
   * @param example what the data are, and whose; it shows only while they are there
   * @param exampleSettings conditions that also hold for as long as they are
   */
  TestSheet(
      String name,
      String title,
      String purpose,
      String example,
      List<WorkingTable.Sample> samples,
      String... exampleSettings) {
    int columns = samples.size();
    List<Double> widths =
        columns > 2
            ? Widths.of(1, 30, columns, 72, 1, 14, 5, 76)
            : Widths.of(1, 30, columns, 168 / columns, 1, 14, 5, 88);
    form = new TemplateSheet(name, new Names(), title, HOW_TO, widths);
    data = WorkingTable.inputs(form, samples);
    form.askStudent();
    panel = Panel.from(form, columns + 2).section("The question").text(purpose);
    List<String> unchanged = new ArrayList<>(List.of(exampleSettings));
    for (int i = 0; i < columns; i++) {
      List<Double> values = samples.get(i).values();
      unchanged.add(
          "COUNTA({data%1$s})=%2$s,ABS(SUM({data%1$s})-%3$s)+ABS(SUMSQ({data%1$s})-%4$s)<1E-9"
              .formatted(
                  i + 1,
                  values.size(),
                  values.stream().mapToDouble(v -> v).sum(),
                  values.stream().mapToDouble(v -> v * v).sum()));
    }
    panel.citeWhile("AND(" + String.join(",", unchanged) + ")", "The example: " + example);
  }

  TemplateSheet form() {
    return form;
  }

  Panel panel() {
    return panel;
  }

  /** Colours the cells of the data that hold no number, and parts the columns with lines. */
  TestSheet numeric() {
    form.highlight(data, "ISTEXT({.})", Highlight.MARKED);
    form.highlight(data, "1", Highlight.BOXED);
    form.highlight(data.part(-1, 0, 1, data.columns()), "1", Highlight.NAME);
    return this;
  }

  /** Adds the inputs {@code alternative} and {@code alpha}. */
  void sidesAndLevel(String greaterMeans) {
    panel.choice(
        "Alternative (greater: " + greaterMeans + ")", "alternative", DataChecks.ALTERNATIVES);
    level();
  }

  void level() {
    panel.input("Significance level α (the confidence is 1 − α)", "alpha", 0.05);
  }

  /**
   * Hides a call of the family's {@code .REPORT}, and names values by their roles: <code>{P}</code>
   * .
   */
  void report(String family, String expression) {
    List<Report.Row> rows =
        Catalogue.find(family + ".REPORT").orElseThrow().report(List.of(Cell.empty())).rows();
    Area table = form.hiddenArray("", rows.size(), 2, expression);
    for (int row = 0; row < rows.size(); row++) {
      Report.Role role = rows.get(row).role();
      form.define(role == Report.Role.NONE ? "" : role.name(), table.part(row, 1, 1, 1));
    }
    form.hidden(
        "rejects", TemplateSheet.whenReady("IF({DECISION}&``=`" + Report.REJECT + "`,`yes`,`no`)"));
  }

  /**
   * Adds the conclusion, and the p-values side by side as {@code p1}, {@code p2} and so on.
   *
   * @param approximations an expression for each heading after that of the exact p
   */
  void conclusion(List<String> headings, List<String> approximations) {
    List<String> values = new ArrayList<>(approximations);
    values.add(0, "IF(LEFT({METHOD},5)=`exact`,{P},`out of reach`)");
    List<String> decisions =
        IntStream.rangeClosed(1, values.size())
            .mapToObj(
                "IF(ISNUMBER({p%1$s}),IF({p%1$s}<={alpha}*(1+1E-12),`yes`,`no`),``)"::formatted)
            .toList();
    panel
        .section("Conclusion")
        .finding("{DECISION}&` `&{FINDING}", 4)
        .words("`Null hypothesis: `&{NULL_HYPOTHESIS}", Look.TEXT, 2)
        .headings("", headings)
        .figures("p-value", "p", values, Formats.PROBABILITY)
        .figures("Reject at level α?", "", decisions, Formats.PLAIN);
  }

  /**
   * The same for a test with a normal approximation.
   *
   * @param call a call of the test's {@code .P} as far as its {@code method}
   */
  void conclusion(String call) {
    conclusion(
        List.of("Exact", "Normal z", "Corrected z"),
        List.of(call + ",`normal`)", call + ",`normal-cc`)"));
  }

  /** Adds the report's estimate, under that label, with its interval. */
  void estimate(String label) {
    panel
        .section("Estimate")
        .headings("", List.of("Estimate", "Lower limit", "Upper limit"))
        .figures(label, "estimate", List.of("{ESTIMATE}", "{LOWER}", "{UPPER}"), Formats.PLAIN)
        .figure("Confidence that the interval achieves", "", "{LEVEL}", Formats.PERCENT);
  }

  /** Adds the sentence for a report, and the warnings. */
  TestSheet reporting() {
    panel
        .section("How to report it")
        .words("{APA}", Look.TEXT, 3)
        .words(
            "IF({WARNINGS}&``=`" + Report.NO_WARNINGS + "`,``,`Note: `&{WARNINGS})", Look.NOTE, 3);
    return this;
  }

  TemplateSheet finish() {
    panel.endPage(data);
    return form;
  }
}
