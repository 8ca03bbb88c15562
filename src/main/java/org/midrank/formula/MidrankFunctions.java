package org.midrank.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.cells.Value;
import org.midrank.files.Cells;
import org.midrank.functions.SheetFunction;

/** Calls the functions of the catalogue with the arguments that Calc would pass. */
final class MidrankFunctions {
  /** An error value has no room for its cause, so the latest cause of each kind is kept here. */
  private final Map<ValueEval, Cell.Failure> causes = new HashMap<>();

  /** The ranges among the values must have been settled. */
  ValueEval call(SheetFunction function, List<ValueEval> values) {
    long required = function.parameters().stream().filter(p -> !p.optional()).count();
    if (values.size() < required || values.size() > function.parameters().size()) {
      throw new Uncomputable("it has too few or too many arguments for " + function.signature());
    }
    List<Value> arguments = new ArrayList<>();
    for (ValueEval value : values) {
      ValueEval given = value instanceof Range cell && cell.size() == 1 ? cell.at(0, 0) : value;
      // Calc does not call an add-in with an error; for one in a range it gives an error of its
      // own.
      ValueEval error = given instanceof Block block ? firstError(block) : given;
      if (given instanceof Union || (given instanceof Range && error instanceof ErrorEval)) {
        String name = function.parameters().get(arguments.size()).name();
        String fault = given instanceof Union ? " is several ranges" : " holds an error value";
        return fromCell(new Cell.Failure(ErrorCode.VALUE, name + fault));
      }
      if (error instanceof ErrorEval) {
        return error;
      }
      arguments.add(
          given instanceof Block block
              ? grid(block)
              : given instanceof BlankEval ? Cell.of(0) : toCell(given));
    }
    Value result;
    try {
      result = function.call(arguments);
    } catch (RuntimeException fault) {
      // One formula must not stop the workbook's others.
      throw new Uncomputable(
          function.name() + " failed, which is a fault in Midrank (" + fault + ")");
    }
    return result instanceof Grid grid
        ? Matrix.of(grid.rows(), grid.columns(), (row, column) -> fromCell(grid.cell(row, column)))
        : fromCell((Cell) result);
  }

  /** A blank if there is none. */
  private static ValueEval firstError(Block block) {
    ValueEval[] found = {BlankEval.instance};
    block
        .part(new Area(0, 0, block.distinctRows() - 1, block.columns() - 1))
        .forEachFilled(
            value ->
                found[0] =
                    value instanceof ErrorEval && Scalars.isBlank(found[0]) ? value : found[0]);
    return found[0];
  }

  private Grid grid(Block block) {
    if (block.size() > 8L * Block.MOST_VALUES) {
      throw new Uncomputable("it passes a range of more than 64 whole columns");
    }
    // A function scans a whole column for its end, so the blank rows below the data must be cheap.
    int last = block.distinctRows() - 1;
    Cell[] lastRow = new Cell[block.columns()];
    Arrays.setAll(lastRow, column -> toCell(block.at(last, column)));
    return Grid.of(
        block.rows(),
        block.columns(),
        (row, column) -> row >= last ? lastRow[column] : toCell(block.at(row, column)));
  }

  /** The result of a free formula. */
  Value toValue(ValueEval result) {
    Block block = Block.of(result);
    Grid.Cells cells =
        (row, column) ->
            block.at(row, column) instanceof BoolEval truth
                ? Cell.of(truth.getStringValue())
                : toCell(block.at(row, column));
    return block.size() == 1 ? cells.at(0, 0) : Grid.of(block.rows(), block.columns(), cells);
  }

  private Cell toCell(ValueEval value) {
    if (value instanceof ErrorEval error) {
      return causes.getOrDefault(error, Cells.failure(error.getErrorString()));
    }
    return Scalars.isNumber(value)
        ? Cell.of(Scalars.numberOrZero(value))
        : Cell.of(Scalars.text(value));
  }

  private ValueEval fromCell(Cell cell) {
    if (cell instanceof Cell.Failure failure) {
      ErrorEval error = Scalars.error(failure.code().display());
      causes.put(error, failure);
      return error;
    }
    return cell instanceof Cell.Numeric number
        ? new NumberEval(number.value())
        : new StringEval(((Cell.Text) cell).value());
  }
}
