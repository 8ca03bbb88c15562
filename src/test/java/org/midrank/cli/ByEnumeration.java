package org.midrank.cli;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/** The default questions' answers, by listing every arrangement. It uses no code of Midrank's. */
final class ByEnumeration {
  private static final double TINY = 1e-9;

  private final Map<String, Object> answers = new LinkedHashMap<>();
  private final String alternative;
  private final Map<Double, Double> ways = new TreeMap<>();

  private ByEnumeration(String alternative) {
    this.alternative = alternative;
  }

  static Map<String, Object> solve(String test, List<double[]> data, String alternative) {
    ByEnumeration solver = new ByEnumeration(alternative);
    switch (test) {
      case "ranksum" -> solver.rankSum(data.get(0), data.get(1));
      case "sign", "signrank" -> solver.signs(differences(data), test.equals("signrank"));
      case "binomial" -> solver.binomial((int) sum(data.get(0)), data.get(0).length);
      case "kruskal" -> solver.kruskal(data);
      case "friedman" -> solver.friedman(data);
      default -> solver.spearman(ranks(data.get(0)), ranks(data.get(1)));
    }
    return solver.answers;
  }

  static double[] differences(List<double[]> data) {
    return IntStream.range(0, data.get(0).length)
        .mapToDouble(i -> data.get(0)[i] - data.get(1)[i])
        .toArray();
  }

  static double[] ranks(double[] values) {
    return Arrays.stream(values)
        .map(
            v ->
                Arrays.stream(values).map(other -> other < v ? 1 : other == v ? 0.5 : 0).sum()
                    + 0.5)
        .toArray();
  }

