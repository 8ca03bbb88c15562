package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.cells.Area;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.pages.Widths;
import org.midrank.coursework.templates.WorkingTable.Sample;

/** The rank-sum test and the Hodges–Lehmann shift. */
final class RankSumTemplate {
  private static final String TITLE = "Rank-sum (Mann–Whitney) test";
  private static final int POOLED = 2 * WorkingTable.DATA_ROWS;
  private static final List<Sample> EXAMPLE =
      List.of(
          Sample.of("At term", 0.8, 0.83, 1.89, 1.04, 1.45, 1.38, 1.91, 1.64, 0.73, 1.46),
          Sample.of("Weeks 12 to 26", 1.15, 0.88, 0.9, 0.74, 1.21));

  private RankSumTemplate() {}

  static Template make() {
    TestSheet sheet =
        new TestSheet(
            "Rank-sum test",
            TITLE,
            "Does one of two independent groups tend to have higher values? Put the sample x in column B and the sample y in column C. They may differ in size, and the rows are not pairs.",
            "permeability of a placental membrane at term and earlier in pregnancy (Hollander and Wolfe, Nonparametric Statistical Methods, 1973).",
            EXAMPLE);
    TemplateSheet form = sheet.numeric().form();
    sheet.panel().section("Settings");
    sheet.sidesAndLevel("column B tends to be higher");
    sheet.report(
        "RANKSUM",
        "RANKSUM.REPORT({data1},{data2},{alternative},``,"
            + TestSheet.CONFIDENCE
            + ",``,{headings})");
    new DataChecks()
        .someData()
        .alternative()
        .alpha()
        .report(
            "cell of x", "row of column B",
            "cell of y", "row of column C",
            ": x has", ": column B has",
            ": y has", ": column C has")
        .addTo(form);
    sheet.conclusion("RANKSUM.P({data1},{data2},{alternative}");
    sheet.estimate("Hodges–Lehmann shift, x − y");
    new NullChart(
            "W, the sum of the ranks of x",
            "({n}*({n}+1)/2)",
            "({n}*({n}+1)/2+{n}*{m})",
            "RANKSUM.DIST({@chart value},{n},{m},0)")
        .addTo(sheet.panel(), "N({TIED})>0");
    Names names = form.names();
    TemplateSheet differences =
        new PairGrid("differences", "x", "y", "%1$s-%2$s")
            .make(
                "Differences",
                names,
                "Each value of x (at the side of the grid) minus each value of y (along its top).",
                "{n}*{m}");
    Answers answers =
        new Answers(Steps.ANSWERS, names, TITLE)
            .number(
                "What is W, the sum of the ranks of x (column B)?", "{observed}", Precision.EXACT)
            .mistake(Mistake.U_FOR_W, "{u}")
            .mistake(Mistake.U_FOR_W, "{n}*{m}-{u}")
            .otherOrSmaller(Mistake.OTHER_SAMPLE, Mistake.SMALLER_SAMPLE, "SUM({y rank})")
            .mistake(Mistake.TIES_UNSHARED, "SUM({unshared})")
            .mistake(Mistake.RANKED_DOWNWARDS, "2*{mean}-{observed}")
            .number("What is U of x, which is W − n(n + 1) / 2?", "{u}", Precision.EXACT)
            .mistake(Mistake.W_FOR_U, "{observed}")
            .otherOrSmaller(Mistake.OTHER_SAMPLE, Mistake.SMALLER_SAMPLE, "{n}*{m}-{u}")
            .number("What is the mean of W under the null hypothesis?", "{mean}", Precision.EXACT);
    Steps.askExactP(answers, ", allowing for any ties")
        .mistake(Mistake.TIES_IGNORED, Steps.fromTable("RANKSUM.DIST(%s,{n},{m})"));
    Steps.askEstimate(Steps.askApproximation(answers, true), "the Hodges–Lehmann shift, x − y")
        .mistake(Mistake.DIFFERENCE_OF_MEDIANS, "MEDIAN({x})-MEDIAN({y})")
        .mistake(Mistake.MEAN, "AVERAGE({x})-AVERAGE({y})");
    return new Template(
        "rank-sum",
        TITLE,
        List.of(sheet.reporting().finish(), working(names), differences, Steps.askLimits(answers)));
  }

