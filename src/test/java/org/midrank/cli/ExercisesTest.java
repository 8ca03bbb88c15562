package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.midrank.cli.ByEnumeration.median;
import static org.midrank.cli.ByEnumeration.ranks;
import static org.midrank.cli.ByEnumeration.subsetSums;
import static org.midrank.cli.ByEnumeration.sum;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Assigns each test, answers it from {@link ByEnumeration}, and checks the marks. */
class ExercisesTest {
  private static final String TWO_SIDED = "two-sided";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "sign, two-sided",
    "sign, less",
    "signrank, two-sided",
    "signrank, greater",
    "ranksum, two-sided",
    "ranksum, less",
    "binomial, two-sided",
    "binomial, greater",
    "kruskal, two-sided",
    "friedman, two-sided",
    "spearman, two-sided"
  })
  void aClassIsMarked(String test, String alternative) throws IOException {
    Classroom room =
        new Classroom(folder, 7).assign(test + " --seed 5 --alternative " + alternative);
    List<Map<String, Object>> right = new ArrayList<>();
    for (String id : room.ids()) {
      Map<String, Object> answers = ByEnumeration.solve(test, room.data(id), alternative);
      assertThat((double) answers.get("p")).matches(p -> p <= 0.04 || p >= 0.0625);
      right.add(answers);
    }
    room.handIn("s1", right.get(0));
    Map<String, Object> rounded = new HashMap<>(right.get(1));
    rounded.replaceAll(
        (question, answer) ->
            answer instanceof Double number
                ? round(number, question.equals("p") ? 2 : 3).replace('.', ',')
                : answer);
    room.handIn("s2", rounded);
    boolean rejects = "reject".equals(right.get(2).get("decision"));
    room.handIn(
        "s3",
        Map.of("p", rejects ? 0.7771 : 0.000123, "decision", rejects ? "do not reject" : "reject"));
    room.handIn(
        "s4",
        Map.of(
            "p",
            right.get(3).get("p"),
            "decision",
            "reject".equals(right.get(3).get("decision")) ? "do not reject" : "reject"));
    room.handIn("s5", right.get(0));
    room.handIn(
        "s6",
        "s6.xlsx",
        right.get(5),
        book -> Classroom.type(Classroom.cells(book, "data_1").get(0), 12_345));
    room.handIn("s7", right.get(6));

    List<Map<String, String>> rows = room.mark(0, "--feedback ./back");
    for (int full : List.of(0, 1, 5, 6)) {
      assertThat(rows.get(full)).containsEntry("points", Integer.toString(right.get(full).size()));
    }
    assertThat(rows.get(2)).containsEntry("p", "0").containsEntry("decision", "1");
    assertThat(rows.get(3)).containsEntry("p", "1").containsEntry("decision", "0");
    assertThat(rows.get(4).get("message")).contains("s1");
    assertThat(rows.get(5).get("message")).contains("data");
    assertThat(rows.get(6).get("message")).isEmpty();
    assertThat(folder.resolve("back/s7.xlsx")).exists();
  }

  private static String round(double number, int digits) {
    return BigDecimal.valueOf(number).round(new MathContext(digits)).toPlainString();
  }

  private static void assertNamed(Classroom room, String question, double answer, String words)
      throws IOException {
    Map<String, String> row = room.markOne(Map.of(question, answer));
    assertThat(row.get(question + "_note")).as("%s = %s", question, answer).contains(words);
    assertThat(row).containsEntry(question, "0");
  }

  private static double normalP(double z) {
    return Erf.erfc(Math.abs(z) / Math.sqrt(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theRankSumsMistakesAreNamed(int seed) throws IOException {
    Classroom room = new Classroom(folder, 1).assign("ranksum --seed " + seed);
    List<double[]> data = room.data("s1");
    Map<String, Object> right = ByEnumeration.solve("ranksum", data, TWO_SIDED);
    double w = (double) right.get("statistic");
    double p = (double) right.get("p");
    double estimate = (double) right.get("estimate");
    double[] ranks = ranks(ByEnumeration.pooled(data));
    double deviation =
        Math.sqrt(7 * 8 / 15.0 * Arrays.stream(ranks).map(r -> (r - 8) * (r - 8)).sum() / 14);
    assertNamed(room, "statistic", w - 28, "This is U");
    assertNamed(room, "statistic", 120 - w, 120 - w < w ? "smaller" : "other sample");
    assertNamed(room, "p", p / 2, "one-sided");
    assertNamed(
        room,
        "p",
        ByEnumeration.p(subsetSums(ranks, 7), w, w < 56 ? "greater" : "less"),
        "wrong tail");
    assertNamed(
        room, "p", ByEnumeration.p(subsetSums(ByEnumeration.upTo(15), 7), w, TWO_SIDED), "ties");
    assertNamed(room, "p", normalP((w - 56) / deviation), "approximation");
    assertNamed(
        room, "estimate", median(data.get(0)) - median(data.get(1)), "difference of the medians");
    assertNamed(room, "estimate", -estimate, "opposite sign");

    double slipped = w < 56 ? w + 3 : w - 3;
    assertThat(
            room.markOne(
                Map.of(
                    "statistic",
                    slipped,
                    "p",
                    ByEnumeration.p(subsetSums(ranks, 7), slipped, TWO_SIDED))))
        .containsEntry("statistic", "0")
        .containsEntry("p", "1");
    assertThat(
            room.markOne(
                Map.of(
                    "estimate",
                    -estimate,
                    "lower",
                    -(double) right.get("upper"),
                    "upper",
                    -(double) right.get("lower"))))
        .containsEntry("points", "2");
    assertThat(room.markOne(Map.of("statistic", w - 100, "p", 0))).containsEntry("points", "0");
  }

  @Test
  void theSignedRanksMistakesAreNamed() throws IOException {
    Classroom room = new Classroom(folder, 1).assign("signrank --seed 1");
    double[] d = ByEnumeration.differences(room.data("s1"));
    double v =
        (double) ByEnumeration.solve("signrank", room.data("s1"), TWO_SIDED).get("statistic");
    double[] withZeros = ranks(Arrays.stream(d).map(Math::abs).toArray());
    long n = Arrays.stream(d).filter(value -> value != 0).count();
    assertNamed(room, "statistic", n * (n + 1) / 2.0 - v, "other sign");
    assertNamed(
        room,
        "statistic",
        IntStream.range(0, d.length).filter(i -> d[i] > 0).mapToDouble(i -> withZeros[i]).sum(),
        "zeros");
    assertNamed(room, "estimate", median(d), "plain median");
  }

  @Test
  void theSignTestsMistakesAreNamed() throws IOException {
    Classroom room = new Classroom(folder, 1).assign("sign --seed 1 --alternative greater");
    double[] d = ByEnumeration.differences(room.data("s1"));
    double plus = (double) Arrays.stream(d).filter(value -> value > 0).count();
    assertNamed(
        room,
        "statistic",
        (double) Arrays.stream(d).filter(value -> value < 0).count(),
        "other sign");
    assertNamed(
        room,
        "p",
        ByEnumeration.p(subsetSums(Arrays.stream(d).map(any -> 1).toArray(), -1), plus, "greater"),
        "zeros");
    assertNamed(
        room,
        "p",
        (double) ByEnumeration.solve("sign", room.data("s1"), TWO_SIDED).get("p"),
        "two-sided");
    assertNamed(
        room,
        "p",
        (double) ByEnumeration.solve("sign", room.data("s1"), "less").get("p"),
        "wrong tail");
  }

  @Test
  void everythingFollowsFromAMiscountedSuccess() throws IOException {
    Classroom room = new Classroom(folder, 1).assign("binomial --seed 1");
    double[] outcomes = room.data("s1").get(0);
    assertNamed(room, "statistic", outcomes.length - sum(outcomes), "failures");
    outcomes[0] = 1 - outcomes[0];
    assertThat(room.markOne(ByEnumeration.solve("binomial", List.of(outcomes), TWO_SIDED)))
        .containsEntry("statistic", "0")
        .containsEntry("points", "5");
  }

  @Test
  void kruskalsApproximationFollowsFromAnUncorrectedH() throws IOException {
    Classroom room =
        new Classroom(folder, 1)
            .assign(
                "kruskal --seed 1 --method chi-square --size 5 --questions hypotheses,statistic,p,effect");
    double[] ranks = ranks(ByEnumeration.pooled(room.data("s1")));
    double plain =
        IntStream.range(0, 3)
                    .mapToDouble(
                        g -> Math.pow(sum(Arrays.copyOfRange(ranks, 5 * g, 5 * g + 5)), 2) / 5)
                    .sum()
                / 20
            - 48;
    Map<String, String> row =
        room.markOne(
            Map.of(
                "hypotheses",
                "At least two differ",
                "statistic",
                plain,
                "p",
                Math.exp(-plain / 2),
                "effect",
                plain / 14));
    assertThat(row).containsEntry("points", "3");
    assertThat(row.get("statistic_note")).contains("ties");
  }

  @Test
  void aNormalPFollowsFromZAndFromTheHypotheses() throws IOException {
    Classroom room =
        new Classroom(folder, 1)
            .assign(
                "binomial --seed 2 --size 50 --versus 0.2 --method normal-cc --questions hypotheses,z:2,p");
    double excess = sum(room.data("s1").get(0)) - 10;
    double z = (excess - Math.signum(excess) / 2) / Math.sqrt(8);
    double uncorrected = excess / Math.sqrt(8);
    assertThat(room.markOne(Map.of("hypotheses", "Two sided", "z", round(z, 3), "p", normalP(z))))
        .containsEntry("points", "4");
    assertNamed(room, "z", uncorrected, "lacks the continuity correction");
    assertThat(room.markOne(Map.of("z", uncorrected, "p", normalP(uncorrected))))
        .containsEntry("points", "1");
    assertThat(
            room.markOne(
                Map.of("hypotheses", excess > 0 ? "greater" : "less", "p", normalP(z) / 2)))
        .containsEntry("points", "1");
    assertNamed(room, "z", Double.parseDouble(round(z, 1)), "digits");
  }
}
