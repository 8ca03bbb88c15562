package org.midrank.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Reference;
import org.midrank.files.FormulaWord.Kind;

/** Finds the words of a formula, by the grammar of ECMA-376 part 1, 18.17. */
final class FormulaLexer {
  private static final Pattern ERROR = Pattern.compile("(?i)#(?:N/A|DIV/0!|[A-Z_]+[!?]?)?");

  private final String text;
  private final List<FormulaWord> words = new ArrayList<>();
  private int at;

  FormulaLexer(String text) {
    this.text = text;
  }

  List<FormulaWord> words() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '"') {
        at = afterQuoted(at);
      } else if (c == ':') {
        add(Kind.COLON, at, "", at + 1, null);
      } else if (c == '\'' || c == '[' || c == '#' || isWordPart(c)) {
        int start = at;
        word(start, sheet());
      } else {
        at++;
      }
    }
    return words;
  }

  /** Passes over a sheet's name and its {@code !}, if they come next. */
  private String sheet() {
    int start = at;
    if (peek(start) == '\'') {
      int end = afterQuoted(start);
      at = peek(end) == '!' ? end + 1 : end;
      return text.substring(start + 1, Math.max(start + 1, end - 1)).replace("''", "'");
    }
    int end = afterWord(peek(start) == '[' ? afterBrackets(start) : start);
    if (peek(end) == ':'
        && peek(afterWord(end + 1)) == '!'
        && Reference.parse(text.substring(start, end)).isEmpty()) {
      end = afterWord(end + 1);
    }
    if (peek(end) != '!') {
      return "";
    }
    at = end + 1;
    return text.substring(start, end);
  }

  private void word(int start, String sheet) {
    Matcher error = peek(at) == '#' ? ERROR.matcher(text).region(at, text.length()) : null;
    if (error != null && error.lookingAt()) {
      // A deleted sheet leaves #REF!A1.
      add(Kind.ERROR, start, sheet, afterWord(error.end()), null);
      return;
    }
    int end = afterWord(at);
    if (peek(end) == '[') {
      add(Kind.TABLE, start, sheet, afterBrackets(end), null);
    } else if (end == at) {
      return;
    } else if (peek(end) == '(') {
      add(Kind.FUNCTION, start, sheet, end, null);
    } else if (!(peek(end) == ':' && reference(start, sheet, afterWord(end + 1)))
        && !reference(start, sheet, end)) {
      if (Character.isDigit(peek(at)) || peek(at) == '.') {
        at = end;
      } else {
        boolean call = text.substring(end, Math.min(text.length(), end + 9)).matches("(?s) +\\(.*");
        add(call ? Kind.FUNCTION : Kind.NAME, start, sheet, end, null);
      }
    }
  }

  private boolean reference(int start, String sheet, int end) {
    if (peek(end) == '(' || peek(end) == '!' || peek(end) == '[') {
      return false;
    }
    Optional<Reference> reference = Reference.parse(text.substring(at, end));
    reference.ifPresent(found -> add(Kind.REFERENCE, start, sheet, end, found));
    return reference.isPresent();
  }

  private void add(Kind kind, int start, String sheet, int end, @Nullable Reference reference) {
    words.add(new FormulaWord(kind, start, end, sheet, text.substring(at, end), reference));
    at = end;
  }

  private char peek(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private int afterWord(int start) {
    int end = start;
    while (isWordPart(peek(end))) {
      end++;
    }
    return end;
  }

  private int afterQuoted(int start) {
    char quote = text.charAt(start);
    int end = start;
    do {
      int close = text.indexOf(quote, end + 1);
      end = close < 0 ? text.length() : close + 1;
    } while (peek(end) == quote);
    return end;
  }

  private int afterBrackets(int start) {
    int depth = 0;
    int end = start;
    do {
      char c = peek(end);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      end += c == '\'' ? 2 : 1;
    } while (depth > 0 && end < text.length());
    return Math.min(end, text.length());
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c > 0xA0 || "_.$\\?".indexOf(c) >= 0;
  }
}
