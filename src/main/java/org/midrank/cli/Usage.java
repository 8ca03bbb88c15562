package org.midrank.cli;

import java.util.List;

/**
 * What a command takes, from which its arguments are read and its help is written.
 *
 * @param synopsis what follows the name
 * @param summary one line
 * @param description a paragraph, or empty text
 * @param examples what follows {@code midrank}
 */
record Usage(
    String name,
    String synopsis,
    String summary,
    String description,
    Operands operands,
    List<Flag> flags,
    List<String> examples) {

  /** The arguments that are no flags. */
  record Operands(String label, int fewest, int most, String help) {
    static final Operands NONE = new Operands("", 0, 0, "");
  }

  /**
   * Such as {@code --out DIR}.
   *
   * @param label of its value; empty text if it takes none
   */
  record Flag(String name, String label, boolean repeats, String help) {
    Flag(String name, String label, String help) {
      this(name, label, false, help);
    }
  }
}
