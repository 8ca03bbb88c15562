package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.Arguments;
import org.midrank.functions.input.Choice;
import org.midrank.functions.input.Groups;
import org.midrank.functions.input.Options;
import org.midrank.functions.input.Parameter;
import org.midrank.functions.input.ResultTables;
import org.midrank.stats.Adjustment;
import org.midrank.stats.Comparison;
import org.midrank.stats.FriedmanTest;
import org.midrank.stats.KruskalWallisTest;
import org.midrank.stats.PValue;
import org.midrank.stats.PairTest;
import org.midrank.stats.Values;

/**
 * The comparisons of pairs after the Kruskal–Wallis or Friedman test.
 *
 * @param control the sample that each other one is compared with; empty for all pairs
 */
public record Pairwise(
    Groups groups, boolean matched, PairTest test, Adjustment adjustment, OptionalInt control) {
  public static final Choice<PairTest> KRUSKAL_TEST =
      Choice.of(
          "test",
          "The test of each pair: \"dunn\" (default), \"conover\" (Conover-Iman), \"ranksum\" (exact) or \"dscf\" (Dwass-Steel-Critchlow-Fligner, which needs no adjustment).",
          List.of(PairTest.DUNN, PairTest.CONOVER, PairTest.RANKSUM, PairTest.DSCF));
  public static final Choice<PairTest> FRIEDMAN_TEST =
      Choice.of(
          "test",
          "The test of each pair: \"signrank\" (default; exact), \"dunn\", \"conover\" (Durbin-Conover) or \"nemenyi\" (which needs no adjustment).",
          List.of(PairTest.SIGNRANK, PairTest.DUNN, PairTest.CONOVER, PairTest.NEMENYI));
  public static final Parameter CONTROL =
      Parameter.optional(
          "control",
          "The name or label of one sample, to compare each of the others with it alone. Default: all pairs.");

  /** With more values than this, the size of a design does not keep pairs from differing. */
  private static final int AMPLE = 1000;

  private static final int MOST_NAMED = 12;

  /** One pair. Where the test allows for all pairs, the adjusted p repeats its p. */
  record Row(int first, int second, double statistic, PValue p, PValue adjusted) {}

  public static Pairwise of(SeveralTest several, Arguments arguments) {
    return new Pairwise(
        several.groups(),
        several.matched(),
        arguments.choice(several.matched() ? FRIEDMAN_TEST : KRUSKAL_TEST),
        arguments.choice(Options.ADJUST),
        control(several.groups(), arguments));
  }

  /** Calc passes a blank cell as 0, so 0 means no control unless a sample has that label. */
  private static OptionalInt control(Groups groups, Arguments arguments) {
    Cell given = arguments.cell(CONTROL);
    int[] found =
        IntStream.range(0, groups.size())
            .filter(i -> Labels.key(groups.names().get(i)).equals(Labels.key(given)))
            .toArray();
    if (found.length == 1 || arguments.isBlank(CONTROL)) {
      return Arrays.stream(found).findFirst();
    }
    List<String> names =
        IntStream.range(0, groups.size()).mapToObj(i -> Words.quote(groups.name(i))).toList();
    throw InputException.value(
        "control is "
            + Words.quote(Labels.text(given))
            + (found.length > 1
                ? ", which is the name of more than one sample"
                : names.size() > MOST_NAMED
                    ? ", but no sample with numbers has that name"
                    : ", but must be " + Words.list(names, "or")));
  }

  /** What a sentence calls the test. */
  String name() {
    return switch (test) {
      case DUNN -> "Dunn's test";
      case CONOVER -> matched ? "the Durbin–Conover test" : "the Conover–Iman test";
      case RANKSUM -> "the rank-sum test";
      case DSCF -> "the Dwass–Steel–Critchlow–Fligner test";
      case SIGNRANK -> "the signed-rank test";
      case NEMENYI -> "Nemenyi's test";
    };
  }

  /** The method in full, for a report. */
  String description() {
    String method =
        switch (test) {
          case DUNN ->
              matched ? "Dunn's z, not corrected for ties" : "Dunn's z, corrected for ties";
          case CONOVER -> matched ? "Durbin–Conover t" : "Conover–Iman t";
          case RANKSUM -> "Rank-sum test";
          case DSCF -> "Dwass–Steel–Critchlow–Fligner q, corrected for ties";
          case SIGNRANK -> "Signed-rank test on the complete rows";
          case NEMENYI -> "Nemenyi's q, not corrected for ties";
        };
    return method
        + (control.isPresent() ? "; each against " + groups.name(control.getAsInt()) : "")
        + "; two-sided; "
        + (test.allowsForAllPairs()
            ? "its p allows for all pairs"
            : "adjustment: " + Choice.word(adjustment));
  }

  List<Row> rows() {
    List<Comparison> pairs = compare(groups.samples(), control);
    double[] adjusted = adjust(pairs.stream().mapToDouble(pair -> pair.p().value()).toArray());
    return IntStream.range(0, adjusted.length)
        .mapToObj(i -> row(pairs.get(i), adjusted[i]))
        .toList();
  }

  private static Row row(Comparison pair, double adjusted) {
    PValue p = pair.p();
    double error = p.standardError() * adjusted / p.value();
    return new Row(
        pair.first(),
        pair.second(),
        pair.statistic(),
        p,
        new PValue(adjusted, p.method(), p.permutations(), error, p.noHit()));
  }

  Pairwise with(PairTest other) {
    return new Pairwise(groups, matched, other, adjustment, control);
  }

  /**
   * The least adjusted p that the design can give: that of two samples at opposite ends. It is 0
   * for Conover's t, which has no bound, and for ample data.
   */
  double leastAdjustedP() {
    if (test == PairTest.CONOVER
        || groups.samples().stream().mapToLong(Values::size).sum() > AMPLE) {
      return 0;
    }
    List<Row> rows = rows();
    double least =
        rows.stream()
            .map(row -> List.of(size(row.first), size(row.second)))
            .flatMap(sizes -> Stream.of(sizes, List.of(sizes.get(1), sizes.get(0))))
            .distinct()
            .map(sizes -> compare(apart(sizes.get(0), sizes.get(1)), OptionalInt.of(0)).get(0))
            .mapToDouble(pair -> pair.p().value())
            .reduce(rows.stream().mapToDouble(row -> row.p.value()).min().orElseThrow(), Math::min);
    return adjust(rows.stream().mapToDouble(row -> least).toArray())[0];
  }

  /**
   * Samples of which the first is the lowest and the second the highest. Groups share out the
   * observed values, and so keep their ties.
   */
  private List<Values> apart(int lowSize, int highSize) {
    int k = groups.size();
    if (matched) {
      Values zeros = Values.of(new double[lowSize]);
      return IntStream.range(0, k).mapToObj(i -> zeros.minus(i == 0 ? k : i)).toList();
    }
    double[] all =
        groups.samples().stream()
            .flatMapToDouble(sample -> IntStream.range(0, sample.size()).mapToDouble(sample::get))
            .sorted()
            .toArray();
    // Only the first two groups' p is used, and it does not depend on how the rest is divided.
    int highStart = all.length - highSize;
    List<Values> samples = new ArrayList<>();
    samples.add(Values.of(Arrays.copyOf(all, lowSize)));
    samples.add(Values.of(Arrays.copyOfRange(all, highStart, all.length)));
    for (int start = lowSize; samples.size() < k; start++) {
      int end = samples.size() == k - 1 ? highStart : start + 1;
      samples.add(Values.of(Arrays.copyOfRange(all, start, end)));
    }
    return samples;
  }

  private int size(int sample) {
    return groups.samples().get(sample).size();
  }

  /** The result of a {@code .PAIRS} function. */
  public Grid table() {
    String symbol =
        switch (test) {
          case DUNN -> "z";
          case CONOVER -> "t";
          case RANKSUM -> "W";
          case SIGNRANK -> "V";
          case DSCF, NEMENYI -> "q";
        };
    List<Row> rows = rows();
    return ResultTables.headed(
        List.of("First", "Second", symbol, "p", "Adjusted p"),
        rows.size(),
        (row, column) -> {
          Row pair = rows.get(row);
          return switch (column) {
            case 0 -> groups.names().get(pair.first);
            case 1 -> groups.names().get(pair.second);
            case 2 -> Cell.of(pair.statistic);
            case 3 -> Cell.of(pair.p.value());
            default -> Cell.of(pair.adjusted.value());
          };
        });
  }

  private List<Comparison> compare(List<Values> samples, OptionalInt against) {
    if (matched) {
      FriedmanTest friedman = FriedmanTest.of(samples);
      return against.isPresent() ? friedman.pairs(test, against.getAsInt()) : friedman.pairs(test);
    }
    KruskalWallisTest kruskal = KruskalWallisTest.of(samples);
    return against.isPresent() ? kruskal.pairs(test, against.getAsInt()) : kruskal.pairs(test);
  }

  private double[] adjust(double[] p) {
    return test.allowsForAllPairs() ? p : adjustment.apply(p);
  }
}
