package org.midrank.formula;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Value;
import org.midrank.files.Cells;
import org.midrank.files.DefinedName;
import org.midrank.files.Formula;
import org.midrank.files.FormulaWord;
import org.midrank.files.QuietLog;
import org.midrank.files.Sheet;
import org.midrank.files.SheetArea;
import org.midrank.files.SheetChanges;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/**
 * Computes the formulas of one workbook. POI is loaded only when there is something to compute.
 *
 * <p>Every method first brings the Midrank formulas and their dependents up to date, in the
 * workbook's cells, from where a draft saves them.
 */
public final class Calculator {
  @FunctionalInterface
  private interface Work<T> {
    T get() throws WorkbookException;
  }

  private final FormulaBook book;
  private final Set<FormulaProblem> problems = new LinkedHashSet<>();
  private @Nullable Engine engine;
  private boolean recomputed;
  private boolean hasMidrankFormulas;

  public Calculator(Workbook workbook) {
    book = new FormulaBook(workbook);
  }

  /**
   * Recomputes each Midrank formula on the user's sheets, each cell that depends on one, and, if
   * there is any, each formula without a stored value. Calling it again does nothing.
   *
   * @return those that cannot be computed, by sheet, column and row
   */
  public List<FormulaProblem> recompute() throws WorkbookException {
    if (!recomputed) {
      recomputed = true;
      reading(
          () -> {
            List<Sheet> calling =
                book.workbook().sheets().stream().filter(this::callsMidrank).toList();
            hasMidrankFormulas = calling.stream().anyMatch(sheet -> !sheet.isResult());
            if (!calling.isEmpty()) {
              update(sheet -> true, sheet -> !sheet.isResult());
            }
            if (hasMidrankFormulas) {
              storeMissingValues();
            }
            return problems;
          });
    }
    return List.copyOf(problems);
  }

  /** Whether a sheet of the user's has a Midrank formula. */
  public boolean hasMidrankFormulas() throws WorkbookException {
    recompute();
    return hasMidrankFormulas;
  }

  /**
   * A sheet's cells as a spreadsheet program would show them. Other formulas without a stored value
   * are computed in memory, and not saved; one that cannot be is {@link CellKind#UNCOMPUTED}.
   */
  public Cells cells(Sheet sheet) throws WorkbookException {
    recompute();
    return reading(
        () -> {
          for (FormulaColumn column : book.formulaColumns(sheet).values()) {
            settle(column, column.unsettled, false);
          }
          return sheet.storedCells();
        });
  }

  /**
   * Recomputes the user's formulas that read result sheets which the draft replaces, and the result
   * sheets that it keeps. Call it last before saving the draft.
   *
   * @return the problems that {@link #recompute} did not have
   */
  public List<FormulaProblem> follow(SheetChanges draft) throws WorkbookException {
    recompute();
    if (!book.workbook().sheets().stream().anyMatch(Sheet::isResult)) {
      return List.of();
    }
    return reading(
        () -> {
          book.follow(draft);
          return update(Sheet::isResult, sheet -> true);
        });
  }

  /**
   * The value of a formula that stands in no cell, computed as an array formula. It may start with
   * {@code =}, and have {@code ;} or {@code ,} between arguments. TRUE and FALSE come as text; for
   * an error, see {@link #errorName}.
   *
   * @param sheet the sheet of references that name none; null for the first visible worksheet
   */
  public Value evaluate(String formula, @Nullable Sheet sheet)
      throws FormulaException, WorkbookException {
    book.workbook().requireFitsSheets();
    recompute();
    try {
      return reading(() -> engine().evaluate(formula, Position.free(orFirst(sheet))));
    } catch (Uncomputable e) {
      throw new FormulaException(e.reason());
    }
  }

  /** As {@link #evaluate(String, Sheet)}, without a workbook. */
  public static Value evaluate(String formula) throws FormulaException {
    try (Workbook none = Workbook.empty()) {
      return new Calculator(none).evaluate(formula, null);
    } catch (WorkbookException e) {
      throw new FormulaException(e.reason());
    }
  }

  /**
   * The error as a sheet shows it, also one such as {@code #DIV/0!} that has no code of its own.
   */
  public static String errorName(Cell.Failure failure) {
    return failure.reason().matches("#[A-Z/0_]+[!?]?")
        ? failure.reason()
        : failure.code().display();
  }

