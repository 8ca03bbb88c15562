package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.files.ResultMark;
import org.midrank.files.Workbook;

class SavingTest {
  @TempDir Path folder;

  private static TestPackage ordinary() {
    return new TestPackage().sheet("Results", new TestPackage.Rows().set("A1", "my own"));
  }

  private Path file() {
    return folder.resolve("book.xlsx");
  }

  private void editWithPoi(Consumer<XSSFWorkbook> edit) throws IOException {
    try (XSSFWorkbook poi = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file())));
        OutputStream out = Files.newOutputStream(file())) {
      edit.accept(poi);
      poi.write(out);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "", "<fonts/><cellXfs count='0'/><dxfs/><tableStyles/>"})
  void addsSheetsAndStylesThatPoiReads(String styles) throws Exception {
    (styles.equals("none") ? ordinary() : ordinary().styles(styles)).write(file());
    Results.fillInPlace(file(), "results", "a/b: a name that is far too long for a tab");
    Schemas.assertValid(file());
    assertThat(Results.tabs(file()))
        .containsExactly("Results", "results (2)*", "a b a name that is far too long*");
    editWithPoi(
        poi -> {
          XSSFCellStyle style = poi.getSheetAt(1).getRow(0).getCell(0).getCellStyle();
          assertThat(style.getDataFormatString()).isEqualTo("0.0\" <mg>\"");
          assertThat(style.getFont().getBold()).isTrue();
          assertThat(poi.getSheetAt(0).getRow(0).getCell(0).getCellStyle().getFont().getBold())
              .isFalse();
          assertThat(poi.getSheetAt(2).getDrawingPatriarch().getCharts()).hasSize(1);
          assertThat(poi.getPrintArea(1)).isEqualTo("'results (2)'!$A$1:$D$10");
        });
  }

  @Test
  void keepsThePrefixesOfThePartsThatItEdits() throws Exception {
    Map<String, byte[]> parts = ordinary().styles("<fonts><font/></fonts>").parts();
    parts.replaceAll(
        (name, xml) ->
            name.startsWith("xl/") && !name.endsWith(".rels")
                ? new String(xml, UTF_8)
                    .replaceAll("</?", "$0x:")
                    .replace("xmlns=", "xmlns:x=")
                    .getBytes(StandardCharsets.UTF_16)
                : xml);
    Files.write(file(), TestPackage.zip(parts));
    Results.fillInPlace(file(), "New");
    Schemas.assertValid(file());
    assertThat(Results.tabs(file())).containsExactly("Results", "New*");
  }

  @Test
  void copiesOtherPartsWithoutRepacking() throws Exception {
    Path source =
        ordinary().part("xl/media/é.bin", "abc".repeat(9999)).write(folder.resolve("source.xlsx"));
    byte[] before = Files.readAllBytes(source);
    try (Workbook workbook = Workbook.open(source)) {
      Results.replace(workbook, 1, "New").save(file(), Origin.OUTPUT);
    }
    assertThat(source).hasBinaryContent(before);
    try (ZipFile old = ZipFile.builder().setPath(source).get();
        ZipFile saved = ZipFile.builder().setPath(file()).get()) {
      for (String part : List.of("xl/media/é.bin", "xl/worksheets/sheet1.xml")) {
        assertThat(saved.getRawInputStream(saved.getEntry(part)))
            .hasSameContentAs(old.getRawInputStream(old.getEntry(part)));
      }
    }
  }

  @Test
  void runningAgainChangesNothing() throws Exception {
    ordinary().styles("").write(file());
    Results.fillInPlace(file(), "A", "B");
    Map<String, String> first = TestPackage.unzip(file());
    Results.fillInPlace(file(), "A", "B");
    assertThat(TestPackage.unzip(file())).isEqualTo(first);
    Results.fillInPlace(file());
    Schemas.assertValid(file());
    assertThat(TestPackage.unzip(file()).keySet())
        .noneMatch(part -> part.matches(".*(chart|drawing).*"));
    assertThat(TestPackage.unzip(file()).get("xl/workbook.xml")).doesNotContain("definedName");
  }

  @Test
  void keepsCountOfSheetsWhenAResultWasMovedAndRenamed() throws Exception {
    ordinary()
        .related("calcChain", "calcChain", TestPackage.element("calcChain", "<c r='A1' i='2'/>"))
        .write(file());
    Results.fillInPlace(file(), "Old");
    editWithPoi(
        poi -> {
          poi.setSheetOrder("Old", 0);
          poi.setSheetName(0, "Renamed");
          poi.createSheet("Later");
          poi.setPrintArea(2, "A1:B2");
          poi.setActiveSheet(2);
        });
    Results.fillInPlace(file(), "New");
    assertThat(Results.tabs(file())).containsExactly("Results", "Later", "New*");
    assertThat(TestPackage.unzip(file())).doesNotContainKey("xl/calcChain.xml");
    Schemas.assertValid(file());
    editWithPoi(
        poi ->
            assertThat(poi.getActiveSheetIndex() + poi.getPrintArea(1)).isEqualTo("1Later!A1:B2"));
  }

  @Test
  void aCopyOfAResultIsTheUsers() throws Exception {
    String marked = "<sheetPr codeName='" + ResultMark.of("Old") + "'/><sheetData/>";
    new TestPackage().sheet("Old (2)", marked).sheet("Old", marked).write(file());
    assertThat(Results.tabs(file())).containsExactly("Old (2)", "Old*");
  }

  @Test
  void aMarkLeftOnTheWrongSheetCountsForNothing() throws Exception {
    ordinary().name(ResultMark.of("Old"), 0, "Old!$A$1").write(file());
    assertThat(Results.tabs(file())).containsExactly("Results");
  }

  @Test
  void aResultThatTheUserRefersToStays() throws Exception {
    new TestPackage()
        .sheet("Mine", new TestPackage.Rows().stored("A1", "'Old one'!A1", 1))
        .write(file());
    Results.fillInPlace(file(), "Old one", "Unused");
    Results.fillInPlace(file(), "New");
    assertThat(Results.tabs(file())).containsExactly("Mine", "Old one*", "New*");
    Schemas.assertValid(file());
  }

  @Test
  void tellsOutputsFromUsersFiles() throws Exception {
    assertThat(Origin.of(ordinary().write(file()))).isEqualTo(Origin.USER);
    Path output = folder.resolve("out/May & June.xlsx");
    try (Workbook workbook = Workbook.open(file())) {
      new Draft(workbook).save(output, Origin.OUTPUT);
    }
    Schemas.assertValid(output);
    assertThat(Origin.of(output)).isEqualTo(Origin.OUTPUT);
    assertThat(Origin.of(Files.copy(output, folder.resolve("renamed.xlsx"))))
        .isEqualTo(Origin.USER);
    Results.fillInPlace(output, "New");
    assertThat(Origin.of(output)).isEqualTo(Origin.USER);
  }

  @Test
  void startsFromAnEmptyWorkbook() throws Exception {
    try (Workbook empty = Workbook.empty()) {
      Draft draft = new Draft(empty);
      draft.addSheet(
          new NewSheet(
              draft.reserveName("History"), TestPackage.element("worksheet", "<sheetData/>")));
      draft.save(file(), Origin.OUTPUT);
    }
    Schemas.assertValid(file());
    assertThat(Results.tabs(file())).containsExactly("History (2)");
  }
}
