package org.midrank.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.midrank.cells.Scale.Answer;

/** The usual rating scales. Their files are read when the first word is looked up. */
final class KnownScales {
  private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "pt");
  private static final String LEVELS = "[level of severity]";
  private static final KnownScales ALL = new KnownScales();

  /**
   * One scale in one language.
   *
   * @param byKey the answer that each way of writing stands for
   */
  record Listed(String title, List<Answer> answers, Map<String, Answer> byKey) {}

  private final List<Listed> scales = new ArrayList<>();
  private final Set<String> words = new HashSet<>();
  private final Set<String> doubtful = new HashSet<>();

  private KnownScales() {
    for (String language : LANGUAGES) {
      for (String line : lines("scales-" + language + ".txt")) {
        if (line.startsWith("[")) {
          scales.add(new Listed(line.strip(), new ArrayList<>(), new HashMap<>()));
        } else if (!line.isBlank() && !line.startsWith("#")) {
          addAnswer(scales.get(scales.size() - 1), line);
        }
      }
    }
  }

  static List<Listed> all() {
    return ALL.scales;
  }

  static boolean has(String key) {
    return ALL.words.contains(key);
  }

  /** Whether it is a word of a scale that can be neither a missing value nor a summary. */
  static boolean isTelling(String key) {
    return has(key) && !ALL.doubtful.contains(key);
  }

  static boolean isLevel(String key) {
    return all().stream().anyMatch(s -> s.title.equals(LEVELS) && s.byKey.containsKey(key));
  }

  private void addAnswer(Listed scale, String line) {
    int space = line.indexOf(' ');
    String[] ways = line.substring(space + 1).split(", ", -1);
    Answer answer = new Answer(forms(ways[0]).get(0), Double.parseDouble(line.substring(0, space)));
    scale.answers.add(answer);
    for (String way : ways) {
      for (String form : forms(way)) {
        String key = AnswerText.key(form);
        scale.byKey.put(key, answer);
        words.add(key);
        if (way.endsWith("*")) {
          doubtful.add(key);
        }
      }
    }
  }

  /** The masculine, the feminine, and both in one as questionnaires write it. */
  private static List<String> forms(String way) {
    String word = way.replace("*", "");
    if (word.endsWith("o/a")) {
      String stem = word.substring(0, word.length() - "o/a".length());
      return List.of(stem + "o", stem + "a", stem + "o(a)", word);
    }
    return word.endsWith(")")
        ? List.of(
            word.substring(0, word.indexOf('(')), word.replace("(", "").replace(")", ""), word)
        : List.of(word);
  }

  private static List<String> lines(String file) {
    try (InputStream in =
        Objects.requireNonNull(KnownScales.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
