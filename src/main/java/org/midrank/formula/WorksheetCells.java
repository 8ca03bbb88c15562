package org.midrank.formula;

import java.util.ArrayList;
import java.util.List;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.SheetCells;
import org.midrank.files.CellKind;
import org.midrank.files.Cells;
import org.midrank.files.ExcelTable;
import org.midrank.files.Sheet;
import org.midrank.files.StoredColumn;
import org.midrank.files.WorkbookException;

/** A sheet of a file, as table detection reads it. */
record WorksheetCells(String name, Cells cells, List<Declared> declared) implements SheetCells {
  static WorksheetCells of(Sheet sheet, Calculator calculator) throws WorkbookException {
    List<Declared> declared = new ArrayList<>();
    for (ExcelTable table : sheet.tables()) {
      declared.add(new Declared(table.area(), table.headerRows() > 0, table.totalsRows() > 0));
    }
    return new WorksheetCells(sheet.name(), calculator.cells(sheet), declared);
  }

  @Override
  public int[] usedColumns() {
    return cells.usedColumns();
  }

  @Override
  public int nextRow(int row, int column) {
    return cells.nextRow(row, column);
  }

  @Override
  public Cell cell(int row, int column) {
    return cells.cell(row, column);
  }

  @Override
  public Format format(int row, int column) {
    StoredColumn stored = cells.column(column);
    int slot = stored.slot(row);
    if (slot < 0) {
      return Format.PLAIN;
    }
    if (stored.kind(slot) == CellKind.BOOLEAN) {
      return Format.BOOLEAN;
    }
    return switch (stored.format(slot).kind()) {
      case DATE -> Format.DATE;
      case TIME -> Format.TIME;
      case PERCENT -> Format.PERCENT;
      case GENERAL, CURRENCY -> Format.PLAIN;
    };
  }

  @Override
  public String numberFormat(int row, int column) {
    return cells.format(row, column).code();
  }

  @Override
  public String formula(int row, int column) {
    return cells.column(column).hasFormulas() ? cells.formula(row, column).orElse("") : "";
  }

  @Override
  public boolean mayHaveFormulas() {
    return cells.hasFormulas();
  }

  @Override
  public List<Area> merged() {
    return cells.mergedAreas();
  }

  @Override
  public boolean isHidden(int row) {
    return cells.isRowHidden(row);
  }
}
