package org.midrank.exact.several;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.midrank.exact.WorkLimitException;
import org.midrank.exact.several.KruskalNull.Tie;

/**
 * Follows the distribution of the groups' counts and rank sums as the pooled ranks are dealt, a tie
 * at a time. Groups of equal size are exchangeable, so they are kept sorted by the room left in
 * them, then by sum. A state leaves as soon as the ranks to come cannot change on which side of the
 * observed H it ends.
 */
final class KruskalStates {
  // What the other kinds of work cost, counted in updates of a state.
  private static final int SPLIT_COST = 3;
  private static final int BINOMIAL_COST = 5;
  private static final int EXACT_COMPARISON_COST = 20;

  /** What a bucket weighs, counted in states. */
  private static final int BUCKET_WEIGHT = 10;

  /** The states that leave the same room in each group. */
  private static final class Bucket {
    final int[] room;
    final double radius;
    final StateTable states = new StateTable();

    Bucket(int[] room, double radius) {
      this.room = room;
      this.radius = radius;
    }
  }

  private final List<Tie> ties;
  private final int[] sizes;
  private final int groups;
  private final int bits;
  private final long meanRank;
  private final double[] weights;
  private final KruskalThreshold threshold;
  private final StateBudget budget = new StateBudget();
  private final Deque<Bucket> buckets = new ArrayDeque<>();

  /** The total of every state's sums. */
  private long total;

  private long statesHeld;
  private double tail;

  /** Takes the ties in the order of dealing, and the group sizes in ascending order. */
  KruskalStates(List<Tie> ties, int[] sizes, KruskalThreshold threshold) {
    this.ties = ties;
    this.sizes = sizes;
    this.threshold = threshold;
    groups = sizes.length;
    bits = StateTable.bitsPerSum(groups);
    meanRank = Arrays.stream(sizes).sum() + 1L;
    weights = Arrays.stream(sizes).mapToDouble(size -> 1.0 / size).toArray();
    // The states after the last two ties are never stored.
    int stored = ties.subList(0, ties.size() - 2).stream().mapToInt(Tie::size).sum();
    if ((Math.min(stored, sizes[groups - 2]) * 2L * (meanRank - 1)) >> bits != 0) {
      throw new WorkLimitException();
    }
  }

  double upperTail() {
    if (threshold.isZero()) {
      return 1;
    }
    Bucket start = new Bucket(sizes, Double.POSITIVE_INFINITY);
    start.states.add(0, 1);
    buckets.add(start);
    for (int i = 0; i < ties.size() - 1; i++) {
      Tie tie = ties.get(i);
      Deal deal = new Deal(tie, new UndealtRanks(ties.subList(i + 1, ties.size())));
      for (int left = buckets.size(); left > 0; left--) {
        Bucket source = buckets.remove();
        deal.from(source);
        statesHeld -= source.states.size() + BUCKET_WEIGHT;
      }
      total += tie.size() * tie.rank();
    }
    return Math.min(1, Math.max(Double.MIN_VALUE, tail));
  }

  /** The dealing of one tie, in every split among the groups. */
  private final class Deal {
    private final Tie tie;
    private final UndealtRanks undealt;
    private final double logAllWays;
    private final Map<Long, Bucket> targets = new HashMap<>();

    /** The room in each group after the present split. */
    private final int[] room = new int[groups];

    /** The groups in the order that the target bucket keeps them. */
    private final int[] order = new int[groups];

    /** For each place in that order, where its run of exchangeable groups starts. */
    private final int[] runStart = new int[groups];

    /** Whether that order is the source's, whatever the sums. */
    private boolean keepsOrder;

    private final long[] gains = new long[groups];
    private final double[] shifts = new double[groups];
    private final long[] sums = new long[groups];
    private final long[] nextSums = new long[groups];

    /** For each group and share of the tie, the log of the ways to place that share. */
    private final double[][] logWays = new double[groups][];

    Deal(Tie tie, UndealtRanks undealt) {
      this.tie = tie;
      this.undealt = undealt;
      logAllWays = LogBinomialCoefficient.value(undealt.count() + tie.size(), tie.size());
    }

    void from(Bucket source) {
      if (source.states.size() == 0) {
        return;
      }
      for (int g = 0; g < groups; g++) {
        int places = source.room[g];
        int most = Math.min(places, tie.size());
        budget.spend((most + 1.0) * BINOMIAL_COST * groups);
        logWays[g] = new double[most + 1];
        Arrays.setAll(logWays[g], share -> LogBinomialCoefficient.value(places, share));
      }
      tail += split(source, 0, tie.size(), undealt.count() + tie.size(), -logAllWays);
    }

