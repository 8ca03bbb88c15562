package org.midrank.stats;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;

/** Simulated power of one-sample tests. The same arguments give the same value on every machine. */
public final class PowerSimulation {
  private static final long MOST_DRAWS = 20_000_000;

  /** The test whose power is simulated. */
  public enum Procedure {
    /** The exact sign test. */
    SIGN,
    /** The exact signed-rank test. */
    SIGNRANK,
    /** The t-test. */
    T,
    /** The z-test with σ = 1. */
    Z
  }

  /** A symmetric distribution to draw from. */
  public enum Shape {
    /** Normal, with standard deviation 1. */
    NORMAL,
    /** Laplace (double exponential), with standard deviation 1. */
    LAPLACE,
    /** Logistic, with standard deviation 1. */
    LOGISTIC,
    /** Uniform, with standard deviation 1. */
    UNIFORM,
    /** Cauchy, with scale 1. */
    CAUCHY
  }

  private final ContinuousDistribution noise;
  private final int runs;
  private final long seed;

  PowerSimulation(ContinuousDistribution noise, int runs, long seed) {
    Require.between(runs, 1, MOST_DRAWS, "runs");
    this.noise = noise;
    this.runs = runs;
    this.seed = seed;
  }

  /**
   * Sets up a simulation.
   *
   * @param shape what the values are drawn from
   * @param runs how many samples to draw
   * @param seed where the random numbers start
   * @return the simulation
   * @throws StatisticsException if runs is not from 1 to 20,000,000
   */
  public static PowerSimulation of(Shape shape, int runs, long seed) {
    return new PowerSimulation(noise(shape), runs, seed);
  }

  static ContinuousDistribution noise(Shape shape) {
    return switch (shape) {
      case NORMAL -> Probabilities.NORMAL;
      case LAPLACE -> LaplaceDistribution.of(0, Math.sqrt(0.5));
      case LOGISTIC -> LogisticDistribution.of(0, Math.sqrt(3) / Math.PI);
      case UNIFORM -> UniformContinuousDistribution.of(-Math.sqrt(3), Math.sqrt(3));
      case CAUCHY -> CauchyDistribution.of(0, 1);
    };
  }

  /**
   * Sets up a simulation that draws from Student's t with scale 1.
   *
   * @param degreesOfFreedom from 0.1 to 1,000,000
   * @param runs how many samples to draw
   * @param seed where the random numbers start
   * @return the simulation
   * @throws StatisticsException if the degrees of freedom or the runs are out of range
   */
  public static PowerSimulation ofStudent(double degreesOfFreedom, int runs, long seed) {
    return new PowerSimulation(student(degreesOfFreedom), runs, seed);
  }

  static ContinuousDistribution student(double degreesOfFreedom) {
    Require.that(
        degreesOfFreedom >= 0.1 && degreesOfFreedom <= 1e6,
        "the degrees of freedom must be from 0.1 to 1,000,000");
    return TDistribution.of(degreesOfFreedom);
  }

  static UniformRandomProvider random(long seed) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }

  /**
   * Runs the simulation.
   *
   * @param procedure the test of a centre of zero
   * @param n the size of each sample; n × runs is at most 20,000,000
   * @param shift the true centre
   * @param alpha a run rejects when p ≤ α
   * @param alternative the sides that reject
   * @return the share of runs that rejected
   * @throws StatisticsException if n or alpha is out of range
   */
  public double power(
      Procedure procedure, int n, double shift, double alpha, Alternative alternative) {
    Require.between(n, procedure == Procedure.T ? 2 : 1, 1 << 20, "n");
    Require.that((long) n * runs <= MOST_DRAWS, "n × runs must be at most 20,000,000");
    Require.probability(alpha, "alpha");
    CriticalValues region = region(procedure, n, alpha, alternative);
    ContinuousDistribution.Sampler sampler = noise.createSampler(random(seed));
    double[] errors = new double[n];
    int rejections = 0;
    for (int run = 0; run < runs; run++) {
      Arrays.setAll(errors, i -> sampler.sample());
      rejections += region.rejects(statistic(procedure, errors, shift)) ? 1 : 0;
    }
    return (double) rejections / runs;
  }

  /** Drawn values never tie, so one critical region serves every run. */
  private static CriticalValues region(
      Procedure procedure, int n, double alpha, Alternative alternative) {
    return switch (procedure) {
      case SIGN -> BinomialTest.criticalValues(n, 0.5, alpha, alternative, Calculation.EXACT);
      case SIGNRANK ->
          RankDistribution.signedRank(n).criticalValues(alpha, alternative, Calculation.EXACT);
      case T, Z -> {
        ContinuousDistribution underNull =
            procedure == Procedure.T ? TDistribution.of(n - 1.0) : Probabilities.NORMAL;
        double critical = underNull.inverseSurvivalProbability(alternative.share(alpha));
        // NaN, because no statistic compares with it, not even an infinite one.
        yield new CriticalValues(
            alternative == Alternative.GREATER ? Double.NaN : -critical,
            alternative == Alternative.LESS ? Double.NaN : critical,
            alpha);
      }
    };
  }

  private static double statistic(Procedure procedure, double[] errors, double shift) {
    int n = errors.length;
    double sum = 0;
    double squares = 0;
    int positives = 0;
    for (double error : errors) {
      sum += error;
      squares += error * error;
      positives += error + shift > 0 ? 1 : 0;
    }
    double z = (sum / n + shift) * Math.sqrt(n);
    return switch (procedure) {
      case SIGN -> positives;
      case SIGNRANK -> positiveWalshAverages(errors, shift);
      case T -> z / Math.sqrt(Math.max(0, squares - sum * sum / n) / (n - 1));
      case Z -> z;
    };
  }

  /** Without ties this count is V. */
  private static double positiveWalshAverages(double[] errors, double shift) {
    Arrays.sort(errors);
    double count = 0;
    for (int low = 0, high = errors.length - 1; low <= high; ) {
      if ((errors[low] + errors[high]) / 2 + shift > 0) {
        count += high - low + 1;
        high--;
      } else {
        low++;
      }
    }
    return count;
  }
}
