package org.midrank.files.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.util.CellReference;
import org.midrank.files.Workbook;

/** Builds workbooks from XML, without the code under test. */
public final class TestPackage {
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, byte[]> parts = new LinkedHashMap<>();
  private final StringBuilder types = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder names = new StringBuilder();
  private String before = "";
  private String after = "";
  private int sheetCount;

  /** The cells of a sheet, in any order. */
  public static final class Rows {
    private final Map<Integer, Map<Integer, String>> cells = new TreeMap<>();

    /**
     * A number, TRUE or FALSE, an error, a formula with its {@code =}, or text; nothing for empty
     * text.
     */
    public Rows set(String address, String typed) {
      if (typed.startsWith("=")) {
        return raw(address, "><f>" + escape(typed.substring(1)) + "</f>");
      } else if (typed.matches("-?[0-9.]+(E-?[0-9]+)?")) {
        return raw(address, "><v>" + typed + "</v>");
      } else if (typed.matches("TRUE|FALSE")) {
        return raw(address, " t=\"b\"><v>" + (typed.equals("TRUE") ? 1 : 0) + "</v>");
      } else if (typed.startsWith("#")) {
        return raw(address, " t=\"e\"><f>" + typed + "</f><v>" + typed + "</v>");
      }
      String text = escape(typed.replaceFirst("^'", ""));
      return typed.isEmpty() ? this : raw(address, " t=\"inlineStr\"><is><t>" + text + "</t></is>");
    }

    /** Fills a column from row 1. */
    public Rows column(String letters, String... typed) {
      for (int row = 0; row < typed.length; row++) {
        set(letters + (row + 1), typed[row]);
      }
      return this;
    }

    public Rows stored(String address, String formula, double value) {
      return raw(address, "><f>" + escape(formula) + "</f><v>" + value + "</v>");
    }

    public Rows array(String range, String formula) {
      return raw(
          range.replaceFirst(":.*", ""),
          "><f t=\"array\" ref=\"" + range + "\">" + escape(formula) + "</f>");
    }

    /** What follows a cell's address, up to its end tag. */
    public Rows raw(String address, String rest) {
      CellReference cell = new CellReference(address);
      cells
          .computeIfAbsent(cell.getRow(), row -> new TreeMap<>())
          .put((int) cell.getCol(), "<c r=\"" + address + "\"" + rest + "</c>");
      return this;
    }

    public String xml() {
      StringBuilder xml = new StringBuilder("<sheetData>");
      cells.forEach(
          (row, each) ->
              xml.append(
                  "<row r=\"" + (row + 1) + "\">" + String.join("", each.values()) + "</row>"));
      return xml.append("</sheetData>").toString();
    }
  }

  public TestPackage sheet(String name, Rows rows) {
    return sheet(name, rows.xml());
  }

  /** Adds xl/worksheets/sheetN.xml with these children. */
  public TestPackage sheet(String name, String children) {
    int id = ++sheetCount;
    sheets.append(
        "<sheet name=\"%s\" sheetId=\"%s\" r:id=\"sheet%s\"/>".formatted(escape(name), id, id));
    return related("worksheet", "worksheets/sheet" + id, element("worksheet", children));
  }

  /** Adds a sheet with one table, given by its attributes and children. */
  public TestPackage sheetWithTable(String name, Rows rows, String table) {
    sheet(name, rows.xml() + "<tableParts count=\"1\"><tablePart r:id=\"t\"/></tableParts>");
    types.append(override("/xl/tables/table1.xml", "table"));
    part("xl/tables/table1.xml", "<table xmlns=\"" + MAIN + "\" id=\"1\" " + table + "</table>");
    return part(
        "xl/worksheets/_rels/sheet" + sheetCount + ".xml.rels",
        relationships(link("t", "table", "../tables/table1.xml")));
  }

  public TestPackage name(String name, String formula) {
    names.append("<definedName name=\"" + name + "\">" + escape(formula) + "</definedName>");
    return this;
  }

  public TestPackage name(String name, int sheet, String formula) {
    names.append(
        "<definedName name=\"%s\" localSheetId=\"%s\">%s</definedName>"
            .formatted(name, sheet, escape(formula)));
    return this;
  }

  /** Elements of the main part before its sheets and after its names. */
  public TestPackage settings(String first, String last) {
    before = first;
    after = last;
    return this;
  }

  public TestPackage strings(String items) {
    return related("sharedStrings", "sharedStrings", element("sst", items));
  }

  public TestPackage styles(String children) {
    return related("styles", "styles", element("styleSheet", children));
  }

  /** Adds xl/STEM.xml, linked from the main part. */
  public TestPackage related(String type, String stem, String xml) {
    links.append(link(stem.replaceFirst(".*/", ""), type, stem + ".xml"));
    types.append(override("/xl/" + stem + ".xml", type));
    return part("xl/" + stem + ".xml", xml);
  }

  public TestPackage part(String name, String xml) {
    return part(name, xml.getBytes(UTF_8));
  }

  public TestPackage part(String name, byte[] bytes) {
    parts.put(name, bytes);
    return this;
  }

  /** The parts by name, in a new map. */
  public Map<String, byte[]> parts() {
    Map<String, byte[]> all = new LinkedHashMap<>();
    String defined = names.isEmpty() ? "" : "<definedNames>" + names + "</definedNames>";
    String contentTypes =
        "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
            + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
            + override("/xl/workbook.xml", "sheet.main")
            + types
            + "</Types>";
    all.put("[Content_Types].xml", contentTypes.getBytes(UTF_8));
    all.put(
        "_rels/.rels",
        relationships(link("main", "officeDocument", "xl/workbook.xml")).getBytes(UTF_8));
    all.put(
        "xl/workbook.xml",
        element("workbook", before + "<sheets>" + sheets + "</sheets>" + defined + after)
            .getBytes(UTF_8));
    all.put("xl/_rels/workbook.xml.rels", relationships(links.toString()).getBytes(UTF_8));
    all.putAll(parts);
    return all;
  }

  public byte[] bytes() throws IOException {
    return zip(parts());
  }

  public Workbook open() throws IOException {
    return Workbook.of(bytes());
  }

  public Path write(Path file) throws IOException {
    return Files.write(file, bytes());
  }

  public static byte[] zip(Map<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** The parts of a file, with a char for each byte. */
  public static Map<String, String> unzip(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), ISO_8859_1));
      }
    }
    return parts;
  }

  public static String element(String name, String children) {
    return "<"
        + name
        + " xmlns=\""
        + MAIN
        + "\" xmlns:r=\""
        + RELATIONS
        + "\">"
        + children
        + "</"
        + name
        + ">";
  }

  static String relationships(String links) {
    return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
        + links
        + "</Relationships>";
  }

  static String link(String id, String type, String target) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>"
        .formatted(id, RELATIONS, type, target);
  }

  private static String override(String part, String type) {
    return "<Override PartName=\"" + part + "\" ContentType=\"" + TYPE + type + "+xml\"/>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
