package org.midrank.coursework;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.midrank.cells.Book;
import org.midrank.cells.InputException;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.formula.ComputedBook;

/** Opens the teacher's files, and names the file in whatever goes wrong. */
final class Books {
  private Books() {}

  static <T> T read(Path file, Function<Book, T> reader) throws WorkbookException {
    try (Workbook workbook = Workbook.open(file)) {
      return reader.apply(new ComputedBook(workbook));
    } catch (WorkbookException | InputException e) {
      throw new WorkbookException(file + ": " + e.getMessage());
    } catch (UncheckedIOException e) {
      throw new WorkbookException(file + ": " + WorkbookException.reading(e.getCause()).reason());
    }
  }
}
