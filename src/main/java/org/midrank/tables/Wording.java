package org.midrank.tables;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Letters;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/** What the text of a cell looks like: a missing value, a spoilt number, a note or a unit. */
final class Wording {
  private static final int LONGEST_READ = 300;

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern MEASUREMENT =
      Pattern.compile(
          "(?i)(?:ca\\.?|c\\.|circa|approx\\.?|about|around|over|under|above|below|usd|eur|gbp|chf)?"
              + "[ <>=≤≥~≈±+\\-−.,(\\[\\p{Sc}]*+\\p{N}.*");
  private static final Pattern RATE = Pattern.compile("[0-9^×x* ]+[³⁶⁹]?/ ?\\p{L}+");
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "(?:[*†‡§#¹²³⁴]++|\\(?[0-9a-z]\\)|\\[[0-9]\\]) ?\\p{L}.*|\\p{L}[^:=]*+[:=].*");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");
  private static final Pattern UNIT_AT_END =
      Pattern.compile("(?: ?[(\\[][^()\\[\\]]*+[)\\]]| ?[*†‡¹²³:]++|(?:,| /| in) \\S{1,8})$");

  private Wording() {}

  /** The words between bars. */
  static Set<String> setOf(String words) {
    return Set.copyOf(Arrays.asList(words.split("\\|")));
  }

  /** The text on one line, with single spaces and nothing invisible. */
  static String tidy(String text) {
    if (isPlain(text)) {
      return text.strip();
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return NumberText.trim(SPACES.matcher(visible).replaceAll(" "));
  }

  /** What two headings share when they differ only in letter case, spaces and dashes. */
  static String key(String heading) {
    String key = Labels.key(Cell.of(tidy(heading)));
    return Words.isAscii(key) ? key : DASHES.matcher(key).replaceAll("-");
  }

  /** A heading's key without a unit or a footnote mark at its end. */
  static String withoutUnit(String key) {
    return key.length() > LONGEST_READ ? key : UNIT_AT_END.matcher(key).replaceFirst("");
  }

  static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Such as {@code 2.05 mg} or {@code <0.5}: meant as a value, so never a note or a heading. */
  static boolean isMeasurement(String text) {
    return MEASUREMENT.matcher(start(text)).matches() && !isFootnote(text) && longWords(text) < 3;
  }

  /** Such as {@code Source: records}, {@code * estimated} or a sentence. */
  static boolean isProse(String text) {
    return isFootnote(text) || longWords(text) >= 3;
  }

  /** Such as {@code (mg)}, {@code 1/min} or {@code %}. */
  static boolean isUnit(String text) {
    return BRACKETED.matcher(text).matches()
        || RATE.matcher(text).matches()
        || (Letters.words(text).isEmpty() && !hasDigit(text));
  }

  private static boolean isFootnote(String text) {
    return FOOTNOTE.matcher(start(text)).matches();
  }

  private static long longWords(String text) {
    return Letters.words(start(text)).stream().filter(word -> word.length() >= 3).count();
  }

  private static String start(String text) {
    return tidy(text.substring(0, Math.min(text.length(), LONGEST_READ)));
  }

  /** Whether it is printable ASCII without double spaces, as nearly all text is. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return !text.contains("  ");
  }
}
