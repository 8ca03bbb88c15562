package org.midrank.calc.form;

import java.util.List;
import java.util.Optional;
import org.midrank.analysis.DataSheets;
import org.midrank.cells.Area;
import org.midrank.cells.SheetCells;
import org.midrank.tables.TextSheet;

/** A document whose sheet "Data" is written as for {@link TextSheet}, with slashes between rows. */
final class TextBook implements OpenDocument {
  static final String ODD_NAME = "Ann's; data.2";

  private final TextSheet sheet;
  private final DataSheets data;
  private final boolean decimalComma;

  TextBook(String rows, boolean decimalComma) {
    sheet = new TextSheet(rows.replace(" / ", "\n"));
    data = new DataSheets(this);
    this.decimalComma = decimalComma;
  }

  /** The form that opens on a selection such as {@code A1:A9;C:C}. */
  static Form form(String rows, String selection) {
    return new TextBook(rows, false).form(selection);
  }

  /** The same with rows hidden, counted from 1. */
  TextBook hiding(int... rows) {
    for (int row : rows) {
      sheet.hide(row - 1);
    }
    return this;
  }

  Form form(String selection) {
    return Form.of(
        this,
        TypedRange.split(selection).stream().map(text -> TypedRange.read(text, this)).toList());
  }

  @Override
  public String home() {
    return sheet.name();
  }

  @Override
  public List<String> sheetNames() {
    return List.of(home(), ODD_NAME, "Other");
  }

  @Override
  public DataSheets data() {
    return data;
  }

  @Override
  public boolean isVisible(String name) {
    return true;
  }

  @Override
  public SheetCells cells(String name) {
    return name.equals(home()) ? sheet : new TextSheet("");
  }

  @Override
  public Area used(String name) {
    int lastRow = 0;
    int lastColumn = 0;
    for (int column : sheet.usedColumns()) {
      lastColumn = column;
      while (sheet.nextRow(lastRow + 1, column) >= 0) {
        lastRow = sheet.nextRow(lastRow + 1, column);
      }
    }
    return new Area(0, 0, lastRow, lastColumn);
  }

  @Override
  public Optional<TypedRange> named(String name) {
    return Optional.of(new TypedRange(home(), TextSheet.range("B2:B4")))
        .filter(place -> name.equals("Scores"));
  }

  @Override
  public boolean hasDecimalComma() {
    return decimalComma;
  }
}
