package org.midrank.stats;

/** How two of several samples are compared. A test refuses one that belongs to the other. */
public enum PairTest {
  /** Dunn's z (1964) on mean ranks: corrected for ties after Kruskal–Wallis, not after Friedman. */
  DUNN,
  /** Conover's t on mean ranks, with the variance that the samples leave unexplained. */
  CONOVER,
  /** Kruskal–Wallis: the rank-sum test of the two groups alone, by {@code AUTO}; gives W. */
  RANKSUM,
  /** Kruskal–Wallis: Dwass, Steel, Critchlow and Fligner's √2·z of the two groups alone. */
  DSCF,
  /** Friedman: the signed-rank test of the two treatments, by {@code AUTO}; gives V. */
  SIGNRANK,
  /** Friedman: Nemenyi's √2 times Dunn's z. */
  NEMENYI;

  /** {@return whether its p, from the range of normal values, needs no {@link Adjustment}} */
  public boolean allowsForAllPairs() {
    return this == DSCF || this == NEMENYI;
  }
}
