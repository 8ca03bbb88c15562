package org.midrank.coursework.templates;

import java.util.List;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.pages.Widths;
import org.midrank.coursework.templates.WorkingTable.Sample;
import org.midrank.sheet.model.Look;

/** The binomial test and intervals for a proportion. */
final class BinomialTemplate {
  private static final String TITLE = "Binomial test and proportions";
  private static final String COUNTS = "{observed},{n}";
  private static final int LISTED = 51;

  private BinomialTemplate() {}

  static Template make() {
    TestSheet sheet =
        new TestSheet(
            "Binomial test",
            TITLE,
            "Is the chance of a success what the null hypothesis says? Type the two counts below, or list one outcome for each trial in column B. A list takes the place of the counts.",
            "682 of 925 plants from a cross were giants, where Mendel's rules predict three in four (Conover, Practical Nonparametric Statistics, 1971).",
            List.of(Sample.of("Outcome")),
            "{successes}=682",
            "{trials}=925");
    TemplateSheet form = sheet.form();
    sheet
        .panel()
        .section("Settings")
        .input("Successes", "successes", 682)
        .input("Trials", "trials", 925)
        .input("In a list, a success is written as", "success", Cell.of("yes"))
        .input("Chance under the null hypothesis (for a third, type =1/3)", "null", 0.75);
    sheet.sidesAndLevel("the chance is above that");
    String count =
        "=IFERROR(IF(COUNTA({data})>0,SAMPLE.COUNT({data},{success}&``,`%1$s`),{%1$s}),``)";
    form.hidden("found successes", count.formatted("successes"));
    form.hidden("found trials", count.formatted("trials"));
    sheet.report(
        "BINOMTEST",
        "BINOMTEST.REPORT({found successes},{found trials},N({null}),{alternative},``,"
            + TestSheet.CONFIDENCE
            + ")");
    new DataChecks()
        .data()
        .require(
            "OR(COUNTA({data})=0,AND(TRIM({success})<>``,N({found trials})>0))",
            "say how a success is written, and list at least one outcome")
        .whole("found trials", "the number of trials", 1, 1_000_000)
        .whole("found successes", "the number of successes", 0, 1_000_000)
        .require("{found successes}<={found trials}", "there are more successes than trials")
        .probability("null", "the chance under the null hypothesis")
        .alternative()
        .alpha()
        .report()
        .addTo(form);
    sheet.conclusion("BINOMTEST.P(" + COUNTS + ",{null},{alternative}");
    sheet
        .panel()
        .words(
            "IF(COUNTA({data})>0,IF({observed}=0,`Check the settings: no outcome in the list is “`&{success}&`”.`,`Counted from the list, where any outcome but “`&{success}&`” is a failure.`),``)",
            Look.NOTE,
            1)
        .section("Estimate")
        .headings("", List.of("Proportion", "Lower limit", "Upper limit"))
        .figures("Exact (Clopper–Pearson)", "estimate", interval("exact"), Formats.PROBABILITY)
        .figures("Wilson", "wilson", interval("wilson"), Formats.PROBABILITY)
        .figures("Wald (poor for small counts)", "wald", interval("wald"), Formats.PROBABILITY);
    new NullChart("Successes", "0", "{n}", "BINOMDIST({@chart value},{n},{null},0)")
        .addSkewedTo(sheet.panel(), "{lower tail}<={upper tail}");
    Answers answers =
        new Answers(Steps.ANSWERS, form.names(), TITLE)
            .number(
                "How many successes does the null hypothesis expect?", "{mean}", Precision.MEASURE)
            .mistake(Mistake.FAILURES, "{n}-{mean}")
            .number(
                "What is the standard error of the proportion?", "{error}", Precision.PROBABILITY);
    Steps.askExactP(answers, " (two-sided: twice the smaller tail)")
        .mistake(
            Mistake.OTHER_TWO_SIDED,
            "BINOMTEST.P(" + COUNTS + ",{null},{alternative},`exact-minlike`)")
        .mistake(Mistake.ONE_OUTCOME, "BINOMDIST(" + COUNTS + ",{null},0)");
    Steps.askApproximation(answers, false)
        .number("What is the proportion of successes?", "{estimate1}", Precision.MEASURE)
        .mistake(Mistake.FAILURES, "1-{estimate1}");
    for (int column = 2; column <= 3; column++) {
      Steps.askLimit(answers, column == 2)
          .mistake(Mistake.APPROXIMATE_LIMIT, "{wald" + column + "}")
          .mistake(Mistake.APPROXIMATE_LIMIT, "{wilson" + column + "}");
    }
    return new Template(
        "binomial-test",
        TITLE,
        List.of(sheet.reporting().finish(), working(form.names()), answers.finish()));
  }

