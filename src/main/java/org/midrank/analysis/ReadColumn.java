package org.midrank.analysis;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.midrank.cells.Area;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.IsoDate;
import org.midrank.cells.Labels;
import org.midrank.cells.SheetCells;
import org.midrank.cells.Words;
import org.midrank.tables.Selection;
import org.midrank.tables.Source;

/**
 * A column that has been read.
 *
 * @param field what the request named it as
 * @param cells its cells after the steps so far; columns that are read together stay row for row
 */
record ReadColumn(Field field, Selection found, Term cells) {
  String name() {
    return Source.nameOf(found.heading(), range());
  }

  Area range() {
    return found.range();
  }

  Grid grid() {
    return cells.grid();
  }

  boolean isMeasure() {
    return field == Field.DATA || field == Field.VERSUS;
  }

  ReadColumn with(Term other) {
    return new ReadColumn(field, found, other);
  }

  /** Its different cells, in order of first appearance. */
  Set<Cell> distinct() {
    Set<Cell> seen = new LinkedHashSet<>();
    forEach(seen::add);
    return seen;
  }

  void forEach(Consumer<Cell> action) {
    Grid grid = grid();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        action.accept(grid.cell(row, column));
      }
    }
  }

  /** Where its first number is on the sheet, whose format stands for them all. */
  Optional<Area> firstNumber() {
    SheetCells sheet = found.sheetCells();
    int column = range().firstColumn();
    for (int row = sheet.nextRow(range().firstRow(), column);
        row >= 0 && row <= range().lastRow();
        row = sheet.nextRow(row + 1, column)) {
      if (sheet.cell(row, column) instanceof Cell.Numeric) {
        return Optional.of(Area.cell(row, column));
      }
    }
    return Optional.empty();
  }

  /** What to add to its numbers to get those of {@link IsoDate}; empty unless they are dates. */
  OptionalInt dayShift(Book book) {
    return firstNumber()
            .filter(
                at ->
                    found.sheetCells().format(at.firstRow(), at.firstColumn())
                        == SheetCells.Format.DATE)
            .isPresent()
        ? OptionalInt.of(book.usesDate1904() ? IsoDate.DAYS_TO_1904 : 0)
        : OptionalInt.empty();
  }

  /** A label of this column as the user knows it: a date is no serial number. */
  String shown(Cell label, Book book) {
    OptionalInt shift = label instanceof Cell.Numeric ? dayShift(book) : OptionalInt.empty();
    return shift.isPresent() && label instanceof Cell.Numeric day
        ? IsoDate.text(day.value() + shift.getAsInt())
        : Labels.text(label);
  }

  /** Such as {@code C5}. */
  String address(int row, int column) {
    return grid().address(row, column).orElseGet(() -> range().toString());
  }

  /** Such as {@code "After" (C2:C10)}. */
  @Override
  public String toString() {
    return Words.quote(name()) + " (" + range() + ")";
  }
}
