package org.midrank.exact.ranks;

/**
 * The random sum T of scores that both tests come down to: of a sample of {@code drawn} items (rank
 * sum), or of the items that win a fair toss each (signed rank).
 */
record Urn(TieGroups groups, int drawn) {
  private static final int TOSSED = -1;

  static Urn tossed(TieGroups groups) {
    return new Urn(groups, TOSSED);
  }

  boolean isTossed() {
    return drawn == TOSSED;
  }

  /** The chance that a given item is in the sum. */
  double share() {
    return isTossed() ? 0.5 : (double) drawn / groups.items;
  }

  double mean() {
    return share() * groups.total;
  }

  double variance() {
    return isTossed()
        ? (groups.scatter + (double) groups.total * groups.total / groups.items) / 4
        : groups.scatter * share() * (groups.items - drawn) / Math.max(1, groups.items - 1);
  }

  long lowest() {
    return isTossed() ? 0 : groups.lowest(drawn);
  }

  long highest() {
    return groups.total - opposite().lowest();
  }

  /** The sum of the items left out, whose lower tail is this one's upper tail. */
  Urn opposite() {
    return isTossed() ? this : new Urn(groups, groups.items - drawn);
  }

  /** An urn with the same distribution above its lowest value that draws at most half the items. */
  Urn smallerDraw() {
    return drawn > groups.items / 2 ? new Urn(groups.mirrored(), groups.items - drawn) : this;
  }

  /**
   * A quick bound on the chance that T lies {@code distance} or more to one side of its mean
   * (Hoeffding 1963, who also carries Bernstein's bound over to draws without replacement).
   */
  double tailBound(double distance) {
    double proxy =
        isTossed()
            ? variance()
            : groups.scatter * Math.min(share(), 1 - share()) + groups.spread() * distance / 3;
    return distance <= 0 ? 1 : StrictMath.exp(-distance * distance / (2 * proxy));
  }
}
