package org.midrank.exact.several;

import org.midrank.exact.Tails;

/** The chances of a run of whole numbers, which grows as chances are added. */
final class Masses {
  private long lowest;
  private double[] chances = {};

  /** The sum of nothing. */
  static Masses zero() {
    Masses zero = new Masses();
    zero.chances = new double[] {1};
    return zero;
  }

  int length() {
    return chances.length;
  }

  /** Adds other masses, their numbers moved up and their chances scaled. */
  void add(Masses other, long shift, double weight, StateBudget budget) {
    // The loop is vectorised, so a step pays for several cells.
    budget.spend(other.length() / 8.0 + 1);
    long from = other.lowest + shift;
    cover(from, from + other.length(), budget);
    double[] source = other.chances;
    double[] target = chances;
    int offset = (int) (from - lowest);
    for (int i = 0; i < source.length; i++) {
      target[offset + i] += weight * source[i];
    }
  }

  /** The masses of this number plus a multiple of an independent one. */
  Masses plus(Masses other, long multiple, StateBudget budget) {
    Masses sum = new Masses();
    long from = lowest + multiple * other.lowest;
    sum.cover(from, from + length() + multiple * (other.length() - 1), budget);
    for (int i = 0; i < other.length(); i++) {
      if (other.chances[i] > 0) {
        sum.add(this, multiple * (other.lowest + i), other.chances[i], budget);
      }
    }
    return sum;
  }

  Tails tails(long observed) {
    double atMost = 0;
    double atLeast = 0;
    for (int i = 0; i < chances.length; i++) {
      atMost += lowest + i <= observed ? chances[i] : 0;
      atLeast += lowest + i >= observed ? chances[i] : 0;
    }
    return new Tails(atMost, atLeast);
  }

  private void cover(long from, long to, StateBudget budget) {
    if (chances.length == 0) {
      lowest = from;
    }
    long start = Math.min(lowest, from);
    long length = Math.max(lowest + chances.length, to) - start;
    if (length > chances.length) {
      requireRoomFor(length);
      budget.spend(length / 8.0 + 4);
      double[] wider = new double[(int) length];
      System.arraycopy(chances, 0, wider, (int) (lowest - start), chances.length);
      chances = wider;
      lowest = start;
    }
  }

  /** Four chances take the room of one state. */
  static void requireRoomFor(long chances) {
    StateBudget.requireRoomFor(chances / 4);
  }
}
