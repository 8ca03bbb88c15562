package org.midrank.coursework.exercise;

import java.math.BigDecimal;
import java.math.MathContext;

/** How exact an answer has to be. The templates' formulas apply the same rule. */
public enum Precision {
  /** Counts and rank sums. */
  EXACT(12, 0, 1e-9),
  /** In the unit of the data. */
  MEASURE(3, 0, 1e-9),
  STATISTIC(3, 0.01, 0.002),
  PROBABILITY(2, 0.0001, 0.001),
  /** A probability from a printed table, entered with z rounded to two places. */
  LOOKED_UP(2, 0.0001, 0.02);

  /** The rule, as a student is told it. */
  public static final String RULE =
      "Give counts and rank sums exactly, probabilities to two significant digits or more (0.027, not 0.03), and other figures to three or more.";

  /** The decimal places to which an answer may have been rounded. */
  public static final int FEWEST_PLACES = -6;

  public static final int MOST_PLACES = 12;

  /** What floating point leaves of a zero. */
  private static final double NOISE = 1e-13;

  private final int digits;
  private final double enoughUnit;
  private final double slack;

  Precision(int digits, double enoughUnit, double slack) {
    this.digits = digits;
    this.enoughUnit = enoughUnit;
    this.slack = slack;
  }

  /** The significant digits that are always enough. */
  public int digits() {
    return digits;
  }

  /** The last decimal place that is always enough. */
  public double enoughUnit() {
    return enoughUnit;
  }

  /** The relative error that rounding on the way may cause. */
  public double slack() {
    return slack;
  }

  /** Whether the answer is the value, correctly rounded to enough digits. Never so for NaN. */
  public boolean accepts(double answer, double value) {
    double error = error(answer, value);
    return error <= enough(value) / 2 && error <= lastPlace(answer) / 2;
  }

  /** Whether an answer that is not accepted is the value, rounded too far. */
  public boolean isTooShort(double answer, double value) {
    return this != EXACT && answer != 0 && error(answer, value) <= lastPlace(answer) / 2;
  }

  /** Whether a student who arrives at another number might be taken to have the value. */
  public boolean confuses(double other, double value) {
    double unit = enough(other);
    return accepts(other, value)
        || isTooShort(other, value)
        || (unit > 0 && accepts(Math.round(other / unit) * unit, value));
  }

  private double error(double answer, double value) {
    return Math.abs(answer - value) - Math.abs(value) * slack - NOISE;
  }

  private double enough(double value) {
    double unit = Math.pow(10, Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
    return Math.max(enoughUnit, unit);
  }

  /** An answer may be off by half a unit of its own last decimal place. */
  private static double lastPlace(double answer) {
    int places = BigDecimal.valueOf(answer).round(new MathContext(13)).stripTrailingZeros().scale();
    return Math.pow(
        10,
        -(answer == 0 ? FEWEST_PLACES : Math.max(FEWEST_PLACES, Math.min(MOST_PLACES, places))));
  }
}