  private static TemplateSheet working(Names names) {
    TemplateSheet form =
        new TemplateSheet(
            Steps.SHEET,
            names,
            "The rank-sum test, step by step",
            Steps.SUBTITLE,
            Widths.of(1, 52, 4, 58, 1, 14, 1, 264, 1, 66));
    Area steps = form.hiddenTable(POOLED + 1, 3, "RANKSUM.STEPS({data1},{data2})");
    form.define("step value", steps.part(1, 0, POOLED, 1));
    form.define("step sample", steps.part(1, 1, POOLED, 1));
    form.define("step rank", steps.part(1, 2, POOLED, 1));
    Steps.unsharedRanks(form, "unshared", POOLED, "ISNUMBER({@x rank})");
    Area rows =
        WorkingTable.titled(form, "Both samples in order", 5, POOLED)
            .column("Position", "", "IF(ISNUMBER({@step value}),{#},``)")
            .column("Value of x", "x", "IF({@step sample}&``=`x`,{@step value},``)")
            .column("Value of y", "y", "IF({@step sample}&``=`y`,{@step value},``)")
            .column("Rank of x", "x rank", "IF({@step sample}&``=`x`,{@step rank},``)")
            .column("Rank of y", "y rank", "IF({@step sample}&``=`y`,{@step rank},``)")
            .ruled();
    Panel panel =
        Panel.from(form, 6)
            .section("1. Rank all the values together")
            .text("The smallest has rank 1. Equal values share the mean of their ranks.")
            .figure("n, the size of x", "n", "COUNT({x})")
            .figure("m, the size of y", "m", "COUNT({y})")
            .figure("N = n + m", "total", "{n}+{m}")
            .figure("Cells left out for holding no number", "", "COUNTA({data})-{total}")
            .section("2. Add up the ranks")
            .figure("W, the ranks of x", "observed", "SUM({x rank})")
            .figure("The ranks of y", "", "SUM({y rank})")
            .figure("Mann and Whitney's U of x: W − n(n + 1) / 2", "u", "{observed}-{n}*({n}+1)/2")
            .figure("U of y: nm − U of x", "", "{n}*{m}-{u}")
            .section("3. Find the exact p")
            .text(
                "If the null hypothesis is true, any n of the N ranks are equally likely to be those of x. Printed tables assume that there are no ties.");
    Steps.exact(panel, "W", "RANKSUM.P({data1},{data2},%s)");
    Steps.critical(panel, "W", "RANKSUM.CRIT({n},{m}");
    panel
        .section("4. Compare the normal approximation")
        .figure("Mean of W: n(N + 1) / 2", "mean", "{n}*({total}+1)/2")
        .figure(
            "Variance without ties: nm(N + 1) / 12",
            "plain variance",
            "{n}*{m}*({total}+1)/12",
            Formats.TWO_PLACES)
        .figure(
            "Variance used: nm / N × variance of the ranks",
            "variance",
            "{n}*{m}/{total}*VAR({x rank},{y rank})",
            Formats.TWO_PLACES);
    Steps.normal(panel, "W", "{variance}");
    panel
        .section("5. Estimate the shift")
        .text(
            "The estimate is the median of all differences x − y, and two of them are the confidence limits. The next sheet shows them. The interval assumes that the groups differ by a shift alone.")
        .figure("Differences: nm", "", "{n}*{m}")
        .figure("Their median", "", "HL.SHIFT({data1},{data2})");
    Steps.limits(panel);

    panel.endPage(rows);
    return form;
  }
}
