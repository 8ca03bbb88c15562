package org.midrank.coursework.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Area;
import org.midrank.coursework.exercise.Mistake;
import org.midrank.coursework.exercise.Precision;
import org.midrank.coursework.pages.Widths;
import org.midrank.coursework.templates.WorkingTable.Sample;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Colour;

/** The Kruskal–Wallis and Friedman tests, each on three sheets of its own. */
enum SeveralTemplate {
  KRUSKAL("Kruskal–Wallis", "H", "group"),
  FRIEDMAN("Friedman", "Q", "treatment");

  private static final int GROUPS = 5;
  private static final int PAIRS = GROUPS * (GROUPS - 1) / 2;

  private final String test;
  private final String symbol;
  private final String unit;

  SeveralTemplate(String test, String symbol, String unit) {
    this.test = test;
    this.symbol = symbol;
    this.unit = unit;
  }

  static Template make() {
    return new Template(
        "several-samples",
        "Three or more samples",
        Stream.of(values()).flatMap(SeveralTemplate::sheets).toList());
  }

  private Stream<TemplateSheet> sheets() {
    TestSheet sheet = start().numeric();
    TemplateSheet form = sheet.form();
    sheet.panel().section("Settings");
    sheet.level();
    sheet.report(name(), call("REPORT", "``," + TestSheet.CONFIDENCE + ",`holm`,{headings}"));
    new DataChecks()
        .someData()
        .alpha()
        .report(
            " of data,", " of the data,",
            ": data has", ": the yellow columns have",
            "; give one column for each group, or a column of labels as groups", "")
        .addTo(form);
    sheet.conclusion(List.of("Exact", "Chi-square"), List.of(call("P", "`chi-square`")));
    NullChart.addChiSquareTo(sheet.panel(), symbol);
    TemplateSheet answers =
        new Answers(test + " answers", form.names(), test + " test")
            .number(
                "What is the rank sum of the " + unit + " in column B?", "{sum1}", Precision.EXACT)
            .number(
                "What is " + symbol + " before the correction for ties?",
                "{plain}",
                Precision.STATISTIC)
            .mistake(Mistake.TIE_CORRECTION_ADDED, "{observed}")
            .number(
                "What is " + symbol + " with the correction for ties?",
                "{observed}",
                Precision.STATISTIC)
            .mistake(Mistake.TIES_IGNORED, "{plain}")
            .number("How many degrees of freedom are there?", "{degrees}", Precision.EXACT)
            .number(
                "What p-value does the chi-square curve give for "
                    + symbol
                    + " with the correction for ties?",
                "{p2}",
                Precision.LOOKED_UP)
            .mistake(Mistake.WRONG_TAIL, "1-{p2}")
            .mistake(Mistake.TIES_IGNORED, "CHIDIST(MAX(0,{plain}),{degrees})")
            .mistake(Mistake.NOT_APPROXIMATED, "{p1}")
            .decision()
            .finish();
    pairs(sheet.reporting().panel());
    return Stream.of(sheet.finish(), working(form.names()), answers);
  }

  private TestSheet start() {
    List<Sample> samples =
        new ArrayList<>(this == KRUSKAL ? SeveralExamples.DUST : SeveralExamples.RUNS);
    while (samples.size() < GROUPS) {
      samples.add(Sample.of(""));
    }
    return this == KRUSKAL
        ? new TestSheet(
            test,
            "Kruskal–Wallis test: independent groups",
            "Do some of the groups tend to have higher values? Give each group a column, with its name on top. If the same subjects were measured each time, use the sheet Friedman instead.",
            "how fast three groups of people clear dust from their airways"
                + SeveralExamples.SOURCE,
            samples)
        : new TestSheet(
            test,
            "Friedman test: the same subjects under each treatment",
            "Do some of the treatments tend to give higher values? Give each treatment a column, with its name on top, and each subject a row. A row with a gap is left out.",
            "times of 22 baseball players for three ways to round first base"
                + SeveralExamples.SOURCE,
            samples);
  }

