package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.cells.Area;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.pages.Widths;
import org.midrank.coursework.templates.WorkingTable.Sample;

/** The sign test and the interval for a median. */
final class SignTemplate {
  private static final String TITLE = "Sign test and median interval";
  private static final List<Sample> EXAMPLE =
      List.of(
          Sample.of("Extra sleep", 1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4),
          Sample.of(""));

  private SignTemplate() {}

  static Template make() {
    TestSheet sheet =
        new TestSheet(
            "Sign test",
            TITLE,
            "Is the median what the null hypothesis says? The sign test only counts the values above and below it."
                + OneSampleWorking.LAYOUT,
            "hours of sleep that 10 patients gained with a drug (Cushny and Peebles, 1905; the second drug in Student's paper of 1908).",
            EXAMPLE);
    OneSampleWorking.addTo(sheet, "SIGNTEST", "Median");
    sheet.estimate("Estimated median");
    new NullChart("S, the number of plus signs", "0", "{n}", "BINOMDIST({@chart value},{n},0.5,0)")
        .addTo(sheet.panel(), "0");
    Names names = sheet.form().names();
    Answers answers =
        new Answers(Steps.ANSWERS, names, TITLE)
            .number(
                "How many differences are left once the zeros are dropped?", "{n}", Precision.EXACT)
            .mistake(Mistake.ZEROS_KEPT, "{used}")
            .number("What is S, the number of plus signs?", "{observed}", Precision.EXACT)
            .otherOrSmaller(Mistake.OTHER_SIGN, Mistake.SMALLER_SIGN, "{minus}")
            .mistake(Mistake.ZEROS_KEPT, "{used}-{minus}");
    Steps.askExactP(answers, ", without the zeros")
        .mistake(Mistake.ZEROS_KEPT, "BINOMTEST.P({observed},{used},0.5,{alternative})")
        .mistake(Mistake.ZEROS_KEPT, "BINOMTEST.P({used}-{minus},{used},0.5,{alternative})")
        .mistake(Mistake.ONE_OUTCOME, "BINOMDIST({observed},{n},0.5,0)");
    Steps.askEstimate(Steps.askApproximation(answers, false), "the median, with any zeros kept")
        .mistake(Mistake.DIFFERENCE_OF_MEDIANS, OneSampleWorking.DIFFERENCE_OF_MEDIANS)
        .mistake(Mistake.MEAN, "AVERAGE({values})");
    return new Template(
        "sign-test",
        TITLE,
        List.of(sheet.reporting().finish(), working(names), Steps.askLimits(answers)));
  }

  private static TemplateSheet working(Names names) {
    TemplateSheet form =
        new TemplateSheet(
            Steps.SHEET,
            names,
            "The sign test, step by step",
            Steps.SUBTITLE,
            Widths.of(1, 32, 2, 62, 1, 44, 1, 14, 1, 52, 1, 58, 1, 14, 1, 232, 1, 62));
    Area rows =
        OneSampleWorking.differences(form, 4)
            .column(
                "Sign",
                "",
                "IF({@difference}=``,``,IF({@difference}>0,`+`,IF({@difference}<0,`−`,`zero`)))")
            .ruled();
    WorkingTable ordered =
        new WorkingTable(
                form,
                new Panel(form, TemplateSheet.TOP, 5, 2).section("In order").row(),
                5,
                WorkingTable.DATA_ROWS)
            .column("Position", "position", "IF({#}<={used},{#},``)")
            .column("Value", "", "IF({@position}=``,``,SMALL({values},{@position}))");
    form.highlight(
        ordered.body(),
        "AND({@position}<>``,OR({@position}={lower position},{@position}={upper position}))",
        Highlight.MARKED);
    form.highlight(
        ordered.body(),
        "AND({@position}<>``,ABS(2*N({@position})-N({used})-1)<=1)",
        Highlight.MIDDLE);
    ordered.ruled();
    Panel panel =
        Panel.from(form, 8)
            .section("1. Count the signs")
            .text("A difference of zero has no sign, so the test drops it.")
            .figure("Values or pairs", "used", "COUNT({difference})")
            .figure("S, the plus signs", "observed", "COUNTIF({difference},`>0`)")
            .figure("Minus signs", "minus", "COUNTIF({difference},`<0`)")
            .figure("n, all the signs", "n", "{observed}+{minus}")
            .section("2. Find the exact p")
            .text(
                "If the null hypothesis is true, each sign is like the toss of a fair coin. So S is binomial, with n trials and probability ½.");
    Steps.exact(panel, "S", "SIGNTEST.P({values},N({null}),%s)");
    Steps.critical(panel, "S", "BINOMTEST.CRIT({n},0.5");
    panel
        .section("3. Compare the normal approximation")
        .figure("Mean of S: n / 2", "mean", "{n}/2")
        .figure("Variance of S: n / 4", "plain variance", "{n}/4");
    Steps.normal(panel, "S", "{plain variance}");
    panel
        .section("4. Estimate the median")
        .text(
            "Put all the values in order, zeros too. The median is in the middle (blue). For the limits (orange), count in from each end as far as the binomial tails allow at level α.")
        .figure("Median", "median", "MEDIAN({values})");
    Steps.limits(panel);

    panel.endPage(rows);
    return form;
  }
}
