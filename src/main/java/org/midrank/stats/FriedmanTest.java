package org.midrank.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.midrank.exact.several.FriedmanNull;
import org.midrank.stats.Comparisons.Contrast;

/** Friedman's test of treatments given to the same subjects, corrected for ties. Linear in them. */
public final class FriedmanTest {
  private final List<Values> treatments;
  private final int[][] doubledRanks;
  private final long[] doubledSums;
  private final double sumOfSquares;
  private final int tied;

  private FriedmanTest(List<Values> treatments) {
    this.treatments = treatments;
    int k = treatments.size();
    this.doubledRanks = new int[treatments.get(0).size()][k];
    this.doubledSums = new long[k];
    double squares = 0;
    int tiedSoFar = 0;
    double[] row = new double[k];
    for (int subject = 0; subject < doubledRanks.length; subject++) {
      for (int j = 0; j < k; j++) {
        row[j] = treatments.get(j).get(subject);
      }
      double[] ascending = row.clone();
      Arrays.sort(ascending);
      Ranking ranking = new Ranking(ascending);
      double[] ranks = ranking.ranksOf(row);
      for (int j = 0; j < k; j++) {
        doubledRanks[subject][j] = (int) (2 * ranks[j]);
        doubledSums[j] += doubledRanks[subject][j];
      }
      squares += ranking.sumOfSquares();
      tiedSoFar += ranking.tied();
    }
    this.sumOfSquares = squares;
    this.tied = tiedSoFar;
  }

  /**
   * Ranks each subject's values.
   *
   * @param treatments from 2 to 199 samples, each with one value for each subject, in one order
   * @return the test
   * @throws StatisticsException for fewer or more treatments, or sizes that differ
   */
  public static FriedmanTest of(List<Values> treatments) {
    Require.between(treatments.size(), 2, SeveralSamples.MOST, "the number of treatments");
    Require.that(
        treatments.stream().mapToInt(Values::size).distinct().count() == 1,
        "every treatment needs one value for each subject");
    return new FriedmanTest(List.copyOf(treatments));
  }

  /** {@return Q, corrected for ties} */
  public double statistic() {
    return (treatments.size() - 1) * betweenTreatments() / sumOfSquares;
  }

  /** {@return Q without the correction for ties} */
  public double plainStatistic() {
    return 12
        * betweenTreatments()
        / ((treatments.size() + 1.0) * treatments.size() * doubledRanks.length);
  }

  /** For each subject, twice each treatment's midrank; shared, so never to be changed. */
  int[][] doubledRanks() {
    return doubledRanks;
  }

  private double betweenTreatments() {
    long doubledMean = doubledRanks.length * (treatments.size() + 1L);
    return Arrays.stream(doubledSums)
        .mapToDouble(sum -> (sum - doubledMean) / 2.0)
        .map(d -> d * d)
        .sum();
  }

  /** {@return Kendall's W, Q/(n(k − 1)): how far the subjects agree on the order} */
  public double effect() {
    return statistic() / (doubledRanks.length * (treatments.size() - 1.0));
  }

  /** {@return how many values share their rank with another of the same subject} */
  public int tied() {
    return tied;
  }

  /**
   * A treatment's mean rank.
   *
   * @param treatment its index, from 0
   * @return the mean of its midranks within subjects
   */
  public double meanRank(int treatment) {
    return doubledSums[treatment] / 2.0 / doubledRanks.length;
  }

  /**
   * The p-value that every order of treatments is as likely; 1 when no subject's values differ.
   *
   * @param method {@code AUTO}, {@code EXACT}, {@code MONTE_CARLO} or {@code CHI_SQUARE}
   * @return p, and the method that ran
   * @throws StatisticsException for any other method, or {@code EXACT} past the work limit
   */
  public PValue pValue(PMethod method) {
    return SeveralSamples.pValue(
        method, statistic(), treatments.size(), this::exactP, this::isApproximable, this::sampledP);
  }

  /**
   * The smallest exact p-value that any order of each subject's values gives.
   *
   * @return p; a test at a lower level cannot reject
   */
  public double smallestP() {
    // Q is greatest when all subjects follow one order, in which treatments that tie for every
    // subject may change places.
    int k = treatments.size();
    int[] table = sortedScores();
    double logChance = logChanceOfOneOrder();
    for (int place = 1, alike = 1; place < k; place++) {
      boolean tie =
          IntStream.iterate(place, i -> i < table.length, i -> i + k)
              .allMatch(i -> table[i] == table[i - 1]);
      alike = tie ? alike + 1 : 1;
      logChance += StrictMath.log((place + 1.0) / alike);
    }
    return Probabilities.clamp(StrictMath.exp(logChance));
  }

  /** Of every subject's values falling in a given order. */
  double logChanceOfOneOrder() {
    int k = treatments.size();
    double log = 0;
    for (int[] row : doubledRanks) {
      int[] seen = new int[2 * k + 1];
      double chance = 1;
      for (int i = 0; i < k; i++) {
        chance *= ++seen[row[i]] / (i + 1.0);
      }
      log += StrictMath.log(chance);
    }
    return log;
  }

