package org.midrank.exact.several;

import org.midrank.exact.WorkLimitException;

/**
 * The work limit of the Kruskal–Wallis and Friedman tails. Work is counted, not timed, and charged
 * before it is done. A step is about the cost of updating one sum of one state.
 */
final class StateBudget {
  /** About half a second. */
  static final long STEPS = 80_000_000;

  /** A state takes 24 to 48 bytes. */
  private static final int STATES = 1_500_000;

  private long spent;

  void spend(double steps) {
    if (steps > STEPS - spent) {
      throw new WorkLimitException();
    }
    spent += (long) steps;
  }

  static void requireRoomFor(long states) {
    if (states > STATES) {
      throw new WorkLimitException();
    }
  }
}
