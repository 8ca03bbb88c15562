package org.midrank.coursework.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.pages.Widths;
import org.midrank.sheet.model.Look;
import org.midrank.sheet.model.Style;

/**
 * The sheet on which a student's answers are marked. Question 1 has the cells {@code answer1},
 * {@code truth1} and {@code mark1}.
 */
final class Answers {
  private static final String PLACES =
      IntStream.range(Precision.FEWEST_PLACES, Precision.MOST_PLACES)
          .mapToObj(Integer::toString)
          .collect(Collectors.joining(",", "{", "}"));

  /** For each question, the start of an IF for each mistake that it knows. */
  private final List<List<String>> mistakes = new ArrayList<>();

  private final TemplateSheet form;
  private final Panel panel;
  private final int firstRow;
  private int count;
  private Precision precision = Precision.EXACT;

  Answers(String sheet, Names names, String subject) {
    form =
        new TemplateSheet(
            sheet, names, "Your answers", subject, Widths.of(1, 26, 1, 280, 1, 76, 1, 270));
    form.showStudent();
    panel =
        Panel.from(form, 0)
            .text(
                "Work each answer out yourself, then type it in its yellow cell. The questions"
                    + " follow the data and the settings, so they work for your own data too.")
            .note(Precision.RULE);
    panel.take(1);
    Area line = panel.take(1);
    Style heading = Look.COLUMN_HEADING.style();
    form.put(line.part(0, 0, 1, 2), "", "Question", heading);
    form.put(line.part(0, 2, 1, 1), "", "Your answer", heading.aligned(Style.Align.CENTRE));
    form.put(line.part(0, 3, 1, 1), "", "Mark", heading);
    firstRow = panel.row();
  }

  /** Asks for the number that an expression gives, and judges it as {@link Precision} does. */
  Answers number(String question, String expression, Precision wanted) {
    precision = wanted;
    int number = count + 1;
    String answer = "{answer" + number + "}";
    String truth = "{truth" + number + "}";
    form.hidden(
        "last place" + number,
        TemplateSheet.whenReady(
            "IFERROR(10^(%3$s-SUMPRODUCT(--(ABS(ROUND(%1$s,%2$s)-%1$s)>ABS(%1$s)/10^12))),``)"
                .formatted(answer, PLACES, -Precision.FEWEST_PLACES)));
    ask(
        question,
        expression,
        "IF(NOT(ISNUMBER(%s)),`Does not apply`,IF(NOT(ISNUMBER(%s)),`Type a number`,IF(%s,`Right`,{note%s})))"
            .formatted(truth, answer, accepts(number, truth), number));
    if (precision != Precision.EXACT) {
      note(
          "AND(%s<>0,%s<={last place%s}/2)".formatted(answer, error(number, truth), number),
          Mistake.TOO_FEW_DIGITS);
    }
    return this;
  }

  /** Names a mistake in the last question: the one that gives the expression's number, if any. */
  Answers mistake(Mistake mistake, String expression) {
    String value = "slip " + count + "." + mistakes.get(count - 1).size();
    form.hidden(
        value,
        TemplateSheet.whenReady(
            "IF(ISNUMBER({answer%s}),IFERROR(%s,``),``)".formatted(count, expression)));
    note("IF(ISNUMBER({%s}),%s,0)".formatted(value, accepts(count, "{" + value + "}")), mistake);
    return this;
  }

  /** The same for the other sample's or sign's figure, which may be the smaller of the two. */
  Answers otherOrSmaller(Mistake other, Mistake smaller, String expression) {
    return mistake(smaller, "IF(%1$s<{truth%2$s},%1$s,``)".formatted(expression, count))
        .mistake(other, expression);
  }

  private void note(String condition, Mistake mistake) {
    mistakes.get(count - 1).add("IF(" + condition + ",`" + mistake.note() + "`,");
  }

  private String accepts(int number, String value) {
    return "%s<=MIN({last place%s},MAX(%s,IF(%s=0,0,10^(INT(LOG10(ABS(%4$s)))+1-%s))))/2"
        .formatted(error(number, value), number, precision.enoughUnit(), value, precision.digits());
  }

  private String error(int number, String value) {
    return "ABS({answer%s}-%s)-ABS(%2$s)*%s".formatted(number, value, precision.slack());
  }

  /** Asks whether the exact test rejects. */
  Answers decision() {
    int number = count + 1;
    String mark = "IF(LOWER(TRIM({answer%1$s}))={truth%1$s},`Right`,{note%1$s})".formatted(number);
    form.menu(
        ask(
            "Going by the exact p, do you reject the null hypothesis at level α? (yes or no)",
            "{rejects}",
            mark),
        List.of("yes", "no"));
    note(
        "OR(LOWER(TRIM({answer%1$s}))=`yes`,LOWER(TRIM({answer%1$s}))=`no`)".formatted(number),
        Mistake.OPPOSITE_DECISION);
    return this;
  }

  private Area ask(String question, String truth, String mark) {
    count++;
    mistakes.add(new ArrayList<>());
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
        Look.BODY.style());
    return answer.part(0, 0, 1, 1);
  }

  /** Adds the score, and gives the sheet. */
  TemplateSheet finish() {
    for (int i = 0; i < count; i++) {
      List<String> known = mistakes.get(i);
      form.hidden(
          "note" + (i + 1),
          TemplateSheet.whenReady(
              "IFERROR(" + String.join("", known) + "`Wrong`" + ")".repeat(known.size()) + ",``)"));
    }
    Area marks = Area.sized(firstRow, 3, panel.row() - firstRow, 1);
    form.define("marks", marks);
    form.highlight(marks, "{.}=`Right`", Highlight.RIGHT);
    form.highlight(marks, "OR({.}=`Does not apply`,{.}=`Type a number`)", Highlight.MARKED);
    form.highlight(marks, "LEN({.})>0", Highlight.WRONG);
    panel.take(1);
    panel
        .figure("Right answers, out of " + count, "score", "COUNTIF({marks},`Right`)")
        .form()
        .put(panel.take(2), "", "={problem}", Look.TEXT.style());
    return form;
  }
}
