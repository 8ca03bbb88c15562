package org.midrank.functions.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.midrank.cells.Words;
import org.midrank.functions.input.BadInput;
import org.midrank.functions.input.Choice;
import org.midrank.stats.Alternative;
import org.midrank.stats.PMethod;
import org.midrank.stats.PairTest;

/**
 * The comparisons of pairs in words.
 *
 * @param rows empty where they are not listed
 * @param whyNot the sentence that then stands for them
 */
record PairWording(
    Pairwise pairwise,
    GroupWording groups,
    Verdict overall,
    List<Pairwise.Row> rows,
    String whyNot) {
  /** All the pairs of six groups. */
  private static final int MOST_IN_A_SENTENCE = 15;

  static PairWording of(Pairwise pairwise, GroupWording groups, Verdict overall) {
    if (!groups.areListed()) {
      String pointer = "Too many to list; see " + groups.function("PAIRS") + ".";
      return new PairWording(pairwise, groups, overall, List.of(), pointer);
    }
    return BadInput.attempt(
        () -> new PairWording(pairwise, groups, overall, pairwise.rows(), ""),
        cause -> new PairWording(pairwise, groups, overall, List.of(), ReportForm.explain(cause)));
  }

  /** Every pair, for the report's row. */
  String listed() {
    return rows.isEmpty()
        ? whyNot
        : rows.stream().map(this::entry).collect(Collectors.joining("; "));
  }

  private String entry(Pairwise.Row pair) {
    boolean usuallyExact =
        pairwise.test() == PairTest.SIGNRANK || pairwise.test() == PairTest.RANKSUM;
    return groups.groups().name(pair.first())
        + " vs "
        + groups.groups().name(pair.second())
        + ": "
        + verdict(pair).pText()
        + (usuallyExact && !verdict(pair).isExact() ? " (approximate)" : "");
  }

  /** The end of an APA sentence: the pairs that differ, once the groups are shown to. */
  String differing() {
    if (!overall.rejects() || rows.isEmpty() || groups.groups().size() == 2) {
      return "";
    }
    List<String> differing =
        rows.stream()
            .filter(pair -> verdict(pair).rejects())
            .map(
                pair ->
                    groups.name(pair.first())
                        + " differed from "
                        + groups.name(pair.second())
                        + " ("
                        + verdict(pair).pText()
                        + ")")
            .toList();
    String found =
        differing.size() > MOST_IN_A_SENTENCE
            ? differing.size() + " of the " + rows.size() + " pairs differed"
            : Words.list(differing, "and");
    if (found.isEmpty()) {
      found =
          isOutOfReach()
              ? "no pair could differ significantly with so few data"
              : "no pair differed significantly";
    }
    return "; by " + method() + ", " + found;
  }

  private String method() {
    return pairwise.name()
        + (pairwise.control().isPresent()
            ? " against " + groups.name(pairwise.control().getAsInt())
            : "")
        + (pairwise.test().allowsForAllPairs() ? "" : adjustment());
  }

  private String adjustment() {
    return switch (pairwise.adjustment()) {
      case NONE -> " without adjustment";
      case HOLM -> " with Holm's adjustment";
      case BONFERRONI -> " with Bonferroni's adjustment";
      case HOCHBERG -> " with Hochberg's adjustment";
      case BH -> " with the Benjamini–Hochberg adjustment";
      case BY -> " with the Benjamini–Yekutieli adjustment";
    };
  }

  /** One sentence where no pair could differ significantly, which names the tests that could. */
  List<String> cautions() {
    if (groups.groups().size() == 2 || !isOutOfReach()) {
      return List.of();
    }
    List<Pairwise> able =
        Stream.of(PairTest.DUNN, PairTest.CONOVER)
            .map(pairwise::with)
            .filter(
                other ->
                    BadInput.attempt(
                        () -> reaches(other) && !other.rows().isEmpty(), cause -> false))
            .toList();
    return List.of(
        "With so few data no pair can reach α = "
            + Phrases.alpha(overall.alpha())
            + " by "
            + method()
            + (able.isEmpty()
                ? "; that takes more data, or fewer pairs."
                : "; by "
                    + Words.list(able.stream().map(Pairwise::name).toList(), "or")
                    + " one can (give "
                    + Words.list(
                        able.stream().map(other -> Words.quote(Choice.word(other.test()))).toList(),
                        "or")
                    + " as test or --pairs)."));
  }

  private boolean isOutOfReach() {
    return rows.stream().noneMatch(pair -> verdict(pair).rejects())
        && BadInput.attempt(() -> !reaches(pairwise), cause -> false);
  }

  private boolean reaches(Pairwise comparisons) {
    return Reach.reaches(comparisons.leastAdjustedP(), overall);
  }

  private Verdict verdict(Pairwise.Row pair) {
    return new Verdict(pair.adjusted(), PMethod.AUTO, Alternative.TWO_SIDED, overall.confidence());
  }
}
