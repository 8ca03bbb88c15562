package org.midrank.coursework.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.cells.Area;
import org.midrank.cells.Book;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Place;
import org.midrank.cells.SheetCells;

/** Reads a workbook by its defined names, which follow their cells wherever these are moved. */
record NamedCells(Book book) {
  /** Far more than any name of ours covers. */
  private static final long MOST_CELLS = 20_000_000;

  /** Looks on every sheet, since some programs make a name local when they copy a sheet. */
  Optional<Place> place(String name) {
    return book.sheetNames().stream()
        .filter(sheet -> book.definesName(name, sheet))
        .flatMap(sheet -> book.range(name, sheet).stream())
        .filter(place -> place.range().size() <= MOST_CELLS)
        .findFirst();
  }

  /** None where the name is gone. */
  List<List<Cell>> rows(String name) {
    List<List<Cell>> rows = new ArrayList<>();
    place(name)
        .ifPresent(
            place -> {
              SheetCells cells = book.cells(place.sheet());
              Area range = place.range();
              for (int row = range.firstRow(); row <= range.lastRow(); row++) {
                int at = row;
                rows.add(
                    IntStream.rangeClosed(range.firstColumn(), range.lastColumn())
                        .mapToObj(column -> cells.cell(at, column))
                        .toList());
              }
            });
    return rows;
  }

  List<Cell> cells(String name) {
    return rows(name).stream().flatMap(List::stream).toList();
  }

  Optional<Cell> cell(String name) {
    return place(name)
        .map(
            place ->
                book.cells(place.sheet())
                    .cell(place.range().firstRow(), place.range().firstColumn()));
  }

  /** Empty where the name is gone, or its cell holds an error. */
  String text(String name) {
    return cell(name).filter(cell -> !(cell instanceof Cell.Failure)).map(Labels::text).orElse("");
  }
}
