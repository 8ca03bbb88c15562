package org.midrank.calc.form;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;

/** A range on a sheet, and how people type it: in Calc's notation, in Excel's, or as R1C1. */
public record TypedRange(String sheet, Area range) {
  private static final int LAST_ROW = Area.SHEET_ROWS - 1;
  private static final int LAST_COLUMN = Area.SHEET_COLUMNS - 1;

  private static final Pattern ITEM = Pattern.compile("(?:'[^']*+'?|[^';,~])++");
  private static final String SHEET = "(?:\\$?('(?:[^']|'')++'|[^'.!:]++)[.!])?";
  private static final String CORNER = "([A-Za-z0-9$]++)";
  private static final Pattern REFERENCE =
      Pattern.compile("=?" + SHEET + CORNER + "(?: *: *" + SHEET + CORNER + ")?");
  private static final Pattern A1 = Pattern.compile("([A-Z]{1,3})?([1-9][0-9]{0,6})?");
  private static final Pattern R1C1 = Pattern.compile("R([1-9][0-9]{0,6})C([1-9][0-9]{0,4})");
  private static final Pattern PLAIN_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");

  /** A row or a column that is not given is −1. */
  private record Corner(int row, int column) {}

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

  private static Optional<TypedRange> reference(String text, OpenDocument book) {
    Matcher parts = REFERENCE.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String sheet = parts.group(1) == null ? book.home() : sheetNamed(parts.group(1), book);
    if (parts.group(3) != null && !sheetNamed(parts.group(3), book).equals(sheet)) {
      throw InputException.value(text + " runs over several sheets; give a range on one");
    }
    boolean single = parts.group(4) == null;
    return corner(parts.group(2))
        .filter(first -> !single || (first.row() >= 0 && first.column() >= 0))
        .flatMap(first -> corner(parts.group(single ? 2 : 4)).flatMap(last -> span(first, last)))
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

  private static Optional<Corner> corner(String typed) {
    String text = typed.replace("$", "").toUpperCase(Locale.ROOT);
    Matcher numbered = R1C1.matcher(text);
    if (numbered.matches()) {
      return Optional.of(new Corner(index(numbered.group(1)), index(numbered.group(2))));
    }
    Matcher lettered = A1.matcher(text);
    if (text.isEmpty() || !lettered.matches()) {
      return Optional.empty();
    }
    String letters = Objects.requireNonNullElse(lettered.group(1), "");
    int column = letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    return Optional.of(new Corner(index(lettered.group(2)), column));
  }

  private static int index(@Nullable String number) {
    return number == null ? -1 : Integer.parseInt(number) - 1;
  }

  private static Optional<Area> span(Corner a, Corner b) {
    boolean allRows = a.row() < 0;
    boolean allColumns = a.column() < 0;
    Area range =
        new Area(
            Math.max(0, Math.min(a.row(), b.row())),
            Math.max(0, Math.min(a.column(), b.column())),
            allRows ? LAST_ROW : Math.max(a.row(), b.row()),
            allColumns ? LAST_COLUMN : Math.max(a.column(), b.column()));
    boolean alike = allRows == (b.row() < 0) && allColumns == (b.column() < 0);
    return alike && range.lastRow() <= LAST_ROW && range.lastColumn() <= LAST_COLUMN
        ? Optional.of(range)
        : Optional.empty();
  }

  /** Whether it has every row of its columns. */
  boolean isWholeColumns() {
    return range.firstRow() == 0 && range.lastRow() >= LAST_ROW;
  }

  /** As Calc writes it, without the sheet where that is the one in view. */
  String text(OpenDocument book) {
    String name =
        PLAIN_NAME.matcher(sheet).matches() ? sheet : "'" + sheet.replace("'", "''") + "'";
    return sheet.equals(book.home()) ? range.toString() : name + "." + range;
  }
}
