package org.midrank.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution.Sampler;
import org.midrank.exact.several.KruskalNull;
import org.midrank.stats.Comparisons.Contrast;

/** The Kruskal–Wallis test of independent groups, corrected for ties. Time n log n, memory n. */
public final class KruskalWallisTest {
  /** The effective size from which a group's rank sum is as good as normal. */
  private static final double LARGE = 100;

  private final List<Values> groups;
  private final Ranking ranking;
  private final long[] doubledSums;
  private final double rankVariance;

  private KruskalWallisTest(List<Values> groups) {
    this.groups = groups;
    this.ranking =
        new Ranking(
            groups.stream()
                .flatMapToDouble(group -> Arrays.stream(group.sorted()))
                .sorted()
                .toArray());
    this.doubledSums =
        groups.stream().mapToLong(group -> ranking.doubledSum(group.sorted())).toArray();
    this.rankVariance = ranking.sumOfSquares() / (ranking.size() - 1);
  }

  /**
   * Ranks the groups together.
   *
   * @param groups from 2 to 199 samples
   * @return the test
   * @throws StatisticsException for fewer or more groups
   */
  public static KruskalWallisTest of(List<Values> groups) {
    Require.between(groups.size(), 2, SeveralSamples.MOST, "the number of groups");
    return new KruskalWallisTest(List.copyOf(groups));
  }

  /** {@return H, corrected for ties} */
  public double statistic() {
    return betweenGroups() / rankVariance;
  }

  /** {@return H without the correction for ties} */
  public double plainStatistic() {
    return 12 * betweenGroups() / (ranking.size() * (ranking.size() + 1.0));
  }

  private double betweenGroups() {
    double sum = 0;
    for (int group = 0; group < groups.size(); group++) {
      int size = groups.get(group).size();
      double excess = (doubledSums[group] - size * (ranking.size() + 1L)) / 2.0;
      sum += excess * excess / size;
    }
    return sum;
  }

  /** {@return epsilon squared, H/(N − 1): the share of the ranks' variance that groups explain} */
  public double effect() {
    return statistic() / (ranking.size() - 1);
  }

  /** {@return how many values share their rank with another} */
  public int tied() {
    return ranking.tied();
  }

  /**
   * A group's mean rank.
   *
   * @param group its index, from 0
   * @return the mean of its midranks
   */
  public double meanRank(int group) {
    return doubledSums[group] / 2.0 / groups.get(group).size();
  }

  /**
   * The p-value that all groups come from one distribution; 1 when all values are equal.
   *
   * @param method {@code AUTO}, {@code EXACT}, {@code MONTE_CARLO} or {@code CHI_SQUARE}
   * @return p, and the method that ran
   * @throws StatisticsException for any other method, or {@code EXACT} past the work limit
   */
  public PValue pValue(PMethod method) {
    return SeveralSamples.pValue(
        method, statistic(), groups.size(), this::exactP, this::isApproximable, this::sampledP);
  }

  /**
   * The smallest exact p-value that any split of these values into such groups gives.
   *
   * @return p, or 0 for more than 12 groups; a test at a lower level cannot reject
   */
  public double smallestP() {
    return groups.size() > Separation.MOST_GROUPS ? 0 : Separation.chance(ranking, sortedSizes());
  }

  private int[] sortedSizes() {
    return groups.stream().mapToInt(Values::size).sorted().toArray();
  }

  private double exactP() {
    return groups.size() == 2
        ? RankSumTest.of(groups.get(0), groups.get(1)).distanceP()
        : KruskalNull.upperTail(
            ranking.tieSizes(), groups.stream().mapToInt(Values::size).toArray(), doubledSums);
  }

  /** By the harmonic mean of the sizes, which the smallest groups rule. */
  private double effectiveSize() {
    double inverses = Arrays.stream(sortedSizes()).mapToDouble(n -> 1.0 / n).sum();
    return groups.size() / inverses / ranking.kurtosis();
  }

  private boolean isApproximable() {
    return SeveralSamples.isApproximable(
        groups.size(), effectiveSize(), new Dealing(ranking, dealtSizes()).steps());
  }

