package org.midrank.files.csv;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.cells.Words;
import org.midrank.files.TextOptions;
import org.midrank.files.WorkbookException;

/** Finds the dialect of a text file from its start. */
final class Separators {
  /** Stands for the separator of a file with one column: a character that no text has. */
  static final char NONE = Character.MAX_VALUE;

  /** Of those that fit equally well, the first is taken: text and numbers often hold commas. */
  private static final String USUAL = "\t;|,";

  private static final int SAMPLED_RECORDS = 200;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?\\1*+[\r\n]");

  private Separators() {}

  static Dialect find(String start, TextOptions options) throws WorkbookException {
    Matcher declared = DECLARED.matcher(start);
    boolean declares = declared.lookingAt();
    char separator;
    if (options.separator().isPresent()) {
      separator = options.separator().get();
    } else {
      separator = declares ? declared.group(1).charAt(0) : guess(start, options.decimalMark());
    }
    return Dialect.of(start, separator, declares ? 1 : 0);
  }

  private static char guess(String start, Optional<Character> decimalMark)
      throws WorkbookException {
    char best = NONE;
    long bestFit = 0;
    for (int i = 0; i < USUAL.length(); i++) {
      char separator = USUAL.charAt(i);
      long fit =
          start.indexOf(separator) < 0
              ? 0
              : fit(Dialect.of(start, separator, 0).sample(start, SAMPLED_RECORDS));
      if (fit > bestFit) {
        best = separator;
        bestFit = fit;
      }
    }
    return best == ',' && isOneColumn(start, decimalMark) ? NONE : best;
  }

  /**
   * The records of the commonest width, plus those that leave no separator inside a field. Nothing,
   * if most lines are one number: a title above them may hold any sign.
   */
  private static long fit(List<List<String>> records) {
    List<List<String>> split = records.stream().filter(record -> record.size() > 1).toList();
    long numbers = records.stream().filter(r -> r.size() == 1 && isNumber(r.get(0))).count();
    if (split.size() < numbers / 2
        && split.stream().flatMap(List::stream).noneMatch(Separators::isNumber)) {
      return 0;
    }
    long alike =
        split.stream().collect(groupingBy(List::size, counting())).values().stream()
            .reduce(0L, Math::max);
    return alike + split.stream().filter(r -> r.stream().allMatch(Separators::isWhole)).count();
  }

  private static boolean isWhole(String field) {
    return field.chars().noneMatch(c -> USUAL.indexOf(c) >= 0) || isNumber(field);
  }

  /** Lines such as {@code 12,5} are two columns only under two headings. */
  private static boolean isOneColumn(String start, Optional<Character> decimalMark)
      throws WorkbookException {
    List<String> lines =
        start.lines().filter(line -> !line.isBlank()).limit(SAMPLED_RECORDS).toList();
    List<String> body = lines.stream().dropWhile(line -> !isNumber(line)).toList();
    List<String> numbers =
        body.stream().filter(line -> line.contains(",") && isNumber(line)).toList();
    long others = lines.stream().filter(line -> line.contains(",")).count() - numbers.size();
    if (numbers.isEmpty() || others > Math.max(2, numbers.size())) {
      return false;
    }
    if (body.size() < lines.size()) {
      String heading = lines.get(lines.size() - body.size() - 1);
      boolean one =
          Dialect.of(heading, ',', 0).sample(heading, 1).stream().allMatch(r -> r.size() == 1);
      // "Height, cm" may be one heading.
      if (one || !heading.contains(", ")) {
        return one;
      }
    }
    if (decimalMark.isPresent()) {
      return decimalMark.get() == ',';
    }
    throw new WorkbookException(
        "a line such as "
            + Words.quote(numbers.get(0))
            + " can be one number or two; give --decimal comma for one, or --separator comma for"
            + " two");
  }

  private static boolean isNumber(String text) {
    return CsvField.of(text).isNumber();
  }

  /** Such as "semicolons". */
  static String plural(char separator) {
    return switch (separator) {
      case '\t' -> "tabs";
      case ';' -> "semicolons";
      case '|' -> "bars";
      case ',' -> "commas";
      default -> Words.quote(String.valueOf(separator));
    };
  }
}
