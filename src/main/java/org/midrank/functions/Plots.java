package org.midrank.functions;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.input.Sample;

/**
 * The figures behind the charts. Each table has the size asked for, whatever the data, so an array
 * formula never shows {@code #N/A} and a chart never meets text among its numbers.
 */
final class Plots {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double QUARTILE_SCORE = NORMAL.inverseCumulativeProbability(0.75);

  /** Dots closer than this share of the range would overlap, so they are stacked. */
  private static final double DOT_WIDTH = 1.0 / 80;

  private static final double DOT_STEP = 0.08;
  private static final double TALLEST_STACK = 0.5;
  private static final int[] ROUND_WIDTHS = {1, 2, 5};

  private Plots() {}

  /** Sorts the values in place. */
  static Grid points(double[] values, int rows, double height) {
    Arrays.sort(values);
    int n = values.length;
    int shown = Math.min(n, rows);
    double[][] columns = new double[6][];
    columns[0] = new double[shown];
    columns[2] = new double[shown];
    columns[3] = new double[shown];
    for (int i = 0, rank = -1; i < shown; i++) {
      columns[0][i] = values[n == shown ? i : (int) Math.round(i * (n - 1.0) / (shown - 1))];
      rank = n == shown ? i : Math.min(Math.max(rank + 1, evenInScore(i, shown, n)), n - shown + i);
      columns[2][i] = short4(score(rank, n));
      columns[3][i] = values[rank];
    }
    columns[1] = stack(columns[0], height);
    columns[4] = new double[] {columns[2][0], columns[2][shown - 1]};
    double lower = quantile(values, 0.25) / 2;
    double upper = quantile(values, 0.75) / 2;
    double slope = (upper - lower) / QUARTILE_SCORE;
    columns[5] =
        new double[] {lower + upper + slope * columns[4][0], lower + upper + slope * columns[4][1]};
    return Grid.of(
        rows,
        columns.length,
        (row, column) ->
            column >= 4 && row >= 2
                ? Cell.empty()
                : Cell.of(columns[column][Math.min(row, columns[column].length - 1)]));
  }

  static int[] completeRows(Sample data) {
    return data.completeRows(IntStream.range(0, data.columns()).toArray());
  }

  static Grid rows(Sample data, int rows) {
    int[] complete = completeRows(data);
    int[] shown = complete.length > rows ? thinned(data, complete, rows) : complete;
    return Grid.of(
        rows,
        data.columns(),
        (row, column) -> Cell.of(data.at(shown[Math.min(row, shown.length - 1)], column)));
  }

  /** Evenly in the order of their sums, which keeps both extremes. */
  private static int[] thinned(Sample data, int[] complete, int rows) {
    // Half of each mean, so that no difference overflows.
    double[] halves = new double[complete.length];
    for (int column = 0; column < data.columns(); column++) {
      for (int i = 0; i < halves.length; i++) {
        halves[i] += data.at(complete[i], column) / (2 * data.columns());
      }
    }
    DoubleSummaryStatistics all = Arrays.stream(halves).summaryStatistics();
    // Its place in the range, above its row, makes one whole number to sort by.
    long[] keys = new long[halves.length];
    for (int i = 0; i < keys.length; i++) {
      double place = (halves[i] - all.getMin()) / (all.getMax() - all.getMin());
      keys[i] = ((long) (place * Integer.MAX_VALUE) << Integer.SIZE) | complete[i];
    }
    Arrays.sort(keys);
    return IntStream.range(0, rows)
        .map(i -> (int) keys[(int) Math.round(i * (keys.length - 1.0) / (rows - 1))])
        .toArray();
  }

  static Grid shares(double[] values, double[] answers) {
    double[] shares =
        Arrays.stream(answers)
            .map(
                answer ->
                    (double) Arrays.stream(values).filter(value -> value == answer).count()
                        / values.length)
            .toArray();
    return Grid.of(1, shares.length, (row, column) -> Cell.of(shares[column]));
  }

