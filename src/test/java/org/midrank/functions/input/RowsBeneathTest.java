package org.midrank.functions.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.Grid;

class RowsBeneathTest {
  private static final int KNOWN = 3;

  /** Three known rows of a name and a value, and those beneath; = marks a formula's result. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1 b,2 c,6 d,4 e,5 | 2 | 0",
        "a,1 b,2 c,6 ,3 | 1 | 0",
        "a,1 b,2 c,6 d, e,5 f, | 2 | 0",
        "a,1 b,2 c,6 d,4 Total,13 | 1 | 0",
        "a,1 b,2 c,6 Mean,=3 d,4 | 0 | 1",
        "a,1 b,2 c,6 Median,2 | 0 | 1",
        "a,1 b,2 c,6 ,9 | 0 | 1",
        "a,1 b,2 c,6 ,=2 | 0 | 1",
        "a,1 b,2 c,6 , d,4 | 0 | 1",
        "a,=1 b,=2 c,=6 d,=4 | 1 | 0",
        "a,=1 b,=2 c,=6 All,=3 | 0 | 1",
        "a,Good b,Average c,Poor d,Average | 1 | 0",
        "a,1 b,2 c,6 Max,4 | 1 | 0"
      })
  void takesCasesAndCountsWhatMayBeOne(String table, int taken, int numbersLeft) {
    List<String[]> rows =
        List.of(table.split(" ")).stream().map(row -> row.split(",", -1)).toList();
    int beneath = rows.size() - KNOWN + 1;
    RowsBeneath found =
        new RowsBeneath(
            Grid.of(rows.size(), 1, (row, column) -> cell(rows.get(row)[1])),
            Grid.of(beneath, 2, (row, column) -> cell(rows.get(KNOWN - 1 + row)[column])),
            Grid.of(
                beneath,
                2,
                (row, column) ->
                    Cell.of(rows.get(KNOWN - 1 + row)[column].startsWith("=") ? 1 : 0)));
    assertThat(found.count(beneath)).isEqualTo(new RowsBeneath.Count(taken, numbersLeft, 0));
  }

  private static Cell cell(String text) {
    return text.matches("=?[0-9]+")
        ? Cell.of(Double.parseDouble(text.replace("=", "")))
        : Cell.of(text);
  }
}
