package org.midrank.functions.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;

/** Keeps samples from sharing a name. */
public final class SampleNames {
  private SampleNames() {}

  /** The names, with its place after each that occurs twice: {@code Yield (2nd)}. */
  static List<String> distinct(List<String> names) {
    Set<String> shared = shared(names);
    return shared.isEmpty()
        ? names
        : distinct(
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        names.get(i)
                            + (shared.contains(key(names.get(i)))
                                ? " (" + Words.ordinal(i + 1) + ")"
                                : ""))
                .toList());
  }

  /** The same, cut short where that leaves them distinct. */
  public static List<String> inSentences(List<String> names) {
    List<String> cut = names.stream().map(Words::shorten).toList();
    return shared(cut).isEmpty() ? cut : distinct(names.stream().map(Words::oneLine).toList());
  }

  private static Set<String> shared(List<String> names) {
    Set<String> seen = new HashSet<>();
    return names.stream()
        .map(SampleNames::key)
        .filter(key -> !seen.add(key))
        .collect(Collectors.toSet());
  }

  private static String key(String name) {
    return Labels.key(Cell.of(name));
  }
}
