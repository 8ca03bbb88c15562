package org.midrank.files.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Area;
import org.midrank.cells.AreaView;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.cells.Reference;
import org.midrank.files.CellKind;
import org.midrank.files.Cells;
import org.midrank.files.ExcelTable;
import org.midrank.files.NumberKind;
import org.midrank.files.Workbook;

class ReadingTest {
  private static Cells cells(TestPackage file) throws IOException {
    return first(file.bytes());
  }

  private static Cells first(byte[] file) throws IOException {
    try (Workbook workbook = Workbook.of(file)) {
      return workbook.sheets().get(0).storedCells();
    }
  }

  private static TestPackage withRows(String rows) {
    return new TestPackage().sheet("S", "<sheetData>" + rows + "</sheetData>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><v>-1.5E-3</v></c> | NUMBER | -0.0015 | ``
          <c t='n' ><v> 7 </v></c> | NUMBER | 7 | ``
          <c><v>NaN</v></c> | ERROR | NaN | #NUM!
          <c><v>12f</v></c> | TEXT | NaN | 12f
          <c t="b"><v>1</v></c> | BOOLEAN | 1 | ``
          <c t="e"><v>#SPILL!</v></c> | ERROR | NaN | #SPILL!
          <c s="0"/> | BLANK | NaN | ``
          <c t="s"><v/></c> | BLANK | NaN | ``
          <c t="s"><v>0</v></c> | TEXT | NaN | 東京
          <c t="s"><v>1</v></c> | TEXT | NaN | a b_x0041_
          <c t="inlineStr"><is><t>&lt;&#233;&#x1F600;<![CDATA[<&]]><!-- x --></t></is></c> | TEXT | NaN | <é😀<&
          <c t="str"><f>""</f><v></v></c> | TEXT | NaN | ``
          <c><f>1+1</f><v/></c> | UNCOMPUTED | NaN | its formula has no stored value
          <c t="d"><v>2024-02-29T18:00:00Z</v></c> | NUMBER | 45351.75 | ``
          <c t="d"><v>1900-01-01</v></c> | NUMBER | 1 | ``
          <c t="d"><v>06:00:00</v></c> | NUMBER | 0.25 | ``
          <c t="d"><v>PT36H</v></c> | NUMBER | 1.5 | ``
          """)
  void readsEachKindOfCell(String xml, CellKind kind, double number, String text)
      throws IOException {
    Cells cells =
        cells(
            withRows("<row>" + xml + "</row>")
                .strings(
                    "<si><t>東京</t><rPh sb=\"0\" eb=\"2\"><t>トウキョウ</t></rPh></si>"
                        + "<si><r><rPr><b/></rPr><t>a_x0020_</t></r> <r><t>b_x005F_x0041_</t></r></si>"));
    assertThat(List.of(cells.kind(0, 0), cells.number(0, 0), cells.text(0, 0)))
        .isEqualTo(List.of(kind, number, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General | GENERAL
          0.00E+00 | GENERAL
          0.0 "days" | GENERAL
          0\\d | GENERAL
          0.0"%" | GENERAL
          [Red]0.0;[Magenta]-0.0 | GENERAL
          [$-409]0.00 | GENERAL
          0.0% | PERCENT
          "$"#,##0.00 | CURRENCY
          0.00\\ [$€-407] | CURRENCY
          [$CHF] 0.00 | CURRENCY
          yyyy-mm-dd hh:mm | DATE
          [$-F800]dddd, mmmm dd | DATE
          mmm | DATE
          h:mm AM/PM | TIME
          [h]:mm | TIME
          mm:ss.000 | TIME
          """)
  void knowsWhatAFormatMeans(String code, NumberKind kind) {
    assertThat(NumberKind.ofCode(code)).isEqualTo(kind);
  }

  @Test
  void readsWhatPoiWrote() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (XSSFWorkbook poi = new XSSFWorkbook()) {
      XSSFRow row = poi.createSheet("Ward's").createRow(2);
      for (String code : List.of("m/d/yy", "0.000%")) {
        XSSFCellStyle style = poi.createCellStyle();
        style.setDataFormat(poi.createDataFormat().getFormat(code));
        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(0.5);
        row.getCell(row.getLastCellNum() - 1).setCellStyle(style);
      }
      row.setZeroHeight(true);
      row.getSheet().addMergedRegion(CellRangeAddress.valueOf("A1:C1"));
      poi.createSheet("Lists");
      poi.setSheetHidden(1, true);
      poi.write(file);
    }
    try (Workbook workbook = Workbook.of(file.toByteArray())) {
      assertThat(workbook.sheets())
          .map(s -> s.name() + s.isVisible())
          .containsExactly("Ward'strue", "Listsfalse");
      Cells cells = workbook.sheet("WARD'S").orElseThrow().storedCells();
      assertThat(List.of(cells.format(2, 0).kind(), cells.format(2, 1).kind()))
          .containsExactly(NumberKind.DATE, NumberKind.PERCENT);
      assertThat(cells.mergedAreas()).containsExactly(new Area(0, 0, 0, 2));
      assertThat(List.of(cells.isRowHidden(2), cells.isRowHidden(1))).containsExactly(true, false);
    }
  }

