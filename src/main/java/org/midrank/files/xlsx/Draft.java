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
import org.midrank.files.AtomicFile;
import org.midrank.files.Cells;
import org.midrank.files.Sheet;
import org.midrank.files.SheetNames;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/**
 * A workbook as it will be saved: its source, with the recomputed values and the sheets removed and
 * added. In order:
 *
 * <ol>
 *   <li>{@link #removeResultSheets}, which frees their names;
 *   <li>{@link #reserveName} for each new sheet, so that sheets can refer to each other;
 *   <li>{@link #styles} and {@link #addResultSheet} or {@link #addSheet};
 *   <li>{@code Calculator.follow}, for formulas that read result sheets;
 *   <li>{@link #save}.
 * </ol>
 */
public final class Draft {
  private final XlsxWorkbook source;
  private final Set<Sheet> removed = new LinkedHashSet<>();
  private final Set<String> takenNames = new HashSet<>();
  private final Map<String, NewSheet> added = new LinkedHashMap<>();
  private final Set<String> marked = new HashSet<>();

  /** Starts from an open workbook, or from {@link Workbook#empty}. */
  public Draft(Workbook source) {
    this.source = (XlsxWorkbook) source;
    source.sheets().forEach(sheet -> takenNames.add(SheetNames.key(sheet.name())));
  }

  /**
   * Removes the earlier result sheets, with their charts and names. One that a user's formula or
   * name refers to stays, unless a new sheet takes its name.
   */
  public void removeResultSheets() {
    for (Sheet sheet : source.sheets()) {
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
        || source.sheet(sheet.name()).filter(old -> !removed.contains(old)).isPresent()) {
      throw new IllegalArgumentException("not a name from reserveName: " + sheet.name());
    }
    takenNames.add(key);
    added.put(key, sheet);
  }

  /** The cells of the new sheet that takes the place of an earlier result sheet, if one does. */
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

  /** The earlier result sheets that will be gone when this is saved. */
  public Set<Sheet> removedSheets() throws WorkbookException {
    Set<Sheet> gone = new LinkedHashSet<>(removed);
    Set<Sheet> unreplaced = new HashSet<>(removed);
    unreplaced.removeIf(sheet -> added.containsKey(SheetNames.key(sheet.name())));
    if (!unreplaced.isEmpty()) {
      gone.removeAll(SheetsInUse.among(unreplaced, source, removed));
    }
    boolean anyVisible = source.sheets().stream().anyMatch(s -> s.isVisible() && !gone.contains(s));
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
    try {
      PackageWriter writer = plan(target, origin);
      AtomicFile.write(
          target,
          out -> {
            writer.writeTo(out);
            source.close();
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
    Set<Sheet> gone = removedSheets();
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
    if (!gone.isEmpty() || !added.isEmpty()) {
      writer.edit(source.mainPart(), new SheetListEditor(source, gone, addSheets(writer))::edit);
      archive
          .find(ofPackage, "extended-properties")
          .ifPresent(part -> writer.edit(part, Draft::dropTitles));
      addStyles(writer);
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

  private List<SheetListEditor.Added> addSheets(PackageWriter writer) throws IOException {
    List<SheetListEditor.Added> entries = new ArrayList<>();
    for (NewSheet sheet : added.values()) {
      String type = Part.TYPE + "spreadsheetml.worksheet+xml";
      String part =
          add(
              writer,
              new Part("worksheets/sheet", type, "worksheet", sheet.xml(), sheet.related()));
      boolean result = marked.contains(sheet.name());
      // Beside macros a code name would call for a module of that name.
      if (result && !source.hasMacros()) {
        writer.edit(part, xml -> ResultMark.stamp(xml, sheet.name()));
      }
      entries.add(
          new SheetListEditor.Added(
              sheet, writer.link(source.mainPart(), "worksheet", part), result));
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
