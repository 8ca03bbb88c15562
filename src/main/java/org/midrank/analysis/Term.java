package org.midrank.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.InputException;
import org.midrank.cells.Value;
import org.midrank.functions.Catalogue;

/**
 * A piece of a formula, with its value. Plain and live sheets are both computed through these, so
 * they cannot disagree.
 *
 * @param formula in the notation of .xlsx files
 */
public record Term(String formula, Value value) {
  public static final Term OMITTED = of("");

  /** Excel allows 255 characters between quotation marks, and a quotation mark takes two. */
  private static final int LONGEST_LITERAL = 120;

  private static final Pattern ESCAPE = Pattern.compile("_x\\p{XDigit}{4}_");

  public static Term of(double number) {
    Cell cell = Cell.of(number);
    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
    return new Term(whole ? Long.toString((long) number) : Double.toString(number), cell);
  }

  public static Term of(String text) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      // Excel reads _x0041_ in a formula as A, and Calc does not undo the escape for it.
      boolean likeEscape =
          i > 0 && c == 'x' && ESCAPE.matcher(text).region(i - 1, text.length()).lookingAt();
      if (c < ' ' || likeEscape || piece.length() >= LONGEST_LITERAL) {
        pieces.add(quoted(piece.toString()));
        piece.setLength(0);
      }
      if (c < ' ') {
        pieces.add("CHAR(" + c + ")");
      } else {
        piece.appendCodePoint(c);
      }
    }
    pieces.add(quoted(piece.toString()));
    return new Term(String.join("&", pieces), Cell.of(text));
  }

  public static Term of(Cell cell) {
    if (cell instanceof Cell.Failure) {
      return new Term("NA()", cell);
    }
    return cell instanceof Cell.Numeric number
        ? of(number.value())
        : of(((Cell.Text) cell).value());
  }

  /** A row of names, each on one line and short enough for an array constant. */
  static Term names(List<String> names) {
    List<String> tidy = names.stream().map(name -> Naming.cut(name, LONGEST_LITERAL)).toList();
    if (tidy.size() == 1) {
      return of(tidy.get(0));
    }
    return new Term(
        "{" + String.join(",", tidy.stream().map(Term::quoted).toList()) + "}",
        Grid.of(1, tidy.size(), (row, column) -> Cell.of(tidy.get(column))));
  }

  /**
   * Calls a Midrank function.
   *
   * @throws InputException where it gives an error value
   */
  public static Term call(String function, Term... arguments) {
    return call(function, List.of(arguments));
  }

  public static Term call(String function, List<Term> arguments) {
    Value value = Catalogue.find(function).orElseThrow().call(values(arguments));
    if (value instanceof Cell.Failure failure) {
      throw new InputException(failure.code(), failure.reason());
    }
    return new Term(formula(function, arguments), value);
  }

  static String formula(String function, List<Term> arguments) {
    int given = arguments.size();
    while (given > 0 && arguments.get(given - 1).formula.equals(OMITTED.formula)) {
      given--;
    }
    StringJoiner call = new StringJoiner(",", function + "(", ")");
    for (Term argument : arguments.subList(0, given)) {
      call.add(argument.formula);
    }
    return call.toString();
  }

  static List<Value> values(List<Term> terms) {
    return terms.stream().map(Term::value).toList();
  }

  /** Whether the formula only spells out the value. */
  public boolean isConstant() {
    return value instanceof Cell cell && formula.equals(of(cell).formula);
  }

  public Grid grid() {
    return value.asGrid();
  }

  public Cell cell() {
    return grid().cell(0, 0);
  }

  /** Its number, or NaN. */
  public double number() {
    return cell() instanceof Cell.Numeric number ? number.value() : Double.NaN;
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
