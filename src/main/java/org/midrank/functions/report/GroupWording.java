package org.midrank.functions.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.functions.input.DataFormat;
import org.midrank.functions.input.Groups;
import org.midrank.functions.report.Report.Role;
import org.midrank.functions.report.Report.Topic;
import org.midrank.stats.Values;

/** Several groups or treatments in words, whichever test compares them. */
record GroupWording(SeveralTest ranks, DataFormat format) {
  static final int MOST_LISTED = 12;
  private static final int MOST_PLAUSIBLE_GROUPS = 30;

  /** The rows under Data and Groups. Rows are fixed, so one lists all the groups. */
  static <T extends Findings> Consumer<ReportForm<T>> rows(
      boolean matched, Function<T, GroupWording> of) {
    return form ->
        form.under(Topic.DATA)
            .count(
                Words.capitalised(SeveralTest.unit(matched)) + "s",
                Role.GROUPS,
                f -> of.apply(f).groups().size())
            .count(
                matched ? "Subjects used (complete rows)" : "Values used",
                Role.N,
                f -> of.apply(f).size())
            .count(
                matched ? "Rows dropped (incomplete)" : "Cells skipped (blank or text)",
                f -> of.apply(f).groups().skipped())
            .count(
                matched ? "Values tied within a subject" : "Tied values",
                Role.TIED,
                f -> of.apply(f).ranks.tied())
            .under(Topic.GROUPS)
            .text("Sizes", f -> of.apply(f).eachSample(sample -> Integer.toString(sample.size())))
            .text("Medians", f -> of.apply(f).medians())
            .text("Quartiles", f -> of.apply(f).eachSample(of.apply(f).notation()::quartiles))
            .text("Mean ranks", f -> of.apply(f).meanRanks());
  }

  Groups groups() {
    return ranks.groups();
  }

  /** The values, or for matched samples the subjects. */
  int size() {
    return ranks.matched() ? smallest() : IntStream.of(sizes()).sum();
  }

  int[] sizes() {
    return groups().samples().stream().mapToInt(Values::size).toArray();
  }

  int smallest() {
    return IntStream.of(sizes()).min().orElseThrow();
  }

  boolean areListed() {
    return groups().size() <= MOST_LISTED;
  }

  /** Such as {@code KRUSKAL.PAIRS}. */
  String function(String table) {
    return (ranks.matched() ? "FRIEDMAN." : "KRUSKAL.") + table;
  }

  /** A name that a sentence cannot take for a value: {@code group 2}. */
  String name(int index) {
    boolean numbered = groups().names().get(index) instanceof Cell.Numeric;
    return (numbered ? SeveralTest.unit(ranks.matched()) + " " : "") + groups().name(index);
  }

  /** Such as {@code , for A (n = 5, Mdn = 3, quartiles 2 to 4) and B (…)}; nothing for too many. */
  String described() {
    if (!areListed()) {
      return "";
    }
    Notation notation = notation();
    List<String> each = new ArrayList<>();
    for (Values sample : groups().samples()) {
      String name = name(each.size());
      each.add(ranks.matched() ? notation.described(name, sample) : notation.counted(name, sample));
    }
    return ", for " + Words.list(each, "and");
  }

  /** The samples that share the highest mean rank, or for a sign of −1 the lowest. */
  String extreme(int sign) {
    IntToDoubleFunction height = i -> sign * ranks.meanRank().applyAsDouble(i);
    double top = indexes().mapToDouble(height).max().orElseThrow();
    return Words.list(
        indexes().filter(i -> height.applyAsDouble(i) == top).mapToObj(this::name).toList(), "and");
  }

  List<String> cautions() {
    List<String> cautions = new ArrayList<>(groups().words().cautions());
    List<String> alike =
        Labels.lookalikes(groups().names()).stream()
            .map(i -> Words.quote(groups().name(i)))
            .toList();
    if (!alike.isEmpty()) {
      cautions.add(Words.list(alike, "and") + " look alike, but count as two.");
    }
    if (!groups().empty().isEmpty()) {
      cautions.add("Left out for having no numbers: " + Words.list(groups().empty(), "and") + ".");
    }
    if (!ranks.matched()
        && (groups().size() > MOST_PLAUSIBLE_GROUPS || size() < 2 * groups().size())) {
      cautions.add(
          "There are "
              + groups().size()
              + " groups for "
              + size()
              + " values; check that the labels or columns really are the groups.");
    }
    return cautions;
  }

  /**
   * One sentence where a test of these samples cannot reject, else none.
   *
   * @param extremes how many orders of the samples are the most extreme, without ties
   */
  List<String> reach(Verdict verdict, DoubleSupplier leastP, double extremes) {
    int k = groups().size();
    if (ranks.matched()) {
      IntToDoubleFunction with = n -> extremes * Math.pow(Factorial.doubleValue(k), -n);
      return Reach.cautions(verdict, leastP, with.applyAsDouble(size()), with, "subjects");
    }
    return Reach.cautions(
        verdict,
        leastP,
        extremes * Reach.oneDeal(sizes()),
        n -> extremes * Reach.oneDeal(IntStream.generate(() -> n).limit(k).toArray()),
        "values in each group");
  }

  private Notation notation() {
    return Notation.of(format).tellingQuartiles(groups().samples());
  }

  private String medians() {
    Notation notation = notation();
    return eachSample(sample -> notation.write(sample.quantile(0.5)));
  }

  private String meanRanks() {
    Notation notation = Notation.PLAIN.telling(indexes().mapToDouble(ranks.meanRank()).toArray());
    return each(i -> notation.write(ranks.meanRank().applyAsDouble(i)));
  }

  private String eachSample(Function<Values, String> figure) {
    return each(i -> figure.apply(groups().samples().get(i)));
  }

  private String each(IntFunction<String> figure) {
    return areListed()
        ? indexes()
            .mapToObj(i -> groups().name(i) + ": " + figure.apply(i))
            .collect(Collectors.joining("; "))
        : "Too many to list; see " + function("GROUPS") + ".";
  }

  private IntStream indexes() {
    return IntStream.range(0, groups().size());
  }
}
