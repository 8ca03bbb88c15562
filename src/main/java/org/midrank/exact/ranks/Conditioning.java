package org.midrank.exact.ranks;

import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.midrank.exact.WorkLimitException;

/**
 * Splits a tail by the number of items taken, into rank-sum tails. That removes a wide gap among
 * the scores: the one below Pratt's first rank, or the one that a giant tie group makes. It also
 * sets a stray group apart.
 */
final class Conditioning {
  /** How many groups at each end may lie off the lattice of the others. */
  private static final int STRAYS = 3;

  private final TieGroups rest;
  private final DiscreteDistribution taken;

  /** With k items of the rest taken, their scores may sum to {@code room − k * step}. */
  private final long room;

  private final long step;
  private final double mean;
  private final double variance;

  private Conditioning(Tilt tilt, Coins coins) {
    Urn urn = tilt.urn;
    TieGroups groups = urn.groups();
    int stray = stray(groups);
    int apart = urn.isTossed() ? -1 : stray >= 0 ? stray : coins.liveliest(-1);
    if (apart < 0) {
      rest = groups.shifted();
      taken = BinomialDistribution.of(rest.items, 0.5);
      room = tilt.target;
      step = rest.origin;
    } else {
      rest = groups.without(apart);
      taken = HypergeometricDistribution.of(groups.items, rest.items, urn.drawn());
      room = tilt.target - urn.drawn() * groups.score[apart];
      step = rest.origin - groups.score[apart];
    }
    double up = 0;
    double spread = 0;
    for (int i = 0; i < coins.to; i++) {
      if (i != apart) {
        up += coins.weight[i] * (i < coins.upright ? 1 - coins.chance(i) : coins.chance(i));
        spread += coins.variance(i);
      }
    }
    mean = up;
    variance = spread;
  }

  static boolean suits(Tilt tilt, Coins coins) {
    TieGroups groups = tilt.urn.groups();
    if (tilt.urn.isTossed()) {
      return groups.score[0] > groups.spread() / 2;
    }
    return coins.entries() > 2
        && (coins.variance(coins.liveliest(-1)) > tilt.countVariance / 3 || stray(groups) >= 0);
  }

  /** An end group that alone spoils a coarse lattice, as an outlier beside equal groups does. */
  private static int stray(TieGroups groups) {
    int last = groups.count() - 1;
    if (last < 2 * STRAYS + 4) {
      return -1;
    }
    long anchor = groups.score[STRAYS];
    long lattice = 0;
    for (int g = STRAYS; g <= last - STRAYS && lattice != 1; g++) {
      lattice = ArithmeticUtils.gcd(lattice, groups.score[g] - anchor);
    }
    if (lattice < 16) {
      return -1;
    }
    return (groups.score[0] - anchor) % lattice != 0
        ? 0
        : (groups.score[last] - anchor) % lattice != 0 ? last : -1;
  }

  /** The tail divided by {@code scale}, with at most {@code allowed} left out. */
  static double sum(Tilt tilt, Coins coins, double allowed, double scale, Effort effort) {
    effort.spend(20.0 * tilt.urn.groups().count());
    return new Conditioning(tilt, coins).sum(allowed, scale, effort) / scale;
  }

  private double sum(double allowed, double scale, Effort effort) {
    double reach = Tilt.deviation(variance, 1, StrictMath.log(4 / allowed));
    int first = (int) Math.max(taken.getSupportLowerBound(), mean - reach);
    int last = (int) Math.min(taken.getSupportUpperBound(), mean + reach + 1);
    effort.spend(1000.0 * (last - first + 1));
    double each = allowed * scale / (2 * (last - first + 1));
    int open = 0;
    for (int k = first; k <= last; k++) {
      open += looksOpen(k, each) ? 1 : 0;
    }
    double total = 0;
    for (int k = first; k <= last; k++) {
      double weight = taken.probability(k);
      if (weight > each) {
        Urn urn = new Urn(rest, k);
        long t = limit(k);
        // A part that needs far more than its share shows early that the whole is too long.
        double share = effort.left() * 3 / Math.max(3, open);
        open -= looksOpen(k, each) ? 1 : 0;
        double tail = effort.attempt(share, part -> LowerTail.atMost(urn, t, each / weight, part));
        if (Double.isNaN(tail)) {
          throw new WorkLimitException();
        }
        total += weight * tail;
      }
    }
    return total;
  }

  private long limit(int k) {
    return Math.floorDiv(room - k * step, rest.unit);
  }

  /** Whether the normal approximation leaves this part's tail neither 0 nor 1. */
  private boolean looksOpen(int k, double negligible) {
    Urn urn = new Urn(rest, k);
    double distance = limit(k) - urn.mean();
    return taken.probability(k) * StrictMath.exp(-distance * distance / (2 * urn.variance()))
        > negligible;
  }
}
