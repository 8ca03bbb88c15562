package org.midrank.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.files.Formula;
import org.midrank.files.Sheet;
import org.midrank.files.SheetArea;

/**
 * Marks as stale the formulas that call Midrank or read a leaving sheet, and all that depend on
 * them. It searches depth first with a stack of its own, so a chain may be of any length.
 */
final class Dependents {
  /** Gives the references that a formula computes; empty if only computing all of it can tell. */
  @FunctionalInterface
  interface ComputedPlaces {
    Optional<List<SheetArea>> of(FormulaCell cell);
  }

  /** The search's marks on a column. Undecided formulas are on the stack, or on a cycle. */
  private record Marks(SlotSet unvisited, SlotSet undecided, SlotSet stale) {}

  private final FormulaBook book;
  private final Predicate<Sheet> midrankCounts;
  private final ComputedPlaces computedPlaces;
  private final Recent<Formula, Precedents> inputs = new Recent<>(1 << 12);
  private final Map<FormulaColumn, Marks> marks = new LinkedHashMap<>();
  private final List<FormulaCell> onCycles = new ArrayList<>();

  /** Midrank formulas are stale in themselves only on the sheets where {@code midrankCounts}. */
  Dependents(FormulaBook book, Predicate<Sheet> midrankCounts, ComputedPlaces computedPlaces) {
    this.book = book;
    this.midrankCounts = midrankCounts;
    this.computedPlaces = computedPlaces;
  }

  void mark() {
    for (Sheet sheet : book.workbook().sheets()) {
      book.formulaColumns(sheet).values().forEach(column -> marks.put(column, newMarks(column)));
    }
    marks.forEach(
        (column, own) -> {
          int size = column.cells.size();
          for (int slot = 0; (slot = own.unvisited().first(slot, size)) >= 0; ) {
            search(new FormulaCell(column, slot));
          }
        });
    // Staleness goes round a cycle in as many sweeps as it changes direction.
    while (sweep()) {
      Collections.reverse(onCycles);
    }
  }

  private static Marks newMarks(FormulaColumn column) {
    int size = column.cells.size();
    Marks marks = new Marks(new SlotSet(size), new SlotSet(size), new SlotSet(size));
    for (int slot = 0; slot < size; slot++) {
      if (column.cells.formula(slot) != null) {
        marks.unvisited().add(slot);
      }
    }
    return marks;
  }

  private void search(FormulaCell start) {
    Deque<FormulaCell> stack = new ArrayDeque<>();
    enter(start, stack);
    while (!stack.isEmpty()) {
      FormulaCell cell = stack.element();
      List<SheetArea> places = places(cell).orElse(null);
      FormulaCell next = places == null ? null : find(places, Marks::unvisited);
      if (next != null) {
        enter(next, stack);
        continue;
      }
      stack.pop();
      marks(cell.column()).undecided().remove(cell.slot());
      if (places == null || find(places, Marks::stale) != null) {
        markStale(cell);
      } else if (find(places, Marks::undecided) != null) {
        marks(cell.column()).undecided().add(cell.slot());
        onCycles.add(cell);
      }
    }
  }

  private void enter(FormulaCell cell, Deque<FormulaCell> stack) {
    marks(cell.column()).unvisited().remove(cell.slot());
    marks(cell.column()).undecided().add(cell.slot());
    stack.push(cell);
  }

  private boolean sweep() {
    List<FormulaCell> left = new ArrayList<>();
    for (FormulaCell cell : onCycles) {
      if (find(places(cell).orElse(List.of()), Marks::stale) != null) {
        markStale(cell);
      } else {
        left.add(cell);
      }
    }
    boolean changed = left.size() < onCycles.size();
    onCycles.clear();
    onCycles.addAll(left);
    return changed;
  }

  private void markStale(FormulaCell cell) {
    FormulaColumn column = cell.column();
    marks(column).stale().add(cell.slot());
    column.stale.add(cell.slot());
    column.unsettled.add(cell.slot());
    column.failed.clear(cell.slot());
  }

  /** What the cell reads; empty if it is stale whatever that holds. */
  private Optional<List<SheetArea>> places(FormulaCell cell) {
    Position at = cell.position();
    Sheet sheet = cell.column().sheet;
    if (at.row() != cell.row() || at.column() != cell.column().index) {
      return Optional.of(List.of(new SheetArea(sheet, Area.cell(at.row(), at.column()))));
    }
    Precedents read =
        inputs.get(cell.formula(), () -> Precedents.of(cell.formula().text(), book, at));
    if (read.midrank() && midrankCounts.test(sheet)) {
      return Optional.empty();
    }
    List<SheetArea> places = read.places(book, at);
    if (read.computed()) {
      Optional<List<SheetArea>> computed = computedPlaces.of(cell);
      if (computed.isEmpty()) {
        return Optional.empty();
      }
      places.addAll(computed.get());
    }
    for (SheetArea place : places) {
      if (book.isLeaving(place.sheet())) {
        return Optional.empty();
      }
    }
    return Optional.of(places);
  }

  private @Nullable FormulaCell find(List<SheetArea> places, Function<Marks, SlotSet> set) {
    for (SheetArea place : places) {
      for (FormulaColumn column : book.formulaColumns(place)) {
        int slot = column.first(set.apply(marks(column)), place.area());
        if (slot >= 0) {
          return new FormulaCell(column, slot);
        }
      }
    }
    return null;
  }

  private Marks marks(FormulaColumn column) {
    return requireNonNull(marks.get(column));
  }
}
