package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import org.midrank.analysis.Analysis;
import org.midrank.analysis.Design;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Outcome;
import org.midrank.analysis.SourceTerms;
import org.midrank.analysis.Term;
import org.midrank.analysis.TestKind;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.OutcomeCounts;
import org.midrank.functions.report.Report;
import org.midrank.sheet.model.Look;
import org.midrank.tables.Source;

/** Says which ranges were read, and what was left out. */
final class SourceRows {
  private static final int MOST_LISTED = 20;

  private SourceRows() {}

  static void lay(Canvas canvas, Analysis analysis, Outcome outcome) {
    Design design = analysis.design();
    if (design.sources().isEmpty() && analysis.notes().isEmpty()) {
      return;
    }
    canvas.section(canvas.isLive() ? "What was read when this sheet was made" : "What was read");
    for (Source source : design.sources()) {
      line(canvas, Naming.cut(source.name(), 80), place(source));
    }
    if (design instanceof Design.Successes column) {
      outcomes(canvas, column);
    }
    if (design instanceof Design.OneGroup || design instanceof Design.TwoGroups) {
      otherLabels(canvas, design.sources(), outcome);
    }
    if (analysis.test() == TestKind.KRUSKAL
        && design instanceof Design.Columns
        && design.sources().stream()
                .map(s -> s.range().rows() - s.leftOutRows().size())
                .distinct()
                .count()
            > 1) {
      String note = "The skipped cells include those below the end of the shorter columns.";
      canvas.text(canvas.row(), note, Look.BODY.style());
    }
    for (String note : analysis.notes()) {
      canvas.text(canvas.row(), note, Look.BODY.style());
    }
  }

  private static String place(Source source) {
    String place = source.range() + " on sheet \"" + source.sheet() + "\"";
    List<String> rows =
        source.leftOutRows().stream().map(row -> Integer.toString(row + 1)).toList();
    return rows.isEmpty()
        ? place
        : place + ", without " + (rows.size() == 1 ? "row " : "rows ") + some(rows);
  }

  private static void otherLabels(Canvas canvas, List<Source> sources, Outcome outcome) {
    if (!outcome.failed()) {
      double all = Term.call("SAMPLE.N", SourceTerms.of(sources.get(0), sources)).number();
      long unused = (long) (all - outcome.number(Report.Role.N));
      if (unused > 0) {
        line(canvas, "Not used", Words.count(unused, "value") + " with another label, or none");
      }
    }
  }

  private static void outcomes(Canvas canvas, Design.Successes column) {
    OutcomeCounts tally;
    try {
      tally = OutcomeCounts.of(SourceTerms.of(column.data()).grid(), column.success());
    } catch (InputException e) {
      // The sheet already gives this as the reason for failure.
      return;
    }
    OutcomeCounts.Count successes =
        new OutcomeCounts.Count(Labels.text(column.success()), tally.successes());
    line(canvas, "Counted as success", counts(List.of(successes)));
    if (!tally.failures().isEmpty()) {
      line(canvas, "Counted as failure", counts(tally.failures()));
    }
    line(
        canvas,
        "Not counted",
        "Blank cells" + (tally.missing().isEmpty() ? "" : "; " + counts(tally.missing())));
  }

  private static String counts(List<OutcomeCounts.Count> counts) {
    return some(
        counts.stream()
            .map(
                count ->
                    Words.quote(count.outcome()) + " (" + Words.count(count.cells(), "cell") + ")")
            .toList());
  }

  private static String some(List<String> items) {
    List<String> listed = new ArrayList<>(items.subList(0, Math.min(items.size(), MOST_LISTED)));
    if (items.size() > MOST_LISTED) {
      listed.add((items.size() - MOST_LISTED) + " more");
    }
    return Words.list(listed, "and");
  }

  private static void line(Canvas canvas, String label, String text) {
    Area row = canvas.row();
    canvas.text(row.part(0, 0, 1, 1), label, Look.BODY.style());
    canvas.text(row.part(0, 1, 1, Canvas.COLUMNS - 1), text, Look.BODY.style());
  }
}
