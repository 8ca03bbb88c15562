package org.midrank.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.SheetFunction;

/** What the two forms of the function reference share. */
final class Reference {
  static final String TITLE = "Midrank function reference";

  static final String INTRODUCTION =
      "Type these functions in a cell, or pick them in the Function Wizard under Statistical."
          + " `[Brackets]` mark an optional argument; leave it empty for its default.";

  /** Rules for every function. Backticks mark code. */
  static final List<String> RULES =
      List.of(
          "A sample is a range or an array. Blank cells, headings and text with no digit (`NA`) are"
              + " skipped, and a number stored as text is used. Other text with a digit (`12 kg`)"
              + " gives `#VALUE!`.",
          "For paired data give the second range as `versus`, or use `SAMPLE.DIFF`. Outside an"
              + " array formula Calc reduces `B2:B11-A2:A11` to one number, which is refused.",
          "Options are words in quotes, in any letter case.",
          "To learn why a test shows `#VALUE!` or `#NUM!`, change `.P` to `.TEXT`: it gives the"
              + " reason in words.",
          "Enter a function whose result is a row or a table with Ctrl+Shift+Enter. A plain cell"
              + " shows only the first value.",
          "The examples are written for a decimal point, and their results are rounded to six"
              + " digits. With a decimal comma, put the data in cells, and `;` between the"
              + " arguments.");

  private static final MathContext DIGITS = new MathContext(6);

  private Reference() {}

  /** The rows of the example's result, as text. */
  static List<List<String>> result(SheetFunction function) {
    Grid grid = Examples.resultOf(function);
    return IntStream.range(0, grid.rows())
        .mapToObj(
            row ->
                IntStream.range(0, grid.columns())
                    .mapToObj(column -> shown(grid.cell(row, column)))
                    .toList())
        .toList();
  }

  static boolean isOneCell(List<List<String>> result) {
    return result.size() == 1 && result.get(0).size() == 1;
  }

  private static String shown(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      BigDecimal rounded = new BigDecimal(number.value()).round(DIGITS).stripTrailingZeros();
      return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
    }
    return cell instanceof Cell.Text text ? text.value() : ((Cell.Failure) cell).code().display();
  }
}
