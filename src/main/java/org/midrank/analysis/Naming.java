package org.midrank.analysis;

import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.tables.Source;

/** Names that fit in a sentence, a chart or a tab. */
public final class Naming {

  private Naming() {}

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
