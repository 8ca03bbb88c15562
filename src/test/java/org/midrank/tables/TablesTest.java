package org.midrank.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TablesTest {
  private static final String TWO_TABLES =
      """
      Patient|Score||Bed|Weight
      P1|3||B1|70
      P2|4||B2|80
      P3|6
      Total|13
      """;

  @Test
  void findsTheTableAroundTheCursor() {
    Tables tables = Tables.of(new TextSheet(TWO_TABLES));

    assertThat(tables.around(3, 1).map(Table::range)).contains(TextSheet.range("A1:B5"));
    assertThat(tables.around(3, 5).map(Table::range)).contains(TextSheet.range("D1:E3"));
    assertThat(tables.around(9, 9)).isEmpty();
    Table left = tables.around(0, 0).orElseThrow();
    assertThat(left.columns()).extracting(Column::heading).containsExactly("Patient", "Score");
    assertThat(left.remarks())
        .containsExactly(
            new Remark(Remark.Kind.LEFT_OUT, TextSheet.range("A5:B5"), "a total (\"Total\")"));
    assertThat(left.columns().get(1).select().range()).isEqualTo(TextSheet.range("B2:B4"));
  }

  @Test
  void readsCellsScatteredOverTheWholeSheet() {
    TextSheet sheet = new TextSheet(TWO_TABLES);
    for (int i = 10; i < 16_384; i++) {
      sheet.put(64 * i, i, "1");
    }

    assertThat(Tables.of(sheet).headed("Weight")).hasSize(1);
  }

  @Test
  void survivesSheetsOfCellsFromAllTheLayouts() throws IOException {
    String[] cells =
        LayoutsTest.layouts()
            .flatMap(layout -> layout.getPayload().stream().filter(line -> line.contains("|")))
            .flatMap(line -> Stream.of(line.split("\\|", -1)))
            .map(cell -> cell.contains("{") ? "7" : cell)
            .toArray(String[]::new);
    Random random = new Random(3);
    for (int sheet = 0; sheet < 500; sheet++) {
      StringBuilder text = new StringBuilder();
      for (int cell = random.nextInt(40); cell > 0; cell--) {
        text.append(cells[random.nextInt(cells.length)])
            .append(random.nextInt(3) == 0 ? '\n' : '|');
      }
      new TablesFuzzer()
          .neverLosesANumberInSilence(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }
}
