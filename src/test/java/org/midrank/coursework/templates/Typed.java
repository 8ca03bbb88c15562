package org.midrank.coursework.templates;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.midrank.calc.Spreadsheet;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.coursework.templates.Names.Place;
import org.midrank.files.Workbook;

/** What a student types into a template. */
final class Typed {
  static final List<Template> TEMPLATES = Templates.all();

  private final Template template;
  private final String label;
  private final Map<Place, Grid> cells = new LinkedHashMap<>();
  private Names names;

  Typed(String file, String label) {
    this.template = TEMPLATES.stream().filter(t -> t.file().equals(file)).findAny().orElseThrow();
    this.label = label;
    on(0);
  }

  /** Takes the names that follow from that sheet. */
  Typed on(int sheet) {
    names = template.sheets().get(sheet).names();
    return this;
  }

  /** Fills a named cell or column from the top, and clears the rest. "" leaves a gap. */
  Typed set(String name, Object... values) {
    return fill(name, row -> row < values.length ? values[row] : "");
  }

  Typed fill(String name, IntFunction<Object> value) {
    Place place = names.place(name);
    Cell[] column = new Cell[Math.min(place.range().rows(), WorkingTable.DATA_ROWS)];
    for (int row = 0; row < column.length; row++) {
      Object typed = value.apply(row);
      column[row] = typed instanceof Number n ? Cell.of(n.doubleValue()) : Cell.of((String) typed);
    }
    cells.put(place, Grid.of(column.length, 1, (row, unused) -> column[row]));
    return this;
  }

  Template template() {
    return template;
  }

  void into(Spreadsheet book) throws Exception {
    for (Map.Entry<Place, Grid> entry : cells.entrySet()) {
      Area range = entry.getKey().range();
      book.sheet(entry.getKey().sheet())
          .write(range.firstRow(), range.firstColumn(), entry.getValue());
    }
  }

  /** Saves a copy with the input, in which every formula still has its old value. */
  Path into(Path workbook, Path copy) throws IOException {
    try (InputStream in = Files.newInputStream(workbook);
        XSSFWorkbook book = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(copy)) {
      cells.forEach(
          (place, column) -> {
            for (int i = 0; i < column.rows(); i++) {
              var row = CellUtil.getRow(place.range().firstRow() + i, book.getSheet(place.sheet()));
              var cell = CellUtil.getCell(row, place.range().firstColumn());
              row.removeCell(cell);
              if (column.cell(i, 0) instanceof Cell.Numeric number) {
                row.createCell(cell.getColumnIndex()).setCellValue(number.value());
              } else if (column.cell(i, 0) instanceof Cell.Text text && !text.value().isEmpty()) {
                row.createCell(cell.getColumnIndex()).setCellValue(text.value());
              }
            }
          });
      book.write(out);
    }
    return copy;
  }

  /** The named cell, or a row of a named column, in a copy of the template. */
  Cell read(Workbook book, String name, int row) throws IOException {
    Place place = names.place(name);
    return book.sheet(place.sheet())
        .orElseThrow()
        .storedCells()
        .cell(place.range().firstRow() + row, place.range().firstColumn());
  }

  @Override
  public String toString() {
    return template.file() + " " + label;
  }
}
