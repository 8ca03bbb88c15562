package org.midrank.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;
import org.midrank.functions.layout.Filters;

/** Signs that some cells of the measures were not read as the user means them. */
final class ValueWarnings {
  static final String ON_WORDS = "Words in ";

  private static final Pattern CODE_FOR_MISSING =
      Pattern.compile("-?(?:9{2,}|9+[78]|7{2,}|8{2,})|-9");
  private static final int FEWEST_RATINGS = 5;
  private static final int TOP_RATING = 10;

  private static final List<Pattern> SAME_ANSWER =
      List.of(
          Pattern.compile("y|yes|j|ja|si|sim|oui|true"),
          Pattern.compile("n|no|nein|non|nao|false"));

  private final Request request;
  private final List<String> warnings = new ArrayList<>();

  private ValueWarnings(Request request) {
    this.request = request;
  }

  static List<String> of(Request request, Frame frame) {
    ValueWarnings found = new ValueWarnings(request);
    for (ReadColumn column : frame.measures()) {
      if (request.test().shape().countsOutcomes()) {
        found.otherSpellings(column);
      } else {
        found.strayValues(column);
      }
      found.marksBetweenCommas(column);
    }
    return found.warnings;
  }

  /** Where Y is the success, a Yes would be a failure. */
  private void otherSpellings(ReadColumn column) {
    String success = Words.folded(request.get(Field.SUCCESS));
    for (Pattern answer : SAME_ANSWER) {
      List<String> others =
          (answer.matcher(success).matches() ? column.distinct().stream() : Stream.<Cell>empty())
              .filter(Cell.Text.class::isInstance)
              .map(Labels::text)
              .filter(
                  text ->
                      answer.matcher(Words.folded(text)).matches()
                          && !text.equalsIgnoreCase(request.get(Field.SUCCESS)))
              .map(Words::quote)
              .toList();
      if (!others.isEmpty()) {
        warnings.add(
            "In %s, %s counted as a failure, since %s is %s; if they mean the same, spell them the same."
                .formatted(
                    Words.quote(column.name()),
                    Reading.some(others),
                    request.called(Field.SUCCESS),
                    Words.quote(request.get(Field.SUCCESS))));
      }
    }
  }

  /** A comma does not divide the list, since it can be part of a number or of an answer. */
  private void marksBetweenCommas(ReadColumn column) {
    for (String mark : request.items(Field.MISSING)) {
      List<String> parts = Stream.of(mark.split(",")).map(String::strip).toList();
      if (parts.size() > 1
          && column.distinct().stream()
              .anyMatch(Filters.anyOf(parts.stream().map(Cell::of).toList()))) {
        warnings.add(
            "%s was taken as one mark for missing; for several, set %s to %s."
                .formatted(
                    Words.quote(mark),
                    request.called(Field.MISSING),
                    Words.quote(String.join("; ", parts))));
      }
    }
  }

  /** Words that were skipped, and numbers such as 99 among ratings. */
  private void strayValues(ReadColumn column) {
    Map<String, Integer> words = new LinkedHashMap<>();
    Map<String, Integer> codes = new TreeMap<>();
    int[] ratings = {0};
    boolean[] measured = {false};
    column.forEach(
        cell -> {
          if (cell instanceof Cell.Text text && !text.value().isEmpty()) {
            words.merge(Labels.text(text), 1, Integer::sum);
          } else if (cell instanceof Cell.Numeric number && !measured[0]) {
            double value = number.value();
            if (value % 0.5 == 0 && value >= -TOP_RATING / 2.0 && value <= TOP_RATING) {
              ratings[0]++;
            } else if (CODE_FOR_MISSING.matcher(Words.exact(value)).matches()) {
              codes.merge(Words.exact(value), 1, Integer::sum);
            } else {
              measured[0] = true;
            }
          }
        });
    String first = column.grid().cell(0, 0) instanceof Cell.Text text ? Labels.text(text) : "";
    boolean named = List.of("", first).contains(column.found().heading().strip());
    words
        .keySet()
        .removeIf(
            word ->
                word.isEmpty()
                    || MissingMarks.amongNumbers(word)
                    || NumberText.read(word).kind() != NumberText.Kind.NO_DIGIT
                    || (named && word.equals(first)));
    if (!words.isEmpty()) {
      warnings.add(
          ON_WORDS
              + "%s were skipped: %s; give them numbers with %s, or name them with %s."
                  .formatted(
                      Words.quote(column.name()),
                      counted(words, Words::quote),
                      request.called(Field.SCALE),
                      request.called(Field.MISSING)));
    }
    if (!codes.isEmpty() && !measured[0] && ratings[0] >= FEWEST_RATINGS) {
      warnings.add(
          "Among the ratings in %s, %s lies far off the scale, but was read as a value; if it means missing, name it with %s."
              .formatted(
                  Words.quote(column.name()),
                  counted(codes, code -> code),
                  request.called(Field.MISSING)));
    }
  }

  private static String counted(Map<String, Integer> counts, UnaryOperator<String> shown) {
    return Reading.some(
        counts.entrySet().stream()
            .map(
                one -> shown.apply(one.getKey()) + " (" + Words.count(one.getValue(), "cell") + ")")
            .toList());
  }
}
