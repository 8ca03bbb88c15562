package org.midrank.files.xlsx;

import static java.util.Objects.requireNonNull;
import static org.midrank.files.CellsBuilder.BYTES_A_CELL;
import static org.midrank.files.CellsBuilder.NO_VALUE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Reference;
import org.midrank.files.CellKind;
import org.midrank.files.Cells;
import org.midrank.files.CellsBuilder;
import org.midrank.files.Formula;
import org.midrank.files.FormulaWord;
import org.midrank.files.Limits;
import org.midrank.files.NumberKind;
import org.midrank.files.StoredColumn;
import org.midrank.files.StoredValues;
import org.midrank.files.ValueFormat;
import org.midrank.files.WorkbookException;
import org.midrank.files.container.XmlReader;

/** Streams a worksheet's XML into {@link Cells}. */
final class SheetReader {
  /** A column's last formula, against which the next is compared. */
  private record Latest(Formula formula, List<FormulaWord> words) {}

  /** A cell of a shared formula whose text has not come yet. */
  private record Follower(StoredColumn column, int slot, int row, int columnIndex, String index) {}

  private final XmlReader xml;
  private final XlsxWorkbook workbook;
  private final CellCursor cursor = new CellCursor();
  private final Map<String, Formula> shared = new HashMap<>();
  private final Map<Integer, Latest> latest = new HashMap<>();
  private final List<Follower> followers = new ArrayList<>();
  private final List<Formula> arrays = new ArrayList<>();
  private final CellsBuilder cells;

  private SheetReader(XmlReader xml, XlsxWorkbook workbook) {
    this.xml = xml;
    this.cells = new CellsBuilder(xml.memory());
    this.workbook = workbook;
  }

  /** Reads on from the root element. */
  static Cells read(XmlReader xml, XlsxWorkbook workbook) throws IOException {
    return new SheetReader(xml, workbook).read();
  }

  private Cells read() throws IOException {
    while (xml.nextChild(1)) {
      if (xml.is("sheetData")) {
        readRows();
      } else if (xml.is("mergeCells")) {
        while (xml.nextChild(2)) {
          Optional<Area> merged = Reference.parseArea(xml.attribute("ref"));
          if (merged.isPresent()) {
            cells.merge(merged.get());
          }
        }
      }
    }
    xml.finish();
    settleFormulas();
    return cells.build();
  }

  private void readRows() throws IOException {
    while (xml.nextChild(2)) {
      if (xml.is("row")) {
        cursor.enterRow(xml);
        if (xml.flag("hidden")) {
          cells.hideRows(cursor.row(), 1);
        }
        while (xml.nextChild(3)) {
          if (xml.is("c")) {
            readCell();
          }
        }
      }
    }
  }

  private void readCell() throws IOException {
    cursor.enterCell(xml);
    String type = xml.attribute("t");
    int style = xml.integer("s", 0);
    // Excel has cell metadata for nothing but dynamic arrays.
    boolean spills = xml.integer("cm", 0) > 0;
    boolean calculatesOnLoad = false;
    String value = null;
    Formula formula = null;
    String sharedIndex = "";
    while (xml.nextChild(4)) {
      if (xml.is("v")) {
        String text = xml.text();
        value = value == null ? Xml.decode(text) : value;
      } else if (xml.is("is")) {
        value = Xml.richText(xml);
        type = "inlineStr";
      } else if (xml.is("f")) {
        sharedIndex = xml.attribute("t").equals("shared") ? xml.attribute("si") : "";
        calculatesOnLoad = xml.flag("ca") || xml.flag("aca");
        formula = readFormula(sharedIndex, spills);
      }
    }
    boolean isText = type.equals("str") || type.equals("inlineStr");
    if (value != null && !isText && value.isBlank()) {
      value = null;
    }
    boolean computed = formula != null || !sharedIndex.isEmpty();
    if (value == null && !computed) {
      return;
    }
    xml.keep(BYTES_A_CELL);
    ValueFormat format = workbook.valueFormat(style);
    if (type.equals("d") && format.kind() == NumberKind.GENERAL) {
      format = ValueFormat.DATE;
    }
    StoredColumn column = cells.column(cursor.column());
    int slot = column.add(cursor.row(), format);
    // Libraries that cannot compute, such as XlsxWriter, store 0 for every formula and ask for a
    // full calculation on loading.
    if (value == null || (computed && value.equals("0") && workbook.asksForCalculation())) {
      column.show(slot, CellKind.UNCOMPUTED, Double.NaN, NO_VALUE);
    } else if (isText) {
      column.show(slot, CellKind.TEXT, Double.NaN, xml.keep(value));
    } else {
      setValue(column, slot, type, value.trim());
    }
    if (calculatesOnLoad) {
      column.markToRewrite(slot);
    }
    if (formula != null) {
      column.setFormula(slot, formula);
    } else if (computed) {
      xml.keep(100);
      followers.add(new Follower(column, slot, cursor.row(), cursor.column(), sharedIndex));
    }
  }

