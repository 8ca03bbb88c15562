package org.midrank.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;

/** Tells from its content what a file is, when it is not a workbook that Midrank reads. */
public final class FileKind {
  private static final String CONVERT = "; open it in Excel or LibreOffice and save it as .xlsx";
  private static final String COMPOUND_FILE = "\320\317\021\340\241\261\032\341";
  private static final Set<String> ZIP_STARTS = Set.of("PK\3\4", "PK\5\6", "PK\7\10");
  private static final int HEAD = 4096;

  private FileKind() {}

  public static WorkbookException is(String kind) {
    return new WorkbookException("this is " + kind + CONVERT);
  }

  public static WorkbookException strict() {
    return new WorkbookException(
        "this is a Strict Open XML workbook; open it in Excel or LibreOffice and save it as an"
            + " ordinary Excel Workbook (.xlsx)");
  }

  public static WorkbookException passwordProtected() {
    return new WorkbookException(
        "the file is password-protected (encrypted); open it in Excel or LibreOffice and save it as"
            + " .xlsx without a password");
  }

  public static WorkbookException noWorkbook(String kind) {
    return new WorkbookException("this is " + kind + ", not a workbook; give an .xlsx file");
  }

  /** Throws unless the file starts as a zip archive does. */
  public static void requireZip(ByteSource file) throws IOException {
    if (ZIP_STARTS.contains(head(file, 4))) {
      return;
    }
    String head = head(file, HEAD);
    if (head.isEmpty()) {
      throw new WorkbookException("the file is empty (0 bytes); copy or save it again");
    }
    if (head.startsWith(COMPOUND_FILE)) {
      throw compoundFile(file.from(0));
    }
    if (head.startsWith("%PDF")) {
      throw noWorkbook("a PDF file");
    }
    throw text(head.replace("\0", "").toLowerCase(Locale.ROOT));
  }

  private static String head(ByteSource file, int length) throws IOException {
    return new String(file.from(0).readNBytes(length), ISO_8859_1);
  }

  /** The entries of a compound file's directory are 128 bytes long, and start with their names. */
  private static WorkbookException compoundFile(InputStream in) throws IOException {
    WorkbookException kind = is("an old Excel 97-2003 workbook (.xls)");
    byte[] block = new byte[1 << 16];
    for (int blocks = 0, size;
        blocks < 4096 && (size = in.readNBytes(block, 0, block.length)) > 0;
        blocks++) {
      for (int at = 0; at + 128 <= size; at += 128) {
        String name = new String(block, at, 64, UTF_16LE);
        if (name.startsWith("EncryptedPackage\0") || name.startsWith("EncryptionInfo\0")) {
          return passwordProtected();
        }
        if (name.startsWith("Workbook\0")) {
          return kind;
        }
        if (name.startsWith("WordDocument\0")) {
          kind = noWorkbook("a Word document");
        }
      }
    }
    return kind;
  }

  private static WorkbookException text(String head) {
    if (head.isEmpty() || head.chars().filter(c -> c < '\t').count() * 100 > head.length()) {
      return WorkbookException.damaged("it is not a zip archive, as every .xlsx workbook is");
    }
    if (head.contains("<office:document")) {
      return is("a flat OpenDocument spreadsheet (.fods)");
    }
    if (head.contains("<html") || head.contains("<table")) {
      return is("a web page (HTML)");
    }
    return is(head.contains("<?xml") ? "an XML file" : "a text file, such as .csv");
  }
}
