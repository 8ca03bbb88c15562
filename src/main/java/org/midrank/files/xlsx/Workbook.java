package org.midrank.files.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A workbook, open for reading. Its file is never written to; a {@link Draft} saves a new one. */
public final class Workbook implements AutoCloseable {
  /** Reads a part from its root element on. */
  @FunctionalInterface
  interface PartReader<T> {
    T read(XmlReader xml) throws IOException;
  }

  @FunctionalInterface
  private interface Reading<T> {
    T get() throws IOException;
  }

  private final Archive archive;
  private final String mainPart;
  private final List<Relationship> related;
  private final WorkbookPart content;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, Sheet> sheetsByName = new HashMap<>();
  private final List<DefinedName> names = new ArrayList<>();
  private final Map<String, List<DefinedName>> namesByName = new HashMap<>();
  private @Nullable List<String> sharedStrings;
  private @Nullable Styles styles;

  private Workbook(Archive archive) throws IOException {
    this.archive = archive;
    mainPart = WorkbookPart.locate(archive);
    related = archive.relationships(mainPart);
    try (XmlReader xml = archive.read(mainPart)) {
      content = WorkbookPart.read(xml, related);
    }
    for (Sheet.Entry entry : content.sheets()) {
      Sheet sheet = new Sheet(this, sheets.size(), entry);
      sheets.add(sheet);
      sheetsByName.putIfAbsent(SheetNames.key(entry.name()), sheet);
    }
    for (WorkbookPart.Name name : content.names()) {
      if (name.sheet() < sheets.size() && !ResultMark.isMark(name.name())) {
        Optional<Sheet> scope =
            name.sheet() < 0 ? Optional.empty() : Optional.of(sheets.get(name.sheet()));
        DefinedName defined = new DefinedName(name.name(), scope, name.formula(), name.hidden());
        names.add(defined);
        namesByName
            .computeIfAbsent(SheetNames.key(name.name()), k -> new ArrayList<>())
            .add(defined);
      }
    }
    ResultMark.find(archive, sheets, content.names()).forEach(Sheet::markAsResult);
  }

  /** Opens an .xlsx or .xlsm file, which is known by its content and not by its name. */
  public static Workbook open(Path file) throws WorkbookException {
    return plainly(() -> open(Archive.open(file)));
  }

  /** Opens a workbook that is held in memory. */
  public static Workbook of(byte[] file) throws WorkbookException {
    return plainly(() -> open(Archive.of(file)));
  }

  /** A workbook without sheets, to start a {@link Draft} from. */
  public static Workbook empty() throws WorkbookException {
    return plainly(() -> open(Archive.of(EmptyPackage.bytes())));
  }

  private static Workbook open(Archive archive) throws IOException {
    Workbook workbook = null;
    try {
      workbook = new Workbook(archive);
      return workbook;
    } finally {
      if (workbook == null) {
        archive.close();
      }
    }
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
    return content.date1904();
  }

  /** Whether it is an .xlsm workbook with macros in it. */
  public boolean hasMacros() {
    return relatedPart("vbaProject").isPresent();
  }

  /** Releases the file. Closing twice is harmless. */
  @Override
  public void close() throws WorkbookException {
    try {
      archive.close();
    } catch (IOException e) {
      throw WorkbookException.reading(e);
    }
  }

  Archive archive() {
    return archive;
  }

  String mainPart() {
    return mainPart;
  }

  Optional<String> relatedPart(String type) {
    return archive.find(related, type);
  }

  List<WorkbookPart.Name> namesAsStored() {
    return content.names();
  }

  boolean asksForCalculation() {
    return content.asksForCalculation();
  }

  List<Relationship> relationships(String part) throws WorkbookException {
    return part.isEmpty() ? List.of() : plainly(() -> archive.relationships(part));
  }

  List<String> sharedStrings() throws WorkbookException {
    if (sharedStrings == null) {
      Optional<String> part = relatedPart("sharedStrings");
      sharedStrings = part.isEmpty() ? List.of() : read(part.get(), Workbook::readStrings);
    }
    return sharedStrings;
  }

  private static List<String> readStrings(XmlReader xml) throws IOException {
    List<String> strings = new ArrayList<>();
    while (xml.nextChild(1)) {
      if (xml.is("si")) {
        strings.add(xml.keep(xml.richText()));
      }
    }
    xml.finish();
    return strings;
  }

  Styles styles() throws WorkbookException {
    if (styles == null) {
      Optional<String> part = relatedPart("styles");
      styles = part.isEmpty() ? new Styles() : read(part.get(), Styles::read);
    }
    return styles;
  }

  NumberKind numberKind(int style) throws WorkbookException {
    return styles().numberKind(style);
  }

  <T> T read(String part, PartReader<T> reader) throws WorkbookException {
    return plainly(
        () -> {
          try (XmlReader xml = archive.read(part)) {
            return reader.read(xml);
          }
        });
  }

  private static <T> T plainly(Reading<T> reading) throws WorkbookException {
    try {
      return reading.get();
    } catch (IOException e) {
      throw WorkbookException.reading(e);
    } catch (OutOfMemoryError e) {
      throw WorkbookException.outOfMemory();
    }
  }
}