  /** A call on the data, with the arguments that follow {@code groups}. */
  private String call(String function, String rest) {
    return name() + "." + function + "({data}," + (this == KRUSKAL ? "``," : "") + rest + ")";
  }

  private void pairs(Panel panel) {
    TemplateSheet form = panel.form();
    Area pairs = form.hiddenTable(PAIRS + 1, 5, call("PAIRS", "`holm`,{headings}"));
    panel
        .section("Which " + unit + "s differ?")
        .note(
            (this == KRUSKAL ? "Dunn's test" : "The signed-rank test")
                + " for each pair. Judge by the last column, where Holm's method allows for making several tests.");
    Area place = panel.take(PAIRS + 2);
    WorkingTable table = new WorkingTable(form, place.firstRow(), place.firstColumn(), PAIRS);
    List<String> headings =
        List.of("First", "Second", this == KRUSKAL ? "z" : "V", "p", "Adjusted p");
    for (int i = 0; i < headings.size(); i++) {
      form.define("pair" + i, pairs.part(1, i, PAIRS, 1));
      String statistic = this == KRUSKAL ? Formats.THREE_PLACES : Formats.PLAIN;
      table.column(
          headings.get(i),
          headings.get(i) + " of pair",
          i < 2 ? "LEFT({@pair" + i + "},14)" : TemplateSheet.numberIn("pair" + i),
          i < 2 ? Formats.PLAIN : i == 2 ? statistic : Formats.PROBABILITY);
    }
    form.highlight(
        form.names().place("Adjusted p of pair").range(),
        "AND(ISNUMBER({.}),{.}<={alpha})",
        Highlight.MARKED);
    table.ruled();
  }

  private TemplateSheet working(Names names) {
    TemplateSheet form =
        new TemplateSheet(
            test + " working",
            names,
            "The " + test + " test, step by step",
            Steps.SUBTITLE,
            Widths.of(1, 30, GROUPS, 60, 1, 14, 1, 72, GROUPS, 60));
    Area rows = ranks(form);
    Panel panel =
        Panel.from(form, GROUPS + 2)
            .section("1. Rank the values")
            .text(
                (this == KRUSKAL
                        ? "Rank all the values together, from 1 for the smallest."
                        : "Rank the values within each row, from 1 for the smallest.")
                    + " Equal values share the mean of their ranks.")
            .section("2. Add up each " + unit + "'s ranks")
            .headings("Column", List.of("B", "C", "D", "E", "F"))
            .figures("Size", "size", each("COUNT({rank#})"), Formats.PLAIN)
            .figures("Rank sum R", "sum", each("SUM({rank#})"), Formats.PLAIN)
            .figures("Mean rank", "mean", each("{sum#}/{size#}"), Formats.TWO_PLACES)
            .figures("R² / size", "term", each("{sum#}^2/{size#}"), "[>=100000]0;0.00")
            .section("3. Work out " + symbol)
            .figure("k, the " + unit + "s", "k", "COUNT({size})");
    if (this == KRUSKAL) {
      panel
          .figure("N, all the values", "n", "SUM({size})")
          .figure(
              "12 / (N(N + 1)) × sum of (R² / size) − 3(N + 1)",
              "plain",
              "12*SUM({term})/({n}*({n}+1))-3*({n}+1)",
              Formats.THREE_PLACES);
    } else {
      panel
          .figure("n, the subjects", "n", "MAX({size})")
          .figure(
              "12 / (k(k + 1)) × sum of (R² / size) − 3n(k + 1)",
              "plain",
              "12*SUM({term})/({k}*({k}+1))-3*{n}*({k}+1)",
              Formats.THREE_PLACES);
    }
    String untied = this == KRUSKAL ? "({n}^3-{n})/12" : "{n}*({k}^3-{k})/12";
    String effect = this == KRUSKAL ? "ε² = H / (N − 1)" : "Kendall's W = Q / (n(k − 1))";
    panel
        .figure(
            "Tie factor: variance of the ranks, as a share of that without ties",
            "factor",
            "DEVSQ({ranks})/(" + untied + ")",
            Formats.THREE_PLACES)
        .figure(
            symbol + ", divided by the tie factor",
            "observed",
            "{plain}/{factor}",
            Formats.THREE_PLACES)
        .figure(
            "Effect size, from 0 to 1: " + effect,
            "effect",
            this == KRUSKAL ? "{observed}/({n}-1)" : "{observed}/({n}*({k}-1))",
            Formats.THREE_PLACES)
        .section("4. Find p")
        .text(
            "If the null hypothesis is true, every way to shuffle the ranks "
                + (this == KRUSKAL ? "among the groups" : "within the rows")
                + " is equally likely. The exact p is the share of them in which "
                + symbol
                + " is at least as large as yours. Large samples have too many to count, and there the chi-square curve is close.")
        .figure("Exact p", "", "{p1}", Formats.PROBABILITY)
        .figure("Degrees of freedom: k − 1", "degrees", "{k}-1")
        .figure(
            "Approximate p, from the chi-square curve",
            "normal p",
            "CHIDIST(MAX(0,{observed}),{degrees})",
            Formats.PROBABILITY)
        .figure(
            "A chi-square table rejects from",
            "",
            "CHIINV({alpha},{degrees})",
            Formats.THREE_PLACES)
        .section("The mean ranks");
    Area labels =
        form.hiddenColumn(
            "", GROUPS, row -> TemplateSheet.whenReady("IF({size{#}}=``,``,{name{#}})"));
    Area means = form.hiddenColumn("", GROUPS, row -> "=N({mean{#}})");
    panel.chart(
        Chart.Kind.COLUMNS,
        14,
        Chart.Axis.titled(""),
        Chart.Axis.titled("Mean rank"),
        List.of(
            new Chart.Series(
                form.hidden("", "Mean rank"), labels, means, Chart.Mark.COLUMN, Colour.BLUE)));

    panel.endPage(rows);
    return form;
  }

