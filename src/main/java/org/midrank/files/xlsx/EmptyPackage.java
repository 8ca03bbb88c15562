package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.midrank.files.container.Archive;

/** The smallest package that a workbook can be built on. */
final class EmptyPackage {
  static final String NO_RELATIONSHIPS =
      Xml.DECLARATION
          + "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
          + "</Relationships>";

  private static final String TYPES =
      """
      <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">\
      <Default Extension="xml" ContentType="application/xml"/>\
      <Override PartName="/xl/workbook.xml" ContentType=\
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>""";

  private EmptyPackage() {}

  static byte[] bytes(boolean date1904) throws IOException {
    String link = PackageWriter.linkXml("", "rId1", "officeDocument", "xl/workbook.xml");
    String workbook =
        "<workbook xmlns=\""
            + Xml.MAIN
            + "\" xmlns:r=\""
            + Xml.RELATIONSHIPS
            + (date1904 ? "\"><workbookPr date1904=\"1\"/>" : "\">")
            + "<bookViews><workbookView/></bookViews><sheets/></workbook>";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, Archive.CONTENT_TYPES, Xml.DECLARATION + TYPES);
      add(zip, "_rels/.rels", NO_RELATIONSHIPS.replace("</", link + "</"));
      add(zip, "xl/workbook.xml", Xml.DECLARATION + workbook);
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }
}
