package org.midrank.functions.sentences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.functions.sentences.Draw.column;
import static org.midrank.functions.sentences.ReadBack.NUMBER;
import static org.midrank.functions.sentences.ReadBack.count;
import static org.midrank.functions.sentences.ReadBack.rounds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Labels;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.report.Report.Role;

/** No finding and no sentence says anything that the numbers do not bear out. */
class SentencesTest extends SentenceCheck {
  @ParameterizedTest
  @ValueSource(strings = {"SIGNTEST", "SIGNRANK", "MEANTEST"})
  void oneSampleOrPairs(String family) {
    forEachDraw(
        draw -> {
          int n = draw.size(1, 30);
          boolean paired = draw.oneOf(true, false);
          double[] a = draw.sample(n);
          double[] b = paired ? draw.sample(n) : filled(n, draw.centre());
          double[] differences = minus(a, b);
          double centre = paired ? 0 : b[0];
          arguments.put("data", column('A', a));
          arguments.put("versus", paired ? column('B', b) : Cell.of(centre));
          arguments.put("method", Cell.of(draw.oneOf("", "", "", "normal", "normal-cc")));
          arguments.put("interval", Cell.of(draw.oneOf("", "", "normal")));
          double observed =
              switch (family) {
                case "SIGNTEST" -> count(differences, 1) - count(differences, -1);
                case "SIGNRANK" -> signedRankSum(differences);
                default -> Arrays.stream(differences).sum();
              };
          ReadBack read = read(family);
          if (read.failed()) {
            assertThat(family).isEqualTo("MEANTEST");
            assertThat(Arrays.stream(differences).distinct()).hasSize(1);
            return;
          }
          read.decision().direction(observed).interval(centre).estimate(centre, observed);
          if (!family.equals("MEANTEST")) {
            read.signCounts(differences);
            signs(read, family, differences);
            if (paired) {
              read.describes("A", a).describes("B", b);
            }
          }
        });
  }

  private void signs(ReadBack read, String family, double[] differences) {
    int signs = (int) (differences.length - count(differences, 0));
    assertThat(read.find(", n = (\\d+)").get(0).group(1)).isEqualTo(Integer.toString(signs));
    for (MatchResult zeros : read.find("(\\d+) zero")) {
      assertThat(Long.parseLong(zeros.group(1))).isEqualTo(count(differences, 0));
    }
    if (signs < differences.length) {
      assertThat(read.all()).doesNotContain("the median of");
    }
    if (signs > 0) {
      arguments.put("versus", Cell.empty());
      reach(read, family, signs, (n, sign) -> arguments.put("data", column('A', run(n, 1, sign))));
    }
  }

  @Test
  void quantiles() {
    forEachDraw(
        draw -> {
          double[] a = draw.sample(draw.size(1, 40));
          double q = draw.oneOf(0.01, 0.25, 0.5, 0.75, 0.9);
          double centre = draw.centre();
          double[] differences = minus(a, filled(a.length, centre));
          arguments.putAll(
              Map.of("data", column('A', a), "q", Cell.of(q), "versus", Cell.of(centre)));
          double observed = q * a.length - count(differences, -1) - count(differences, 0) / 2.0;
          ReadBack read = read("QUANTILETEST");
          read.decision().direction(observed).interval(centre).estimate(centre, observed);
          read.signCounts(differences);
          arguments.put("versus", Cell.of(0));
          reach(
              read,
              "QUANTILETEST",
              a.length,
              (n, sign) -> arguments.put("data", column('A', run(n, 1, sign))));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"RANKSUM", "BRUNNER"})
  void twoSamples(String family) {
    boolean shift = family.equals("RANKSUM");
    forEachDraw(
        draw -> {
          double[] a = draw.sample(shift ? draw.size(1, 25) : draw.size(2, 7));
          double[] b = draw.sample(shift ? draw.size(1, 25) : draw.size(2, 7));
          arguments.putAll(Map.of("x", column('A', a), "y", column('B', b)));
          arguments.put(
              "method", Cell.of(shift ? draw.oneOf("", "", "", "normal", "normal-cc") : ""));
          double observed =
              Arrays.stream(a).flatMap(x -> Arrays.stream(b).map(y -> Math.signum(x - y))).sum();
          ReadBack read = read(family);
          read.decision().direction(observed).interval(shift ? 0 : 0.5).estimate(0, observed);
          read.describes("A", a).describes("B", b);
          for (MatchResult share : read.find("A is (\\w+) in " + NUMBER + "% of all")) {
            int sign = share.group(1).equals("higher") ? 1 : -1;
            rounds(share.group(2), 50 + 50 * sign * observed / a.length / b.length);
          }
          double[] pooled =
              DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).sorted().toArray();
          if (pooled[0] < pooled[pooled.length - 1]) {
            reachAsItIs(
                read,
                family,
                sign -> {
                  int cut = sign < 0 ? a.length : b.length;
                  arguments.put(sign < 0 ? "x" : "y", column('A', Arrays.copyOf(pooled, cut)));
                  arguments.put(
                      sign < 0 ? "y" : "x",
                      column('B', Arrays.copyOfRange(pooled, cut, pooled.length)));
                });
          }
        });
  }

