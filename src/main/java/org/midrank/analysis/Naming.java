package org.midrank.analysis;

import org.midrank.cells.Words;

/** Names that fit in a sentence, a chart or a tab. */
public final class Naming {

  private Naming() {}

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
