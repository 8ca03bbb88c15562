package org.midrank.stats;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * The power of the exact rank-sum and signed-rank tests against a shift, to within 0.01, and the
 * sample sizes that reach a power. The critical values are exact. Small samples are simulated from
 * a fixed seed, in about a second at most; for large ones the statistic is taken as normal, with
 * its exact mean and variance under the shift.
 */
public final class RankPower {
  /** The standard error is then at most 0.0025. */
  private static final int RUNS = 40_000;

  private static final int MOST_SIMULATED = 150;

  /** A small sample against a large one is drawn from so many quantiles, each worked out once. */
  private static final int SHARES = 4096;

  private static final int LARGEST_SIZE = 1_000_000;

  private final ContinuousDistribution noise;
  private final double alpha;
  private final Alternative alternative;

  private RankPower(ContinuousDistribution noise, double alpha, Alternative alternative) {
    Require.probability(alpha, "alpha");
    this.noise = noise;
    this.alpha = alpha;
    this.alternative = alternative;
  }

  /**
   * Fixes the data's shape and how the test is run.
   *
   * @param shape what the values are drawn from, which also gives the unit of a shift
   * @param alpha the significance level, above 0 and below 1
   * @param alternative the sides that reject
   * @return the calculator
   * @throws StatisticsException if alpha is out of range
   */
  public static RankPower of(PowerSimulation.Shape shape, double alpha, Alternative alternative) {
    return new RankPower(PowerSimulation.noise(shape), alpha, alternative);
  }

  /**
   * The same for Student's t with scale 1.
   *
   * @param degreesOfFreedom from 0.1 to 1,000,000
   * @param alpha the significance level, above 0 and below 1
   * @param alternative the sides that reject
   * @return the calculator
   * @throws StatisticsException if an argument is out of its range
   */
  public static RankPower ofStudent(
      double degreesOfFreedom, double alpha, Alternative alternative) {
    return new RankPower(PowerSimulation.student(degreesOfFreedom), alpha, alternative);
  }

  /**
   * The power of the rank-sum test.
   *
   * @param n the size of the first sample, from 1 to 1,000,000
   * @param m the size of the second, likewise
   * @param shift how far the first is above the second
   * @return the chance of rejecting
   * @throws StatisticsException if a size is out of range
   */
  public double rankSum(int n, int m, double shift) {
    Require.between(n, 1, LARGEST_SIZE, "n");
    Require.between(m, 1, LARGEST_SIZE, "m");
    // The noise is symmetric, so the sizes may change places.
    int few = Math.min(n, m);
    int many = Math.max(n, m);
    CriticalValues region = regionOfU(few, many, Calculation.EXACT);
    if (few > MOST_SIMULATED) {
      return normalRankSum(few, many, overlap(shift), region);
    }
    UniformRandomProvider random = PowerSimulation.random(1);
    DoubleSupplier run;
    if (many > MOST_SIMULATED) {
      double[] shares = new double[SHARES];
      Arrays.setAll(shares, i -> shareBelow((i + 0.5) / SHARES, shift));
      run = () -> givenFew(sorted(() -> shares[random.nextInt(SHARES)], few), many, region);
    } else {
      ContinuousDistribution.Sampler sampler = noise.createSampler(random);
      run =
          () -> {
            double[] x = sorted(() -> sampler.sample() + shift, few);
            return region.rejects(pairsAbove(x, sorted(sampler::sample, many))) ? 1 : 0;
          };
    }
    return DoubleStream.generate(run).limit(RUNS).sum() / RUNS;
  }

  /**
   * The power of the signed-rank test.
   *
   * @param n the number of values or pairs, from 1 to 1,000,000
   * @param shift the true centre of the differences
   * @return the chance of rejecting
   * @throws StatisticsException if n is out of range
   */
  public double signedRank(int n, double shift) {
    Require.between(n, 1, LARGEST_SIZE, "n");
    return n > MOST_SIMULATED
        ? normalSignedRank(n, shift, overlap(2 * shift), Calculation.EXACT)
        : new PowerSimulation(noise, RUNS, 1)
            .power(PowerSimulation.Procedure.SIGNRANK, n, shift, alpha, alternative);
  }

  /**
   * The size of each of two samples at which {@link #rankSum} reaches a power.
   *
   * @param shift on the side of the alternative
   * @param power above 0 and below 1
   * @return a size that reaches it, while one less does not
   * @throws StatisticsException if the power is out of range, or 1,000,000 are not enough
   */
  public int rankSumSize(double shift, double power) {
    Overlap overlap = overlap(shift);
    return size(
        shift,
        power,
        n -> normalRankSum(n, n, overlap, regionOfU(n, n, Calculation.NORMAL)),
        n -> rankSum(n, n, shift));
  }