  @Test
  void counts() {
    forEachDraw(
        draw -> {
          int trials = draw.oneOf(draw.size(1, 40), draw.size(1, 40), draw.size(1, 40), 200_000);
          double p0 = draw.oneOf(0.5, 0.5, 0.25, 0.00001, 0.99995, 0.123456);
          int near = Math.max(0, Math.min(trials, (int) (trials * p0) + draw.size(0, 20) - 10));
          int successes = draw.oneOf(near, draw.size(0, trials));
          arguments.putAll(
              Map.of(
                  "successes", Cell.of(successes), "trials", Cell.of(trials), "p0", Cell.of(p0)));
          arguments.put("method", Cell.of(draw.oneOf("", "", "exact-minlike", "normal")));
          arguments.put("interval", Cell.of(draw.oneOf("", "wilson")));
          ReadBack read = read("BINOMTEST");
          read.decision().direction(successes - trials * p0).interval(p0);
          MatchResult seen = read.find("in (\\d+) of (\\d+) trials?, or " + NUMBER + "%").get(0);
          assertThat(seen.group(1) + "/" + seen.group(2)).isEqualTo(successes + "/" + trials);
          rounds(seen.group(3), 100.0 * successes / trials);
          reach(
              read,
              "BINOMTEST",
              trials,
              (n, sign) ->
                  arguments.putAll(
                      Map.of("trials", Cell.of(n), "successes", Cell.of(sign > 0 ? n : 0))));
        });
  }

  @Test
  void descriptionsAndNormality() {
    forEachDraw(
        draw -> {
          double[] a = draw.sample(draw.size(3, 30));
          arguments.put("data", column('A', a));
          ReadBack description = read("SAMPLE").interval(Double.POSITIVE_INFINITY);
          MatchResult half = description.find("between " + NUMBER + " and " + NUMBER).get(0);
          rounds(half.group(1), description.number(Role.LOWER_QUARTILE));
          rounds(half.group(2), description.number(Role.UPPER_QUARTILE));
          if (Arrays.stream(a).distinct().count() > 1) {
            assertThat(read("SHAPIRO").decision().all()).doesNotContain("smaller than a cell");
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"KRUSKAL", "FRIEDMAN"})
  void severalSamples(String family) {
    forEachDraw(
        draw -> {
          boolean matched = family.equals("FRIEDMAN");
          int k = draw.size(2, 4);
          int subjects = draw.size(1, 9);
          List<double[]> samples =
              Stream.generate(() -> draw.sample(matched ? subjects : draw.size(1, 12 / k)))
                  .limit(k)
                  .toList();
          arguments.put("data", Draw.columns('A', samples));
          arguments.put(
              "test", Cell.of(draw.oneOf("", "dunn", "conover", matched ? "nemenyi" : "ranksum")));
          arguments.put("control", Cell.of(draw.oneOf("", "", "B")));
          ReadBack read = read(family).decision();
          IntStream.range(0, k)
              .forEach(i -> read.describes(Character.toString('A' + i), samples.get(i)));
          int values = samples.stream().mapToInt(sample -> sample.length).sum();
          assertThat(read.apa())
              .contains("the " + k + " ", ", N = " + (matched ? subjects : values) + ",");

          pairs(read, family);
          if (samples.stream().flatMapToDouble(Arrays::stream).distinct().count() == values) {
            List<double[]> apart = new ArrayList<>();
            samples.forEach(sample -> apart.add(run(sample.length, 100 * apart.size(), 1)));
            reachAsItIs(read, family, sign -> arguments.put("data", Draw.columns('A', apart)));
          }
        });
  }

  /** The sentence names just the pairs that the table of pairs shows to differ. */
  private void pairs(ReadBack read, String family) {
    SheetFunction function = Catalogue.find(family + ".PAIRS").orElseThrow();
    Grid table = function.call(ReadBack.inOrder(function, arguments)).asGrid();
    boolean named = read.rejects() && read.number(Role.GROUPS) > 2;
    int differing = 0;
    for (int row = 1; row < table.rows(); row++) {
      double p = ((Cell.Numeric) table.cell(row, 4)).value();
      boolean differs = p <= read.number(Role.ALPHA) * (1 + 1e-12);
      String pair =
          Labels.text(table.cell(row, 0)) + " differed from " + Labels.text(table.cell(row, 1));
      List<MatchResult> found = read.find(pair + " \\(p ([=<>]) " + NUMBER);
      assertThat(found).hasSize(named && differs ? 1 : 0);
      found.forEach(written -> read.pValue(written, p));
      differing += differs ? 1 : 0;
    }
    assertThat(read.apa().contains(", no pair "))
        .isEqualTo(named && table.rows() > 1 && differing == 0);
    assertThat(read.all().contains("no pair can") && differing > 0).isFalse();
  }

  private static double[] filled(int size, double value) {
    return IntStream.range(0, size).mapToDouble(i -> value).toArray();
  }

  private static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> BigDecimal.valueOf(a[i]).subtract(BigDecimal.valueOf(b[i])).doubleValue())
        .toArray();
  }

  private static double signedRankSum(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(d -> d != 0).toArray();
    double[] ranks =
        signed.length == 0
            ? signed
            : new NaturalRanking().rank(Arrays.stream(signed).map(Math::abs).toArray());
    return IntStream.range(0, signed.length)
        .mapToDouble(i -> Math.signum(signed[i]) * ranks[i])
        .sum();
  }
}
