package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.midrank.files.Cells;
import org.midrank.files.DefinedName;
import org.midrank.files.FormulaWord;
import org.midrank.files.Sheet;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Relationship;
import org.midrank.files.container.XmlReader;

/** Finds the sheets that formulas and names on other sheets refer to. */
final class SheetsInUse {
  private final XlsxWorkbook workbook;
  private final Set<Sheet> candidates;
  private final Set<Sheet> used = new HashSet<>();
  private final Deque<Sheet> readers = new ArrayDeque<>();

  private SheetsInUse(XlsxWorkbook workbook, Set<Sheet> candidates) {
    this.workbook = workbook;
    this.candidates = candidates;
  }

  /**
   * Those of {@code candidates} that the workbook would miss without the {@code leaving} sheets.
   */
  static Set<Sheet> among(Set<Sheet> candidates, XlsxWorkbook workbook, Set<Sheet> leaving)
      throws WorkbookException {
    SheetsInUse search = new SheetsInUse(workbook, candidates);
    workbook.sheets().stream().filter(s -> !leaving.contains(s)).forEach(search.readers::add);
    for (DefinedName name : workbook.names()) {
      if (name.scope().filter(leaving::contains).isEmpty()) {
        search.look(name.formula());
      }
    }
    while (!search.readers.isEmpty()) {
      search.look(search.readers.remove());
    }
    return search.used;
  }

  private void look(Sheet sheet) throws WorkbookException {
    Cells cells = sheet.storedCells();
    for (int index : cells.usedColumns()) {
      cells.column(index).distinctFormulas().forEach(formula -> look(formula.text()));
    }
    for (Relationship drawing : workbook.relationships(workbook.entry(sheet).part())) {
      if (drawing.type().equals("drawing")) {
        for (Relationship chart : workbook.relationships(drawing.target())) {
          if (chart.type().equals("chart") && workbook.archive().has(chart.target())) {
            workbook.read(chart.target(), SheetsInUse::series).forEach(this::look);
          }
        }
      }
    }
  }

  private static List<String> series(XmlReader chart) throws IOException {
    List<String> formulas = new ArrayList<>();
    while (chart.nextWithin(1)) {
      if (chart.is("f")) {
        formulas.add(chart.keep(chart.text()));
      }
    }
    return formulas;
  }

  private void look(String formula) {
    for (FormulaWord word : FormulaWord.in(formula)) {
      for (String name : word.sheet().split(":", -1)) {
        workbook
            .sheet(name)
            .filter(s -> candidates.contains(s) && used.add(s))
            .ifPresent(readers::add);
      }
    }
  }
}
