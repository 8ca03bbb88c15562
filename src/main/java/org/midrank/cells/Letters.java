package org.midrank.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words of a label, however it is written. */
public final class Letters {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private Letters() {}

  /** The runs of letters, in lower case and without accents. */
  public static List<String> words(String text) {
    String plain = text.toLowerCase(Locale.ROOT);
    if (!Words.isAscii(plain)) {
      plain = ACCENTS.matcher(Normalizer.normalize(plain, Normalizer.Form.NFD)).replaceAll("");
    }
    List<String> words = new ArrayList<>(2);
    for (int start = 0, end = 0; end <= plain.length(); end++) {
      if (end == plain.length() || !Character.isLetter(plain.charAt(end))) {
        if (end > start) {
          words.add(plain.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }
}
