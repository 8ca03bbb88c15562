package org.midrank.files.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.sheet.XSpreadsheetDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.midrank.calc.Office;
import org.midrank.calc.Spreadsheet;
import org.midrank.files.Workbook;

class RoundTripIT {
  @TempDir Path folder;

  @Test
  void bothMarksSurviveSavingInCalc() throws Exception {
    Path output = folder.resolve("book.xlsx");
    try (Workbook workbook =
        new TestPackage().sheet("Mine", new TestPackage.Rows().set("A1", "1")).open()) {
      Results.replace(workbook, 7, "Ward's result", "Second").save(output, Origin.OUTPUT);
    }
    Path saved = Files.createDirectory(folder.resolve("saved")).resolve("book.xlsx");
    try (Spreadsheet document = Office.shared().open(output)) {
      assertThat(document.sheet("Second").shown(0, 0)).isEqualTo("7.0 <mg>");
      document
          .as(XSpreadsheetDocument.class)
          .getSheets()
          .copyByName("Second", "My copy", (short) 0);
      document.saveAs(saved);
    }
    assertThat(Origin.of(saved)).isEqualTo(Origin.OUTPUT);
    assertThat(Results.tabs(saved)).containsExactly("My copy", "Mine", "Ward's result*", "Second*");
    Results.fillInPlace(saved, "New");
    assertThat(Results.tabs(saved)).containsExactly("My copy", "Mine", "New*");
  }
}
