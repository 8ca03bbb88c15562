package org.midrank.exact.ranks;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/**
 * The number of inversions when the items of ordered groups are shuffled: Jonckheere's J without
 * ties, and Kendall's discordant pairs when at most one variable has ties.
 *
 * <p>Its generating function is the q-multinomial coefficient (MacMahon), a product of the rank
 * sum's Gaussian binomials: Π (1 − q^top) / (1 − q^bottom). As in {@link Inversion}, a tail is read
 * off a circle |q| = exp(slope) that makes it the centre, so a tiny p keeps its relative accuracy.
 */
public final class MahonianNull {
  /** What is left out is at most exp(−this) of Chernoff's bound, which is near the tail. */
  private static final double RARITY = 31;

  private static final double LOG_UNDERFLOW = -720;
  private static final double STEPS_PER_FACTOR = 40;
  private static final double STEPS_PER_LOGARITHM = 150;

  private final int[] tops;
  private final int[] bottoms;
  private final int items;

  /** The items in some of the groups, as near to half of all as is easily had. */
  private final int part;

  private final long highest;
  private final double deviation;

  /** The distribution for groups of these sizes, whose order does not matter. */
  public MahonianNull(int[] groupSizes) {
    int[] sizes = groupSizes.clone();
    Arrays.sort(sizes);
    items = Arrays.stream(sizes).sum();
    int largest = sizes[sizes.length - 1];
    tops = new int[items - largest];
    bottoms = new int[tops.length];
    int inPart = largest;
    long range = 0;
    double variance = 0;
    for (int group = sizes.length - 2, i = 0; group >= 0; group--) {
      inPart += inPart + sizes[group] <= items / 2 ? sizes[group] : 0;
      for (int bottom = 1; bottom <= sizes[group]; bottom++, i++) {
        tops[i] = largest + i + 1;
        bottoms[i] = bottom;
        range += tops[i] - bottom;
        variance += ((double) tops[i] * tops[i] - (double) bottom * bottom) / 12;
      }
    }
    part = inPart;
    highest = range;
    deviation = Math.sqrt(variance);
  }

  /**
   * The chance of at most that many inversions, to a relative 1e-10. The distribution is symmetric.
   *
   * @throws org.midrank.exact.WorkLimitException past the work limit
   */
  public double atMost(long inversions) {
    if (inversions < 0 || inversions >= highest) {
      return inversions < 0 ? 0 : 1;
    }
    return 2 * inversions > highest
        ? 1 - lowerTail(highest - inversions - 1)
        : lowerTail(inversions);
  }

  private double lowerTail(long t) {
    Effort effort = new Effort(Effort.LIMIT);
    // A slope of under two deviations would need a long grid. The best one is no flatter than the
    // normal distribution's, and need not be met closely.
    double slope = -Math.max(2, (highest / 2.0 - t) / deviation) / deviation;
    double logBound = logChernoff(slope, t, effort);
    while (logBound > LOG_UNDERFLOW) {
      double steeper = logChernoff(1.04 * slope, t, effort);
      if (steeper > logBound - 0.01) {
        return StrictMath.exp(logBound) * tiltedTail(t, slope, logBound, effort);
      }
      slope *= 1.04;
      logBound = steeper;
    }
    return 0;
  }

  /** The logarithm of E exp(slope × (T − t)), which bounds the tail. */
  private double logChernoff(double slope, long t, Effort effort) {
    effort.spend(STEPS_PER_LOGARITHM * tops.length);
    Sum sum = Sum.of(-slope * t);
    for (int i = 0; i < tops.length; i++) {
      double top = StrictMath.expm1(slope * tops[i]) / tops[i];
      sum.add(StrictMath.log(top * bottoms[i] / StrictMath.expm1(slope * bottoms[i])));
    }
    return sum.getAsDouble();
  }

  private double tiltedTail(long t, double slope, double logBound, Effort effort) {
    // A grid adds the tails at t ± points, weighted. The upper is at most 1, and the lower has
    // Chernoff's bound at twice the slope.
    double wrapped = Math.max(0, logChernoff(2 * slope, t, effort));
    long points = (long) ((RARITY + wrapped - logBound) / -slope) + 1;
    long last = Math.min(points / 2, (long) (lastFrequency(slope) * points) + 1);
    effort.spend((last + 1) * (Kernel.STEPS + STEPS_PER_FACTOR * tops.length));
    double[] topOdds = odds(tops, slope);
    double[] bottomOdds = odds(bottoms, slope);
    Kernel kernel = new Kernel(points, t, points, slope);
    Rotor rotor = new Rotor();
    for (long j = 0; j <= last; j++) {
      double re = 1;
      double im = 0;
      // Each partial product is a characteristic function too, so none overflows.
      for (int i = 0; i < tops.length && Math.abs(re) + Math.abs(im) > 1e-200; i++) {
        rotor.set(Rotor.turns(j, tops[i], points));
        double topRe = 1 - topOdds[i] * rotor.re;
        double topIm = -topOdds[i] * rotor.im;
        rotor.set(Rotor.turns(j, bottoms[i], points));
        double bottomRe = 1 - bottomOdds[i] * rotor.re;
        double bottomIm = -bottomOdds[i] * rotor.im;
        double norm = bottomRe * bottomRe + bottomIm * bottomIm;
        double factorRe = (topRe * bottomRe + topIm * bottomIm) / norm;
        double factorIm = (topIm * bottomRe - topRe * bottomIm) / norm;
        double next = re * factorRe - im * factorIm;
        im = re * factorIm + im * factorRe;
        re = next;
      }
      kernel.add(j, 2 * j == points ? 1 : 2, re, im);
    }
    return kernel.sum();
  }

  /** With r = exp(slope), (1 − q^k) / (1 − r^k) is 1 − odds × (exp(iθk) − 1). */
  private static double[] odds(int[] powers, double slope) {
    return Arrays.stream(powers).mapToDouble(k -> 1 / StrictMath.expm1(-slope * k)).toArray();
  }

  /**
   * The frequency, in turns, past which all terms are negligible. One factor of the characteristic
   * function is the rank sum's of {@link #part} against the rest, and so under the bound of {@link
   * Spectrum}, over the chance of the right count. The coins' variances rise and fall once, so by
   * Abel's summation |ψ(θ)| ≤ the largest of them / sin(θ/2).
   */
  private double lastFrequency(double slope) {
    // The chances of the first and the last coin, when the logistic curve between them sums to
    // part.
    double whole = StrictMath.expm1(slope * items);
    double first = StrictMath.expm1(slope * part) / whole;
    double last = 1 - StrictMath.expm1(slope * (items - part)) / whole;
    double evenest = Math.max(last, Math.min(first, 0.5));
    double largest = evenest * (1 - evenest);
    double variance = (first - last) / -slope - largest;
    double room = variance - RARITY - StrictMath.log(Math.max(variance, 1));
    return room > largest ? StrictMath.asin(largest / room) / Math.PI : 0.5;
  }
}
