package org.midrank.formula;

import java.util.function.Consumer;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.files.Cells;
import org.midrank.files.SheetArea;
import org.midrank.files.StoredColumn;

/** A reference to cells of one sheet. */
final class Range extends Block {
  private final SheetArea place;
  private final Area area;
  private final Cells cells;
  private final Consumer<SheetArea> settler;

  Range(SheetArea place, Cells cells, Consumer<SheetArea> settler) {
    this.place = place;
    this.area = place.area();
    this.cells = cells;
    this.settler = settler;
  }

  SheetArea place() {
    return place;
  }

  Area area() {
    return area;
  }

  Cells cells() {
    return cells;
  }

  /** Other cells of the same sheet. */
  Range moved(Area to) {
    return new Range(new SheetArea(place.sheet(), to), cells, settler);
  }

  /** The one value that a formula outside an array takes: that in its own row or column. */
  ValueEval valueFor(Position at) {
    int row = area.rows() == 1 ? area.firstRow() : at.row();
    int column = area.columns() == 1 ? area.firstColumn() : at.column();
    if (!area.contains(row, column)) {
      return ErrorEval.VALUE_INVALID;
    }
    return (size() == 1 ? this : moved(Area.cell(row, column))).settled().at(0, 0);
  }

  @Override
  Block settled() {
    settler.accept(place);
    return this;
  }

  @Override
  int rows() {
    return area.rows();
  }

  @Override
  int columns() {
    return area.columns();
  }

  @Override
  int distinctRows() {
    int lastUsed = area.firstRow() - 1;
    for (int index = area.firstColumn(); index <= area.lastColumn(); index++) {
      StoredColumn column = cells.column(index);
      int end = column.slotFrom(area.lastRow() + 1);
      lastUsed = end == 0 ? lastUsed : Math.max(lastUsed, column.row(end - 1));
    }
    return Math.min(rows(), lastUsed - area.firstRow() + 2);
  }

  @Override
  ValueEval at(int row, int column) {
    StoredColumn values = cells.column(area.firstColumn() + column);
    int slot = values.slot(area.firstRow() + row);
    return slot < 0 ? BlankEval.instance : value(values, slot);
  }

  @Override
  Range part(Area part) {
    int top = area.firstRow();
    int left = area.firstColumn();
    return moved(
        new Area(
            top + part.firstRow(),
            left + part.firstColumn(),
            top + part.lastRow(),
            left + part.lastColumn()));
  }

  @Override
  void forEachFilled(Consumer<ValueEval> action) {
    for (int index = area.firstColumn(); index <= area.lastColumn(); index++) {
      StoredColumn column = cells.column(index);
      int end = column.slotFrom(area.lastRow() + 1);
      for (int slot = column.slotFrom(area.firstRow()); slot < end; slot++) {
        action.accept(value(column, slot));
      }
    }
  }

  private static ValueEval value(StoredColumn column, int slot) {
    return switch (column.kind(slot)) {
      case BLANK -> BlankEval.instance;
      case NUMBER -> new NumberEval(column.number(slot));
      case TEXT -> new StringEval(column.text(slot));
      case BOOLEAN -> BoolEval.valueOf(column.number(slot) != 0);
      case ERROR -> Scalars.error(column.text(slot));
      case UNCOMPUTED -> throw new Uncomputable("it reads a formula that has no value");
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Range range && place.equals(range.place);
  }

  @Override
  public int hashCode() {
    return place.hashCode();
  }
}
