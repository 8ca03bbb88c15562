package org.midrank.files.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.files.AtomicFile;
import org.midrank.files.WorkbookException;

/** Writes tables as RFC 4180 text that a spreadsheet program opens safely. */
public final class CsvFile {
  /** Without it, Excel reads UTF-8 in the machine's old code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final int LONGEST_FIRST_LINE = 1024;
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}+");
  private static final Pattern FORMULA_START = Pattern.compile("(^|;)( *[-=+@＝＋－＠])");

  private CsvFile() {}

  /** The line of headings, by which to know an earlier output before replacing it. */
  public static String firstLine(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start =
          new String(in.readNBytes(LONGEST_FIRST_LINE), UTF_8).replace(BYTE_ORDER_MARK, "");
      return start.lines().findFirst().orElse("");
    }
  }

  /** Writes atomically, each number as {@code digits} gives it. */
  public static void write(
      Path file, List<String> headings, List<List<Cell>> rows, DoubleFunction<String> digits)
      throws WorkbookException {
    AtomicFile.write(
        file,
        out -> {
          out.write(BYTE_ORDER_MARK.getBytes(UTF_8));
          try (CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(out, UTF_8))) {
            csv.writeRecord(headings);
            for (List<Cell> row : rows) {
              csv.writeRecord(row.stream().map(cell -> field(cell, digits)).toList());
            }
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  /** An apostrophe keeps text from being taken for a formula. */
  private static String field(Cell cell, DoubleFunction<String> digits) {
    if (cell instanceof Cell.Numeric number) {
      return digits.apply(number.value());
    }
    String text = CONTROLS.matcher(Labels.text(cell)).replaceAll(" ");
    // Where Excel splits at semicolons, it does so even within quotation marks that start midway.
    return FORMULA_START.matcher(text).replaceAll("$1'$2");
  }
}
