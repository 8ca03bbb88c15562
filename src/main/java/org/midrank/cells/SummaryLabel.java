package org.midrank.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Text that may announce a total, a mean or the like.
 *
 * @param sure whether the whole text is a word that hardly means anything else, unlike "Max", "N"
 *     or "Total knee replacement"
 */
public record SummaryLabel(Aggregate aggregate, boolean sure) {
  /** A label in its cell of a row. */
  public record Found(SummaryLabel label, int cell, String text) {}

  private static final int LONGEST = 50;
  private static final Map<String, SummaryLabel> BY_NAME = new HashMap<>();

  static {
    for (Aggregate aggregate : Aggregate.values()) {
      aggregate.names().forEach(name -> BY_NAME.put(name, new SummaryLabel(aggregate, true)));
      aggregate.doubtfulNames().forEach(n -> BY_NAME.put(n, new SummaryLabel(aggregate, false)));
    }
  }

  public static Optional<SummaryLabel> of(String text) {
    List<String> words = text.length() > LONGEST ? List.of() : Letters.words(text);
    if (words.isEmpty()) {
      return Optional.empty();
    }
    SummaryLabel whole = BY_NAME.get(words.size() == 1 ? words.get(0) : String.join(" ", words));
    if (whole != null) {
      // N12 and S3 are ids.
      boolean numbered = text.chars().anyMatch(Character::isDigit);
      return numbered && !whole.sure && !text.contains("%")
          ? Optional.empty()
          : Optional.of(numbered ? new SummaryLabel(whole.aggregate, false) : whole);
    }
    SummaryLabel first = BY_NAME.get(words.get(0));
    if (first != null && first.sure && words.stream().allMatch(BY_NAME::containsKey)) {
      return Optional.of(first);
    }
    for (String word : List.of(words.get(0), words.get(words.size() - 1))) {
      SummaryLabel part = BY_NAME.get(word);
      if (part != null && (part.sure || part.aggregate == Aggregate.SUM)) {
        return Optional.of(new SummaryLabel(part.aggregate, part.aggregate == Aggregate.SUBTOTAL));
      }
    }
    return Optional.empty();
  }
}
