package org.midrank.formula;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.midrank.cells.Area;
import org.midrank.cells.Reference;
import org.midrank.cells.Words;
import org.midrank.files.Cells;
import org.midrank.files.DefinedName;
import org.midrank.files.ExcelTable;
import org.midrank.files.FormulaWord;
import org.midrank.files.Sheet;
import org.midrank.files.SheetArea;
import org.midrank.files.SheetChanges;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/** A workbook's cells as formulas see them. A sheet that cannot be read throws unchecked. */
final class FormulaBook {
  private final Workbook workbook;
  private final Map<Sheet, Cells> cells = new HashMap<>();
  private final Map<Sheet, NavigableMap<Integer, FormulaColumn>> formulas = new HashMap<>();
  private Function<Sheet, Optional<Cells>> replacements = sheet -> Optional.empty();
  private Set<Sheet> leaving = Set.of();

  FormulaBook(Workbook workbook) {
    this.workbook = workbook;
  }

  Workbook workbook() {
    return workbook;
  }

  /** From now on, the sheets that the draft removes show the cells of those that replace them. */
  void follow(SheetChanges draft) throws WorkbookException {
    leaving = draft.removedSheets();
    cells.keySet().removeAll(leaving);
    formulas.keySet().removeAll(leaving);
    replacements =
        sheet -> {
          try {
            return draft.replacementOf(sheet);
          } catch (WorkbookException e) {
            throw new UncheckedIOException(e);
          }
        };
  }

  boolean isLeaving(Sheet sheet) {
    return leaving.contains(sheet);
  }

  Cells cells(Sheet sheet) {
    return cells.computeIfAbsent(sheet, s -> replacements.apply(s).orElseGet(() -> stored(s)));
  }

  /** By their indexes. */
  NavigableMap<Integer, FormulaColumn> formulaColumns(Sheet sheet) {
    return formulas.computeIfAbsent(sheet, this::findFormulaColumns);
  }

  Collection<FormulaColumn> formulaColumns(SheetArea place) {
    Area area = place.area();
    NavigableMap<Integer, FormulaColumn> all = formulaColumns(place.sheet());
    if (area.columns() == 1) {
      FormulaColumn only = all.get(area.firstColumn());
      return only == null ? List.of() : List.of(only);
    }
    return all.subMap(area.firstColumn(), area.lastColumn() + 1).values();
  }

  private NavigableMap<Integer, FormulaColumn> findFormulaColumns(Sheet sheet) {
    NavigableMap<Integer, FormulaColumn> columns = new TreeMap<>();
    if (workbook.hasComputableFormulas() && !isLeaving(sheet)) {
      Cells stored = stored(sheet);
      for (int index : stored.usedColumns()) {
        if (stored.column(index).hasFormulas()) {
          columns.put(index, new FormulaColumn(sheet, index, stored.column(index)));
        }
      }
    }
    return columns;
  }

  private static Cells stored(Sheet sheet) {
    try {
      return sheet.storedCells();
    } catch (WorkbookException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<ExcelTable> tables() {
    try {
      return workbook.tables();
    } catch (WorkbookException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<DefinedName> name(FormulaWord word, Position at) {
    return workbook
        .name(
            word.text(),
            word.sheet().isEmpty() ? at.sheet() : workbook.sheet(sheetName(word)).orElse(null))
        .filter(name -> !word.isExternal());
  }

  /** Workbook 0 is this one. */
  private static String sheetName(FormulaWord word) {
    return word.sheet().startsWith("[0]") ? word.sheet().substring(3) : word.sheet();
  }

  /**
   * The cells of a reference or a table, on each sheet that it spans; none where a table has no
   * such part.
   *
   * @throws Uncomputable if it names something that the workbook does not have
   */
  List<SheetArea> places(FormulaWord word, Position at) {
    if (word.isExternal()) {
      throw new Uncomputable("it refers to another workbook");
    }
    Reference reference = word.reference();
    if (reference == null) {
      return TableReference.resolve(word.text(), tables(), at).stream().toList();
    }
    Area area = reference.shifted(at.down(), at.right()).area();
    if (word.sheet().isEmpty()) {
      if (at.sheet() == null) {
        throw new Uncomputable("it refers to " + word.text() + ", and there is no workbook");
      }
      return List.of(new SheetArea(at.sheet(), area));
    }
    String names = sheetName(word);
    int colon = names.indexOf(':');
    int first = sheet(colon < 0 ? names : names.substring(0, colon)).index();
    int last = colon < 0 ? first : sheet(names.substring(colon + 1)).index();
    List<SheetArea> places = new ArrayList<>();
    for (int index = Math.min(first, last); index <= Math.max(first, last); index++) {
      places.add(new SheetArea(workbook.sheets().get(index), area));
    }
    return places;
  }

  private Sheet sheet(String name) {
    return workbook
        .sheet(name)
        .orElseThrow(() -> new Uncomputable("there is no sheet " + Words.quote(name)));
  }
}
