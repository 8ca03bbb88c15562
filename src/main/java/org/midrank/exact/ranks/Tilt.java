package org.midrank.exact.ranks;

import java.util.Arrays;

/**
 * Gives each item its own coin, biased so that T has its mean at the target, and a drawn sample has
 * its size on average. The tail is then the centre of a distribution, and keeps its relative
 * accuracy however small it is. Any tilt gives the same answer; a good one gives it cheaply.
 */
final class Tilt {
  /** Up to this many groups are used as they are; more are pooled into narrow bins. */
  private static final int UNBINNED = 2048;

  private static final double STEEPEST = -64;
  private static final int MOST_ITERATIONS = 200;

  final Urn urn;
  final long target;

  /** The odds of an item's coin are its untilted odds times exp(level + slope (score − centre)). */
  double slope;

  double level;
  long centre;

  /** The mean and the variance of the number of coins that come up. */
  double count;

  double countVariance;

  private final double untilted;
  private double[] score;
  private double[] size;

  /** Mean and variance of the sum of (score − centre), and its covariance with the count. */
  private double mean;

  private double variance;
  private double covariance;

  Tilt(Urn urn, long target) {
    this.urn = urn;
    this.target = target;
    untilted = StrictMath.log(urn.share() / (1 - urn.share()));
    TieGroups groups = urn.groups();
    score = new double[Math.min(groups.count(), UNBINNED)];
    size = new double[score.length];
    bin(groups);
    centre = urn.isTossed() ? 0 : groups.total / groups.items;
    solve(target == urn.lowest() ? 0.5 : 0);
  }

  /** A steep tilt only tells the lowest items apart, so bins may widen away from them. */
  private void bin(TieGroups groups) {
    if (groups.count() <= UNBINNED) {
      Arrays.setAll(score, g -> (double) groups.score[g]);
      Arrays.setAll(size, g -> groups.size[g]);
      return;
    }
    int bins = 0;
    double before = 0;
    for (int g = 0; g < groups.count(); bins++) {
      long first = groups.score[g];
      double room = g < UNBINNED ? 0 : Math.min(before / 100, groups.items / 512.0);
      long last = first + (first - groups.score[0]) / 100;
      double items = 0;
      double sum = 0;
      do {
        items += groups.size[g];
        sum += groups.size[g] * (groups.score[g] - first);
        g++;
      } while (g < groups.count() && items + groups.size[g] <= room && groups.score[g] <= last);
      if (bins == score.length) {
        score = Arrays.copyOf(score, 2 * bins);
        size = Arrays.copyOf(size, 2 * bins);
      }
      score[bins] = first + sum / items;
      size[bins] = items;
      before += items;
    }
    score = Arrays.copyOf(score, bins);
    size = Arrays.copyOf(size, bins);
  }

  /** Newton's method inside a bracket. The lowest value is no mean, so the aim is nudged above. */
  private void solve(double nudge) {
    double low = STEEPEST;
    double high = 0;
    for (int i = 0; ; i++) {
      balance();
      double regression = urn.isTossed() ? 0 : covariance / countVariance;
      double miss = mean - centredTarget() - nudge - regression * (count - urn.drawn());
      double residual = Math.max(variance - regression * covariance, Double.MIN_NORMAL);
      if (miss > 0) {
        high = slope;
      } else {
        low = slope;
      }
      if (Math.abs(miss) <= 1e-5 * Math.sqrt(residual)
          || high - low <= -1e-9 * slope
          || i == MOST_ITERATIONS) {
        return;
      }
      double next = Math.max(slope - miss / residual, 4 * slope - 4 / score[score.length - 1]);
      slope = low < next && next < high ? next : (low + high) / 2;
    }
  }

