package org.midrank.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.midrank.cells.Cell;
import org.midrank.files.WorkbookException;
import org.midrank.files.csv.CsvFile;

/** The summary as RFC 4180 text. */
final class SummaryCsv {
  private SummaryCsv() {}

  /** Whether a file has the headings of this or an earlier release, and none that a user added. */
  static boolean isOne(Path file) {
    try {
      String headings = CsvFile.firstLine(file) + ",";
      return headings.contains(",message,")
          && (String.join(",", Summary.COLUMNS) + ",").startsWith(headings);
    } catch (IOException unreadable) {
      return false;
    }
  }

  static void write(Path file, List<List<Cell>> rows) throws WorkbookException {
    CsvFile.write(file, Summary.COLUMNS, rows, FullPrecision::of);
  }
}
