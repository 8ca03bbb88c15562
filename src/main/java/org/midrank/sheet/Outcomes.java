package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import org.midrank.analysis.Shape;
import org.midrank.analysis.Term;
import org.midrank.functions.report.Report.Role;
import org.midrank.sheet.ApaTable.Figure;
import org.midrank.sheet.ApaTable.Heading;

/** Counts of two outcomes, in one sample or in a table of two by two: as a table, and as bars. */
final class Outcomes {
  /** The two counts of a sample. */
  private record Row(Term name, Term first, Term second) {
    Term total() {
      return Terms.plus(first, second);
    }
  }

  private final Canvas canvas;
  private final Workings workings;
  private final List<Term> answers;
  private final List<Row> rows = new ArrayList<>();

  Outcomes(Canvas canvas, Workings workings) {
    this.canvas = canvas;
    this.workings = workings;
    if (workings.shape() == Shape.TRIALS) {
      Figures figures = workings.figures();
      List<String> names = workings.design().names();
      answers = List.of(Term.of("Successes"), Term.of("Failures"));
      rows.add(
          new Row(
              Term.of(names.isEmpty() ? "Trials" : names.get(0)),
              figures.value(Role.STATISTIC),
              figures.value(Role.FAILURES)));
    } else {
      HiddenTable table = workings.counts().orElseThrow();
      answers = List.of(table.at(0, 1), table.at(0, 2));
      for (int row = 1; row <= 2; row++) {
        rows.add(new Row(table.at(row, 0), table.at(row, 1), table.at(row, 2)));
      }
    }
  }

  ApaTable table() {
    boolean paired = workings.shape() == Shape.PAIRED_OUTCOMES;
    List<Heading> headings = new ArrayList<>(List.of(Heading.symbol("n")));
    for (Term answer : answers) {
      Term spanner =
          workings.shape() == Shape.TRIALS
              ? answer
              : Terms.joined(
                  paired ? occasion(1) : Term.of(workings.design().measure()),
                  Term.of(": "),
                  answer);
      headings.addAll(
          List.of(Heading.symbol("n").under(spanner), Heading.words("%").under(spanner)));
    }
    ApaTable table =
        new ApaTable(
            paired
                ? Terms.text(occasion(0))
                : workings.shape() == Shape.TRIALS ? "Variable" : "Group",
            headings);
    for (Row row : rows) {
      List<Figure> cells = new ArrayList<>(List.of(Figure.count(row.total())));
      for (Term count : List.of(row.first, row.second)) {
        cells.addAll(List.of(Figure.count(count), new Figure(share(count, row), "0.0%")));
      }
      table.add(row.name, cells);
    }
    return table;
  }

  ChartPlan bars() {
    List<Row> bars = new ArrayList<>(rows);
    Row top = rows.get(0);
    if (workings.shape() == Shape.TRIALS) {
      Term p0 = workings.design().nullValue();
      bars =
          List.of(
              new Row(Term.of("Seen"), top.first, top.second),
              new Row(Term.of("Null value"), p0, Term.of(1 - p0.number())));
    } else if (workings.shape() == Shape.PAIRED_OUTCOMES) {
      Row bottom = rows.get(1);
      bars =
          List.of(
              new Row(occasion(0), top.total(), bottom.total()),
              new Row(
                  occasion(1),
                  Terms.plus(top.first, bottom.first),
                  Terms.plus(top.second, bottom.second)));
    }
    return Shares.chart(
        canvas,
        bars.stream().map(Row::name).toList(),
        answers,
        List.of(
            canvas.hideCells(bars.stream().map(bar -> share(bar.first, bar)).toList()),
            canvas.hideCells(bars.stream().map(bar -> share(bar.second, bar)).toList())),
        workings.design().measure(),
        true);
  }

  private Term occasion(int index) {
    return Term.of(workings.design().samples().get(index).name());
  }

  private static Term share(Term count, Row row) {
    return Terms.over(count, Terms.greatest(List.of(row.total(), Term.of(1))));
  }
}
