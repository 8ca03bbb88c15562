package org.midrank.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.midrank.functions.report.Report.Role;

/** However a study is kept, the answer is the one that enumeration gives for its plain numbers. */
class LayoutsPropertyTest {
  private static final List<String> AGREEMENT =
      List.of(
          "Strongly disagree", "Disagree", "Neither agree nor disagree", "Agree", "Strongly agree");
  private static final List<String> QUALITY =
      List.of("Very poor", "Poor", "Average", "Good", "Excellent");
  private static final List<String> OWN =
      List.of("Not a bit", "Total loss", "Mean", "Quite a lot really", "Hugely");

  @Property(seed = "1", tries = 150)
  void twoGroupsOfRatings(@ForAll long seed) {
    Random random = new Random(seed);
    int[] x = random.ints(random.nextInt(5, 8), 1, 6).toArray();
    int[] y = random.ints(random.nextInt(5, 8), 1, 6).toArray();
    x[0] = 1;
    y[0] = 4;
    List<int[]> rows = new ArrayList<>();
    IntStream.of(x).forEach(value -> rows.add(new int[] {0, value}));
    IntStream.of(y).forEach(value -> rows.add(new int[] {1, value}));
    Collections.shuffle(rows, random);
    String byArm = "ranksum --data Score --group Arm --levels new; old";
    Map<String, String> layouts = new LinkedHashMap<>();
    Function<IntFunction<String>, String> table =
        answer ->
            "Arm|Score\n"
                + rows.stream()
                    .map(row -> (row[0] == 0 ? "new|" : "old|") + answer.apply(row[1]) + "\n")
                    .collect(Collectors.joining());
    layouts.put(table.apply(value -> AGREEMENT.get(value - 1)), byArm);
    layouts.put(table.apply(value -> QUALITY.get(value - 1)), byArm);
    layouts.put(table.apply(value -> value + " - " + AGREEMENT.get(value - 1)), byArm);
    layouts.put(
        table.apply(value -> value % 4 == 1 ? AGREEMENT.get(value - 1) : "" + value), byArm);
    layouts.put(
        table.apply(value -> OWN.get(value - 1)), byArm + " --scale " + String.join("; ", OWN));
    layouts.put(
        table.apply(value -> value % 4 == 1 ? OWN.get(value - 1) : "" + value),
        byArm + " --scale Not a bit=1; Hugely=5");
    layouts.put(
        table.apply(value -> "" + value) + "new|99\nold|refused\n99|2\n",
        byArm + " --missing 99; refused");
    String cross = "";
    String frequencies = "";
    for (int value = 1; value <= 5; value++) {
      cross +=
          "%s|%s|%s\n"
              .formatted(
                  (seed % 2 == 0 ? AGREEMENT : QUALITY).get(value - 1),
                  count(x, value),
                  count(y, value));
      frequencies +=
          "old|%1$s|%3$s\nnew|%1$s|%2$s\n".formatted(value, count(x, value), count(y, value));
    }
    layouts.put(
        "Answer|new|old\n" + cross + "Total|%s|%s\n".formatted(x.length, y.length),
        "ranksum --data Answer --count new --count old");
    layouts.put("Arm|Score|n\n" + frequencies, byArm + " --count n");
    layouts.put(
        "Arm|" + String.join("|", AGREEMENT) + "\nnew" + counts(x) + "\nold" + counts(y),
        "ranksum --data B1:F1 --count new --count old");
    double p = rankSumP(x, y);
    layouts.forEach(
        (sheet, line) -> {
          Outcome outcome = Asked.of(sheet).outcome(line);
          assertThat(outcome.reason()).as(sheet).isEmpty();
          assertThat(outcome.number(Role.N)).as(sheet).isEqualTo(x.length + y.length);
          assertThat(outcome.number(Role.P)).as(sheet).isCloseTo(p, within(1e-12));
        });
  }

  @Property(seed = "1", tries = 100)
  void pairsInALongTableInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    int subjects = random.nextInt(6, 12);
    int rises = 0;
    List<String> rows = new ArrayList<>(List.of("X1|North|Post|" + 77.7));
    for (int subject = 1; subject <= subjects; subject++) {
      double before = 20.5 + random.nextInt(40);
      boolean rise = random.nextBoolean();
      rises += rise ? 1 : 0;
      rows.add("P%s|North|Pre|%s".formatted(subject, before));
      rows.add("p%s|north|POST|%s".formatted(subject, before + (rise ? 0.25 : -0.25)));
      rows.add("P%s|South|Pre|%s kg".formatted(subject, before));
    }
    Collections.shuffle(rows, random);
    Outcome outcome =
        Asked.of("Id|Site|Visit|Score\n" + String.join("\n", rows))
            .outcome("sign --data Score --group Visit --subject Id --where Site=North");
    assertThat(outcome.number(Role.N)).as(outcome.finding()).isEqualTo(subjects);
    // Pre comes first, and the test takes first minus second.
    assertThat(outcome.number(Role.STATISTIC)).isEqualTo(subjects - rises);
    assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("1 subject (X1)"));
  }

  private static String count(int[] sample, int value) {
    long count = IntStream.of(sample).filter(one -> one == value).count();
    return count == 0 ? "" : "" + count;
  }

  private static String counts(int[] sample) {
    return IntStream.rangeClosed(1, 5)
        .mapToObj(value -> "|" + count(sample, value))
        .collect(Collectors.joining());
  }

  /** Twice the smaller tail, over every way to choose the first sample. */
  private static double rankSumP(int[] x, int[] y) {
    int[] all = IntStream.concat(IntStream.of(x), IntStream.of(y)).toArray();
    int[] score =
        IntStream.of(all)
            .map(one -> IntStream.of(all).map(other -> Integer.signum(one - other)).sum())
            .toArray();
    IntUnaryOperator sum =
        chosen ->
            IntStream.range(0, all.length)
                .filter(i -> (chosen >> i & 1) == 1)
                .map(i -> score[i])
                .sum();
    int seen = sum.applyAsInt((1 << x.length) - 1);
    int[] sums =
        IntStream.range(0, 1 << all.length)
            .filter(chosen -> Integer.bitCount(chosen) == x.length)
            .map(sum)
            .toArray();
    long tail =
        Math.min(
            IntStream.of(sums).filter(one -> one <= seen).count(),
            IntStream.of(sums).filter(one -> one >= seen).count());
    return Math.min(1, 2.0 * tail / sums.length);
  }
}
