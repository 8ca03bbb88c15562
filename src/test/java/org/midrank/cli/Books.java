package org.midrank.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.midrank.cells.Cell;
import org.midrank.cells.SheetCells;
import org.midrank.tables.TextSheet;

/** Workbooks for the tests of the command line, written and read by POI. */
final class Books {
  /** Hollander and Wolfe's depression scores, for which R gives V = 5 and p = 0.0390625. */
  static final String TRIAL =
      """
      Patient|Before|After
      P1|1.83|0.878
      P2|0.5|0.647
      P3|1.62|0.598
      P4|2.48|2.05
      P5|1.68|1.06
      P6|1.88|1.29
      P7|1.55|1.06
      P8|3.06|3.14
      P9|1.3|1.29
      """;

  static final String PAIRED = "--test signrank --data After --versus Before";

  private Books() {}

  /** Saves sheets, given as a name and a {@link TextSheet} each. */
  static Path save(Path file, String... namesAndSheets) throws IOException {
    return save(file, book -> {}, namesAndSheets);
  }

  static Path save(Path file, Consumer<XSSFWorkbook> more, String... namesAndSheets)
      throws IOException {
    Files.createDirectories(file.getParent());
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < namesAndSheets.length; i += 2) {
        copy(new TextSheet(namesAndSheets[i + 1]), book.createSheet(namesAndSheets[i]));
      }
      more.accept(book);
      book.write(out);
    }
    return file;
  }

  private static void copy(TextSheet from, Sheet to) {
    for (int column : from.usedColumns()) {
      for (int row = from.nextRow(0, column); row >= 0; row = from.nextRow(row + 1, column)) {
        var cell = CellUtil.getCell(CellUtil.getRow(row, to), column);
        SheetCells.Format format = from.format(row, column);
        if (!from.formula(row, column).isEmpty()) {
          cell.setCellFormula(from.formula(row, column));
        } else if (format == SheetCells.Format.BOOLEAN) {
          cell.setCellValue(from.cell(row, column).equals(Cell.of(1)));
        } else if (from.cell(row, column) instanceof Cell.Numeric number) {
          cell.setCellValue(number.value());
          if (format == SheetCells.Format.DATE) {
            CellUtil.setCellStyleProperty(cell, CellPropertyType.DATA_FORMAT, (short) 14);
          }
        } else {
          cell.setCellValue(((Cell.Text) from.cell(row, column)).value());
        }
      }
    }
  }

  static XSSFWorkbook open(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new XSSFWorkbook(in);
    }
  }

  static List<String> sheetNames(Path file) throws IOException {
    try (XSSFWorkbook book = open(file)) {
      List<String> names = new ArrayList<>();
      book.forEach(sheet -> names.add(sheet.getSheetName()));
      return names;
    }
  }

  /** The text and the formulas of the last sheet. */
  static String lastSheet(Path file) throws IOException {
    try (XSSFWorkbook book = open(file)) {
      StringBuilder text = new StringBuilder();
      for (Row row : book.getSheetAt(book.getNumberOfSheets() - 1)) {
        row.forEach(cell -> text.append(cell).append('\n'));
      }
      return text.toString();
    }
  }
}
