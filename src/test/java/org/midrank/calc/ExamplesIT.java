package org.midrank.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.midrank.cases.CaseFile;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.generate.Examples;

/** Every function's example gives in Calc what the reference shows. */
class ExamplesIT {
  private static final List<CaseFile.Case> EXAMPLES =
      Catalogue.functions().stream()
          .map(
              function ->
                  new CaseFile.Case(function.example(), true, Examples.resultOf(function), 0))
          .toList();

  @Test
  void eachExampleUsesItsFunctionAndGivesNoError() {
    for (SheetFunction function : Catalogue.functions()) {
      assertThat(function.example()).contains(function.name() + "(");
      assertThat(Examples.resultOf(function).cell(0, 0))
          .as(function.example())
          .isNotInstanceOf(Cell.Failure.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "xlsx"})
  void examplesSurviveSavingAndReopening(String format, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("examples." + format);
    save(Office.shared(), file);
    checkRecalculated(Office.shared(), file);
  }

  /** Enters the examples, checks them, and saves them. */
  static void save(Office office, Path file) throws Exception {
    try (Spreadsheet document = office.newSpreadsheet()) {
      Spreadsheet.Sheet sheet = document.sheet("Examples");
      int top = 0;
      for (CaseFile.Case example : EXAMPLES) {
        Grid expected = example.expected();
        if (expected.rows() * expected.columns() == 1) {
          sheet.setFormula(top, 0, example.formula());
        } else {
          sheet.setArrayFormula(top, 0, expected.rows(), expected.columns(), example.formula());
        }
        top += expected.rows();
      }
      check(sheet);
      document.saveAs(file);
    }
  }

  static void checkRecalculated(Office office, Path file) throws Exception {
    try (Spreadsheet document = office.open(file)) {
      document.recalculate();
      check(document.sheet("Examples"));
    }
  }

  private static void check(Spreadsheet.Sheet sheet) throws Exception {
    List<String> mismatches = new ArrayList<>();
    int top = 0;
    for (CaseFile.Case example : EXAMPLES) {
      Grid expected = example.expected();
      example
          .mismatch(sheet.read(top, 0, expected.rows(), expected.columns()))
          .ifPresent(mismatches::add);
      top += expected.rows();
    }
    assertThat(mismatches).isEmpty();
  }
}
