package org.midrank.files.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.midrank.cells.Place;
import org.midrank.files.AtomicFile;
import org.midrank.files.Cells;
import org.midrank.files.Sheet;
import org.midrank.files.SheetChanges;
import org.midrank.files.SheetNames;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Archive;
import org.midrank.files.container.Relationship;
import org.midrank.files.container.XmlReader;

/**
 * A workbook as it will be saved: its source, with the recomputed values and the sheets removed and
 * added. A source that is not {@linkplain Workbook#isEditable editable} gives its values alone. In
 * order:
 *
 * <ol>
 *   <li>{@link #removeResultSheets}, which frees their names;
 *   <li>{@link #reserveName} for each new sheet, so that sheets can refer to each other;
 *   <li>{@link #styles} and {@link #addResultSheet} or {@link #addSheet};
 *   <li>{@code Calculator.follow}, for formulas that read result sheets;
 *   <li>{@link #save}.
 * </ol>
 */
public final class Draft implements SheetChanges {
  private static final String WORKSHEET = Part.TYPE + "spreadsheetml.worksheet+xml";

  private final Workbook input;

  /** The package that is edited: the input's own, or a new one that takes the input's values. */
  private final XlsxWorkbook source;

  private final Map<String, String> names = new LinkedHashMap<>();
  private final Set<Sheet> removed = new LinkedHashSet<>();
  private final Set<String> takenNames = new HashSet<>();
  private final Map<String, NewSheet> added = new LinkedHashMap<>();
  private final Set<String> marked = new HashSet<>();

  /** Starts from an open workbook, or from {@link Workbook#empty}. */
  public Draft(Workbook input) {
    this.input = input;
    this.source =
        input instanceof XlsxWorkbook own && own.isEditable()
            ? own
            : XlsxWorkbook.blank(input.usesDate1904());
    input.sheets().forEach(sheet -> takenNames.add(SheetNames.key(sheet.name())));
  }

  /**
   * Removes the earlier result sheets, with their charts and names. One that a user's formula or
   * name refers to stays, unless a new sheet takes its name.
   */
  public void removeResultSheets() {
    for (Sheet sheet : input.sheets()) {
      if (sheet.isResult() && removed.add(sheet)) {
        takenNames.remove(SheetNames.key(sheet.name()));
      }
    }
  }

  /** The name nearest to {@code wanted} that Excel allows and that no other sheet has. */
  public String reserveName(String wanted) {
    String name = SheetNames.choose(wanted, takenNames);
    takenNames.add(SheetNames.key(name));
    return name;
  }

  public Styles styles() throws WorkbookException {
    return source.styles();
  }

  /** Adds a sheet at the end, with the mark that lets a later run replace it. */
  public void addResultSheet(NewSheet sheet) {
    addSheet(sheet);
    marked.add(sheet.name());
  }

  /** Adds a sheet at the end that is the user's from then on. */
  public void addSheet(NewSheet sheet) {
    String key = SheetNames.key(sheet.name());
    if (!SheetNames.choose(sheet.name(), added.keySet()).equals(sheet.name())
        || input.sheet(sheet.name()).filter(old -> !removed.contains(old)).isPresent()) {
      throw new IllegalArgumentException("not a name from reserveName: " + sheet.name());
    }
    takenNames.add(key);
    added.put(key, sheet);
  }

  /** Defines a name for the whole workbook, which the source must not have. */
  public void defineName(String name, Place place) {
    names.put(name, place.absolute());
  }

  @Override
  public Optional<Cells> replacementOf(Sheet sheet) throws WorkbookException {
    NewSheet replacement = added.get(SheetNames.key(sheet.name()));
    if (replacement == null) {
      return Optional.empty();
    }
    try (XmlReader xml = XmlReader.of(replacement.xml())) {
      xml.root();
      return Optional.of(SheetReader.read(xml, source));
    } catch (IOException e) {
      throw WorkbookException.reading(e);
    }
  }

