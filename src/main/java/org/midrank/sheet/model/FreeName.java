package org.midrank.sheet.model;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.midrank.cells.Words;

/** Finds a name for a new sheet that both Excel and Calc allow. */
public final class FreeName {
  /** Excel's limit, which also binds a document that Calc saves as .xlsx. */
  public static final int LONGEST = 31;

  /**
   * Reserved signs, in the full-width forms too that an East Asian Excel takes for them; what XML
   * cannot hold; and the start of _xHHHH_, which Excel would read as one character.
   */
  private static final Pattern ILLEGAL =
      Pattern.compile(
          "[:\\\\/?*\\[\\]：＼￥／？＊［］\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4}_)");

  /** No name may start or end with an apostrophe of any form, or end in half a character. */
  private static final Pattern OUTER = Pattern.compile("^['’＇ ]+|['’＇ \\p{Cs}]+$");

  private FreeName() {}

  /** The legal name nearest to {@code wanted} that is not taken. */
  public static String near(String wanted, Predicate<String> taken) {
    String base = cut(Words.oneLine(ILLEGAL.matcher(wanted).replaceAll(" ")), 1000);
    for (int number = 1; ; number++) {
      String suffix = number == 1 ? "" : " (" + number + ")";
      String name = cut(base.isEmpty() ? "Sheet" : base, LONGEST - suffix.length()) + suffix;
      // Excel keeps "History" for tracked changes.
      if (!taken.test(name) && !name.equalsIgnoreCase("History")) {
        return name;
      }
    }
  }

  private static String cut(String name, int length) {
    return OUTER.matcher(name.substring(0, Math.min(name.length(), length))).replaceAll("");
  }
}