  /** Plotting positions as in R's {@code ppoints}: Blom's up to 10 values, else Hazen's. */
  private static double score(int rank, int n) {
    double offset = n <= 10 ? 0.375 : 0.5;
    return NORMAL.inverseCumulativeProbability((rank + 1 - offset) / (n + 1 - 2 * offset));
  }

  /** Thins the middle of a Q-Q plot more than its tails, which are what it is read for. */
  private static int evenInScore(int index, int shown, int n) {
    double score = score(0, n) * (1 - 2.0 * index / (shown - 1));
    return (int) Math.min(n - 1, NORMAL.cumulativeProbability(score) * n);
  }

  private static double quantile(double[] sorted, double q) {
    double position = q * (sorted.length - 1);
    double share = position - Math.floor(position);
    return sorted[(int) position] * (1 - share) + sorted[(int) Math.ceil(position)] * share;
  }

  /** Spreads each run of close values evenly above and below the height. */
  private static double[] stack(double[] sorted, double height) {
    double near = sorted[sorted.length - 1] * DOT_WIDTH - sorted[0] * DOT_WIDTH;
    double[] places = new double[sorted.length];
    int tallest = 1;
    for (int start = 0, end = 0; start < sorted.length; start = end) {
      while (end < sorted.length && sorted[end] - sorted[start] <= near) {
        end++;
      }
      int size = end - start;
      for (int i = 0; i < size; i++) {
        // Alternating sides keeps a run from showing as a slanted line.
        int place = i % 2 == 0 ? (size - 1) / 2 - i / 2 : (size + 1) / 2 + i / 2;
        places[start + i] = place - (size - 1) / 2.0;
      }
      tallest = Math.max(tallest, size);
    }
    double step = Math.min(DOT_STEP, TALLEST_STACK / Math.max(1, tallest - 1));
    for (int i = 0; i < places.length; i++) {
      places[i] = short4(height + places[i] * step);
    }
    return places;
  }

  /** Four decimals are finer than any chart, and the same on every machine. */
  private static double short4(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }

  /** The narrowest bins of width 1, 2 or 5 times a power of ten, centred on its multiples. */
  static Grid bins(double[] values, int bins, double[] other) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    boolean whole = true;
    for (double[] sample : List.of(values, other)) {
      for (double value : sample) {
        all.accept(value);
        whole &= value == Math.rint(value);
      }
    }
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double least = all.getMax() / bins - all.getMin() / bins;
    // Bins finer than the data would leave gaps, or be lost in rounding.
    least = Math.max(least == 0 ? size / 100 : least, Math.max(size * 1e-14, 1e-300));
    if (whole) {
      least = Math.max(least, 1);
    }
    for (int exponent = (int) Math.floor(Math.log10(least)); ; exponent++) {
      for (int digit : ROUND_WIDTHS) {
        BigDecimal round = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        double width = round.doubleValue();
        long first = bin(all.getMin(), width);
        if (bin(all.getMax(), width) - first < bins) {
          return count(values, bins, round, first);
        }
      }
    }
  }

  /** A value on an edge goes up, also where binary arithmetic puts it just below. */
  private static long bin(double value, double width) {
    return (long) Math.floor(value / width + (0.5 + 1e-9));
  }

  private static Grid count(double[] values, int bins, BigDecimal round, long first) {
    double width = round.doubleValue();
    int[] counts = new int[bins];
    for (double value : values) {
      counts[(int) (bin(value, width) - first)]++;
    }
    int n = values.length;
    return Grid.of(
        bins,
        3,
        (row, column) ->
            Cell.of(
                switch (column) {
                  case 0 -> round.multiply(BigDecimal.valueOf(first + row)).doubleValue();
                  case 1 -> counts[row];
                  default -> (double) counts[row] / n;
                }));
  }
}
