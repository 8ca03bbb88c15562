package org.midrank.files.xlsx;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tab of a workbook. Its cells are read when first asked for. */
public final class Sheet {
  /** What the workbook's list of sheets says; {@code part} is empty for a sheet that has none. */
  record Entry(
      String name,
      int id,
      String relationshipId,
      boolean visible,
      String part,
      boolean worksheet) {}

  private final Workbook workbook;
  private final int index;
  private final Entry entry;
  private @Nullable Cells withFormulas;
  private SoftReference<@Nullable Cells> plain = new SoftReference<>(null);
  private @Nullable List<ExcelTable> tables;
  private boolean result;

  Sheet(Workbook workbook, int index, Entry entry) {
    this.workbook = workbook;
    this.index = index;
    this.entry = entry;
  }

  public String name() {
    return entry.name();
  }

  /** Its place in {@link Workbook#sheets}. */
  public int index() {
    return index;
  }

  public boolean isVisible() {
    return entry.visible();
  }

  /** False for a chart sheet and its kin, which have no cells. */
  public boolean isWorksheet() {
    return entry.worksheet();
  }

  /** Whether an earlier run of Midrank added it. A user's copy of such a sheet is the user's. */
  public boolean isResult() {
    return result;
  }

  /**
   * The cells with the values that the file stores, until a {@code Calculator} changes them. To
   * read data, use {@code Calculator.cells}, which computes what is missing or stale.
   */
  public Cells storedCells() throws WorkbookException {
    Cells cells = withFormulas != null ? withFormulas : plain.get();
    if (cells == null) {
      cells =
          isWorksheet()
              ? workbook.read(entry.part(), xml -> SheetReader.read(xml, workbook))
              : Cells.empty();
      // Plain values can be read again, so they may give way to other sheets when memory is short.
      withFormulas = cells.hasFormulas() ? cells : null;
      plain = new SoftReference<>(cells);
    }
    return cells;
  }

  public List<ExcelTable> tables() throws WorkbookException {
    if (tables == null) {
      List<ExcelTable> found = new ArrayList<>();
      for (Relationship related : workbook.relationships(entry.part())) {
        if (related.type().equals("table") && workbook.archive().has(related.target())) {
          workbook.read(related.target(), xml -> ExcelTable.read(xml, this)).ifPresent(found::add);
        }
      }
      tables = List.copyOf(found);
    }
    return tables;
  }

  Entry entry() {
    return entry;
  }

  void markAsResult() {
    result = true;
  }

  /** The cells, if they have been read and can hold recomputed values. */
  Optional<Cells> changeableCells() {
    return Optional.ofNullable(withFormulas);
  }

  @Override
  public String toString() {
    return name();
  }
}
