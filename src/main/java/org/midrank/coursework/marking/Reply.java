package org.midrank.coursework.marking;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.midrank.cells.Cell;
import org.midrank.cells.NumberText;
import org.midrank.coursework.exercise.Expected;

/**
 * What a student put in an answer cell.
 *
 * @param value the number, or the place of the option; NaN if it is neither
 */
public record Reply(Cell cell, double value) {
  /** As in {@code W = 45}. */
  private static final Pattern LABEL = Pattern.compile("^\\p{L}[\\p{L} +-]*[=≈]");

  /** Other ways to say an option, once case, punctuation and the words for H0 are gone. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "rejected", "reject",
          "dontreject", "donotreject",
          "notreject", "donotreject",
          "notrejected", "donotreject",
          "cannotreject", "donotreject",
          "failtoreject", "donotreject");

  private static final Pattern FILLER =
      Pattern.compile("\\b(we|i|the|null|hypothesis)\\b|\\bh[0₀o](?!\\p{L})|\\P{L}");

  static Reply read(Cell cell, Expected expected) {
    if (!(cell instanceof Cell.Text text)) {
      boolean number = expected.options().isEmpty();
      return new Reply(
          cell, number && cell instanceof Cell.Numeric typed ? typed.value() : Double.NaN);
    }
    String typed = NumberText.trim(text.value());
    return new Reply(
        Cell.of(typed),
        expected.options().isEmpty() ? number(typed, expected) : option(typed, expected));
  }

  private static double number(String typed, Expected expected) {
    NumberText.Reading reading = NumberText.read(LABEL.matcher(typed).replaceFirst(""));
    // 1,250 may be a thousand and more, or one and a quarter.
    return expected.precision().accepts(reading.grouped(), expected.truth())
        ? reading.grouped()
        : reading.value();
  }

  private static double option(String typed, Expected expected) {
    String said = bare(typed);
    int place =
        expected.options().stream()
            .map(Reply::bare)
            .toList()
            .indexOf(SYNONYMS.getOrDefault(said, said));
    return place < 0 ? Double.NaN : place;
  }

  private static String bare(String text) {
    return FILLER.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  boolean isBlank() {
    return cell.equals(Cell.empty());
  }

  boolean isUsable() {
    return !Double.isNaN(value);
  }
}
