package org.midrank.functions.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.MissingMarks;
import org.midrank.cells.NumberText;
import org.midrank.cells.Scale;
import org.midrank.functions.input.OutcomeCounts.Count;
import org.midrank.functions.input.Sample.Heading;

/** Sorts the text in a sample's range into headings, marks for missing and skipped words. */
final class SampleText {
  static final String CODE_THEM = "turn the answers into numbers with SAMPLE.CODE or --scale";
  static final String IS_AN_ANSWER = "is an answer of a rating scale; " + CODE_THEM;
  private static final String IS_NO_HEADING =
      IS_AN_ANSWER + ", or if it is the heading, start the range with it";

  private final String name;
  private final Grid grid;
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  SampleText(String name, Grid grid) {
    this.name = name;
    this.grid = grid;
  }

  /** A word in quotation marks, which keep it from being taken for a heading when read again. */
  static String passedOn(String text) {
    return text.isEmpty() || MissingMarks.isSure(text) ? text : "“" + unquoted(text) + "”";
  }

  static boolean isMark(String text) {
    return MissingMarks.amongNumbers(unquoted(text));
  }

  static boolean isQuoted(String text) {
    return text.length() > 2 && text.startsWith("“") && text.endsWith("”");
  }

  private static String unquoted(String text) {
    return isQuoted(text) ? text.substring(1, text.length() - 1) : text;
  }

  /** A cell's trimmed text; empty for a number. */
  static String at(Grid grid, int row, int column) {
    return grid.cell(row, column) instanceof Cell.Text text ? NumberText.trim(text.value()) : "";
  }

  /**
   * Notes text that stands where a number should.
   *
   * @throws InputException for an answer of a rating scale, which is no missing value
   */
  void skip(String text, int row, int column) {
    if (count(text) == 1 && !isMark(text) && Scale.isRatingWord(unquoted(text))) {
      throw SampleReader.refuse(name, grid, row, column, unquoted(text), IS_AN_ANSWER);
    }
  }

  private int count(String text) {
    return counts.merge(unquoted(text), 1, Integer::sum);
  }

  /**
   * The last text above a column's first number that can be its heading. Call it once the text
   * among the numbers is noted, since a word that recurs there is none.
   *
   * @param rows how many rows lie above that number
   * @param holdsCodes whether the numbers could all be those of a rating scale
   */
  Heading heading(int column, int rows, boolean hasNumbers, BooleanSupplier holdsCodes) {
    Heading heading = Heading.NONE;
    for (int row = 0; row < rows; row++) {
      String text = at(grid, row, column);
      if (!canHead(text)) {
        continue;
      }
      boolean first = heading.rows() == 0;
      boolean doubtful = MissingMarks.amongNumbers(text);
      if (hasNumbers && !doubtful && counts.containsKey(text)) {
        skip(text, row, column);
      } else if (first || !(doubtful || text.equalsIgnoreCase("x"))) {
        String before = grid.rows() == 1 && column > 0 ? at(grid, 0, column - 1) : heading.text();
        if (hasNumbers && canHead(before) && Scale.isRatingWord(text)) {
          if (Scale.isRatingWord(before)
              || (holdsCodes.getAsBoolean() && !standsAsHeading(text, row))) {
            throw SampleReader.refuse(name, grid, row, column, text, IS_NO_HEADING);
          }
          count(text);
        }
        heading = new Heading(text, row + 1, doubtful);
      }
    }
    return heading;
  }

  private static boolean canHead(String text) {
    return !text.isEmpty() && Character.isLetter(text.codePointAt(0)) && !MissingMarks.isSure(text);
  }

  /**
   * Whether a rating word between other text and ratings may be a heading beneath a title. Its row
   * then has no numbers, and it names a level, or a cell above that row is blank.
   */
  private boolean standsAsHeading(String text, int row) {
    if (row == 0) {
      return Scale.isLevel(text);
    }
    return IntStream.range(0, grid.columns())
            .noneMatch(other -> grid.cell(row, other) instanceof Cell.Numeric)
        && (Scale.isLevel(text)
            || IntStream.range(0, grid.columns()).anyMatch(c -> at(grid, row - 1, c).isEmpty()));
  }

  SkippedWords skippedWords() {
    List<Count> words = new ArrayList<>();
    counts.forEach(
        (text, cells) -> {
          if (!isMark(text)) {
            words.add(new Count(text, cells));
          }
        });
    return words.isEmpty() ? SkippedWords.NONE : new SkippedWords(words);
  }
}
