package org.midrank.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one column that hold something, in parallel arrays. A cell's <em>slot</em> is its
 * place among them, in the order of the rows. {@link Cells} is the easier way to read.
 */
@SuppressWarnings("EnumOrdinal") // packed into a byte a cell, and never written out
public final class StoredColumn {
  private static final CellKind[] KINDS = CellKind.values();
  private static final int KIND_BITS = 7;
  private static final int RECOMPUTED = 1 << 3;
  private static final int LACKS_VALUE = 1 << 4;
  private static final int TO_REWRITE = 1 << 5;
  private static final int CHANGED = 1 << 6;
  private static final int ABSENT_FROM_FILE = 1 << 7;

  private int size;
  private int[] rows = new int[4];
  private byte[] flags = new byte[4];
  private double[] numbers = new double[4];
  private @Nullable String @Nullable [] texts;
  private @Nullable Formula @Nullable [] formulas;
  private @Nullable ValueFormat @Nullable [] formats;
  private boolean ordered = true;

  public StoredColumn() {}

  public int size() {
    return size;
  }

  public int row(int slot) {
    return rows[slot];
  }

  /** The slot of the cell in that row, or −1. */
  public int slot(int row) {
    // Most columns have no gaps.
    int direct = row - rows[0];
    if (direct >= 0 && direct < size && rows[direct] == row) {
      return direct;
    }
    int slot = slotFrom(row);
    return slot < size && rows[slot] == row ? slot : -1;
  }

  /** The first slot at or below that row; {@link #size} if there is none. */
  public int slotFrom(int row) {
    if (size == 0 || row <= rows[0]) {
      return 0;
    }
    if (row > rows[size - 1]) {
      return size;
    }
    // Rows rise by at least one a slot, so only the gaps are left to search.
    int low = Math.max(0, size - 1 - (rows[size - 1] - row));
    int high = Math.min(size - 1, row - rows[0]);
    if (rows[high] == row) {
      return high;
    }
    int found = Arrays.binarySearch(rows, low, high + 1, row);
    return found >= 0 ? found : -found - 1;
  }

  public CellKind kind(int slot) {
    return KINDS[flags[slot] & KIND_BITS];
  }

  public ValueFormat format(int slot) {
    ValueFormat format = formats == null ? null : formats[slot];
    return format == null ? ValueFormat.GENERAL : format;
  }

  public double number(int slot) {
    return numbers[slot];
  }

  public String text(int slot) {
    String text = texts == null ? null : texts[slot];
    return text == null ? "" : text;
  }

  public boolean hasFormulas() {
    return formulas != null;
  }

  public @Nullable Formula formula(int slot) {
    return formulas == null ? null : formulas[slot];
  }

  /** Its formulas from the top down; one that fills neighbouring cells comes once. */
  public List<Formula> distinctFormulas() {
    List<Formula> distinct = new ArrayList<>();
    for (int slot = 0; formulas != null && slot < size; slot++) {
      Formula formula = formulas[slot];
      if (formula != null && (slot == 0 || !formula.equals(formulas[slot - 1]))) {
        distinct.add(formula);
      }
    }
    return distinct;
  }

  /** Gives a formula's cell a value in memory alone. */
  public void show(int slot, CellKind kind, double number, String text) {
    int lacking = kind == CellKind.UNCOMPUTED ? LACKS_VALUE : 0;
    flags[slot] =
        (byte) ((flags[slot] & ~(KIND_BITS | CHANGED | RECOMPUTED)) | lacking | kind.ordinal());
    numbers[slot] = number;
    if (texts == null && !text.isEmpty()) {
      texts = new String[rows.length];
    }
    if (texts != null) {
      texts[slot] = text;
    }
  }

  /** Gives a formula's cell a value that is saved too, if it differs from the one in the file. */
  public void store(int slot, CellKind kind, double number, String text) {
    if ((flags[slot] & TO_REWRITE) != 0
        || kind != kind(slot)
        || Double.compare(number, numbers[slot]) != 0
        || !text.equals(text(slot))) {
      show(slot, kind, number, text);
      flags[slot] = (byte) (flags[slot] | CHANGED);
    }
    flags[slot] = (byte) ((flags[slot] & ~LACKS_VALUE) | RECOMPUTED);
  }

  /** Has the cell count as changed once it is recomputed, whatever its value. */
  public void markToRewrite(int slot) {
    flags[slot] = (byte) (flags[slot] | TO_REWRITE);
  }

  /** Whether it will be saved with a value that Midrank has computed. */
  public boolean isRecomputed(int slot) {
    return (flags[slot] & RECOMPUTED) != 0;
  }

  /** Whether it is a formula that will be saved without a value that counts. */
  public boolean lacksValue(int slot) {
    return (flags[slot] & LACKS_VALUE) != 0;
  }

  public boolean isChanged(int slot) {
    return (flags[slot] & CHANGED) != 0;
  }

  public boolean isAbsentFromFile(int slot) {
    return (flags[slot] & ABSENT_FROM_FILE) != 0;
  }

  /** Adds a blank cell, and gives its slot, which holds until {@link #order}. */
  public int add(int row, ValueFormat format) {
    if (size == rows.length) {
      int capacity = size + size / 2 + 4;
      rows = Arrays.copyOf(rows, capacity);
      flags = Arrays.copyOf(flags, capacity);
      numbers = Arrays.copyOf(numbers, capacity);
      texts = texts == null ? null : Arrays.copyOf(texts, capacity);
      formulas = formulas == null ? null : Arrays.copyOf(formulas, capacity);
      formats = formats == null ? null : Arrays.copyOf(formats, capacity);
    }
    ordered &= size == 0 || rows[size - 1] < row;
    rows[size] = row;
    if (!format.code().isEmpty()) {
      formats = formats == null ? new ValueFormat[rows.length] : formats;
      formats[size] = format;
    }
    numbers[size] = Double.NaN;
    return size++;
  }

  /** Makes room for a value of an array formula where the file has none. */
  public int addAbsent(int row) {
    int slot = add(row, ValueFormat.GENERAL);
    flags[slot] = (byte) ABSENT_FROM_FILE;
    return slot;
  }

  public void setFormula(int slot, Formula formula) {
    if (formulas == null) {
      formulas = new Formula[rows.length];
    }
    formulas[slot] = formula;
  }

  /** Sorts by row. Of two cells in one row, the one added later stays. */
  public void order() {
    if (ordered) {
      return;
    }
    long[] keys = new long[size];
    Arrays.setAll(keys, slot -> ((long) rows[slot] << 32) | slot);
    Arrays.sort(keys);
    StoredColumn sorted = new StoredColumn();
    for (int i = 0; i < size; i++) {
      int from = (int) keys[i];
      if (i + 1 == size || keys[i + 1] >> 32 != rows[from]) {
        int to = sorted.add(rows[from], format(from));
        sorted.show(to, kind(from), numbers[from], text(from));
        sorted.flags[to] = flags[from];
        Formula formula = formula(from);
        if (formula != null) {
          sorted.setFormula(to, formula);
        }
      }
    }
    size = sorted.size;
    rows = sorted.rows;
    flags = sorted.flags;
    numbers = sorted.numbers;
    texts = sorted.texts;
    formulas = sorted.formulas;
    formats = sorted.formats;
    ordered = true;
  }
}
