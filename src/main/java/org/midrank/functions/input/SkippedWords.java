package org.midrank.functions.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.midrank.cells.Words;
import org.midrank.functions.input.OutcomeCounts.Count;

/** The words among a sample's numbers that are no known mark for missing, with their counts. */
public record SkippedWords(List<Count> counts) {
  public static final SkippedWords NONE = new SkippedWords(List.of());

  private static final String OPENING = "Words were skipped as if missing: ";
  private static final int MOST_NAMED = 5;

  /** Adds up the spellings of each word, and puts the most frequent first. */
  public SkippedWords {
    Map<String, Count> byWord = new LinkedHashMap<>();
    for (Count count : counts) {
      byWord.merge(
          Words.folded(count.outcome()),
          count,
          (first, next) -> new Count(first.outcome(), first.cells() + next.cells()));
    }
    counts = byWord.values().stream().sorted(Comparator.comparingInt(c -> -c.cells())).toList();
  }

  public SkippedWords and(SkippedWords others) {
    return new SkippedWords(Stream.concat(counts.stream(), others.counts.stream()).toList());
  }

  /** Whether a caution came from {@link #cautions}. */
  public static boolean wrote(String caution) {
    return caution.startsWith(OPENING);
  }

  /** One sentence, or none where no word was skipped. */
  public List<String> cautions() {
    if (counts.isEmpty()) {
      return List.of();
    }
    List<String> named = new ArrayList<>();
    for (Count count : counts.subList(0, Math.min(counts.size(), MOST_NAMED))) {
      named.add(Words.quote(count.outcome()) + " (" + Words.count(count.cells(), "cell") + ")");
    }
    if (counts.size() > MOST_NAMED) {
      named.add(Words.count(counts.size() - MOST_NAMED, "other word"));
    }
    return List.of(
        OPENING
            + Words.list(named, "and")
            + "; if they are answers, give them numbers with SAMPLE.CODE or --scale.");
  }
}
