package org.midrank.coursework.templates;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;

/**
 * The names by which the source of related sheets refers to cells, so that it holds no address. In
 * a formula, <code>{name}</code> is a cell or range, and <code>{name#3}</code> its row 3, from 0.
 */
final class Names {
  /** Cells on a sheet. */
  record Place(String sheet, Area range) {}

  private static final Pattern USE = Pattern.compile("\\{(\\p{L}[^{}#]*)(?:#(\\d+))?}");
  private static final Pattern SAME_ROW = Pattern.compile("\\{@([^{}]+)}");

  private final Map<String, Place> places = new HashMap<>();

  /**
   * The formula of one row of a column, in which <code>{&#64;name}</code> is the same row of
   * another, and <code>{#}</code> counts from 1.
   */
  static String inRow(String formula, int row) {
    return SAME_ROW
        .matcher(formula)
        .replaceAll("{$1#" + row + "}")
        .replace("{#}", Integer.toString(row + 1));
  }

  /** Does nothing for an empty name. */
  void define(String name, String sheet, Area range) {
    if (!name.isEmpty() && places.putIfAbsent(name, new Place(sheet, range)) != null) {
      throw new IllegalArgumentException("two places are called " + name);
    }
  }

  Place place(String name) {
    Place place = places.get(name);
    if (place == null) {
      throw new IllegalArgumentException("no place is called " + name);
    }
    return place;
  }

  /** The formula with addresses for names. Source has ` for the " around text. */
  String resolve(String formula, String onSheet) {
    return USE.matcher(formula.replace('`', '"'))
        .replaceAll(use -> Matcher.quoteReplacement(address(use.group(1), use.group(2), onSheet)));
  }

  private String address(String name, @Nullable String row, String onSheet) {
    Place place = place(name);
    Area range = place.range();
    String prefix = place.sheet().equals(onSheet) ? "" : "'" + place.sheet() + "'!";
    if (row == null) {
      return prefix + range.absolute();
    }
    // Only the columns are fixed, so that a conditional format moves down with its cell.
    Area part = range.part(Integer.parseInt(row), 0, 1, range.columns());
    return prefix + part.absolute().replaceAll("\\$(\\d)", "$1");
  }
}
