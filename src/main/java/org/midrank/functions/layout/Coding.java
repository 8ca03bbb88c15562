package org.midrank.functions.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Scale;
import org.midrank.cells.Words;
import org.midrank.functions.input.SampleReader;

/** Answers in words, as the numbers of their scale. */
public final class Coding {
  private Coding() {}

  /**
   * The different texts of a grid that are neither blank nor a number, each with its first place.
   */
  public static Map<String, String> words(Grid answers) {

    Map<String, String> places = new LinkedHashMap<>();
    Set<Cell> seen = new HashSet<>();
    for (int row = 0; row < answers.rows(); row++) {
      for (int column = 0; column < answers.columns(); column++) {
        if (answers.cell(row, column) instanceof Cell.Text text
            && seen.add(text)
            && !Labels.text(text).isEmpty()
            && Double.isNaN(NumberText.read(text.value()).value())) {
          places.putIfAbsent(
              Labels.text(text), SampleReader.place("answers", answers, row, column));
        }
      }
    }
    return places;
  }

  /**
   * The usual scale of some answers, which have no heading.
   *
   * @param remedy how to give a scale, for the message
   * @throws InputException where numbers among the words show another coding than the usual one
   */
  public static Optional<Scale> known(List<Grid> answers, String remedy) {
    Set<String> words = new LinkedHashSet<>();
    answers.forEach(grid -> words.addAll(words(grid).keySet()));
    Optional<Scale> known = words.isEmpty() ? Optional.empty() : Scale.known(words);
    known.ifPresent(scale -> answers.forEach(grid -> requireSameRange(grid, scale, words, remedy)));
    if (known.isEmpty() && words.stream().anyMatch(Scale::isRatingWord)) {
      requireOneScale(answers, remedy);
    }
    return known;
  }

  private static void requireOneScale(List<Grid> answers, String remedy) {
    Set<String> tops = new LinkedHashSet<>();
    for (Grid grid : answers) {
      for (int column = 0; column < grid.columns() && grid.rows() > 1; column++) {
        int own = column;
        Scale.known(words(Grid.of(grid.rows(), 1, (row, only) -> grid.cell(row, own))).keySet())
            .map(Scale::answers)
            .ifPresent(all -> tops.add(Words.quote(all.get(all.size() - 1).word())));
      }
    }
    if (tops.size() > 1) {
      throw InputException.value(
          "the columns are on different scales, up to %s; take them one at a time, or give each word its number with %s"
              .formatted(Words.list(List.copyOf(tops), "and"), remedy));
    }
  }

  /** Beside a 6, "Strongly agree" is not 5. */
  private static void requireSameRange(
      Grid answers, Scale scale, Set<String> words, String remedy) {
    List<Scale.Answer> all = scale.answers();
    Set<Double> taken = new HashSet<>();
    words.stream()
        .filter(word -> word.chars().noneMatch(Character::isDigit))
        .forEach(word -> scale.code(word).ifPresent(taken::add));
    for (int row = 0; row < answers.rows() && !taken.isEmpty(); row++) {
      for (int column = 0; column < answers.columns(); column++) {
        Cell cell = answers.cell(row, column);
        double number =
            cell instanceof Cell.Failure ? Double.NaN : Criterion.number(cell).orElse(Double.NaN);
        if (number < Math.min(1, all.get(0).code())
            || number > Math.max(5, all.get(all.size() - 1).code())
            || taken.contains(number)) {
          throw InputException.value(
              "%s holds %s among answers in words, so it is not clear what numbers the words stand for; give them with %s, as in \"%s\""
                  .formatted(
                      SampleReader.place("answers", answers, row, column),
                      Words.exact(number),
                      remedy,
                      all.get(all.size() - 1).word() + "=7"));
        }
      }
    }
  }

  /** Refuses a word that is neither an answer nor a mark for missing. */
  public static void requireAnswers(Map<String, String> words, Scale scale) {
    words.forEach(
        (word, place) -> {
          if (scale.code(word).isEmpty() && !scale.isMissing(word)) {
            throw InputException.value(
                "%s, %s, is not in the scale (%s); correct it, or add it to the scale"
                    .formatted(
                        place,
                        Words.quote(word),
                        scale.answers().stream()
                            .map(Scale.Answer::word)
                            .collect(Collectors.joining("; "))));
          }
        });
  }

  /** The codes, in the places of the answers. Headings, numbers and blanks stay as they are. */
  public static Grid of(Grid answers, Optional<Scale> given) {
    Grid upright = Views.upright(answers);
    Grid body = new PickedRows(upright, IntStream.range(1, upright.rows()).toArray());
    Optional<Scale> ofBody = given.or(() -> Scale.known(words(body).keySet()));
    // A first word that is no answer is a heading.
    IntPredicate headed =
        column ->
            upright.cell(0, column) instanceof Cell.Text first
                && Views.startsWithOwnWord(upright, column)
                && ofBody
                    .filter(
                        scale ->
                            scale.code(first.value()).isPresent() || scale.isMissing(first.value()))
                    .isEmpty()
                && (ofBody.isPresent() || !Scale.isRatingWord(first.value()));
    BitSet headings = new BitSet();
    IntStream.range(0, upright.columns()).filter(headed).forEach(headings::set);
    Grid data =
        Views.over(
            upright,
            (row, column) ->
                row == 0 && headings.get(column) ? Cell.empty() : upright.cell(row, column));
    Map<String, String> words = words(data);
    Scale scale =
        given.or(() -> known(List.of(data), "a scale as the second argument")).orElse(null);
    if (scale == null) {
      words.keySet().removeIf(MissingMarks::amongNumbers);
      if (words.isEmpty()) {
        return answers;
      }
      Map.Entry<String, String> first = words.entrySet().iterator().next();
      throw InputException.value(
          "%s, %s, is in no usual scale; give the answers in their order, such as \"Poor; Fair; Good\""
              .formatted(first.getValue(), Words.quote(first.getKey())));
    }
    requireAnswers(words, scale);
    Map<Cell, Cell> codes = new HashMap<>();
    return Views.over(
        answers,
        (row, column) -> {
          Cell cell = answers.cell(row, column);
          boolean heading =
              answers.rows() == 1
                  ? column == 0 && headings.get(0)
                  : row == 0 && headings.get(column);
          return heading || !(cell instanceof Cell.Text)
              ? cell
              : codes.computeIfAbsent(cell, text -> code(text, scale));
        });
  }

  private static Cell code(Cell answer, Scale scale) {
    String text = Labels.text(answer);
    OptionalDouble code = scale.code(text);
    if (code.isPresent()) {
      return Cell.of(code.getAsDouble());
    }
    // A mark such as "99 - Don't know" would be refused for its digits.
    return !text.isEmpty() && scale.isMissing(text) && !MissingMarks.isSure(text)
        ? Cell.of("NA")
        : answer;
  }
}
