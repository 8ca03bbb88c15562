package org.midrank.stats;

import java.util.function.DoublePredicate;
import org.midrank.exact.Tails;

/**
 * Fisher's exact test of a 2 × 2 table of counts, with the conditional odds ratio. All of it is
 * conditional on the margins, and takes time in proportion to the root of the counts.
 */
public final class FisherTest {
  /** Tables whose chances are this close, relatively, are equally likely, as in R. */
  private static final double EQUALLY_LIKELY = 1e-7;

  /** Odds ratios are searched from exp(−64) to exp(64), in steps of this in the exponent. */
  private static final double RESOLUTION = 0x1p-46;

  private static final long REACH = (long) (64 / RESOLUTION);

  private final int a;
  private final int b;
  private final int c;
  private final int d;

  /**
   * Sums over the tables on one side of the observed one, of their chances over its own. They are
   * infinite when it is too unlikely for a double.
   *
   * @param moment with each chance times the table's distance
   * @param unlikely over the tables that are no likelier than the observed
   */
  private record Flank(double total, double moment, double unlikely) {
    /** The tables with ever more in a and d, and less in b and c. */
    static Flank of(double a, double b, double c, double d, double odds) {
      double total = 0;
      double moment = 0;
      double unlikely = 0;
      double chance = 1;
      for (int k = 1; k <= Math.min(b, c) && chance > 1e-22 && Double.isFinite(total); k++) {
        chance *= odds * (b - k + 1) * (c - k + 1) / ((a + k) * (d + k));
        total += chance;
        moment += k * chance;
        unlikely += chance <= 1 + EQUALLY_LIKELY ? chance : 0;
      }
      return new Flank(total, moment, unlikely);
    }
  }

  private FisherTest(int a, int b, int c, int d) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }

  /**
   * Sets up the test.
   *
   * @param a the upper left count
   * @param b the upper right
   * @param c the lower left
   * @param d the lower right
   * @return the test
   * @throws StatisticsException unless each count is from 0 to 1,000,000,000
   */
  public static FisherTest of(int a, int b, int c, int d) {
    for (int count : new int[] {a, b, c, d}) {
      Require.between(count, 0, Binomial.MOST_TRIALS, "each count");
    }
    return new FisherTest(a, b, c, d);
  }

  /**
   * The p-value that rows and columns are independent; 1 when a row or a column is empty.
   *
   * @param alternative {@code GREATER}: the odds ratio is above 1
   * @param method {@code EXACT_MINLIKE}, which {@code AUTO} stands for, or {@code EXACT}
   * @return p, and the method that ran
   * @throws StatisticsException for another method
   */
  public PValue pValue(Alternative alternative, PMethod method) {
    return switch (method) {
      case EXACT -> PValue.of(Association.p(tails(1), alternative), method);
      case AUTO, EXACT_MINLIKE ->
          PValue.of(
              alternative == Alternative.TWO_SIDED
                  ? noLikelier()
                  : Association.p(tails(1), alternative),
              PMethod.EXACT_MINLIKE);
      default -> throw Require.unsuited(method);
    };
  }

  /**
   * The smallest p-value of any table with these margins.
   *
   * @param alternative as for {@link #pValue}
   * @param method likewise
   * @return p; a test at a lower level cannot reject
   * @throws StatisticsException for another method
   */
  public double smallestP(Alternative alternative, PMethod method) {
    return Math.min(
        moved(Math.min(b, c)).pValue(alternative, method).value(),
        moved(-Math.min(a, d)).pValue(alternative, method).value());
  }

  /**
   * {@return the conditional maximum-likelihood estimate of the odds ratio, as R gives it; 0 or
   * infinite when a count is 0, and NaN when a row or a column is empty}
   */
  public double oddsRatio() {
    if (a == 0 || b == 0 || c == 0 || d == 0) {
      return (double) a * d / ((double) b * c);
    }
    return (long) a * d == (long) b * c
        ? 1
        : leastOdds(odds -> above(odds).moment >= below(odds).moment);
  }

  /**
   * The exact interval for the odds ratio (Cornfield, 1956). It matches {@code EXACT}: a two-sided
   * {@code EXACT_MINLIKE} can reject though the interval includes 1.
   *
   * @param confidence from 0.5 to below 1
   * @param alternative which ends it has; an open end is 0 or +∞
   * @return the interval
   * @throws StatisticsException for a confidence out of range
   */
  public Interval interval(double confidence, Alternative alternative) {
    Require.confidence(confidence);
    double tail = alternative.share(1 - confidence);
    return Interval.unranked(
        alternative == Alternative.LESS || a == 0 || d == 0
            ? 0
            : leastOdds(odds -> tails(odds).atLeast() >= tail),
        alternative == Alternative.GREATER || b == 0 || c == 0
            ? Double.POSITIVE_INFINITY
            : leastOdds(odds -> tails(odds).atMost() <= tail),
        confidence);
  }

  private FisherTest moved(int step) {
    return new FisherTest(a + step, b - step, c - step, d + step);
  }

  private Flank above(double odds) {
    return Flank.of(a, b, c, d, odds);
  }

  private Flank below(double odds) {
    return Flank.of(b, a, d, c, 1 / odds);
  }

  private Tails tails(double odds) {
    double below = below(odds).total;
    double above = above(odds).total;
    return new Tails(1 / (1 + above / (1 + below)), 1 / (1 + below / (1 + above)));
  }

  private double noLikelier() {
    Flank below = below(1);
    Flank above = above(1);
    return (1 + below.unlikely + above.unlikely) / (1 + below.total + above.total);
  }

  private static double leastOdds(DoublePredicate enough) {
    long step = Search.first(-REACH, REACH, 0, i -> enough.test(StrictMath.exp(i * RESOLUTION)));
    return StrictMath.exp(step * RESOLUTION);
  }
}
