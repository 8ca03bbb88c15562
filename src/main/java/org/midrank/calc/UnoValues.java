package org.midrank.calc;

import com.sun.star.uno.Any;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.cells.Value;
import org.midrank.functions.SheetFunction;

/** Translates between the values that Calc exchanges with an add-in and the catalogue's. */
final class UnoValues {
  // Calc keeps an error as a NaN with the number of its FormulaError in the low bits.
  private static final long QUIET_NAN = 0x7FF8_0000_0000_0000L;
  private static final Double VALUE_ERROR = Double.longBitsToDouble(QUIET_NAN | 519);
  private static final Double NUM_ERROR = Double.longBitsToDouble(QUIET_NAN | 503);
  private static final Double NOT_AVAILABLE = Double.longBitsToDouble(QUIET_NAN | 0x7FFF);

  private UnoValues() {}

  /** Computes a function for Calc. Whatever goes wrong, the answer is an error value. */
  static Object call(SheetFunction function, Object[] arguments) {
    try {
      List<Value> values = new ArrayList<>(arguments.length);
      for (Object argument : arguments) {
        values.add(fromUno(argument));
      }
      return toUno(function.call(values));
    } catch (OutOfMemoryError e) {
      return NUM_ERROR;
    } catch (RuntimeException | Error e) {
      System.getLogger("org.midrank").log(System.Logger.Level.ERROR, function.name(), e);
      return VALUE_ERROR;
    }
  }

  /** An argument as a cell, or as a view of its rows. */
  static Value fromUno(@Nullable Object argument) {
    if (!(argument instanceof Object[][] rows)) {
      return cell(argument);
    }
    if (rows.length == 0 || rows[0].length == 0) {
      return Cell.empty();
    }
    return Grid.of(rows.length, rows[0].length, (row, column) -> cell(rows[row][column]));
  }

  /** A result as a {@code Double}, a {@code String}, or rows of those. */
  static Object toUno(Value value) {
    if (value instanceof Cell cell) {
      return content(cell);
    }
    Grid grid = value.asGrid();
    Object[][] rows = new Object[grid.rows()][grid.columns()];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        rows[row][column] = content(grid.cell(row, column));
      }
    }
    return rows;
  }

  private static Cell cell(@Nullable Object content) {
    if (content instanceof Number number) {
      double value = number.doubleValue();
      return Double.isNaN(value) ? failure(value) : Cell.of(value);
    }
    if (content instanceof String text) {
      return Cell.of(text);
    }
    if (content instanceof Boolean truth) {
      return Cell.of(truth ? 1 : 0);
    }
    if (content instanceof Any any) {
      return cell(any.getObject());
    }
    return content == null
        ? Cell.empty()
        : new Cell.Failure(ErrorCode.VALUE, "it is neither a number nor text");
  }

  /** Calc stops at an error in a range, but hands over one in an array as its NaN. */
  private static Cell failure(double nan) {
    ErrorCode code = ErrorCode.VALUE;
    for (ErrorCode candidate : ErrorCode.values()) {
      if (Double.doubleToRawLongBits(nan) == Double.doubleToRawLongBits(error(candidate))) {
        code = candidate;
      }
    }
    return new Cell.Failure(code, "it is an error value");
  }

  private static Object content(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      return number.value();
    }
    return cell instanceof Cell.Text text ? text.value() : error(((Cell.Failure) cell).code());
  }

  private static Double error(ErrorCode code) {
    return switch (code) {
      case VALUE -> VALUE_ERROR;
      case NUM -> NUM_ERROR;
      case NOT_AVAILABLE -> NOT_AVAILABLE;
    };
  }
}
