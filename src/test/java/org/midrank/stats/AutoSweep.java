package org.midrank.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * Compares {@code auto} with the true p of Kruskal–Wallis and Friedman, over designs, ties and
 * unequal sizes. The truth is a plain simulation that shares no code with Midrank. The whole sweep
 * takes some minutes: run {@link #main}. {@link MonteCarloTest} runs a part of it.
 */
final class AutoSweep {
  private static final double[] LEVELS = {0.005, 0.01, 0.05, 0.1};
  private static final int KEPT = 3000;

  /** The shares of a scale's points; none for measurements. */
  enum Ties {
    NONE(75),
    FIVE_POINTS(84, 0.1, 0.2, 0.4, 0.2, 0.1),
    THREE_POINTS(75, 0.6, 0.3, 0.1),
    YES_OR_NO(42, 0.5, 0.5),
    RARELY_YES(210, 0.85, 0.15),
    MOSTLY_ZERO(160, 0.8);

    /** A size of group from which {@code auto} takes the chi-square approximation. */
    private final int justApproximable;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final double[] shares;

    Ties(int justApproximable, double... shares) {
      this.justApproximable = justApproximable;
      this.shares = shares;
    }

    /** What the shares leave over is spread without ties. */
    double draw(SplittableRandom random) {
      double left = random.nextDouble();
      for (int point = 0; point < shares.length; point++) {
        left -= shares[point];
        if (left < 0) {
          return point;
        }
      }
      return shares.length + left;
    }
  }

  /** Groups of these sizes, or if matched, as many treatments with that many subjects. */
  record Design(boolean matched, Ties ties, List<Integer> sizes) {
    static Design equal(boolean matched, Ties ties, int samples, int size) {
      return new Design(matched, ties, IntStream.range(0, samples).mapToObj(i -> size).toList());
    }
  }

  record Outcome(double truth, PValue auto) {
    double error() {
      return auto.value() / truth - 1;
    }
  }

  private record Arrangement(double statistic, Values ranks) {}

  private final Design design;
  private final SplittableRandom random = new SplittableRandom(7);
  private final int block;
  private final int[] sampleOf;
  private final double[] ranks;

  /** Ranks are shuffled within blocks: each subject's row, or all the values. */
  AutoSweep(Design design) {
    this.design = design;
    int k = design.sizes.size();
    sampleOf =
        design.matched
            ? IntStream.range(0, k * design.sizes.get(0)).map(i -> i % k).toArray()
            : IntStream.range(0, k)
                .flatMap(g -> IntStream.range(0, design.sizes.get(g)).map(i -> g))
                .toArray();
    block = design.matched ? k : sampleOf.length;
    ranks =
        IntStream.range(0, sampleOf.length / block)
            .mapToObj(b -> IntStream.range(0, block).mapToDouble(i -> design.ties.draw(random)))
            .flatMapToDouble(values -> Arrays.stream(new NaturalRanking().apply(values.toArray())))
            .toArray();
  }

  /** What {@code auto} gives for the arrangements whose true p is nearest to each level. */
  List<Outcome> outcomes(int permutations, double... levels) {
    double[] statistics = new double[permutations];
    List<Arrangement> kept = new ArrayList<>();
    for (int i = 0; i < permutations; i++) {
      statistics[i] = shuffled();
      if (i < KEPT) {
        kept.add(new Arrangement(statistics[i], Values.of(ranks)));
      }
    }
    Arrays.sort(statistics);
    List<Outcome> outcomes = new ArrayList<>();
    for (double level : levels) {
      double critical = statistics[(int) (permutations * (1 - level))];
      Arrangement nearest =
          kept.stream()
              .min(Comparator.comparingDouble(a -> Math.abs(a.statistic - critical)))
              .orElseThrow();
      long hits =
          Arrays.stream(statistics).filter(s -> s >= nearest.statistic * (1 - 1e-12)).count();
      outcomes.add(new Outcome((double) hits / permutations, auto(nearest.ranks)));
    }
    return outcomes;
  }

  private double shuffled() {
    double[] sums = new double[design.sizes.size()];
    for (int start = 0; start < ranks.length; start += block) {
      for (int i = start; i < start + block; i++) {
        int other = random.nextInt(i, start + block);
        double rank = ranks[other];
        ranks[other] = ranks[i];
        ranks[i] = rank;
        sums[sampleOf[i]] += rank - (block + 1) / 2.0;
      }
    }
    double statistic = 0;
    for (int sample = 0; sample < sums.length; sample++) {
      statistic += sums[sample] * sums[sample] / design.sizes.get(sample);
    }
    return statistic;
  }

  private PValue auto(Values data) {
    List<Values> samples =
        IntStream.range(0, design.sizes.size())
            .mapToObj(g -> IntStream.range(0, data.size()).filter(i -> sampleOf[i] == g))
            .map(places -> Values.of(places.mapToDouble(data::get).toArray()))
            .toList();
    return design.matched
        ? FriedmanTest.of(samples).pValue(PMethod.AUTO)
        : KruskalWallisTest.of(samples).pValue(PMethod.AUTO);
  }

  /** Designs on both sides of the rule, for each kind of ties. */
  private static List<Design> designs() {
    List<Design> designs = new ArrayList<>();
    for (Ties ties : Ties.values()) {
      int n = ties.justApproximable;
      for (boolean matched : new boolean[] {false, true}) {
        designs.add(Design.equal(matched, ties, 8, 4));
        designs.add(Design.equal(matched, ties, 5, 25));
        for (int k : new int[] {3, 4, 7, 15}) {
          designs.add(Design.equal(matched, ties, k, matched ? n * 5 / 4 : n));
        }
      }
      designs.add(new Design(false, ties, List.of(2, 3, 60, 200)));
      designs.add(new Design(false, ties, List.of(n * 2 / 5, 4 * n, 4 * n)));
      designs.add(new Design(false, ties, List.of(n * 3 / 5, n * 3 / 5, 2 * n, 6 * n)));
      designs.add(
          new Design(
              false, ties, IntStream.range(0, 9).mapToObj(g -> g == 0 ? n / 5 : 3 * n).toList()));
    }
    return designs;
  }

  /** Prints each design's errors, and the worst for each method. */
  public static void main(String[] arguments) {
    Map<PMethod, Double> worst = new EnumMap<>(PMethod.class);
    for (Design design : designs()) {
      System.out.print(design);
      for (Outcome outcome : new AutoSweep(design).outcomes(500_000, LEVELS)) {
        worst.merge(outcome.auto.method(), Math.abs(outcome.error()), Math::max);
        System.out.printf(
            Locale.ROOT,
            " | %.4f %s %+.0f%%",
            outcome.truth,
            outcome.auto.method(),
            100 * outcome.error());
      }
      System.out.println();
    }
    System.out.println(designs().size() + " designs; worst: " + worst);
  }
}
