package org.midrank.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.Place;
import org.midrank.files.xls.BinaryFile;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.Results;
import org.midrank.files.xlsx.Schemas;
import org.midrank.files.xlsx.TestPackage;
import org.midrank.formula.Calculator;
import org.midrank.formula.ComputedBook;

/** What holds for every format. */
class FormatsTest {
  @TempDir Path folder;

  private static List<byte[]> workbooks(MadeTable table) throws IOException {
    return List.of(
        MadeFiles.fods(table),
        MadeFiles.ods(table),
        MadeFiles.xls(table),
        TestPackage.zip(MadeFiles.xlsb(table)),
        MadeFiles.strict(table));
  }

  @Property(seed = "1", tries = 600)
  void aTableInAnyDialectOfTextIsReadBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    MadeTable table = MadeTable.random(random, true);
    try (Workbook workbook = Workbook.of(MadeFiles.text(table, random))) {
      assertThat(Described.rows(workbook.sheets().get(0))).isEqualTo(table.describedRows());
    }
  }

  @Property(seed = "2", tries = 40)
  void aTableInAnyFormatIsReadBackAndSavedWhole(@ForAll long seed) throws IOException {
    MadeTable table = MadeTable.random(new Random(seed), false);
    Path copy = Files.createTempDirectory("formats").resolve("copy.xlsx");
    for (byte[] file : workbooks(table)) {
      try (Workbook workbook = Workbook.of(file)) {
        assertThat(workbook.isEditable()).isFalse();
        assertThat(Described.workbook(workbook)).isEqualTo(table.describedWorkbook());
        new Draft(workbook).save(copy, Origin.OUTPUT);
      }
      try (Workbook workbook = Workbook.open(copy)) {
        assertThat(Described.workbook(workbook)).isEqualTo(table.describedWorkbook());
      }
      Files.delete(copy);
    }
    Files.delete(copy.getParent());
  }

  @Test
  void theNewWorkbookFollowsTheSchemas() throws Exception {
    for (byte[] file : workbooks(MadeTable.random(new Random(3), false))) {
      Path input = Files.write(folder.resolve("input.xlsx"), file);
      Path output = Files.createTempDirectory(folder, "out").resolve("book.xlsx");
      assertThat(FileKind.isEditable(input)).isFalse();
      assertThat(FileKind.isText(input)).isFalse();
      try (Workbook workbook = Workbook.open(input)) {
        Draft draft = Results.replace(workbook, 1, "Data");
        draft.defineName("answer", new Place("Data (2)", Area.cell(0, 0)));
        assertThat(new Calculator(workbook).follow(draft)).isEmpty();
        assertThatThrownBy(() -> draft.save(input, Origin.USER)).hasMessageContaining("in place");
        draft.save(output, Origin.OUTPUT);
      }
      Schemas.assertValid(output);
      assertThat(Results.tabs(output)).containsExactly("Data", "Spare", "Data (2)*");
      assertThat(FileKind.isEditable(output)).isTrue();
      try (XSSFWorkbook read = new XSSFWorkbook(Files.newInputStream(output))) {
        assertThat(read.getName("answer").getRefersToFormula()).isEqualTo("'Data (2)'!$A$1");
        assertThat(read.getName("answer").getSheetIndex()).isEqualTo(-1);
      }
    }
  }

  @Test
  void namesAndFormulasWorkInEveryFormat() throws Exception {
    MadeTable table = MadeTable.random(new Random(4), false);
    for (byte[] file : workbooks(table)) {
      try (Workbook workbook = Workbook.of(file)) {
        assertThat(new ComputedBook(workbook).range("block", "Spare"))
            .contains(new Place("Data", new Area(0, 0, 1, 1)));
        assertThat(new Calculator(workbook).evaluate("ROWS(Block)+COUNTA(A:A)", null))
            .isEqualTo(Cell.of(2 + table.rows().size()));
      }
    }
  }

  @Test
  void aBinaryWorkbookShowsItsTotals() throws IOException {
    BinaryFile file = new BinaryFile(List.of(0));
    file.row(9, false);
    file.totals(7);
    try (Workbook workbook = Workbook.of(TestPackage.zip(file.parts()))) {
      Cells cells = new Calculator(workbook).cells(workbook.sheets().get(0));
      assertThat(List.of(0, 1, 2).stream().map(column -> cells.formula(9, column).orElse("")))
          .containsExactly("SUM(A8:A9)", "AVERAGE(B8:B9)", "AVERAGE(C8:C9)");
      assertThat(cells.number(9, 2)).isEqualTo(7);
    }
  }

  @Test
  void anOldWorkbookKeepsItsFirstDayAndItsTimeOfSaving() throws IOException {
    Instant saved = Instant.parse("2026-01-02T03:04:05Z");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (HSSFWorkbook old = new HSSFWorkbook()) {
      old.createSheet("Away");
      old.createSheet("Here");
      old.setSheetHidden(0, true);
      ((DateWindow1904Record) old.getInternalWorkbook().findFirstRecordBySid((short) 0x22))
          .setWindowing((short) 1);
      old.createInformationProperties();
      old.getSummaryInformation().setLastSaveDateTime(Date.from(saved));
      old.write(file);
    }
    Path output = folder.resolve("book.xlsx");
    try (Workbook workbook = Workbook.of(file.toByteArray())) {
      assertThat(workbook.savedAt()).contains(saved);
      new Draft(workbook).save(output, Origin.OUTPUT);
    }
    try (XSSFWorkbook read = new XSSFWorkbook(Files.newInputStream(output))) {
      assertThat(read.isDate1904()).isTrue();
      assertThat(read.getActiveSheetIndex()).isEqualTo(1);
    }
  }

  @Test
  void aPackageTellsItsTimeOfSaving() throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      book.getProperties().getCoreProperties().setModified("2026-01-02T03:04:05Z");
      book.write(file);
    }
    try (Workbook workbook = Workbook.of(file.toByteArray())) {
      assertThat(workbook.savedAt()).contains(Instant.parse("2026-01-02T03:04:05Z"));
    }
  }

  @Test
  void anOldWorkbookWithAPasswordSaysSo() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Biff8EncryptionKey.setCurrentUserPassword("example");
    try (HSSFWorkbook old = new HSSFWorkbook()) {
      old.createSheet();
      old.write(file);
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertThatThrownBy(() -> Workbook.of(file.toByteArray())).hasMessageContaining("password");
  }

  @Test
  void textLongerThanASheetIsReadAndNotSaved() throws IOException {
    try (Workbook workbook = Workbook.of(("x\n" + "1\n".repeat(Area.SHEET_ROWS)).getBytes(UTF_8))) {
      assertThat(new ComputedBook(workbook).range("A:A", "Data").orElseThrow().range().rows())
          .isEqualTo(Area.SHEET_ROWS + 1);
      assertThatThrownBy(() -> new Calculator(workbook).evaluate("SUM(A:A)", null))
          .hasMessageContaining("1,048,577 rows");
      assertThatThrownBy(() -> new Draft(workbook).save(folder.resolve("long.xlsx"), Origin.OUTPUT))
          .hasMessageContaining("--summary-only");
    }
    assertThat(folder).isEmptyDirectory();
  }
}
