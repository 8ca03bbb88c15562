package org.midrank.exact;

/** The chances of a statistic at most and at least as large as the observed one. */
public record Tails(double atMost, double atLeast) {
  /** The tails of the statistic with its sign changed. */
  public Tails mirrored() {
    return new Tails(/* atMost= */ atLeast, /* atLeast= */ atMost);
  }
}
