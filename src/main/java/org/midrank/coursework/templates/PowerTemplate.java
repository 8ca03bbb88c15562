package org.midrank.coursework.templates;

import java.util.ArrayList;
import java.util.List;
import org.midrank.cells.Area;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.pages.Widths;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;

/** Simulated power curves, and exact power and sample sizes. */
final class PowerTemplate {
  private record Curve(String name, String test, Mark mark, Colour colour) {}

  private static final String TITLE = "Power and sample size";
  private static final String HOW_TO =
      "Power is the chance that a test rejects the null hypothesis. Type only in the yellow cells.";
  private static final List<String> LIGHT = List.of("normal", "uniform");
  private static final List<String> HEAVY =
      List.of("t(2)", "t(3)", "cauchy", "laplace", "logistic");
  private static final List<Curve> CURVES =
      List.of(
          new Curve("Sign", "sign", Mark.THICK_LINE, Colour.BLUE),
          new Curve("Signed rank", "signrank", Mark.THICK_LINE, Colour.ORANGE),
          new Curve("t-test", "t", Mark.DASHED_LINE, Colour.INK));
  private static final Axis POWER = Axis.titled("Power").between(0, 1).formatted("0%");
  private static final int SHIFTS = 11;
  private static final int SIZES = 80;

  private PowerTemplate() {}

  static Template make() {
    TemplateSheet sizes = sizes();
    TemplateSheet answers =
        new Answers(Steps.ANSWERS, sizes.names(), "For the settings on the sheet Sample size")
            .number(
                "What is the chance that one value lies above the null value?",
                "{chance}",
                Precision.LOOKED_UP)
            .number(
                "What is the real level of the exact sign test with n values?",
                "{level}",
                Precision.PROBABILITY)
            .number("What is the power of that test?", "{power1}", Precision.LOOKED_UP)
            .number("What is the power of the z-test?", "{power4}", Precision.LOOKED_UP)
            .number("How many values does the z-test need?", "{needed4}", Precision.EXACT)
            .number(
                "How many does the sign test need, by the normal approximation?",
                "{needed2}",
                Precision.EXACT)
            .number("How many people does the survey need?", "{people}", Precision.EXACT)
            .finish();
    return new Template("power", TITLE, List.of(curves(), sizes, answers));
  }

  private static TemplateSheet curves() {
    TemplateSheet form =
        new TemplateSheet(
            "Power curves",
            new Names(),
            "Power curves under light and heavy tails",
            HOW_TO,
            Widths.of(4, 74, 1, 14, 4, 74));

    Panel settings =
        new Panel(form, TemplateSheet.TOP, 0, 4)
            .section("Settings")
            .input("Sample size n", "n", 30)
            .input("Significance level α", "alpha", 0.05)
            .choice("Alternative", "alternative", DataChecks.ALTERNATIVES)
            .input("Largest shift from the null value", "largest", 1)
            .choice("Distribution with light tails", "light", LIGHT)
            .choice("Distribution with heavy tails", "heavy", HEAVY)
            .input("Simulated samples for each point", "runs", 2000)
            .input("Seed (another gives other samples)", "seed", 1);
    Panel.from(form, 5)
        .section("What the curves show")
        .text(
            "Each point draws many samples from a shifted distribution, and counts how often each test rejects. At a shift of 0 the null hypothesis is true, so a curve starts at the test's real level.")
        .text(
            "With light tails the t-test leads, and the signed-rank test is close behind. With heavy tails a few wild values swamp the mean, and ranks do better.");
    new DataChecks()
        .whole("n", "the sample size", 2, WorkingTable.DATA_ROWS)
        .alpha()
        .alternative()
        .require(
            "AND(ISNUMBER({largest}),{largest}>0,{largest}<=100)",
            "the largest shift must be above 0 and at most 100")
        .oneOf("light", "the light-tailed distribution", LIGHT)
        .oneOf("heavy", "the heavy-tailed distribution", HEAVY)
        .whole("runs", "the number of samples", 100, 10_000)
        .require(
            "{n}*{runs}<=400000",
            "n times the number of samples may be at most 400000, to keep the sheet quick")
        .whole("seed", "the seed", 1, 1_000_000)
        .addTo(form);
    Panel wide = new Panel(form, settings.row() + 1, 0, form.columns());
    String middle =
        "`with %2$s tails the sign, signed-rank and t-tests have a power of `&100*ROUND({%1$s sign#5},2)&`%%, `&100*ROUND({%1$s signrank#5},2)&`%% and `&100*ROUND({%1$s t#5},2)&`%%`";
    wide.finding(
        "`At a shift of `&{light shift#5}&`, `&"
            + middle.formatted("light", "light")
            + "&`; `&"
            + middle
                .formatted("heavy", "heavy")
                .replace("the sign, signed-rank and t-tests have a power of", "they have")
            + "&`.`",
        3);
    tails(form, wide.row() + 1, 0, "light", "Light");
    int end = tails(form, wide.row() + 1, 5, "heavy", "Heavy");
    new Panel(form, end + 1, 0, form.columns())
        .figure(
            "A simulated power is within about this much of the true one, 19 times in 20",
            "",
            "1/SQRT({runs})",
            Formats.PERCENT)
        .note(
            "The normal, uniform, Laplace and logistic distributions have a standard deviation of 1 here; the t and Cauchy distributions have a scale of 1. So compare the tests within one chart, and not one chart with the other.");
    return form;
  }

