package org.midrank.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Reference;

/**
 * A word of a formula that names something. Finding these needs no parser, so it works for every
 * formula, also one that cannot be computed.
 *
 * @param start where it starts in the formula, its sheet included
 * @param sheet what stands before its {@code !}, unquoted, such as {@code Jan:Mar} or {@code
 *     [1]Data}; else empty
 * @param text the word without its sheet
 * @param reference set for {@link Kind#REFERENCE} alone
 */
public record FormulaWord(
    Kind kind, int start, int end, String sheet, String text, @Nullable Reference reference) {

  /** What a word names. */
  public enum Kind {
    REFERENCE,
    FUNCTION,
    /** A defined name, a table's name, TRUE or FALSE. */
    NAME,
    /** Such as {@code Scores[After]}. */
    TABLE,
    /** Such as {@code #REF!}. */
    ERROR,
    /** A colon that joins more than two plain cells, as in {@code A1:INDEX(…)}. */
    COLON
  }

  /** The words of a formula, in order. Text in quotation marks has none. */
  public static List<FormulaWord> in(String formula) {
    return new FormulaLexer(formula).words();
  }

  /** Whether it lies in another workbook. */
  public boolean isExternal() {
    return sheet.indexOf('[') >= 0 && !sheet.startsWith("[0]");
  }
}
