package org.midrank.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cells.Grid;

/** A Calc with translated function names and a decimal comma. */
class GermanCalcIT {
  private static Profile profile;
  private static Office german;

  @BeforeAll
  static void start() throws Exception {
    profile = new Profile().inLanguage("de-DE").withMidrank();
    german = Office.headless(profile);
  }

  @AfterAll
  static void stop() {
    german.close();
    profile.close();
  }

  @Test
  void formulasAreTypedWithTheSameNames() throws Exception {
    try (Spreadsheet document = german.newSpreadsheet()) {
      assertThat(document.sheetNames()).as("needs libreoffice-l10n-de").containsExactly("Tabelle1");
      Spreadsheet.Sheet sheet = document.sheet("Tabelle1");
      sheet.write(0, 0, Grid.column(1.5, 2.5, 4, 8));
      String typed = "=SUMME(SIGNTEST.P(A1:A4;0,5;\"greater\");POTENZ(2;3))";
      sheet.properties(0, 1).setPropertyValue("FormulaLocal", typed);
      assertThat(sheet.shown(0, 1)).isEqualTo("8,0625");
      assertThat(sheet.properties(0, 1).getPropertyValue("FormulaLocal")).isEqualTo(typed);
    }
  }

  @Test
  void wizardFallsBackOnEnglish() throws Exception {
    AddInIT.checkWizard(german);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "xlsx"})
  void workbooksPassBetweenLanguages(String format, @TempDir Path folder) throws Exception {
    Path fromGerman = folder.resolve("german." + format);
    ExamplesIT.save(german, fromGerman);
    ExamplesIT.checkRecalculated(Office.shared(), fromGerman);

    Path fromEnglish = folder.resolve("english." + format);
    ExamplesIT.save(Office.shared(), fromEnglish);
    ExamplesIT.checkRecalculated(german, fromEnglish);
  }
}