  /** Adds a chart and its table for the distribution in the cell {@code name}; gives their end. */
  private static int tails(TemplateSheet form, int top, int column, String name, String title) {
    Panel panel =
        new Panel(form, top, column, 4)
            .section("=IF({ready},`%1$s tails: `&{%2$s},`%1$s tails`)".formatted(title, name));
    int chartRows = 17;
    WorkingTable table =
        new WorkingTable(form, panel.row() + chartRows, column, SHIFTS)
            .column(
                "Shift",
                name + " shift",
                "IF({alternative}=`less`,-1,1)*{largest}*({#}-1)/" + (SHIFTS - 1));
    Area shifts = plotted(form, name + " shift", SHIFTS);
    List<Series> series = new ArrayList<>();
    for (Curve curve : CURVES) {
      String powers = name + " " + curve.test();
      table.column(
          curve.name(),
          powers,
          "POWER.SIM(`%s`,{%s},{n},{@%2$s shift},{alpha},{alternative},{runs},{seed})"
              .formatted(curve.test(), name),
          Formats.PERCENT);
      series.add(
          new Series(
              form.hidden("", curve.name()),
              shifts,
              plotted(form, powers, SHIFTS),
              curve.mark(),
              curve.colour()));
    }
    panel.chart(Chart.Kind.SCATTER, chartRows, Axis.titled("Shift"), POWER, series);
    return table.ruled().lastRow() + 1;
  }

  /** A copy of a column with 0 for blank, since text on an axis upsets a scatter chart. */
  private static Area plotted(TemplateSheet form, String name, int rows) {
    return form.hiddenColumn("", rows, row -> "=N({@" + name + "})");
  }

  private static TemplateSheet sizes() {
    TemplateSheet form =
        new TemplateSheet(
            "Sample size",
            new Names(),
            "How many values do I need?",
            HOW_TO,
            Widths.of(1, 190, 4, 92));
    form.askStudent();
    String rest = ",{alpha},{alternative}";
    Panel panel =
        Panel.from(form, 0)
            .section("Settings")
            .input("True shift from the null value, in standard deviations", "effect", 0.5)
            .input("Sample size n that you have", "n", 10)
            .input("Power that you want", "wanted", 0.8)
            .input("Significance level α", "alpha", 0.05)
            .choice("Alternative", "alternative", DataChecks.ALTERNATIVES)
            .section("For normal data")
            .finding(
                "`For a power of `&ROUND(100*{wanted},1)&`% the t-test needs `&{needed3}&` values, and the exact sign test `&{needed1}&`.`",
                2)
            .figure(
                "Chance that one value lies above the null value: Φ(shift)",
                "chance",
                "NORMSDIST({effect})",
                Formats.PROBABILITY)
            .figure(
                "Real level of the exact sign test with n values",
                "level",
                "SIGNTEST.POWER({n},0.5" + rest + ")",
                Formats.PROBABILITY)
            .headings("", List.of("Sign, exact", "Sign, normal", "t-test", "z-test"))
            .figures("Power with n values", "power", calls("POWER({n},%s" + rest), Formats.PERCENT)
            .figures("Values needed", "needed", calls("SIZE(%s,{wanted}" + rest), Formats.PLAIN)
            .section("Power as the sample grows");
    new DataChecks()
        .alternative()
        .require(
            "AND(ISNUMBER({effect}),ABS(N({effect}))>=0.01,ABS(N({effect}))<=5)",
            "the size of the shift must be from 0.01 to 5")
        .require(
            "{alternative}<>IF({effect}>0,`less`,`greater`)",
            "the shift must be positive for greater, and negative for less")
        .whole("n", "the sample size", 2, 100_000)
        .probability("wanted", "the power")
        .alpha()
        .addTo(form);
    form.hidden(
        "step",
        TemplateSheet.whenReady("ROUNDUP(1.2*MAX(N({needed1}),N({needed3}),{n})/" + SIZES + ",0)"));
    Area x = form.hiddenColumn("size", SIZES, row -> "=IF({ready},1+{#}*{step},0)");
    String point = "=IF({ready},IFERROR(%s" + rest + "),0),0)";
    Area sign =
        form.hiddenColumn("", SIZES, row -> point.formatted("SIGNTEST.POWER({@size},{chance}"));
    Area t =
        form.hiddenColumn("", SIZES, row -> point.formatted("MEANTEST.POWER({@size},{effect}"));
    panel
        .chart(
            Chart.Kind.SCATTER,
            16,
            Axis.titled("Sample size"),
            POWER,
            List.of(
                new Series(form.hidden("", "Sign, exact"), x, sign, Mark.THICK_LINE, Colour.BLUE),
                new Series(form.hidden("", "t-test"), x, t, Mark.DASHED_LINE, Colour.INK)))
        .note(
            "The sign test's power zigzags, because a count cannot use all of α at every n. “Values needed” is the first n that reaches the power; the next may fall just short of it.")
        .section("A survey of a proportion")
        .input("Margin of error that you want, at a confidence of 1 − α", "margin", 0.02)
        .input("Your guess at the proportion (0.5 is the safest)", "guess", 0.5)
        .figure(
            "People needed: z² × guess × (1 − guess) / margin², rounded up",
            "people",
            "IFERROR(PROPORTION.SIZE({margin},1-{alpha},{guess}),`check the two`)");
    return form;
  }

  /** A call for each test, from one with {@code %s} for the effect and no closing bracket. */
  private static List<String> calls(String call) {
    String sign = "SIGNTEST." + call.formatted("{chance}");
    String mean = "MEANTEST." + call.formatted("{effect}");
    return List.of(sign + ")", sign + ",`normal`)", mean + ")", mean + ",`z`)");
  }
}
