package org.midrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.beans.XPropertySet;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.XCell;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.uno.UnoRuntime;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;

/** Students and their teacher work in a real Calc, and save in each of its formats. */
class MarkIT {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "ods", "xls"})
  void whatCalcSavesIsMarked(String format) throws Exception {
    Classroom room = new Classroom(folder, 2).assign("signrank --seed 1");
    Map<String, Object> right = ByEnumeration.solve("signrank", room.data("s2"), "two-sided");
    try (Spreadsheet book = Office.shared().open(room.handOut("s2"))) {
      XColumnRowRange sheet =
          UnoRuntime.queryInterface(XColumnRowRange.class, book.sheet("Coursework").uno());
      sheet.getRows().insertByIndex(2, 3);
      sheet.getColumns().insertByIndex(0, 1);
      for (Map.Entry<String, Object> answer : right.entrySet()) {
        named(book, "answer_" + answer.getKey()).setFormula(answer.getValue().toString());
      }
      named(book, "answer_p").setFormula("=SIGNRANK.p(data_1;data_2)");
      book.saveAs(folder.resolve("in/work." + format));
    }
    Path key = folder.resolve("set/key.xlsx");
    try (Spreadsheet book = Office.shared().open(key)) {
      book.saveAs(folder.resolve("saved." + format));
    }
    Files.delete(key);
    Files.move(folder.resolve("saved." + format), key);
    assertThat(room.mark(0, "").get(1)).containsEntry("points", "6").containsEntry("message", "");
  }

  private static XCell named(Spreadsheet book, String name) throws Exception {
    XNamedRanges names =
        UnoRuntime.queryInterface(
            XNamedRanges.class, book.as(XPropertySet.class).getPropertyValue("NamedRanges"));
    return UnoRuntime.queryInterface(XCellRangeReferrer.class, names.getByName(name))
        .getReferredCells()
        .getCellByPosition(0, 0);
  }
}
