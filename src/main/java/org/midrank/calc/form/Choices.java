package org.midrank.calc.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.midrank.analysis.Field;
import org.midrank.analysis.Naming;
import org.midrank.analysis.TestSpec;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;

/** The wording of the lists. */
final class Choices {
  private static final int LONGEST_NAME = 22;
  private static final Pattern SUCCESS = Pattern.compile("yes|y|true|1|success|pass|ja|oui|sí|si");

  private Choices() {}

  static List<Item> tests(Arrangement arrangement) {
    return arrangement.tests().stream()
        .map(test -> new Item(test.word(), test.title() + scope(arrangement, test)))
        .toList();
  }

  private static String scope(Arrangement arrangement, TestSpec test) {
    if (arrangement == Arrangement.LABELLED) {
      return switch (test) {
        case RANKSUM -> ": two groups";
        case KRUSKAL -> ": all groups";
        default -> ": one group";
      };
    }
    boolean ofDifferences =
        List.of(TestSpec.QUANTILE, TestSpec.SHAPIRO, TestSpec.DESCRIBE).contains(test);
    return arrangement == Arrangement.PAIRED && ofDifferences ? ", of the differences" : "";
  }

  static List<Item> categories(List<Cell> categories) {
    return categories.stream()
        .map(cell -> new Item(Labels.key(cell), Naming.cut(Labels.text(cell), 60)))
        .toList();
  }

  static Optional<Item> likelySuccess(List<Item> answers) {
    return answers.stream().filter(item -> SUCCESS.matcher(item.key()).matches()).findFirst();
  }

  /** For a test of two samples, or of pairs. */
  static List<Item> comparing(String first, String second) {
    String a = Naming.cut(first, LONGEST_NAME);
    String b = Naming.cut(second, LONGEST_NAME);
    return alternatives(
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
    return test.words(option).stream().map(word -> new Item(word, explain(word))).toList();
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
      case "none" -> "No adjustment";
      default -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    };
  }
}
