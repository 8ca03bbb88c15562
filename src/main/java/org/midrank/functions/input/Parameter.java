package org.midrank.functions.input;

import java.util.List;

/**
 * One argument of a cell function.
 *
 * @param words the words that an option takes, its default first; empty for other arguments
 */
public record Parameter(String name, boolean optional, String help, List<String> words) {
  public static Parameter required(String name, String help) {
    return new Parameter(name, false, help, List.of());
  }

  public static Parameter optional(String name, String help) {
    return new Parameter(name, true, help, List.of());
  }
}