  static double[] pooled(List<double[]> data) {
    return data.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** How many subsets of the scores have each sum: those of one size, or for −1 all. */
  static Map<Double, Double> subsetSums(double[] scores, int size) {
    Map<Double, Double> sums = new TreeMap<>();
    for (int subset = 0; subset < 1 << scores.length; subset++) {
      if (size < 0 || Integer.bitCount(subset) == size) {
        double sum = 0;
        for (int i = 0; i < scores.length; i++) {
          sum += (subset >> i & 1) * scores[i];
        }
        sums.merge(sum, 1.0, Double::sum);
      }
    }
    return sums;
  }

  static double p(Map<Double, Double> ways, double observed, String alternative) {
    double all = 0;
    double below = 0;
    double above = 0;
    for (Map.Entry<Double, Double> entry : ways.entrySet()) {
      all += entry.getValue();
      below += entry.getKey() <= observed + TINY ? entry.getValue() : 0;
      above += entry.getKey() >= observed - TINY ? entry.getValue() : 0;
    }
    return switch (alternative) {
      case "less" -> below / all;
      case "greater" -> above / all;
      default -> Math.min(1, 2 * Math.min(below, above) / all);
    };
  }

  static double[] upTo(int n) {
    return IntStream.rangeClosed(1, n).asDoubleStream().toArray();
  }

  private void decide(double statistic, double p) {
    answers.put("statistic", statistic);
    answers.put("p", p);
    answers.put("decision", p <= 0.05 ? "reject" : "do not reject");
  }

  private double tail() {
    return alternative.equals("two-sided") ? 0.025 : 0.05;
  }

  private void estimate(double estimate, double lower, double upper) {
    answers.put("estimate", estimate);
    if (!alternative.equals("less")) {
      answers.put("lower", lower);
    }
    if (!alternative.equals("greater")) {
      answers.put("upper", upper);
    }
  }

  private void ordered(DoubleStream values, Map<Double, Double> untied) {
    double[] sorted = values.sorted().toArray();
    int k = (int) untied.keySet().stream().filter(sum -> p(untied, sum, "less") <= tail()).count();
    estimate(median(sorted), sorted[k - 1], sorted[sorted.length - k]);
  }

  private void rankSum(double[] x, double[] y) {
    double[] ranks = ranks(pooled(List.of(x, y)));
    double w = sum(Arrays.copyOf(ranks, x.length));
    decide(w, p(subsetSums(ranks, x.length), w, alternative));
    ordered(
        Arrays.stream(x).flatMap(a -> Arrays.stream(y).map(b -> a - b)),
        subsetSums(upTo(ranks.length), x.length));
  }

  private void signs(double[] all, boolean ranked) {
    double[] signed = Arrays.stream(all).filter(d -> d != 0).toArray();
    double[] scores =
        ranked
            ? ranks(Arrays.stream(signed).map(Math::abs).toArray())
            : Arrays.stream(signed).map(d -> 1).toArray();
    double statistic =
        IntStream.range(0, signed.length)
            .filter(i -> signed[i] > 0)
            .mapToDouble(i -> scores[i])
            .sum();
    decide(statistic, p(subsetSums(scores, -1), statistic, alternative));
    if (ranked) {
      ordered(
          IntStream.range(0, all.length)
              .boxed()
              .flatMapToDouble(i -> Arrays.stream(all, i, all.length).map(b -> (all[i] + b) / 2)),
          subsetSums(upTo(all.length), -1));
    } else {
      ordered(Arrays.stream(all), counts(all.length, 0.5));
    }
  }

  private static Map<Double, Double> counts(int n, double chance) {
    Map<Double, Double> chances = new TreeMap<>();
    double choose = 1;
    for (int k = 0; k <= n; k++) {
      chances.put((double) k, choose * Math.pow(chance, k) * Math.pow(1 - chance, n - k));
      choose = choose * (n - k) / (k + 1);
    }
    return chances;
  }

  private void binomial(int x, int n) {
    decide(x, p(counts(n, 0.5), x, alternative));
    ToDoubleFunction<String> limit =
        side ->
            new BisectionSolver(1e-12)
                .solve(200, chance -> p(counts(n, chance), x, side) - tail(), 0, 1);
    estimate((double) x / n, limit.applyAsDouble("greater"), limit.applyAsDouble("less"));
  }

  private void kruskal(List<double[]> groups) {
    double[] ranks = ranks(pooled(groups));
    double mean = (ranks.length + 1) / 2.0;
    double[] centred = Arrays.stream(ranks).map(rank -> rank - mean).toArray();
    double variance = Arrays.stream(centred).map(c -> c * c).sum() / (ranks.length - 1);
    int[] sizes = groups.stream().mapToInt(group -> group.length).toArray();
    ToDoubleFunction<double[]> h =
        sums ->
            IntStream.range(0, sizes.length).mapToDouble(g -> sums[g] * sums[g] / sizes[g]).sum()
                / variance;
    double[] observed = new double[sizes.length];
    for (int g = 0, start = 0; g < sizes.length; start += sizes[g++]) {
      observed[g] = sum(Arrays.copyOfRange(centred, start, start + sizes[g]));
    }
    deal(centred, 0, sizes.clone(), new double[sizes.length], h);
    decide(h.applyAsDouble(observed), p(ways, h.applyAsDouble(observed), "greater"));
  }

  /** Gives each score in turn to every place that still has room. */
  private void deal(
      double[] scores, int next, int[] room, double[] sums, ToDoubleFunction<double[]> statistic) {
    if (next == scores.length) {
      ways.merge(statistic.applyAsDouble(sums), 1.0, Double::sum);
      return;
    }
    for (int place = 0; place < room.length; place++) {
      if (room[place] > 0) {
        room[place]--;
        sums[place] += scores[next];
        deal(scores, next + 1, room, sums, statistic);
        sums[place] -= scores[next];
        room[place]++;
      }
    }
  }

  /** For three treatments. */
  private void friedman(List<double[]> columns) {
    Map<List<Double>, Double> states = Map.of(List.of(0.0, 0.0, 0.0), 1.0);
    double[] observed = new double[3];
    double squares = 0;
    for (int subject = 0; subject < columns.get(0).length; subject++) {
      int row = subject;
      double[] r =
          Arrays.stream(ranks(columns.stream().mapToDouble(column -> column[row]).toArray()))
              .map(rank -> rank - 2)
              .toArray();
      Arrays.setAll(observed, j -> observed[j] + r[j]);
      squares += products(r, r);
      Map<List<Double>, Double> next = new HashMap<>();
      for (String order : List.of("012", "021", "102", "120", "201", "210")) {
        states.forEach(
            (sums, count) ->
                next.merge(
                    IntStream.range(0, 3)
                        .mapToObj(j -> sums.get(j) + r[order.charAt(j) - '0'])
                        .toList(),
                    count,
                    Double::sum));
      }
      states = next;
    }
    states.forEach(
        (sums, count) ->
            ways.merge(sums.stream().mapToDouble(s -> s * s).sum(), count, Double::sum));
    decide(
        2 * products(observed, observed) / squares,
        p(ways, products(observed, observed), "greater"));
  }

  private void spearman(double[] xRanks, double[] yRanks) {
    double mean = (xRanks.length + 1) / 2.0;
    double[] x = Arrays.stream(xRanks).map(rank -> rank - mean).toArray();
    double[] y = Arrays.stream(yRanks).map(rank -> rank - mean).toArray();
    deal(
        y,
        0,
        Arrays.stream(y).mapToInt(any -> 1).toArray(),
        new double[y.length],
        paired -> products(x, paired));
    decide(
        products(x, y) / Math.sqrt(products(x, x) * products(y, y)),
        p(ways, products(x, y), alternative));
  }

  private static double products(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
