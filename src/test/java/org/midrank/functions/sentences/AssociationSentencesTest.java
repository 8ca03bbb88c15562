package org.midrank.functions.sentences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.functions.sentences.Draw.column;
import static org.midrank.functions.sentences.ReadBack.NUMBER;
import static org.midrank.functions.sentences.ReadBack.rounds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.report.Report.Role;

/** The same for the tests of correlation, of trend and of 2 × 2 tables. */
class AssociationSentencesTest extends SentenceCheck {
  @ParameterizedTest
  @ValueSource(strings = {"SPEARMAN", "KENDALL"})
  void correlations(String family) {
    forEachDraw(
        draw -> {
          int n = draw.size(3, 8);
          double[] a = draw.sample(n);
          double[] b = draw.oneOf(draw.sample(n), sorted(draw.sample(n), draw.oneOf(1, -1)));
          Arrays.sort(a);
          arguments.putAll(Map.of("x", column('A', a), "y", column('B', b)));
          ReadBack read = read(family);
          read.decision()
              .direction(
                  family.equals("KENDALL") ? concordance(a, b) : covariance(ranks(a), ranks(b)));
          assertThat(read.apa()).contains(", n = " + n + ",");
          for (MatchResult written : read.find("correlation is " + NUMBER)) {
            rounds(written.group(1), read.number(Role.EFFECT));
          }
          if (!Double.isNaN(read.number(Role.EFFECT))) {
            reachAsItIs(read, family, sign -> arguments.put("y", column('B', sorted(b, sign))));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"JONCKHEERE", "PAGETEST"})
  void trends(String family) {
    boolean matched = family.equals("PAGETEST");
    forEachDraw(
        draw -> {
          int subjects = draw.size(1, 9);
          List<double[]> samples =
              Stream.generate(() -> draw.sample(matched ? subjects : draw.size(1, 4)))
                  .limit(3)
                  .toList();
          arguments.put("data", Draw.columns('A', samples));
          arguments.put("method", Cell.of(draw.oneOf("", "", "normal")));
          double[] places =
              IntStream.range(0, 3)
                  .flatMap(i -> Arrays.stream(samples.get(i)).mapToInt(v -> i))
                  .asDoubleStream()
                  .toArray();
          double observed =
              matched
                  ? IntStream.range(0, subjects)
                      .mapToObj(row -> ranks(samples.stream().mapToDouble(s -> s[row]).toArray()))
                      .mapToDouble(row -> row[2] - row[0])
                      .sum()
                  : concordance(places, samples.stream().flatMapToDouble(Arrays::stream).toArray());
          ReadBack read = read(family).decision().direction(observed);
          IntStream.range(0, 3)
              .forEach(i -> read.describes(Character.toString('A' + i), samples.get(i)));
          assertThat(read.apa())
              .contains(
                  "in the order A, B, C", ", N = " + (matched ? subjects : places.length) + ",");
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"FISHERTEST", "MCNEMAR"})
  void tables(String family) {
    boolean paired = family.equals("MCNEMAR");
    forEachDraw(
        draw -> {
          int scale = draw.oneOf(1, 1, 1, 60);
          int[] n =
              IntStream.generate(() -> draw.size(0, 15) * draw.oneOf(1, scale)).limit(4).toArray();
          int total = IntStream.of(n).sum();
          arguments.put("table", Grid.of(2, 2, (row, column) -> Cell.of(n[2 * row + column])));
          arguments.put("method", Cell.of(draw.oneOf("", "exact", paired ? "normal" : "")));
          ReadBack read = read(family);
          if (read.failed()) {
            assertThat(total).isZero();
            return;
          }
          read.decision().direction(paired ? n[1] - n[2] : n[0] * n[3] - n[1] * n[2]);
          if (read.apa().contains("odds ratio")) {
            read.interval(1);
          }
          List<String> counts =
              paired
                  ? List.of(n[0] + n[1] + " of " + total, n[0] + n[2] + " of " + total)
                  : List.of(n[0] + " of " + (n[0] + n[1]), n[2] + " of " + (n[2] + n[3]));
          assertThat(read.apa()).containsSubsequence(counts);
          assertThat(read.report().finding()).containsSubsequence(counts);
          for (MatchResult share : read.find("(\\d+) of (\\d+), or " + NUMBER + "%")) {
            rounds(
                share.group(3),
                100 * ReadBack.parse(share.group(1)) / ReadBack.parse(share.group(2)));
          }
        });
  }

  private static double[] sorted(double[] values, int sign) {
    return Arrays.stream(values).map(v -> sign * v).sorted().map(v -> sign * v).toArray();
  }

  private static double[] ranks(double[] values) {
    return new NaturalRanking().rank(values);
  }

  private static double covariance(double[] ranks, double[] others) {
    double mean = (ranks.length + 1) / 2.0;
    return IntStream.range(0, ranks.length).mapToDouble(i -> (ranks[i] - mean) * others[i]).sum();
  }

  private static double concordance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        sum += Math.signum(a[i] - a[j]) * Math.signum(b[i] - b[j]);
      }
    }
    return sum;
  }
}
