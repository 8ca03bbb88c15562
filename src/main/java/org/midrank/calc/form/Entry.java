package org.midrank.calc.form;

import java.util.List;

/**
 * A field as it is to be shown.
 *
 * @param values its text, or the keys of the chosen items
 * @param items what there is to choose from, or the suggestions for a text
 * @param asRanges whether its columns are typed, and not chosen from the items
 * @param hint a few words on what to enter
 */
public record Entry(
    FormField field,
    String label,
    List<String> values,
    List<Item> items,
    boolean asRanges,
    String hint) {
  public String text() {
    return String.join("; ", values);
  }
}
