package org.midrank.files.xlsx;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.Reference;
import org.midrank.files.ByteSource;
import org.midrank.files.Cells;
import org.midrank.files.DefinedName;
import org.midrank.files.ExcelTable;
import org.midrank.files.ResultMark;
import org.midrank.files.Sheet;
import org.midrank.files.ValueFormat;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Archive;
import org.midrank.files.container.Relationship;
import org.midrank.files.container.XmlReader;

/** An .xlsx or .xlsm package, whose parts are read when they are needed. */
public final class XlsxWorkbook extends Workbook {
  /** Reads a part from its root element on. */
  @FunctionalInterface
  interface PartReader<T> {
    T read(XmlReader xml) throws IOException;
  }

  private final class Tab implements Sheet.Source {
    private final WorkbookPart.Entry entry;

    Tab(WorkbookPart.Entry entry) {
      this.entry = entry;
    }

    @Override
    public Cells cells() throws WorkbookException {
      return isWorksheet()
          ? read(entry.part(), xml -> SheetReader.read(xml, XlsxWorkbook.this))
          : Cells.empty();
    }

    @Override
    public boolean isWorksheet() {
      return entry.worksheet();
    }

    @Override
    public boolean isResult() {
      return results.contains(entry);
    }

    @Override
    public List<ExcelTable> tables(Sheet sheet) throws WorkbookException {
      List<ExcelTable> found = new ArrayList<>();
      for (Relationship link : relationships(entry.part())) {
        if (link.type().equals("table") && archive.has(link.target())) {
          read(link.target(), xml -> readTable(xml, sheet)).ifPresent(found::add);
        }
      }
      return found;
    }
  }

  private final Archive archive;
  private final String mainPart;
  private final List<Relationship> related;
  private final boolean strict;
  private final WorkbookPart content;
  private final Set<WorkbookPart.Entry> results;
  private @Nullable List<String> sharedStrings;
  private @Nullable Styles styles;

  public XlsxWorkbook(Archive archive) throws IOException {
    this.archive = archive;
    mainPart = archive.mainPart().orElseThrow();
    if (!archive.has(Archive.CONTENT_TYPES)) {
      throw WorkbookException.damaged("its list of content types is missing");
    }
    related = archive.relationships(mainPart);
    try (XmlReader xml = archive.read(mainPart)) {
      strict = WorkbookPart.isStrict(xml);
      content = WorkbookPart.read(xml, related);
    }
    results = MarkedSheets.find(archive, content.sheets(), content.names());
    content.sheets().forEach(entry -> addSheet(entry.name(), entry.visible(), new Tab(entry)));
    for (WorkbookPart.Name name : content.names()) {
      if (name.sheet() < sheets().size() && !ResultMark.isMark(name.name())) {
        Optional<Sheet> scope =
            name.sheet() < 0 ? Optional.empty() : Optional.of(sheets().get(name.sheet()));
        define(new DefinedName(name.name(), scope, name.formula(), name.hidden()));
      }
    }
  }

  /** A package without sheets. */
  static XlsxWorkbook blank(boolean date1904) {
    try {
      return new XlsxWorkbook(new Archive(ByteSource.of(EmptyPackage.bytes(date1904))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@link #isEditable()}, without reading more than the first tag. */
  public static boolean isEditable(Archive archive) throws IOException {
    try (XmlReader xml = archive.read(archive.mainPart().orElseThrow())) {
      return !WorkbookPart.isStrict(xml);
    }
  }

  /** Strict Open XML has other namespaces than the parts that Midrank adds. */
  @Override
  public boolean isEditable() {
    return !strict;
  }

  @Override
  public boolean hasComputableFormulas() {
    return true;
  }

  @Override
  public Optional<Instant> savedAt() throws WorkbookException {
    return WorkbookException.plainly(archive::savedAt);
  }

  @Override
  public boolean usesDate1904() {
    return content.date1904();
  }

  WorkbookPart.Entry entry(Sheet sheet) {
    return content.sheets().get(sheet.index());
  }

  /** Whether it is an .xlsm workbook with macros in it. */
  boolean hasMacros() {
    return relatedPart("vbaProject").isPresent();
  }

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
    return part.isEmpty()
        ? List.of()
        : WorkbookException.plainly(() -> archive.relationships(part));
  }

  List<String> sharedStrings() throws WorkbookException {
    if (sharedStrings == null) {
      Optional<String> part = relatedPart("sharedStrings");
      sharedStrings = part.isEmpty() ? List.of() : read(part.get(), XlsxWorkbook::readStrings);
    }
    return sharedStrings;
  }

  private static List<String> readStrings(XmlReader xml) throws IOException {
    List<String> strings = new ArrayList<>();
    while (xml.nextChild(1)) {
      if (xml.is("si")) {
        strings.add(xml.keep(Xml.richText(xml)));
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

  ValueFormat valueFormat(int style) throws WorkbookException {
    return styles().valueFormat(style);
  }

  <T> T read(String part, PartReader<T> reader) throws WorkbookException {
    return WorkbookException.plainly(
        () -> {
          try (XmlReader xml = archive.read(part)) {
            return reader.read(xml);
          }
        });
  }

  /** Reads on from the root element; empty where the table has no usable range. */
  private static Optional<ExcelTable> readTable(XmlReader xml, Sheet sheet) throws IOException {
    String displayName = xml.attribute("displayName");
    String name = Xml.decode(displayName.isEmpty() ? xml.attribute("name") : displayName);
    Optional<Area> area = Reference.parseArea(xml.attribute("ref"));
    int headerRows = xml.integer("headerRowCount", 1) > 0 ? 1 : 0;
    int totalsRows = xml.integer("totalsRowCount", 0) > 0 ? 1 : 0;
    List<String> columns = new ArrayList<>();
    while (xml.nextWithin(1)) {
      if (xml.is("tableColumn")) {
        columns.add(xml.keep(Xml.decode(xml.attribute("name"))));
      }
    }
    xml.finish();
    return area.filter(a -> a.rows() > headerRows + totalsRows)
        .map(a -> new ExcelTable(name, sheet, a, headerRows, totalsRows, List.copyOf(columns)));
  }
}
