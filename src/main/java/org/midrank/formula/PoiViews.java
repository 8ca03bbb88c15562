package org.midrank.formula;

import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;

/** Blocks as POI's functions take them. Booleans are numbers there, as they are in Calc. */
final class PoiViews {
  private PoiViews() {}

  static ValueEval toPoi(ValueEval value) {
    if (value instanceof Block || value instanceof Union) {
      return new View(Block.of(value));
    }
    return value instanceof BoolEval truth ? new NumberEval(truth.getNumberValue()) : value;
  }

  static ValueEval fromPoi(ValueEval value) {
    if (value instanceof View view) {
      return view.block;
    }
    if (value instanceof TwoDEval table) {
      return Matrix.of(
              table.getHeight(),
              table.getWidth(),
              (row, column) -> fromPoi(table.getValue(row, column)))
          .spreading(true);
    }
    if (value instanceof NumberEval number) {
      return Scalars.of(number.getNumberValue());
    }
    return value instanceof StringEval text ? TextFunctions.of(text.getStringValue()) : value;
  }

  private static final class View extends AreaEvalBase {
    private final Block block;

    View(Block block) {
      super(0, 0, block.rows() - 1, block.columns() - 1);
      this.block = block;
    }

    @Override
    public ValueEval getRelativeValue(int row, int column) {
      return toPoi(block.at(row, column));
    }

    @Override
    public ValueEval getRelativeValue(int sheet, int row, int column) {
      return getRelativeValue(row, column);
    }

    @Override
    public AreaEval offset(int firstRow, int lastRow, int firstColumn, int lastColumn) {
      return new View(block.part(new Area(firstRow, firstColumn, lastRow, lastColumn)));
    }

    @Override
    public TwoDEval getRow(int row) {
      return offset(row, row, 0, getWidth() - 1);
    }

    @Override
    public TwoDEval getColumn(int column) {
      return offset(0, getHeight() - 1, column, column);
    }
  }
}
