package org.midrank.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Value;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;

/**
 * Computes the catalogue's examples without a host. An example holds constants, arrays of them and
 * Midrank functions, and no operators.
 */
public final class Examples {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+(?:[eE][-+]?[0-9]+)?");
  private static final Pattern TEXT = Pattern.compile("\"((?:[^\"]|\"\")*)\"");
  private static final Pattern TRUTH = Pattern.compile("(TRUE|FALSE)(?:\\(\\))?");
  private static final Pattern CALL = Pattern.compile("([A-Z]+\\.[A-Z0-9]+)\\(");

  private final String formula;
  private int position;

  private Examples(String formula) {
    this.formula = formula;
  }

  public static Grid resultOf(SheetFunction function) {
    Examples example = new Examples(function.example());
    Value result = example.value();
    if (example.position < example.formula.length()) {
      throw example.unreadable();
    }
    return result.asGrid();
  }

  private Value value() {
    if (take('{')) {
      return Grid.ofRows(closedBy('}', list(';', () -> list(',', this::constant))));
    }
    Matcher call = take(CALL);
    if (call == null) {
      return constant();
    }
    SheetFunction function = Catalogue.find(call.group(1)).orElseThrow(this::unreadable);
    return function.call(closedBy(')', list(',', this::value)));
  }

  private Cell constant() {
    Matcher number = take(NUMBER);
    if (number != null) {
      return Cell.of(Double.parseDouble(number.group()));
    }
    Matcher text = take(TEXT);
    if (text != null) {
      return Cell.of(text.group(1).replace("\"\"", "\""));
    }
    Matcher truth = take(TRUTH);
    return truth == null ? Cell.empty() : Cell.of(truth.group(1).equals("TRUE") ? 1 : 0);
  }

  private <T> List<T> list(char separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (take(separator));
    return items;
  }

  private <T> T closedBy(char bracket, T content) {
    if (!take(bracket)) {
      throw unreadable();
    }
    return content;
  }

  private boolean take(char symbol) {
    return take(Pattern.compile(Pattern.quote(String.valueOf(symbol)))) != null;
  }

  private Matcher take(Pattern token) {
    while (formula.startsWith(" ", position)) {
      position++;
    }
    Matcher matcher = token.matcher(formula).region(position, formula.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher;
  }

  private IllegalArgumentException unreadable() {
    return new IllegalArgumentException(
        "An example holds only constants and Midrank functions; see character %d of %s"
            .formatted(position + 1, formula));
  }
}
