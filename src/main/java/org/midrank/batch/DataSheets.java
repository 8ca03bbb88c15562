package org.midrank.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.midrank.batch.formula.Calculator;
import org.midrank.batch.xlsx.Sheet;
import org.midrank.batch.xlsx.SheetArea;
import org.midrank.batch.xlsx.Workbook;
import org.midrank.batch.xlsx.WorkbookException;
import org.midrank.functions.Cell;
import org.midrank.functions.InputException;
import org.midrank.functions.Labels;
import org.midrank.functions.Words;
import org.midrank.report.table.Tables;

/** The sheets of a workbook that may hold data, with their tables, found when first asked for. */
final class DataSheets {
  private final Workbook workbook;
  private final Calculator calculator;
  private final Optional<Plan> plan;
  private final List<Sheet> sheets;
  private final Map<Sheet, Tables> tables = new HashMap<>();

  DataSheets(Workbook workbook, Calculator calculator) throws WorkbookException {
    this.workbook = workbook;
    this.calculator = calculator;
    List<Sheet> own =
        workbook.sheets().stream().filter(s -> s.isWorksheet() && !s.isResult()).toList();
    Sheet planSheet = named(Plan.SHEET, own).orElse(null);
    plan =
        planSheet == null ? Optional.empty() : Plan.read(WorksheetCells.of(planSheet, calculator));
    sheets = own.stream().filter(sheet -> plan.isEmpty() || !sheet.equals(planSheet)).toList();
  }

  /** What its Analyses sheet asks for. */
  Optional<Plan> plan() {
    return plan;
  }

  /** The sheet of that name, or all of them for empty text. */
  List<Sheet> within(String name) {
    return name.isEmpty() ? sheets : List.of(find(name).orElseThrow(() -> noSheet(name)));
  }

  Optional<Sheet> find(String name) {
    return workbook.sheet(name).filter(sheets::contains).or(() -> named(name, sheets));
  }

  private static Optional<Sheet> named(String name, List<Sheet> among) {
    String key = Labels.key(Cell.of(name));
    return among.stream().filter(s -> Labels.key(Cell.of(s.name())).equals(key)).findFirst();
  }

  InputException noSheet(String name) {
    return InputException.value(
        "there is no sheet " + Words.quote(name) + " with data; choose from " + namesOf(sheets));
  }

  static String namesOf(List<Sheet> sheets) {
    return Words.list(sheets.stream().limit(20).map(s -> Words.quote(s.name())).toList(), "and");
  }

  Tables tables(Sheet sheet) throws WorkbookException {
    Tables found = tables.get(sheet);
    if (found == null) {
      found = Tables.of(WorksheetCells.of(sheet, calculator));
      tables.put(sheet, found);
    }
    return found;
  }

  /**
   * The cells of a range or a defined name. One cell is none, since Q1 is more likely a heading.
   */
  Optional<SheetArea> range(String text, @Nullable Sheet sheet) throws WorkbookException {
    return calculator.range(text, sheet).filter(found -> found.area().size() > 1);
  }

  boolean isDefinedName(String text, Sheet sheet) {
    return workbook.name(text, sheet).isPresent();
  }
}
