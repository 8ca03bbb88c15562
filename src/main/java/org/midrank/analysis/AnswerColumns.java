package org.midrank.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.midrank.analysis.FrameReader.Found;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.Labels;
import org.midrank.cells.Scale;
import org.midrank.tables.Selection;
import org.midrank.tables.Tables;

/**
 * Tables are found before it is known which columns hold answers in words, and so a row of such
 * words may have passed for headings, a note or a mean. Once that is known, they are found again.
 */
final class AnswerColumns {
  private static final int MOST_WORDS = 200;

  private AnswerColumns() {}

  /** Empty unless some of the measures hold answers of a scale. */
  static Optional<DataSheets> reread(DataSheets data, Request request, List<Found> found) {
    Map<String, Map<Integer, Set<Cell>>> answers = new HashMap<>();
    for (Selection cells : found.stream().filter(Found::isMeasure).map(Found::cells).toList()) {
      for (Selection column :
          cells.isRow() || EdgeLabels.areItsOnlyWords(cells)
              ? List.<Selection>of()
              : cells.columns()) {
        int index = column.range().firstColumn();
        Map<Cell, Integer> words = data.tables(cells.sheet()).wordsIn(index, MOST_WORDS);
        Set<Cell> own = answersAmong(words.keySet(), request);
        // A sample may be headed Low.
        boolean onlyHeading =
            own.size() == 1
                && own.stream()
                    .allMatch(
                        word ->
                            words.getOrDefault(word, 0) == 1
                                && Labels.text(word).equals(column.heading()));
        if (!own.isEmpty() && !onlyHeading) {
          answers.computeIfAbsent(cells.sheet(), sheet -> new HashMap<>()).put(index, own);
        }
      }
    }
    Map<String, Tables> tables = new HashMap<>();
    answers.forEach((sheet, columns) -> tables.put(sheet, data.tables(sheet).withAnswers(columns)));
    return tables.isEmpty() ? Optional.empty() : Optional.of(data.with(tables));
  }

  private static Set<Cell> answersAmong(Set<Cell> words, Request request) {
    if (request.has(Field.SCALE)) {
      Scale scale = Scale.parse(request.get(Field.SCALE));
      return words.stream()
          .filter(word -> scale.code(Labels.text(word)).isPresent())
          .collect(Collectors.toSet());
    }
    // The first word is a heading, or else there is none that an answer could be taken for.
    List<String> telling =
        words.stream().skip(1).map(Labels::text).filter(Scale::isRatingWord).toList();
    return words.stream()
        .filter(word -> !telling.isEmpty() && fitsBeside(telling, Labels.text(word)))
        .collect(Collectors.toSet());
  }

  /** Average is an answer only beside such words as Good and Poor. */
  private static boolean fitsBeside(List<String> telling, String word) {
    return Scale.isRatingWord(word)
        || InputException.attempt(
            () ->
                Scale.known(Stream.concat(telling.stream(), Stream.of(word)).toList())
                    .filter(scale -> scale.code(word).isPresent())
                    .isPresent(),
            twoScales -> true);
  }
}
