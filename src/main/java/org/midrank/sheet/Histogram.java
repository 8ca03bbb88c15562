package org.midrank.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.midrank.analysis.Term;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.sheet.model.Chart;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Series;

/** The histogram of one sample or two. */
final class Histogram {
  private static final int MIDDLE = 0;
  private static final int COUNT = 1;
  private static final int SHARE = 2;

  /** With fewer values, hosts would mark half counts on the axis. */
  private static final int FEWEST_COUNTED = 40;

  private Histogram() {}

  static Chart of(
      Canvas canvas, List<PlottedSample> samples, Area place, String scale, Units units) {
    boolean two = samples.size() == 2;
    int smallest = Collections.min(samples.stream().map(PlottedSample::size).toList());
    // Two samples may differ in size.
    boolean shares = two || smallest < FEWEST_COUNTED;
    // Rounding the width up costs a third of the bins on average, so start above Sturges' rule.
    int most = (int) Math.min(two ? 14 : 24, 1.5 * (Math.log(smallest) / Math.log(2) + 1) + 1);
    List<Term> tables = tables(samples, most);
    int used = Collections.max(tables.stream().map(table -> usedBins(table.grid())).toList());
    int bins = Math.max(used, canvas.isLive() ? Math.min(most, 6) : 1);
    List<Series> series = new ArrayList<>();
    for (Term table : canvas.isLive() ? tables(samples, bins) : tables) {
      HiddenTable block =
          canvas.hide(new Term(table.formula(), Grid.of(bins, 3, table.grid()::cell)));
      PlottedSample sample = samples.get(series.size());
      Area heights = block.column(shares ? SHARE : COUNT);
      series.add(
          new Series(
              sample.name(), block.column(MIDDLE), heights, Chart.Mark.COLUMN, sample.colour()));
    }
    Axis heights =
        shares ? Axis.titled("Share of the values").formatted("0%") : Axis.titled("Count");
    return new Chart(
        Chart.Kind.COLUMNS,
        place,
        "Histogram",
        Axes.like(scale, List.of(samples.get(0).least(), samples.get(0).greatest()), units),
        heights,
        series,
        two);
  }

  private static List<Term> tables(List<PlottedSample> samples, int bins) {
    List<Term> tables = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      Term other = samples.size() == 2 ? samples.get(1 - i).data() : Term.OMITTED;
      tables.add(Term.call("PLOT.BINS", samples.get(i).data(), Term.of(bins), other));
    }
    return tables;
  }

  private static int usedBins(Grid table) {
    int bins = table.rows();
    while (table.cell(bins - 1, COUNT) instanceof Cell.Numeric count && count.value() == 0) {
      bins--;
    }
    return bins;
  }
}
