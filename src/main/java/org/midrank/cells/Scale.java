package org.midrank.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The answers of a rating scale, each with the number that it stands for. */
public final class Scale {
  /** An answer and its number. */
  public record Answer(String word, double code) {}

  private final List<Answer> listed;
  private final Map<String, Answer> byKey;

  /**
   * @param synonyms further ways to write the answers, by their keys
   */
  Scale(List<Answer> answers, Map<String, Answer> synonyms) {
    this.listed = answers.stream().sorted(Comparator.comparingDouble(Answer::code)).toList();
    this.byKey = new HashMap<>(synonyms);
    for (Answer answer : answers) {
      Answer earlier = byKey.put(AnswerText.key(answer.word), answer);
      if (earlier != null && earlier.code != answer.code) {
        throw InputException.value("the scale has " + Words.quote(answer.word) + " twice");
      }
    }
  }

  /**
   * Reads {@code Poor; Fair; Good} as 1, 2, 3. {@code Word=5} sets a number, and the words after it
   * count on from there; so they do after a bare number, as in {@code Never; 2; 3; Always}.
   *
   * @throws InputException for a word that is given twice, and for fewer than two words without a
   *     number
   */
  public static Scale parse(String text) {
    return ofEntries(Arrays.asList(text.split(";", -1)));
  }

  /**
   * Reads one cell as {@link #parse} does, a row or column of its entries, or words with their
   * numbers beside or beneath them.
   */
  public static Scale of(Grid cells) {
    if (cells.rows() == 1 && cells.columns() == 1) {
      return parse(Labels.text(cells.cell(0, 0)));
    }
    boolean across = cells.columns() > Math.max(2, cells.rows()) || cells.rows() == 1;
    Grid table =
        across
            ? Grid.of(
                /* rows= */ cells.columns(),
                /* columns= */ cells.rows(),
                (row, column) -> cells.cell(column, row))
            : cells;
    if (table.columns() > 2) {
      throw InputException.value("a scale is one column of words, or words beside their numbers");
    }
    return ofEntries(
        IntStream.range(0, table.rows())
            .mapToObj(
                row -> table.columns() == 1 ? Labels.text(table.cell(row, 0)) : pair(table, row))
            .toList());
  }

  /**
   * The usual scale that a column's texts belong to; empty if they are no ratings. Marks for
   * missing and a stray word do no harm. An answer such as {@code 6 - Agree} keeps its own number.
   *
   * @param texts without the heading
   * @throws InputException where the usual scales disagree on the order or the code of a word
   */
  public static Optional<Scale> known(Collection<String> texts) {
    return ScaleFinder.find(texts);
  }

  /** Whether it is an answer of a usual scale; not so {@code None} or {@code Average}. */
  public static boolean isRatingWord(String text) {
    return KnownScales.isTelling(AnswerText.of(text).key());
  }

  /** Whether it is a word such as {@code Low} or {@code High}, which often names a group. */
  public static boolean isLevel(String text) {
    return KnownScales.isLevel(AnswerText.of(text).key());
  }

  /** The number of an answer, in any letter case, and also as {@code 4 - Agree}. */
  public OptionalDouble code(String text) {
    Answer answer = byKey.get(AnswerText.key(text));
    if (answer == null) {
      answer = byKey.get(AnswerText.of(text).key());
    }
    return answer == null ? OptionalDouble.empty() : OptionalDouble.of(answer.code);
  }

  /** Whether it is a mark for missing. A word of this scale never is. */
  public boolean isMissing(String text) {
    return code(text).isEmpty() && MissingMarks.amongNumbers(AnswerText.of(text).word());
  }

  /** From lowest to highest, with one word for each code. */
  public List<Answer> answers() {
    Set<Double> codes = new HashSet<>();
    return listed.stream().filter(answer -> codes.add(answer.code)).toList();
  }

  /** As {@link #parse} reads it, with every word that was given or seen. */
  public String text() {
    return listed.stream()
        .map(answer -> answer.word + "=" + Words.exact(answer.code))
        .collect(Collectors.joining("; "));
  }

  /** A row of a word and its number as one entry; nothing for a blank row or a heading. */
  private static String pair(Grid table, int row) {
    String left = Labels.text(table.cell(row, 0));
    String right = Labels.text(table.cell(row, 1));
    if (number(left).isPresent() != number(right).isPresent()
        && !left.isEmpty()
        && !right.isEmpty()) {
      return left + "=" + right;
    }
    if (row > 0 && !(left + right).isEmpty()) {
      throw InputException.value(
          "the scale needs a word and its number at " + Words.quote((left + " " + right).strip()));
    }
    return "";
  }

  private static Scale ofEntries(List<String> given) {
    List<String> entries = given.stream().map(NumberText::trim).filter(e -> !e.isEmpty()).toList();
    List<Answer> answers = new ArrayList<>();
    double code = 0;
    for (String entry : entries) {
      OptionalDouble bare = number(entry);
      if (bare.isPresent()) {
        code = bare.getAsDouble();
      } else {
        Answer answer = withNumber(entry).orElse(new Answer(entry, code + 1));
        answers.add(answer);
        code = answer.code;
      }
    }
    if (answers.isEmpty() || (entries.size() == 1 && withNumber(entries.get(0)).isEmpty())) {
      throw InputException.value(
          "the scale must list its words with semicolons between, such as \"Poor; Fair; Good\"");
    }
    return new Scale(answers, Map.of());
  }

  /** Reads {@code Word=5} or {@code 5=Word}; an answer such as {@code <=5} is neither. */
  private static Optional<Answer> withNumber(String entry) {
    int last = entry.lastIndexOf('=');
    if (last < 1 || "<>".indexOf(entry.charAt(last - 1)) >= 0) {
      return Optional.empty();
    }
    String left = NumberText.trim(entry.substring(0, last));
    String right = NumberText.trim(entry.substring(last + 1));
    if (number(right).isPresent()) {
      return Optional.of(new Answer(left, number(right).getAsDouble()));
    }
    if (number(left).isEmpty() || right.isEmpty()) {
      throw InputException.value(
          "the scale has " + Words.quote(entry) + ", but a number must follow the = sign");
    }
    return Optional.of(new Answer(right, number(left).getAsDouble()));
  }

  private static OptionalDouble number(String text) {
    NumberText.Reading reading = NumberText.read(text);
    return reading.isNumberAlone() ? OptionalDouble.of(reading.value()) : OptionalDouble.empty();
  }
}
