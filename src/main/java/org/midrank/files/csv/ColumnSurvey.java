package org.midrank.files.csv;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.midrank.cells.Area;
import org.midrank.cells.NumberText;
import org.midrank.cells.NumberText.Mark;
import org.midrank.cells.Words;
import org.midrank.files.WorkbookException;

/** What the fields of one column show, which decides how each of them is read. */
final class ColumnSurvey {
  private static final int MOST_WORDS = 100;

  private final int index;
  private final Set<Mark> shown = EnumSet.noneOf(Mark.class);
  private final Set<Mark> doubted = EnumSet.noneOf(Mark.class);
  private final BitSet paddedLengths = new BitSet();

  /** Remarks differ from each other, and marks for missing values do not. */
  private final Set<String> words = new HashSet<>();

  private int padded;
  private int numbers;
  private int codes;
  private String doubt = "";
  private long doubtLine;
  private Mark decimalMark = Mark.NONE;
  private boolean given;

  ColumnSurvey(int index) {
    this.index = index;
  }

  void see(String text, CsvField field, long line) {
    switch (field.shape()) {
      case WORD -> {
        if (words.size() < MOST_WORDS) {
          words.add(text);
        }
      }
      case CODE -> codes++;
      case PADDED -> {
        padded++;
        paddedLengths.set(NumberText.trim(text).length());
      }
      case DIGITS, MOMENT -> numbers++;
      case NUMBER -> {
        numbers++;
        if (field.mark() != Mark.NONE) {
          shown.add(field.mark());
        }
      }
      case AMBIGUOUS -> {
        numbers++;
        doubted.add(field.mark());
        if (doubt.isEmpty()) {
          doubt = text;
          doubtLine = line;
        }
      }
    }
  }

  boolean showsDecimalCommas() {
    return !holdsCodes() && shown.contains(Mark.COMMA);
  }

  /**
   * Settles the decimal mark.
   *
   * @param said the user's, or none
   * @param pointsAreDecimal whether the file leaves no doubt about {@code 1.234}
   * @throws WorkbookException if numbers can still be read in two ways
   */
  void decide(Mark said, boolean pointsAreDecimal) throws WorkbookException {
    given = said != Mark.NONE;
    if (given) {
      decimalMark = doubted.isEmpty() || shown.isEmpty() || shown.contains(said) ? said : Mark.NONE;
    } else if (shown.size() == 1) {
      decimalMark = shown.iterator().next();
    } else if (shown.isEmpty() && pointsAreDecimal && doubted.equals(Set.of(Mark.POINT))) {
      decimalMark = Mark.POINT;
    }
    // Among remarks such a field stays text, which a test refuses if it is ever read.
    if (decimalMark == Mark.NONE && !doubted.isEmpty() && numbers >= codes + words.size()) {
      throw new WorkbookException(
          Words.quote(doubt)
              + " in column "
              + Area.columnName(index)
              + ", line "
              + doubtLine
              + ", can be read in two ways, and "
              + (given
                  ? "the column's other numbers contradict --decimal; correct them or the flag"
                  : "the column does not show which is meant; give --decimal point or --decimal"
                      + " comma"));
    }
  }

  /** The marks that were taken as decimal marks without being told. */
  Set<Mark> guessed() {
    return given || holdsCodes()
        ? Set.of()
        : decimalMark == Mark.NONE ? shown : Set.of(decimalMark);
  }

  /** Whether {@link #value} is sure to give every field its own value. */
  boolean keepsOwnValues() {
    if (holdsCodes()) {
      return numbers == 0;
    }
    Set<Mark> decimal = Set.of(decimalMark);
    return padded <= 1
        && (!given || decimal.containsAll(shown))
        && (doubted.isEmpty() || (decimalMark != Mark.NONE && decimal.containsAll(doubted)));
  }

  /** The field's number, or NaN if it stays text. */
  double value(String text, CsvField field) {
    if (holdsCodes()) {
      return Double.NaN;
    }
    return switch (field.shape()) {
      case WORD, CODE, PADDED -> Double.NaN;
      // 100 is an id too, after 098 and 099.
      case DIGITS ->
          padded > 1 && paddedLengths.get(NumberText.trim(text).length())
              ? Double.NaN
              : field.value();
      case MOMENT -> field.value();
      case NUMBER ->
          given && field.mark() != Mark.NONE && field.mark() != decimalMark
              ? Double.NaN
              : field.value();
      case AMBIGUOUS ->
          decimalMark == Mark.NONE
              ? Double.NaN
              : field.mark() == decimalMark ? field.value() : field.grouped();
    };
  }

  /** Among wells and part numbers, 1E3 is no thousand. A heading or a title may be a code too. */
  private boolean holdsCodes() {
    return codes > numbers + 2;
  }
}
