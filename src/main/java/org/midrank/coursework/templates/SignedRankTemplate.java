package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.cells.Area;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.pages.Widths;
import org.midrank.coursework.templates.WorkingTable.Sample;

/** The signed-rank test and the Hodges–Lehmann estimate. */
final class SignedRankTemplate {
  private static final String TITLE = "Signed-rank test and Hodges–Lehmann estimate";
  private static final String WALSH_COUNT = "{used}*({used}+1)/2";
  private static final List<Sample> EXAMPLE =
      List.of(
          Sample.of("First visit", 1.83, 0.5, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.3),
          Sample.of("Second visit", 0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29));

  private SignedRankTemplate() {}

  static Template make() {
    TestSheet sheet =
        new TestSheet(
            "Signed-rank test",
            TITLE,
            "Do the values lie symmetrically about the null value? Wilcoxon's test weighs each sign by the rank of its size."
                + OneSampleWorking.LAYOUT,
            "depression scores of 9 patients at two visits after starting a tranquilliser (Hollander and Wolfe, Nonparametric Statistical Methods, 1973).",
            EXAMPLE);
    OneSampleWorking.addTo(sheet, "SIGNRANK", "Centre");
    sheet.estimate("Hodges–Lehmann estimate");
    new NullChart(
            "V, the sum of the positive ranks",
            "0",
            "{n}*({n}+1)/2",
            "SIGNRANK.DIST({@chart value},{n},0)")
        .addTo(sheet.panel(), "N({TIED})>0");
    Names names = sheet.form().names();
    TemplateSheet walsh =
        new PairGrid("Walsh averages", "values", "values", "(%1$s+%2$s)/2")
            .make(
                "Walsh averages",
                names,
                "A Walsh average is the mean of two of the values, or of a value and itself.",
                WALSH_COUNT);
    Answers answers =
        new Answers(Steps.ANSWERS, names, TITLE)
            .number(
                "How many differences are left once the zeros are dropped?", "{n}", Precision.EXACT)
            .mistake(Mistake.ZEROS_KEPT, "{used}")
            .number("What is V, the sum of the positive ranks?", "{observed}", Precision.EXACT)
            .otherOrSmaller(Mistake.OTHER_SIGN, Mistake.SMALLER_SIGN, "{negative}")
            .mistake(Mistake.ZEROS_KEPT, "{observed}+({used}-{n})*COUNTIF({signed},`>0`)")
            .mistake(Mistake.TIES_UNSHARED, "SUM({unshared})")
            .number(
                "What is the sum of the ranks of the negative differences?",
                "{negative}",
                Precision.EXACT)
            .otherOrSmaller(Mistake.OTHER_SIGN, Mistake.SMALLER_SIGN, "{observed}")
            .mistake(Mistake.ZEROS_KEPT, "{negative}+({used}-{n})*COUNTIF({signed},`<0`)");
    Steps.askExactP(answers, ", without the zeros and allowing for any ties")
        .mistake(Mistake.TIES_IGNORED, Steps.fromTable("SIGNRANK.DIST(%s,{n})"))
        .mistake(Mistake.ZEROS_KEPT, "SIGNRANK.P({values},N({null}),{alternative},``,`pratt`)");
    Steps.askEstimate(
            Steps.askApproximation(answers, true),
            "the Hodges–Lehmann estimate, with any zeros kept")
        .mistake(Mistake.PLAIN_MEDIAN, "MEDIAN({values})")
        .mistake(Mistake.DIFFERENCE_OF_MEDIANS, OneSampleWorking.DIFFERENCE_OF_MEDIANS)
        .mistake(Mistake.MEAN, "AVERAGE({values})");
    return new Template(
        "signed-rank",
        TITLE,
        List.of(sheet.reporting().finish(), working(names), walsh, Steps.askLimits(answers)));
  }

  private static TemplateSheet working(Names names) {
    TemplateSheet form =
        new TemplateSheet(
            Steps.SHEET,
            names,
            "The signed-rank test, step by step",
            Steps.SUBTITLE,
            Widths.of(1, 32, 3, 62, 2, 50, 1, 14, 1, 244, 1, 62));
    Steps.unsharedRanks(form, "unshared", WorkingTable.DATA_ROWS, "N({@signed})>0");
    Area rows =
        OneSampleWorking.differences(form, 6)
            .column("Size", "", TemplateSheet.numberIn("step size"))
            .column(
                "Rank",
                "rank",
                "IF({@difference}=0,`zero`," + TemplateSheet.numberIn("step rank") + ")")
            .column("Signed rank", "signed", TemplateSheet.numberIn("step signed"))
            .ruled();
    Panel panel =
        Panel.from(form, 7)
            .section("1. Rank the sizes")
            .text(
                "Drop the zeros. Rank the other differences by size, ignoring their signs. Equal sizes share the mean of their ranks.")
            .figure("Values or pairs", "used", "COUNT({difference})")
            .figure("n, those that are not zero", "n", "COUNT({rank})")
            .section("2. Add up the ranks")
            .figure("V (or T⁺), the ranks with a plus sign", "observed", "SUMIF({signed},`>0`)")
            .figure("T⁻, the ranks with a minus sign", "negative", "-SUMIF({signed},`<0`)")
            .figure("Check: together they make n(n + 1) / 2", "", "{n}*({n}+1)/2")
            .section("3. Find the exact p")
            .text(
                "If the null hypothesis is true, all 2ⁿ ways to give signs to these ranks are equally likely. Printed tables assume that there are no ties.");
    Steps.exact(panel, "V", "SIGNRANK.P({values},N({null}),%s)");
    Steps.critical(panel, "V", "SIGNRANK.CRIT({n}");
    panel
        .section("4. Compare the normal approximation")
        .figure("Mean of V: n(n + 1) / 4", "mean", "{n}*({n}+1)/4")
        .figure(
            "Variance without ties: n(n + 1)(2n + 1) / 24",
            "plain variance",
            "{n}*({n}+1)*(2*{n}+1)/24",
            Formats.TWO_PLACES)
        .figure(
            "Variance used: sum of squared ranks / 4",
            "variance",
            "SUMSQ({rank})/4",
            Formats.TWO_PLACES);
    Steps.normal(panel, "V", "{variance}");
    panel
        .section("5. Estimate the centre")
        .text(
            "The estimate is the median of the Walsh averages of all the values, zeros too. Two of the averages are the confidence limits. The next sheet shows them.")
        .figure("Walsh averages", "", WALSH_COUNT)
        .figure("Their median", "", "HL.ESTIMATE({values})");
    Steps.limits(panel);

    panel.endPage(rows);
    return form;
  }
}
