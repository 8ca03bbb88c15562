package org.midrank.exact.select;

import java.util.Arrays;

/**
 * The sums of a row value and a column value, never stored. Rounding is monotone, so rows and
 * columns ascend, and the sums up to any bound end in a staircase that one linear walk traces.
 */
final class SumMatrix {
  /**
   * 2³² over the golden ratio: its multiples spread evenly, and fall in step with no row length.
   */
  private static final int GOLDEN_STEP = 0x9E3779B9;

  private final double[] rows;
  private final double[] columns;

  /** Row i starts at column i · slope: 1 for a triangle, 0 for a rectangle. */
  private final int slope;

  private SumMatrix(double[] rows, double[] columns, int slope) {
    requireFinite(rows);
    requireFinite(columns);
    this.rows = rows;
    this.columns = columns;
    this.slope = slope;
  }

  static SumMatrix triangle(double[] ascending) {
    return new SumMatrix(ascending, ascending, 1);
  }

  static SumMatrix rectangle(double[] ascendingRows, double[] ascendingColumns) {
    return new SumMatrix(ascendingRows, ascendingColumns, 0);
  }

  private static void requireFinite(double[] ascending) {
    int n = ascending.length;
    if (n > 0 && !(Double.isFinite(ascending[0]) && Double.isFinite(ascending[n - 1]))) {
      throw new IllegalArgumentException("the values must be finite");
    }
  }

  /** The same matrix at half the scale, where no sum overflows but subnormals lose a bit. */
  SumMatrix halved() {
    double[] halfRows = halve(rows);
    return new SumMatrix(halfRows, slope == 1 ? halfRows : halve(columns), slope);
  }

  private static double[] halve(double[] values) {
    return Arrays.stream(values).map(value -> value / 2).toArray();
  }

  long size() {
    long n = rows.length;
    return slope == 1 ? n * (n + 1) / 2 : n * columns.length;
  }

  /** The most steps that a walk takes. */
  long walkLength() {
    return slope == 1 ? rows.length : (long) rows.length + columns.length;
  }

  double smallest() {
    return rows[0] + columns[0];
  }

  double largest() {
    return rows[rows.length - 1] + columns[columns.length - 1];
  }

  long countAtMost(double bound) {
    long count = 0;
    int end = columns.length;
    for (int i = 0; i < rows.length && end > i * slope; i++) {
      end = rowEnd(i, end, bound);
      count += end - i * slope;
    }
    return count;
  }

  /**
   * Draws one sum from each of {@code draws} equal runs of the {@code population} sums in (low,
   * high]. That is every sum when the two numbers are equal.
   */
  double[] sample(double low, double high, long population, int draws) {
    double[] sample = new double[draws];
    double stride = (double) population / draws;
    int drawn = 0;
    long next = 0;
    long passed = 0;
    int start = columns.length;
    int end = columns.length;
    for (int i = 0; drawn < draws; i++) {
      end = rowEnd(i, end, high);
      start = rowEnd(i, Math.max(i * slope, Math.min(start, end)), low);
      passed += end - start;
      while (next < passed && drawn < draws) {
        sample[drawn++] = rows[i] + columns[end - (int) (passed - next)];
        double jitter = ((drawn * GOLDEN_STEP) >>> 12) * 0x1p-20;
        next = Math.min(population - 1, (long) ((drawn + jitter) * stride));
      }
    }
    return sample;
  }

  /** The first row and column values with this sum, which must be in the matrix. */
  Pair termsOf(double sum) {
    int end = columns.length;
    for (int i = 0; ; i++) {
      end = rowEnd(i, end, sum);
      if (rows[i] + columns[end - 1] == sum) {
        return new Pair(rows[i], columns[end - 1]);
      }
    }
  }

  /** The column after the row's last sum up to the bound, searching down from {@code from}. */
  private int rowEnd(int row, int from, double bound) {
    double value = rows[row];
    int first = row * slope;
    int end = from;
    while (end > first && value + columns[end - 1] > bound) {
      end--;
    }
    return end;
  }
}
