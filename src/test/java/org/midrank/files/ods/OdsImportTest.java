package org.midrank.files.ods;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.midrank.cells.Area;
import org.midrank.cells.Place;
import org.midrank.files.Cells;
import org.midrank.files.Described;
import org.midrank.files.ResultMark;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.TestPackage;
import org.midrank.formula.ComputedBook;

class OdsImportTest {
  private static final String ONE = "office:value-type='float' office:value='1'";

  private static byte[] sheet(String rows) {
    return FlatFile.of("", "<table:table table:name='S'>" + rows + "</table:table>");
  }

  private static String row(long repeated, String... cells) {
    return "<table:table-row table:number-rows-repeated='"
        + repeated
        + "'>"
        + String.join("", cells)
        + "</table:table-row>";
  }

  private static String cell(long repeated, String attributes, String content) {
    return "<table:table-cell table:number-columns-repeated='"
        + repeated
        + "' "
        + attributes
        + ">"
        + content
        + "</table:table-cell>";
  }

  private static List<String> rows(byte[] file) throws WorkbookException {
    try (Workbook workbook = Workbook.of(file)) {
      return Described.rows(workbook.sheets().get(0));
    }
  }

  @Test
  void repeatsCellsAndRowsUnderAnyPrefix() throws IOException {
    byte[] file =
        sheet(
            "<table:table-header-rows>"
                + row(2, cell(2, ONE, ""))
                + "</table:table-header-rows>"
                + row(1, cell(16_384, "", ""))
                + row(
                    1,
                    "<table:covered-table-cell table:number-columns-repeated='2'/>",
                    cell(1, ONE, ""))
                + row(9_000_000_000L, cell(1_000_000, "", "")));
    assertThat(rows(file)).containsExactly("1|1", "1|1", "", "||1");
    String renamed =
        new String(file, UTF_8)
            .replaceAll("(?<=[</ ])table:|(?<=xmlns:)table(?==)", "$0\0")
            .replace("table:\0", "t:")
            .replace("table\0", "t");
    assertThat(rows(renamed.getBytes(UTF_8))).isEqualTo(rows(file));
  }

  @Test
  void takesTextWithoutCommentsAndFormulasByTheirValues() throws IOException {
    byte[] file =
        sheet(
            row(
                1,
                cell(
                    1,
                    "",
                    "<office:annotation><text:p>no</text:p></office:annotation><text:p>a<text:span>b</text:span><text:s/>c</text:p>"),
                cell(1, "table:formula='of:=SUM([.A2:.A9];[$T.B1])' " + ONE, ""),
                cell(1, "table:formula='of:=1'", ""),
                cell(
                    1,
                    "table:formula='of:=A1' office:value-type='string' office:string-value=''",
                    "<text:p>Err:502</text:p>"),
                cell(1, "office:value-type='time' office:time-value='-PT06H00M00S'", "")));
    assertThat(rows(file)).containsExactly("'ab c'|1|?|#VALUE!|-0.25 time");
    try (Workbook workbook = Workbook.of(file)) {
      Cells cells = workbook.sheets().get(0).storedCells();
      assertThat(cells.formula(0, 1)).contains("SUM(A2:A9,'T'!B1)");
      assertThat(workbook.savedAt())
          .contains(
              LocalDateTime.of(2026, 3, 4, 5, 6, 7, 123_456_789)
                  .atZone(ZoneId.systemDefault())
                  .toInstant());
    }
  }

  @Test
  void namesFollowASheetThatExcelWouldNotAllowAndResultsAreKnown() throws IOException {
    String name = "Ward's data from the spring of the second year";
    String quoted = "$'" + name.replace("'", "''") + "'";
    byte[] file =
        FlatFile.of(
            "",
            """
            <table:table table:name="%s"/><table:table table:name='R'><table:named-expressions>
            <table:named-range table:name='%s' table:cell-range-address='$R.$A$1'/>
            </table:named-expressions></table:table><table:database-ranges>
            <table:database-range table:name='list' table:target-range-address="%s.B2:%3$s.C9"/>
            </table:database-ranges>"""
                .formatted(name, ResultMark.of("R"), quoted));
    try (Workbook workbook = Workbook.of(file)) {
      ComputedBook book = new ComputedBook(workbook);
      String cut = "Ward's data from the spring of";
      assertThat(book.sheetNames()).containsExactly(cut);
      assertThat(book.range("list", cut)).contains(new Place(cut, new Area(1, 1, 8, 2)));
      assertThat(book.notes()).singleElement().asString().contains("Excel does not allow");
    }
  }

  @Test
  void passesOverALargePictureButNotALargeText() throws IOException {
    String lines = ("A".repeat(76) + "\n").repeat(120_000);
    assertThat(
            rows(
                sheet(
                    row(
                        1,
                        cell(1, ONE, "<office:binary-data>" + lines + "</office:binary-data>")))))
        .containsExactly("1");
    assertRefused(sheet(row(1, cell(1, "", "<text:p>" + lines + "</text:p>"))), "too large");
  }

  @Test
  void refusesWhatIsTooLargeOrNoSpreadsheet() throws IOException {
    assertRefused(sheet(row(1_000_000, cell(16_000, ONE, ""))), "repeated cells");
    assertRefused(sheet(row(1_048_577, cell(1, ONE, ""))), "outside the sheet");
    assertRefused(sheet(row(1, cell(16_385, ONE, ""))), "outside the sheet");
    assertRefused(
        sheet(row(1, cell(1, "", "<text:p><text:s text:c='2000000000'/></text:p>"))), "too large");
    assertRefused(sheet("<table:table-row-group>".repeat(200)), "nested");
    assertRefused(
        new String(sheet(""), UTF_8).replace("office:spreadsheet", "office:text").getBytes(UTF_8),
        "not a workbook");
    byte[] manifest =
        "<manifest><file-entry><encryption-data/></file-entry></manifest>".getBytes(UTF_8);
    assertRefused(
        TestPackage.zip(Map.of("mimetype", new byte[1], "META-INF/manifest.xml", manifest)),
        "password");
  }

  private static void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(() -> Workbook.of(file))
        .isInstanceOf(WorkbookException.class)
        .hasMessageContaining(reason);
  }
}
