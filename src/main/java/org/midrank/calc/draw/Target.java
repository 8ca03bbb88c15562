package org.midrank.calc.draw;

import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.lang.Locale;
import com.sun.star.sheet.AddressConvention;
import com.sun.star.sheet.FormulaLanguage;
import com.sun.star.sheet.FormulaMapGroup;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XFormulaOpCodeMapper;
import com.sun.star.sheet.XFormulaParser;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Area;
import org.midrank.sheet.model.Style;

/** A sheet that is being drawn on, with the translations from a model's notation to Calc's. */
final class Target {
  private static final Locale ENGLISH = new Locale("en", "US", "");

  private final Object document;
  private final XSpreadsheet sheet;
  private final short index;
  private final XFormulaParser parser;

  Target(Object document, XSpreadsheet sheet) {
    this.document = document;
    this.sheet = sheet;
    index = Uno.as(XCellRangeAddressable.class, sheet).getRangeAddress().Sheet;
    parser = Uno.create(document, XFormulaParser.class, "sheet.FormulaParser");
    Uno.set(parser, "CompileEnglish", true);
    Uno.set(parser, "FormulaConvention", AddressConvention.XL_OOX);
    Uno.set(
        parser,
        "OpCodeMap",
        Uno.call(
            () ->
                Uno.create(document, XFormulaOpCodeMapper.class, "sheet.FormulaOpCodeMapper")
                    .getAvailableMappings(
                        FormulaLanguage.OOXML, FormulaMapGroup.ALL_EXCEPT_SPECIAL)));
  }

  /** In hundredths of a millimetre, which is UNO's unit. */
  static int length(double points) {
    return (int) Math.round(points * 2540 / 72);
  }

  Object document() {
    return document;
  }

  XSpreadsheet sheet() {
    return sheet;
  }

  XCellRange cells(Area range) {
    return Uno.cells(sheet, range);
  }

  XCell cell(int row, int column) {
    return Uno.call(() -> sheet.getCellByPosition(column, row));
  }

  CellRangeAddress address(Area range) {
    return Uno.address(index, range);
  }

  /** Makes one call that Undo does not hear of. Only one, since many calls lift the lock. */
  void unrecorded(Runnable call) {
    XUndoManager undo = Uno.as(XUndoManagerSupplier.class, document).getUndoManager();
    undo.lock();
    try {
      call.run();
    } finally {
      Uno.run(undo::unlock);
    }
  }

  /** A formula in the notation of .xlsx files, whatever language and syntax Calc is set to. */
  FormulaToken[] tokens(String formula, int row, int column) {
    return parser.parseFormula(formula, new CellAddress(index, column, row));
  }

  /** The key of a format code, translated into the user's locale. */
  int numberFormat(String code) {
    if (code.equals(Style.GENERAL)) {
      return 0;
    }
    XNumberFormats formats = Uno.as(XNumberFormatsSupplier.class, document).getNumberFormats();
    return Uno.call(() -> formats.addNewConverted(code, ENGLISH, new Locale()));
  }
}