  @Override
  public Set<Sheet> removedSheets() throws WorkbookException {
    Set<Sheet> gone = new LinkedHashSet<>(removed);
    Set<Sheet> unreplaced = new HashSet<>(removed);
    unreplaced.removeIf(sheet -> added.containsKey(SheetNames.key(sheet.name())));
    if (input.isEditable() && !unreplaced.isEmpty()) {
      gone.removeAll(SheetsInUse.among(unreplaced, source, removed));
    }
    boolean anyVisible = input.sheets().stream().anyMatch(s -> s.isVisible() && !gone.contains(s));
    // A workbook needs a visible sheet.
    return anyVisible || !added.isEmpty() ? gone : Set.of();
  }

  /**
   * Writes the workbook atomically. The source is closed before the new file takes its place, as
   * Windows demands, so the target may be the source's own file. Whether the target may be replaced
   * is for the caller to check, with {@link Origin#of}.
   *
   * @param origin {@link Origin#USER} for a file filled in place, and for a template
   */
  public void save(Path target, Origin origin) throws WorkbookException {
    if (origin == Origin.USER && !input.isEditable() && !input.sheets().isEmpty()) {
      throw new WorkbookException(
          "only ordinary .xlsx and .xlsm workbooks can be changed in place; leave out --in-place");
    }
    try {
      PackageWriter writer = plan(target, origin);
      AtomicFile.write(
          target,
          out -> {
            writer.writeTo(out);
            input.close();
          });
    } catch (IOException e) {
      throw WorkbookException.reading(e);
    } catch (OutOfMemoryError e) {
      throw WorkbookException.outOfMemory();
    }
  }

  private PackageWriter plan(Path target, Origin origin) throws IOException {
    Archive archive = source.archive();
    PackageWriter writer = new PackageWriter(archive);
    List<SheetListEditor.Added> entries =
        input.isEditable() ? new ArrayList<>() : addValues(writer);
    Set<Sheet> gone = input.isEditable() ? removedSheets() : Set.of();
    if (!gone.isEmpty()) {
      partsOnlyOf(gone).forEach(writer::remove);
      // The chain names cells of the removed sheets; Excel builds a new one when there is none.
      source.relatedPart("calcChain").ifPresent(writer::remove);
      writer.unlinkRemoved(source.mainPart());
    }
    for (Sheet sheet : source.sheets()) {
      sheet
          .changeableCells()
          .filter(cells -> !gone.contains(sheet) && SheetPatcher.isNeeded(cells))
          .ifPresent(
              cells ->
                  writer.edit(source.entry(sheet).part(), xml -> SheetPatcher.patch(xml, cells)));
    }
    List<Relationship> ofPackage = archive.relationships("");
    entries.addAll(addSheets(writer));
    if (!gone.isEmpty() || !entries.isEmpty()) {
      writer.edit(source.mainPart(), new SheetListEditor(source, gone, entries, names)::edit);
      archive
          .find(ofPackage, "extended-properties")
          .ifPresent(part -> writer.edit(part, Draft::dropTitles));
      addStyles(writer);
    }
    boolean live =
        added.values().stream()
            .anyMatch(s -> marked.contains(s.name()) && s.xml().contains("</f>"));
    if (LoadCalculation.isToBeStopped(source, gone, live)) {
      writer.edit(source.mainPart(), LoadCalculation::stop);
    }
    String properties = archive.find(ofPackage, Origin.RELATIONSHIP).orElse(null);
    if (properties == null && origin == Origin.OUTPUT) {
      String xml = "<Properties xmlns=\"" + Origin.NAMESPACE + "\"/>";
      properties = writer.add("docProps/custom", false, Part.TYPE + "custom-properties+xml", xml);
      writer.link("", Origin.RELATIONSHIP, properties);
    }
    if (properties != null) {
      writer.edit(properties, xml -> origin.stamp(xml, target));
    }
    return writer;
  }

