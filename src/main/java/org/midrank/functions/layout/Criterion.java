package org.midrank.functions.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.midrank.cells.Cell;
import org.midrank.cells.InputException;
import org.midrank.cells.IsoDate;
import org.midrank.cells.Labels;
import org.midrank.cells.NumberText;
import org.midrank.cells.Words;

/**
 * A condition on a cell, written as for COUNTIF: {@code North}, {@code <>North}, {@code >=30},
 * {@code N*}. It also knows ISO dates, and numbers that are stored as text.
 */
public final class Criterion implements Predicate<Cell> {
  private static final Pattern FORM = Pattern.compile("(?s)(<>|<=|>=|=|<|>)?(.*)");
  private static final Pattern PIECE = Pattern.compile("(?s)~[*?~]|.");

  private static final Pattern DOTTED_DATE = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");

  private final String operator;
  private final String operand;
  private final OptionalDouble number;
  private final boolean wholeDays;
  private final Pattern wildcards;
  private final Map<Cell, Boolean> texts = new HashMap<>();

  public Criterion(Cell written) {
    Matcher form = FORM.matcher(Labels.text(written));
    form.find();
    operator = form.group(1) == null ? "=" : form.group(1);
    String text = NumberText.trim(form.group(2));
    operand = Labels.key(Cell.of(text));
    int truth = List.of("false", "true").indexOf(operand);
    number = truth >= 0 ? OptionalDouble.of(truth) : number(Cell.of(text));
    if (number.isEmpty()
        && isOrdering()
        && NumberText.read(text).kind() == NumberText.Kind.AMBIGUOUS) {
      throw InputException.value(
          Words.quote(text) + " could be a decimal or thousands; write it as 1.234 or as 1234");
    }
    wholeDays = IsoDate.serial(text).isPresent() && !text.contains(":");
    wildcards =
        Pattern.compile(
            PIECE
                .matcher(operand.replaceAll("(?<!~)\\*+", "*"))
                .results()
                .map(piece -> regexOf(piece.group()))
                .collect(Collectors.joining()),
            Pattern.DOTALL);
  }

  private static String regexOf(String piece) {
    return switch (piece) {
      case "*" -> ".*";
      case "?" -> ".";
      default ->
          Pattern.quote(piece.length() == 2 && piece.startsWith("~") ? piece.substring(1) : piece);
    };
  }

  /** The text that only this label meets, whatever signs it holds. */
  public static String literal(String label) {
    return label.replaceAll("[*?~]", "~$0");
  }

  /** A number, also one stored as text, or a date as 2024-03-01 or 1.3.2024. */
  public static OptionalDouble number(Cell cell) {
    if (cell instanceof Cell.Numeric numeric) {
      return OptionalDouble.of(numeric.value());
    }
    String text = Labels.text(cell);
    NumberText.Reading reading = NumberText.read(text);
    return reading.isNumberAlone()
        ? OptionalDouble.of(reading.value())
        : IsoDate.serial(asIso(text));
  }

  /** With dots the day always comes first; with slashes it depends on the country. */
  private static String asIso(String text) {
    Matcher date = DOTTED_DATE.matcher(text);
    return date.matches()
        ? "%s-%2s-%2s".formatted(date.group(3), date.group(2), date.group(1)).replace(' ', '0')
        : text;
  }

  private boolean isOrdering() {
    return !operator.equals("=") && !operator.equals("<>");
  }

  /** Whether it orders text, as a dictionary does. */
  public boolean isAlphabetical() {
    return isOrdering() && number.isEmpty();
  }

  /** Whether it orders numbers or dates, which this text is not, so that it is never met. */
  public boolean cannotJudge(Cell cell) {
    return isOrdering() && number.isPresent() && number(cell).isEmpty();
  }

  @Override
  public boolean test(Cell cell) {
    return cell instanceof Cell.Numeric ? judge(cell) : texts.computeIfAbsent(cell, this::judge);
  }

  private boolean judge(Cell cell) {
    if (!isOrdering()) {
      // As labels, 01 and 1 are two.
      boolean equal =
          (cell instanceof Cell.Text && !wholeDays)
              ? wildcards.matcher(Labels.key(cell)).matches()
              : order(cell).equals(OptionalInt.of(0));
      return equal == operator.equals("=");
    }
    return order(cell).stream()
        .anyMatch(order -> operator.contains(order < 0 ? "<" : order > 0 ? ">" : "="));
  }

  /** How a cell compares with the operand; empty where one is a number and the other is not. */
  private OptionalInt order(Cell cell) {
    OptionalDouble own = number(cell);
    if (own.isPresent() != number.isPresent() || (own.isEmpty() && Labels.text(cell).isEmpty())) {
      return OptionalInt.empty();
    }
    if (own.isEmpty()) {
      return OptionalInt.of(Integer.signum(Labels.key(cell).compareTo(operand)));
    }
    double value = wholeDays ? Math.floor(own.getAsDouble()) : own.getAsDouble();
    double bound = number.getAsDouble();
    // Cells show 15 digits, and 0.1 + 0.2 is 0.3 in them.
    return OptionalInt.of(
        Math.abs(value - bound) <= 5e-15 * Math.abs(bound) ? 0 : value < bound ? -1 : 1);
  }
}
