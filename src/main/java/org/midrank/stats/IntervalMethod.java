package org.midrank.stats;

/** How a confidence interval is found. An estimate refuses a method that belongs to another. */
public enum IntervalMethod {
  /** The narrowest bounds with at most α/2 in each tail; Clopper–Pearson for a proportion. */
  EXACT,
  /** Order statistics whose ranks come from the normal approximation, rounded outward. */
  NORMAL,
  /** Quantiles: as {@link #NORMAL}, rounded to the nearest rank. */
  NORMAL_NEAREST,
  /** Quantiles, two-sided: the fewest ranks, then the highest coverage, then the lowest ranks. */
  SHORTEST,
  /** Quantiles: between order statistics (Hettmansperger and Sheather 1986; Nyblom 1992). */
  INTERPOLATED,
  /** Proportions: Wilson's score interval. */
  WILSON,
  /** Proportions: the estimate ± z standard errors, clipped to [0, 1]. */
  WALD,
  /** Cliff's delta: Cliff's asymmetric interval, with the unbiased variance and Student's t. */
  CLIFF,
  /** Rank-biserial correlations: Fisher's z, with the standard error under the null hypothesis. */
  FISHER
}