  private static List<String> interval(String method) {
    String limit = "PROPORTION.CI(" + COUNTS + ",1-{alpha},`%s`,{alternative},`" + method + "`)";
    return Stream.concat(
            Stream.of("{proportion}"), Stream.of("lower", "upper").map(limit::formatted))
        .toList();
  }

  private static TemplateSheet working(Names names) {
    TemplateSheet form =
        new TemplateSheet(
            Steps.SHEET,
            names,
            "The binomial test, step by step",
            Steps.SUBTITLE,
            Widths.of(1, 68, 3, 70, 1, 14, 1, 270, 1, 66));
    form.hidden(
        "first",
        TemplateSheet.whenReady("MAX(0,MIN({n}+1-" + LISTED + ",{observed}-" + LISTED / 2 + "))"));
    String tail = "IF({@k}=``,``,BINOMTEST.P({@k},{n},{null},`%s`))";
    WorkingTable table =
        WorkingTable.titled(form, "Chances near the observed count", 4, LISTED)
            .column("Successes k", "k", "IF({first}+{#}-1<={n},{first}+{#}-1,``)")
            .column(
                "Exactly k", "", "IF({@k}=``,``,BINOMDIST({@k},{n},{null},0))", Formats.PROBABILITY)
            .column("k or fewer", "", tail.formatted("less"), Formats.PROBABILITY)
            .column("k or more", "", tail.formatted("greater"), Formats.PROBABILITY);
    form.highlight(table.body(), "AND({@k}<>``,{@k}={observed})", Highlight.MARKED);
    form.print(table.ruled().lastRow() + 1);
    Panel panel =
        Panel.from(form, 5)
            .section("1. Count")
            .figure("n, the trials", "n", "{found trials}")
            .figure("X, the successes", "observed", "N({found successes})")
            .section("2. Find the exact p")
            .text(
                "If the trials are independent and the null hypothesis is true, X is binomial with n trials and the chance p₀. The table lists its probabilities.");
    Steps.exact(panel, "X", "BINOMTEST.P(" + COUNTS + ",{null},%s)");
    Steps.critical(panel, "X", "BINOMTEST.CRIT({n},{null}");
    panel
        .section("3. Compare the normal approximation")
        .text("It is fair when at least 10 successes and 10 failures are expected.")
        .figure("Mean of X: np₀", "mean", "{n}*{null}", Formats.TWO_PLACES)
        .figure(
            "Variance of X: np₀(1 − p₀)",
            "plain variance",
            "{n}*{null}*(1-{null})",
            Formats.TWO_PLACES);
    Steps.normal(panel, "X", "{plain variance}");
    panel
        .section("4. Estimate the chance")
        .figure("Proportion: X / n", "proportion", "{observed}/{n}", Formats.PROBABILITY)
        .figure(
            "Standard error: √(proportion × (1 − proportion) / n)",
            "error",
            "SQRT({proportion}*(1-{proportion})/{n})",
            Formats.PROBABILITY)
        .figure(
            "Normal quantile for the confidence",
            "quantile",
            "NORMSINV(1-{alpha}/IF({alternative}=`two-sided`,2,1))",
            Formats.THREE_PLACES)
        .figure(
            "Wald's margin: quantile × standard error",
            "",
            "{quantile}*{error}",
            Formats.PROBABILITY)
        .text(
            "Wald's interval is the proportion plus or minus that margin. Wilson's holds every chance that the z-test would not reject, and the exact interval every chance that the exact test would not.");
    return form;
  }
}
