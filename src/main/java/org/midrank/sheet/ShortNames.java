package org.midrank.sheet;

import java.util.List;
import java.util.stream.Collectors;
import org.midrank.analysis.Naming;

/**
 * Names that a chart has little room for, such as those of one measurement on several occasions.
 */
record ShortNames(List<String> names) {
  /**
   * Each in that many characters. Where one is too long, they first lose the words that all share.
   */
  List<String> within(int longest) {
    List<List<String>> words = names.stream().map(ShortNames::words).toList();
    List<String> own =
        words.stream()
            .map(
                name ->
                    name.stream()
                        .filter(word -> !words.stream().allMatch(other -> other.contains(word)))
                        .collect(Collectors.joining(" ")))
            .toList();
    boolean fit = names.stream().allMatch(name -> name.length() <= longest);
    return (fit || own.contains("") ? names : own)
        .stream().map(name -> Naming.cut(name, longest)).toList();
  }

  /** The words that all start with; or empty text. */
  String sharedStart() {
    List<String> start = words(names.get(0));
    for (String name : names) {
      List<String> words = words(name);
      int same = 0;
      while (same < Math.min(start.size(), words.size())
          && start.get(same).equals(words.get(same))) {
        same++;
      }
      start = start.subList(0, same);
    }
    return String.join(" ", start);
  }

  private static List<String> words(String name) {
    return List.of(name.strip().split("\\s+"));
  }
}
