package org.midrank.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.midrank.exact.Tails;
import org.midrank.exact.several.PageNull;

/** Page's test of a trend over treatments given to the same subjects. Linear in the subjects. */
public final class PageTest {
  /** With this many subjects' worth of equal variances, L's kurtosis moves no p by over 10%. */
  private static final int SMOOTH_SUBJECTS = 30;

  private final FriedmanTest ranks;
  private final int[][] doubledRanks;
  private final int treatments;

  /** Twice each midrank's distance from the mean rank, for the subjects whose values differ. */
  private final int[][] varying;

  private PageTest(FriedmanTest ranks) {
    this.ranks = ranks;
    this.doubledRanks = ranks.doubledRanks();
    this.treatments = doubledRanks[0].length;
    this.varying =
        Arrays.stream(doubledRanks)
            .map(row -> Arrays.stream(row).map(rank -> rank - row.length - 1).toArray())
            .filter(scores -> squares(scores) > 0)
            .toArray(int[][]::new);
  }

  /**
   * Ranks each subject's values.
   *
   * @param treatments from 2 to 199 samples in the order of the trend, each with one value for each
   *     subject, in one order
   * @return the test
   * @throws StatisticsException for fewer or more treatments, and when their sizes differ
   */
  public static PageTest of(List<Values> treatments) {
    return new PageTest(FriedmanTest.of(treatments));
  }

  /** {@return L, the sum of each treatment's rank sum times its place, from 1} */
  public double statistic() {
    return nullMean() + excess();
  }

  /** {@return the null mean of L} */
  public double nullMean() {
    return (double) doubledRanks.length * treatments * (treatments + 1) * (treatments + 1) / 4;
  }

  /** {@return the standardised L, corrected for ties and not for continuity} */
  public double z() {
    return effect() * Math.sqrt(doubledRanks.length * (treatments - 1.0));
  }

  /** {@return the correlation of ranks within subjects with places; NaN when no values differ} */
  public double effect() {
    double scores = Arrays.stream(varying).mapToDouble(PageTest::squares).sum() / 4;
    double places = (double) doubledRanks.length * treatments * (treatments * treatments - 1) / 12;
    return excess() / Math.sqrt(scores * places);
  }

  /**
   * The p-value that every order of treatments is as likely; 1 when no subject's values differ. It
   * is exact, with any ties, for at least 8 treatments on 200 subjects.
   *
   * @param alternative {@code GREATER}: later treatments tend to be larger
   * @param method {@code AUTO}, {@code EXACT}, {@code MONTE_CARLO} or {@code NORMAL}
   * @return p, and the method that ran
   * @throws StatisticsException for another method, and for {@code EXACT} past the work limit
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    Supplier<PValue> normal =
        () ->
            PValue.of(
                varying.length == 0
                    ? 1
                    : Probabilities.symmetricP(Probabilities.NORMAL, z(), alternative),
                PMethod.NORMAL);
    return switch (method) {
      case NORMAL -> normal.get();
      case AUTO, EXACT, MONTE_CARLO ->
          WorkLimit.pValue(
              method,
              () ->
                  Association.asFraction(
                      Association.p(PageNull.tails(doubledRanks), alternative),
                      1 / chanceOfOneOrder()),
              this::isSmooth,
              normal,
              () -> sampledP(alternative));
      default -> throw Require.unsuited(method);
    };
  }

  /**
   * The smallest exact p-value that any order of each subject's values gives.
   *
   * @param alternative as for {@link #pValue}
   * @return p; a test at a lower level cannot reject
   */
  public double smallestP(Alternative alternative) {
    double chance = chanceOfOneOrder();
    return Probabilities.clamp(Association.p(new Tails(chance, chance), alternative));
  }

  private double chanceOfOneOrder() {
    return StrictMath.exp(ranks.logChanceOfOneOrder());
  }

  /** L is symmetric, and past the work limit its steps are small, so only its kurtosis is left. */
  private boolean isSmooth() {
    double[] variances = Arrays.stream(varying).mapToDouble(PageTest::squares).toArray();
    double total = Arrays.stream(variances).sum();
    return total * total >= SMOOTH_SUBJECTS * Arrays.stream(variances).map(v -> v * v).sum();
  }

  private PValue sampledP(Alternative alternative) {
    int[] table = ranks.sortedScores();
    return MonteCarlo.pValue(
        table.length,
        excess(),
        alternative,
        shuffler -> {
          // A row's scores sum to zero, so places may be counted from the last.
          long doubled = 0;
          for (int place = 0; place < treatments - 1; place++) {
            doubled += (place - treatments + 1) * shuffler.dealColumn(table, treatments, place);
          }
          return doubled / 2.0;
        });
  }

  /** L less its null mean. */
  private double excess() {
    long doubled = 0;
    for (int[] scores : varying) {
      for (int place = 0; place < scores.length; place++) {
        doubled += (long) place * scores[place];
      }
    }
    return doubled / 2.0;
  }

  private static double squares(int[] scores) {
    return Arrays.stream(scores).map(score -> score * score).sum();
  }
}
