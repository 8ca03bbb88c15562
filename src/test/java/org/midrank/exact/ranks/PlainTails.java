package org.midrank.exact.ranks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Lower tails by plain counting, with no tilt, transform or pruning: the tests' reference. */
final class PlainTails {
  /** Chances are carried times this, so that the parts of a tail of 1e-300 do not underflow. */
  private static final double SCALE = 0x1p400;

  private record Outcome(int count, long sum) {}

  private PlainTails() {}

  /** P(2T ≤ t) for every t up to {@code last}, one item at a time. */
  static double[] byItems(TailCase given, int last) {
    int rows = given.isSigned() ? 1 : given.drawn + 1;
    double[][] chance = new double[rows][last + 1];
    chance[0][0] = SCALE;
    long[] scores = given.scores();
    int left = given.items;
    for (int g = 0; g < scores.length; g++) {
      for (int i = 0; i < given.ties[g]; i++, left--) {
        int seen = given.items - left;
        int reach = (int) Math.min(last, scores[g] * (seen + 1));
        for (int k = Math.min(rows - 1, seen + 1); k >= Math.max(0, given.drawn - left + 1); k--) {
          double stay = given.isSigned() ? 0.5 : 1 - (double) (given.drawn - k) / left;
          double take = given.isSigned() ? 0.5 : k == 0 ? 0 : (given.drawn - k + 1.0) / left;
          double[] row = chance[k];
          double[] fewer = chance[Math.max(0, k - 1)];
          int top = given.isSigned() ? reach : (int) Math.min(reach, scores[g] * k);
          for (int t = top; t >= 0; t--) {
            row[t] = stay * row[t] + (t < scores[g] ? 0 : take * fewer[(int) (t - scores[g])]);
          }
        }
      }
    }
    double[] tails = chance[rows - 1];
    Arrays.parallelPrefix(tails, Double::sum);
    Arrays.setAll(tails, t -> tails[t] / SCALE);
    return tails;
  }

  /**
   * P(2T ≤ t) from every way to split the sample among the groups, with the largest groups last;
   * NaN when that takes more than {@code steps}.
   */
  static double byGroups(TailCase given, long t, double steps) {
    long[] scores = given.scores();
    int[] order =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingInt(g -> given.ties[g]))
            .mapToInt(g -> g)
            .toArray();
    double share = given.isSigned() ? 0.5 : (double) given.drawn / given.items;
    Map<Outcome, Double> outcomes = Map.of(new Outcome(0, 0), SCALE);
    double left = steps;
    int last = order[order.length - 1];
    for (int g : Arrays.copyOf(order, order.length - 1)) {
      double[] chance = binomial(given.ties[g], share);
      int[] possible =
          IntStream.range(0, chance.length)
              .filter(k -> chance[k] > 0 && (given.isSigned() || k <= given.drawn))
              .toArray();
      left -= (double) outcomes.size() * possible.length;
      if (left < 0) {
        return Double.NaN;
      }
      Map<Outcome, Double> next = new HashMap<>();
      outcomes.forEach(
          (outcome, before) -> {
            for (int k : possible) {
              int count = given.isSigned() ? 0 : outcome.count() + k;
              long sum = outcome.sum() + k * scores[g];
              if (sum <= t && (given.isSigned() || count <= given.drawn)) {
                next.merge(new Outcome(count, sum), before * (chance[k] / SCALE), Double::sum);
              }
            }
          });
      outcomes = next;
    }
    double[] chance = binomial(given.ties[last], share);
    if (given.isSigned()) {
      Arrays.parallelPrefix(chance, Double::sum);
    }
    double tail = 0;
    for (Map.Entry<Outcome, Double> entry : outcomes.entrySet()) {
      long most = Math.min(given.ties[last], (t - entry.getKey().sum()) / scores[last]);
      long k = given.isSigned() ? most : given.drawn - entry.getKey().count();
      tail += k <= most ? entry.getValue() * (chance[(int) k] / SCALE) : 0;
    }
    double sizeChance =
        given.isSigned() ? 1 : BinomialDistribution.of(given.items, share).probability(given.drawn);
    return tail / sizeChance / SCALE;
  }

  private static double[] binomial(int size, double share) {
    BinomialDistribution binomial = BinomialDistribution.of(size, share);
    double[] chance = new double[size + 1];
    Arrays.setAll(chance, k -> StrictMath.exp(binomial.logProbability(k) + StrictMath.log(SCALE)));
    return chance;
  }
}
