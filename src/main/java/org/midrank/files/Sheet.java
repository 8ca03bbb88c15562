package org.midrank.files;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tab of a workbook. Its cells are read when first asked for. */
public final class Sheet {
  /** What a format knows of a sheet. */
  @FunctionalInterface
  public interface Source {
    Cells cells() throws WorkbookException;

    default boolean isWorksheet() {
      return true;
    }

    default boolean isResult() {
      return false;
    }

    default List<ExcelTable> tables(Sheet sheet) throws WorkbookException {
      return List.of();
    }
  }

  private final String name;
  private final int index;
  private final boolean visible;
  private final Source source;
  private @Nullable Cells withFormulas;
  private SoftReference<@Nullable Cells> plain = new SoftReference<>(null);
  private @Nullable List<ExcelTable> tables;

  Sheet(String name, int index, boolean visible, Source source) {
    this.name = name;
    this.index = index;
    this.visible = visible;
    this.source = source;
  }

  public String name() {
    return name;
  }

  /** Its place in {@link Workbook#sheets}. */
  public int index() {
    return index;
  }

  public boolean isVisible() {
    return visible;
  }

  /** False for a chart sheet and its kin, which have no cells. */
  public boolean isWorksheet() {
    return source.isWorksheet();
  }

  /** Whether an earlier run of Midrank added it. A user's copy of such a sheet is the user's. */
  public boolean isResult() {
    return source.isResult();
  }

  /**
   * The cells with the values that the file stores, until a {@code Calculator} changes them. To
   * read data, use {@code Calculator.cells}, which computes what is missing or stale.
   */
  public Cells storedCells() throws WorkbookException {
    Cells cells = withFormulas != null ? withFormulas : plain.get();
    if (cells == null) {
      cells = source.cells();
      // Plain values can be read again, so they may give way to other sheets when memory is short.
      withFormulas = cells.hasFormulas() ? cells : null;
      plain = new SoftReference<>(cells);
    }
    return cells;
  }

  public List<ExcelTable> tables() throws WorkbookException {
    if (tables == null) {
      tables = List.copyOf(source.tables(this));
    }
    return tables;
  }

  /** The cells, if they have been read and can hold recomputed values. */
  public Optional<Cells> changeableCells() {
    return Optional.ofNullable(withFormulas);
  }

  @Override
  public String toString() {
    return name();
  }
}
