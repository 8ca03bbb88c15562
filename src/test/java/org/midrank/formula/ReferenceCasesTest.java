package org.midrank.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.midrank.cases.CaseFile;
import org.midrank.cells.Area;
import org.midrank.cells.AreaView;
import org.midrank.cells.Cell;
import org.midrank.files.Cells;
import org.midrank.files.Workbook;
import org.midrank.files.xlsx.Draft;
import org.midrank.files.xlsx.Origin;
import org.midrank.files.xlsx.TestPackage;

/** The cases that Calc is held to, computed in a workbook and read back from the saved file. */
class ReferenceCasesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.midrank.cases.CaseFile#all")
  void storesTheRightValues(CaseFile file) throws IOException {
    TestPackage.Rows data = new TestPackage.Rows();
    for (int row = 0; row < file.data().rows(); row++) {
      for (int column = 0; column < file.data().columns(); column++) {
        Cell cell = file.data().cell(row, column);
        String text = cell instanceof Cell.Text t && !t.value().isEmpty() ? "'" + t.value() : "";
        data.set(
            Area.address(row, column),
            cell instanceof Cell.Numeric n ? String.valueOf(n.value()) : text);
      }
    }
    TestPackage.Rows formulas = new TestPackage.Rows();
    List<Area> areas = new ArrayList<>();
    int top = 0;
    for (CaseFile.Case each : file.cases()) {
      Area area = new Area(top, 0, top + each.expected().rows() - 1, each.expected().columns() - 1);
      if (each.array()) {
        formulas.array(area.toString(), each.formula());
      } else {
        formulas.set(area.toString(), "=" + each.formula());
      }
      areas.add(area);
      top += area.rows();
    }
    Path saved = folder.resolve("saved.xlsx");
    try (Workbook workbook =
        new TestPackage().sheet("Data", data).sheet("Cases", formulas).open()) {
      assertThat(new Calculator(workbook).recompute()).isEmpty();
      new Draft(workbook).save(saved, Origin.OUTPUT);
    }
    try (Workbook workbook = Workbook.open(saved)) {
      Cells cells = workbook.sheets().get(1).storedCells();
      assertThat(
              IntStream.range(0, areas.size())
                  .mapToObj(
                      i -> file.cases().get(i).mismatch(new AreaView(areas.get(i), cells::cell)))
                  .flatMap(Optional::stream))
          .isEmpty();
    }
  }
}