  private double exactP() {
    return treatments.size() == 2
        ? SignTest.of(treatments.get(0).minus(treatments.get(1)))
            .pValue(Alternative.TWO_SIDED, PMethod.EXACT)
            .value()
        : FriedmanNull.upperTail(doubledRanks);
  }

  private boolean isApproximable() {
    int k = treatments.size();
    long varying =
        Arrays.stream(doubledRanks)
            .filter(row -> Arrays.stream(row).anyMatch(rank -> rank != k + 1))
            .count();
    return SeveralSamples.isApproximable(k, effectiveSize(), varying * k);
  }

  /** The subjects over the kurtosis of all their ranks; those with no order add nothing. */
  private double effectiveSize() {
    int k = treatments.size();
    double fourths =
        Arrays.stream(doubledRanks)
            .flatMapToInt(Arrays::stream)
            .mapToDouble(doubled -> (doubled - k - 1) / 2.0)
            .map(d -> d * d * d * d)
            .sum();
    return sumOfSquares * sumOfSquares / (k * fourths);
  }

  /** Twice each rank's distance from the mean, row after row, sorted, for the rows that vary. */
  int[] sortedScores() {
    int k = treatments.size();
    return Arrays.stream(doubledRanks)
        .map(row -> Arrays.stream(row).map(doubled -> doubled - k - 1).sorted().toArray())
        .filter(row -> row[0] != 0)
        .sorted(Arrays::compare)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  private PValue sampledP() {
    int k = treatments.size();
    int[] table = sortedScores();
    return MonteCarlo.pValue(
        Math.max(table.length, k),
        4 * betweenTreatments(),
        Alternative.GREATER,
        shuffler -> {
          double between = 0;
          double last = 0;
          for (int treatment = 0; treatment < k - 1; treatment++) {
            double sum = (double) shuffler.dealColumn(table, k, treatment);
            between += sum * sum;
            last -= sum;
          }
          return between + last * last;
        });
  }

  /**
   * Compares each pair of treatments. It refuses more than 50 treatments, or more than 12,000,000
   * differences in all.
   *
   * @return the signed-rank test's V, with zeros dropped, for each pair: 1–2, 1–3, …, 2–3
   * @throws StatisticsException past those limits
   */
  public List<Comparison> pairs() {
    return pairs(PairTest.SIGNRANK);
  }

  /**
   * Compares each pair of treatments.
   *
   * @param test {@code SIGNRANK}, {@code DUNN}, {@code CONOVER} or {@code NEMENYI}
   * @return the pairs 1–2, 1–3, …, 2–3
   * @throws StatisticsException for any other test; for {@code CONOVER} if all subjects rank the
   *     treatments alike; for {@code SIGNRANK} past 1,225 pairs, or 12,000,000 differences in all
   */
  public List<Comparison> pairs(PairTest test) {
    return compare(test, Comparisons.all(treatments.size()));
  }

  /**
   * Compares each other treatment with a control.
   *
   * @param test as for {@link #pairs(PairTest)}
   * @param control its index, from 0
   * @return the pairs in order, with the control second
   * @throws StatisticsException as {@link #pairs(PairTest)} does, or if there is no such treatment
   */
  public List<Comparison> pairs(PairTest test, int control) {
    return compare(test, Comparisons.against(control, treatments.size()));
  }

  private List<Comparison> compare(PairTest test, List<Contrast> pairs) {
    int k = treatments.size();
    double untiedVariance = k * (k + 1) / 12.0;
    Function<Contrast, Comparison> compare =
        switch (test) {
          case SIGNRANK -> signedRank(pairs);
          case DUNN -> pair -> pair.byNormal(standardised(pair, untiedVariance));
          case CONOVER -> conover();
          case NEMENYI -> pair -> pair.byRange(standardised(pair, untiedVariance), k);
          case RANKSUM, DSCF -> throw Require.unsuited(test);
        };
    return pairs.stream().map(compare).toList();
  }

  private Function<Contrast, Comparison> signedRank(List<Contrast> pairs) {
    Require.that(
        Comparisons.fewEnough(pairs, (long) pairs.size() * doubledRanks.length),
        "pairwise tests take at most 50 treatments and 12,000,000 differences in all");
    return pair -> {
      SignedRankTest test =
          SignedRankTest.of(treatments.get(pair.first()).minus(treatments.get(pair.second())));
      return pair.with(test.positiveSum(), test.pValue(Alternative.TWO_SIDED, PMethod.AUTO));
    };
  }

  private Function<Contrast, Comparison> conover() {
    double degrees = (doubledRanks.length - 1.0) * (treatments.size() - 1);
    double residual = sumOfSquares - betweenTreatments() / doubledRanks.length;
    Require.that(
        degrees > 0 && (sumOfSquares == 0 || residual > Probabilities.TOLERANCE * sumOfSquares),
        "all subjects rank the treatments alike, so Conover's t is undefined; use Dunn's test");
    return pair -> pair.byStudent(standardised(pair, residual / degrees), degrees);
  }

  private double standardised(Contrast pair, double variance) {
    return (meanRank(pair.first()) - meanRank(pair.second()))
        / Math.sqrt(2 * variance / doubledRanks.length);
  }
}
