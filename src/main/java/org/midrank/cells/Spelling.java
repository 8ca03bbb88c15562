package org.midrank.cells;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private static final int LONGEST = 60;

  private Spelling() {}

  /** The names, those most like {@code typed} first. */
  public static List<String> byLikeness(String typed, Collection<String> names) {
    record Scored(String name, int distance) {}
    return names.stream()
        .distinct()
        .map(
            name ->
                new Scored(name, start(name).contains(start(typed)) ? 0 : distance(typed, name)))
        .sorted(Comparator.comparingInt(Scored::distance))
        .map(Scored::name)
        .toList();
  }

  /** Whether a slip of the fingers could turn one into the other. */
  public static boolean isNear(String typed, String name) {
    return distance(typed, name) <= (name.length() <= 5 ? 1 : 2);
  }

  /** Levenshtein's distance, without regard to letter case. */
  private static int distance(String one, String other) {
    String a = start(one);
    String b = start(other);
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST)).toLowerCase(Locale.ROOT);
  }
}