  /** Sets the level that draws the right number on average, and centres the scores. */
  private void balance() {
    measure();
    if (urn.isTossed()) {
      return;
    }
    double low = -slope * (score[0] - centre);
    double high = -slope * (score[score.length - 1] - centre);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double miss = count - urn.drawn();
      if (Math.abs(miss) <= 1e-7 * countVariance + 1e-12 * count) {
        break;
      }
      if (miss > 0) {
        high = level;
      } else {
        low = level;
      }
      double next = level - Math.max(-4 - i * i, Math.min(4 + i * i, miss / countVariance));
      level = low < next && next < high ? next : (low + high) / 2;
      measure();
    }
    long shift = Math.round(covariance / countVariance);
    centre += shift;
    level += slope * shift;
    mean -= shift * count;
    variance = Math.max(0, variance - shift * (2 * covariance - shift * countVariance));
    covariance -= shift * countVariance;
  }

  private void measure() {
    count = 0;
    countVariance = Double.MIN_NORMAL;
    mean = 0;
    variance = 0;
    covariance = 0;
    for (int b = 0; b < score.length; b++) {
      double x = score[b] - centre;
      double logOdds = untilted + level + slope * x;
      double odds = StrictMath.exp(-Math.abs(logOdds));
      double rarer = odds / (1 + odds);
      double up = size[b] * (logOdds > 0 ? 1 - rarer : rarer);
      double spread = size[b] * rarer * (1 - rarer);
      count += up;
      mean += up * x;
      countVariance += spread;
      covariance += spread * x;
      variance += spread * x * x;
    }
  }

  private double centredTarget() {
    return (double) (target - urn.drawn() * centre);
  }

  /** About how large the tail is, in units of the tilted distribution. */
  double expectedTail() {
    return chanceOfCount() / (2 - 2.5 * slope * Math.sqrt(variance));
  }

  /** The same for the target value alone. */
  double expectedMass() {
    return chanceOfCount() / (1 + 2.5 * Math.sqrt(variance));
  }

  private double chanceOfCount() {
    return urn.isTossed() ? 1 : 1 / Math.sqrt(1 + 2 * Math.PI * countVariance);
  }

  /**
   * The deviation that a sum with this variance, of terms no larger than {@code step}, passes with
   * a chance under exp(−rarity), by Bernstein's inequality.
   */
  static double deviation(double variance, double step, double rarity) {
    double jump = rarity * step / 3;
    return jump + Math.sqrt(jump * jump + 2 * rarity * variance);
  }

  /** How far above (+1) or below (−1) the target T gets, but for a chance under exp(−rarity). */
  double reach(int side, double rarity) {
    double step = Math.max(centre - score[0], score[score.length - 1] - centre);
    double best = deviation(variance, step, rarity);
    double normal = Math.sqrt(2 * rarity * variance);
    boolean tight = best < 1.2 * normal;
    best += side * (mean - centredTarget());
    if (!tight) {
      // Chernoff's bound holds at every rate; walk from the normal distribution's to the best.
      double start = Math.min(2 * rarity / normal, -STEEPEST);
      double atStart = chernoff(side, start, rarity);
      for (double factor : new double[] {1 / 1.5, 1.5}) {
        double previous = atStart;
        double rate = start;
        for (int i = 0; i < 60; i++) {
          rate *= factor;
          double next = chernoff(side, rate, rarity);
          if (!(next < previous - (factor > 1 ? 0.01 * Math.abs(previous) + 0.1 : 0))) {
            break;
          }
          previous = next;
        }
        best = Math.min(best, previous);
      }
    }
    // The margin covers the bins.
    return Math.max(0, 1.02 * best) + 1;
  }

  private double chernoff(int side, double rate, double rarity) {
    double cumulant = 0;
    for (int b = 0; b < score.length; b++) {
      double x = score[b] - centre;
      double logOdds = untilted + level + slope * x;
      cumulant += size[b] * (softplus(logOdds + side * rate * x) - softplus(logOdds));
    }
    return (cumulant + rarity) / rate - side * centredTarget();
  }

  private static double softplus(double x) {
    return Math.max(x, 0) + (Math.abs(x) > 40 ? 0 : StrictMath.log1p(StrictMath.exp(-Math.abs(x))));
  }
}
