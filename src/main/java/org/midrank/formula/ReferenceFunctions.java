package org.midrank.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;
import org.midrank.files.Formula;
import org.midrank.files.StoredColumn;

/** The functions and operators that work on the place of a range, or pick from one. */
final class ReferenceFunctions {
  private ReferenceFunctions() {}

  static void addTo(Builtins table) {
    table.add("INDEX", "p|nnn", ReferenceFunctions::index);
    table.add("OFFSET", "pee|ee", ReferenceFunctions::offset);
    table.add("ROW", "|p", a -> numbering(a, true));
    table.add("COLUMN", "|p", a -> numbering(a, false));
    table.addNumeric("ROWS", "p", a -> table(a).rows());
    table.addNumeric("COLUMNS", "p", a -> table(a).columns());
    table.add("ISREF", "p", a -> BoolEval.valueOf(a.get(0) instanceof Range));
    table.add("ISFORMULA", "p", ReferenceFunctions::isFormula);
    table.add("TRANSPOSE", "a", a -> transposed(a.block(0)));
    table.add(
        "SINGLE",
        "p",
        a ->
            a.get(0) instanceof Range range
                ? range.valueFor(a.position())
                : Scalars.first(a.get(0)));
    table.add("ANCHORARRAY", "p", ReferenceFunctions::spilled);
    table.add(":", "pp", a -> range(a, 0).moved(range(a, 0).area().span(onSameSheet(a))));
    table.add(",", "pp", ReferenceFunctions::union);
    table.add(
        Operators.INTERSECT,
        "pp",
        a ->
            range(a, 0)
                .area()
                .intersection(onSameSheet(a))
                .<ValueEval>map(range(a, 0)::moved)
                .orElse(ErrorEval.NULL_INTERSECTION));
  }

  private static Range range(Builtin.Arguments arguments, int index) throws EvaluationException {
    if (arguments.block(index) instanceof Range range) {
      return range;
    }
    throw EvaluationException.invalidValue();
  }

  private static ValueEval isFormula(Builtin.Arguments a) {
    if (!(a.get(0) instanceof Range range)) {
      throw Uncomputable.uses("ISFORMULA of something that is no reference");
    }
    if (range.size() > 1 && !a.arrayMode()) {
      throw Uncomputable.uses("ISFORMULA of a range outside an array formula");
    }
    Area area = range.area();
    Matrix each =
        Matrix.of(
            area.rows(),
            area.columns(),
            (row, column) -> {
              StoredColumn cells = range.cells().column(area.firstColumn() + column);
              int slot = cells.slot(area.firstRow() + row);
              return BoolEval.valueOf(slot >= 0 && cells.formula(slot) != null);
            });
    return range.size() == 1 ? each.at(0, 0) : each;
  }

  /** Excel would take arithmetic on ranges as an array here, and Calc gives an error. */
  private static Block table(Builtin.Arguments a) throws EvaluationException {
    Block block = a.block(0);
    if (!(a.get(0) instanceof Block)) {
      throw Uncomputable.uses("a single value in place of a range");
    }
    return block;
  }

  private static Area onSameSheet(Builtin.Arguments a) throws EvaluationException {
    if (!range(a, 0).place().sheet().equals(range(a, 1).place().sheet())) {
      throw Uncomputable.uses("a range between two sheets");
    }
    return range(a, 1).area();
  }

  private static ValueEval union(Builtin.Arguments a) throws EvaluationException {
    List<Range> ranges = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      ranges.addAll(a.get(i) instanceof Union union ? union.ranges() : List.of(range(a, i)));
    }
    return new Union(ranges);
  }

  /** Excel's {@code A1#}: the cells of the array formula that starts there. */
  private static ValueEval spilled(Builtin.Arguments a) throws EvaluationException {
    Range first = range(a, 0);
    StoredColumn column = first.cells().column(first.area().firstColumn());
    int slot = column.slot(first.area().firstRow());
    return Optional.ofNullable(slot < 0 ? null : column.formula(slot))
        .flatMap(Formula::array)
        .<ValueEval>map(first::moved)
        .orElse(ErrorEval.REF_INVALID);
  }

  private static Block transposed(Block block) {
    return Matrix.of(block.columns(), block.rows(), (row, column) -> block.at(column, row))
        .spreading(true);
  }

  private static ValueEval index(Builtin.Arguments a) throws EvaluationException {
    Block block = table(a);
    int row = a.whole(1);
    int column = a.whole(2);
    if (a.count() == 4 && a.whole(3) != 1) {
      return ErrorEval.REF_INVALID;
    }
    // One number counts along a row as well as down a column.
    if (block.rows() == 1 && column == 0 && (a.count() == 2 || !(block instanceof Range))) {
      column = row;
      row = 0;
    }
    if (row < 0 || column < 0 || row > block.rows() || column > block.columns()) {
      return ErrorEval.REF_INVALID;
    }
    return block.part(
        new Area(
            Math.max(0, row - 1),
            Math.max(0, column - 1),
            (row == 0 ? block.rows() : row) - 1,
            (column == 0 ? block.columns() : column) - 1));
  }

  private static ValueEval offset(Builtin.Arguments a) throws EvaluationException {
    Range from = range(a, 0);
    long top = from.area().firstRow() + whole(a.get(1), 0);
    long left = from.area().firstColumn() + whole(a.get(2), 0);
    long height = whole(a.get(3), from.rows());
    long width = whole(a.get(4), from.columns());
    if (height < 0 || width < 0) {
      throw Uncomputable.uses("OFFSET with a negative size");
    }
    if (top < 0
        || left < 0
        || height == 0
        || width == 0
        || top + height > Area.SHEET_ROWS
        || left + width > Area.SHEET_COLUMNS) {
      return ErrorEval.REF_INVALID;
    }
    return from.moved(
        new Area((int) top, (int) left, (int) (top + height - 1), (int) (left + width - 1)));
  }

  private static long whole(ValueEval value, int omitted) throws EvaluationException {
    ValueEval number = Scalars.toNumber(value);
    if (number instanceof ErrorEval error) {
      throw new EvaluationException(error);
    }
    return value instanceof MissingArgEval ? omitted : Scalars.whole(Scalars.numberOrZero(number));
  }

  private static ValueEval numbering(Builtin.Arguments a, boolean down) throws EvaluationException {
    Position at = a.position();
    Area own = at.array() != null ? at.array() : Area.cell(at.row(), at.column());
    Area area = a.count() == 0 ? own : range(a, 0).area();
    return down
        ? Matrix.of(area.rows(), 1, (row, column) -> new NumberEval(area.firstRow() + row + 1))
        : Matrix.of(
            1, area.columns(), (row, column) -> new NumberEval(area.firstColumn() + column + 1));
  }
}
