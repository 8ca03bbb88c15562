package org.midrank.files.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.midrank.cells.Area;
import org.midrank.files.Limits;
import org.midrank.files.WorkbookException;

/**
 * How the lines of a text file split into fields.
 *
 * @param spacedQuotes whether spaces stand outside quotation marks, as in {@code 1, "a, b"}
 * @param skippedLines 1 for Excel's first line {@code sep=;}
 */
record Dialect(char separator, boolean spacedQuotes, int skippedLines) {
  /** Takes the records in their order. */
  @FunctionalInterface
  interface Visitor {
    void visit(CsvRecord record) throws WorkbookException;
  }

  void forEachRecord(Reader text, Visitor visitor) throws IOException {
    CsvRecord last = null;
    try (CsvReader<CsvRecord> records =
        builder().allowUnclosedQuote(false).build(handler(), text)) {
      records.skipLines(skippedLines);
      for (CsvRecord record : records) {
        visitor.visit(record);
        last = record;
      }
    } catch (UncheckedIOException e) {
      throw WorkbookException.reading(e.getCause());
    } catch (CsvParseException e) {
      throw refusal(e, last == null ? skippedLines + 1 : lineAfter(last));
    }
  }

  static Dialect of(String start, char separator, int skippedLines) {
    boolean spaced =
        separator != ' '
            && (start.contains(separator + " \"") || start.contains("\" " + separator));
    return new Dialect(separator, spaced, skippedLines);
  }

  /** The first records of a file's start, as far as they can be read in this dialect. */
  List<List<String>> sample(String start, int most) {
    List<List<String>> records = new ArrayList<>();
    try {
      builder()
          .build(CsvRecordHandler.of(limits -> limits.maxFields(start.length() + 1)), start)
          .stream()
          .limit(most)
          .forEach(record -> records.add(record.getFields()));
      return records;
    } catch (CsvParseException strayQuote) {
      return records;
    }
  }

  private CsvReader.CsvReaderBuilder builder() {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(spacedQuotes)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .maxBufferSize(Limits.TOKEN_BYTES);
  }

  private static CsvRecordHandler handler() {
    return CsvRecordHandler.of(limits -> limits.maxFields(Area.SHEET_COLUMNS));
  }

  private static long lineAfter(CsvRecord record) {
    return record.getStartingLineNumber()
        + (String.join(" ", record.getFields()) + " ").lines().count();
  }

  /** The library has one exception for all faults. */
  private static WorkbookException refusal(CsvParseException fault, long line) {
    if (fault.getCause() instanceof OutOfMemoryError) {
      return WorkbookException.outOfMemory();
    }
    String message = String.valueOf(fault.getMessage());
    if (message.startsWith("Unclosed") || message.contains("closing quote")) {
      return new WorkbookException(
          "line "
              + line
              + " has a quotation mark that is not closed at the end of a field; close it or remove"
              + " it, or give another --separator");
    }
    return new WorkbookException(
        "line "
            + line
            + " is too large: it has more than 16,384 fields, a field of more than 4 MB, or a"
            + " quotation mark that is never closed; mend that line");
  }
}
