package org.midrank.exact.ranks;

import java.util.function.ToDoubleFunction;
import org.midrank.exact.WorkLimitException;

/**
 * A budget of steps, each weighted to take about a nanosecond. Steps are estimated or counted,
 * never timed, so the same data is answered or refused on every machine.
 */
final class Effort {
  /** The steps that one tail probability may take. */
  static final double LIMIT = 4e9;

  private double left;

  Effort(double steps) {
    left = steps;
  }

  double left() {
    return left;
  }

  /** Takes steps from the budget; call it before doing them. */
  void spend(double steps) {
    if (!(steps <= left)) {
      throw new WorkLimitException();
    }
    left -= steps;
  }

  /** Runs a method on at most {@code steps} of this budget; NaN when they were not enough. */
  double attempt(double steps, ToDoubleFunction<Effort> method) {
    double lent = Math.min(steps, left);
    Effort part = new Effort(lent);
    try {
      return method.applyAsDouble(part);
    } catch (WorkLimitException tooLong) {
      return Double.NaN;
    } finally {
      left -= lent - part.left;
    }
  }
}
