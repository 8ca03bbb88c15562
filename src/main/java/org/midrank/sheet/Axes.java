package org.midrank.sheet;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Term;
import org.midrank.sheet.model.Chart.Axis;

/** The axes of measurements. */
final class Axes {
  private static final int LONGEST_TITLE = 40;
  private static final double STEPS = 8;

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

  private static double decimal(long digits, int exponent) {
    return Double.parseDouble(digits + "E" + exponent);
  }
}