    /**
     * Tries every split of {@code values} among the {@code places} in the groups from {@code g} on,
     * and returns the probability that this adds to the tail.
     */
    private double split(Bucket source, int g, int values, int places, double logChance) {
      if (g == groups) {
        return reaching(source, StrictMath.exp(logChance));
      }
      int later = places - source.room[g];
      double reached = 0;
      for (int share = Math.max(0, values - later);
          share <= Math.min(values, source.room[g]);
          share++) {
        room[g] = source.room[g] - share;
        gains[g] = share * tie.rank();
        shifts[g] = (double) (gains[g] - sizes[g] * meanRank) + room[g] * undealt.mean();
        reached += split(source, g + 1, values - share, later, logChance + logWays[g][share]);
      }
      return reached;
    }

    private double reaching(Bucket source, double chance) {
      double updates = source.states.size() + SPLIT_COST;
      if (undealt.areOneTie()) {
        budget.spend(updates * groups / 2);
        return chance * finish(source.states);
      }
      budget.spend((updates + SPLIT_COST) * groups);
      return chance * carry(source.states, target(), chance);
    }

    /** Carries the undecided states over, and returns the probability of those that must reach. */
    private double carry(StateTable states, Bucket target, double chance) {
      double certain = threshold.certainAbove(target.radius);
      double impossible = threshold.impossibleBelow(target.radius);
      double reached = 0;
      long packedGains = StateTable.pack(gains, bits);
      statesHeld -= target.states.size();
      for (int i = 0; i < states.size(); i++) {
        double distance = squaredDistance(states.key(i));
        if (distance > certain) {
          reached += states.probability(i);
        } else if (distance >= impossible) {
          long key = keepsOrder ? states.key(i) + packedGains : reordered(states.key(i));
          target.states.add(key, states.probability(i) * chance);
          StateBudget.requireRoomFor(statesHeld + target.states.size());
        }
      }
      statesHeld += target.states.size();
      return reached;
    }

    private long reordered(long key) {
      StateTable.unpack(key, bits, total, sums);
      for (int at = 0; at < groups; at++) {
        StateTable.insert(nextSums, runStart[at], at, sums[order[at]] + gains[order[at]]);
      }
      return StateTable.pack(nextSums, bits);
    }

    /** The probability of the states that reach the observed H once the last tie fills them. */
    private double finish(StateTable states) {
      double certain = threshold.certainAbove(0);
      double impossible = threshold.impossibleBelow(0);
      double reached = 0;
      for (int i = 0; i < states.size(); i++) {
        double distance = squaredDistance(states.key(i));
        if (distance > certain || (distance >= impossible && reachesExactly(states.key(i)))) {
          reached += states.probability(i);
        }
      }
      return reached;
    }

    private boolean reachesExactly(long key) {
      StateTable.unpack(key, bits, total, sums);
      budget.spend(EXACT_COMPARISON_COST * groups);
      long lastRank = ties.get(ties.size() - 1).rank();
      Arrays.setAll(nextSums, g -> sums[g] + gains[g] + room[g] * lastRank);
      return threshold.isReachedBy(sizes, nextSums);
    }

    /**
     * The squared distance of a state's expected final sums. The hot spot: it unpacks in passing.
     */
    private double squaredDistance(long key) {
      long mask = (1L << bits) - 1;
      double squares = 0;
      double others = 0;
      for (int g = 0; g < groups - 1; g++) {
        double deviation = (double) ((key >>> (g * bits)) & mask) + shifts[g];
        squares += deviation * deviation * weights[g];
        others += deviation;
      }
      // The deviations add up to zero.
      return squares + others * others * weights[groups - 1];
    }

    /** Sorts the groups for the present split, and finds the bucket that it leads to. */
    private Bucket target() {
      for (int g = 0; g < groups; g++) {
        int at = g;
        for (; at > 0 && sizes[at - 1] == sizes[g] && room[order[at - 1]] > room[g]; at--) {
          order[at] = order[at - 1];
        }
        order[at] = g;
      }
      int[] sortedRoom = new int[groups];
      keepsOrder = true;
      for (int at = 0; at < groups; at++) {
        sortedRoom[at] = room[order[at]];
        nextSums[at] = (long) sizes[at] - sortedRoom[at];
        boolean same = at > 0 && sizes[at] == sizes[at - 1] && sortedRoom[at] == sortedRoom[at - 1];
        runStart[at] = same ? runStart[at - 1] : at;
        keepsOrder &= !same && order[at] == at;
      }
      return targets.computeIfAbsent(StateTable.pack(nextSums, bits), counts -> open(sortedRoom));
    }

    private Bucket open(int[] sortedRoom) {
      budget.spend(undealt.radiusSteps(groups));
      statesHeld += BUCKET_WEIGHT;
      StateBudget.requireRoomFor(statesHeld);
      Bucket bucket = new Bucket(sortedRoom, undealt.radius(sizes, sortedRoom));
      buckets.add(bucket);
      return bucket;
    }
  }
}