  @Test
  void placesCellsWithoutAddressesAndOutOfOrder() throws IOException {
    Cells cells =
        cells(
            withRows(
                "<row r='5'><c r='B5'><v>1</v></c><c/><c><v>2</v></c></row><row><c><v>3</v></c></row>"
                    + "<row r='2'><c r='B2'><v>9</v></c><c r='B2'><v>4</v></c></row>"));
    assertThat(
            List.of(cells.number(4, 1), cells.number(4, 3), cells.number(5, 0), cells.number(1, 1)))
        .containsExactly(1.0, 2.0, 3.0, 4.0);
    assertThat(cells.nextRow(2, 1)).isEqualTo(4);
  }

  @Test
  void aCellInTheLastCornerIsOrdinary() throws IOException {
    Cells cells =
        cells(
            new TestPackage()
                .sheet("S", new TestPackage.Rows().set("A1", "1").set("XFD1048576", "end")));
    assertThat(cells.usedArea().orElseThrow()).hasToString("A1:XFD1048576");
    assertThat(cells.usedColumns()).containsExactly(0, 16_383);
    Grid grid = new AreaView(Reference.parseArea("XFD:XFD").orElseThrow(), cells::cell);
    assertThat(grid.cell(grid.rows() - 1, 0)).isEqualTo(Cell.of("end"));
    assertThat(grid.address(4, 0)).contains("XFD5");
  }

  @Test
  void expandsSharedAndArrayFormulas() throws IOException {
    Cells cells =
        cells(
            withRows(
                """
        <row><c><f t="shared" si="0" ref="A1:B2">SUM(C1:$D$2,'A1'!E:E,LOG10(F$1))&amp;"A1"</f></c>
        <c><f t="shared" si="0"/></c><c><f t="array" ref="C1:D2">X1:Y2</f></c></row>
        <row><c r="B2"><f t="shared" si="0"/></c></row>"""));
    assertThat(cells.formula(1, 1)).contains("SUM(D2:$D$2,'A1'!F:F,LOG10(G$1))&\"A1\"");
    assertThat(cells.formula(1, 3)).contains("X1:Y2");
  }

  @Test
  void datesCountFrom1904WhereTheWorkbookSaysSo() throws IOException {
    TestPackage file =
        withRows("<row><c t='d'><v>1904-01-03</v></c></row>")
            .settings("<workbookPr date1904='true'/>", "");
    assertThat(cells(file).number(0, 0)).isEqualTo(2);
    assertThat(cells(file).format(0, 0).kind()).isEqualTo(NumberKind.DATE);
  }

  @Test
  void zerosThatStandInForValuesAreNotValues() throws IOException {
    TestPackage file = withRows("<row><c><f>1+1</f><v>0</v></c></row>");
    assertThat(cells(file).kind(0, 0)).isEqualTo(CellKind.NUMBER);
    assertThat(cells(file.settings("", "<calcPr fullCalcOnLoad='1'/>")).kind(0, 0))
        .isEqualTo(CellKind.UNCOMPUTED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "ISO-8859-1, false"
  })
  void readsAnyEncodingAndPrefix(String encoding, boolean mark) throws IOException {
    String xml =
        (mark ? "\uFEFF" : "")
            + "<?xml version='1.0' encoding='"
            + encoding
            + "'?><x:worksheet xmlns:x='"
            + TestPackage.MAIN
            + "'><x:sheetData><x:row><x:c t='str'><x:v>Mär</x:v></x:c></x:row></x:sheetData></x:worksheet>";
    assertThat(
            cells(withRows("").part("xl/worksheets/sheet1.xml", xml.getBytes(encoding))).text(0, 0))
        .isEqualTo("Mär");
  }

  @Test
  void findsOddlyNamedPartsInAZip64Archive() throws IOException {
    Map<String, byte[]> parts =
        withRows("<row><c><v>5</v></c></row>")
            .part(
                "xl/_rels/workbook.xml.rels",
                TestPackage.relationships(
                    TestPackage.link("sheet1", "worksheet", "/XL/../My%20data.xml")))
            .parts();
    parts.put("my data.XML", parts.remove("xl/worksheets/sheet1.xml"));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      zip.setUseZip64(Zip64Mode.Always);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putArchiveEntry(new ZipArchiveEntry(part.getKey().replace('/', '\\')));
        zip.write(part.getValue());
        zip.closeArchiveEntry();
      }
    }
    assertThat(first(file.toByteArray()).number(0, 0)).isEqualTo(5);
  }

  @Test
  void listsTablesAndNames() throws IOException {
    TestPackage file =
        new TestPackage()
            .sheet("A", "<sheetData/>")
            .sheetWithTable(
                "B",
                new TestPackage.Rows(),
                "name='T' displayName='Scores' ref='B2:B9' totalsRowCount='1'>"
                    + "<tableColumns><tableColumn id='1' name='a_x000a_b'/></tableColumns>")
            .name("Rate", "1")
            .name("Rate", 1, "2");
    try (Workbook workbook = file.open()) {
      ExcelTable table = workbook.tables().get(0);
      assertThat(table.name() + table.sheet() + table.dataArea() + table.columnNames())
          .isEqualTo("ScoresBB3:B8[a\nb]");
      assertThat(workbook.sheets())
          .map(s -> workbook.name("RATE", s).orElseThrow().formula())
          .containsExactly("1", "2");
    }
  }
}
