package org.midrank.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.midrank.files.container.Archive;
import org.midrank.files.csv.CsvImport;
import org.midrank.files.ods.OdsImport;
import org.midrank.files.xls.XlsImport;
import org.midrank.files.xls.XlsbImport;
import org.midrank.files.xlsx.XlsxWorkbook;

/** Tells from its content what a file is. No other class here knows the readers of the formats. */
public enum FileKind {
  /** An archive, whose parts tell more. */
  ZIP,
  FODS,
  /** A compound file, which may yet turn out to hold something else. */
  XLS,
  TEXT;

  private static final String COMPOUND_FILE = "\320\317\021\340\241\261\032\341";
  private static final Set<String> ZIP_STARTS = Set.of("PK\3\4", "PK\5\6", "PK\7\10");
  private static final Pattern MARKUP = Pattern.compile("[\\s\357\273\277\376\377]*+<[?!a-z]");
  private static final int HEAD = 4096;

  /**
   * Whether the file can be saved with changes, as {@link Workbook#isEditable} tells. What cannot
   * be read counts as such, so that opening it gives the reason.
   */
  public static boolean isEditable(Path file) {
    try (ByteSource bytes = ByteSource.open(file)) {
      if (of(bytes) != ZIP) {
        return false;
      }
      try (Archive archive = new Archive(bytes)) {
        Optional<String> main = archive.mainPart();
        return main.isPresent()
            ? !isBinary(main.get()) && XlsxWorkbook.isEditable(archive)
            : !isOpenDocument(archive);
      }
    } catch (IOException | OutOfMemoryError e) {
      return true;
    }
  }

  /** Whether the file would be read as text; false for one that cannot be read at all. */
  public static boolean isText(Path file) {
    try (ByteSource bytes = ByteSource.open(file)) {
      return of(bytes) == TEXT;
    } catch (IOException e) {
      return false;
    }
  }

  /** Takes the file over, and closes it unless the workbook still needs it. */
  static Workbook read(ByteSource file, String name, TextOptions options) throws IOException {
    Workbook workbook = null;
    try {
      workbook =
          switch (of(file)) {
            case ZIP -> read(new Archive(file));
            case FODS -> OdsImport.readFlat(file);
            case XLS -> XlsImport.read(file);
            case TEXT -> CsvImport.read(file, name, options);
          };
      return workbook;
    } finally {
      if (!(workbook instanceof XlsxWorkbook)) {
        file.close();
      }
    }
  }

  private static FileKind of(ByteSource file) throws IOException {
    String head = new String(file.from(0).readNBytes(HEAD), ISO_8859_1);
    if (head.isEmpty()) {
      throw new WorkbookException("the file is empty (0 bytes); copy or save it again");
    }
    if (ZIP_STARTS.stream().anyMatch(head::startsWith)) {
      return ZIP;
    }
    if (head.startsWith(COMPOUND_FILE)) {
      return XLS;
    }
    if (head.startsWith("%PDF")) {
      throw WorkbookException.noWorkbook("a PDF file");
    }
    String text = head.replace("\0", "").toLowerCase(Locale.ROOT);
    if (text.contains(":opendocument:") && MARKUP.matcher(text).lookingAt()) {
      return FODS;
    }
    if (text.contains("<html") || (text.contains("<table") && !text.contains("<?xml"))) {
      requireNoMarkup(text.replaceFirst("^mime-version[^<]*+", ""), "a web page (HTML)");
    }
    if (text.contains("<?xml")) {
      requireNoMarkup(text, "an XML file");
    }
    return TEXT;
  }

  private static void requireNoMarkup(String text, String kind) throws WorkbookException {
    if (MARKUP.matcher(text).lookingAt()) {
      throw WorkbookException.toConvert(kind);
    }
  }

  private static Workbook read(Archive archive) throws IOException {
    Optional<String> main = archive.mainPart();
    if (main.isPresent() && !isBinary(main.get())) {
      return new XlsxWorkbook(archive);
    }
    try (archive) {
      if (main.isPresent()) {
        return XlsbImport.read(archive);
      }
      if (isOpenDocument(archive)) {
        return OdsImport.read(archive);
      }
      if (archive.has("Index/Document.iwa")) {
        throw new WorkbookException("this is an Apple Numbers file; export it to Excel (.xlsx)");
      }
      throw archive.has(Archive.CONTENT_TYPES) || archive.has("xl/workbook.xml")
          ? WorkbookException.damaged("its main part is missing")
          : WorkbookException.noWorkbook("a zip archive");
    }
  }

  private static boolean isBinary(String mainPart) {
    return Archive.key(mainPart).endsWith(".bin");
  }

  private static boolean isOpenDocument(Archive archive) {
    return archive.has("content.xml") || archive.has("mimetype");
  }
}
