package org.midrank.files.xls;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.midrank.files.xlsx.Xml;

/**
 * Writes an .xlsb package by [MS-XLSB]: a sheet Data with F1:G1 merged, a hidden sheet Spare, and
 * the name Block for A1:B2. FormatsIT has Calc confirm the cells that it writes.
 */
public final class BinaryFile {
  private static final class Bytes {
    final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Bytes put(int size, long... values) {
      for (long value : values) {
        for (int at = 0; at < size; at++) {
          out.write((int) (value >> (8 * at)));
        }
      }
      return this;
    }

    Bytes text(String text) {
      put(4, text.length()).out.writeBytes(text.getBytes(UTF_16LE));
      return this;
    }

    Bytes add(Bytes more) {
      out.writeBytes(more.out.toByteArray());
      return this;
    }

    Bytes sevenBits(int value) {
      return value < 128 ? put(1, value) : put(1, value | 128).sevenBits(value >> 7);
    }

    Bytes record(int type, Bytes data) {
      return sevenBits(type).sevenBits(data.out.size()).add(data);
    }

    Bytes record(int type) {
      return record(type, new Bytes());
    }

    Bytes formula(Bytes tokens) {
      return put(4, tokens.out.size()).add(tokens).put(4, 0);
    }
  }

  private final List<Integer> formatIds;
  private final Bytes cells = new Bytes();
  private final Bytes strings = new Bytes();
  private int stringCount;
  private int row;

  public BinaryFile(List<Integer> formatIds) {
    this.formatIds = formatIds;
  }

  private static Bytes ints(long... values) {
    return new Bytes().put(4, values);
  }

  public void row(int index, boolean hidden) {
    row = index;
    cells.record(0, ints(index, 0).put(2, 300).put(1, 0, hidden ? 0x10 : 0, 0).put(4, 0));
  }

  /** In four bytes where hundredths do. */
  public void number(int column, int style, double value) {
    long hundredths = Math.round(value * 100);
    if (hundredths / 100.0 == value && Math.abs(hundredths) < 1 << 29) {
      cells.record(2, ints(column, style, (hundredths << 2) | 3));
    } else {
      cells.record(5, ints(column, style).put(8, Double.doubleToLongBits(value)));
    }
  }

  /** Shared in every other column. */
  public void text(int column, String text) {
    if (column % 2 == 0) {
      strings.record(19, new Bytes().put(1, 0).text(text));
      cells.record(7, ints(column, 0, stringCount++));
    } else {
      cells.record(6, ints(column, 0).text(text));
    }
  }

  public void truth(int column, boolean value) {
    cells.record(4, ints(column, 0).put(1, value ? 1 : 0));
  }

  public void error(int column, int code) {
    cells.record(3, ints(column, 0).put(1, code));
  }

  /** SUM of the two cells above in A, and their AVERAGE as a shared formula in B and C. */
  public void totals(double value) {
    Bytes sum =
        new Bytes()
            .put(1, 0x25)
            .put(4, row - 2, row - 1)
            .put(2, 0xC000, 0xC000)
            .put(1, 0x19, 0x10, 0, 0);
    Bytes mean =
        new Bytes().put(1, 0x2D).put(4, -2, -1).put(2, 0xC000, 0xC000).put(1, 0x42, 1, 5, 0);
    for (int column = 0; column < 3; column++) {
      Bytes cell = ints(column, 0).put(8, Double.doubleToLongBits(value)).put(2, 0);
      cells.record(9, column == 0 ? cell.formula(sum) : cell.put(4, 5).put(1, 1).put(4, row, 4, 1));
      if (column == 1) {
        cells.record(427, ints(row, row, 1, 2).formula(mean));
      }
    }
  }

  public Map<String, byte[]> parts() {
    Bytes block = new Bytes().put(1, 0x3B).put(2, 0).put(4, 0, 1).put(2, 0, 1);
    Bytes book =
        new Bytes()
            .record(131)
            .record(153, ints(0, 0).text(""))
            .record(143)
            .record(156, ints(0, 1).text("r0").text("Data"))
            .record(156, ints(1, 2).text("r1").text("Spare"))
            .record(144)
            .record(353)
            .record(357)
            .record(362, ints(1, 0, 0, 0))
            .record(354)
            .record(39, ints(0).put(1, 0).put(4, -1).text("Block").formula(block).put(4, -1))
            .record(132);
    Bytes styles =
        new Bytes()
            .record(278)
            .record(626, ints(1))
            .record(47, new Bytes().put(2, -1, 0, 0, 0, 0, 0, 0, 0))
            .record(627)
            .record(617, ints(formatIds.size()));
    formatIds.forEach(id -> styles.record(47, new Bytes().put(2, 0, id, 0, 0, 0, 0, 0, 1)));
    Bytes data = new Bytes().record(129).record(145).add(cells).record(146);
    data.record(177, ints(1)).record(176, ints(0, 0, 5, 6)).record(178).record(130);
    Map<String, byte[]> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">\
        <Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>\
        </Types>"""
            .getBytes(UTF_8));
    parts.put("_rels/.rels", links("officeDocument xl/workbook"));
    parts.put(
        "xl/_rels/workbook.bin.rels",
        links("worksheet data", "worksheet spare", "styles styles", "sharedStrings strings"));
    parts.put("xl/workbook.bin", book.out.toByteArray());
    parts.put("xl/data.bin", data.out.toByteArray());
    parts.put(
        "xl/spare.bin",
        new Bytes().record(129).record(145).record(146).record(130).out.toByteArray());
    parts.put("xl/styles.bin", styles.record(618).record(279).out.toByteArray());
    parts.put(
        "xl/strings.bin",
        new Bytes()
            .record(159, ints(stringCount, stringCount))
            .add(strings)
            .record(160)
            .out
            .toByteArray());
    return parts;
  }

  /** Each is a type and a part's stem. */
  private static byte[] links(String... links) {
    StringBuilder xml =
        new StringBuilder(
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>");
    for (int i = 0; i < links.length; i++) {
      String[] words = links[i].split(" ", 2);
      xml.append(
          "<Relationship Id='r%d' Type='%s/%s' Target='%s.bin'/>"
              .formatted(i, Xml.RELATIONSHIPS, words[0], words[1]));
    }
    return (xml + "</Relationships>").getBytes(UTF_8);
  }
}