  /**
   * The cells that a text stands for: {@code B2:B10}, {@code 'My data'!B:B}, {@code Scores[After]},
   * a table, or a defined name, also one that computes its range. Empty for anything else.
   *
   * @param sheet as for {@link #evaluate(String, Sheet)}
   */
  public Optional<SheetArea> range(String text, @Nullable Sheet sheet) throws WorkbookException {
    recompute();
    return reading(
        () -> {
          try {
            return range(text.strip().replaceFirst("^=", ""), Position.free(orFirst(sheet)), true);
          } catch (Uncomputable e) {
            return Optional.empty();
          }
        });
  }

  private Optional<SheetArea> range(String text, Position at, boolean typed) {
    List<FormulaWord> words = FormulaWord.in(text);
    if (words.size() == 1 && words.get(0).end() - words.get(0).start() == text.length()) {
      FormulaWord word = words.get(0);
      Optional<DefinedName> name = book.name(word, at);
      if (name.isEmpty()) {
        List<SheetArea> places = book.places(word, at);
        return places.size() == 1 ? Optional.of(places.get(0)) : Optional.empty();
      }
      if (typed) {
        return range(name.get().formula(), at, false);
      }
    }
    return typed ? Optional.empty() : engine().range(text, at);
  }

  private @Nullable Sheet orFirst(@Nullable Sheet sheet) {
    return sheet != null
        ? sheet
        : book.workbook().sheets().stream()
            .filter(s -> s.isWorksheet() && s.isVisible())
            .findFirst()
            .orElse(null);
  }

  /** Otherwise Excel would have to calculate on loading, and would lose Midrank's values. */
  private void storeMissingValues() {
    for (Sheet sheet : book.workbook().sheets()) {
      if (!sheet.isResult()) {
        book.formulaColumns(sheet)
            .values()
            .forEach(column -> settle(column, column.unsettled, true));
      }
    }
  }

  private boolean callsMidrank(Sheet sheet) {
    for (FormulaColumn column : book.formulaColumns(sheet).values()) {
      for (Formula formula : column.cells.distinctFormulas()) {
        if (Precedents.of(formula.text(), book, Position.free(sheet)).midrank()) {
          return true;
        }
      }
    }
    return false;
  }

  private List<FormulaProblem> update(Predicate<Sheet> midrankCounts, Predicate<Sheet> wanted) {
    new Dependents(book, midrankCounts, cell -> engine().computedPlaces(cell)).mark();
    if (engine != null) {
      engine.forgetResults();
    }
    List<FormulaProblem> found = new ArrayList<>();
    for (Sheet sheet : book.workbook().sheets()) {
      if (wanted.test(sheet)) {
        for (FormulaColumn column : book.formulaColumns(sheet).values()) {
          settle(column, column.stale, true);
          collectProblems(column, found);
        }
      }
    }
    return found.stream().filter(problems::add).toList();
  }

  private void settle(FormulaColumn column, SlotSet slots, boolean save) {
    int size = column.cells.size();
    for (int slot = 0; (slot = slots.first(slot, size)) >= 0; slot++) {
      if (column.unsettled.contains(slot) && !column.failed.get(slot)) {
        engine().compute(new FormulaCell(column, slot), save);
      }
    }
  }

  private static void collectProblems(FormulaColumn column, List<FormulaProblem> found) {
    for (int slot = 0; (slot = column.failed.nextSetBit(slot)) >= 0; slot++) {
      FormulaCell cell = new FormulaCell(column, slot);
      Area cells = cell.formula().array().orElse(Area.cell(cell.row(), column.index));
      if (!column.stale.contains(slot)
          || cells.firstRow() != cell.row()
          || cells.firstColumn() != column.index) {
        continue;
      }
      String reason = column.cells.text(slot);
      FormulaProblem last = found.isEmpty() ? null : found.get(found.size() - 1);
      if (last != null
          && last.sheet().equals(column.sheet)
          && last.reason().equals(reason)
          && last.cells().span(cells).size() == last.cells().size() + cells.size()) {
        cells = found.remove(found.size() - 1).cells().span(cells);
      }
      found.add(new FormulaProblem(column.sheet, cells, reason));
    }
  }

  private Engine engine() {
    if (engine == null) {
      QuietLog.install();
      engine = new Engine(book);
    }
    return engine;
  }

  private static <T> T reading(Work<T> work) throws WorkbookException {
    try {
      return work.get();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof WorkbookException unreadable) {
        throw unreadable;
      }
      throw e;
    } catch (OutOfMemoryError e) {
      throw WorkbookException.outOfMemory();
    }
  }
}
