package org.midrank.calc.dialog;

import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.lang.Locale;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XUniqueCellFormatRangesSupplier;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.NumberFormat;
import com.sun.star.util.XMergeable;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Area;
import org.midrank.cells.SheetCells.Format;

/** What the formats of some cells say: which numbers are dates and the like, and what is merged. */
final class CalcFormats {
  private static final Locale ENGLISH = new Locale("en", "US", "");

  private final XComponentContext context;
  private final XSpreadsheet sheet;
  private final XNumberFormats codes;
  private final Map<Integer, String> englishCodes = new HashMap<>();
  private final Map<Format, Map<Integer, BitSet>> rowsByColumn = new EnumMap<>(Format.class);
  private final List<Area> merged = new ArrayList<>();

  /** Asks once for each combination of formats, however many cells have it. */
  CalcFormats(XComponentContext context, Object document, XSpreadsheet sheet, XCellRange cells) {
    this.context = context;
    this.sheet = sheet;
    codes = Uno.as(XNumberFormatsSupplier.class, document).getNumberFormats();
    XIndexAccess kinds =
        Uno.as(XUniqueCellFormatRangesSupplier.class, cells).getUniqueCellFormatRanges();
    for (int i = 0, count = kinds.getCount(); i < count; i++) {
      int index = i;
      XSheetCellRanges alike =
          Uno.as(XSheetCellRanges.class, Uno.call(() -> kinds.getByIndex(index)));
      List<Area> ranges = Arrays.stream(alike.getRangeAddresses()).map(Uno::range).toList();
      XCellRange first = Uno.cells(sheet, ranges.get(0).part(0, 0, 1, 1));
      int key = Uno.get(Integer.class, first, "NumberFormat");
      Format format = ofType(Uno.get(Short.class, codes.getByKey(key), "Type"));
      if (format != Format.PLAIN) {
        ranges.forEach(range -> mark(format, range));
      }
      if (Uno.as(XMergeable.class, first).getIsMerged()) {
        XSheetCellCursor cursor = sheet.createCursorByRange(Uno.as(XSheetCellRange.class, first));
        cursor.collapseToMergedArea();
        Area size = Uno.range(Uno.as(XCellRangeAddressable.class, cursor).getRangeAddress());
        ranges.forEach(range -> addMerges(range, size));
      }
    }
  }

  private static Format ofType(short type) {
    if ((type & NumberFormat.DATE) != 0) {
      return Format.DATE;
    }
    if ((type & NumberFormat.TIME) != 0) {
      return Format.TIME;
    }
    if ((type & NumberFormat.LOGICAL) != 0) {
      return Format.BOOLEAN;
    }
    return (type & NumberFormat.PERCENT) != 0 ? Format.PERCENT : Format.PLAIN;
  }

  private void mark(Format format, Area range) {
    Map<Integer, BitSet> columns = rowsByColumn.computeIfAbsent(format, f -> new HashMap<>());
    for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
      columns.computeIfAbsent(column, c -> new BitSet()).set(range.firstRow(), range.lastRow() + 1);
    }
  }

  /** The size of a merge is part of its first cell's format, so all of these share it. */
  private void addMerges(Area corners, Area size) {
    for (int row = corners.firstRow(); row <= corners.lastRow(); row++) {
      for (int column = corners.firstColumn(); column <= corners.lastColumn(); column++) {
        merged.add(Area.sized(row, column, size.rows(), size.columns()));
      }
    }
  }

  Format at(int row, int column) {
    for (Map.Entry<Format, Map<Integer, BitSet>> format : rowsByColumn.entrySet()) {
      BitSet rows = format.getValue().get(column);
      if (rows != null && rows.get(row)) {
        return format.getKey();
      }
    }
    return Format.PLAIN;
  }

  /** A cell's format code with English letters and marks; empty text for the general one. */
  String code(int row, int column) {
    int key = Uno.get(Integer.class, Uno.cells(sheet, Area.cell(row, column)), "NumberFormat");
    return englishCodes.computeIfAbsent(key, this::inEnglish);
  }

  /** Converting adds a format, so it is done in a list that is not the document's. */
  private String inEnglish(int key) {
    XPropertySet format = codes.getByKey(key);
    if (Uno.get(Boolean.class, format, "StandardFormat")
        && Uno.get(Short.class, format, "Type") == NumberFormat.NUMBER) {
      return "";
    }
    XNumberFormats scratch =
        Uno.service(context, XNumberFormatsSupplier.class, "util.NumberFormatsSupplier")
            .getNumberFormats();
    int converted =
        Uno.call(
            () ->
                scratch.addNewConverted(
                    Uno.get(String.class, format, "FormatString"),
                    Uno.get(Locale.class, format, "Locale"),
                    ENGLISH));
    return Uno.get(String.class, scratch.getByKey(converted), "FormatString");
  }

  List<Area> merged() {
    return merged;
  }
}
