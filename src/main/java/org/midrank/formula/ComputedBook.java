package org.midrank.formula;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.Book;
import org.midrank.cells.Place;
import org.midrank.cells.SheetCells;
import org.midrank.files.Sheet;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/** A workbook's file, with the values that its formulas have now. */
public record ComputedBook(Workbook workbook, Calculator calculator) implements Book {
  @Override
  public List<String> sheetNames() {
    return workbook.sheets().stream()
        .filter(sheet -> sheet.isWorksheet() && !sheet.isResult())
        .map(Sheet::name)
        .toList();
  }

  @Override
  public boolean isVisible(String sheet) {
    return named(sheet).isVisible();
  }

  @Override
  public SheetCells cells(String sheet) {
    try {
      return WorksheetCells.of(named(sheet), calculator);
    } catch (WorkbookException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Optional<Place> range(String text, String sheet) {
    try {
      return calculator
          .range(text, named(sheet))
          .map(at -> new Place(at.sheet().name(), at.area()));
    } catch (WorkbookException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean definesName(String text, String sheet) {
    return workbook.name(text, named(sheet)).isPresent();
  }

  private Sheet named(String sheet) {
    return workbook.sheet(sheet).orElseThrow();
  }
}
