package org.midrank.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.midrank.cells.Area;
import org.midrank.files.MadeTable.Entry;
import org.midrank.files.ods.FlatFile;
import org.midrank.files.xls.BinaryFile;
import org.midrank.files.xlsx.TestPackage;
import org.midrank.files.xlsx.Xml;

/** Writes a {@link MadeTable} in each format. */
final class MadeFiles {
  /** The numbered formats of a plain number, a date, a duration and a percentage. */
  private static final List<Integer> FORMAT_IDS = List.of(0, 22, 46, 10);

  private static final List<NumberKind> KINDS =
      List.of(NumberKind.GENERAL, NumberKind.DATE, NumberKind.TIME, NumberKind.PERCENT);

  private MadeFiles() {}

  /** In a random dialect. */
  static byte[] text(MadeTable table, Random random) {
    String separator = pick(random, ",", ";", "\t", "|");
    List<String> ends = List.of(pick(random, "\n", "\r\n", "\r"), pick(random, "\n", "\r\n"));
    boolean quoteAll = random.nextInt(4) == 0;
    boolean grouping = random.nextBoolean();
    DecimalFormat numbers =
        new DecimalFormat(
            grouping ? "#,##0.00" : "0.##",
            DecimalFormatSymbols.getInstance(pick(random, Locale.US, Locale.GERMANY, Locale.UK)));
    Charset charset = pick(random, UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"));
    StringBuilder text = new StringBuilder();
    text.append(charset.name().startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "");
    text.append(random.nextInt(5) == 0 ? "sep=" + separator + "\r\n" : "");
    for (List<Entry> row : table.rows()) {
      text.append(
          row.stream()
              .map(entry -> field(entry, numbers))
              .map(
                  f ->
                      quoteAll || f.contains(separator) || f.matches("(?s).*[\"\n].*")
                          ? '"' + f.replace("\"", "\"\"") + '"'
                          : f)
              .collect(joining(separator, "", ends.get(random.nextInt(2)))));
    }
    return text.toString().getBytes(charset);
  }

  private static String field(Entry entry, DecimalFormat numbers) {
    if (entry.kind() != CellKind.NUMBER) {
      return entry.text();
    }
    long minutes = Math.round(entry.number() * 24 * 60);
    return switch (entry.format()) {
      case DATE -> moment(entry).replace("T00:00", "");
      case TIME -> String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
      case PERCENT -> numbers.format(BigDecimal.valueOf(entry.number()).movePointRight(2)) + "%";
      case GENERAL, CURRENCY -> numbers.format(entry.number());
    };
  }

  private static String moment(Entry entry) {
    return LocalDateTime.of(1899, 12, 30, 0, 0)
        .plusHours(Math.round(entry.number() * 24))
        .toString();
  }

  static byte[] fods(MadeTable table) {
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < table.rows().size(); row++) {
      rows.append(
          table.hidden().get(row)
              ? "<table:table-row table:visibility='filter'>"
              : "<table:table-row>");
      table
          .rows()
          .get(row)
          .forEach(
              entry -> rows.append("<table:table-cell " + odsCell(entry) + "</table:table-cell>"));
      rows.append(
          row == 0
              ? "<table:table-cell table:number-columns-spanned='2'/><table:covered-table-cell/>"
              : "");
      rows.append("</table:table-row>");
    }
    return FlatFile.of(
        "<style:style style:name='away' style:family='table'><style:table-properties table:display='false'/></style:style>",
        "<table:table table:name='Data'>"
            + rows
            + "</table:table><table:table table:name='Spare' table:style-name='away'/>"
            + "<table:named-expressions><table:named-range table:name='Block'"
            + " table:cell-range-address='$Data.$A$1:.$B$2'/></table:named-expressions>");
  }

  private static String odsCell(Entry entry) {
    String text =
        Xml.escape(entry.text())
            .replace("  ", "<text:s text:c='2'/>")
            .replace("&#9;", "<text:tab/>")
            .replace("&#10;", "</text:p><text:p>");
    return switch (entry.kind()) {
      case TEXT -> "office:value-type='string'><text:p>" + text + "</text:p>";
      case BOOLEAN ->
          "office:value-type='boolean' office:boolean-value='" + (entry.number() > 0) + "'>";
      case ERROR ->
          "table:formula='of:=NA()' office:value-type='float' office:value='0'><text:p>"
              + text
              + "</text:p>";
      case BLANK, UNCOMPUTED -> ">";
      case NUMBER ->
          switch (entry.format()) {
            case DATE -> "office:value-type='date' office:date-value='" + moment(entry) + ":00'>";
            case TIME ->
                "office:value-type='time' office:time-value='"
                    + Duration.ofMinutes(Math.round(entry.number() * 24 * 60))
                    + "'>";
            case PERCENT -> "office:value-type='percentage' office:value='" + entry.number() + "'>";
            case GENERAL, CURRENCY ->
                "office:value-type='float' office:value='" + entry.number() + "'>";
          };
    };
  }

