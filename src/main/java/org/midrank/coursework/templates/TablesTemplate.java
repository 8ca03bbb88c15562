package org.midrank.coursework.templates;

import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.coursework.pages.Widths;

/** Tables of exact tail probabilities and critical values, a sheet for each statistic. */
enum TablesTemplate {
  SIGN(
      "Sign",
      "S",
      "the number of plus signs among n differences that are not zero",
      "0",
      "{n}",
      "BINOMDIST(%s,{n},0.5,%s)",
      "BINOMTEST.CRIT(%s,0.5"),
  SIGNED_RANK(
      "Signed-rank",
      "V",
      "the sum of the positive ranks among n differences that are not zero",
      "0",
      "{n}*({n}+1)/2",
      "SIGNRANK.DIST(%s,{n},%s)",
      "SIGNRANK.CRIT(%s"),
  RANK_SUM(
      "Rank-sum",
      "W",
      "the rank sum of a sample of n, ranked together with another sample of m",
      "{n}*({n}+1)/2",
      "{n}*({n}+1)/2+{n}*{m}",
      "RANKSUM.DIST(%s,{n},{m},%s)",
      "RANKSUM.CRIT(%s,{m}");

  private static final int ROWS = 40;
  private static final List<Double> LEVELS = List.of(0.05, 0.01);

  private final String test;
  private final String symbol;
  private final String meaning;
  private final String lowest;
  private final String highest;
  private final String distribution;
  private final String critical;

  /**
   * @param distribution a call with {@code %s} for the value and for whether it is cumulative
   * @param critical a call with {@code %s} for n, as far as its {@code alpha}
   */
  TablesTemplate(
      String test,
      String symbol,
      String meaning,
      String lowest,
      String highest,
      String distribution,
      String critical) {
    this.test = test;
    this.symbol = symbol;
    this.meaning = meaning;
    this.lowest = lowest;
    this.highest = highest;
    this.distribution = distribution;
    this.critical = critical;
  }

  static Template make() {
    return new Template(
        "tables",
        "Exact tables and sign patterns",
        List.of(SIGNED_RANK.sheet(), SIGN.sheet(), RANK_SUM.sheet(), SignPatterns.sheet()));
  }

  private TemplateSheet sheet() {
    TemplateSheet form =
        new TemplateSheet(
            test + " test",
            new Names(),
            test + " test: exact tables",
            symbol + " is " + meaning + ". Type only in the yellow cells.",
            Widths.of(1, 44, 3, 68, 1, 14, 1, 32, 6, 56));
    form.askStudent();
    Panel left =
        new Panel(form, TemplateSheet.TOP, 0, 4)
            .section("Tail probabilities")
            .input("Sample size n", "n", this == SIGN ? 25 : 8);
    DataChecks checks = new DataChecks().whole("n", "n", 1, WorkingTable.DATA_ROWS);
    if (this == RANK_SUM) {
      left.input("Other sample size m (both tables)", "m", 8);
      checks.whole("m", "m", 1, WorkingTable.DATA_ROWS);
    }
    left.input("Start the table at (optional)", "start", Cell.empty());
    Panel right =
        Panel.from(form, 5)
            .section("Critical values")
            .choice("Sides of the test", "sides", List.of("two", "one"))
            .input("Start the table at n =", "first n", 1);
    checks
        .require(
            "OR(ISBLANK({start}),AND(ISNUMBER({start}),{start}<=" + highest + "))",
            "the table must start at a number that " + symbol + " can reach")
        .oneOf("sides", "the sides", List.of("two", "one"))
        .whole("first n", "the first n", 1, WorkingTable.DATA_ROWS);
    for (int i = 0; i < LEVELS.size(); i++) {
      right.input(
          (i == 0 ? "First" : "Second") + " significance level α", "alpha" + i, LEVELS.get(i));
      checks.require(
          "AND(ISNUMBER({alpha%1$s}),{alpha%1$s}>0,{alpha%1$s}<0.5)".formatted(i),
          "α must be above 0 and below 0.5");
    }
    checks.addTo(form);
    Panel wide = new Panel(form, right.row() + 1, 0, form.columns());
    wide.finding(
        "IF({sides}=`two`,`Reject when %1$s is at or below the lower value, or at or above the upper one.`,`Use the lower value for the alternative “less”, and the upper one for “greater”. Reject when %1$s is at or beyond it.`)&` A dash means that no result can reject.`"
            .formatted(symbol),
        3);
    tails(form, wide.row() + 1);
    new Panel(form, criticalValues(form, wide.row() + 1) + 1, 0, form.columns())
        .note(
            "The real level is the chance of rejecting a true null hypothesis. It is at most α, and mostly below it, because the statistic moves in steps."
                + (this == SIGN
                    ? ""
                    : " These tables are for data without ties; the test's own template allows for ties."));
    return form;
  }

  private void tails(TemplateSheet form, int top) {
    form.hidden("first", TemplateSheet.whenReady("MAX(" + lowest + ",INT(N({start})))"));
    String chance = "IF({@k}=``,``," + distribution + ")";
    new WorkingTable(form, top, 0, ROWS)
        .column("k", "k", "IF({first}+{#}-1<=" + highest + ",{first}+{#}-1,``)")
        .column("P(" + symbol + " = k)", "equal", chance.formatted("{@k}", 0), Formats.PROBABILITY)
        .column("P(" + symbol + " ≤ k)", "below", chance.formatted("{@k}", 1), Formats.PROBABILITY)
        // By symmetry, since 1 minus the other tail would lose a small one.
        .column(
            "P(" + symbol + " ≥ k)",
            "above",
            chance.formatted(lowest + "+" + highest + "-{@k}", 1),
            Formats.PROBABILITY)
        .ruled();
  }

  /** Gives the row after the table. */
  private int criticalValues(TemplateSheet form, int top) {
    WorkingTable table =
        new WorkingTable(form, top, 5, ROWS).column("n", "size", "{first n}+{#}-1");
    for (int i = 0; i < LEVELS.size(); i++) {
      String alpha = "{alpha" + i + "}";
      String value =
          "_xlfn.IFNA("
              + critical.formatted("{@size}")
              + ","
              + alpha
              + ",`%s`,IF({sides}=`two`,`two-sided`,`%s`)),`–`)";
      String heading = "=IF({ready},`%1$s at `&" + alpha + ",`%1$s`)";
      table
          .column(heading.formatted("Lower"), "lower" + i, value.formatted("lower", "less"))
          .column(heading.formatted("Upper"), "upper" + i, value.formatted("upper", "greater"))
          .column(
              "Real level",
              "level" + i,
              "IF(ISNUMBER({@lower" + i + "})," + value.formatted("level", "less") + ",`–`)",
              Formats.PROBABILITY);
    }
    return table.ruled().lastRow() + 1;
  }
}
