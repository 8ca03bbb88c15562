package org.midrank.files;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A workbook, open for reading. Its file is never written to; a {@code Draft} saves a new one. */
public class Workbook implements AutoCloseable {
  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, Sheet> sheetsByName = new HashMap<>();
  private final List<DefinedName> names = new ArrayList<>();
  private final Map<String, List<DefinedName>> namesByName = new HashMap<>();

  protected Workbook() {}

  public static Workbook open(Path file) throws WorkbookException {
    return open(file, TextOptions.GUESS);
  }

  /** Opens a file of any format, which is known by its content and not by its name. */
  public static Workbook open(Path file, TextOptions options) throws WorkbookException {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return WorkbookException.plainly(() -> FileKind.read(ByteSource.open(file), stem, options));
  }

  /** Opens a file that is held in memory. */
  public static Workbook of(byte[] file) throws WorkbookException {
    return of(file, TextOptions.GUESS);
  }

  public static Workbook of(byte[] file, TextOptions options) throws WorkbookException {
    return WorkbookException.plainly(() -> FileKind.read(ByteSource.of(file), "Data", options));
  }

  /** A workbook without sheets, to start a {@code Draft} from. */
  public static Workbook empty() {
    return new Workbook();
  }

  protected final Sheet addSheet(String name, boolean visible, Sheet.Source source) {
    Sheet sheet = new Sheet(name, sheets.size(), visible, source);
    sheets.add(sheet);
    sheetsByName.putIfAbsent(SheetNames.key(name), sheet);
    return sheet;
  }

  protected final void define(DefinedName name) {
    names.add(name);
    namesByName.computeIfAbsent(SheetNames.key(name.name()), k -> new ArrayList<>()).add(name);
  }

  /** All tabs in their order, chart sheets and hidden ones too. */
  public List<Sheet> sheets() {
    return Collections.unmodifiableList(sheets);
  }

  /** The sheet of that name, in any letter case. */
  public Optional<Sheet> sheet(String name) {
    return Optional.ofNullable(sheetsByName.get(SheetNames.key(name)));
  }

  /** The defined names, with Excel's own such as {@code _xlnm.Print_Area}. */
  public List<DefinedName> names() {
    return Collections.unmodifiableList(names);
  }

  /** What a name, in any letter case, means on a sheet: the sheet's own, else the workbook's. */
  public Optional<DefinedName> name(String name, @Nullable Sheet on) {
    DefinedName global = null;
    for (DefinedName defined : namesByName.getOrDefault(SheetNames.key(name), List.of())) {
      if (defined.scope().isEmpty()) {
        global = defined;
      } else if (defined.scope().get().equals(on)) {
        return Optional.of(defined);
      }
    }
    return Optional.ofNullable(global);
  }

  /** The Excel tables of all sheets. */
  public List<ExcelTable> tables() throws WorkbookException {
    List<ExcelTable> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      tables.addAll(sheet.tables());
    }
    return tables;
  }

  /** Whether serial number 0 is 1 January 1904, and not 30 December 1899. */
  public boolean usesDate1904() {
    return false;
  }

  /**
   * Whether it is saved as a copy of its file with changes, and not as a new file of its values.
   */
  public boolean isEditable() {
    return false;
  }

  /** Whether its formulas can be computed; if not, they count by their stored values. */
  public boolean hasComputableFormulas() {
    return false;
  }

  /** Sentences on what was guessed or changed in reading it. */
  public List<String> notes() {
    return List.of();
  }

  /** When it was last saved, if the file says so. */
  public Optional<Instant> savedAt() throws WorkbookException {
    return Optional.empty();
  }

  /** Throws for a text file that has more lines than a sheet has rows. */
  public void requireFitsSheets() throws WorkbookException {}

  /** Releases the file. Closing twice is harmless. */
  @Override
  public void close() throws WorkbookException {}
}
