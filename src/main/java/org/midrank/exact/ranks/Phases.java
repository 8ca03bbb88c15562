package org.midrank.exact.ranks;

/**
 * The points exp(iθ·score) less 1, score after score, at θ = j / points turns. Untied scores are
 * evenly spaced, so each point is then the one before it turned by a fixed step.
 */
final class Phases {
  /** A point is computed afresh after this many steps, so that errors cannot pile up. */
  static final int RUN = 16;

  private final Rotor point = new Rotor();
  private final Rotor step = new Rotor();
  private final long j;
  private final long points;
  private long score;
  private long gap;
  private long stepGap;
  private int steps;

  Phases(long j, long points) {
    this.j = j;
    this.points = points;
  }

  /** The point of the next score. It is overwritten by the call after. */
  Rotor at(long next) {
    long nextGap = next - score;
    if (nextGap == gap && steps < RUN) {
      if (stepGap != gap) {
        step.set(Rotor.turns(j, gap, points));
        stepGap = gap;
      }
      point.turnBy(step);
      steps++;
    } else {
      point.set(Rotor.turns(j, next, points));
      steps = 0;
    }
    score = next;
    gap = nextGap;
    return point;
  }
}
