package org.midrank.stats;

import java.util.List;

/** The Jonckheere–Terpstra test of a trend over independent groups. Time n log n, memory n. */
public final class JonckheereTest {
  private final Concordance concordance;
  private final long comparisons;

  private JonckheereTest(Values[] groups) {
    Margin membership = Margin.ofMembership(groups);
    this.concordance = new Concordance(membership, Margin.of(groups));
    this.comparisons = membership.untiedPairs();
  }

  /**
   * Compares each value with those of the later groups.
   *
   * @param groups from 2 to 199 samples, in the order of the trend
   * @return the test
   * @throws StatisticsException for fewer or more groups
   */
  public static JonckheereTest of(List<Values> groups) {
    Require.between(groups.size(), 2, SeveralSamples.MOST, "the number of groups");
    return new JonckheereTest(groups.toArray(Values[]::new));
  }

  /**
   * {@return J, the comparisons in which the later group's value is larger, a tie counting half}
   */
  public double statistic() {
    return (comparisons + concordance.s) / 2.0;
  }

  /** {@return the null mean of J, which is half of all comparisons} */
  public double nullMean() {
    return comparisons / 2.0;
  }

  /** {@return the standardised J, corrected for ties and not for continuity} */
  public double z() {
    return concordance.z();
  }

  /** {@return Somers' d: the share of comparisons that rise, less the share that fall} */
  public double effect() {
    return (double) concordance.s / comparisons;
  }

  /**
   * The p-value that all groups come from one distribution; 1 when all values are equal. It is
   * exact for 10,000 untied values, and with ties for at least 3 groups of 25.
   *
   * @param alternative {@code GREATER}: later groups tend to be larger
   * @param method {@code AUTO}, {@code EXACT}, {@code MONTE_CARLO} or {@code NORMAL}
   * @return p, and the method that ran
   * @throws StatisticsException for another method, and for {@code EXACT} past the work limit
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    return concordance.pValue(alternative, method);
  }

  /**
   * The smallest exact p-value that any split of these values into such groups gives.
   *
   * @param alternative as for {@link #pValue}
   * @return p; a test at a lower level cannot reject
   */
  public double smallestP(Alternative alternative) {
    return concordance.pairs.smallestP(alternative);
  }
}
