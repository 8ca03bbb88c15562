package org.midrank.files.ods;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A flat OpenDocument spreadsheet around some XML. */
public final class FlatFile {
  private FlatFile() {}

  public static byte[] of(String styles, String spreadsheet) {
    return """
        <?xml version="1.0"?>
        <office:document xmlns:office="%1$soffice:1.0" xmlns:table="%1$stable:1.0" xmlns:text="%1$stext:1.0"
         xmlns:style="%1$sstyle:1.0" xmlns:number="%1$sdatastyle:1.0" xmlns:dc="http://purl.org/dc/elements/1.1/">
        <office:meta><dc:date>2026-03-04T05:06:07.123456789</dc:date></office:meta>
        <office:automatic-styles>%2$s</office:automatic-styles>
        <office:body><office:spreadsheet>%3$s</office:spreadsheet></office:body></office:document>"""
        .formatted("urn:oasis:names:tc:opendocument:xmlns:", styles, spreadsheet)
        .getBytes(UTF_8);
  }
}
