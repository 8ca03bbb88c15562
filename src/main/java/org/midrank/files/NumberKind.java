package org.midrank.files;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell's number format says that its number is. */
public enum NumberKind {
  GENERAL,
  /** A date, with or without a time of day. */
  DATE,
  /** A time of day or a duration, in days. */
  TIME,
  PERCENT,
  CURRENCY;

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].");
  private static final Pattern ELAPSED = Pattern.compile("\\[(?:h++|m++|s++)\\]");
  private static final Pattern NOT_A_CODE =
      Pattern.compile("\\[[^\\]\\[]*+\\]|general|standard|e[+-]|am/pm|a/p");
  private static final Pattern MONEY =
      Pattern.compile(
          "(?<!\\[)\\p{Sc}|\\[\\$[^-\\]]|\\b(?:usd|eur|gbp|chf|jpy|cad|aud|sek|nok|dkk|pln|kr)\\b|zł|kč");

  /** The formats that ECMA-376 part 1, 18.8.30 numbers, with the East Asian and Thai ones. */
  static NumberKind ofBuiltIn(int id) {
    return switch (id) {
      case 5, 6, 7, 8, 42, 44 -> CURRENCY;
      case 9, 10, 67, 68 -> PERCENT;
      case 18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56, 75, 76, 78, 79, 80 -> TIME;
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58 -> DATE;
      case 71, 72, 73, 74, 77, 81 -> DATE;
      default -> GENERAL;
    };
  }

  public static NumberKind ofCode(String formatCode) {
    String code = formatCode.toLowerCase(Locale.ROOT);
    String bare = LITERAL.matcher(code).replaceAll("");
    if (ELAPSED.matcher(bare).find()) {
      return TIME;
    }
    String letters = NOT_A_CODE.matcher(bare).replaceAll("");
    boolean digits = letters.replaceAll("s[.,]0+", "s").matches("(?s).*[0#?].*");
    if (!digits && letters.matches("(?s).*[ydmhs].*")) {
      return letters.matches("(?s).*[yd].*|[^hs]*") ? DATE : TIME;
    }
    return letters.contains("%") ? PERCENT : MONEY.matcher(code).find() ? CURRENCY : GENERAL;
  }
}
