package org.midrank.coursework.templates;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.coursework.pages.Widths;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Mark;
import org.midrank.sheet.model.Chart.Series;
import org.midrank.sheet.model.Colour;

/** The signed-rank null distribution of a tiny sample: every sign pattern, beside a simulation. */
final class SignPatterns {
  private static final int MOST_RANKS = 6;
  private static final int MOST_RUNS = 1000;
  private static final int VALUES = MOST_RANKS * (MOST_RANKS + 1) / 2 + 1;

  /**
   * Park and Miller's generator. Its products stay below 2⁴⁶, so every host gets the same whole
   * numbers, which RAND would not give.
   */
  private static final String NEXT = "MOD(16807*%s,2147483647)";

  private SignPatterns() {}

  static TemplateSheet sheet() {
    TemplateSheet form =
        new TemplateSheet(
            "Sign patterns",
            new Names(),
            "Where the exact table comes from",
            "If the null hypothesis is true, each rank is as likely to get a plus as a minus. So all 2ⁿ patterns of signs are equally likely.",
            Widths.of(1, 52, 1, 104, 2, 44, 1, 14, 6, 74));
    new DataChecks()
        .whole("n", "n", 1, MOST_RANKS)
        .whole("runs", "the number of draws", 1, MOST_RUNS)
        .whole("seed", "the seed", 1, 1_000_000)
        .addTo(form);
    enumerate(form);
    simulate(form);
    Panel panel =
        Panel.from(form, 5)
            .section("Settings (type only in the yellow cells)")
            .input("Sample size n, up to " + MOST_RANKS, "n", MOST_RANKS)
            .input("Patterns to draw at random, up to " + MOST_RUNS, "runs", MOST_RUNS)
            .input("Seed (another gives other draws)", "seed", 1)
            .section("Counting beside simulation")
            .finding(
                "`Only 1 of the `&2^{n}&` patterns is all plus, so with n = `&{n}&` no one-sided p can be below 1/`&2^{n}&`. The simulation drew that pattern `&COUNTIF({drawn},{n}*({n}+1)/2)&` times in `&{runs}&`.`",
                3);
    int chartRows = 17;
    String used = "IF({@value}=``,``,%s)";
    WorkingTable table =
        new WorkingTable(form, panel.row() + chartRows, 5, VALUES)
            .column("V", "value", "IF({#}-1<={n}*({n}+1)/2,{#}-1,``)")
            .column("Patterns with this V", "count", used.formatted("COUNTIF({sum},{@value})"))
            .column(
                "Share of all patterns",
                "share",
                used.formatted("{@count}/2^{n}"),
                Formats.PROBABILITY)
            .column(
                "Exact table",
                "exact",
                used.formatted("SIGNRANK.DIST({@value},{n},0)"),
                Formats.PROBABILITY)
            .column("Draws with this V", "draws", used.formatted("COUNTIF({drawn},{@value})"))
            .column(
                "Share of all draws",
                "simulated",
                used.formatted("{@draws}/{runs}"),
                Formats.PROBABILITY);
    panel.chart(
        Chart.Kind.COLUMNS,
        chartRows,
        Axis.titled("V, the sum of the ranks with a plus"),
        Axis.titled("Share").formatted(Formats.TWO_PLACES),
        List.of(
            series(form, "All patterns", "share", Colour.BLUE),
            series(form, "Random draws", "simulated", Colour.ORANGE)));
    panel.take(table.ruled().lastRow() + 2 - panel.row());
    panel.text(
        "Counting gives the exact table. A simulation only comes near it, and nearer with more draws: try 20, then 200, and then another seed. The same seed always gives the same draws.");
    return form;
  }

  private static Series series(TemplateSheet form, String title, String name, Colour colour) {
    Names names = form.names();
    return new Series(
        form.hidden("", title),
        names.place("value").range(),
        names.place(name).range(),
        Mark.COLUMN,
        colour);
  }

  /** Pattern k gives rank r a plus when bit r − 1 of k − 1 is set. */
  private static void enumerate(TemplateSheet form) {
    String used = "IF({@pattern}=``,``,%s)";
    Area table =
        WorkingTable.titled(form, "Every pattern", 4, 1 << MOST_RANKS)
            .column("Pattern", "pattern", "IF({#}<=2^{n},{#},``)")
            .column(
                "Signed ranks",
                "",
                used.formatted(
                    "TRIM(" + eachRank("&", "IF({n}<%1$s,``,IF(%2$s,` +%1$s`,` −%1$s`))") + ")"))
            .column("Plus signs", "", used.formatted(eachRank("+", "%2$s")))
            .column("V", "sum", used.formatted(eachRank("+", "%1$s*%2$s")))
            .ruled();
    form.print(table.lastRow() + 1);
  }

  /** Joins a term for each rank, with {@code %1$s} for the rank and {@code %2$s} for its bit. */
  private static String eachRank(String operator, String term) {
    return IntStream.rangeClosed(1, MOST_RANKS)
        .mapToObj(
            rank -> term.formatted(rank, "MOD(INT(({@pattern}-1)/" + (1 << (rank - 1)) + "),2)"))
        .collect(Collectors.joining(operator));
  }

  private static void simulate(TemplateSheet form) {
    // A small seed gives a small number first, so the generator runs on before it is used.
    String first = NEXT.formatted(NEXT.formatted(NEXT.formatted("{seed}")));
    form.hiddenColumn(
        "random",
        MOST_RUNS,
        row ->
            TemplateSheet.whenReady(
                row == 0 ? first : NEXT.formatted("{random#" + (row - 1) + "}")));
    form.hiddenColumn(
        "drawn",
        MOST_RUNS,
        row ->
            TemplateSheet.whenReady(
                "IF({#}<={runs},INDEX({sum},1+INT({@random}/2147483647*2^{n})),``)"));
  }
}
