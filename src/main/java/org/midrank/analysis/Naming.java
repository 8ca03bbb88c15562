package org.midrank.analysis;

import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.tables.Source;

/** Names an analysis after its data. */
public final class Naming {

  private Naming() {}

  static String of(Design design) {
    if (design instanceof Design.Paired || design instanceof Design.TwoSamples) {
      return design.sources().get(0).name() + " vs " + design.sources().get(1).name();
    }
    if (design instanceof Design.OneGroup one) {
      return one.values().name() + ", " + Labels.text(one.label());
    }
    if (design instanceof Design.TwoGroups two) {
      return two.values().name()
          + ", "
          + Labels.text(two.first())
          + " vs "
          + Labels.text(two.second());
    }
    if (design instanceof Design.AllGroups all) {
      return all.values().name() + " by " + all.labels().name();
    }
    if (design instanceof Design.Counts counts) {
      return Words.exact(counts.successes()) + " of " + Words.exact(counts.trials());
    }
    return Words.list(design.sources().stream().map(Source::name).toList(), "and");
  }

  static String ofDifferences(Design.Paired paired) {
    return paired.data().name() + " minus " + paired.versus().name();
  }

  /** A number alone would not read as a group in a sentence, so it gets its column's heading. */
  static String ofGroup(Source labels, Cell label) {
    String text = Labels.text(label);
    boolean bare = text.chars().noneMatch(Character::isLetter);
    return bare ? (labels.heading().isBlank() ? "group" : labels.name()) + " " + text : text;
  }

  /** The text on one line, ending in an ellipsis where it is longer than {@code longest}. */
  public static String cut(String text, int longest) {
    String line = Words.oneLine(text).strip();
    if (line.length() <= longest) {
      return line;
    }
    int end = longest - (Character.isHighSurrogate(line.charAt(longest - 2)) ? 2 : 1);
    return line.substring(0, end).stripTrailing() + "…";
  }
}
