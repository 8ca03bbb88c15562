package org.midrank.files.ods;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.midrank.files.ByteSource;
import org.midrank.files.CellsBuilder;
import org.midrank.files.Limits;
import org.midrank.files.StoredValues;
import org.midrank.files.ValuesWorkbook;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Archive;
import org.midrank.files.container.XmlReader;

/**
 * Reads an OpenDocument spreadsheet. A flat file has under one root what a packed one has in parts.
 */
public final class OdsImport {
  private static final String MANIFEST = "META-INF/manifest.xml";

  /**
   * A name as the file has it, with an address or else an expression.
   *
   * @param sheet the index of its scope, or −1
   */
  private record RawName(String name, int sheet, String address, String expression) {}

  private final ValuesWorkbook workbook = new ValuesWorkbook();
  private final OdsStyles styles = new OdsStyles();
  private final Map<String, String> sheetNames = new HashMap<>();
  private final List<RawName> names = new ArrayList<>();
  private boolean spreadsheet;
  private double repeatedBytes;

  private OdsImport() {}

  public static Workbook read(Archive archive) throws IOException {
    if (archive.has(MANIFEST)) {
      try (XmlReader xml = archive.read(MANIFEST)) {
        while (xml.nextWithin(1)) {
          if (xml.is("encryption-data")) {
            throw WorkbookException.passwordProtected();
          }
        }
      }
    }
    OdsImport ods = new OdsImport();
    for (String part : List.of("meta.xml", "styles.xml", "content.xml")) {
      if (archive.has(part) || part.equals("content.xml")) {
        try (XmlReader xml = archive.read(part)) {
          ods.readPart(new OdsXml(xml));
        }
      }
    }
    return ods.finish();
  }

  public static Workbook readFlat(ByteSource file) throws IOException {
    if (file.size() > Limits.UNPACKED_BYTES) {
      throw WorkbookException.oversized("it is over the limit of 4 GB");
    }
    OdsImport ods = new OdsImport();
    ods.readPart(new OdsXml(XmlReader.open(file.from(0), "its XML")));
    return ods.finish();
  }

  private void readPart(OdsXml ods) throws IOException {
    XmlReader xml = ods.xml;
    while (xml.nextChild(1)) {
      if (xml.is("styles") || xml.is("automatic-styles")) {
        styles.read(ods);
      } else if (xml.is("meta") || xml.is("body")) {
        while (xml.nextChild(2)) {
          if (xml.is("date")) {
            workbook.setSavedAt(StoredValues.instant(xml.text()));
          } else if (xml.is("spreadsheet")) {
            readSpreadsheet(ods);
          }
        }
      }
    }
    xml.finish();
  }

  private void readSpreadsheet(OdsXml ods) throws IOException {
    spreadsheet = true;
    while (ods.xml.nextChild(3)) {
      if (ods.xml.is("table")) {
        readSheet(ods);
      } else if (ods.xml.is("named-expressions") || ods.xml.is("database-ranges")) {
        readNames(ods, -1);
      }
    }
  }

  private void readSheet(OdsXml ods) throws IOException {
    String name = ods.xml.keep(ods.get("table:name"));
    boolean visible = !styles.hides(ods.get("table:style-name"));
    OdsTable table =
        new OdsTable(ods, styles, new CellsBuilder(workbook.memory()), this::countRepeats);
    while (ods.xml.nextChild(4)) {
      if (ods.xml.is("named-expressions")) {
        readNames(ods, workbook.sheets().size());
      } else {
        table.readChild();
      }
    }
    sheetNames.putIfAbsent(name, workbook.addNamed(name, visible, table.cells()).name());
  }

  /** A few bytes can ask for 17 billion cells. */
  private void countRepeats(double bytes) throws WorkbookException {
    repeatedBytes += bytes;
    if (repeatedBytes > Limits.SMALL_PART_BYTES) {
      throw WorkbookException.oversized("its repeated cells come to more than 256 MB");
    }
  }

  private void readNames(OdsXml ods, int sheet) throws IOException {
    XmlReader xml = ods.xml;
    for (int list = xml.depth(); xml.nextChild(list); ) {
      String name = xml.keep(ods.get("table:name"));
      String address = ods.get("table:cell-range-address");
      if (xml.is("database-range")) {
        // These are written without dollar signs, and yet do not move.
        address =
            ods.get("table:target-range-address")
                .replaceAll("\\.([A-Z]++)(\\d++)(?=:|$)", ".\\$$1\\$$2");
      }
      if (!name.isEmpty() && !name.startsWith("__Anonymous")) {
        names.add(
            new RawName(name, sheet, xml.keep(address), xml.keep(ods.get("table:expression"))));
      }
    }
  }

  private Workbook finish() throws WorkbookException {
    if (!spreadsheet) {
      throw WorkbookException.noWorkbook("another kind of OpenDocument file");
    }
    UnaryOperator<String> renamed = sheet -> sheetNames.getOrDefault(sheet, sheet);
    for (RawName name : names) {
      workbook.define(
          name.name(),
          name.sheet() < 0 ? Optional.empty() : Optional.of(workbook.sheets().get(name.sheet())),
          name.address().isEmpty()
              ? OpenFormula.formula(name.expression(), renamed)
              : OpenFormula.address(name.address(), renamed));
    }
    return workbook;
  }
}
