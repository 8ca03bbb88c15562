package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/**
 * The sheet on which a student's answers are marked. Question 1 has the cells {@code answer1},
 * {@code truth1} and {@code mark1}.
 */
final class Answers {
  /** How exact an answer has to be. */
  enum Precision {
    /** Counts and rank sums. */
    EXACT(12, 0, 1e-9),
    /** In the unit of the data. */
    MEASURE(3, 0, 1e-9),
    STATISTIC(3, 0.01, 0.002),
    PROBABILITY(2, 0.0001, 0.001),
    /** A probability from a printed table, entered with z rounded to two places. */
    LOOKED_UP(2, 0.0001, 0.02);

    private final int digits;
    private final double enoughUnit;
    private final double slack;

    /**
     * @param digits the significant digits that are always enough
     * @param enoughUnit the last decimal place that is always enough
     * @param slack the relative error that rounding on the way may cause
     */
    Precision(int digits, double enoughUnit, double slack) {
      this.digits = digits;
      this.enoughUnit = enoughUnit;
      this.slack = slack;
    }
  }

  /** The decimal places to which an answer may have been rounded. */
  private static final String PLACES = "{-6,-5,-4,-3,-2,-1,0,1,2,3,4,5,6,7,8,9,10,11}";

  private final TemplateSheet form;
  private final Panel panel;
  private final int firstRow;
  private int count;

  Answers(String sheet, Names names, String subject) {
    form =
        new TemplateSheet(
            sheet,
            names,
            "Your answers",
            subject,
            TemplateSheet.widths(1, 26, 1, 320, 1, 84, 1, 104));
    panel =
        Panel.from(form, 0)
            .text(
                "Work each answer out yourself, then type it in its yellow cell. The questions"
                    + " follow the data and the settings, so they work for your own data too.")
            .note(
                "Give counts and rank sums exactly, probabilities to two significant digits or"
                    + " more (0.027, not 0.03), and other figures to three or more.");
    panel.take(1);
    Area line = panel.take(1);
    Style heading = Look.COLUMN_HEADING.style();
    form.put(line.part(0, 0, 1, 2), "", "Question", heading);
    form.put(line.part(0, 2, 1, 1), "", "Your answer", heading.aligned(Style.Align.CENTRE));
    form.put(line.part(0, 3, 1, 1), "", "Mark", heading.aligned(Style.Align.CENTRE));
    firstRow = panel.row();
  }

  /** Asks for the number that an expression gives. */
  Answers number(String question, String expression, Precision precision) {
    int number = count + 1;
    String answer = "{answer" + number + "}";
    String truth = "{truth" + number + "}";
    // An answer may be off by half a unit of its own last decimal place.
    String typed =
        "10^(6-SUMPRODUCT(--(ABS(ROUND(%1$s,%2$s)-%1$s)>ABS(%1$s)/10^12)))"
            .formatted(answer, PLACES);
    String enough =
        "MAX(%s,IF(%s=0,0,10^(INT(LOG10(ABS(%2$s)))+1-%s)))"
            .formatted(precision.enoughUnit, truth, precision.digits);
    String error = "ABS(%s-%s)-ABS(%2$s)*%s".formatted(answer, truth, precision.slack);
    String otherwise =
        precision == Precision.EXACT
            ? "`Wrong`"
            : "IF(AND(%s<>0,%s<=%s/2),`Give more digits`,`Wrong`)".formatted(answer, error, typed);
    ask(
        question,
        expression,
        "IF(NOT(ISNUMBER(%s)),`Does not apply`,IF(NOT(ISNUMBER(%s)),`Type a number`,IF(%s<=MIN(%s,%s)/2,`Right`,%s)))"
            .formatted(truth, answer, error, typed, enough, otherwise));
    return this;
  }

  /** Asks whether the exact test rejects. */
  Answers decision() {
    int number = count + 1;
    String mark = "IF(LOWER(TRIM({answer%1$s}))={truth%1$s},`Right`,`Wrong`)".formatted(number);
    form.menu(
        ask("Do you reject the null hypothesis at level α? (yes or no)", "{rejects}", mark),
        List.of("yes", "no"));
    return this;
  }

  private Area ask(String question, String truth, String mark) {
    count++;
    Area line = panel.take(2);
    Area answer = line.part(0, 2, 2, 1);
    form.hidden("truth" + count, TemplateSheet.whenReady("IFERROR(" + truth + ",``)"));
    form.put(line.part(0, 0, 2, 1), "", Cell.of(count), Look.BODY.style());
    form.put(line.part(0, 1, 2, 1), "", question, Look.BODY.style());
    form.put(
        answer, "answer" + count, Cell.empty(), Look.INPUT.style().aligned(Style.Align.CENTRE));
    form.put(
        line.part(0, 3, 2, 1),
        "mark" + count,
        TemplateSheet.whenReady(
            "IFERROR(IF(TRIM({answer%s})=``,``,%s),`Type a number`)".formatted(count, mark)),
        Look.BODY.style().aligned(Style.Align.CENTRE));
    return answer.part(0, 0, 1, 1);
  }

  /** Adds the score, and gives the sheet. */
  TemplateSheet finish() {
    Area marks = Area.sized(firstRow, 3, panel.row() - firstRow, 1);
    form.define("marks", marks);
    form.highlight(marks, "{.}=`Right`", Highlight.RIGHT);
    form.highlight(marks, "{.}=`Wrong`", Highlight.WRONG);
    form.highlight(marks, "LEN({.})>5", Highlight.MARKED);
    panel.take(1);
    panel
        .figure("Right answers, out of " + count, "score", "COUNTIF({marks},`Right`)")
        .form()
        .put(panel.take(2), "", "={problem}", Look.TEXT.style());
    return form;
  }
}
