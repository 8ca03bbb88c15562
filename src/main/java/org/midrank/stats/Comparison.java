package org.midrank.stats;

/**
 * One pair among several samples.
 *
 * @param first the index of the first sample, from 0
 * @param second the index of the second, which is higher unless it is a control
 * @param statistic that of the first against the second
 * @param p the two-sided p-value, not adjusted unless {@link PairTest#allowsForAllPairs}
 */
public record Comparison(int first, int second, double statistic, PValue p) {}
