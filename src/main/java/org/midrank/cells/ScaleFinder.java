package org.midrank.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.midrank.cells.KnownScales.Listed;
import org.midrank.cells.Scale.Answer;

/** Finds the rating scale that the texts of a column belong to. */
final class ScaleFinder {
  /** A column with more kinds of text than this is free text. */
  private static final int MOST_KINDS = 100;

  /** The first spelling of each word, by its key. */
  private final Map<String, String> words = new LinkedHashMap<>();

  /** The answers that carry their own number. */
  private final Map<String, Answer> numbered = new LinkedHashMap<>();

  private ScaleFinder() {}

  static Optional<Scale> find(Collection<String> texts) {
    ScaleFinder finder = new ScaleFinder();
    for (String text : texts) {
      if (!finder.add(AnswerText.of(text)) || finder.words.size() > MOST_KINDS) {
        return Optional.empty();
      }
    }
    return finder.numbered.isEmpty() ? finder.byWords() : finder.byNumbers();
  }

  /** False where one word has two numbers, as in {@code Week (1)} and {@code Week (2)}. */
  private boolean add(AnswerText text) {
    String key = text.key();
    if (key.isEmpty()
        || NumberText.read(key).kind() == NumberText.Kind.NUMBER
        || (MissingMarks.amongNumbers(key) && !KnownScales.has(key))) {
      return true;
    }
    words.putIfAbsent(key, text.word());
    if (text.number().isEmpty()) {
      return true;
    }
    double code = text.number().getAsDouble();
    return numbered.computeIfAbsent(key, k -> new Answer(text.word(), code)).code() == code;
  }

  /** The written numbers hold. Words without one are coded only if the known codes are the same. */
  private Optional<Scale> byNumbers() {
    List<Listed> fits = bestFits();
    for (Listed scale : fits) {
      if (numbered.keySet().stream().allMatch(key -> isNumberedAsIn(scale, key))
          && clash(scale).isEmpty()) {
        return Optional.of(inUse(scale));
      }
    }
    boolean allNumbered = numbered.size() > 1 && numbered.size() == words.size();
    return fits.isEmpty() && !allNumbered
        ? Optional.empty()
        : Optional.of(new Scale(List.copyOf(numbered.values()), Map.of()));
  }

  private boolean isNumberedAsIn(Listed scale, String key) {
    return scale.byKey().containsKey(key)
        && answer(scale, key).code() == Objects.requireNonNull(numbered.get(key)).code();
  }

  private Optional<Scale> byWords() {
    List<Listed> fits = bestFits();
    if (fits.isEmpty()) {
      return Optional.empty();
    }
    List<Listed> clear = fits.stream().filter(scale -> clash(scale).isEmpty()).toList();
    if (clear.isEmpty()) {
      throw ask("the order of " + clash(fits.get(0)).orElseThrow() + " differs between scales");
    }
    Listed first = clear.get(0);
    for (Listed other : clear) {
      for (String key : keysIn(first)) {
        if (!other.byKey().containsKey(key)
            || answer(other, key).code() != answer(first, key).code()) {
          throw ask("the answers fit two scales, which differ on " + quoted(key));
        }
      }
    }
    return Optional.of(inUse(first));
  }

  /** The scales that hold the most words; none unless that is more than half of them. */
  private List<Listed> bestFits() {
    if (words.keySet().stream().noneMatch(KnownScales::isTelling)) {
      return List.of();
    }
    int most = KnownScales.all().stream().mapToInt(scale -> keysIn(scale).size()).max().orElse(0);
    return KnownScales.all().stream()
        .filter(scale -> keysIn(scale).size() == most && most > strays(scale))
        .filter(scale -> keysIn(scale).stream().anyMatch(KnownScales::isTelling))
        .toList();
  }

  private List<String> keysIn(Listed scale) {
    return words.keySet().stream().filter(scale.byKey()::containsKey).toList();
  }

  private long strays(Listed scale) {
    return words.keySet().stream()
        .filter(key -> !scale.byKey().containsKey(key) && !MissingMarks.amongNumbers(key))
        .count();
  }

  /** Two different answers in the data that the scale would give one code. */
  private Optional<String> clash(Listed scale) {
    Map<Double, String> byCode = new HashMap<>();
    for (String key : keysIn(scale)) {
      String earlier = byCode.putIfAbsent(answer(scale, key).code(), key);
      if (earlier != null && !answer(scale, earlier).equals(answer(scale, key))) {
        return Optional.of(quoted(earlier) + " and " + quoted(key));
      }
    }
    return Optional.empty();
  }

  /** The answers as the data word them, and those of the usual five that nobody gave. */
  private Scale inUse(Listed scale) {
    List<Answer> answers = new ArrayList<>();
    Set<Double> codes = new HashSet<>();
    for (String key : keysIn(scale)) {
      Answer listed = answer(scale, key);
      boolean main = AnswerText.key(listed.word()).equals(key);
      answers.add(main ? listed : new Answer(spelling(key), listed.code()));
      codes.add(listed.code());
    }
    for (Answer usual : scale.answers()) {
      if (usual.code() >= 1
          && usual.code() <= 5
          && usual.code() % 1 == 0
          && codes.add(usual.code())) {
        answers.add(usual);
      }
    }
    return new Scale(answers, scale.byKey());
  }

  private static Answer answer(Listed scale, String key) {
    return Objects.requireNonNull(scale.byKey().get(key));
  }

  private String spelling(String key) {
    return Objects.requireNonNull(words.get(key));
  }

  private String quoted(String key) {
    return Words.quote(spelling(key));
  }

  private static InputException ask(String cause) {
    return InputException.value(
        cause + "; list the answers from lowest to highest, as the scale (--scale)");
  }
}
