package org.midrank.files.xls;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.midrank.files.CellsBuilder;
import org.midrank.files.MemoryBudget;
import org.midrank.files.QuietLog;
import org.midrank.files.Sheet;
import org.midrank.files.ValueFormat;
import org.midrank.files.ValuesWorkbook;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.Archive;
import org.midrank.files.container.Relationship;

/** Reads a binary Excel workbook. The constants are the types of records in [MS-XLSB] 2.3. */
public final class XlsbImport {
  private static final int SHARED_TEXT = 19;
  private static final int NAME = 39;
  private static final int NUMBER_FORMAT = 44;
  private static final int CELL_FORMAT = 47;
  private static final int PROPERTIES = 153;
  private static final int SHEET = 156;
  private static final int OTHER_BOOK = 355;
  private static final int THIS_BOOK = 357;
  private static final int THIS_SHEET = 358;
  private static final int REFERENCES = 362;
  private static final int CELL_FORMATS_START = 617;
  private static final int CELL_FORMATS_END = 618;
  private static final int ADD_IN = 667;

  private record Listed(String name, boolean visible, String relationshipId) {}

  /** {@code scope} is a sheet's place in the list, or −1. */
  private record RangeName(String name, int scope, BinaryFormula.Target target) {}

  private final ValuesWorkbook workbook = new ValuesWorkbook();
  private final MemoryBudget memory = workbook.memory();
  private final List<Listed> listed = new ArrayList<>();
  private final List<RangeName> names = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<ValueFormat> formats = new ArrayList<>();
  private final Map<Integer, ValueFormat> formatsById = new HashMap<>();

  /** For each workbook that formulas refer to, whether it is this one. */
  private final List<Boolean> books = new ArrayList<>();

  /**
   * For each entry of the list of references, the one sheet of this workbook that it means, or −1.
   */
  private final List<Integer> referredSheets = new ArrayList<>();

  private boolean inCellFormats;

  private XlsbImport() {}

  public static Workbook read(Archive archive) throws IOException {
    QuietLog.install();
    return new XlsbImport().readFrom(archive);
  }

  private Workbook readFrom(Archive archive) throws IOException {
    String main = archive.mainPart().orElseThrow();
    List<Relationship> related = archive.relationships(main);
    BinaryPart.read(archive, main, this::readBookRecord);
    for (String type : List.of("sharedStrings", "styles")) {
      Optional<String> part = archive.find(related, type);
      if (part.isPresent()) {
        BinaryPart.read(archive, part.get(), this::readSharedRecord);
      }
    }
    if (listed.isEmpty()) {
      throw WorkbookException.damaged("it has no sheets");
    }
    Map<String, Relationship> byId = new HashMap<>();
    related.forEach(link -> byId.put(link.id(), link));
    Set<String> seen = new HashSet<>();
    Map<Integer, Sheet> sheets = new HashMap<>();
    for (int index = 0; index < listed.size(); index++) {
      Listed sheet = listed.get(index);
      Relationship link = byId.get(sheet.relationshipId());
      if (link == null
          ? !sheet.relationshipId().isEmpty()
          : !seen.add(Archive.key(link.target()))) {
        throw WorkbookException.damaged("it lists a sheet that is missing");
      }
      if (link != null && link.type().equals("worksheet")) {
        CellsBuilder cells = new CellsBuilder(memory);
        BinaryPart.read(archive, link.target(), new BinarySheet(cells, memory, strings, formats));
        sheets.put(index, workbook.addNamed(sheet.name(), sheet.visible(), cells.build()));
      }
    }
    defineNames(sheets);
    workbook.setSavedAt(archive.savedAt());
    return workbook;
  }

  private void readBookRecord(int type, ByteBuffer data) throws WorkbookException {
    memory.keep(64L + 2L * data.remaining());
    switch (type) {
      case PROPERTIES -> workbook.setDate1904((data.get() & 1) != 0);
      case SHEET -> {
        boolean visible = data.getInt() == 0;
        String id = BinaryPart.text(BinaryPart.skip(data, 4));
        listed.add(new Listed(BinaryPart.text(data), visible, id));
      }
      case OTHER_BOOK, THIS_BOOK, THIS_SHEET, ADD_IN -> books.add(type == THIS_BOOK);
      case REFERENCES -> {
        for (int count = data.getInt(); count > 0; count--) {
          int book = data.getInt();
          int first = data.getInt();
          boolean one = data.getInt() == first;
          referredSheets.add(
              one && book >= 0 && book < books.size() && books.get(book) ? first : -1);
        }
      }
      case NAME -> {
        int scope = BinaryPart.skip(data, 5).getInt();
        String name = BinaryPart.text(data);
        new BinaryFormula(data).target().ifPresent(to -> names.add(new RangeName(name, scope, to)));
      }
      default -> {}
    }
  }

  private void readSharedRecord(int type, ByteBuffer data) throws WorkbookException {
    switch (type) {
      case SHARED_TEXT -> strings.add(memory.keep(BinaryPart.text(BinaryPart.skip(data, 1))));
      case NUMBER_FORMAT ->
          formatsById.put((int) data.getChar(), ValueFormat.of(memory.keep(BinaryPart.text(data))));
      case CELL_FORMATS_START, CELL_FORMATS_END -> inCellFormats = type == CELL_FORMATS_START;
      case CELL_FORMAT -> {
        if (inCellFormats) {
          memory.keep(8);
          formats.add(formatsById.computeIfAbsent((int) data.getChar(2), ValueFormat::builtIn));
        }
      }
      default -> {}
    }
  }

  private void defineNames(Map<Integer, Sheet> sheets) throws WorkbookException {
    for (RangeName name : names) {
      int entry = name.target().entry();
      Sheet on = entry < referredSheets.size() ? sheets.get(referredSheets.get(entry)) : null;
      Sheet scope = sheets.get(name.scope());
      if (on != null && (scope != null || name.scope() < 0)) {
        workbook.define(
            name.name(), Optional.ofNullable(scope), name.target().area().on(on.name()));
      }
    }
  }
}
