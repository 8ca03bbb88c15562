package org.midrank.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Numbers and text as they stand in sentences, the same in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final char DELETE = 0x7F;

  private Words() {}

  /** Users' text in quotation marks, on one line and cut short when long. */
  public static String quote(String text) {
    return "\"" + shorten(text) + "\"";
  }

  /** The text with one space for each run of spaces, line breaks and other control characters. */
  public static String oneLine(String text) {
    int first = 0;
    while (first < text.length() && !isGap(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder line = new StringBuilder(text.length());
    boolean inGap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean gap = isGap(c);
      if (!gap || !inGap) {
        line.append(gap ? ' ' : c);
      }
      inGap = gap;
    }
    return line.toString();
  }

  private static boolean isGap(char c) {
    return c <= ' ' || c == DELETE;
  }

  /** With accents joined to their letters (NFC). ASCII is spared loading the Unicode tables. */
  public static String composed(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** What the ways of typing a word share: no capitals, accents, curly quotes or spare spaces. */
  public static String folded(String text) {
    String plain = text;
    if (!isAscii(text)) {
      plain =
          Normalizer.normalize(text, Normalizer.Form.NFKD)
              .replaceAll("[\\p{M}\\p{Cf}]", "")
              .replace('’', '\'')
              // Upper case first, so that ß meets ss.
              .toUpperCase(Locale.ROOT);
    }
    return oneLine(plain).strip().toLowerCase(Locale.ROOT);
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > DELETE) {
        return false;
      }
    }
    return true;
  }

  public static String shorten(String text) {
    String line = oneLine(text);
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
  }

  public static String ordinal(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** Such as {@code 1 pair} or {@code 3 pairs}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A number as it was typed: up to 15 significant digits, and no trailing zeros. */
  public static String exact(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "undefined" : number > 0 ? "∞" : "-∞";
    }
    return plain(new BigDecimal(number).round(new MathContext(15)));
  }

  /** Without trailing zeros, and without an exponent unless it is very large or small. */
  public static String plain(BigDecimal number) {
    BigDecimal value = number.stripTrailingZeros();
    int exponent = value.precision() - value.scale();
    return exponent < -6 || exponent > 18 ? value.toString() : value.toPlainString();
  }

  /** Such as {@code a, b or c}. */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  public static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  public static String sentence(String clause) {
    return capitalised(clause) + ".";
  }
}
