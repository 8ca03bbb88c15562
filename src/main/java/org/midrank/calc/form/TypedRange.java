package org.midrank.calc.form;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Reference;
import org.midrank.cells.Words;

/** A range on a sheet, and how people type it: in Calc's notation, in Excel's, or as R1C1. */
public record TypedRange(String sheet, Area range) {
  private static final int LAST_ROW = Area.SHEET_ROWS - 1;

  /** A range may leave this much room for data to come; each blank row slows the live sheet. */
  private static final int MOST_SPARE_ROWS = 2000;

  private static final int MOST_SPARE_COLUMNS = 50;

  private static final Pattern ITEM = Pattern.compile("(?:'[^']*+'?|\\[[^\\]]*+\\]|[^';,~])++");
  private static final String SHEET = "(?:\\$?('(?:[^']|'')++'|[^'.!:]++)[.!])?";
  private static final String CORNER = "([A-Za-z0-9$]++)";
  private static final Pattern REFERENCE =
      Pattern.compile("=?" + SHEET + CORNER + "(?: *: *" + SHEET + CORNER + ")?");
  private static final Pattern R1C1 = Pattern.compile("(?i)R([1-9][0-9]{0,6})C([1-9][0-9]{0,4})");
  private static final Pattern PLAIN_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");

  /** The ranges of a list, as they were typed. */
  static List<String> split(String list) {
    return ITEM.matcher(list)
        .results()
        .map(item -> item.group().strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /**
   * Reads one range, or the name of one.
   *
   * @throws InputException for anything else
   */
  static TypedRange read(String text, OpenDocument book) {
    return book.named(text)
        .or(() -> reference(text, book))
        .orElseThrow(
            () ->
                InputException.value(
                    Words.quote(text)
                        + " is not a range; type one such as B1:B20, or pick it with the button"
                        + " beside the field"));
  }

  /** The same, but empty for anything else. */
  static Optional<TypedRange> find(String text, OpenDocument book) {
    return InputException.attempt(() -> Optional.of(read(text, book)), cause -> Optional.empty());
  }

  private static Optional<TypedRange> reference(String text, OpenDocument book) {
    Matcher parts = REFERENCE.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String sheet = parts.group(1) == null ? book.home() : sheetNamed(parts.group(1), book);
    if (parts.group(3) != null && !sheetNamed(parts.group(3), book).equals(sheet)) {
      throw InputException.value(text + " runs over several sheets; give a range on one");
    }
    return Reference.parseArea(
            inA1(parts.group(2)) + (parts.group(4) == null ? "" : ":" + inA1(parts.group(4))))
        .map(range -> new TypedRange(sheet, range));
  }

  private static String sheetNamed(String typed, OpenDocument book) {
    String name =
        typed.startsWith("'") ? typed.substring(1, typed.length() - 1).replace("''", "'") : typed;
    return book.sheetNames().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> InputException.value("there is no sheet named " + Words.quote(name)));
  }

  private static String inA1(String corner) {
    Matcher numbered = R1C1.matcher(corner);
    return numbered.matches()
        ? Area.columnName(Integer.parseInt(numbered.group(2)) - 1) + numbered.group(1)
        : corner;
  }

  /** Whether it has every row of its columns. */
  boolean isWholeColumns() {
    return range.firstRow() == 0 && range.lastRow() >= LAST_ROW;
  }

  /** Its cells, cut off at the end of the sheet's data if it runs far past. */
  Area clipped(OpenDocument book) {
    Area used = book.used(sheet);
    boolean tall = !isWholeColumns() && range.lastRow() > used.lastRow() + MOST_SPARE_ROWS;
    boolean wide = range.lastColumn() > used.lastColumn() + MOST_SPARE_COLUMNS;
    return new Area(
        range.firstRow(),
        range.firstColumn(),
        tall ? Math.max(range.firstRow(), used.lastRow()) : range.lastRow(),
        wide ? Math.max(range.firstColumn(), used.lastColumn()) : range.lastColumn());
  }

  /** As Calc writes it, without the sheet where that is the one in view. */
  String text(OpenDocument book) {
    String name =
        PLAIN_NAME.matcher(sheet).matches() ? sheet : "'" + sheet.replace("'", "''") + "'";
    return sheet.equals(book.home()) ? range.toString() : name + "." + range;
  }
}
