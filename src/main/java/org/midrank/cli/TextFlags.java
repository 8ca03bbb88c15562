package org.midrank.cli;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.midrank.analysis.WrongCallException;
import org.midrank.cells.Words;
import org.midrank.files.TextOptions;
import picocli.CommandLine.Option;

/** The flags that override what is guessed about a text file. */
final class TextFlags {
  /** Words, since shells take the characters themselves for their own. */
  private static final Map<String, Character> SEPARATORS =
      Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "bar", '|', "space", ' ');

  private static final Map<String, Character> DECIMAL_MARKS =
      Map.of("point", '.', ".", '.', "comma", ',', ",", ',');

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of a text file, such as utf-8 or windows-1250. Default: guessed.")
  @Nullable String encoding;

  @Option(
      names = "--separator",
      paramLabel = "MARK",
      description =
          "Between its columns: comma, semicolon, tab, bar, space, or one character. Default: guessed.")
  @Nullable String separator;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "In its numbers: point or comma. Default: guessed for each column.")
  @Nullable String decimal;

  TextOptions options() throws WrongCallException {
    return new TextOptions(
        encoding == null ? Optional.empty() : Optional.of(charset(encoding)),
        separator == null ? Optional.empty() : Optional.of(separator(separator)),
        decimal == null ? Optional.empty() : Optional.of(decimalMark(decimal)));
  }

  private static Charset charset(String name) throws WrongCallException {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw wrong("--encoding", name, "a name such as utf-8, utf-16 or windows-1252");
    }
  }

  private static char separator(String word) throws WrongCallException {
    Character named = SEPARATORS.get(word.toLowerCase(Locale.ROOT));
    if (named == null && !word.matches("[^\"\\r\\n\\p{Alnum}&&[\\x00-\\uFFFF]]")) {
      throw wrong("--separator", word, "comma, semicolon, tab, bar, space, or one other mark");
    }
    return named == null ? word.charAt(0) : named;
  }

  private static char decimalMark(String word) throws WrongCallException {
    Character mark = DECIMAL_MARKS.get(word.toLowerCase(Locale.ROOT));
    if (mark == null) {
      throw wrong("--decimal", word, "point or comma");
    }
    return mark;
  }

  private static WrongCallException wrong(String flag, String given, String wanted) {
    return new WrongCallException(flag + " is " + Words.quote(given) + ", but must be " + wanted);
  }
}
