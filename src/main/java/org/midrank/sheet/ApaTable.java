package org.midrank.sheet;

import java.util.ArrayList;
import java.util.List;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Labels;
import org.midrank.functions.report.Report;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;
import org.midrank.sheet.model.Style.Trait;

/**
 * A table as the APA's manual sets it: rules above and below the headings and at the foot, and no
 * others. Its figures fill the last columns of the sheet, and each row's name all those before.
 */
final class ApaTable {
  /** A cell of the body. */
  record Figure(Term value, String format) {
    static final Figure BLANK = new Figure(Term.OMITTED, Style.GENERAL);

    static Figure count(Term value) {
      return new Figure(value, Style.GENERAL);
    }
  }

  /**
   * The heading of a column.
   *
   * @param spanner the heading above it, which it shares with its neighbours; or empty text
   * @param symbol whether it is a statistic's symbol, which is set in italics
   */
  record Heading(Term spanner, Term text, boolean symbol) {
    static Heading symbol(String text) {
      return new Heading(Term.OMITTED, Term.of(text), true);
    }

    static Heading words(String text) {
      return new Heading(Term.OMITTED, Term.of(text), false);
    }

    static List<Heading> limits(Term spanner) {
      return List.of(symbol("LL").under(spanner), symbol("UL").under(spanner));
    }

    Heading under(Term above) {
      return new Heading(above, text, symbol);
    }
  }

  private record Row(Term name, List<Figure> figures) {}

  /** The name of the row of the p-value, in italics. */
  static final Term P = Term.of("p");

  private static final double HEADING_HEIGHT = 17;
  private static final Style LEFT = Look.TEXT.style();
  private static final Style RIGHT = LEFT.aligned(Style.Align.RIGHT);

  private final String stub;
  private final List<Heading> headings;
  private final List<Row> rows = new ArrayList<>();

  /**
   * @param stub the heading of the rows' names
   */
  ApaTable(String stub, List<Heading> headings) {
    this.stub = stub;
    this.headings = headings;
  }

  /** A limit of an interval, with the sign of infinity at an open end. */
  static Term limit(Term value, boolean lower) {
    String open = Terms.reads(value, Labels.text(Report.UNBOUNDED));
    return value.isConstant() && !value.cell().equals(Report.UNBOUNDED)
        ? value
        : Terms.when(
            open, value.cell().equals(Report.UNBOUNDED), Term.of(lower ? "−∞" : "∞"), value);
  }

  /** Adds a row; it is blank after its last figure. */
  void add(Term name, List<Figure> figures) {
    rows.add(new Row(name, figures));
  }

  void lay(Canvas canvas) {
    int first = canvas.columns() - headings.size();
    boolean spanned = headings.stream().anyMatch(one -> !one.spanner.equals(Term.OMITTED));
    if (spanned) {
      spanners(canvas, canvas.row(HEADING_HEIGHT), first);
    }
    Area top = canvas.row(HEADING_HEIGHT);
    canvas.text(top.part(0, 0, 1, first), stub, ruled(LEFT, spanned));
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      Style style = ruled(heading.symbol ? RIGHT.with(Trait.ITALIC) : RIGHT, spanned);
      canvas.show(top.part(0, first + column, 1, 1), heading.text, "", style);
    }
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      boolean last = index == rows.size() - 1;
      Area line = canvas.row();
      Style name = row.name.equals(P) ? LEFT.with(Trait.ITALIC) : LEFT;
      canvas.show(
          line.part(0, 0, 1, first), row.name, "", last ? name.with(Trait.RULE_BELOW) : name);
      for (int column = 0; column < headings.size(); column++) {
        Figure figure = column < row.figures.size() ? row.figures.get(column) : Figure.BLANK;
        Style style = (last ? RIGHT.with(Trait.RULE_BELOW) : RIGHT).formatted(figure.format);
        canvas.show(line.part(0, first + column, 1, 1), figure.value, "", style);
      }
    }
  }

  private void spanners(Canvas canvas, Area line, int first) {
    Style open = LEFT.with(Trait.RULE_ABOVE);
    canvas.text(line.part(0, 0, 1, first), "", open);
    for (int start = 0, end = 1; start < headings.size(); start = end++) {
      Term spanner = headings.get(start).spanner;
      while (end < headings.size() && headings.get(end).spanner.equals(spanner)) {
        end++;
      }
      Style style =
          spanner.equals(Term.OMITTED)
              ? open
              : open.aligned(Style.Align.CENTRE).with(Trait.RULE_BELOW);
      canvas.show(line.part(0, first + start, 1, end - start), spanner, "", style);
    }
  }

  private static Style ruled(Style style, boolean spanned) {
    return (spanned ? style : style.with(Trait.RULE_ABOVE)).with(Trait.RULE_BELOW);
  }
}