  private void setValue(StoredColumn column, int slot, String type, String value)
      throws IOException {
    switch (type) {
      case "s" -> column.show(slot, CellKind.TEXT, Double.NaN, sharedString(value));
      case "b" -> column.show(slot, CellKind.BOOLEAN, XmlReader.isTrue(value) ? 1 : 0, "");
      case "e" -> column.show(slot, CellKind.ERROR, Double.NaN, xml.keep(value));
      default -> {
        double number =
            type.equals("d")
                ? StoredValues.date(value, workbook.usesDate1904())
                : StoredValues.number(value);
        if (Double.isFinite(number)) {
          column.show(slot, CellKind.NUMBER, number + 0.0, "");
        } else if (Double.isInfinite(number) || value.matches("(?i)[+-]?inf(inity)?|nan")) {
          column.show(slot, CellKind.ERROR, Double.NaN, ErrorCode.NUM.display());
        } else {
          column.show(slot, CellKind.TEXT, Double.NaN, xml.keep(value));
        }
      }
    }
  }

  private String sharedString(String value) throws IOException {
    List<String> strings = workbook.sharedStrings();
    double index = StoredValues.number(value);
    if (!(index >= 0 && index < strings.size())) {
      throw xml.damaged("refers to a text that is missing");
    }
    return strings.get((int) index);
  }

  private @Nullable Formula readFormula(String sharedIndex, boolean spills) throws IOException {
    int row = cursor.row();
    int column = cursor.column();
    String type = xml.attribute("t");
    Area area = null;
    if (spills || type.equals("array") || type.equals("dataTable")) {
      area =
          Reference.parseArea(xml.attribute("ref"))
              .filter(ref -> ref.firstRow() == row && ref.firstColumn() == column)
              .orElse(Area.cell(row, column));
    }
    String text =
        area != null && type.equals("dataTable") ? dataTable(area) : Xml.decode(xml.text());
    if (text.isBlank()) {
      return shared.get(sharedIndex);
    }
    text = text.startsWith("=") ? text.substring(1) : text;
    Formula formula = area == null ? filledDown(text) : null;
    if (formula == null) {
      xml.keep(32);
      formula = new Formula(xml.keep(text), row, column, area, spills);
      if (area == null) {
        latest.put(column, new Latest(formula, FormulaWord.in(text)));
      } else {
        arrays.add(formula);
      }
    }
    if (!sharedIndex.isEmpty()) {
      shared.put(xml.keep(sharedIndex), formula);
    }
    return formula;
  }

  /** The column's last formula if this is a copy of it, so that it is kept and parsed once. */
  private @Nullable Formula filledDown(String text) {
    Latest above = latest.get(cursor.column());
    return above != null
            && above.formula().textAt(cursor.row(), cursor.column(), above.words()).equals(text)
        ? above.formula()
        : null;
  }

  /**
   * A what-if table has no text; this stand-in names the margins, which hold what it depends on.
   */
  private static String dataTable(Area area) {
    int top = Math.max(0, area.firstRow() - 1);
    int left = Math.max(0, area.firstColumn() - 1);
    return "TABLE("
        + new Area(top, left, top, area.lastColumn())
        + ","
        + new Area(top, left, area.lastRow(), left)
        + ")";
  }

  private void settleFormulas() throws WorkbookException {
    for (Follower cell : followers) {
      Formula lost = new Formula("#REF!", cell.row(), cell.columnIndex());
      cell.column().setFormula(cell.slot(), shared.getOrDefault(cell.index(), lost));
    }
    cells.order();
    spreadArrays();
  }

  /** Gives every cell of an array formula that formula; files may hold its first cell alone. */
  private void spreadArrays() throws WorkbookException {
    long covered = 0;
    for (Formula formula : arrays) {
      covered += formula.array().orElseThrow().size();
    }
    if (covered > Limits.ARRAY_CELLS) {
      throw WorkbookException.oversized("its array formulas cover more than 8,388,608 cells");
    }
    Map<StoredColumn, StoredColumn> absent = new HashMap<>();
    for (Formula formula : arrays) {
      Area area = formula.array().orElseThrow();
      xml.keep(area.size() * 3 * BYTES_A_CELL);
      StoredColumn first = cells.column(area.firstColumn());
      boolean stored = first.kind(first.slot(area.firstRow())) != CellKind.UNCOMPUTED;
      for (int index = area.firstColumn(); index <= area.lastColumn(); index++) {
        StoredColumn column = cells.column(index);
        for (int row = area.firstRow(); row <= area.lastRow(); row++) {
          int slot = column.slot(row);
          Formula own = slot < 0 ? null : column.formula(slot);
          if (slot < 0) {
            StoredColumn extra = absent.computeIfAbsent(column, unused -> new StoredColumn());
            extra.setFormula(extra.add(row, ValueFormat.GENERAL), formula);
          } else if (own == null || own.equals(formula)) {
            column.setFormula(slot, formula);
            if (!stored) {
              column.show(slot, CellKind.UNCOMPUTED, Double.NaN, NO_VALUE);
            }
          }
        }
      }
    }
    absent.forEach(
        (column, extra) -> {
          for (int i = 0; i < extra.size(); i++) {
            int slot = column.addAbsent(extra.row(i));
            column.show(slot, CellKind.UNCOMPUTED, Double.NaN, NO_VALUE);
            column.setFormula(slot, requireNonNull(extra.formula(i)));
          }
          column.order();
        });
  }
}
