package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.files.Limits;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;

class RefusalTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  private static TestPackage ordinary() {
    return new TestPackage().sheet("S", new TestPackage.Rows().column("A", "1", "2"));
  }

  private void assertRefused(byte[] content, String... words) throws IOException {
    Path file = Files.write(folder.resolve("book.xlsx"), content);
    assertThatThrownBy(
            () -> {
              try (Workbook workbook = Workbook.open(file)) {
                workbook.sheets().get(0).storedCells();
              }
            })
        .isInstanceOf(WorkbookException.class)
        .hasMessageContainingAll(words)
        .hasMessageNotContaining("\n");
    assertThat(Origin.of(file)).isEqualTo(Origin.USER);
  }

  /** The archive with one field of the sheet's entry in the central directory changed. */
  private static byte[] withSheetField(int offset, int value) throws IOException {
    byte[] zip = ordinary().bytes();
    int entry = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
    return ByteBuffer.wrap(zip)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(entry + offset, value)
        .array();
  }

  @Test
  void namesOtherKindsOfFile() throws IOException {
    assertRefused(new byte[0], "empty");
    assertRefused("<html><table>".getBytes(UTF_8), "HTML");
    assertRefused(
        "<?xml version='1.0'?><Workbook><Table/>".getBytes(UTF_8), "XML", "save it as .xlsx");
    assertRefused("%PDF-1.7".getBytes(UTF_8), "PDF");
    assertRefused(
        TestPackage.zip(Map.of("mimetype", new byte[1], "content.xml", new byte[1])), "damaged");
    assertRefused(TestPackage.zip(Map.of("a.txt", new byte[1])), "zip archive");
    assertRefused(ordinary().part("xl/workbook.xml", "<w:document xmlns:w='w'/>").bytes(), "Word");
    String binary =
        TestPackage.relationships(TestPackage.link("a", "officeDocument", "xl/workbook.bin"));
    assertRefused(
        ordinary().part("_rels/.rels", binary).part("xl/workbook.bin", "").bytes(), "no sheets");
  }

  @Test
  void knowsAnEncryptedWorkbook() throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    // POI's own folder for temporary files may belong to another user.
    TempFile.setThreadLocalTempFileCreationStrategy(
        new DefaultTempFileCreationStrategy(folder.toFile()));
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("example");
      try (OutputStream out = encryptor.getDataStream(container)) {
        out.write(ordinary().bytes());
      }
      container.writeFilesystem(file);
    } finally {
      TempFile.setThreadLocalTempFileCreationStrategy(null);
    }
    assertRefused(file.toByteArray(), "password");
  }

  @Test
  void saysWhenThereIsNoFile() {
    assertThatThrownBy(() -> Workbook.open(folder.resolve("none.xlsx")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> Workbook.open(folder)).hasMessageContaining("folder");
  }

  @Test
  void noticesDamage() throws IOException {
    assertRefused(Arrays.copyOf(ordinary().bytes(), 600), "damaged");
    assertRefused(new byte[5000], "damaged");
    assertRefused(withSheetField(16, 1), "damaged", "checksum");
    assertRefused(withSheetField(42, 1), "damaged", "cut short");
    assertRefused(withSheetField(20, 1_000_000), "damaged", "cut short");
    assertRefused(withSheetField(10, 12), "damaged", "method");
    assertRefused(withSheetField(8, 1), "password");
    Map<String, byte[]> parts = ordinary().parts();
    parts.remove(SHEET);
    assertRefused(TestPackage.zip(parts), "damaged", "missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<worksheet><sheetData><row>",
        "<worksheet><sheetData></row></worksheet>",
        "<worksheet><sheetData><row r=1/></sheetData></worksheet>",
        "<worksheet><sheetData><row r='1048577'/></sheetData></worksheet>",
        "<worksheet><sheetData><row><c r='XFE1'/></row></sheetData></worksheet>",
        "<worksheet><sheetData><row><c t='s'><v>3</v></c></row></sheetData></worksheet>",
        "<worksheet><sheetData><row><c><v>&x;</v></c></row></sheetData></worksheet>",
        "<!DOCTYPE a [<!ENTITY x SYSTEM 'beside.txt'>]><worksheet>&x;</worksheet>"
      })
  void refusesBrokenXml(String xml) throws IOException {
    assertRefused(ordinary().part(SHEET, xml).bytes(), "damaged");
  }

  @Test
  void holdsPartsToTheLimits() throws IOException {
    assertRefused(withSheetField(24, (int) 4_100_000_000L), "too large", "4 GB");
    assertRefused(withSheetField(24, 300_000_000), "too large", "zip bomb");
    assertRefused(withSheetField(24, 10), "damaged", "size");
    assertRefused(ordinary().part(SHEET, "<a>".repeat(5000)).bytes(), "nested");
    String giant = "x".repeat(Limits.TOKEN_BYTES + 1);
    assertRefused(ordinary().part(SHEET, "<worksheet a='" + giant + "'/>").bytes(), "too large");
    String runs = ("<r><t>" + "x".repeat(1 << 20) + "</t></r>").repeat(5);
    assertRefused(
        new TestPackage()
            .sheet("S", new TestPackage.Rows().raw("A1", "><is>" + runs + "</is>"))
            .bytes(),
        "too large");
    assertRefused(
        new TestPackage().sheet("S", new TestPackage.Rows().array("A1:XFD1048576", "1")).bytes(),
        "array formulas");
  }
}
