package org.midrank.calc.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.midrank.analysis.Field;
import org.midrank.analysis.Naming;
import org.midrank.analysis.Shape;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;

/** The wording of the lists. */
final class Choices {
  private static final int LONGEST_NAME = 22;
  private static final int MOST_SUGGESTED = 12;
  private static final Pattern SUCCESS =
      Pattern.compile(
          "(?iu)yes|y|true|1|success|pass|passed|cured|improved|present|positive|ja|oui|sí|si|sim");

  private Choices() {}

  static List<Item> tests(Arrangement arrangement) {
    return arrangement.tests().stream()
        .map(test -> new Item(test.word(), test.title() + scope(arrangement, test.shape())))
        .toList();
  }

  private static String scope(Arrangement arrangement, Shape shape) {
    if (arrangement == Arrangement.LABELLED || arrangement == Arrangement.CROSS) {
      return shape.takesOneSample() ? ", within a group" : "";
    }
    return arrangement != Arrangement.ONE_SAMPLE && shape == Shape.DIFFERENCES
        ? ", of the differences"
        : "";
  }

  static List<Item> categories(List<Cell> categories) {
    return categories.stream()
        .map(cell -> new Item(Labels.text(cell), Naming.cut(Labels.text(cell), 60)))
        .toList();
  }

  /** Suggests an order, and its reverse. */
  static List<Item> eitherWay(List<String> texts) {
    List<String> reversed = new ArrayList<>(texts);
    Collections.reverse(reversed);
    return Stream.of(texts, reversed).map(list -> Item.of(String.join("; ", list))).toList();
  }

  /** Suggests conditions on the rows. */
  static List<Item> conditions(ColumnList table) {
    return table.candidates().stream()
        .filter(column -> !column.heading().isEmpty() && Clues.namesGroups(column))
        .flatMap(
            one -> one.levels().stream().map(label -> one.heading() + "=" + Labels.text(label)))
        .limit(MOST_SUGGESTED)
        .map(Item::of)
        .toList();
  }

  static boolean soundsLikeSuccess(String answer) {
    return SUCCESS.matcher(answer).matches();
  }

  /** For a test that compares samples. Of more than two, it names the first and the last. */
  static List<Item> comparing(Shape shape, String first, String last) {
    String a = Naming.cut(first, LONGEST_NAME);
    String b = Naming.cut(last, LONGEST_NAME);
    if (shape.isSeveral()) {
      String span = " from " + a + " to " + b;
      return alternatives("Values rise or fall", "Values rise" + span, "Values fall" + span);
    }
    if (shape == Shape.ASSOCIATION) {
      return alternatives(
          "They go together", b + " rises with " + a, b + " falls as " + a + " rises");
    }
    return shape.countsOutcomes()
        ? alternatives(
            "The chances differ",
            "Success is likelier in " + a + " than in " + b,
            "Success is rarer in " + a + " than in " + b)
        : alternatives(
            a + " and " + b + " differ",
            a + " tends to be larger than " + b,
            a + " tends to be smaller than " + b);
  }

  /** For a test of one figure against a number. */
  static List<Item> against(String figure, String name, String number) {
    String subject = "The " + figure + " of " + Naming.cut(name, LONGEST_NAME);
    return alternatives(
        subject + " is not " + number,
        subject + " is above " + number,
        subject + " is below " + number);
  }

  private static List<Item> alternatives(String either, String greater, String less) {
    return List.of(
        new Item("two-sided", either + " (two-sided)"),
        new Item("greater", greater),
        new Item("less", less));
  }

  /** The words of an option, default first. */
  static List<Item> words(TestSpec test, Field option) {
    // The overview's adjustment is that of any test that has one.
    TestSpec taker =
        Stream.concat(Stream.of(test), Stream.of(TestSpec.values()))
            .filter(one -> one.takes(option))
            .findFirst()
            .orElse(test);
    return taker.words(option).stream().map(word -> new Item(word, explain(word))).toList();
  }

  private static String explain(String word) {
    return switch (word) {
      case "auto" -> "Exact where feasible, else approximate";
      case "exact-distance" -> "Exact, two-sided by distance from the mean";
      case "exact-minlike" -> "Exact, two-sided by the less likely outcomes";
      case "normal" -> "Normal approximation";
      case "normal-cc" -> "Normal, with continuity correction";
      case "normal-plain" -> "Normal, corrected for neither ties nor continuity";
      case "normal-nearest" -> "Normal, rounded to the nearest rank";
      case "chi-square" -> "Chi-square approximation";
      case "drop" -> "Drop them (Wilcoxon)";
      case "pratt" -> "Rank them, then leave them out (Pratt)";
      case "positive" -> "Count them as positive (biased)";
      case "bh" -> "Benjamini–Hochberg";
      case "by" -> "Benjamini–Yekutieli";
      case "t" -> "Student's t approximation";
      case "ranksum" -> "Rank sum";
      case "signrank" -> "Signed rank";
      case "dscf" -> "Dwass–Steel–Critchlow–Fligner";
      case "none" -> "No adjustment";
      default -> Words.capitalised(word);
    };
  }
}
