package org.midrank.calc.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.frame.XModel;
import com.sun.star.lang.Locale;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellRangeContainer;
import com.sun.star.table.CellAddress;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XMergeable;
import com.sun.star.util.XNumberFormatsSupplier;
import com.sun.star.view.XSelectionSupplier;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.calc.bridge.Uno;
import org.midrank.calc.form.TypedRange;
import org.midrank.cells.Area;
import org.midrank.cells.Cell;
import org.midrank.cells.SheetCells.Format;

class CalcBookIT {
  @Test
  void readsWhatTableDetectionAsksFor() throws Exception {
    try (Spreadsheet document = Office.shared().newSpreadsheet()) {
      Spreadsheet.Sheet sheet = document.sheet("Sheet1");
      List<String> typed =
          List.of("2024-03-01", "6:30", "15%", "TRUE", "=1/0", "=SUM(A1:A2)", "words");
      for (int row = 0; row < typed.size(); row++) {
        sheet.properties(row, 0).setPropertyValue("FormulaLocal", typed.get(row));
      }
      sheet.cell(900_000, 700).setValue(7);
      int german =
          document
              .as(XNumberFormatsSupplier.class)
              .getNumberFormats()
              .addNew("#.##0,0 \"kg\"", new Locale("de", "DE", ""));
      sheet.properties(8, 0).setPropertyValue("NumberFormat", german);
      Uno.as(XMergeable.class, sheet.range(1, 2, 3, 2)).merge(true);
      Uno.set(Uno.as(XColumnRowRange.class, sheet.range(2, 0, 1, 1)).getRows(), "IsVisible", false);

      CalcSheet cells =
          new CalcSheet(Office.shared().context(), document.as(XModel.class), sheet.uno());
      assertThat(IntStream.range(0, 4).mapToObj(row -> cells.format(row, 0)))
          .containsExactly(Format.DATE, Format.TIME, Format.PERCENT, Format.BOOLEAN);
      assertThat(cells.numberFormat(2, 0)).isEqualTo("0.00%");
      assertThat(cells.numberFormat(900_000, 700)).isEmpty();
      assertThat(cells.numberFormat(8, 0)).isEqualTo("#,##0.0 \"kg\"");
      assertThat(cells.cell(4, 0)).isInstanceOf(Cell.Failure.class);
      assertThat(cells.formula(5, 0)).isEqualTo("SUM(A1:A2)");
      assertThat(cells.cell(6, 0)).isEqualTo(Cell.of("words"));
      assertThat(cells.usedColumns()).containsExactly(0, 700);
      assertThat(cells.nextRow(0, 700)).isEqualTo(900_000);
      assertThat(cells.cell(900_000, 700)).isEqualTo(Cell.of(7));
      assertThat(cells.merged()).containsExactly(Area.sized(1, 2, 3, 2));
      assertThat(IntStream.range(0, 9).filter(cells::isHidden)).containsExactly(2);
    }
  }

  @Test
  void knowsSeparateSelectionsAndRangeNames() throws Exception {
    try (Spreadsheet document = Office.shared().newSpreadsheet()) {
      XModel model = document.as(XModel.class);
      TypedRange left = new TypedRange("Sheet1", Area.sized(0, 0, 1 << 20, 1));
      TypedRange right = new TypedRange("Sheet1", Area.sized(1, 2, 5, 1));
      XSheetCellRangeContainer ranges =
          Uno.create(model, XSheetCellRangeContainer.class, "sheet.SheetCellRanges");
      List.of(right, left)
          .forEach(place -> ranges.addRangeAddress(Uno.address((short) 0, place.range()), false));
      Uno.as(XSelectionSupplier.class, model.getCurrentController()).select(ranges);
      Uno.get(XNamedRanges.class, model, "NamedRanges")
          .addNewByName("Scores", "$Sheet1.$C$2:$C$6", new CellAddress(), 0);

      CalcBook book = new CalcBook(Office.shared().context(), model);
      assertThat(book.selection()).containsExactly(left, right);
      assertThat(book.named("scores")).contains(right);
      assertThat(book.named("C2:C6")).isEmpty();
      assertThat(book.hasDecimalComma()).isFalse();
      assertThat(book.usesDate1904()).isFalse();
    }
  }
}
