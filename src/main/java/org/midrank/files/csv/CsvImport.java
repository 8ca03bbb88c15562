package org.midrank.files.csv;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.midrank.cells.NumberText.Mark;
import org.midrank.cells.Words;
import org.midrank.files.ByteSource;
import org.midrank.files.CellsBuilder;
import org.midrank.files.Limits;
import org.midrank.files.TextOptions;
import org.midrank.files.ValueFormat;
import org.midrank.files.ValuesWorkbook;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

/**
 * Reads a text file as one sheet, taking each field for what it is by itself. Where its column
 * turns out to say otherwise, which the last field may show, the file is read once more.
 */
public final class CsvImport {
  private static final int SAMPLE = 1 << 16;
  private static final int SHARED_TEXTS = 1 << 14;

  private final List<ColumnSurvey> columns = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Dialect dialect;
  private ValuesWorkbook workbook = new ValuesWorkbook();
  private CellsBuilder cells = new CellsBuilder(workbook.memory());
  private int surveyed;
  private int stored;

  /** The most fields in a record since the last empty one. */
  private int width;

  /** Python on Windows, unless told otherwise, ends each line twice. */
  private boolean doubleSpaced = true;

  private CsvImport(Dialect dialect) {
    this.dialect = dialect;
  }

  public static Workbook read(ByteSource file, String name, TextOptions options)
      throws IOException {
    if (file.size() > Limits.UNPACKED_BYTES) {
      throw WorkbookException.oversized("it is over the limit of 4 GB");
    }
    TextEncoding encoding = TextEncoding.of(file, options.encoding());
    char[] buffer = new char[SAMPLE];
    String start = new String(buffer, 0, IOUtils.read(encoding.open(file), buffer));
    if (start.chars().filter(c -> c < '\t').count() * 100 > start.length()) {
      throw WorkbookException.damaged("it is neither text nor a workbook");
    }
    CsvImport csv = new CsvImport(Separators.find(start, options));
    // Such as what is left of a failed download, which must not pass for a workbook without data.
    if (csv.dialect.separator() == Separators.NONE
        && start.strip().lines().count() < 2
        && start.chars().noneMatch(Character::isDigit)) {
      throw WorkbookException.damaged("it holds one line of text at most, and no table");
    }
    csv.dialect.forEachRecord(encoding.open(file), csv::survey);
    csv.decide(
        options.decimalMark().map(c -> c == ',' ? Mark.COMMA : Mark.POINT).orElse(Mark.NONE));
    if (csv.doubleSpaced || !csv.columns.stream().allMatch(ColumnSurvey::keepsOwnValues)) {
      csv.discardCells();
      csv.dialect.forEachRecord(encoding.open(file), csv::store);
    }
    csv.workbook.add(name, true, csv.cells.build());
    csv.noteGuesses(encoding, options.separator().isEmpty() && csv.dialect.skippedLines() == 0);
    return csv.workbook;
  }

  private void survey(CsvRecord record) throws WorkbookException {
    boolean filled = false;
    boolean numeric = false;
    for (int index = 0; index < record.getFieldCount(); index++) {
      if (index == columns.size()) {
        columns.add(new ColumnSurvey(index));
      }
      String text = record.getField(index);
      if (!text.isEmpty()) {
        CsvField field = CsvField.of(text);
        columns.get(index).see(text, field, record.getStartingLineNumber());
        put(surveyed, index, text, field.value(), field.format());
        filled = true;
        // A number after a space is part of a sentence.
        numeric |= field.isNumber() && text.charAt(0) != ' ';
      }
    }
    if (numeric) {
      requireInLine(record);
    }
    if (surveyed == Integer.MAX_VALUE) {
      throw WorkbookException.outOfMemory();
    }
    doubleSpaced &= filled == (surveyed++ % 2 == 0);
    width =
        filled ? Math.max(width, record.getFieldCount()) : doubleSpaced && surveyed > 2 ? width : 0;
  }

  /**
   * A stray separator, such as a decimal comma among commas, moves values under other headings. A
   * title is far narrower than its table, and a remark at the side stands apart from it.
   */
  private void requireInLine(CsvRecord record) throws WorkbookException {
    int count = record.getFieldCount();
    if (width > 1 && count > width && count <= 2 * width && !record.getField(width).isBlank()) {
      throw new WorkbookException(
          "line "
              + record.getStartingLineNumber()
              + " has "
              + count
              + " fields between "
              + Separators.plural(dialect.separator())
              + ", and the lines above it have "
              + width
              + "; put a value that holds one in quotation marks, add the missing heading, or give"
              + " another --separator");
    }
  }

  private void decide(Mark said) throws WorkbookException {
    // Those who write 1.234 for a thousand do not separate their fields with commas.
    boolean pointsAreDecimal =
        dialect.separator() == ',' && columns.stream().noneMatch(ColumnSurvey::showsDecimalCommas);
    for (ColumnSurvey column : columns) {
      column.decide(said, pointsAreDecimal);
    }
    doubleSpaced &= surveyed > 4 && columns.size() > 1;
  }

  private void store(CsvRecord record) throws WorkbookException {
    int row = doubleSpaced ? stored++ / 2 : stored++;
    if (record.getFieldCount() > columns.size()) {
      throw new WorkbookException("another program changed the file while it was read; run again");
    }
    for (int index = 0; index < record.getFieldCount(); index++) {
      String text = record.getField(index);
      if (!text.isEmpty()) {
        CsvField field = CsvField.of(text);
        put(row, index, text, columns.get(index).value(text, field), field.format());
      }
    }
  }

  private void put(int row, int column, String text, double value, ValueFormat format)
      throws WorkbookException {
    if (Double.isNaN(value)) {
      cells.text(row, column, shared(text));
    } else {
      cells.number(row, column, value, format);
    }
  }

  private void discardCells() {
    workbook = new ValuesWorkbook();
    cells = new CellsBuilder(workbook.memory());
    texts.clear();
  }

  /** A label is held once, however many rows have it. */
  private String shared(String text) throws WorkbookException {
    String known = texts.get(text);
    if (known != null) {
      return known;
    }
    if (texts.size() == SHARED_TEXTS) {
      texts.clear();
    }
    texts.put(text, text);
    return workbook.memory().keep(text);
  }

  private void noteGuesses(TextEncoding encoding, boolean separatorGuessed) {
    List<String> guesses = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    if (encoding.guessed()) {
      guesses.add("the encoding " + Words.capitalised(encoding.charset().name()));
      flags.add("--encoding");
    }
    if (separatorGuessed) {
      guesses.add(
          dialect.separator() == Separators.NONE
              ? "one value a line"
              : Separators.plural(dialect.separator()) + " between the fields");
      flags.add("--separator");
    }
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    columns.forEach(column -> marks.addAll(column.guessed()));
    if (!marks.isEmpty()) {
      guesses.add(
          marks.size() > 1
              ? "both decimal points and decimal commas"
              : marks.contains(Mark.COMMA) ? "decimal commas" : "decimal points");
      flags.add("--decimal");
    }
    if (!guesses.isEmpty()) {
      workbook.note(
          "The text file was taken to have "
              + Words.list(guesses, "and")
              + "; if that is wrong, give "
              + Words.list(flags, "or")
              + ".");
    }
  }
}
