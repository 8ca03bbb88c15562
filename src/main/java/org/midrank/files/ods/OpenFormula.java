package org.midrank.files.ods;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.files.SheetNames;

/** Puts OpenDocument's addresses and formulas as an .xlsx file writes them. */
final class OpenFormula {
  private static final int LONGEST = 8192;
  private static final String SHEET = "\\$?((?:'[^']*+')++|[^.':]*+)";
  private static final Pattern ADDRESS =
      Pattern.compile(SHEET + "\\.([$\\w]++)(?::" + SHEET + "\\.([$\\w]++))?");
  private static final Pattern PART = Pattern.compile("\"[^\"]*+\"|\\[([^\\[\\]]*+)\\]|;");
  private static final Pattern START = Pattern.compile("^(?:\\w++:)?=");

  private OpenFormula() {}

  /**
   * From {@code of:=SUM([.A1:.A9];1)} to {@code SUM(A1:A9,1)}.
   *
   * @param sheets gives the name that a sheet of the file has now
   */
  static String formula(String text, UnaryOperator<String> sheets) {
    if (text.length() > LONGEST) {
      return "#REF!";
    }
    return PART.matcher(START.matcher(text).replaceFirst(""))
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) != null
                        ? address(part.group(1), sheets)
                        : part.group().equals(";") ? "," : part.group()));
  }

  /** From {@code $'My data'.$A$1:.$B$9}; #REF! for one that spans sheets or is lost. */
  static String address(String text, UnaryOperator<String> sheets) {
    Matcher address = ADDRESS.matcher(text);
    if (text.length() > LONGEST || !address.matches()) {
      return "#REF!";
    }
    String sheet = address.group(1);
    String last = address.group(3);
    if (last != null && !last.isEmpty() && !last.equals(sheet)) {
      return "#REF!";
    }
    String name =
        sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet;
    return (name.isEmpty() ? "" : SheetNames.quote(sheets.apply(name)) + "!")
        + address.group(2)
        + (last == null ? "" : ":" + address.group(4));
  }
}
