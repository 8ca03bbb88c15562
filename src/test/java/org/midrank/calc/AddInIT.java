package org.midrank.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.FunctionArgument;
import com.sun.star.sheet.FunctionCategory;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;

/** How the functions behave as part of Calc. */
class AddInIT {
  private static Spreadsheet document;
  private static Spreadsheet.Sheet sheet;

  @BeforeAll
  static void open() throws Exception {
    document = Office.shared().newSpreadsheet();
    sheet = document.sheet("Sheet1");
    sheet.write(0, 0, Grid.column(1.5, 2.5, 4, 8));
    sheet.setFormula(5, 0, "TRUE()");
    sheet.write(0, 1, Grid.column(1, 2));
    sheet.setFormula(2, 1, "1/0");
  }

  @AfterAll
  static void close() throws Exception {
    document.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      value = {
        "MEDIAN(A1:A4) -> 3.25",
        "POWER(2,5) -> 32",
        "SAMPLE.N(A1:A9) -> 5",
        "sample.n(A1:A4) -> 4",
        "SAMPLE.N(A:A) -> 5",
        "SAMPLE.N(A1) -> #VALUE!",
        "SAMPLE.N(B1:B3) -> Err:504",
        "SAMPLE.N() -> Err:504",
        "SAMPLE.N(A1:A4,1) -> Err:504",
        "SIGNTEST.S(A1:A4,Z1) -> 4",
        "SIGNTEST.P(A1:A4,,\"greater\") -> 0.0625",
        "SIGNTEST.P(A1:A4,0,Z1,Z2) -> 0.125",
        "SIGNTEST.S(SAMPLE.DIFF(A1:A4,{2;2;2;2})) -> 3",
        "INDEX(MEDIAN.CI(A1:A4,0.8),1,2) -> 8"
      })
  void plainCellShows(String formula, String shown) throws Exception {
    sheet.setFormula(19, 3, formula);
    assertThat(sheet.shown(19, 3)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1/{1,0,2}", "IF({1,0,1},A1,NA())", "SQRT({1,-1,4})", "B1:B3*1"})
  void errorInsideAnArrayIsNeverSkipped(String array) throws Exception {
    sheet.setArrayFormula(29, 3, 1, 1, "SAMPLE.N(" + array + ")");
    assertThat(sheet.cell(29, 3).getError()).isNotZero();
  }

  @Test
  void resultFollowsItsData() throws Exception {
    Spreadsheet.Sheet changing = document.sheet("Changing");
    changing.write(0, 0, Grid.column(1, 2));
    changing.setFormula(0, 1, "SAMPLE.N(A1:A9)");
    assertThat(changing.read(0, 1)).isEqualTo(Cell.of(2));
    changing.write(2, 0, Grid.column(3));
    assertThat(changing.read(0, 1)).isEqualTo(Cell.of(3));
  }

  @Test
  void wizardExplainsEveryFunction() throws Exception {
    checkWizard(Office.shared());
  }

  /** Other programs, and the batch tool, know a function only by the name that is typed. */
  @ParameterizedTest
  @CsvSource({"ods, content.xml, =", "xlsx, xl/worksheets/sheet1.xml, >"})
  void storedNameIsTheTypedName(String format, String part, String before, @TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("names." + format);
    try (Spreadsheet names = Office.shared().newSpreadsheet()) {
      int row = 0;
      for (SheetFunction function : Catalogue.functions()) {
        names.sheet("Sheet1").setFormula(row++, 0, function.name() + "(1)");
      }
      names.saveAs(file);
    }
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      assertThat(Files.readString(zip.getPath(part)))
          .contains(Catalogue.functions().stream().map(f -> before + f.name() + "(1)").toList());
    }
  }

  static void checkWizard(Office office) throws Exception {
    XNameAccess wizard =
        office.service(XNameAccess.class, "com.sun.star.sheet.FunctionDescriptions");
    for (SheetFunction function : Catalogue.functions()) {
      Map<String, Object> entry =
          Arrays.stream((PropertyValue[]) wizard.getByName(function.name()))
              .collect(Collectors.toMap(property -> property.Name, property -> property.Value));
      assertThat(entry)
          .containsEntry("Category", FunctionCategory.STATISTICAL)
          .containsEntry("Description", function.help());
      assertThat((FunctionArgument[]) entry.get("Arguments"))
          .extracting(argument -> tuple(argument.Name, argument.Description, argument.IsOptional))
          .containsExactly(
              function.parameters().stream()
                  .map(parameter -> tuple(parameter.name(), parameter.help(), parameter.optional()))
                  .toArray(Tuple[]::new));
    }
  }
}