  static byte[] ods(MadeTable table) throws IOException {
    return TestPackage.zip(Map.of("content.xml", fods(table)));
  }

  static byte[] xls(MadeTable table) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var sheet = book.createSheet("Data");
      for (int index = 0; index < table.rows().size(); index++) {
        Row row = sheet.createRow(index);
        row.setZeroHeight(table.hidden().get(index));
        for (int column = 0; column < MadeTable.COLUMNS; column++) {
          CellStyle style = book.createCellStyle();
          Entry entry = table.rows().get(index).get(column);
          style.setDataFormat(FORMAT_IDS.get(KINDS.indexOf(entry.format())).shortValue());
          Cell cell = row.createCell(column);
          cell.setCellStyle(style);
          switch (entry.kind()) {
            case NUMBER -> cell.setCellValue(entry.number());
            case TEXT -> cell.setCellValue(entry.text());
            case BOOLEAN -> cell.setCellValue(entry.number() > 0);
            case ERROR -> cell.setCellErrorValue(FormulaError.forString(entry.text()).getCode());
            case BLANK, UNCOMPUTED -> cell.setBlank();
          }
        }
      }
      sheet.addMergedRegion(CellRangeAddress.valueOf("F1:G1"));
      book.createSheet("Spare");
      book.setSheetHidden(1, true);
      Name name = book.createName();
      name.setNameName("Block");
      name.setRefersToFormula("Data!$A$1:$B$2");
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      book.write(file);
      return file.toByteArray();
    }
  }

  static Map<String, byte[]> xlsb(MadeTable table) {
    BinaryFile file = new BinaryFile(FORMAT_IDS);
    for (int row = 0; row < table.rows().size(); row++) {
      file.row(row, table.hidden().get(row));
      for (int column = 0; column < MadeTable.COLUMNS; column++) {
        Entry entry = table.rows().get(row).get(column);
        switch (entry.kind()) {
          case NUMBER -> file.number(column, KINDS.indexOf(entry.format()), entry.number());
          case TEXT -> file.text(column, entry.text());
          case BOOLEAN -> file.truth(column, entry.number() > 0);
          case ERROR -> file.error(column, FormulaError.forString(entry.text()).getCode());
          case BLANK, UNCOMPUTED -> {}
        }
      }
    }
    return file.parts();
  }

  static byte[] strict(MadeTable table) throws IOException {
    StringBuilder rows = new StringBuilder("<sheetData>");
    for (int row = 0; row < table.rows().size(); row++) {
      rows.append(table.hidden().get(row) ? "<row hidden='true'>" : "<row>");
      for (int column = 0; column < MadeTable.COLUMNS; column++) {
        Entry entry = table.rows().get(row).get(column);
        rows.append(
            "<c r='" + Area.address(row, column) + "' s='" + KINDS.indexOf(entry.format()) + "'");
        rows.append(
            switch (entry.kind()) {
              case TEXT -> " t='inlineStr'><is><t>" + Xml.cellText(entry.text()) + "</t></is></c>";
              case BOOLEAN -> " t='b'><v>" + (int) entry.number() + "</v></c>";
              case ERROR -> " t='e'><v>" + entry.text() + "</v></c>";
              case NUMBER ->
                  entry.format() == NumberKind.DATE
                      ? " t='d'><v>" + moment(entry) + ":00</v></c>"
                      : "><v>" + entry.number() + "</v></c>";
              case BLANK, UNCOMPUTED -> "/>";
            });
      }
      rows.append("</row>");
    }
    TestPackage ordinary =
        new TestPackage()
            .sheet("Data", rows + "</sheetData><mergeCells><mergeCell ref='F1:G1'/></mergeCells>")
            .sheet("Spare", "<sheetData/>")
            .name("Block", "Data!$A$1:$B$2")
            .styles(
                FORMAT_IDS.stream()
                    .map(id -> "<xf numFmtId='" + id + "'/>")
                    .collect(joining("", "<cellXfs>", "</cellXfs>")));
    Map<String, byte[]> parts = new LinkedHashMap<>();
    ordinary
        .parts()
        .forEach(
            (name, xml) ->
                parts.put(
                    name,
                    new String(xml, UTF_8)
                        .replaceAll("name=.Spare.", "$0 state='veryHidden'")
                        .replace(Xml.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(
                            Xml.RELATIONSHIPS,
                            "http://purl.oclc.org/ooxml/officeDocument/relationships")
                        .getBytes(UTF_8)));
    return TestPackage.zip(parts);
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