  private Area ranks(TemplateSheet form) {
    // Subtracting zeros reads a number that was typed as text.
    Area values =
        form.hiddenArray(
            "values", WorkingTable.DATA_ROWS, GROUPS, "SAMPLE.DIFF({data},0*ISBLANK({data}))");
    WorkingTable table =
        WorkingTable.titled(form, "The rank of each value", GROUPS + 1, WorkingTable.DATA_ROWS)
            .column("Row", "", "IF(COUNTA({@data})>0,{#},``)");
    for (int i = 1; i <= GROUPS; i++) {
      form.define("value" + i, values.part(0, i - 1, WorkingTable.DATA_ROWS, 1));
      form.hidden(
          "name" + i,
          TemplateSheet.whenReady(
              "IF({heading%1$s}<>``,{heading%1$s}&``,IF(COUNT({value%1$s})>0,`%1$s`,``))"
                  .formatted(i)));
      String rank =
          this == KRUSKAL
              ? "_xlfn.RANK.AVG({@value%1$s},{values},1)"
              : "IF(COUNT({@values})={GROUPS},_xlfn.RANK.AVG({@value%1$s},{@values},1),`left out`)";
      table.column(
          "={name" + i + "}",
          "rank" + i,
          ("IF(ISNUMBER({@value%1$s})," + rank + ",IF(ISBLANK({@data%1$s}),``,`left out`))")
              .formatted(i));
    }
    form.define("ranks", table.body().part(0, 1, WorkingTable.DATA_ROWS, GROUPS));
    return table.ruled();
  }

  /** An expression for each column that has ranks, with its number for {@code #}. */
  private static List<String> each(String expression) {
    return IntStream.rangeClosed(1, GROUPS)
        .mapToObj(
            i -> ("IF(COUNT({rank#})=0,``," + expression + ")").replace("#", Integer.toString(i)))
        .toList();
  }
}
