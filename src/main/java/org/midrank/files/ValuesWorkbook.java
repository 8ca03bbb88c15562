package org.midrank.files;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.midrank.cells.Area;
import org.midrank.cells.Words;

/**
 * A workbook of which only the values count, held in memory: what the reader of a format fills in.
 * Its sheets have names that an .xlsx file allows, since that is what it is saved as.
 */
public final class ValuesWorkbook extends Workbook {
  private final Set<String> takenNames = new HashSet<>();
  private final Set<String> results = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private final MemoryBudget memory = new MemoryBudget();
  private Optional<Instant> savedAt = Optional.empty();
  private boolean date1904;

  /** For all its sheets together. */
  public MemoryBudget memory() {
    return memory;
  }

  public Sheet add(String wanted, boolean visible, Cells cells) throws WorkbookException {
    if (sheets().size() == Limits.PARTS) {
      throw WorkbookException.oversized("it has more than " + Limits.PARTS + " sheets");
    }
    String name = SheetNames.choose(wanted, takenNames);
    takenNames.add(SheetNames.key(name));
    return addSheet(
        name,
        visible,
        new Sheet.Source() {
          @Override
          public Cells cells() {
            return cells;
          }

          @Override
          public boolean isResult() {
            return results.contains(name);
          }
        });
  }

  /**
   * As {@link #add}, for a sheet that has its name in the file, and so with a note if it changes.
   */
  public Sheet addNamed(String name, boolean visible, Cells cells) throws WorkbookException {
    Sheet sheet = add(name, visible, cells);
    if (!sheet.name().equals(name)) {
      note(
          "The sheet "
              + Words.quote(name)
              + " is called "
              + Words.quote(sheet.name())
              + " here, since Excel does not allow its name.");
    }
    return sheet;
  }

  /** Defines a name, unless it is the mark of an earlier result sheet. */
  public void define(String name, Optional<Sheet> scope, String formula) throws WorkbookException {
    if (ResultMark.isMark(name)) {
      scope.map(Sheet::name).filter(own -> ResultMark.of(own).equals(name)).ifPresent(results::add);
    } else {
      define(new DefinedName(memory.keep(name), scope, memory.keep(formula), false));
    }
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  public void setSavedAt(Optional<Instant> time) {
    savedAt = time;
  }

  public void setDate1904(boolean from1904) {
    date1904 = from1904;
  }

  @Override
  public void requireFitsSheets() throws WorkbookException {
    for (Sheet sheet : sheets()) {
      int rows = sheet.storedCells().usedArea().map(used -> used.lastRow() + 1).orElse(0);
      if (rows > Area.SHEET_ROWS) {
        throw new WorkbookException(
            String.format(
                Locale.US,
                "it has %,d rows, and a sheet holds %,d; only fill --summary-only can analyse it",
                rows,
                Area.SHEET_ROWS));
      }
    }
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public Optional<Instant> savedAt() {
    return savedAt;
  }

  @Override
  public boolean usesDate1904() {
    return date1904;
  }
}
