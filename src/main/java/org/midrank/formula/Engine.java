package org.midrank.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.midrank.cells.Area;
import org.midrank.cells.Value;
import org.midrank.files.CellKind;
import org.midrank.files.Formula;
import org.midrank.files.SheetArea;

/**
 * Computes formulas on demand, each once, and puts their values in the cells.
 *
 * <p>A formula computes the cells that it reads by recursion. When that gets deep, the chain so far
 * is put off and its end computed first, so a chain of any length fits on the thread's stack.
 */
final class Engine {
  private static final int DEEPEST_RECURSION = 120;

  /** Unwinds the recursion; {@link #open} then holds the cells that are waiting. */
  private static final class PutOff extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PutOff() {
      super(null, null, false, false);
    }
  }

  private final FormulaBook book;
  private final Interpreter interpreter;
  private final Deque<FormulaCell> open = new ArrayDeque<>();
  private boolean saving;
  private boolean onlyLooking;
  private boolean lackedValue;

  Engine(FormulaBook book) {
    this.book = book;
    this.interpreter = new Interpreter(book, this::settle);
  }

  /** Computes a cell. With {@code save}, so are the inputs that had no stored value saved. */
  void compute(FormulaCell cell, boolean save) {
    saving = save;
    push(cell);
    finishOpenCells();
  }

  Value evaluate(String typed, Position at) {
    Node formula = Parser.parse(Parser.fromTyped(typed));
    return free(() -> interpreter.midrank().toValue(interpreter.result(formula, at)));
  }

  Optional<SheetArea> range(String formula, Position at) {
    return free(() -> interpreter.place(Parser.parse(formula), at));
  }

  /** Where a formula's OFFSET and INDIRECT point, by the values as they stand. */
  Optional<List<SheetArea>> computedPlaces(FormulaCell cell) {
    onlyLooking = true;
    lackedValue = false;
    try {
      List<SheetArea> places = ComputedReferences.in(cell, book, interpreter);
      return lackedValue ? Optional.empty() : Optional.of(places);
    } finally {
      onlyLooking = false;
    }
  }

  void forgetResults() {
    interpreter.forgetResults();
  }

  private <T> T free(Supplier<T> work) {
    saving = false;
    while (true) {
      try {
        return work.get();
      } catch (PutOff deep) {
        finishOpenCells();
      }
    }
  }

  private void finishOpenCells() {
    while (!open.isEmpty()) {
      try {
        computeLast();
      } catch (PutOff deep) {
        // The cell that was too deep is now the last open one.
      }
    }
  }

  /** Gives every formula in the area its value, or throws {@link Uncomputable}. */
  private void settle(SheetArea place) {
    for (FormulaColumn column : book.formulaColumns(place)) {
      for (int slot; (slot = column.first(column.unsettled, place.area())) >= 0; ) {
        FormulaCell cell = new FormulaCell(column, slot);
        if (onlyLooking) {
          lackedValue = true;
          throw new Uncomputable("its value is not known yet");
        }
        if (column.failed.get(slot)) {
          String reason = column.cells.text(slot);
          throw new Uncomputable(
              reason.startsWith(FormulaProblem.DEPENDS)
                  ? reason
                  : FormulaProblem.DEPENDS + cell.address() + ", where " + reason);
        }
        push(cell);
        if (interpreter.depth() > DEEPEST_RECURSION) {
          throw new PutOff();
        }
        computeLast();
      }
    }
  }

  /** Opens the cell; of an array formula, its first. */
  private void push(FormulaCell cell) {
    Position at = cell.position();
    FormulaColumn column =
        at.column() == cell.column().index ? cell.column() : columnAt(cell, at.column());
    int slot = column.cells.slot(at.row());
    FormulaCell first =
        cell.formula().equals(column.cells.formula(slot)) ? new FormulaCell(column, slot) : cell;
    if (first.column().open.contains(first.slot())) {
      throw new Uncomputable("it is part of a circular reference");
    }
    first.column().open.add(first.slot());
    open.push(first);
  }

  private FormulaColumn columnAt(FormulaCell cell, int index) {
    return requireNonNull(book.formulaColumns(cell.column().sheet).get(index));
  }

  private void computeLast() {
    FormulaCell cell = open.element();
    Position at = cell.position();
    try {
      ValueEval result = interpreter.result(interpreter.parsed(cell.formula().text()), at);
      Block values = Block.of(result);
      if (!(result instanceof ErrorEval)) {
        requireRoom(cell.formula(), values);
      }
      forEachCell(
          cell,
          each ->
              put(each, values.spread(each.row() - at.row(), each.column().index - at.column())));
    } catch (Uncomputable e) {
      String reason = e.reason().intern();
      forEachCell(cell, each -> fail(each, reason));
    }
    open.pop();
    cell.column().open.remove(cell.slot());
  }

  /** Cutting or padding a spilled array would change every formula that reads it with {@code #}. */
  private static void requireRoom(Formula formula, Block values) {
    Area stored = formula.array().orElse(null);
    if (formula.spills()
        && stored != null
        && (stored.rows() != values.rows() || stored.columns() != values.columns())) {
      throw new Uncomputable(
          "it spills into "
              + Area.sized(formula.row(), formula.column(), values.rows(), values.columns())
              + " and not "
              + stored
              + ", which needs an array formula of that size (Ctrl+Shift+Enter)");
    }
  }

  private void forEachCell(FormulaCell first, Consumer<FormulaCell> action) {
    Area area = first.formula().array().orElse(null);
    if (area == null) {
      action.accept(first);
      return;
    }
    for (FormulaColumn column : book.formulaColumns(new SheetArea(first.column().sheet, area))) {
      int end = column.cells.slotFrom(area.lastRow() + 1);
      for (int slot = column.cells.slotFrom(area.firstRow()); slot < end; slot++) {
        if (first.formula().equals(column.cells.formula(slot))) {
          action.accept(new FormulaCell(column, slot));
        }
      }
    }
  }

  private void put(FormulaCell cell, ValueEval value) {
    CellKind kind = CellKind.NUMBER;
    double number = Double.NaN;
    String text = "";
    if (value instanceof StringEval string) {
      kind = CellKind.TEXT;
      text = string.getStringValue();
    } else if (value instanceof ErrorEval error) {
      kind = CellKind.ERROR;
      text = error.getErrorString();
    } else {
      kind =
          value instanceof BoolEval || value.equals(Scalars.NOT_CHOSEN) ? CellKind.BOOLEAN : kind;
      number = Scalars.numberOrZero(value) + 0.0;
    }
    FormulaColumn column = cell.column();
    int slot = cell.slot();
    boolean save = saving || column.stale.contains(slot);
    if (save && column.shown.get(slot)) {
      // The file still lacks this value, even if it is the one that was shown.
      column.cells.show(slot, CellKind.UNCOMPUTED, Double.NaN, "");
    }
    if (save) {
      column.cells.store(slot, kind, number, text);
    } else {
      column.cells.show(slot, kind, number, text);
    }
    column.shown.set(slot, !save);
    column.unsettled.remove(slot);
  }

  private static void fail(FormulaCell cell, String reason) {
    cell.column().cells.show(cell.slot(), CellKind.UNCOMPUTED, Double.NaN, reason);
    cell.column().unsettled.add(cell.slot());
    cell.column().failed.set(cell.slot());
  }
}
