package org.midrank.exact.ranks;

import org.apache.commons.numbers.core.Sum;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The tilted coins, in entries of {@code weight} coins alike. Coins that as good as never vary are
 * left out. Those that nearly always come up are flipped: they count downward from all being up.
 */
final class Coins {
  /** A coin is flipped when its odds of staying down are below this. */
  static final double LOW_ODDS = 0.25;

  private static final double NEVER = 1e-30;

  final long[] score;
  final double[] weight;
  final double[] odds;

  /** What {@link Panels} adds to the score of an entry that stands for many groups. */
  final double @Nullable [] offset;

  /** Entries {@code from} to {@code to} are in play; those before {@code upright} are flipped. */
  final int from;

  final int upright;
  final int to;

  Coins(
      long[] score,
      double[] weight,
      double[] odds,
      double @Nullable [] offset,
      int from,
      int upright,
      int to) {
    this.score = score;
    this.weight = weight;
    this.odds = odds;
    this.offset = offset;
    this.from = from;
    this.upright = upright;
    this.to = to;
  }

  static Coins of(Tilt tilt) {
    TieGroups groups = tilt.urn.groups();
    double untilted = tilt.urn.share() / (1 - tilt.urn.share());
    double[] odds = new double[groups.count()];
    int from = 0;
    int upright = 0;
    int to = 0;
    for (; to < odds.length; to++) {
      double up = untilted * StrictMath.exp(lift(tilt, groups.score[to], 0));
      if (up * groups.items < NEVER) {
        break;
      }
      boolean flipped = up * LOW_ODDS > 1;
      odds[to] = flipped ? 1 / up : up;
      upright = flipped ? to + 1 : upright;
      from = odds[to] * groups.items < NEVER ? to + 1 : from;
    }
    return new Coins(groups.score, groups.size, odds, null, from, upright, to);
  }

  private static double lift(Tilt tilt, long score, double offset) {
    return tilt.level + tilt.slope * (score - tilt.centre + offset);
  }

  int entries() {
    return to - from;
  }

  double chance(int entry) {
    return odds[entry] / (1 + odds[entry]);
  }

  double variance(int entry) {
    return weight[entry] * odds[entry] / ((1 + odds[entry]) * (1 + odds[entry]));
  }

  /** The entry in play with the largest variance, other than {@code except}; −1 when none. */
  int liveliest(int except) {
    int best = -1;
    for (int i = from; i < to; i++) {
      if (i != except && (best < 0 || variance(i) > variance(best))) {
        best = i;
      }
    }
    return best;
  }

  /** The number of coins in the entries before {@code end}, in play or not. */
  long countBefore(int end) {
    double count = 0;
    for (int i = 0; i < end; i++) {
      count += weight[i];
    }
    return (long) count;
  }

  /** The sum of those coins' scores. */
  long sumBefore(int end) {
    long sum = 0;
    for (int i = 0; i < end; i++) {
      sum += score[i] * (long) weight[i];
    }
    return sum;
  }

  /**
   * The log of an outcome's real chance over its tilted chance, when T is on the target. This
   * bounds the tail. The large terms that would cancel are cancelled in whole numbers first.
   */
  double logScale(Tilt tilt) {
    Urn urn = tilt.urn;
    double share = urn.share();
    long flipped = countBefore(upright);
    long count = urn.drawn() - flipped;
    Sum log =
        Sum.create()
            .addProduct((double) flipped, StrictMath.log(share))
            .addProduct((double) (urn.groups().items - countBefore(to)), StrictMath.log1p(-share))
            .addProduct(-tilt.level, (double) count)
            .addProduct(
                -tilt.slope, (double) (tilt.target - sumBefore(upright) - count * tilt.centre));
    Coins few = entries() < Panels.WORTHWHILE ? this : Panels.condense(this, tilt.slope, 1, 0, 0);
    for (int i = few.from; i < few.to; i++) {
      double lift = lift(tilt, few.score[i], few.offset == null ? 0 : few.offset[i]);
      double growth = i < few.upright ? few.odds[i] : share * StrictMath.expm1(lift);
      log.addProduct(few.weight[i], StrictMath.log1p(growth));
    }
    if (!urn.isTossed()) {
      log.add(-BinomialDistribution.of(urn.groups().items, share).logProbability(urn.drawn()));
    }
    return log.getAsDouble();
  }
}