  /**
   * The groups to deal to. Where small groups keep the approximation from being good, and large
   * ones make permutations costly, the large ones are dealt to as one.
   */
  private int[] dealtSizes() {
    int[] sizes = sortedSizes();
    double large = LARGE * ranking.kurtosis();
    int small = (int) Arrays.stream(sizes).filter(size -> size < large).count();
    if (small == 0
        || small >= sizes.length - 1
        || !MonteCarlo.isCostly(new Dealing(ranking, sizes).steps())) {
      return sizes;
    }
    int[] dealt = Arrays.copyOf(sizes, small + 1);
    dealt[small] = Arrays.stream(sizes, small, sizes.length).sum();
    return dealt;
  }

  private PValue sampledP() {
    int[] sizes = dealtSizes();
    Dealing dealing = new Dealing(ranking, sizes);
    // What lies between groups that are dealt to as one is drawn from its chi-square distribution.
    int degrees = groups.size() - sizes.length;
    Sampler undealt =
        degrees == 0
            ? () -> 0
            : ChiSquaredDistribution.of(degrees)
                .createSampler(RandomSource.XO_RO_SHI_RO_128_PP.create(2L));
    return MonteCarlo.pValue(
        Math.max(dealing.steps(), sizes.length),
        4 * betweenGroups(),
        Alternative.GREATER,
        shuffler -> {
          long[] sums = dealing.next(shuffler);
          double between = 4 * rankVariance * undealt.sample();
          for (int group = 0; group < sizes.length; group++) {
            between += (double) sums[group] * (double) sums[group] / sizes[group];
          }
          return between;
        });
  }

  /** {@return Dunn's z (1964), corrected for ties, for each pair: 1–2, 1–3, …, 2–3} */
  public List<Comparison> pairs() {
    return pairs(PairTest.DUNN);
  }

  /**
   * Compares each pair of groups.
   *
   * @param test {@code DUNN}, {@code CONOVER}, {@code RANKSUM} or {@code DSCF}
   * @return the pairs 1–2, 1–3, …, 2–3
   * @throws StatisticsException for any other test; for {@code CONOVER} if no values differ within
   *     a group; for {@code RANKSUM} past 1,225 pairs, or 12,000,000 values in all of them
   */
  public List<Comparison> pairs(PairTest test) {
    return compare(test, Comparisons.all(groups.size()));
  }

  /**
   * Compares each other group with a control.
   *
   * @param test as for {@link #pairs(PairTest)}
   * @param control its index, from 0
   * @return the pairs in order, with the control second
   * @throws StatisticsException as {@link #pairs(PairTest)} does, or if there is no such group
   */
  public List<Comparison> pairs(PairTest test, int control) {
    return compare(test, Comparisons.against(control, groups.size()));
  }

  private List<Comparison> compare(PairTest test, List<Contrast> pairs) {
    Function<Contrast, Comparison> compare =
        switch (test) {
          case DUNN -> pair -> pair.byNormal(standardised(pair, rankVariance));
          case CONOVER -> conover();
          case DSCF -> pair -> pair.byRange(alone(pair).z(PMethod.NORMAL), groups.size());
          case RANKSUM -> rankSum(pairs);
          case SIGNRANK, NEMENYI -> throw Require.unsuited(test);
        };
    return pairs.stream().map(compare).toList();
  }

  private Function<Contrast, Comparison> conover() {
    int degrees = ranking.size() - groups.size();
    double total = ranking.sumOfSquares();
    double within = total - betweenGroups();
    Require.that(
        degrees > 0 && (total == 0 || within > Probabilities.TOLERANCE * total),
        "no values differ within a group, so Conover's t is undefined; use Dunn's test");
    return pair -> pair.byStudent(standardised(pair, within / degrees), degrees);
  }

  private Function<Contrast, Comparison> rankSum(List<Contrast> pairs) {
    Require.that(
        Comparisons.fewEnough(
            pairs,
            pairs.stream().mapToLong(pair -> size(pair.first()) + size(pair.second())).sum()),
        "exact pairwise tests take at most 50 groups and 12,000,000 values in all their pairs");
    return pair -> {
      RankSumTest test = alone(pair);
      return pair.with(test.rankSum(), test.pValue(Alternative.TWO_SIDED, PMethod.AUTO));
    };
  }

  private double standardised(Contrast pair, double variance) {
    return (meanRank(pair.first()) - meanRank(pair.second()))
        / Math.sqrt(variance * (1.0 / size(pair.first()) + 1.0 / size(pair.second())));
  }

  private RankSumTest alone(Contrast pair) {
    return RankSumTest.of(groups.get(pair.first()), groups.get(pair.second()));
  }

  private long size(int group) {
    return groups.get(group).size();
  }
}
