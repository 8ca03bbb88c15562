package org.midrank.formula;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.midrank.cells.Area;
import org.midrank.cells.Book;
import org.midrank.cells.Place;
import org.midrank.cells.SheetCells;
import org.midrank.files.Sheet;
import org.midrank.files.SheetArea;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/** A workbook's file, with the values that its formulas have now. */
public record ComputedBook(Workbook workbook, Calculator calculator) implements Book {
  public ComputedBook(Workbook workbook) {
    this(workbook, new Calculator(workbook));
  }

  @Override
  public boolean usesDate1904() {
    return workbook.usesDate1904();
  }

  @Override
  public List<String> notes() {
    return workbook.notes();
  }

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
      Optional<SheetArea> found = calculator.range(text, named(sheet));
      return found.isEmpty() ? Optional.empty() : Optional.of(place(found.get()));
    } catch (WorkbookException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A whole column has all the lines of a text file, also past a sheet's last row. */
  private static Place place(SheetArea at) throws WorkbookException {
    Place place = new Place(at.sheet().name(), at.area());
    if (!place.isWholeColumns()) {
      return place;
    }
    int lastRow = at.sheet().storedCells().usedArea().map(Area::lastRow).orElse(0);
    return new Place(place.sheet(), at.area().span(Area.cell(lastRow, at.area().firstColumn())));
  }

  @Override
  public boolean definesName(String text, String sheet) {
    return workbook.name(text, named(sheet)).isPresent();
  }

  private Sheet named(String sheet) {
    return workbook.sheet(sheet).orElseThrow();
  }
}
