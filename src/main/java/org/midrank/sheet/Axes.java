package org.midrank.sheet;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Term;
import org.midrank.sheet.model.Chart.Axis;
import org.midrank.sheet.model.Chart.Bounds;

/** The axes of measurements. */
final class Axes {
  private static final int LONGEST_TITLE = 40;
  private static final double STEPS = 8;

  /** A time takes more room than a number. */
  private static final double CLOCK_LABELS = 3;

  private static final double SECONDS_IN_A_DAY = 86_400;
  private static final int[] CLOCK_STEPS = {
    5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200
  };

  private Axes() {}

  /** An axis for values like these, whose ends the host chooses. */
  static Axis like(String title, List<Term> values, Units units) {
    double size = 0;
    for (Term value : values) {
      size = Math.max(size, Math.abs(value.number()));
    }
    Axis axis = Axis.titled(Naming.cut(title, LONGEST_TITLE));
    if (!units.isPlain()) {
      return axis.formatted(units.ofAxis(values));
    }
    return size >= 1e10 || (size > 0 && size < 1e-4) ? axis.formatted("0.0#E+00") : axis;
  }

  /**
   * An axis with round ends just outside some values. Hosts would often start it at zero, which
   * squeezes the data; but on a live sheet only they can follow the data.
   */
  static Axis around(String title, List<Term> values, Units units, boolean live) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Term value : values) {
      if (Double.isFinite(value.number())) {
        range.accept(value.number());
      }
    }
    double span = range.getMax() - range.getMin();
    if (live || !(span > 1e-12 * Math.abs(range.getMax()) && span > 1e-4 && span < 1e10)) {
      return like(title, values, units);
    }
    if (units.isDuration()) {
      return like(title, values, units).within(onTheClock(range.getMin(), range.getMax()));
    }
    int exponent = (int) Math.floor(Math.log10(span / STEPS));
    double ratio = span / STEPS / Math.pow(10, exponent);
    int digit = ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10;
    if (digit == 10) {
      digit = 1;
      exponent++;
    }
    double step = digit * Math.pow(10, exponent);
    long first = (long) Math.ceil(range.getMin() / step - 1e-6) - 1;
    long last = (long) Math.floor(range.getMax() / step + 1e-6) + 1;
    Axis axis =
        like(title, values, units)
            .between(decimal(first * digit, exponent), decimal(last * digit, exponent));
    // Counting in steps from the lower end, a host may find 2E-16 where 0 belongs.
    return exponent < 0 && units.isPlain()
        ? axis.formatted("0." + "0".repeat(-exponent) + "#")
        : axis;
  }

  /** Durations are in days, whose round decimals are no round times. */
  private static Bounds onTheClock(double least, double greatest) {
    double wanted = (greatest - least) / CLOCK_LABELS;
    double step =
        IntStream.of(CLOCK_STEPS)
            .mapToDouble(seconds -> seconds / SECONDS_IN_A_DAY)
            .filter(days -> days >= wanted)
            .findFirst()
            .orElse(Math.ceil(wanted));
    return new Bounds(
        (Math.ceil(least / step) - 1) * step, (Math.floor(greatest / step) + 1) * step, step);
  }

  private static double decimal(long digits, int exponent) {
    return Double.parseDouble(digits + "E" + exponent);
  }
}