  /** The parts that can be reached through those sheets and in no other way. */
  private Set<String> partsOnlyOf(Set<Sheet> sheets) throws IOException {
    Set<String> own = new HashSet<>();
    sheets.forEach(sheet -> own.add(Archive.key(source.entry(sheet).part())));
    Set<String> others = reach(Set.of(""), own);
    return reach(own, others);
  }

  private Set<String> reach(Set<String> from, Set<String> avoided) throws IOException {
    Set<String> reached = new HashSet<>(from);
    Deque<String> waiting = new ArrayDeque<>(from);
    while (!waiting.isEmpty()) {
      for (Relationship link : source.archive().relationships(waiting.remove())) {
        String key = Archive.key(link.target());
        if (!avoided.contains(key) && reached.add(key)) {
          waiting.add(link.target());
        }
      }
    }
    return reached;
  }

  private List<SheetListEditor.Added> addValues(PackageWriter writer) throws IOException {
    input.requireFitsSheets();
    Set<Sheet> gone = removedSheets();
    List<Sheet> kept =
        input.sheets().stream().filter(s -> s.isWorksheet() && !gone.contains(s)).toList();
    RangeNames ranges = new RangeNames(input, kept);
    ranges.of(Optional.empty()).forEach(names::putIfAbsent);
    List<SheetListEditor.Added> entries = new ArrayList<>();
    for (Sheet sheet : kept) {
      ValuesSheet values = new ValuesSheet(sheet.storedCells(), styles());
      String part = writer.addStreamed(folder() + "worksheets/sheet", WORKSHEET, values::writeTo);
      entries.add(
          new SheetListEditor.Added(
              new NewSheet(sheet.name(), "", List.of(), ranges.of(Optional.of(sheet))),
              writer.link(source.mainPart(), "worksheet", part),
              sheet.isResult(),
              sheet.isVisible()));
    }
    return entries;
  }

  private List<SheetListEditor.Added> addSheets(PackageWriter writer) throws IOException {
    List<SheetListEditor.Added> entries = new ArrayList<>();
    for (NewSheet sheet : added.values()) {
      String part =
          add(
              writer,
              new Part("worksheets/sheet", WORKSHEET, "worksheet", sheet.xml(), sheet.related()));
      boolean result = marked.contains(sheet.name());
      // Beside macros a code name would call for a module of that name.
      if (result && !source.hasMacros()) {
        writer.edit(part, xml -> MarkedSheets.stamp(xml, sheet.name()));
      }
      entries.add(
          new SheetListEditor.Added(
              sheet, writer.link(source.mainPart(), "worksheet", part), result, true));
    }
    return entries;
  }

  private String add(PackageWriter writer, Part part) throws IOException {
    String name = writer.add(folder() + part.stem(), true, part.contentType(), part.xml());
    for (Part related : part.related()) {
      writer.link(name, related.relationship(), add(writer, related));
    }
    return name;
  }

  private void addStyles(PackageWriter writer) throws IOException {
    String part = source.relatedPart("styles").orElse(null);
    if (part == null) {
      styles().addDefaults();
      String xml = "<styleSheet xmlns=\"" + Xml.MAIN + "\"/>";
      part = writer.add(folder() + "styles", false, Part.TYPE + "spreadsheetml.styles+xml", xml);

      writer.link(source.mainPart(), "styles", part);
    }
    if (styles().isChanged()) {
      writer.edit(part, styles()::appendTo);
    }
  }

  private String folder() {
    return Relationship.folderOf(source.mainPart());
  }

  /**
   * The optional list of sheets and names has headings in Excel's language; Excel writes it anew.
   */
  private static void dropTitles(XmlEditor xml) throws IOException {
    while (xml.nextChild(1)) {
      if (xml.is("HeadingPairs") || xml.is("TitlesOfParts")) {
        xml.drop();
      }
    }
  }
}
