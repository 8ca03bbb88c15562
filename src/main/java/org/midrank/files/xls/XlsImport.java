package org.midrank.files.xls;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.midrank.cells.Area;
import org.midrank.files.ByteSource;
import org.midrank.files.Cells;
import org.midrank.files.CellsBuilder;
import org.midrank.files.Limits;
import org.midrank.files.QuietLog;
import org.midrank.files.ValueFormat;
import org.midrank.files.ValuesWorkbook;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/** Reads an Excel 97-2003 workbook. */
public final class XlsImport {
  /** POI holds a workbook in at least so many times the size of its file. */
  private static final int GROWTH = 4;

  private final ValuesWorkbook workbook = new ValuesWorkbook();
  private final Map<Short, ValueFormat> formats = new HashMap<>();

  private XlsImport() {}

  public static Workbook read(ByteSource file) throws IOException {
    if (file.size() > Limits.KEPT_BYTES / GROWTH) {
      throw WorkbookException.outOfMemory();
    }
    QuietLog.install();
    try (POIFSFileSystem container = new POIFSFileSystem(file.from(0))) {
      requireWorkbook(container.getRoot());
      return new XlsImport().read(new HSSFWorkbook(container.getRoot(), true));
    } catch (EncryptedDocumentException e) {
      throw WorkbookException.passwordProtected();
    } catch (OldExcelFormatException e) {
      throw WorkbookException.toConvert("a workbook of Excel 95 or earlier");
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw WorkbookException.damaged("its records cannot be read");
    }
  }

  private static void requireWorkbook(DirectoryNode root) throws WorkbookException {
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw WorkbookException.passwordProtected();
    }
    if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
      throw WorkbookException.noWorkbook(
          root.hasEntryCaseInsensitive("WordDocument")
              ? "a Word document"
              : "another Office document");
    }
  }

  private Workbook read(HSSFWorkbook old) throws WorkbookException {
    workbook.setDate1904(old.getInternalWorkbook().isUsing1904DateWindowing());
    workbook.setSavedAt(
        Optional.ofNullable(old.getSummaryInformation())
            .map(SummaryInformation::getLastSaveDateTime)
            .map(date -> date.toInstant())
            .filter(time -> time.getEpochSecond() > 0));
    for (int index = 0; index < old.getNumberOfSheets(); index++) {
      boolean visible = old.getSheetVisibility(index) == SheetVisibility.VISIBLE;
      workbook.addNamed(old.getSheetName(index), visible, cells(old.getSheetAt(index)));
    }
    for (HSSFName name : old.getAllNames()) {
      String formula = name.isFunctionName() ? "" : formulaText(name::getRefersToFormula);
      int sheet = name.getSheetIndex();
      if (!formula.isEmpty() && sheet < workbook.sheets().size()) {
        workbook.define(
            name.getNameName(),
            sheet < 0 ? Optional.empty() : Optional.of(workbook.sheets().get(sheet)),
            formula);
      }
    }
    return workbook;
  }

  private Cells cells(HSSFSheet sheet) throws WorkbookException {
    CellsBuilder cells = new CellsBuilder(workbook.memory());
    for (Row row : sheet) {
      if (row.getZeroHeight()) {
        cells.hideRows(row.getRowNum(), 1);
      }
      for (Cell cell : row) {
        put(cell, cells);
      }
    }
    for (CellRangeAddress merged : sheet.getMergedRegions()) {
      cells.merge(
          new Area(
              merged.getFirstRow(),
              merged.getFirstColumn(),
              merged.getLastRow(),
              merged.getLastColumn()));
    }
    return cells.build();
  }

  private void put(Cell cell, CellsBuilder cells) throws WorkbookException {
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    boolean computed = cell.getCellType() == CellType.FORMULA;
    switch (computed ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC -> cells.number(row, column, cell.getNumericCellValue(), format(cell));
      case STRING -> cells.text(row, column, cell.getStringCellValue());
      case BOOLEAN -> cells.truth(row, column, cell.getBooleanCellValue());
      case ERROR -> cells.error(row, column, errorName(cell.getErrorCellValue()));
      default -> {
        return;
      }
    }
    String formula = computed ? formulaText(cell::getCellFormula) : "";
    if (!formula.isEmpty()) {
      cells.formula(column, formula);
    }
  }

  private ValueFormat format(Cell cell) {
    CellStyle style = cell.getCellStyle();
    return formats.computeIfAbsent(
        style.getDataFormat(),
        id -> {
          // For a numbered format that the file does not spell out, POI gives the American code.
          String code = style.getDataFormatString();
          return code == null
                  || code.equals(BuiltinFormats.getBuiltinFormat(id))
                  || code.startsWith("reserved")
              ? ValueFormat.builtIn(id)
              : ValueFormat.of(code);
        });
  }

  /** Both binary formats number the errors alike. */
  static String errorName(byte code) {
    return FormulaError.isValidCode(code) && code >= 0
        ? FormulaError.forInt(code).getString()
        : FormulaError.VALUE.getString();
  }

  /** Empty where POI cannot put it in words; the stored value counts all the same. */
  private static String formulaText(Supplier<String> formula) {
    try {
      return Objects.requireNonNullElse(formula.get(), "");
    } catch (RuntimeException e) {
      return "";
    }
  }
}