  /**
   * The number of values or pairs at which {@link #signedRank} reaches a power.
   *
   * @param shift on the side of the alternative
   * @param power above 0 and below 1
   * @return a size that reaches it, while one less does not
   * @throws StatisticsException if the power is out of range, or 1,000,000 are not enough
   */
  public int signedRankSize(double shift, double power) {
    Overlap overlap = overlap(2 * shift);
    return size(
        shift,
        power,
        n -> normalSignedRank(n, shift, overlap, Calculation.NORMAL),
        n -> signedRank(n, shift));
  }

  /** The search starts where the rough power is reached, and so takes few simulations. */
  private int size(
      double shift, double power, IntToDoubleFunction rough, IntToDoubleFunction fine) {
    Power.requireReachable(shift, power, alternative);
    long guess = Search.first(1, LARGEST_SIZE, 1, n -> rough.applyAsDouble((int) n) >= power);
    long size = Search.first(1, LARGEST_SIZE, guess, n -> fine.applyAsDouble((int) n) >= power);
    Require.that(size <= LARGEST_SIZE, "a sample would need more than 1,000,000 values");
    return (int) size;
  }

  /**
   * Two values, of which the first is shifted.
   *
   * @param above the chance that the first is the larger
   * @param covariance that of two such events that share one of their values
   */
  private record Overlap(double above, double covariance) {}

  private Overlap overlap(double shift) {
    UnivariateFunction below = u -> shareBelow(u, shift);
    double above = Quadrature.integrate(below, 0, 1);
    return new Overlap(above, Quadrature.integrate(u -> Math.pow(below.value(u) - above, 2), 0, 1));
  }

  /** The share of the noise that lies below one of its quantiles, once that is shifted. */
  private double shareBelow(double quantile, double shift) {
    return noise.cumulativeProbability(noise.inverseCumulativeProbability(quantile) + shift);
  }

  private static double normalRankSum(double n, double m, Overlap overlap, CriticalValues region) {
    double p = overlap.above;
    return normalPower(n * m * p, n * m * (p * (1 - p) + (n + m - 2) * overlap.covariance), region);
  }

  /** V counts the positive values, and the pairs of values whose sum is positive. */
  private double normalSignedRank(int n, double shift, Overlap sums, Calculation calculation) {
    double one = noise.cumulativeProbability(shift);
    double two = sums.above;
    double pairs = n * (n - 1.0) / 2;
    return normalPower(
        n * one + pairs * two,
        n * one * (1 - one)
            + pairs * (2 * (one - two) * (one - two) + 3 * two * (1 - two))
            + pairs * 2 * (n - 2) * sums.covariance,
        RankDistribution.signedRank(n).criticalValues(alpha, alternative, calculation));
  }

  /**
   * Given the small sample, U is a sum of one independent count for each of the many values.
   *
   * @param shares the {@link #shareBelow} of each of its values, ascending
   */
  private static double givenFew(double[] shares, int many, CriticalValues region) {
    double mean = 0;
    double square = 0;
    for (int i = 0; i < shares.length; i++) {
      mean += shares[i];
      square += shares[i] * (2 * (shares.length - i) - 1);
    }
    return normalPower(many * mean, many * (square - mean * mean), region);
  }

  private static double normalPower(double mean, double variance, CriticalValues region) {
    double spread = Math.sqrt(Math.max(variance, Double.MIN_NORMAL));
    return Math.min(
        1,
        Probabilities.NORMAL.cumulativeProbability((region.lower() + 0.5 - mean) / spread)
            + Probabilities.NORMAL.survivalProbability((region.upper() - 0.5 - mean) / spread));
  }

  private CriticalValues regionOfU(int n, int m, Calculation calculation) {
    CriticalValues ofW =
        RankDistribution.rankSum(n, m).criticalValues(alpha, alternative, calculation);
    double least = n * (n + 1.0) / 2;
    return new CriticalValues(ofW.lower() - least, ofW.upper() - least, ofW.level());
  }

  private static double pairsAbove(double[] x, double[] y) {
    double pairs = 0;
    for (int i = 0, below = 0; i < x.length; i++) {
      while (below < y.length && y[below] < x[i]) {
        below++;
      }
      pairs += below;
    }
    return pairs;
  }

  private static double[] sorted(DoubleSupplier draw, int size) {
    double[] values = new double[size];
    Arrays.setAll(values, i -> draw.getAsDouble());
    Arrays.sort(values);
    return values;
  }
}
