package org.midrank.cells;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An answer as a cell holds it: {@code Agree}, or with its number, {@code 4 - Agree} or {@code
 * Agree (4)}.
 *
 * @param word without the number
 */
record AnswerText(String word, OptionalDouble number) {
  private static final int LONGEST = 200;
  private static final String NUMBER = "(?<number>[-+−]?[0-9]{1,3})";
  private static final Pattern NUMBER_FIRST =
      Pattern.compile("[(\\[]?" + NUMBER + "(?<gap> ?[-–—=:.)\\]] ?| )(?<word>\\p{L}.*)");
  private static final Pattern NUMBER_LAST =
      Pattern.compile("(?<word>\\p{L}.*?) ?[(\\[]" + NUMBER + "[)\\]]");

  static AnswerText of(String cell) {
    String text = Words.oneLine(NumberText.trim(cell).replace('\u00A0', ' '));
    if (text.length() <= LONGEST) {
      Matcher first = NUMBER_FIRST.matcher(text);
      // With only a space between, it may as well be a measurement: 3 days.
      if (first.matches()
          && (!first.group("gap").isBlank() || KnownScales.has(key(first.group("word"))))) {
        return numbered(first);
      }
      Matcher last = NUMBER_LAST.matcher(text);
      if (last.matches()) {
        return numbered(last);
      }
    }
    return new AnswerText(text, OptionalDouble.empty());
  }

  /** What the ways of typing one answer share. */
  static String key(String text) {
    return Words.folded(text).replace(",", "");
  }

  String key() {
    return key(word);
  }

  private static AnswerText numbered(Matcher parts) {
    return new AnswerText(
        parts.group("word"), OptionalDouble.of(NumberText.read(parts.group("number")).value()));
  }
}
