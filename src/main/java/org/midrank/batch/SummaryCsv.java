package org.midrank.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.files.AtomicFile;
import org.midrank.files.WorkbookException;

/** The summary as RFC 4180 text. */
final class SummaryCsv {
  /** Without it, Excel reads UTF-8 in the machine's old code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}+");
  private static final Pattern FORMULA_START = Pattern.compile("(^|;)( *[-=+@＝＋－＠])");

  private SummaryCsv() {}

  /** Whether a file has the headings of this or an earlier release, and none that a user added. */
  static boolean isOne(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(512), UTF_8).replace(BYTE_ORDER_MARK, "");
      String headings = start.lines().findFirst().orElse("") + ",";
      return headings.contains(",message,")
          && (String.join(",", Summary.COLUMNS) + ",").startsWith(headings);
    } catch (IOException unreadable) {
      return false;
    }
  }

  static void write(Path file, List<List<Cell>> rows) throws WorkbookException {
    AtomicFile.write(
        file,
        out -> {
          out.write(BYTE_ORDER_MARK.getBytes(UTF_8));
          try (Writer csv = new OutputStreamWriter(out, UTF_8)) {
            CSVFormat.RFC4180.printRecord(csv, Summary.COLUMNS.toArray());
            for (List<Cell> row : rows) {
              CSVFormat.RFC4180.printRecord(
                  csv, row.stream().map(SummaryCsv::field).toList().toArray());
            }
          }
        });
  }

  /** An apostrophe keeps text from being taken for a formula. */
  private static String field(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      return FullPrecision.of(number.value());
    }
    String text = CONTROLS.matcher(Labels.text(cell)).replaceAll(" ");
    // Where Excel splits at semicolons, it does so even within quotation marks that start midway.
    return FORMULA_START.matcher(text).replaceAll("$1'$2");
  }
}
