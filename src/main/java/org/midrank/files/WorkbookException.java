package org.midrank.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Words;

/**
 * A file cannot be read or written. The message is one line for the user, with the cause and what
 * to do; it leaves out the file's name, which the caller puts before it.
 */
public final class WorkbookException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Work on a file. */
  @FunctionalInterface
  public interface Reading<T> {
    T get() throws IOException;
  }

  public WorkbookException(String reason) {
    super(Words.oneLine(reason));
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  public static WorkbookException damaged(String detail) {
    return new WorkbookException(
        "the file is damaged ("
            + detail
            + "); open it in Excel or LibreOffice and save it again as .xlsx, or use a backup");
  }

  public static WorkbookException cutShort() {
    return damaged("it is cut short or cannot be unpacked");
  }

  public static WorkbookException oversized(String detail) {
    return new WorkbookException(
        "the workbook is too large ("
            + detail
            + "); if you trust it, copy the data that you need into a new workbook");
  }

  /** For a file that a spreadsheet program reads, and Midrank does not. */
  public static WorkbookException toConvert(String kind) {
    return new WorkbookException(
        "this is " + kind + "; open it in Excel or LibreOffice and save it as .xlsx");
  }

  public static WorkbookException noWorkbook(String kind) {
    return new WorkbookException(
        "this is " + kind + ", not a workbook; give an .xlsx, .ods, .xls or .csv file");
  }

  public static WorkbookException passwordProtected() {
    return new WorkbookException(
        "the file is password-protected (encrypted); open it in Excel or LibreOffice and save it as"
            + " .xlsx without a password");
  }

  /** For work that ran out of memory, or is about to. */
  public static WorkbookException outOfMemory() {
    return new WorkbookException(
        "the workbook is too large for the "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory that Java may use; give it more, as in java -Xmx4g, or use --jobs 1");
  }

  /** Does the work, and puts its failure in plain words. */
  public static <T> T plainly(Reading<T> reading) throws WorkbookException {
    try {
      return reading.get();
    } catch (IOException e) {
      throw reading(e);
    } catch (OutOfMemoryError e) {
      throw outOfMemory();
    }
  }

  /** Puts a failure to read in plain words. */
  public static WorkbookException reading(@Nullable Exception cause) {
    if (cause instanceof WorkbookException known) {
      return known;
    }
    WorkbookException plain;
    if (cause instanceof NoSuchFileException) {
      plain = new WorkbookException("there is no such file; check its name");
    } else if (cause instanceof AccessDeniedException) {
      plain = new WorkbookException("you have no permission to read the file; ask its owner");
    } else if (cause instanceof FileSystemException system) {
      plain =
          new WorkbookException(
              "the file cannot be read (" + system.getReason() + "); close it in other programs");
    } else {
      plain = cutShort();
    }
    plain.initCause(cause);
    return plain;
  }
}
