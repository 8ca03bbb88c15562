package org.midrank.cells;

/** The content of one cell. Hosts pass TRUE and FALSE as 1 and 0. */
public sealed interface Cell extends Value {
  /** A finite number. */
  record Numeric(double value) implements Cell {}

  /** Text, which is never a formula. */
  record Text(String value) implements Cell {
    private static final Text EMPTY = new Text("");
  }

  /** An error value, with its cause in words. */
  record Failure(ErrorCode code, String reason) implements Cell {}

  /** A blank cell, empty text or an omitted argument: Calc does not tell them apart in a range. */
  static Cell empty() {
    return Text.EMPTY;
  }

  /** The number, or {@code #NUM!} where it is not finite. */
  static Cell of(double number) {
    // Adding zero turns −0 into 0.
    return Double.isFinite(number)
        ? new Numeric(number + 0.0)
        : new Failure(ErrorCode.NUM, "the result is undefined or too large for a cell");
  }

  static Cell of(String text) {
    return text.isEmpty() ? empty() : new Text(text);
  }

  @Override
  default Grid asGrid() {
    return Grid.of(1, 1, (row, column) -> this);
  }
}
